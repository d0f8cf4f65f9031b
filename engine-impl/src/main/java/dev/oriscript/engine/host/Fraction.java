package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Numeric;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A {@code float} as the operand beside an {@code Any}: a float beside a float, and a {@code
 * Decimal} beside an integer or a {@code Decimal}. Only {@link Operators} takes one, and none gives
 * one back.
 *
 * @param exact the digits of a literal; null for a computed value, which is read by its shortest
 *     text
 */
public record Fraction(double value, @Nullable BigDecimal exact) {
  public static Object of(double value) {
    return new Fraction(value, null);
  }

  /** The operand itself, or the number that it stands for beside the other. */
  static Object beside(Object operand, Object other) {
    if (!(operand instanceof Fraction number)) {
      return operand;
    }
    if (!(other instanceof Long || other instanceof BigDecimal) || !Double.isFinite(number.value)) {
      return number.value;
    }
    return number.exact != null ? number.exact : Numeric.shortest(number.value);
  }
}
