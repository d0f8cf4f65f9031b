package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.time.Duration;

/** The operators and methods of {@code int} and {@code byte} that need more than an instruction. */
public final class Numbers {
  private Numbers() {}

  public static long floorDivide(long a, long b) {
    long quotient = Arithmetic.divide(a, b);
    return (a ^ b) < 0 && quotient * b != a ? quotient - 1 : quotient;
  }

  public static long power(long base, long exponent) {
    if (exponent < 0) {
      throw new Panic(
          "E6000", "negative exponent on integer", "make the base a float, as in `2.0 ** -1`.");
    }
    try {
      long result = 1;
      long square = base;
      for (long rest = exponent; rest > 0; rest >>= 1) {
        if ((rest & 1) != 0) {
          result = Math.multiplyExact(result, square);
        }
        if (rest > 1) {
          square = Math.multiplyExact(square, square);
        }
      }
      return result;
    } catch (ArithmeticException e) {
      throw Arithmetic.overflow("exponentiation");
    }
  }

  /** As C's {@code pow}, which differs from Java's for the bases 1 and -1. */
  public static double floatPower(double base, double exponent) {
    return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
  }

  public static long shiftLeft(long value, long count) {
    int bits = shiftCount(count, Long.SIZE);
    long shifted = value << bits;
    if (shifted >> bits != value) {
      throw shiftOverflow(value, count, "an int");
    }
    return shifted;
  }

  public static long shiftRight(long value, long count) {
    return value >> shiftCount(count, Long.SIZE);
  }

  public static long abs(long value) {
    if (value == Long.MIN_VALUE) {
      throw Arithmetic.overflow("abs");
    }
    return Math.abs(value);
  }

  /** The magnitude of any kind of signed amount. */
  public static Object magnitude(Object value) {
    if (value instanceof Long number) {
      return abs(number);
    } else if (value instanceof Double number) {
      return Math.abs(number);
    } else if (value instanceof BigDecimal number) {
      return number.abs();
    } else if (value instanceof Duration duration) {
      return duration.isNegative() ? Durations.negate(duration) : duration;
    } else if (value instanceof Absent absent) {
      throw absent.failure();
    }
    throw new Panic("`abs` needs a number, but was given `" + Values.typeName(value) + "`");
  }

  public static long hashCombine(long seed, long value) {
    return seed ^ (value + 0x9e3779b9L + (seed << 6) + (seed >> 2));
  }

  public static OriByte byteAdd(OriByte a, OriByte b) {
    return checked(a.value() + b.value(), "addition");
  }

  public static OriByte byteSubtract(OriByte a, OriByte b) {
    return checked(a.value() - b.value(), "subtraction");
  }

  public static OriByte byteMultiply(OriByte a, OriByte b) {
    return checked(a.value() * b.value(), "multiplication");
  }

  public static OriByte byteDivide(OriByte a, OriByte b) {
    return OriByte.of((int) Arithmetic.divide(a.value(), b.value()));
  }

  public static OriByte byteRemainder(OriByte a, OriByte b) {
    return OriByte.of((int) Arithmetic.remainder(a.value(), b.value()));
  }

  public static OriByte byteAnd(OriByte a, OriByte b) {
    return OriByte.of(a.value() & b.value());
  }

  public static OriByte byteOr(OriByte a, OriByte b) {
    return OriByte.of(a.value() | b.value());
  }

  public static OriByte byteXor(OriByte a, OriByte b) {
    return OriByte.of(a.value() ^ b.value());
  }

  public static OriByte byteNot(OriByte a) {
    return OriByte.of(~a.value());
  }

  public static OriByte byteShiftLeft(OriByte a, long count) {
    int shifted = a.value() << shiftCount(count, Byte.SIZE);
    if (shifted > 255) {
      throw shiftOverflow(a.value(), count, "a byte");
    }
    return OriByte.of(shifted);
  }

  public static OriByte byteShiftRight(OriByte a, long count) {
    return OriByte.of(a.value() >> shiftCount(count, Byte.SIZE));
  }

  private static OriByte checked(int value, String operation) {
    if (value < 0 || value > 255) {
      throw Arithmetic.overflow("byte " + operation);
    }
    return OriByte.of(value);
  }

  private static int shiftCount(long count, int width) {
    if (count < 0) {
      throw new Panic("negative shift count: " + count);
    }
    if (count >= width) {
      throw new Panic("shift count exceeds bit width: " + count + " is more than " + (width - 1));
    }
    return (int) count;
  }

  private static Panic shiftOverflow(long value, long count, String type) {
    return new Panic("shift overflow: " + value + " << " + count + " does not fit " + type);
  }
}
