package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns whatever can be iterated into a list, a range or a built-in iterator. */
final class Iteration {
  private Iteration() {}

  static Expr source(Body b, Expr value) {
    Type type = b.known(value.type());
    Span span = value.span();
    if (Types.elementOf(type) != null
        || Types.itemOf(type) != null
        || Types.is(type, Types.RANGE)
        || Types.is(type, Types.ERROR)) {
      return value;
    }
    if (type instanceof Type.Named named) {
      if (named.def() == Types.MAP) {
        return Exprs.call("Maps.entries", Types.list(Types.tuple(named.arguments())), span, value);
      } else if (named.def() == Types.SET) {
        return Exprs.call("Sets.toList", Types.list(named.argument(0)), span, value);
      } else if (Types.is(type, Types.STR)) {
        return Exprs.call("Texts.chars", Types.list(Types.CHAR), span, value);
      } else if (Types.is(type, Types.ANY)) {
        return Exprs.call("host.Dynamics.items", Types.list(Types.ANY), span, value);
      }
    }
    Expr custom = fromCustom(b, value);
    if (custom != null) {
      return custom;
    }
    TraitDef iterable = Library.trait("Iterable");
    if (b.solver.probe(type, iterable.ref()) != Solver.Verdict.NO) {
      return Calls.trait(b, iterable.ref(), "iter", List.of(value), span);
    }
    // A script may declare its own `Iterable`, or simply give its type an `iter`.
    if (Methods.find(b, type, "iter", span) != null) {
      Expr iterator = Methods.call(b, value, "iter", span, List.of(), null, span);
      Expr converted = Types.itemOf(iterator.type()) != null ? iterator : fromCustom(b, iterator);
      if (converted != null) {
        return converted;
      }
    }
    return b.fail(
        Problem.error("E2001", span, "type mismatch: " + Types.quote(type) + " cannot be iterated")
            .help(
                Types.is(type, Types.INT)
                    ? "count with a range, as in `0..n`."
                    : "`for` takes a list, range, map, set, string or iterator."));
  }

  /** A built-in iterator over one that the script implements, or null if the value is none. */
  static @Nullable Expr fromCustom(Body b, Expr value) {
    Type type = Types.head(value.type());
    if (type instanceof Type.Unknown
        || (type instanceof Type.Named named && named.def().span == null)) {
      return null;
    }
    for (String[] kind :
        new String[][] {{"DoubleEndedIterator", "as_double_ended"}, {"Iterator", "as_iterator"}}) {
      if (b.solver.probe(type, Library.trait(kind[0]).ref()) == Solver.Verdict.YES) {
        return Calls.emit(
            b, Library.function(kind[1]), List.of(type), List.of(value), false, value.span());
      }
    }
    return null;
  }

  static Type elementOf(Type source) {
    Type element = Types.elementOf(source) != null ? Types.elementOf(source) : Types.itemOf(source);
    return element != null ? element : Types.is(source, Types.RANGE) ? Types.INT : Types.ERROR;
  }
}
