package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Panic;

/** The operators and methods of {@code Size}. */
public final class Sizes {
  private Sizes() {}

  public static OriSize add(OriSize a, OriSize b) {
    long sum = a.bytes() + b.bytes();
    if (sum < 0) {
      throw Arithmetic.overflow("size addition");
    }
    return OriSize.of(sum);
  }

  public static OriSize subtract(OriSize a, OriSize b) {
    if (a.bytes() < b.bytes()) {
      throw new Panic("size subtraction would result in negative value");
    }
    return OriSize.of(a.bytes() - b.bytes());
  }

  public static OriSize multiply(OriSize size, long factor) {
    if (factor < 0) {
      throw new Panic("cannot multiply Size by negative integer");
    }
    return product(size.bytes(), factor, "size multiplication");
  }

  public static OriSize divide(OriSize size, long divisor) {
    if (divisor < 0) {
      throw new Panic("cannot divide Size by negative integer");
    }
    return OriSize.of(Arithmetic.divide(size.bytes(), divisor));
  }

  public static long ratio(OriSize a, OriSize b) {
    return Arithmetic.divide(a.bytes(), b.bytes());
  }

  public static OriSize remainder(OriSize a, OriSize b) {
    return OriSize.of(Arithmetic.remainder(a.bytes(), b.bytes()));
  }

  /** So many of a unit. */
  public static OriSize of(long count, OriSize unit) {
    if (count < 0) {
      throw new Panic("a Size cannot be negative, but was given " + count);
    }
    return product(count, unit.bytes(), "size factory conversion");
  }

  private static OriSize product(long a, long b, String operation) {
    try {
      return OriSize.of(Math.multiplyExact(a, b));
    } catch (ArithmeticException e) {
      throw Arithmetic.overflow(operation);
    }
  }
}
