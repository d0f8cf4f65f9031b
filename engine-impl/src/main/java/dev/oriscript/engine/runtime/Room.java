package dev.oriscript.engine.runtime;

/**
 * How much deeper a run may call, packed in one {@code long}: estimated bytes of the thread's stack
 * in the high half, and levels of the depth limit in the low half. A function subtracts its {@link
 * #cost} on entry and passes the rest to those it calls, so returning and throwing undo nothing.
 *
 * <p>Bytes may be subtracted without a check. They then go negative, and leave the depth intact.
 */
public final class Room {
  /** The bits of which one is set when either half has run out. */
  public static final long EXHAUSTED = 1L << 63 | 1L << 31;

  /** The cost of the frames between a call of an {@link Fn} and its function's body. */
  public static final long ENTRY = 384L << 32;

  /**
   * What a run may use of a stack that it knows nothing about. The JVM keeps about 96 KB of a 256
   * KB stack for itself; the rest holds this, the {@link StackReserve}, the host and the built-ins.
   */
  static final long SMALL_STACK = 56 << 10;

  /** So that an unused large stack holds any one call. */
  private static final long LARGEST_FRAME = 128 << 20;

  private Room() {}

  /** What to subtract for frames of this size, and for a level of depth if {@code metered}. */
  public static long cost(long bytes, boolean metered) {
    return Math.min(bytes, LARGEST_FRAME) << 32 | (metered ? 1 : 0);
  }

  /** The breach of the depth limit. */
  public static Breach tooDeep(Run run) {
    return Breach.of("depth", Long.toString(run.limits().depth()));
  }

  /**
   * Completes a call that found no room, by making it again with more stack.
   *
   * @param identity the same object for all closures of one function
   * @param room what was left after the cost had been subtracted
   * @throws Breach if it was the depth that ran out
   */
  public static Object overflow(
      Fn function, Object[] arguments, Object identity, Run run, long room, long cost) {
    if (depth(room) < 0) {
      throw tooDeep(run);
    }
    return run.reserve().call(function, arguments, identity, run, room + cost, bytes(cost + ENTRY));
  }

  static long of(long bytes, long depth) {
    return bytes << 32 | Math.min(depth, Integer.MAX_VALUE);
  }

  static int bytes(long room) {
    return (int) (room >> 32);
  }

  static int depth(long room) {
    return (int) room;
  }

  /** What a run may use of an unused stack of the given size. */
  static long allowance(long stackBytes) {
    long usable = stackBytes - stackBytes / 16 - (256 << 10);
    return Math.max(SMALL_STACK, Math.min(usable, Integer.MAX_VALUE));
  }
}
