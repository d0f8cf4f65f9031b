package dev.oriscript.engine.runtime;

/** Writes durations and sizes as Ori literals, in the largest unit that divides them. */
public final class Units {
  private static final String[] TIME_NAMES = {"h", "m", "s", "ms", "us", "ns"};
  private static final long[] TIME = {
    3_600_000_000_000L, 60_000_000_000L, 1_000_000_000, 1_000_000, 1_000, 1
  };
  private static final String[] SIZE_NAMES = {"tb", "gb", "mb", "kb", "b"};
  private static final long[] SIZE = {1_000_000_000_000L, 1_000_000_000, 1_000_000, 1_000, 1};

  private Units() {}

  public static String duration(long nanos) {
    return write(nanos, TIME, TIME_NAMES);
  }

  public static String size(long bytes) {
    return write(bytes, SIZE, SIZE_NAMES);
  }

  private static String write(long amount, long[] units, String[] names) {
    int unit = amount == 0 ? units.length - 1 : 0;
    while (amount % units[unit] != 0) {
      unit++;
    }
    return amount / units[unit] + names[unit];
  }
}
