package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The arithmetic under {@code Any} that is exact or fails. Digits are paid for before they exist. */
final class Exact {
  private Exact() {}

  static long floorDivide(long a, long b) {
    long quotient = Arithmetic.divide(a, b);
    return (a ^ b) < 0 && quotient * b != a ? quotient - 1 : quotient;
  }

  static long power(long base, long exponent) {
    if (exponent < 0) {
      throw new Panic("negative exponent on integer");
    }
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : Arithmetic.multiply(result, square);
      square = rest > 1 ? Arithmetic.multiply(square, square) : square;
    }
    return result;
  }

  static long shiftLeft(long value, long count) {
    long shifted = value << checked(count);
    if (shifted >> count != value) {
      throw new Panic("shift overflow");
    }
    return shifted;
  }

  static long shiftRight(long value, long count) {
    return value >> checked(count);
  }

  private static long checked(long count) {
    if (count < 0 || count >= Long.SIZE) {
      throw new Panic(count < 0 ? "negative shift count" : "shift count exceeds bit width");
    }
    return count;
  }

  static BigDecimal add(Run run, BigDecimal a, BigDecimal b) {
    pay(run, aligned(a, b));
    return a.add(b);
  }

  static BigDecimal multiply(Run run, BigDecimal a, BigDecimal b) {
    checkScale((long) a.scale() + b.scale());
    pay(run, (long) a.precision() + b.precision());
    return a.multiply(b);
  }

  static BigDecimal divide(Run run, BigDecimal a, BigDecimal b) {
    checkDivisor(b, "division by zero");
    checkScale((long) a.scale() - b.scale());
    Numeric.work(run, (long) a.precision() + b.precision());
    return a.divide(b, MathContext.DECIMAL128);
  }

  static BigDecimal floorDivide(Run run, BigDecimal a, BigDecimal b) {
    checkDivisor(b, "division by zero");
    pay(run, aligned(a, b));
    return a.divide(b, 0, RoundingMode.FLOOR);
  }

  static BigDecimal remainder(Run run, BigDecimal a, BigDecimal b) {
    checkDivisor(b, "modulo by zero");
    pay(run, aligned(a, b));
    return a.subtract(a.divide(b, 0, RoundingMode.DOWN).multiply(b));
  }

  static BigDecimal power(Run run, BigDecimal base, long exponent) {
    if (exponent < -999_999_999 || exponent > 999_999_999) {
      throw new Panic("the exponent is too large for a Decimal");
    }
    long count = Math.abs(exponent);
    checkScale(count * base.scale());
    pay(run, count * base.precision());
    BigDecimal product = base.pow((int) count);
    return exponent < 0 ? divide(run, BigDecimal.ONE, product) : product;
  }

  /** The digits that two numbers span when they are written one under the other. */
  private static long aligned(BigDecimal a, BigDecimal b) {
    long whole = Math.max((long) a.precision() - a.scale(), (long) b.precision() - b.scale());
    return whole + Math.max(a.scale(), b.scale());
  }

  private static void pay(Run run, long digits) {
    if (digits > Numeric.FREE_DIGITS) {
      run.allocate(digits);
      Numeric.work(run, digits);
    }
  }

  private static void checkScale(long scale) {
    if (Math.abs(scale) > Integer.MAX_VALUE / 2) {
      throw new Panic("the exponent is too large for a Decimal");
    }
  }

  private static void checkDivisor(BigDecimal divisor, String message) {
    if (divisor.signum() == 0) {
      throw new Panic(message);
    }
  }
}
