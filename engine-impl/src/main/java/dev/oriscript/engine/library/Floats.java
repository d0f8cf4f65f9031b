package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Numeric;
import java.math.RoundingMode;

/** The methods of {@code float}. */
public final class Floats {
  /** No float has a digit further from the point in its shortest text. */
  private static final int MOST_PLACES = 400;

  private Floats() {}

  public static double abs(double value) {
    return Math.abs(value);
  }

  public static double sqrt(double value) {
    return Math.sqrt(value);
  }

  public static long floor(double value) {
    return Casts.floatToInt(Math.floor(value));
  }

  public static long ceil(double value) {
    return Casts.floatToInt(Math.ceil(value));
  }

  /** Takes halves away from zero. */
  public static long round(double value) {
    long whole = Casts.floatToInt(value);
    return Math.abs(value - (double) whole) >= 0.5 ? whole + (value < 0 ? -1 : 1) : whole;
  }

  /** Rounds the digits that the float prints as, so that 1.005 goes up as its reader expects. */
  public static double roundTo(double value, long places) {
    if (!Double.isFinite(value)) {
      return value;
    }
    int scale = (int) Math.max(-MOST_PLACES, Math.min(places, MOST_PLACES));
    return Numeric.shortest(value).setScale(scale, RoundingMode.HALF_UP).doubleValue();
  }

  public static boolean isFinite(double value) {
    return Double.isFinite(value);
  }

  public static boolean isInfinite(double value) {
    return Double.isInfinite(value);
  }

  public static boolean isNan(double value) {
    return Double.isNaN(value);
  }
}
