package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.RunException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import java.io.Writer;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

@OnBothTiers
class SettingsTest {
  private static final String ENDLESS = "let n = 0;\nloop { n = 1 - n }";
  private static final String COUNTS_TO_100 = "let n = 0; for i in 0..100 do n = n + 1; n";
  private static final String RECURSES = "@f (n: int) -> int = if n == 0 then 0 else 1 + f(n - 1);";

  private final Ori.Builder builder;

  SettingsTest(Tier tier) {
    builder = Ori.builder().tier(tier).output(Writer.nullWriter());
  }

  private static Object run(Ori ori, String source) {
    return ori.script(source).compile().run();
  }

  private LimitExceededException assertBreach(Limit limit, String source) {
    Ori ori = builder.build();
    LimitExceededException breach =
        catchThrowableOfType(LimitExceededException.class, () -> run(ori, source));
    assertThat(breach.limit()).isEqualTo(limit);
    assertThat(breach).hasMessageContainingAll(limit.property(), "script.ori:");
    assertThat(run(ori, "1 + 1")).as("the next run").isEqualTo(2L);
    return breach;
  }

  @Test
  void steps() {
    builder.maxSteps(1000);
    assertThat(assertBreach(Limit.STEPS, ENDLESS).diagnostic().position().line()).isEqualTo(2);
  }

  @Test
  void time() {
    builder.maxTime(Duration.ofMillis(20));
    assertThat(assertBreach(Limit.TIME, ENDLESS)).hasMessageContaining("20ms");
  }

  @Test
  void memory() {
    builder.maxMemory(100_000);
    assertBreach(Limit.MEMORY, "let xs = [0]; loop { xs = xs.push(1) }");
  }

  @Test
  void output() {
    builder.maxOutput(100);
    assertBreach(Limit.OUTPUT, "loop { print(msg: \"again\") }");
  }

  @Test
  void depthIsLimitedByDefaultAndALongStackIsShortened() {
    LimitExceededException breach = assertBreach(Limit.DEPTH, RECURSES + "f(5000)");

    assertThat(breach.callStack()).hasSizeGreaterThan(1000);
    assertThat(breach.getMessage()).contains("more calls").hasSizeLessThan(2000);
  }

  @Test
  void theDefaultDepthFitsASmallStack() throws Exception {
    FutureTask<Object> task = new FutureTask<>(() -> run(builder.build(), RECURSES + "f(1000)"));
    new Thread(null, task, "small", 256 * 1024).start();

    assertThat(task.get()).isEqualTo(1000L);
  }

  @Test
  void sourceAndNestingAreCompileErrors() {
    Ori ori = builder.maxSource(40).maxNesting(8).build();

    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> run(ori, "1" + " + 1".repeat(20)))
        .withMessageContaining(Limit.SOURCE.property());
    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> run(ori, "[".repeat(15) + "1" + "]".repeat(15)))
        .withMessageContaining(Limit.NESTING.property());
  }

  @Test
  void eachRunHasItsOwnBudget() {
    Script<Object> script = builder.maxSteps(150).build().script(COUNTS_TO_100).compile();

    assertThat(script.run()).isEqualTo(script.run()).isEqualTo(100L);
  }

  @Test
  void anInterruptionEndsARunAndStaysSet() {
    Script<Object> script = builder.build().script(ENDLESS).compile();
    Thread.currentThread().interrupt();

    RunException failure = catchThrowableOfType(RunException.class, script::run);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).hasMessageContaining("interrupted");
  }

  @Test
  void aPropertyAppliesUnlessTheBuilderDecides() throws Exception {
    Ori limited = SystemProperty.with("ori.limits.steps", "10", builder::build);
    builder.unlimited(Limit.STEPS);
    Ori lifted = SystemProperty.with("ori.limits.steps", "10", builder::build);

    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(() -> run(limited, COUNTS_TO_100));
    assertThat(run(lifted, COUNTS_TO_100)).isEqualTo(100L);
  }

  @Test
  void noneLiftsALimit() throws Exception {
    Ori ori = SystemProperty.with("ori.limits.depth", "none", builder::build);

    assertThat(run(ori, RECURSES + "f(5000)")).isEqualTo(5000L);
  }

  @Test
  void misuseIsRefusedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.maxSteps(0))
        .withMessage("maxSteps must be positive, but was 0");
    assertThatIllegalArgumentException().isThrownBy(() -> builder.maxTime(Duration.ZERO));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.type(int[].class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.type(Ori.Builder.class).type(Script.Builder.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SystemProperty.with("ori.tier", "fast", Ori.builder()::build))
        .withMessageContainingAll("ori.tier", "`bytecode`", "`fast`");
  }
}
