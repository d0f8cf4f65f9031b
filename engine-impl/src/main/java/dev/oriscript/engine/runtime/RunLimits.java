package dev.oriscript.engine.runtime;

/** What one run may use. {@link #NONE} lifts a limit. */
public record RunLimits(long steps, long nanos, long memory, long depth, long output, long nesting) {
  public static final long NONE = Long.MAX_VALUE;

  public static final RunLimits DEFAULT =
      new RunLimits(NONE, 30_000_000_000L, 256_000_000, 1024, 16_000_000, 256);
}
