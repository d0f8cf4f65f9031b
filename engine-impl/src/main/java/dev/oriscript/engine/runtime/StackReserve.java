package dev.oriscript.engine.runtime;

import dev.oriscript.engine.source.LargeStack;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds stack for the calls of a run that has used up its allowance.
 *
 * <p>Moving a call to a {@link LargeStack} takes tens of microseconds, too much for each pass of a
 * loop that happens to stand at the boundary. So a call goes on in a small reserve of the present
 * stack, unless its function is already running there: only recursion moves. When that too has
 * moved often, it is probably shallow, and is lent a part of the reserve.
 */
final class StackReserve {
  private static final int BYTES = 24 << 10;

  /** The frames of one call through this class. */
  private static final int DETOUR = 1 << 10;

  private static final int LOAN = 8 << 10;

  /** What a loan leaves for functions that do not recurse. */
  private static final int KEPT = 10 << 10;

  private static final int MOVES_BEFORE_LOAN = 16;

  /** Bounds the memory that recursion takes when there is no depth limit. */
  private static final int MOST_LARGE_STACKS = 4;

  private List<Object> running = new ArrayList<>();
  private long used;
  private long moves;
  private int largeStacks;

  /** Makes a call that needs more bytes than the caller's room has. */
  Object call(Fn function, Object[] arguments, Object identity, Run run, long room, int needed) {
    boolean recursive = running.contains(identity);
    long granted = recursive ? Math.max(needed, LOAN) : needed;
    long taken = granted + DETOUR - Math.min(0, Room.bytes(room));
    boolean stays =
        recursive
            ? moves >= MOVES_BEFORE_LOAN && used + taken <= BYTES - KEPT
            : used + taken <= BYTES;
    if (!stays) {
      return move(function, arguments, run, Room.depth(room));
    }
    running.add(identity);
    used += taken;
    try {
      run.room = Room.of(granted, Room.depth(room));
      return function.call(run, arguments);
    } finally {
      used -= taken;
      running.remove(running.size() - 1);
    }
  }

  private Object move(Fn function, Object[] arguments, Run run, int depth) {
    if (largeStacks == MOST_LARGE_STACKS) {
      throw Breach.stackOverflow();
    }
    List<Object> runningHere = running;
    long usedHere = used;
    running = new ArrayList<>();
    used = 0;
    moves++;
    largeStacks++;
    try {
      run.room = Room.of(Room.allowance(LargeStack.BYTES), depth);
      return LargeStack.fresh(() -> function.call(run, arguments));
    } finally {
      largeStacks--;
      used = usedHere;
      running = runningHere;
    }
  }
}
