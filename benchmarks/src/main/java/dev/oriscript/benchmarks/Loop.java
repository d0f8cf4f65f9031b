package dev.oriscript.benchmarks;

import dev.oriscript.Ori;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The sum of {@code i * i % 7}: the cost of a loop pass. */
public class Loop extends Workload {
  private static final String ORI =
      """
      @compute (n: int) -> int = {
          let sum = 0;
          for i in 0..n do sum = sum + i * i % 7;
          sum
      }
      """;
  private static final String JAVASCRIPT =
      """
      function compute(n) {
        var sum = 0;
        for (var i = 0, end = n | 0; i < end; i++) sum += i * i % 7;
        return sum;
      }
      """;

  @Param("100000")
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
    long sum = 0;
    for (long i = 0; i < n; i++) {
      sum += i * i % 7;
    }
    return sum;
  }
}
