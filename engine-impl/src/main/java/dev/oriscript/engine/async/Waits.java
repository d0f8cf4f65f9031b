package dev.oriscript.engine.async;

import dev.oriscript.engine.runtime.Run;

/**
 * What resumable functions call. To wait, a function saves its variables and returns, and so does
 * each caller. To go on, the first is called again, and each restores its variables and repeats the
 * call that it was in.
 */
public final class Waits {
  private Waits() {}

  /** Waits if the value is a {@link Wait}, and gives any other value as it is. */
  public static Object await(Run run, Object value) {
    Object outcome = value;
    if (run.rewinding) {
      run.rewinding = false;
      outcome = Task.of(run).resumed();
    }
    while (outcome instanceof Wait wait) {
      outcome = Task.of(run).await(wait);
    }
    return outcome;
  }

  public static boolean isUnwinding(Run run) {
    return run.unwinding;
  }

  public static boolean isRewinding(Run run) {
    return run.rewinding;
  }

  /** A place for the variables of a function that is about to return. */
  public static Object save(Run run, long size) {
    return Task.of(run).save((int) size);
  }

  public static void put(Object frame, long index, Object value) {
    ((Object[]) frame)[(int) index] = value;
  }

  /** The variables of a function that is called again. The step of that call is given back. */
  public static Object restore(Run run, boolean metered) {
    run.fuel += metered ? 1 : 0;
    return Task.of(run).restore();
  }

  public static Object get(Object frame, long index) {
    return ((Object[]) frame)[(int) index];
  }

  /**
   * Whether the code is on the thread that called {@code run} or {@code eval}, which it may block.
   */
  public static boolean mayBlock(Run run) {
    return !(run.strand instanceof Task task) || task.blocks();
  }

  /** Ends the tasks and streams that a run on the caller's thread has left. It never fails. */
  public static void endRun(Run run) {
    if (run.strand instanceof Task root) {
      root.endBlocking();
    }
  }
}
