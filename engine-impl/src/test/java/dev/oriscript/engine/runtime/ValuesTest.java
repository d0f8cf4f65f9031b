package dev.oriscript.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final Shape NIL = TestRuns.variant("Chain", "Nil", 0);
  private static final Shape LINK = TestRuns.variant("Chain", "Link", 1, "head", "tail");

  private final Run run = TestRuns.usual();

  private enum Tier {
    SILVER,
    GOLD
  }

  private static final class Secret {
    @Override
    public String toString() {
      return "password";
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.0, 1",
    "-0.0, -0",
    "0.1, 0.1",
    "1e-7, 0.0000001",
    "2e23, 200000000000000000000000",
    "0.30000000000000004, 0.30000000000000004",
    "2.82879384806159e17, 282879384806159000",
    "5.684341886080802e-14, 0.00000000000005684341886080802",
    "NaN, NaN",
    "-Infinity, -inf"
  })
  void printsTheShortestDigitsOfAFloat(double value, String expected) {
    assertThat(Values.display(run, value)).isEqualTo(expected);
  }

  @Property(tries = 2000, seed = "4")
  void aFloatReadsBackAndEqualsItsDecimal(@ForAll long seed) {
    double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 52));
    BigDecimal decimal = new BigDecimal(Values.display(run, value));
    assertThat(decimal.doubleValue()).isEqualTo(value);
    assertSame(value, decimal);
  }

  @Test
  void takesNumbersByValue() {
    assertSame(5L, 5.0);
    assertSame(0L, -0.0);
    assertSame(5L, new BigDecimal("5.00"));
    assertSame(new BigDecimal("1.10"), new BigDecimal("1.1"));
    assertSame(1e18, 1_000_000_000_000_000_000L);
    assertSame(Long.MAX_VALUE, new BigDecimal("9223372036854775807.0"));
    assertSame(OriList.of(Data.some(1L)), OriList.of(Data.some(1.0)));
    assertThat(Values.equal(run, (1L << 53) + 1, 0x1p53)).isFalse();
    assertThat(Values.compare(run, 100L, 99.5)).isEqualTo(1);
    assertThat(Values.compare(run, new BigDecimal("1e999999999"), Double.NaN)).isEqualTo(-1);
    assertThat(Values.equal(run, Double.NaN, Double.NaN)).isFalse();
    assertThat(Values.compare(run, Double.NaN, Double.NaN)).isZero();
  }

  private void assertSame(Object left, Object right) {
    assertThat(Values.equal(run, left, right)).isTrue();
    assertThat(Values.equal(run, right, left)).isTrue();
    assertThat(Values.hash(run, left)).isEqualTo(Values.hash(run, right));
  }

  @Test
  void looksThroughTraitObjectsNullsRopesAndEnums() {
    assertSame(Data.of(Shapes.OBJECT, 7L, Unit.VALUE), 7L);
    assertSame(Absent.NULL, Data.NONE);
    assertSame(Text.concat(run, "a".repeat(200), "b"), "a".repeat(200) + "b");
    assertSame(Tier.GOLD, "GOLD");
    assertThat(Values.compare(run, Tier.SILVER, Tier.GOLD)).isEqualTo(-1);
  }

  @Test
  void mapsAndSetsIgnoreOrder() {
    assertSame(
        OriMap.empty().insert(run, "a", 1L, null).insert(run, "b", 2L, null),
        OriMap.empty().insert(run, "b", 2L, null).insert(run, "a", 1L, null));
    assertSame(OriSet.copyOf(run, OriList.of(1L, 2L)), OriSet.copyOf(run, OriList.of(2L, 1L)));
  }

  @Test
  void ordersByVariantAndThenByField() {
    assertThat(Values.compare(run, Data.NONE, Data.some(0L))).isEqualTo(-1);
    assertThat(Values.compare(run, Data.err(0L), Data.ok(1L))).isEqualTo(1);
    assertThat(Values.compare(run, Data.tuple(1L, "b"), Data.tuple(1L, "a"))).isEqualTo(1);
    assertThat(Values.compare(run, OriList.of(1L), OriList.of(1L, 0L))).isEqualTo(-1);
    assertThatThrownBy(() -> Values.compare(run, 1L, "1"))
        .hasMessage("cannot compare `int` with `str`");
    assertThatThrownBy(() -> Values.compare(run, new Absent("a.b", false), 1L))
        .hasMessage("`a.b` is null");
  }

  @Test
  void printsEachKindOfValue() {
    Object value =
        Data.of(
            TestRuns.struct("Box", "items", "more"),
            OriList.of(
                "a\n", OriChar.of('\''), Unit.VALUE, Duration.ofMillis(1500), OriSize.of(2000)),
            Data.some(
                Data.tuple(
                    OriMap.empty().insert(run, "k", "v", null), OriRange.of(0, 9, 2, true))));
    assertThat(Values.display(run, value))
        .isEqualTo("Box([a\n, ', (), 1500ms, 2kb], Some(({k: v}, 0..=9 by 2)))");
    assertThat(Values.debug(run, value))
        .isEqualTo(
            "Box { items: [\"a\\n\", '\\'', (), 1500ms, 2kb], more: Some(({k: \"v\"}, 0..=9 by 2)) }");
    assertThat(Values.debug(run, OriError.of("late").inContext("no")))
        .isEqualTo("Error { message: \"no\", source: Some(Error { message: \"late\" }) }");
    assertThat(Values.display(run, java.time.LocalDate.of(2026, 1, 2))).isEqualTo("2026-01-02");
    assertThat(Values.display(run, Duration.ofDays(365_000))).isEqualTo("31536000000s");
  }

  @Test
  void printsAHostsObjectOnlyByTheFieldsThatAScriptMayRead() {
    assertThat(Values.debug(run, new Secret())).isEqualTo("<Secret>");
    Run open = new Run(RunLimits.DEFAULT, object -> Map.of("tier", Tier.GOLD), Writer::nullWriter);
    assertThat(Values.debug(open, new Secret())).isEqualTo("Secret { tier: GOLD }");
    Run cyclic = new Run(RunLimits.DEFAULT, object -> Map.of("me", object), Writer::nullWriter);
    assertThatThrownBy(() -> Values.display(cyclic, new Secret()))
        .hasMessageContaining("nesting limit");
  }

  @Test
  void callsTheScriptsOwnImplementations() {
    Shape shape = TestRuns.struct("Odd", "n");
    Object one = OriList.of(Data.some(Data.of(shape, 1L)));
    Object two = OriList.of(Data.some(Data.of(shape, 2L)));
    assertThat(Values.copy(run, one)).isSameAs(one);
    shape.hooks().clone = TestRuns.function(arguments -> Data.of(shape, 2L));
    assertSame(Values.copy(run, one), two);
    assertThat(Values.equal(run, one, two)).isFalse();
    shape.hooks().equals = TestRuns.function(arguments -> true);
    shape.hooks().compare = TestRuns.function(arguments -> Data.GREATER);
    shape.hooks().toStr = TestRuns.function(arguments -> "odd");
    assertSame(one, two);
    assertThat(Values.compare(run, one, two)).isEqualTo(1);
    assertThat(Values.display(run, one)).isEqualTo("[Some(odd)]");
    assertThat(Values.debug(run, one)).isEqualTo("[Some(Odd { n: 1 })]");
  }

  private static List<Function<Run, Object>> walks(Object value) {
    return List.of(
        run -> Values.equal(run, value, value),
        run -> Values.compare(run, value, value),
        run -> Values.hash(run, value),
        run -> Values.display(run, value),
        run -> Values.debug(run, value),
        run -> Values.copy(run, value));
  }

  @Test
  void aValueThatSharesItsPartsEndsInABreach() {
    Object list = 1L;
    Object tuple = 1L;
    for (int i = 0; i < 60; i++) {
      list = OriList.of(list, list);
      tuple = Data.tuple(tuple, tuple);
    }
    for (Object value : List.of(list, tuple)) {
      for (Function<Run, Object> walk : walks(value)) {
        assertThatThrownBy(() -> walk.apply(TestRuns.untrusted())).isInstanceOf(Breach.class);
      }
    }
  }

  @Test
  void deepValuesFitASmallStack() throws Exception {
    Object chain = Data.of(NIL);
    Object lists = 1L;
    Object sets = 1L;
    for (long i = 0; i < 10_000; i++) {
      chain = Data.of(LINK, i, chain);
      lists = OriList.of(lists);
      sets = OriSet.empty().insert(run, sets, null);
    }
    for (Function<Run, Object> walk : walks(chain)) {
      assertThat(onSmallStack(walk, TestRuns.untrusted())).isNotInstanceOf(Throwable.class);
    }
    for (Function<Run, Object> walk : walks(lists)) {
      assertThat(onSmallStack(walk, TestRuns.unlimited())).isNotInstanceOf(Throwable.class);
      assertThat(onSmallStack(walk, TestRuns.usual())).isInstanceOf(Breach.class);
    }
    assertThat(onSmallStack(walks(sets).get(0), TestRuns.usual())).isInstanceOf(Breach.class);
  }

  private static Object onSmallStack(Function<Run, Object> walk, Run run)
      throws InterruptedException {
    Object[] outcome = {Unit.VALUE};
    Thread thread = new Thread(null, () -> outcome[0] = walk.apply(run), "small", 256 << 10);
    thread.setUncaughtExceptionHandler((failed, thrown) -> outcome[0] = thrown);
    thread.start();
    thread.join();
    return outcome[0];
  }
}
