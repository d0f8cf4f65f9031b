package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** An engine serves many scripts and many threads. */
class LongLifeTest {
  private static final int SCRIPTS = ChildJvm.FULL ? 100_000 : 12_000;

  @Test
  void theClassesOfManyScriptsDoNotPileUp() throws Exception {
    List<String> lines =
        ChildJvm.run(
            ManyScriptsMain.class,
            "-Xmx256m",
            "-XX:MaxMetaspaceSize=" + (ChildJvm.FULL ? "96m" : "32m"),
            "-Dscripts=" + SCRIPTS);
    assertThat(lines).contains(SCRIPTS / 2 + " right, " + SCRIPTS / 2 + " refused");
    // The JDK's, the engine's and those of the scripts in the cache.
    assertThat(Integer.parseInt(lines.get(lines.size() - 1))).isLessThan(7_000);
  }

  @Test
  void sixteenThreadsGetRightAnswersWhileAScriptChangesTier() throws Exception {
    Script<String> script =
        Ori.builder()
            .tier(Tier.AUTO)
            .build()
            .script(
                """
                type Line = { count: int, price: Decimal }
                let $PRICE: Decimal = 0.5;
                @cost (line: Line) -> Decimal = line.price * line.count;
                let lines: [Line] = [];
                for i in 0..8 do lines = lines.push(Line { count: order.count + i, price: $PRICE });
                `{order.name}: {lines.map(line -> cost(line)).sum()}`
                """)
            .input("order", Object.class)
            .compile(String.class);
    CyclicBarrier start = new CyclicBarrier(16);
    Callable<Void> caller =
        () -> {
          String name = Thread.currentThread().getName();
          start.await();
          for (int count = 0; count < 1_000; count++) {
            Object order =
                count % 2 == 0 ? new Order(name, count) : Map.of("name", name, "count", count);
            assertThat(script.run(Map.of("order", order)))
                .isEqualTo(name + ": " + (4 * count + 14) + ".0");
          }
          return null;
        };
    ExecutorService threads = Executors.newFixedThreadPool(16);
    try {
      for (Future<Void> each : threads.invokeAll(Collections.nCopies(16, caller))) {
        each.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  public record Order(String name, int count) {}
}
