package dev.oriscript.engine.tier;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.HostAccess;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.runtime.Site;
import java.io.Writer;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/**
 * All that can be seen of a run.
 *
 * @param result the value, or the description of the failure
 * @param notes what {@link TestRoutines#note} has made of the values that it was given
 */
record Outcome(Object result, long steps, Object notes) {
  static Outcome of(Mode mode, IrFunction function, Object... arguments) {
    return of(mode.linker().executable(function), newRun(), arguments);
  }

  static Outcome of(Executable executable, Run run, Object... arguments) {
    Object result;
    try {
      result = executable.call(run, arguments);
    } catch (Failure failure) {
      result = describe(failure);
    }
    return new Outcome(result, run.steps(), run.globals[0]);
  }

  static String describe(Failure failure) {
    return failure.getMessage() + " at " + failure.stack().stream().map(Site::function).toList();
  }

  static Run newRun() {
    return newRun(RunLimits.NONE, RunLimits.DEFAULT.depth());
  }

  static Run newRun(long steps, long depth) {
    long none = RunLimits.NONE;
    RunLimits limits = new RunLimits(steps, none, none, depth, none, none);
    Run run = new Run(limits, HostAccess.CLOSED, Writer::nullWriter);
    run.globals = new Object[] {0L};
    return run;
  }

  /** Does the work on a stack of 256 KB, of which some is already used. */
  static <T> T onSmallStack(Callable<T> work) throws Exception {
    return onStack(256 << 10, () -> beneath(200, work));
  }

  static <T> T onStack(long bytes, Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "test-stack", bytes).start();
    return task.get();
  }

  private static <T> T beneath(int frames, Callable<T> work) throws Exception {
    return frames == 0 ? work.call() : beneath(frames - 1, work);
  }
}
