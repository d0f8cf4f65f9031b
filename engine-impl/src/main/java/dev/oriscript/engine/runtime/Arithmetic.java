package dev.oriscript.engine.runtime;

/**
 * Checked {@code int} arithmetic. Each operation gives the exact result or throws a {@link Panic}.
 */
public final class Arithmetic {
  private Arithmetic() {}

  public static long add(long a, long b) {
    try {
      return Math.addExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow("addition");
    }
  }

  public static long subtract(long a, long b) {
    try {
      return Math.subtractExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow("subtraction");
    }
  }

  public static long multiply(long a, long b) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow("multiplication");
    }
  }

  /** Truncates toward zero. */
  public static long divide(long a, long b) {
    if (b == 0) {
      throw new Panic("division by zero");
    }
    checkQuotient(a, b);
    return a / b;
  }

  /** Has the sign of {@code a}. */
  public static long remainder(long a, long b) {
    if (b == 0) {
      throw new Panic("modulo by zero");
    }
    checkQuotient(a, b);
    return a % b;
  }

  public static long negate(long a) {
    if (a == Long.MIN_VALUE) {
      throw overflow("negation");
    }
    return -a;
  }

  /** The panic for a result that does not fit, of an operation such as "addition". */
  public static Panic overflow(String operation) {
    return new Panic("integer overflow in " + operation);
  }

  private static void checkQuotient(long a, long b) {
    if (b == -1 && a == Long.MIN_VALUE) {
      throw overflow("division");
    }
  }
}
