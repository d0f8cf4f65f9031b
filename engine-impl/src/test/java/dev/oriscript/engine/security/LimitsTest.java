package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.Usage;
import dev.oriscript.capability.Random;
import dev.oriscript.engine.embed.OnBothTiers;
import dev.oriscript.engine.embed.SystemProperty;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each limit can be set and lifted in each way, and a run reports what it has used. */
@OnBothTiers
class LimitsTest {
  /** A script that gives 1 when nothing stops it, and the low value of a limit that does. */
  private record Probe(String value, UnaryOperator<Ori.Builder> setter, String source) {}

  private static final String COUNT = "let sum = 0; for n in 0..1000 do sum += n; sum";

  private final Tier tier;

  LimitsTest(Tier tier) {
    this.tier = tier;
  }

  private static Probe probe(Limit limit) {
    return switch (limit) {
      case STEPS -> new Probe("500", b -> b.maxSteps(500), "for n in 0..600 do (); 1");
      case TIME -> new Probe("5ms", b -> b.maxTime(Duration.ofMillis(5)), "sleep(60ms); 1");
      case MEMORY -> new Probe("2kb", b -> b.maxMemory(2_000), "\"a\".repeat(1001); 1");
      case DEPTH ->
          new Probe(
              "20",
              b -> b.maxDepth(20),
              "@f (n: int) -> int = if n == 0 then 1 else 1 * f(n - 1); f(20)");
      case TASKS ->
          new Probe(
              "3",
              b -> b.maxTasks(3),
              "nursery(body: n -> for i in 0..5 do n.spawn(task: () -> sleep(1h)), timeout: 200ms); 1");
      case CALLS -> new Probe("4", b -> b.maxCalls(4), "for n in 0..5 do { Random.float(); }; 1");
      case OUTPUT -> new Probe("1kb", b -> b.maxOutput(1_000), "print(\"a\".repeat(1000)); 1");
      case SOURCE -> new Probe("1kb", b -> b.maxSource(1_000), " ".repeat(1_000) + "1");
      case NESTING -> new Probe("9", b -> b.maxNesting(9), "(".repeat(12) + 1 + ")".repeat(12));
    };
  }

  private Ori.Builder builder() {
    return Ori.builder().tier(tier).output(Writer.nullWriter()).grant(Random.class, () -> 4);
  }

  private static Object run(Ori ori, String source) {
    return ori.script(source).compile().run();
  }

  private static void assertStops(Ori ori, Limit limit, String value, String source) {
    OriException failure = catchThrowableOfType(OriException.class, () -> run(ori, source));
    assertThat(failure).hasMessageContainingAll(limit.property(), "script.ori:1");
    if (limit == Limit.SOURCE || limit == Limit.NESTING) {
      assertThat(failure).isInstanceOf(CompileException.class);
    } else {
      assertThat(((LimitExceededException) failure).limit()).isEqualTo(limit);
      assertThat(failure).hasMessageContaining("limit of " + value);
    }
  }

  @ParameterizedTest
  @EnumSource
  void isSetOnTheBuilder(Limit limit) {
    Probe probe = probe(limit);
    assertStops(probe.setter().apply(builder()).build(), limit, probe.value(), probe.source());
  }

  @ParameterizedTest
  @EnumSource
  void isSetByItsPropertyAndLiftedOnTheBuilder(Limit limit) throws Exception {
    Probe probe = probe(limit);
    Ori limited = SystemProperty.with(limit.property(), probe.value(), builder()::build);
    assertStops(limited, limit, probe.value(), probe.source());
    Ori lifted =
        SystemProperty.with(limit.property(), probe.value(), builder().unlimited(limit)::build);
    assertThat(run(lifted, probe.source())).isEqualTo(1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STEPS  | 1000000 | loop {}
          MEMORY | 16mb    | "a".repeat(8000001)
          DEPTH  | 256     | @f () -> int = 1 + f(); f()
          TASKS  | 64      | loop { spawn(tasks: [sleep(1h)]) }
          CALLS  | 1000    | loop { Random.float(); }
          OUTPUT | 64kb    | print("a".repeat(64000))
          """)
  void thePresetHasItsValuesFromAPropertyToo(Limit limit, String value, String source)
      throws Exception {
    Ori.Builder builder = builder().unlimited(Limit.TIME);
    assertStops(
        SystemProperty.with("ori.preset", "untrusted", builder::build), limit, value, source);
  }

  @Test
  void thePresetAllowsOneSecond() {
    assertStops(builder().untrusted().build(), Limit.TIME, "1s", "sleep(1h)");
  }

  @Test
  void noneLiftsALimitOfThePreset() throws Exception {
    Ori.Builder builder = builder().untrusted().unlimited(Limit.TIME);
    Ori ori = SystemProperty.with(Limit.MEMORY.property(), "none", builder::build);
    assertThat(run(ori, "\"a\".repeat(9000000).len()")).isEqualTo(9_000_000L);
  }

  @Test
  void aCleanupRunsAfterABreachOnASmallBudget() {
    StringWriter printed = new StringWriter();
    List<Usage> reports = new ArrayList<>();
    Ori ori = builder().maxSteps(100_000).output(printed).usageListener(reports::add).build();
    assertStops(
        ori,
        Limit.STEPS,
        "100000",
        "with(acquire: 1, action: r -> { loop {} }, release: r -> { for n in 0..100 do (); print(\"freed\"); loop {} })");
    assertThat(printed.toString()).isEqualTo("freed\n");
    assertThat(reports.get(0).steps()).isBetween(100_100L, 111_000L);
  }

  @Test
  void theReportedStepsAreExactlyEnough() {
    long steps = usageOf(builder(), COUNT).steps();
    assertThat(run(builder().maxSteps(steps).build(), COUNT)).isEqualTo(499_500L);
    assertStops(builder().maxSteps(steps - 1).build(), Limit.STEPS, "" + (steps - 1), COUNT);
  }

  @Test
  void theReportedMemoryIsThePeak() {
    String source = "@f () -> int = \"a\".repeat(5000).len(); f() + f() + f()";
    assertThat(usageOf(builder(), source).memory()).isEqualTo(10_000);
  }

  @Test
  void aReportCountsTasksAndWaits() {
    String source =
        "@work () -> int = { %s }; sleep(20ms); parallel(tasks: [work(), work(), work()])";
    Usage usage = usageOf(builder(), source.formatted(COUNT));
    assertThat(usage.fileName()).isEqualTo("script.ori");
    assertThat(usage.steps()).isBetween(3_000L, 3_200L);
    assertThat(usage.time()).isGreaterThanOrEqualTo(Duration.ofMillis(20));
  }

  @Test
  void aRunThatFailsOrIsAsynchronousReportsOnce() {
    List<Usage> reports = new CopyOnWriteArrayList<>();
    Ori ori = builder().build();
    Script<Object> failing = ori.script(COUNT + " / 0").compile().withUsageListener(reports::add);
    assertThatThrownBy(failing::run).hasMessageContaining("division by zero");
    ori.script(COUNT).compile().withUsageListener(reports::add).runAsync().block();
    assertThat(reports).hasSize(2).allMatch(usage -> usage.steps() >= 1_000);
  }

  private static Usage usageOf(Ori.Builder builder, String source) {
    List<Usage> reports = new CopyOnWriteArrayList<>();
    run(builder.usageListener(reports::add).build(), source);
    assertThat(reports).hasSize(1);
    return reports.get(0);
  }
}
