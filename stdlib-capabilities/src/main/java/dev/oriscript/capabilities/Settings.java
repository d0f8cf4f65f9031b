package dev.oriscript.capabilities;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Checks what a host sets. */
final class Settings {
  /** What is read whole must fit in an array, with room to notice one byte too many. */
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  private Settings() {}

  static long positive(String name, long value) {
    if (value <= 0) {
      throw new IllegalArgumentException(name + " must be positive, but is " + value);
    }
    return value;
  }

  static int arraySize(String name, long bytes) {
    return (int) Math.min(positive(name, bytes), LARGEST_ARRAY);
  }

  /** Nanoseconds, which stop at 292 years and do not overflow. */
  static long nanos(Duration duration) {
    return TimeUnit.NANOSECONDS.convert(duration);
  }
}
