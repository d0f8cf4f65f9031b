package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one type of several values: the branches of an {@code if}, or the elements of a list.
 */
final class Join {
  private final Body b;
  private final @Nullable Type expected;
  private final List<Expr> values = new ArrayList<>();
  private final List<Expr.Break> breaks = new ArrayList<>(0);
  private Type type = Types.NEVER;

  Join(Body b, @Nullable Type expected) {
    this.b = b;
    this.expected = expected == null || Types.isUnknown(expected) ? null : expected;
  }

  /** What guides the next value. A simple type does not, since a later value may widen it. */
  @Nullable Type hint() {
    return expected != null ? expected : guide(type);
  }

  static @Nullable Type guide(Type type) {
    return Types.head(type) instanceof Type.Named named
            && named.def().kind == TypeDef.Kind.NATIVE
            && named.arguments().isEmpty()
        ? null
        : type;
  }

  void add(Node node) {
    add(b.infer(node, hint()));
  }

  void add(Expr value) {
    values.add(admit(value));
  }

  /** Adds the value of a break, which is converted in place. */
  void add(Expr.Break jump) {
    jump.value = admit(jump.value);
    breaks.add(jump);
  }

  private Expr admit(Expr value) {
    if (expected != null) {
      type = Types.is(value.type(), Types.NEVER) ? type : expected;
      return Coercions.coerce(b, value, expected);
    }
    Type next = value.type();
    if (Types.is(next, Types.NEVER)) {
      return value;
    }
    if (Types.is(type, Types.NEVER) || (!b.unifier.unify(type, next) && widens(next))) {
      type = next;
    }
    return value;
  }

  private boolean widens(Type next) {
    boolean number = Types.is(type, Types.INT) || Types.is(type, Types.FLOAT);
    if (number && Types.is(next, Types.DECIMAL)) {
      return true;
    }
    if (Types.is(type, Types.INT) && (Types.is(next, Types.BYTE) || Types.is(next, Types.FLOAT))) {
      return values.stream().allMatch(Expr.Literal.class::isInstance)
          && breaks.stream().allMatch(jump -> jump.value instanceof Expr.Literal);
    }
    return Coercions.isFree(b, type, next);
  }

  /** The type so far, which is {@code Never} if no value has been added. */
  Type type() {
    return type;
  }

  /** The values that were not breaks, in order, each converted to the common type. */
  List<Expr> settle() {
    if (expected == null) {
      values.replaceAll(this::converted);
      breaks.forEach(jump -> jump.value = converted(jump.value));
    }
    return values;
  }

  /** A whole literal beside a {@code float} is one too, as it is beside an operator. */
  private Expr converted(Expr value) {
    return Types.is(type, Types.FLOAT)
            && Types.is(value.type(), Types.INT)
            && value instanceof Expr.Literal literal
            && literal.value() instanceof Long number
        ? new Expr.Fractional(number.doubleValue(), BigDecimal.valueOf(number), value.span())
        : Coercions.coerce(b, value, type);
  }
}
