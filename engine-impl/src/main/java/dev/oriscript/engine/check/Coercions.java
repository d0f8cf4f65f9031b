package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conversions that need not be written. */
final class Coercions {
  /** How a value of one type can stand for another. */
  private enum Fit {
    FREE,
    /** It has {@code Any} in it, which is checked as it runs. */
    CHECKED,
    NONE
  }

  private Coercions() {}

  static Expr coerce(Body b, Expr value, Type target) {
    Expr converted = attempt(b, value, target);
    if (converted == null && (Types.hasError(value.type()) || Types.hasError(target))) {
      return Exprs.error(value.span());
    }
    return converted != null
        ? converted
        : b.fail(Messages.mismatch(blamed(value), value.type(), target));
  }

  /** A block is blamed for its last expression. */
  private static Span blamed(Expr value) {
    return value instanceof Expr.Block block
            && !block.items().isEmpty()
            && !Types.is(block.type(), Types.VOID)
            && block.span().text().startsWith("{")
        ? blamed(block.items().get(block.items().size() - 1))
        : value.span();
  }

  /** The converted value, or null if there is no conversion. */
  static @Nullable Expr attempt(Body b, Expr value, Type target) {
    Type from = Types.head(value.type());
    Type to = Types.head(target);
    if (Types.is(from, Types.NEVER)) {
      return Types.is(to, Types.NEVER) ? value : Exprs.retype(value, to);
    }
    if (b.unifier.unify(from, to)) {
      return value;
    }
    if (Types.is(to, Types.DECIMAL) && !Types.is(from, Types.ANY)) {
      return NumberLiterals.toDecimal(b, value);
    }
    if (Types.is(to, Types.BYTE)
        && value instanceof Expr.Literal literal
        && literal.value() instanceof Long number) {
      return number >= 0 && number <= 255
          ? new Expr.Literal(OriByte.of(number.intValue()), to, value.span())
          : b.fail(
              Problem.error(
                  "E2001",
                  value.span(),
                  "type mismatch: a `byte` is from 0 to 255, but this is " + number));
    }
    if (Types.is(to, Types.FAULT)
        && from instanceof Type.Named named
        && named.def().name.equals("CancellationError")
        && named.def() == Library.type("CancellationError")) {
      return Concurrency.library(b, "std/async", "as_error", List.of(), value.span(), value);
    }
    if (to instanceof Type.Dyn dyn) {
      return TraitObjects.wrap(b, value, dyn);
    }
    if (from instanceof Type.Fun source && to instanceof Type.Fun wanted) {
      return function(b, value, source, wanted);
    }
    if (Types.as(to, Types.FIXED_LIST) != null && Types.as(from, Types.FIXED_LIST) == null) {
      return fixed(b, value, (Type.Named) to);
    }
    if (Types.as(to, Types.ITERATOR) != null
        && Types.itemOf(from) == null
        && !Types.is(from, Types.ANY)) {
      Expr iterator = Iteration.fromCustom(b, value);
      return iterator == null ? null : attempt(b, iterator, to);
    }
    int mark = b.unifier.mark();
    Fit fit = fit(b, from, to);
    if (fit == Fit.NONE) {
      b.unifier.rollBack(mark);
      return null;
    }
    return fit == Fit.FREE
        ? Exprs.retype(value, to)
        : new Expr.Convert(value, to, false, value.span());
  }

  static boolean isFree(Body b, Type from, Type to) {
    int mark = b.unifier.mark();
    boolean free = fit(b, from, to) == Fit.FREE;
    if (!free) {
      b.unifier.rollBack(mark);
    }
    return free;
  }

  private static Fit fit(Body b, Type source, Type target) {
    Type from = Types.head(source);
    Type to = Types.head(target);
    if (b.unifier.unify(from, to) || Types.is(from, Types.NEVER)) {
      return Fit.FREE;
    }
    if (Types.is(to, Types.ANY)) {
      return Types.contains(from, part -> part instanceof Type.Fun fun && !fun.uses().isEmpty())
          ? Fit.NONE
          : Fit.FREE;
    }
    if (Types.is(from, Types.ANY)) {
      return isCheckable(to) ? Fit.CHECKED : Fit.NONE;
    }
    if (from instanceof Type.Fun f && to instanceof Type.Fun t) {
      if (f.parameters().size() != t.parameters().size() || !f.uses().equals(t.uses())) {
        return Fit.NONE;
      }
      Fit fit = fit(b, f.result(), t.result());
      for (int i = 0; i < f.parameters().size(); i++) {
        fit = worse(fit, fit(b, t.parameters().get(i), f.parameters().get(i)));
      }
      return fit == Fit.CHECKED && !isCheckable(to) ? Fit.NONE : fit;
    }
    if (!(from instanceof Type.Named f) || !(to instanceof Type.Named t)) {
      return Fit.NONE;
    }
    boolean narrower =
        (f.def() == Types.FIXED_LIST && t.def() == Types.LIST)
            || (f.def() == Types.DOUBLE_ENDED && t.def() == Types.ITERATOR);
    if ((f.def() != t.def() && !narrower) || t.def().kind == TypeDef.Kind.OPAQUE) {
      return Fit.NONE;
    }
    // A script's own generic value carries its type arguments, so it has to be rebuilt.
    Fit fit = t.def().span == null ? Fit.FREE : Fit.CHECKED;
    for (int i = 0; i < t.arguments().size(); i++) {
      fit = worse(fit, fit(b, f.argument(i), t.argument(i)));
    }
    return fit == Fit.CHECKED && !isCheckable(to) ? Fit.NONE : fit;
  }

  /** Whether a run can find out that a value has this type. */
  static boolean isCheckable(Type type) {
    return !Types.contains(
        type,
        part ->
            part instanceof Type.Dyn
                || (part instanceof Type.Fun fun && !fun.uses().isEmpty())
                || (part instanceof Type.Named named && named.def().kind == TypeDef.Kind.OPAQUE));
  }

  private static Fit worse(Fit a, Fit c) {
    return a.compareTo(c) >= 0 ? a : c;
  }

  /** Wraps a function in one that converts its arguments and result, and passes capabilities on. */
  private static @Nullable Expr function(Body b, Expr value, Type.Fun from, Type.Fun to) {
    if (from.parameters().size() != to.parameters().size()) {
      return null;
    }
    if (isFree(b, from, to)) {
      return Exprs.retype(value, to);
    }
    return b.attempt(
        () -> {
          List<Expr> steps = new ArrayList<>();
          Expr held = Exprs.hold(value, steps);
          List<Local> parameters = Exprs.locals(to.parameters());
          int scope = b.variables.mark();
          List<Local> capabilities = Capabilities.declare(b, to.uses());
          List<Expr> arguments = new ArrayList<>();
          for (int i = 0; i < parameters.size(); i++) {
            Expr argument = parameters.get(i).get(value.span());
            arguments.add(coerce(b, argument, from.parameters().get(i)));
          }
          arguments.addAll(Capabilities.pass(b, from.uses(), value.span(), null));
          Expr call = new Expr.CallValue(held, arguments, from.result(), value.span());
          Expr result =
              Types.is(to.result(), Types.VOID)
                  ? Exprs.effects(List.of(call), value.span())
                  : coerce(b, call, to.result());
          b.variables.leave(scope);
          return Exprs.after(
              steps,
              new Expr.Lambda(Generics.both(parameters, capabilities), result, to, value.span()));
        },
        new ArrayList<>());
  }

  /** A list stands for a fixed one if it is written out, or comes from {@code Any}. */
  private static @Nullable Expr fixed(Body b, Expr value, Type.Named to) {
    if (!Types.is(value.type(), Types.ANY)
        && !value.span().text().startsWith("[")
        && !value.span().text().startsWith("for")) {
      return null;
    }
    Expr list = attempt(b, value, Types.list(to.argument(0)));
    if (list instanceof Expr.Literal literal
        && literal.value() instanceof OriList elements
        && Types.resolve(to.argument(1)) instanceof Type.Constant capacity
        && capacity.value() instanceof Long most
        && elements.size() > most) {
      return b.fail(
          Problem.error(
              "E2001",
              value.span(),
              "type mismatch: "
                  + Types.quote(to)
                  + " cannot hold "
                  + elements.size()
                  + " elements"));
    }
    return list == null
        ? null
        : Calls.emit(
            b, Library.function("as_fixed"), to.arguments(), List.of(list), false, value.span());
  }
}
