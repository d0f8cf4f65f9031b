package dev.oriscript.benchmarks;

import dev.oriscript.Ori;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Recursive Fibonacci numbers: the cost of a call. */
public class Fib extends Workload {
  private static final String ORI =
      """
      @compute (n: int) -> int = if n < 2 then n else compute(n: n - 1) + compute(n: n - 2);
      """;
  private static final String JAVASCRIPT =
      """
      function compute(n) { return fib(n | 0); }
      function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
      """;

  @Param("24")
  long n;

  private Sized ori;
  private Sized nashorn;

  @Setup
  public void prepare() throws ScriptException {
    ori = Ori.builder().build().implement(Sized.class, ORI);
    nashorn = javaScript(JAVASCRIPT);
    requireSame("Ori", ori(), java());
    requireSame("Nashorn", nashorn(), java());
  }

  @Benchmark
  public long java() {
    return compute(n);
  }

  @Benchmark
  public long ori() {
    return ori.compute(n);
  }

  @Benchmark
  public long nashorn() {
    return nashorn.compute(n);
  }

  private static long compute(long n) {
    return n < 2 ? n : compute(n - 1) + compute(n - 2);
  }
}
