package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.breach;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.untrustedRun;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.host.Fixtures.Tier;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Run;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private final Run run = run();

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text);
  }

  private static Fraction literal(String text) {
    return new Fraction(Double.parseDouble(text), decimal(text));
  }

  @Test
  void aPriceDoesNotDependOnHowJsonWroteIt() {
    for (Object price : List.of(json("100"), json("100.0"), json("1e2"))) {
      assertThat((BigDecimal) Operators.multiply(run, price, literal("0.07")))
          .isEqualByComparingTo("7");
      assertThat((BigDecimal) Operators.divide(run, price, 8L)).isEqualByComparingTo("12.5");
      assertThat(Operators.equal(run, Operators.floorDivide(run, price, -8L), -13L)).isTrue();
      assertThat(Operators.equal(run, Operators.remainder(run, price, -8L), 4L)).isTrue();
      assertThat(Operators.equal(run, Operators.power(run, price, -1L), literal("0.01"))).isTrue();
      assertThat(Operators.greater(run, price, literal("99.5"))).isTrue();
    }
  }

  @Test
  void numbersCombineByValue() {
    assertThat(Operators.add(run, 1L, 2L)).isEqualTo(3L);
    assertThat(Operators.add(run, 1L, 0.5)).isEqualTo(1.5);
    assertThat(Operators.add(run, 0.1, literal("0.2"))).isEqualTo(0.1 + 0.2);
    assertThat(Operators.add(run, 0.1, decimal("0.2"))).isEqualTo(decimal("0.3"));
    assertThat(Operators.subtract(run, literal("0.5"), 2L)).isEqualTo(decimal("-1.5"));
    assertThat(Operators.divide(run, 1L, 3L)).isEqualTo(decimal("0." + "3".repeat(34)));
    assertThat(Operators.power(run, 2L, 62L)).isEqualTo(1L << 62);
    assertThat(Operators.power(run, 9L, literal("0.5"))).isEqualTo(3.0);
    assertThat(Operators.shiftLeft(run, 3L, 2L)).isEqualTo(12L);
    assertThat(Operators.bitXor(run, OriByte.of(3), OriByte.of(1))).isEqualTo(OriByte.of(2));
    assertThat(Operators.negate(decimal("1.0"))).isEqualTo(decimal("-1.0"));
  }

  @Test
  void arithmeticIsChecked() {
    assertThat(panic(() -> Operators.add(run, Long.MAX_VALUE, 1L)))
        .isEqualTo("integer overflow in addition");
    assertThat(panic(() -> Operators.power(run, 2L, 63L))).contains("overflow");
    assertThat(panic(() -> Operators.divide(run, 1L, 0L))).isEqualTo("division by zero");
    assertThat(panic(() -> Operators.shiftLeft(run, 1L, 64L)))
        .contains("shift count exceeds bit width");
    assertThat(breach(() -> Operators.add(untrustedRun(), decimal("1e999999999"), 1L))).isNotNull();
    assertThat(breach(() -> Operators.power(untrustedRun(), decimal("1.1"), 90_000_000L)))
        .isNotNull();
  }

  @Test
  void comparesExactlyAndNaNWithNothing() {
    assertThat(Operators.greater(run, (1L << 53) + 1, 0x1p53)).isTrue();
    assertThat(Operators.lessOrEqual(run, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isTrue();
    assertThat(Operators.less(run, -0.0, 0.0)).isFalse();
    for (Object other : List.of(1L, 1.0, decimal("1"), literal("1.5"))) {
      assertThat(Operators.greaterOrEqual(run, Double.NaN, other)).isFalse();
      assertThat(Operators.less(run, other, Double.NaN)).isFalse();
      assertThat(Operators.equal(run, Double.NaN, other)).isFalse();
    }
    assertThat(Operators.less(run, "a", "b")).isTrue();
    assertThat(Operators.less(run, LocalDate.of(2026, 1, 1), LocalDate.of(2026, 1, 2))).isTrue();
  }

  @Test
  void equalitySeesThroughEnumsNullAndSome() {
    assertThat(Operators.equal(run, Tier.BASIC, "BASIC")).isTrue();
    assertThat(Operators.equal(run, "BASIC", Tier.BASIC)).isTrue();
    assertThat(Operators.equal(run, Absent.NULL, Data.NONE)).isTrue();
    assertThat(Operators.equal(run, 5L, Data.some(5L))).isTrue();
    assertThat(Operators.equal(run, Data.some(0.5), literal("0.5"))).isTrue();
    assertThat(Operators.equal(run, Absent.NULL, Data.some(5L))).isFalse();
    assertThat(Operators.equal(run, "5", 5L)).isFalse();
  }

  @Test
  void worksOnTextDurationsAndSizes() {
    assertThat(Operators.add(run, "a", "b")).isEqualTo("ab");
    assertThat(Operators.multiply(run, 2L, Duration.ofSeconds(3))).isEqualTo(Duration.ofSeconds(6));
    assertThat(Operators.divide(run, Duration.ofSeconds(3), Duration.ofSeconds(2)))
        .isEqualTo(decimal("1.5"));
    assertThat(Operators.add(run, Instant.EPOCH, Duration.ofSeconds(1)))
        .isEqualTo(Instant.ofEpochSecond(1));
    assertThat(Operators.add(run, OriSize.of(1), OriSize.of(2))).isEqualTo(OriSize.of(3));
    assertThat(panic(() -> Operators.subtract(run, OriSize.of(1), OriSize.of(2))))
        .contains("negative");
  }

  @Test
  void aWrongOperandIsNamed() {
    assertThat(panic(() -> Operators.multiply(run, "5", 2L)))
        .startsWith("`*` does not work on the text \"5\" and the int 2 | parse");
    assertThat(panic(() -> Operators.add(run, 1L, new Absent("a.b", false))))
        .startsWith("`a.b` is null");
    assertThat(panic(() -> Operators.less(run, new Absent("a.b", false), literal("1.5"))))
        .startsWith("`a.b` is null");
    assertThat(panic(() -> Operators.not(1L))).isEqualTo("`!` does not work on the int 1");
  }
}
