package dev.oriscript.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.FirstEval;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class ReportTest {
  private final Results results = new Results();

  @BeforeEach
  void measure() {
    results.put(Row.FIB, Engine.JAVA, 800);
    results.put(Row.FIB, Engine.ORI, 1200);
    results.put(Row.FIB, Engine.JEXL, 1_600_000);
    results.put(Row.FRESH, Engine.ORI, 9000);
    results.put(Row.THREADS, Engine.ORI, 1.5);
  }

  @Test
  void timesAreMultiplesOfJavasWhereJavaDoesTheSameWork() {
    assertThat(Tables.ratios(results))
        .isEqualTo(
            """
            | Workload | Java | Ori | JEXL |
            |---|--:|--:|--:|
            | two threads |  | 1.50× |  |
            | fib | 800 ns | 1.50× | 2,000× |
            | fresh |  | 9.00 µs |  |
            """);
  }

  @Test
  void eachTargetIsMetOrMissedOrNotMeasured() {
    assertThat(Tables.targets(results))
        .endsWith(
            """
            | two threads | 1.8× the throughput: **missed** (1.50×) |  |
            | fib | 2× Java: met (1.50×) | 1.2× Java: **missed** (1.50×) |
            | fresh | ahead of JEXL: not measured | 10 µs: met (9.00 µs) |
            """);
  }

  @Test
  void theChartHasADotForEachTime() throws Exception {
    byte[] svg = Chart.svg(results).getBytes(StandardCharsets.UTF_8);
    Document chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));

    assertThat(chart.getElementsByTagName("circle").getLength()).isEqualTo(4);
  }

  @Test
  void onlyTheSectionOfOneVersionIsRewritten() throws IOException {
    String page = Files.readString(Path.of("../docs/performance.md"));

    String rewritten = Page.rewrite(Page.rewrite(page, 17, "STALE\n"), 25, "NEWER\n");

    assertThat(Page.rewrite(rewritten, 17, "OLDER\n"))
        .containsSubsequence("# Performance", "OLDER", "NEWER", "## Method")
        .doesNotContain("STALE");
    assertThatThrownBy(() -> Page.rewrite(page, 8, "")).hasMessageContaining("results on Java 8");
  }

  @Test
  void theMedianIgnoresAnOutlier() {
    assertThat(Results.median(List.of(90.0, 1.0, 2.0))).isEqualTo(2);
    assertThat(Results.median(List.of(4.0, 2.0))).isEqualTo(3);
  }

  @Test
  void allWaitsEnd() throws IOException {
    Duration brief = Duration.ofMillis(1);

    assertThat(Waiting.table(20, brief, 5, brief))
        .contains("20 tasks", "20 `runAsync` calls", "5 HTTP requests");
  }

  @ParameterizedTest
  @EnumSource(names = {"ORI", "GROOVY", "SPEL", "MVEL", "JEXL", "AVIATOR", "CEL", "NASHORN"})
  void anEngineStartsOnItsOwnJars(Engine engine) throws Exception {
    assertThat(Jvm.run(Cold.classPath(engine), FirstEval.class, engine.id())).isEmpty();
    assertThat(Cold.classPath(engine)).doesNotContain("jmh-core", "jackson-databind");
  }
}
