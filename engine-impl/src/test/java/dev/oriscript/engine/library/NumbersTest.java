package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.TestRuns;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  private final Run run = TestRuns.usual();

  @Property(tries = 500, seed = "5")
  void powerIsExactOrPanics(
      @ForAll @LongRange(min = -40, max = 40) long base,
      @ForAll @LongRange(max = 70) long exponent) {
    BigInteger exact = BigInteger.valueOf(base).pow((int) exponent);
    if (exact.bitLength() < Long.SIZE) {
      assertThat(Numbers.power(base, exponent)).isEqualTo(exact.longValue());
    } else {
      assertThatThrownBy(() -> Numbers.power(base, exponent))
          .hasMessageContaining("integer overflow");
    }
  }

  @Test
  void dividesAndShifts() {
    assertThat(Numbers.floorDivide(-7, 2)).isEqualTo(-4);
    assertThat(Numbers.floorDivide(-8, 2)).isEqualTo(-4);
    assertThat(Numbers.shiftLeft(-1, 63)).isEqualTo(Long.MIN_VALUE);
    assertThatThrownBy(() -> Numbers.floorDivide(Long.MIN_VALUE, -1))
        .hasMessageContaining("overflow");
    assertThatThrownBy(() -> Numbers.shiftLeft(1, 63)).hasMessageContaining("shift overflow");
    assertThatThrownBy(() -> Numbers.shiftRight(1, 64)).hasMessageContaining("exceeds bit width");
    assertThatThrownBy(() -> Numbers.byteShiftLeft(OriByte.of(2), 7))
        .hasMessageContaining("shift overflow");
  }

  @Test
  void roundsFloats() {
    assertThat(Floats.round(0.49999999999999994)).isZero();
    assertThat(Floats.round(-2.5)).isEqualTo(-3);
    assertThat(Floats.roundTo(1.005, 2)).isEqualTo(1.01);
    assertThatThrownBy(() -> Floats.floor(0x1p63)).hasMessageContaining("conversion out of range");
  }

  @Test
  void computesWithDecimals() {
    assertThat(Decimals.divide(run, decimal("2"), decimal("3")))
        .hasToString("0." + "6".repeat(33) + "7");
    assertThat(Decimals.remainder(run, decimal("-7.5"), decimal("2"))).hasToString("-1.5");
    assertThat(Decimals.floorDivide(run, decimal("-7.5"), decimal("2"))).hasToString("-4");
    assertThat(Decimals.power(run, decimal("2"), -2)).hasToString("0.25");
    assertThat(Decimals.power(run, decimal("-1"), Long.MAX_VALUE)).hasToString("-1");
    assertThat(Decimals.rounded(run, decimal("1e-999999999"), 2, RoundingMode.UP))
        .hasToString("0.01");
    assertThat(Decimals.toInt(run, decimal("-0.9"))).isZero();
    assertThat(Decimals.add(run, decimal("9".repeat(33)), decimal("0.5")))
        .hasToString("9".repeat(33) + ".5");
    assertThat(run.memory).isZero();
  }

  @Property(tries = 500, seed = "6")
  void roundsDecimalsAsTheJdkDoes(
      @ForAll @LongRange(min = -999, max = 999) long digits,
      @ForAll @LongRange(min = -6, max = 6) long scale,
      @ForAll @LongRange(min = -6, max = 6) long places) {
    BigDecimal value = BigDecimal.valueOf(digits, (int) scale);
    for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.HALF_UP, RoundingMode.FLOOR)) {
      assertThat(Decimals.rounded(run, value, places, mode))
          .isEqualTo(value.setScale((int) places, mode));
    }
  }

  @Test
  void hugeDecimalsAreRefusedBeforeTheyAreComputed() {
    BigDecimal huge = decimal("1e900000000");
    List<Function<Run, Object>> operations =
        List.of(
            run -> Decimals.add(run, huge, BigDecimal.ONE),
            run -> Decimals.multiply(run, huge, huge),
            run -> Decimals.remainder(run, huge, BigDecimal.TEN),
            run -> Decimals.floorDivide(run, huge, BigDecimal.TEN),
            run -> Decimals.power(run, decimal("3"), 50_000_000),
            run -> Decimals.power(run, decimal("0.1"), Long.MIN_VALUE),
            run -> Decimals.rounded(run, BigDecimal.ONE, 100_000_000, RoundingMode.UP),
            run -> Decimals.toInt(run, huge),
            run -> Values.display(run, huge));
    for (Function<Run, Object> operation : operations) {
      assertThatThrownBy(() -> operation.apply(TestRuns.usual())).isInstanceOf(Failure.class);
    }
  }

  @Test
  void checksDurationsAndSizes() {
    Duration least = Duration.ofNanos(Long.MIN_VALUE);
    assertThat(Durations.count(Duration.ofMillis(-1500), Duration.ofSeconds(1))).isEqualTo(-1);
    assertThat(Durations.count(least, Duration.ofNanos(1))).isEqualTo(Long.MIN_VALUE);
    assertThat(Values.display(run, least)).isEqualTo(Long.MIN_VALUE + "ns");
    assertThatThrownBy(() -> Durations.negate(least))
        .hasMessage("integer overflow in duration negation");
    assertThatThrownBy(() -> Durations.divide(least, -1))
        .hasMessage("integer overflow in duration division");
    assertThatThrownBy(() -> Sizes.subtract(OriSize.of(1), OriSize.of(2)))
        .hasMessageContaining("negative");
  }

  @ParameterizedTest
  @CsvSource({
    "' +12 ', Some(12), Some(12), Some(12)",
    "1.50, None, Some(1.5), Some(1.50)",
    "-2e2, None, Some(-200), Some(-200)",
    "9223372036854775808, None, Some(9223372036854776000), Some(9223372036854775808)",
    "-INF, None, Some(-inf), None",
    "1_0, None, None, None",
    "0x10, None, None, None",
    "1f, None, None, None",
    "1e, None, None, None",
    "١, None, None, None",
    "-, None, None, None",
    "'', None, None, None"
  })
  void parsesNumbers(String text, String asInt, String asFloat, String asDecimal) {
    assertThat(Values.debug(run, Casts.tryStrToInt(run, text))).isEqualTo(asInt);
    assertThat(Values.debug(run, Casts.tryStrToFloat(run, text))).isEqualTo(asFloat);
    assertThat(Values.debug(run, Casts.tryStrToDecimal(run, text))).isEqualTo(asDecimal);
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text);
  }
}
