package dev.oriscript.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What all workloads share. Each has a benchmark called {@code java}, which is its yardstick. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class Workload {
  /** A workload as a function of its size. */
  public interface Sized {
    long compute(long n);
  }

  static ScriptEngine engine(String name) {
    return new ScriptEngineManager().getEngineByName(name);
  }

  /** Nashorn's quickest way in: an interface over a function called {@code compute}. */
  static Sized javaScript(String source) throws ScriptException {
    ScriptEngine nashorn = engine("nashorn");
    nashorn.eval(source);
    return ((Invocable) nashorn).getInterface(Sized.class);
  }

  /** A contender that gets the answer wrong is not measured. */
  static void requireSame(String contender, Object answer, Object javas) {
    if (!answer.equals(javas)) {
      throw new IllegalStateException(contender + " gives " + answer + ", but Java " + javas);
    }
  }
}
