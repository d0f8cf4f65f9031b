package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** The operators and methods of {@code Decimal}. Only division rounds unasked. */
public final class Decimals {
  /** The variants of the prelude's {@code RoundingMode}, in their order. */
  private static final List<RoundingMode> MODES =
      List.of(
          RoundingMode.HALF_UP,
          RoundingMode.HALF_DOWN,
          RoundingMode.HALF_EVEN,
          RoundingMode.UP,
          RoundingMode.DOWN,
          RoundingMode.CEILING,
          RoundingMode.FLOOR);

  /** Keeps the scale of every result well inside an int. */
  private static final int MOST_PLACES = 999_999_999;

  /** Dropping the zeros of an exact quotient takes microseconds, even for small numbers. */
  private static final int DIVISION_STEPS = 8;

  private Decimals() {}

  public static BigDecimal ofLong(long value) {
    return BigDecimal.valueOf(value);
  }

  /** The Decimal with the digits that the float prints as. */
  public static BigDecimal ofDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new Panic("conversion out of range: " + Numeric.text(value) + " is no Decimal");
    }
    return Numeric.shortest(value);
  }

  public static BigDecimal add(Run run, BigDecimal a, BigDecimal b) {
    pay(run, alignedDigits(a, b));
    return a.add(b);
  }

  public static BigDecimal subtract(Run run, BigDecimal a, BigDecimal b) {
    pay(run, alignedDigits(a, b));
    return a.subtract(b);
  }

  public static BigDecimal multiply(Run run, BigDecimal a, BigDecimal b) {
    pay(run, (long) a.precision() + b.precision() - 1);
    checkScale((long) a.scale() + b.scale());
    return a.multiply(b);
  }

  /** Rounds half-even to 34 digits. */
  public static BigDecimal divide(Run run, BigDecimal a, BigDecimal b) {
    checkDivisor(b, "division by zero");
    run.charge(DIVISION_STEPS);
    Numeric.work(run, (long) a.precision() + b.precision());
    checkScale(wholeDigits(a) - wholeDigits(b));
    checkScale((long) a.scale() - b.scale());
    return a.divide(b, MathContext.DECIMAL128);
  }

  /** Has the sign of {@code a}. */
  public static BigDecimal remainder(Run run, BigDecimal a, BigDecimal b) {
    checkDivisor(b, "modulo by zero");
    pay(run, alignedDigits(a, b));
    int scale = Math.max(a.scale(), b.scale());
    BigInteger divisor = b.setScale(scale).unscaledValue();
    return new BigDecimal(a.setScale(scale).unscaledValue().remainder(divisor), scale);
  }

  public static BigDecimal floorDivide(Run run, BigDecimal a, BigDecimal b) {
    checkDivisor(b, "division by zero");
    pay(run, alignedDigits(a, b));
    return a.divide(b, 0, RoundingMode.FLOOR);
  }

  /** Is exact, but for a negative exponent, which divides. */
  public static BigDecimal power(Run run, BigDecimal base, long exponent) {
    long count = exponent == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(exponent);
    long bits = base.unscaledValue().abs().bitLength();
    if (bits > 1) {
      pay(run, Cost.times(bits, count) / 10 * 3);
    } else if (base.scale() == 0 && count > 2) {
      count = 2 + (exponent & 1);
    }
    checkScale(count);
    checkScale(count * base.scale());
    BigDecimal result = base.pow((int) count);
    return exponent < 0 ? divide(run, BigDecimal.ONE, result) : result;
  }

  public static BigDecimal negate(BigDecimal value) {
    return value.negate();
  }

  public static BigDecimal abs(BigDecimal value) {
    return value.abs();
  }

  public static long compare(Run run, BigDecimal a, BigDecimal b) {
    return Numeric.compareDecimals(run, a, b);
  }

  public static long signum(BigDecimal value) {
    return value.signum();
  }

  /** The places after the point, as printed. */
  public static long scale(BigDecimal value) {
    return Math.max(value.scale(), 0);
  }

  public static BigDecimal round(Run run, BigDecimal value, long places, Data mode) {
    return rounded(run, value, places, MODES.get(mode.shape.tag));
  }

  static BigDecimal rounded(Run run, BigDecimal value, long places, RoundingMode mode) {
    checkScale(places);
    long whole = wholeDigits(value);
    if (whole + places < 0) {
      // All the digits are far below the last place, where only their sign matters.
      return BigDecimal.valueOf(value.signum(), (int) places + 2).setScale((int) places, mode);
    }
    Numeric.work(run, value.precision());
    pay(run, whole + places);
    return value.setScale((int) places, mode);
  }

  /** The same number without zeros at the end of its fraction. */
  public static BigDecimal normalize(Run run, BigDecimal value) {
    // The JDK divides the whole number once for each zero.
    Numeric.work(run, value.precision() > 2 * Numeric.FREE_DIGITS ? 8L * value.precision() : 0);
    pay(run, value.precision());
    return value.stripTrailingZeros();
  }

  /** Truncates toward zero. */
  public static long toInt(Run run, BigDecimal value) {
    if (value.signum() == 0 || wholeDigits(value) <= 19) {
      BigInteger whole =
          value.signum() == 0
              ? BigInteger.ZERO
              : rounded(run, value, 0, RoundingMode.DOWN).unscaledValue();
      if (whole.bitLength() < Long.SIZE) {
        return whole.longValue();
      }
    }
    throw new Panic("conversion out of range: the Decimal does not fit an int");
  }

  public static double toFloat(Run run, BigDecimal value) {
    Numeric.work(run, value.precision());
    return value.doubleValue();
  }

  static long wholeDigits(BigDecimal value) {
    return (long) value.precision() - value.scale();
  }

  /** The digits of the longer of two numbers, once both have the same places. */
  private static long alignedDigits(BigDecimal a, BigDecimal b) {
    return Math.max(wholeDigits(a), wholeDigits(b)) + Math.max(a.scale(), b.scale());
  }

  /** Pays for computing and holding a result of about so many digits. */
  static void pay(Run run, long digits) {
    if (digits > Numeric.FREE_DIGITS) {
      run.allocate(digits / 2);
      Numeric.work(run, digits);
    }
  }

  private static void checkDivisor(BigDecimal divisor, String message) {
    if (divisor.signum() == 0) {
      throw new Panic(message);
    }
  }

  private static void checkScale(long scale) {
    if (scale > MOST_PLACES || scale < -MOST_PLACES) {
      throw new Panic("Decimal overflow: the result has too many places, or is too large");
    }
  }
}
