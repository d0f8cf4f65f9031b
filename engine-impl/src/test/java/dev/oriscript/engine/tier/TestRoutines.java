package dev.oriscript.engine.tier;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.io.IOException;
import java.util.Set;

/** The Java code that the tests' IR calls. */
public final class TestRoutines {
  private TestRoutines() {}

  /** Mixes a value, and the steps taken so far, into the run's first global. */
  public static void note(Run run, long value) {
    run.globals[0] = ((Long) run.globals[0] * 31 + value) * 31 + run.steps();
  }

  public static long bits(double value) {
    return Double.doubleToLongBits(value);
  }

  public static long hash(Object value) {
    long hash = 0;
    if (value instanceof Data data) {
      for (int i = 0; i < data.size(); i++) {
        hash = hash * 31 + hash(data.get(i));
      }
    } else if (value instanceof Failure failure) {
      hash = Outcome.describe(failure).hashCode();
    } else {
      hash = value.hashCode();
    }
    return hash;
  }

  public static long mix(long a, double b, boolean c, Object d, long e) {
    return (a ^ bits(b) ^ (c ? 1 : 2) ^ hash(d) ^ e) % 1000;
  }

  public static long work(Run run, long amount) {
    run.charge(amount & 63);
    return amount;
  }

  /** Throws for one value in eight. */
  public static long risky(long value) throws IOException {
    if ((value & 15) == 3) {
      throw new Panic("unlucky " + value);
    } else if ((value & 15) == 7) {
      throw new IOException("broken " + value);
    }
    return value;
  }

  public static long length(String text) {
    return text.length();
  }

  /** Calls a function twice, also if the first call panics. */
  public static Object twice(Run run, Fn function, Object argument) {
    Object first = argument;
    try {
      first = function.call1(run, argument);
    } catch (Panic panic) {
      note(run, hash(panic));
    }
    return function.call(run, new Object[] {first});
  }

  public static Object callBack(Run run, Fn function, Object argument) {
    return function.call1(run, argument);
  }

  public static void noteThread(Set<Thread> threads) {
    threads.add(Thread.currentThread());
  }

  public static Object thread() {
    return Thread.currentThread();
  }

  public static boolean isOn(Thread thread) {
    return Thread.currentThread().equals(thread);
  }

  /** Whether generated code is on the stack. */
  public static boolean inBytecode() {
    return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().contains(".Ori_")));
  }
}
