package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.any;
import static dev.oriscript.engine.host.Fixtures.breach;
import static dev.oriscript.engine.host.Fixtures.call;
import static dev.oriscript.engine.host.Fixtures.doubling;
import static dev.oriscript.engine.host.Fixtures.function;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.order;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.show;
import static dev.oriscript.engine.host.Fixtures.struct;
import static dev.oriscript.engine.host.Fixtures.untrustedRun;
import static dev.oriscript.engine.host.Fixtures.variant;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Variant;
import dev.oriscript.engine.host.Fixtures.Tier;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Shape;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConversionsTest {
  private static final Shape LINE = struct("Line", "sku", "unit_price", "note");
  private static final Conversion TO_LINE =
      Conversions.data(
          "Line",
          List.of(LINE),
          () ->
              List.of(
                  List.of(
                      Conversions.STR, Conversions.DECIMAL, Conversions.option(Conversions.STR))));
  private static final List<Shape> PLANS =
      List.of(variant("Plan", "GoldPlus", 0), variant("Plan", "Custom", 1, "seats"));
  private static final Conversion TO_PLAN =
      Conversions.data("Plan", PLANS, () -> List.of(List.of(), List.of(Conversions.INT)));

  private static Object convert(Conversion conversion, Object value) {
    return call(Conversions.checked(conversion, "v"), value);
  }

  private static String attempt(Conversion conversion, Object value) {
    return show(call(Conversions.attempt(conversion), value));
  }

  @Test
  void numbersConvertByValueWhenExact() {
    assertThat(convert(Conversions.INT, new BigDecimal("100.0"))).isEqualTo(100L);
    assertThat(convert(Conversions.INT, 3.0)).isEqualTo(3L);
    assertThat(convert(Conversions.FLOAT, 3L)).isEqualTo(3.0);
    assertThat(convert(Conversions.DECIMAL, 0.1)).isEqualTo(new BigDecimal("0.1"));
    for (Object inexact :
        List.of(
            2.5,
            0x1p63,
            Double.NaN,
            new BigDecimal("1e999999999"),
            new BigDecimal("9223372036854775808"))) {
      assertThat(panic(() -> convert(Conversions.INT, inexact)))
          .startsWith("`v` must be an `int`, but is the ");
    }
  }

  @Test
  void attemptsParseText() {
    assertThat(attempt(Conversions.INT, " -12 ")).isEqualTo("Some(-12)");
    assertThat(attempt(Conversions.FLOAT, "2.5e0")).isEqualTo("Some(2.5)");
    assertThat(attempt(Conversions.BOOL, "true")).isEqualTo("Some(true)");
    assertThat(attempt(Conversions.INT, Data.some(1L))).isEqualTo("Some(1)");
    for (Object refused :
        List.of("1_0", "0x1", "١", "1.5", "99999999999999999999", Absent.NULL, true)) {
      assertThat(attempt(Conversions.INT, refused)).isEqualTo("None");
    }
    assertThat(attempt(Conversions.FLOAT, "1f")).isEqualTo("None");
    assertThat(panic(() -> convert(Conversions.INT, "12")))
        .endsWith("parse the text with `as? int`.");
  }

  @Test
  void whatAlreadyFitsIsNotCopied() {
    Object value = any(Map.of("a", List.of(1, 2)));
    assertThat(convert(Conversions.map(Conversions.STR, Conversions.list(Conversions.INT)), value))
        .isSameAs(value);
    assertThat((OriList) convert(Conversions.list(Conversions.FLOAT), OriList.of(1.5, 2L)))
        .containsExactly(1.5, 2.0);
  }

  @Test
  void anOptionComesFromNullAValueOrAnOption() {
    Conversion option = Conversions.option(Conversions.FLOAT);
    assertThat(convert(option, Absent.NULL)).isSameAs(Data.NONE);
    assertThat(((Data) convert(option, 1L)).first).isEqualTo(1.0);
    assertThat(((Data) convert(option, Data.some(1L))).first).isEqualTo(1.0);
  }

  @Test
  void aStructComesFromAMapOrAHostsObject() {
    Data expected = Data.of(LINE, "a", new BigDecimal("1.10"), Data.NONE);
    assertThat(show(convert(TO_LINE, json("{\"sku\": \"a\", \"unitPrice\": 1.10}"))))
        .isEqualTo(show(expected));
    assertThat(show(convert(TO_LINE, order().items().get(0)))).isEqualTo(show(expected));
    assertThat(convert(TO_LINE, expected)).isSameAs(expected);
    assertThat(panic(() -> convert(TO_LINE, Data.of(struct("Twin", "sku", "unit_price"), "a", 1L))))
        .isEqualTo("`v` must be a `Line`, but is a `Twin`");
  }

  @Test
  void anErrorNamesThePathInside() {
    Conversion lines = Conversions.map(Conversions.STR, Conversions.list(TO_LINE));
    assertThat(panic(() -> convert(lines, json("{\"k\": [{\"sku\": 1}]}"))))
        .isEqualTo("`v[\"k\"][0].sku` must be a `str`, but is the int 1");
    assertThat(panic(() -> convert(lines, json("{\"k\": [{\"sku\": \"a\"}]}"))))
        .startsWith("`v[\"k\"][0].unit_price` is missing, but must be a `Decimal`");
  }

  @Test
  void aVariantComesFromAnEnumANameOrJson() {
    assertThat(((Data) convert(TO_PLAN, Tier.GOLD_PLUS)).shape).isSameAs(PLANS.get(0));
    assertThat(((Data) convert(TO_PLAN, "GoldPlus")).shape).isSameAs(PLANS.get(0));
    assertThat(((Data) convert(TO_PLAN, json("{\"Custom\": {\"seats\": 3}}"))).first).isEqualTo(3L);
    assertThat(((Data) convert(TO_PLAN, any(new Variant("Custom", Map.of("seats", 3))))).shape)
        .isSameAs(PLANS.get(1));
    assertThat(panic(() -> convert(TO_PLAN, "Custon"))).endsWith("did you mean `Custom`?");
  }

  @Test
  void aFunctionIsCheckedAtEachCall() {
    Conversion toFunction = Conversions.function(List.of(Conversions.ANY), Conversions.INT);
    Fn checked =
        (Fn)
            toFunction.convert(
                run(), function(List.of(Conversions.FLOAT), arguments -> arguments[0]));
    assertThat(checked.call1(run(), 2L)).isEqualTo(2L);
    assertThat(panic(() -> checked.call1(run(), 2.5)))
        .startsWith("the function's result must be an `int`");
    assertThat(panic(() -> checked.call1(run(), true))).startsWith("argument 1 must be a `float`");
    assertThat(toFunction.convert(run(), checked)).isSameAs(checked);
    assertThat(panic(() -> toFunction.convert(run(), function(List.of(), arguments -> 1L))))
        .endsWith("this one takes 0 arguments.");
  }

  @Test
  void readsBackWhatJsonWrites() {
    Object value =
        Data.tuple(
            Duration.ofMillis(1500),
            OriSize.of(2000),
            OriChar.of('é'),
            OriByte.of(200),
            LocalDate.of(2026, 1, 2),
            Data.err(OriError.of("late", OriError.Kind.TIMEOUT)),
            OriMap.empty().insert(run(), 1L, Data.of(PLANS.get(1), 3L), null),
            OriSet.copyOf(run(), OriList.of(1.5)));
    Conversion conversion =
        Conversions.tuple(
            List.of(
                Conversions.DURATION,
                Conversions.SIZE,
                Conversions.CHAR,
                Conversions.BYTE,
                Conversions.instance("Date", LocalDate.class),
                Conversions.result(Conversions.VOID, Conversions.ERROR),
                Conversions.map(Conversions.INT, TO_PLAN),
                Conversions.set(Conversions.FLOAT)));
    assertThat(show(convert(conversion, json(Json.write(run(), value, true)))))
        .isEqualTo(show(value));
    assertThat(convert(Conversions.DURATION, "250ms")).isEqualTo(Duration.ofMillis(250));
  }

  @Test
  void sharedPartsArePaidForAndNoAttemptHidesABreach() {
    Conversion nested = Conversions.INT;
    for (int i = 0; i < 60; i++) {
      nested = Conversions.list(nested);
    }
    Routine attempt = Conversions.attempt(nested);
    assertThat(breach(() -> attempt.invoke(untrustedRun(), new Object[] {doubling(60)})))
        .isEqualTo("steps");
  }
}
