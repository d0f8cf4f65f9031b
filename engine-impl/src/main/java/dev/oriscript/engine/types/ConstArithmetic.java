package dev.oriscript.engine.types;

import org.jspecify.annotations.Nullable;

/** Evaluates the const expressions in types and in {@code where} clauses. */
public final class ConstArithmetic {
  private ConstArithmetic() {}

  /**
   * A constant if both operands are and the operation has a result, and otherwise the operation.
   */
  public static Type apply(String operator, Type left, Type right) {
    Object value = null;
    if (left instanceof Type.Constant a && right instanceof Type.Constant b) {
      try {
        value = evaluate(operator, a.value(), b.value());
      } catch (ArithmeticException e) {
        // It stays an operation, which is reported wherever a constant is needed.
      }
    }
    return value == null ? new Type.Computed(operator, left, right) : new Type.Constant(value);
  }

  private static @Nullable Object evaluate(String operator, Object left, Object right) {
    if (operator.equals("==") || operator.equals("!=")) {
      return left.equals(right) == operator.equals("==");
    }
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case "&&" -> a && b;
        case "||" -> a || b;
        default -> null;
      };
    }
    if (!(left instanceof Long a) || !(right instanceof Long b)) {
      return null;
    }
    return switch (operator) {
      case "+" -> Math.addExact(a, b);
      case "-" -> Math.subtractExact(a, b);
      case "*" -> Math.multiplyExact(a, b);
      case "/" -> b == -1 ? Math.negateExact(a) : a / b;
      case "div" -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
      case "%" -> a % b;
      case "&" -> a & b;
      case "|" -> a | b;
      case "^" -> a ^ b;
      case "<<" -> b < 0 || b > 62 ? null : (Object) Math.multiplyExact(a, 1L << b);
      case ">>" -> b < 0 || b > 63 ? null : (Object) (a >> b);
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> null;
    };
  }
}
