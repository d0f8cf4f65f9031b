package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.Explanation;
import dev.oriscript.Explanation.Kind;
import dev.oriscript.Explanation.Step;
import dev.oriscript.Ori;
import dev.oriscript.Plugin;
import dev.oriscript.RunException;
import dev.oriscript.Tier;
import dev.oriscript.capability.Env;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@OnBothTiers
class ExplainTest {
  record Customer(String tier, String password) {}

  record Order(BigDecimal total, int quantity, Customer customer) {}

  interface Rule {
    boolean holds(Order order);
  }

  private static final Order ORDER =
      new Order(new BigDecimal("120.50"), 3, new Customer("silver", "hunter2"));

  private final Ori.Builder builder;

  ExplainTest(Tier tier) {
    builder = Ori.builder().tier(tier);
  }

  private Explanation<Object> explain(String source) {
    return builder
        .build()
        .script(source)
        .input("order", Order.class)
        .compile(Object.class)
        .explain(Map.of("order", ORDER));
  }

  private static List<String> all(List<Step> steps, Kind kind) {
    List<String> found = new ArrayList<>();
    for (Step step : steps) {
      if (step.kind() == kind) {
        found.add(step.source() + step.value().map(value -> " = " + value).orElse(""));
      }
      found.addAll(all(step.steps(), kind));
    }
    return found;
  }

  @Test
  void showsWhichConditionFailedWithItsOperandsAndThatTheNextWasSkipped() {
    Explanation<Object> why =
        explain(
            "order.total > 100\n    && order.customer.tier == \"gold\"\n    && order.quantity < 50");

    assertThat(why.value()).isEqualTo(false);
    assertThat(why.render())
        .isEqualTo(
            """
        --> script.ori
           1 | order.total > 100
             :   order.total > 100 && order.customer.tier == "gold" && order.quantity < 50  => false
             :     order.total > 100  => true
             :       order.total  => 120.50
           2 | && order.customer.tier == "gold"
             :     order.customer.tier == "gold"  => false
             :       order.customer.tier  => "silver"
           3 | && order.quantity < 50
             :     skipped: order.quantity < 50""");
  }

  @Test
  void showsTheBranchAndTheArmTakenInsideFunctions() {
    Explanation<Object> why =
        explain(
            """
        @rate (tier: str) -> Decimal = match tier { "gold" -> 0.2, "silver" -> 0.1, _ -> 0 };
        if order.quantity > 5 then 0 else order.total * rate(tier: order.customer.tier)
        """);

    assertThat(all(why.steps(), Kind.BRANCH))
        .containsExactly(
            "order.total * rate(tier: order.customer.tier) = 12.050", "\"silver\" -> 0.1 = 0.1");
    assertThat(all(why.steps(), Kind.SKIPPED)).containsExactly("0", "\"gold\" -> 0.2", "_ -> 0");
  }

  @Test
  void showsCapabilityCallsAlsoInTasks() {
    builder.grant(Env.class, name -> Optional.of("eu"));

    assertThat(
            all(
                explain("parallel(tasks: [{ sleep(duration: 1ms); Env.get(name: \"REGION\") }])")
                    .steps(),
                Kind.CAPABILITY))
        .containsExactly("Env.get(name: \"REGION\") = Some(\"eu\")");
  }

  @Test
  void aFailureKeepsTheStepsBeforeIt() {
    Explanation<Object> why = explain("100 / (order.quantity - 3)");

    assertThat(why.failure()).isPresent();
    assertThat(why.render()).contains("order.quantity - 3  => 0");
    assertThat(why.toJson()).startsWith("{\"error\":\"division by zero\"");
    assertThatThrownBy(why::value).isInstanceOf(RunException.class);
  }

  @Test
  void staysSmallWhateverTheScriptDoes() {
    Explanation<Object> why =
        explain(
            "let all = []; for n in 0..20_000 do { if n % 2 == 0 then continue; all = all.push(value: n) }; all.len()");

    assertThat(why.value()).isEqualTo(10_000L);
    assertThat(why.isTruncated()).isTrue();
    assertThat(why.toJson().length()).isLessThan(50_000);
  }

  @Test
  void aMaskedValueStaysHiddenWhereverItGoes() {
    builder.mask("password"::equals);
    Explanation<Object> why =
        explain(
            "let $c = order.customer; let $p = c.password; let $q = [p + \"!\"]; q[0].len() > 3 && c != order.customer");

    assertThat(why.render())
        .doesNotContain("hunter")
        .contains("password: ***", "q[0].len() > 3  => true");
    assertThat(why.toJson()).doesNotContain("hunter");
  }

  @Test
  void aPluginExplainsOneCall() {
    try (Plugin<Rule> plugin =
        builder.build().plugin(Rule.class, "order.quantity > 5", "rule.ori")) {
      Explanation<Boolean> why = plugin.explain(rule -> rule.holds(ORDER));

      assertThat(why.value()).isFalse();
      assertThat(why.render()).contains("rule.ori", "order.quantity  => 3");
    }
  }
}
