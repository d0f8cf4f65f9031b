package dev.oriscript.engine.host;

import java.math.BigDecimal;

/**
 * A literal such as {@code 0.9} as the operand beside an {@code Any}: a float beside a float, and a
 * {@code Decimal} beside an integer or a {@code Decimal}. Only {@link Operators} takes one, and
 * none gives one back.
 */
public record Fraction(double value, BigDecimal exact) {
  /** The operand itself, or the number that it stands for beside the other. */
  static Object beside(Object operand, Object other) {
    if (!(operand instanceof Fraction literal)) {
      return operand;
    }
    return other instanceof Long || other instanceof BigDecimal
        ? literal.exact
        : Double.valueOf(literal.value);
  }
}
