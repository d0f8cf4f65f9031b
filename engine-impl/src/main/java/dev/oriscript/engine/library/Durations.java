package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Arithmetic;
import java.time.Duration;

/** The operators and methods of {@code Duration}, which counts nanoseconds in 64 bits. */
public final class Durations {
  private Durations() {}

  public static Duration add(Duration a, Duration b) {
    try {
      return Duration.ofNanos(Math.addExact(nanoseconds(a), nanoseconds(b)));
    } catch (ArithmeticException e) {
      throw Arithmetic.overflow("duration addition");
    }
  }

  public static Duration subtract(Duration a, Duration b) {
    try {
      return Duration.ofNanos(Math.subtractExact(nanoseconds(a), nanoseconds(b)));
    } catch (ArithmeticException e) {
      throw Arithmetic.overflow("duration subtraction");
    }
  }

  public static Duration multiply(Duration duration, long factor) {
    return product(nanoseconds(duration), factor, "duration multiplication");
  }

  public static Duration divide(Duration duration, long divisor) {
    return Duration.ofNanos(quotient(nanoseconds(duration), divisor));
  }

  public static long ratio(Duration a, Duration b) {
    return quotient(nanoseconds(a), nanoseconds(b));
  }

  public static Duration remainder(Duration a, Duration b) {
    return Duration.ofNanos(Arithmetic.remainder(nanoseconds(a), nanoseconds(b)));
  }

  public static Duration negate(Duration duration) {
    return product(nanoseconds(duration), -1, "duration negation");
  }

  /** So many of a unit. */
  public static Duration of(long count, Duration unit) {
    return product(count, nanoseconds(unit), "duration factory conversion");
  }

  /** The whole units in a duration, even in one from the host that nanoseconds cannot count. */
  public static long count(Duration duration, Duration unit) {
    if (unit.toSeconds() == 0) {
      return nanoseconds(duration) / unit.toNanos();
    }
    boolean roundedDown = duration.isNegative() && duration.toNanosPart() > 0;
    return (duration.toSeconds() + (roundedDown ? 1 : 0)) / unit.toSeconds();
  }

  private static long nanoseconds(Duration duration) {
    try {
      return duration.toNanos();
    } catch (ArithmeticException e) {
      throw Arithmetic.overflow("a duration of more than 292 years");
    }
  }

  private static Duration product(long a, long b, String operation) {
    try {
      return Duration.ofNanos(Math.multiplyExact(a, b));
    } catch (ArithmeticException e) {
      throw Arithmetic.overflow(operation);
    }
  }

  private static long quotient(long a, long b) {
    if (a == Long.MIN_VALUE && b == -1) {
      throw Arithmetic.overflow("duration division");
    }
    return Arithmetic.divide(a, b);
  }
}
