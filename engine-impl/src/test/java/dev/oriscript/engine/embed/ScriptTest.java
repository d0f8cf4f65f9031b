package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Position;
import dev.oriscript.Result;
import dev.oriscript.RunException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.Variant;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@OnBothTiers
class ScriptTest {
  record Order(BigDecimal total, int quantity, List<String> tags) {}

  record Faulty(int id) {
    @Override
    public int id() {
      throw new UnsupportedOperationException("not loaded");
    }
  }

  static final class Counter {
    private long count;

    public long next() {
      return ++count;
    }
  }

  private static final Order ORDER = new Order(new BigDecimal("120.50"), 3, List.of("a", "b"));

  private final Ori.Builder builder;

  ScriptTest(Tier tier) {
    builder = Ori.builder().tier(tier);
  }

  private Script.Builder script(String source) {
    return builder.build().script(source);
  }

  private Object valueOf(String source) {
    return script(source).compile().run();
  }

  @Test
  void aRuleReadsItsDeclaredInputs() {
    Script<BigDecimal> rule =
        script("order.total * 0.9 + extra")
            .input("order", Order.class)
            .input("extra", int.class)
            .compile(BigDecimal.class);

    assertThat(rule.run(Map.of("order", ORDER, "extra", 2))).isEqualByComparingTo("110.45");
  }

  @Test
  void anInputMayHaveAGenericType() throws NoSuchMethodException {
    Script<Integer> rule =
        script("tags[1].len()")
            .input("tags", Order.class.getMethod("tags").getGenericReturnType())
            .compile(int.class);

    assertThat(rule.run(Map.of("tags", List.of("a", "bcd")))).isEqualTo(3);
  }

  @Test
  void valuesLeaveAsJavaValues() {
    assertThat(valueOf("(1, 2.5, \"a\", [true])")).isEqualTo(List.of(1L, 2.5, "a", List.of(true)));
    assertThat(valueOf("let x = 1")).isNull();
    assertThat(valueOf("type P = { x: int }\nP { x: 1 }")).isEqualTo(Map.of("x", 1L));
    assertThat(valueOf("let r: Result<int, str> = Err(\"no\"); r"))
        .isEqualTo(new Result.Err<>("no"));
    assertThat(valueOf("type S = Dot | Circle(radius: int)\nCircle(radius: 2)"))
        .isEqualTo(new Variant("Circle", Map.of("radius", 2L)));
  }

  @Test
  void aFunctionCannotLeave() {
    assertThatExceptionOfType(OriException.class)
        .isThrownBy(() -> valueOf("(x: int) -> x"))
        .withMessageContaining("function");
  }

  @Test
  void allMistakesAreReportedTogetherEachOnce() {
    CompileException rejected =
        catchThrowableOfType(
            CompileException.class,
            () ->
                script("let a = order.totl;\nlet b = ordr;\na + b")
                    .fileName("rule.ori")
                    .input("order", Order.class)
                    .compile());

    assertThat(rejected.diagnostics())
        .extracting(Diagnostic::position)
        .containsExactly(new Position("rule.ori", 1, 15), new Position("rule.ori", 2, 9));
    assertThat(rejected).hasMessageContainingAll("did you mean `total`?", "did you mean `order`?");
  }

  @Test
  void theResultIsCheckedBeforeAnyRun() {
    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> script("\"text\"").compile(Boolean.class));
  }

  @Test
  void aResultOutOfRangeFailsTheRun() {
    assertThatExceptionOfType(RunException.class)
        .isThrownBy(() -> script("3_000_000_000").compile(Integer.class).run());
  }

  @Test
  void warningsDoNotStopAScript() {
    Script<Long> script = script("match 1 { _ -> 1, 2 -> 2 }").compile(Long.class);

    assertThat(script.warnings())
        .extracting(Diagnostic::severity)
        .containsExactly(Diagnostic.Severity.WARNING);
    assertThat(script.run()).isEqualTo(1);
  }

  @Test
  void aFailureHasItsPositionAndTheCallStack() {
    String source =
        """
        @share (total: int, ways: int) -> int = total / ways;
        @bill (guests: int) -> int = 1 + share(total: 90, ways: guests);
        bill(guests: 0)
        """;

    RunException failure = catchThrowableOfType(RunException.class, () -> valueOf(source));

    assertThat(failure.diagnostic().message()).contains("division by zero");
    assertThat(failure.diagnostic().position().line()).isEqualTo(1);
    assertThat(failure.callStack()).extracting(f -> f.position().line()).containsExactly(1, 2, 3);
    assertThat(failure).hasNoCause().hasMessageContainingAll("in share at", "in bill at");
  }

  @Test
  void aFailureSurvivesSerialization() throws Exception {
    RunException failure =
        catchThrowableOfType(RunException.class, () -> valueOf("panic(msg: \"no\")"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(failure);
    }

    RunException copy =
        (RunException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy.diagnostic()).isEqualTo(failure.diagnostic());
    assertThat(copy.callStack()).isEqualTo(failure.callStack());
  }

  @Test
  void theHostsExceptionIsTheDirectCause() {
    Script<Object> script = script("it.id").input("it", Faulty.class).compile();

    assertThatExceptionOfType(RunException.class)
        .isThrownBy(() -> script.run(Map.of("it", new Faulty(1))))
        .withCauseInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aMissingNullOrMistypedInputIsNamedAtItsUse() {
    Script<Object> script = script("1 +\n  count").input("count", Long.class).compile();

    for (Map<String, ?> inputs :
        List.<Map<String, ?>>of(
            Map.of(), Collections.singletonMap("count", null), Map.of("count", "two"))) {
      assertThatExceptionOfType(RunException.class)
          .isThrownBy(() -> script.run(inputs))
          .withMessageContainingAll("`count`", "script.ori:2:3");
    }
  }

  @Test
  void anUnusedOrOptionalInputMayBeLeftOut() {
    Script<Object> script =
        script("rate ?? 5").input("rate", Object.class).input("unused", Order.class).compile();

    assertThat(script.run()).isEqualTo(5L);
  }

  @Test
  void aRegisteredRecordCanBeNamedAndBuilt() {
    builder.type(Order.class);

    assertThat(valueOf("Order { total: 120.50, quantity: 3, tags: [\"a\", \"b\"] }"))
        .isEqualTo(ORDER);
  }

  @Test
  void aMethodIsCallableOnlyIfItsTypeIsExposed() {
    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> script("c.next()").input("c", Counter.class).compile());

    builder.expose(Counter.class);
    Script<Object> script = script("c.next() + c.next()").input("c", Counter.class).compile();

    assertThat(script.run(Map.of("c", new Counter()))).isEqualTo(3L);
  }

  @Test
  void featuresChooseItems() {
    String source =
        """
        #cfg(feature: "sale")
        @rate () -> int = 10;
        #cfg(not_feature: "sale")
        @rate () -> int = 0;
        rate()
        """;

    assertThat(valueOf(source)).isEqualTo(0L);
    builder.feature("sale");
    assertThat(valueOf(source)).isEqualTo(10L);
  }

  @Test
  void printGoesToTheEnginesWriter() {
    StringWriter output = new StringWriter();
    builder.output(output);

    valueOf("print(msg: `a{1 + 1}`)");

    assertThat(output).hasToString("a2\n");
  }

  @Test
  void aBadDeclarationIsRefusedAtTheCall() {
    assertThatIllegalArgumentException().isThrownBy(() -> script("").input("a-b", int.class));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> script("").input("a", int.class).input("a", long.class));
  }
}
