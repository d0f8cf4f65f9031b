package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.source.LargeStack;
import java.util.function.Supplier;

/** Moves a walk through deep data off the caller's stack, which may be small. */
final class Depth {
  private static final int SHALLOW = 32;
  private static final int THREAD_CHANGE_STEPS = 256;

  private Depth() {}

  /** Whether to go on by {@link #deeper}. It holds at two depths, since a walk may skip one. */
  static boolean leavesStack(Object value, int depth) {
    return (depth == SHALLOW || depth == SHALLOW + 1)
        && (value instanceof Data
            || value instanceof OriList
            || value instanceof OriMap
            || value instanceof OriSet
            || Descriptions.isHostObject(value));
  }

  static <T> T deeper(Run run, Supplier<T> work) {
    run.charge(THREAD_CHANGE_STEPS);
    return LargeStack.ensure(work);
  }
}
