package dev.oriscript.engine.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers by value, whether {@code int}, {@code float} or {@code Decimal}. Among the others a float
 * stands for its shortest decimal text.
 */
public final class Numeric {
  /** A Decimal of up to this many digits costs nothing, like an int. */
  public static final int FREE_DIGITS = 34;

  private static final int FREE_BITS = 113;

  /** Below this, whole floats and ints convert to each other exactly. */
  private static final double EXACT = 0x1p53;

  /** No two decimals of this many digits are read as the same normal float. */
  private static final int DISTINCT_DIGITS = 15;

  private Numeric() {}

  public static boolean isNumber(Object value) {
    return value instanceof Long || value instanceof Double || value instanceof BigDecimal;
  }

  /** The shortest decimal that is read as a finite float, and the nearest if there are several. */
  public static BigDecimal shortest(double value) {
    if (isSmallWhole(value)) {
      return BigDecimal.valueOf((long) value);
    }
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    BigDecimal written = BigDecimal.valueOf(value).stripTrailingZeros();
    if (normal && written.precision() <= DISTINCT_DIGITS) {
      return written;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? DISTINCT_DIGITS : 1; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (nearest.doubleValue() == value) {
        return nearest.stripTrailingZeros();
      }
      // At a power of two the next float away from zero is twice as far as the one before.
      BigDecimal outer = exact.round(new MathContext(digits, RoundingMode.UP));
      if (outer.doubleValue() == value) {
        return outer.stripTrailingZeros();
      }
    }
  }

  /** A float as scripts print it: its shortest digits, with neither exponent nor {@code .0}. */
  public static String text(double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (value == 0) {
      return 1 / value > 0 ? "0" : "-0";
    }
    return shortest(value).toPlainString();
  }

  /** A Decimal with all its places and no exponent, paid for. */
  public static String text(Run run, BigDecimal value) {
    long length = digits(value) + Math.abs((long) value.scale());
    if (length > 2 * FREE_DIGITS) {
      Cost.text(run, length);
      work(run, digits(value));
    }
    return value.toPlainString();
  }

  /** An upper bound for the digits of a Decimal, in constant time. It is 34 or less if they are. */
  public static long digits(BigDecimal value) {
    long bits = value.unscaledValue().bitLength();
    return bits <= FREE_BITS ? value.precision() : bits * 30103 / 100000 + 1;
  }

  /** Pays for multiplying, dividing, reading or writing numbers of so many digits. */
  public static void work(Run run, long digits) {
    if (digits > 2 * FREE_DIGITS) {
      long words = digits / 16;
      run.charge(words + Cost.times(words, words) / 16);
      checkAffordable(run, digits);
    }
  }

  /**
   * One operation on a BigDecimal cannot be interrupted, so under a time limit it must be short.
   */
  private static void checkAffordable(Run run, long digits) {
    long nanos = run.limits().nanos();
    if (nanos != RunLimits.NONE && Cost.times(digits, digits) / 64 > nanos) {
      throw Breach.of("time", Units.duration(nanos));
    }
    Cost.checkLength(digits);
  }

  static boolean equal(Run run, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a.doubleValue() == b.doubleValue();
    }
    return compare(run, left, right) == 0;
  }

  static int compare(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Long.compare(a, b);
    }
    if (left instanceof Double a && right instanceof Double b) {
      return Double.compare(a, b);
    }
    if (left instanceof Double a) {
      return compareFloat(run, a, right);
    }
    if (right instanceof Double b) {
      return -compareFloat(run, b, left);
    }
    return compareDecimals(run, decimal(left), decimal(right));
  }

  private static int compareFloat(Run run, double left, Object right) {
    if (!Double.isFinite(left)) {
      return left < 0 ? -1 : 1;
    }
    if (right instanceof Long whole && Math.abs(left) < EXACT) {
      double other = whole.doubleValue();
      return left < other ? -1 : left > other ? 1 : 0;
    }
    return compareDecimals(run, shortest(left), decimal(right));
  }

  public static int compareDecimals(Run run, BigDecimal left, BigDecimal right) {
    work(run, Math.max(left.precision(), right.precision()));
    return left.compareTo(right);
  }

  static long hash(Run run, Object number) {
    if (number instanceof Long whole) {
      return whole;
    }
    if (number instanceof Double boxed) {
      double value = boxed;
      if (isSmallWhole(value)) {
        return (long) value;
      }
      boolean mayBeInt = Math.abs(value) >= EXACT && Math.abs(value) <= 0x1p63;
      return mayBeInt ? hash(run, shortest(value)) : Double.doubleToLongBits(value);
    }
    BigDecimal value = (BigDecimal) number;
    work(run, digits(value));
    if (value.signum() == 0) {
      return 0;
    }
    long wholeDigits = (long) value.precision() - value.scale();
    if (wholeDigits >= 1 && wholeDigits <= 19) {
      long whole = value.longValue();
      if (BigDecimal.valueOf(whole).compareTo(value) == 0) {
        return whole;
      }
    }
    return Double.doubleToLongBits(value.doubleValue());
  }

  private static boolean isSmallWhole(double value) {
    return Math.abs(value) < EXACT && value == Math.rint(value);
  }

  private static BigDecimal decimal(Object number) {
    return number instanceof Long whole ? BigDecimal.valueOf(whole) : (BigDecimal) number;
  }
}
