package dev.oriscript.engine.types;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.source.Span;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checked code, with its sugar and its patterns gone, and its type parameters still there. Operands
 * are evaluated from left to right. Lowering boxes and unboxes wherever representations differ.
 */
public sealed interface Expr {
  Type type();

  Span span();

  /** A boxed value, as the runtime holds it. */
  record Literal(Object value, Type type, Span span) implements Expr {}

  /** A literal with a fraction, which is a {@code float} unless it meets a {@code Decimal}. */
  record Fractional(double value, BigDecimal exact, Span span) implements Expr {
    @Override
    public Type type() {
      return Types.FLOAT;
    }
  }

  /** The value of a const parameter. */
  record ConstArgument(Type argument, Type type, Span span) implements Expr {}

  record Get(Local local, Span span) implements Expr {
    @Override
    public Type type() {
      return local.type;
    }
  }

  /** A value from the host. A lenient use copes with its being unbound. */
  record Input(String name, boolean lenient, Type type, Span span) implements Expr {}

  record Constant(FunctionDef def, Type type, Span span) implements Expr {}

  /** Code that gives no value. */
  sealed interface Effect extends Expr {
    @Override
    default Type type() {
      return Types.VOID;
    }
  }

  /** Declares or assigns. */
  record Assign(Local local, Expr value, Span span) implements Effect {}

  /** Gives its last item, unless its type is {@code void}. */
  record Block(List<Expr> items, Type type, Span span) implements Expr {}

  record If(List<Expr> conditions, List<Expr> branches, Expr otherwise, Type type, Span span)
      implements Expr {}

  /** A short-circuit {@code &&} if {@code all}, otherwise {@code ||}. */
  record Logic(boolean all, List<Expr> operands, Span span) implements Expr {
    @Override
    public Type type() {
      return Types.BOOL;
    }
  }

  /** What a {@link Break} leaves, known by its identity. */
  final class Exit {}

  /** Gives its body's value, or that of a break. */
  record Labeled(Exit exit, Expr body, Type type, Span span) implements Expr {}

  /** Leaves with a value. The value can change until the exit's type is settled. */
  final class Break implements Expr {
    public final Exit exit;
    public Expr value;
    private final Span span;

    public Break(Exit exit, Expr value, Span span) {
      this.exit = exit;
      this.value = value;
      this.span = span;
    }

    @Override
    public Type type() {
      return Types.NEVER;
    }

    @Override
    public Span span() {
      return span;
    }
  }

  /** Repeats until a break, at one step a pass. */
  record Loop(Expr body, Span span) implements Expr {
    @Override
    public Type type() {
      return Types.NEVER;
    }
  }

  /** Runs the body for each element of a list, a range or a built-in iterator. */
  record Each(Local element, Expr source, Expr body, Span span) implements Effect {}

  record Range(Expr start, @Nullable Expr end, Expr step, boolean inclusive, Span span)
      implements Expr {
    @Override
    public Type type() {
      return Types.RANGE;
    }
  }

  /**
   * Calls a function, or the implementation of a trait's method.
   *
   * @param dispatch whether the function is a trait's method, whose implementation is to be found
   * @param keepsSelf whether it gives a tuple of the final {@code self} and the result
   */
  record Call(
      FunctionDef function,
      List<Type> typeArguments,
      List<Expr> arguments,
      boolean dispatch,
      boolean keepsSelf,
      Type type,
      Span span)
      implements Expr {}

  /** The {@code self(...)} of {@code recurse}: the enclosing function again. */
  record Recur(List<Expr> arguments, Type type, Span span) implements Expr {}

  record CallValue(Expr function, List<Expr> arguments, Type type, Span span) implements Expr {}

  record Lambda(List<Local> parameters, Expr body, Type type, Span span) implements Expr {}

  /** Builds a struct, tuple, variant or trait object. */
  record Construct(int tag, List<Expr> fields, Type type, Span span) implements Expr {}

  record Field(Expr target, int index, Type type, Span span) implements Expr {}

  record Primitive(Op op, List<Expr> operands, Type type, Span span) implements Expr {}

  /** Calls Java code. One with effects may change what lies outside the script, or depend on it. */
  record Native(Routine routine, List<Expr> arguments, boolean effects, Type type, Span span)
      implements Expr {
    public Native(Routine routine, List<Expr> arguments, Type type, Span span) {
      this(routine, arguments, false, type, span);
    }
  }

  /** The same value under another type, which it is known to have. */
  record Retype(Expr value, Type type, Span span) implements Expr {}

  /** Notes that the code reaches a capability of the host's. It does nothing when it runs. */
  record Need(String capability, boolean optional, Span span) implements Effect {}

  /** Checks that a value has the target type. An attempt gives an {@code Option}. */
  record Convert(Expr value, Type target, boolean attempt, Span span) implements Expr {
    @Override
    public Type type() {
      return attempt ? Types.option(target) : target;
    }
  }

  /**
   * Gives the handler's value if the body panics, or if it fails in any way for {@code everything}.
   */
  record Catch(Expr body, Local failure, boolean everything, Expr handler, Type type, Span span)
      implements Expr {}

  /** Runs the cleanup on every way out of the body. */
  record Finally(Expr body, Expr cleanup, Span span) implements Expr {
    @Override
    public Type type() {
      return body.type();
    }
  }
}
