package dev.oriscript.engine.library;

/** The functions of {@code std.math}, which give the same bits on every machine. */
public final class Maths {
  private Maths() {}

  public static double floor(double x) {
    return StrictMath.floor(x);
  }

  public static double ceil(double x) {
    return StrictMath.ceil(x);
  }

  public static double cbrt(double x) {
    return StrictMath.cbrt(x);
  }

  public static double exp(double x) {
    return StrictMath.exp(x);
  }

  public static double ln(double x) {
    return StrictMath.log(x);
  }

  public static double log10(double x) {
    return StrictMath.log10(x);
  }

  public static double sin(double x) {
    return StrictMath.sin(x);
  }

  public static double cos(double x) {
    return StrictMath.cos(x);
  }

  public static double tan(double x) {
    return StrictMath.tan(x);
  }

  public static double asin(double x) {
    return StrictMath.asin(x);
  }

  public static double acos(double x) {
    return StrictMath.acos(x);
  }

  public static double atan(double x) {
    return StrictMath.atan(x);
  }

  public static double sinh(double x) {
    return StrictMath.sinh(x);
  }

  public static double cosh(double x) {
    return StrictMath.cosh(x);
  }

  public static double tanh(double x) {
    return StrictMath.tanh(x);
  }

  public static double trunc(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Exact for a power of two. */
  public static double log2(double x) {
    double estimate = StrictMath.log(x) / StrictMath.log(2);
    double whole = Math.rint(estimate);
    return Math.scalb(1.0, (int) whole) == x ? whole : estimate;
  }

  public static double atan2(double y, double x) {
    return StrictMath.atan2(y, x);
  }

  public static long wrappingAdd(long a, long b) {
    return a + b;
  }

  public static long wrappingSubtract(long a, long b) {
    return a - b;
  }

  public static long wrappingMultiply(long a, long b) {
    return a * b;
  }

  public static boolean productFits(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1);
  }
}
