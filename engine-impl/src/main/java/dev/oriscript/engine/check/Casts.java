package dev.oriscript.engine.check;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks {@code as} and {@code as?}. */
final class Casts {
  /** The natives of {@code as}, by source and target. */
  private static final Map<String, String> CERTAIN =
      Map.of(
          "int byte", "Casts.intToByte",
          "int char", "Casts.intToChar",
          "byte int", "Casts.byteToInt",
          "byte char", "Casts.byteToChar",
          "char int", "Casts.charToInt",
          "float Decimal", "Decimals.ofDouble",
          "Decimal float", "Decimals.toFloat");

  /** The natives of {@code as?}. */
  private static final Map<String, String> DOUBTFUL =
      Map.of(
          "int byte", "Casts.tryIntToByte",
          "int char", "Casts.tryIntToChar",
          "char byte", "Casts.tryCharToByte",
          "float int", "Casts.tryFloatToInt",
          "str int", "Casts.tryStrToInt",
          "str float", "Casts.tryStrToFloat",
          "str bool", "Casts.tryStrToBool",
          "str Decimal", "Casts.tryStrToDecimal",
          "Decimal int", "Casts.tryDecimalToInt");

  private Casts() {}

  static Expr cast(Body b, Expr value, Type target, boolean attempt, Span span) {
    Type from = b.known(value.type());
    if (Types.hasError(from) || Types.hasError(target)) {
      return Exprs.error(span);
    }
    String pair =
        Operations.isPlain(from) && Operations.isPlain(target)
            ? Types.show(from) + " " + Types.show(target)
            : "";
    if (attempt && DOUBTFUL.containsKey(pair)) {
      return Exprs.call(DOUBTFUL.get(pair), Types.option(target), span, value);
    }
    if (Types.is(from, Types.ANY)
        && !Types.is(target, Types.ANY)
        && Coercions.isCheckable(target)) {
      if (Types.is(target, Types.INT)) {
        return new Expr.Convert(
            Exprs.call("Intrinsics.numbered", Types.ANY, value.span(), value),
            target,
            attempt,
            span);
      }
      return !attempt && Types.is(target, Types.STR)
          ? Exprs.call("Intrinsics.anyAsStr", target, span, value)
          : new Expr.Convert(value, target, attempt, span);
    }
    TraitRef trait = new TraitRef(Library.trait(attempt ? "TryAs" : "As"), List.of(target));
    if (b.solver.solve(from, trait).holds()) {
      return Calls.trait(b, trait, attempt ? "try_as" : "as", List.of(value), span);
    }
    Expr certain = certain(b, value, pair, target, span);
    if (attempt && certain instanceof Expr.Convert) {
      return new Expr.Convert(value, target, true, span);
    }
    if (certain != null) {
      return attempt ? Exprs.some(certain) : certain;
    }
    Problem problem =
        Problem.error(
            "E2001",
            span,
            "type mismatch: cannot convert "
                + Types.quote(from)
                + " to "
                + Types.quote(target)
                + " with `as"
                + (attempt ? "?`" : "`"));
    if (pair.equals("float int") || pair.equals("Decimal int")) {
      problem.help("say how to round: `.truncate()`, `.round()`, `.floor()` or `.ceil()`.");
    } else if (DOUBTFUL.containsKey(pair)) {
      problem.help("it can fail, so use `as?`, which gives an `Option`.");
    } else {
      problem.help(Messages.howToGet(from, trait.def()));
    }
    return b.fail(problem);
  }

  private static @Nullable Expr certain(Body b, Expr value, String pair, Type target, Span span) {
    if (pair.equals("int float")) {
      return Exprs.op(Op.TO_FLOAT, span, value);
    }
    if (Types.is(target, Types.STR)
        && List.of("int str", "float str", "bool str", "char str", "byte str", "Decimal str")
            .contains(pair)) {
      return Exprs.call("Traits.display", target, span, value);
    }
    if (CERTAIN.containsKey(pair) && NumberLiterals.fraction(value) == null) {
      return Exprs.call(CERTAIN.get(pair), target, span, value);
    }
    return Coercions.attempt(b, value, target);
  }
}
