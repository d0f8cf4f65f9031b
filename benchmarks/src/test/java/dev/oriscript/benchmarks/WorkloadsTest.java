package dev.oriscript.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** Keeps the workloads compiling and right. Preparing one compares each contender with Java. */
class WorkloadsTest {
  @Test
  void rule() throws ScriptException {
    Rule rule = new Rule();
    rule.prepare();
    int met = 0;
    for (int i = 0; i < 1024; i++) {
      met += rule.oriTyped() ? 1 : 0;
    }
    assertThat(met).isBetween(100, 200);
  }

  @Test
  void fib() throws ScriptException {
    Fib fib = new Fib();
    fib.n = 24;
    fib.prepare();
    assertThat(fib.ori()).isEqualTo(46_368);
  }

  @Test
  void loop() throws ScriptException {
    Loop loop = new Loop();
    loop.n = 70_000;
    loop.prepare();
    assertThat(loop.ori()).isEqualTo(140_000);
  }

  @Test
  void build() throws ScriptException {
    Build build = new Build();
    build.n = 1000;
    build.prepare();
    assertThat(build.ori()).isEqualTo(1998 + 1000 + 2000);
  }

  @Test
  void ratiosAreToJavaInTheSameWorkload() {
    Map<String, Double> times = new TreeMap<>(Map.of("java", 800.0, "ori", 1200.0));

    assertThat(Ratios.table(Map.of("fib 24", times)))
        .endsWith("| fib 24 | java | 800.0 ns | 1.00 |\n| fib 24 | ori | 1.2 us | 1.50 |\n");
  }
}
