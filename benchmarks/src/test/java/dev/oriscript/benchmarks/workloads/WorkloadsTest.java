package dev.oriscript.benchmarks.workloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.Order;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Keeps the workloads compiling and right. Setting one up compares an engine with Java. */
class WorkloadsTest {
  private static final List<Supplier<Workload>> WORKLOADS =
      List.of(
          TypedRule::new,
          UntypedRule::new,
          () -> new Fib(12),
          () -> new Loop(1000),
          Pipeline::new,
          () -> new Build(1000),
          Fresh::new,
          () -> new NBody(20),
          Trees::new,
          Words::new,
          Json::new,
          Prices::new);

  @TestFactory
  Stream<DynamicTest> eachEngineGivesJavasAnswers() {
    return WORKLOADS.stream()
        .flatMap(kind -> kind.get().engines().stream().map(engine -> check(kind.get(), engine)));
  }

  private static DynamicTest check(Workload workload, Engine engine) {
    workload.engine = engine.id();
    return DynamicTest.dynamicTest(
        workload.getClass().getSimpleName() + " by " + engine.id(),
        () -> assertThatCode(workload::setUp).doesNotThrowAnyException());
  }

  @Test
  void javasAnswersAreTheKnownOnes() {
    assertThat(javasAnswer(new Fib())).isEqualTo(46_368L);
    assertThat(javasAnswer(new Loop())).isEqualTo(200_003L);
    assertThat(javasAnswer(new Build(1000))).isEqualTo(1998L + 1000 + 2000);
  }

  @Test
  void theRuleIsMetBySomeOrders() {
    assertThat(Order.sample(1024, 1)).filteredOn(Order::meetsRule).hasSizeBetween(100, 200);
  }

  @Test
  void aWrongAnswerIsNotMeasured() {
    Fib wrong =
        new Fib() {
          @Override
          Sized implementation(Engine chosen) {
            return n -> n;
          }
        };
    wrong.engine = "ori";

    assertThatThrownBy(wrong::setUp).hasMessage("ori gives 24, but Java 46368");
  }

  private static Object javasAnswer(Program<?, ?> program) {
    program.setUp();
    return program.run();
  }
}
