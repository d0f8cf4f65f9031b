package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.any;
import static dev.oriscript.engine.host.Fixtures.breach;
import static dev.oriscript.engine.host.Fixtures.doubling;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.order;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.struct;
import static dev.oriscript.engine.host.Fixtures.untrustedRun;
import static dev.oriscript.engine.host.Fixtures.variant;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.host.Fixtures.Cash;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static String write(Object value) {
    return Json.write(run(), value, false);
  }

  @Test
  void numbersKeepTheirDigits() {
    assertThat((OriList) json("[1, 1.10, 1e2, 9223372036854775807, 9223372036854775808, null]"))
        .containsExactly(
            1L,
            new BigDecimal("1.10"),
            new BigDecimal("1e2"),
            Long.MAX_VALUE,
            new BigDecimal("9223372036854775808"),
            Absent.NULL);
    assertThat(
            write(
                OriList.of(1.0, 0.1, 1e300, new BigDecimal("1.10"), new BigDecimal("1e999999999"))))
        .isEqualTo("[1.0,0.1,1E+300,1.10,1E+999999999]");
  }

  @Test
  void readsTextAsPeopleSaveIt() {
    assertThat(write(json("\uFEFF{\r\n\t\"ключ\": \"😀\"\r\n}"))).isEqualTo("{\"ключ\":\"😀\"}");
  }

  @Test
  void anErrorHasItsPlaceAndNoJargon() {
    assertThat(panic(() -> json("{\n  \"a\": 1,\n}")))
        .startsWith("invalid JSON at line 3, column 1: unexpected character");
    assertThat(panic(() -> json("[1] 2")))
        .isEqualTo("invalid JSON at line 1, column 5: there is more text after the value");
    for (String bad :
        List.of(
            "",
            "[1",
            "{\"a\"",
            "NaN",
            "// c",
            "{'a': 1}",
            "[1}",
            "+1",
            "01",
            "1e99999999999",
            "\"\n\"",
            "{“a”: 1}")) {
      assertThat(panic(() -> json(bad)))
          .startsWith("invalid JSON at line ")
          .doesNotContain("Feature", "Source", "Jackson");
    }
  }

  @Test
  void theRunBoundsReadingAndWriting() {
    assertThat(breach(() -> Json.read(untrustedRun(), "[".repeat(100_000)))).isEqualTo("nesting");
    assertThat(breach(() -> Json.read(untrustedRun(), "[" + "[],".repeat(500_000) + "1]")))
        .isEqualTo("memory");
    assertThat(breach(() -> Json.read(untrustedRun(), "9".repeat(1_000_000)))).isEqualTo("steps");
    assertThat(breach(() -> Json.write(untrustedRun(), doubling(60), false)))
        .isIn("steps", "memory");
  }

  @Test
  void writesStructsVariantsAndTheHostsObjects() {
    Object shapes =
        OriList.of(Data.of(variant("S", "Dot", 0)), Data.of(variant("S", "Circle", 1, "r"), 1L));
    assertThat(write(Data.of(struct("P", "a", "b", "c"), Data.some(1L), Data.NONE, shapes)))
        .isEqualTo("{\"a\":1,\"b\":null,\"c\":[\"Dot\",{\"Circle\":{\"r\":1}}]}");
    assertThat(write(order().customer()))
        .isEqualTo("{\"name\":\"Ada\",\"tier\":\"GOLD_PLUS\",\"email\":null,\"age\":36}");
    assertThat(write(new Cash(1))).isEqualTo("{\"Cash\":{\"cents\":1}}");
    assertThat(write("\"\\\n\u0001\uD800")).isEqualTo("\"\\\"\\\\\\n\\u0001\\ud800\"");
  }

  @Test
  void prettyTextIsIndented() {
    assertThat(Json.write(run(), json("{\"a\":[1,{}],\"b\":[]}"), true))
        .isEqualTo("{\n  \"a\": [\n    1,\n    {}\n  ],\n  \"b\": []\n}");
  }

  @Test
  void refusesWhatJsonCannotHold() {
    assertThat(panic(() -> write(any(Map.of("a", List.of(Double.NaN))))))
        .isEqualTo(
            "`a[0]` of the value must be something that JSON can hold, but is the float NaN");
    assertThat(panic(() -> write(any(Map.of(List.of(1), 1)))))
        .contains("one of its keys is a list");
  }
}
