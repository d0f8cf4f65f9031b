package dev.oriscript.engine.runtime;

/** What one run may use. {@link #NONE} lifts a limit. */
public record RunLimits(
    long steps,
    long nanos,
    long memory,
    long depth,
    long output,
    long nesting,
    long tasks,
    long calls) {
  public static final long NONE = Long.MAX_VALUE;

  public static final RunLimits DEFAULT =
      new RunLimits(NONE, 30_000_000_000L, 256_000_000, 1024, 16_000_000, 256);

  public static final RunLimits UNTRUSTED =
      new RunLimits(1_000_000, 1_000_000_000, 16_000_000, 256, 64_000, 128, 64, 1_000);

  /** With the default limits on tasks and on calls of capabilities. */
  public RunLimits(long steps, long nanos, long memory, long depth, long output, long nesting) {
    this(steps, nanos, memory, depth, output, nesting, 20_000, NONE);
  }

  /** The limits for the cleanups after a breach, given what has been used until then. */
  RunLimits withGrace(long usedSteps, long usedMemory, long usedOutput, long usedCalls) {
    return new RunLimits(
        Math.min(usedSteps, NONE / 2) + Run.GRACE_STEPS,
        Run.GRACE_NANOS,
        usedMemory + 1_000_000,
        depth,
        Math.min(usedOutput, output) + 10_000,
        nesting,
        tasks,
        usedCalls + 100);
  }
}
