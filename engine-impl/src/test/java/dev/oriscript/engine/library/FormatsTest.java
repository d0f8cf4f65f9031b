package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.FormatSpecifier;
import dev.oriscript.engine.runtime.TestRuns;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static String format(Object value, String specifier) {
    FormatSpecifier parsed = java.util.Objects.requireNonNull(FormatSpecifier.parse(specifier));
    return Formats.format(TestRuns.untrusted(), value, parsed);
  }

  @ParameterizedTest
  @CsvSource({
    "42, #X, 0X2A",
    "-42, #06x, -0x02a",
    "5, +b, +101",
    "7, ->3, --7",
    "7, 3, '  7'",
    "7, *^4, *7**",
    "5, .2, 5.00",
    "-9223372036854775808, x, -8000000000000000"
  })
  void formatsInts(long value, String specifier, String expected) {
    assertThat(format(value, specifier)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2.71828, .2, 2.72",
    "2.5, .0, 2",
    "1.005, .2f, 1.00",
    "1.5, f, 1.500000",
    "1500, e, 1.5e3",
    "0.005, E, 5E-3",
    "9.99, .1e, 1.0e1",
    "0, e, 0e0",
    "0.07, %, 7%",
    "0, %, 0%",
    "0.123, .1%, 12.3%",
    "-1.5, 07.2, -001.50",
    "0.0001, .2, 0.00",
    "Infinity, +5, ' +inf'",
    "100, .1, 100.0"
  })
  void formatsFloats(double value, String specifier, String expected) {
    assertThat(format(value, specifier)).isEqualTo(expected);
  }

  @Test
  void roundsDecimalsHalfUpAndCountsCharacters() {
    assertThat(format(new BigDecimal("1.005"), ".2")).isEqualTo("1.01");
    assertThat(format("😀é!", "😀>4.2")).isEqualTo("😀😀😀é");
    assertThat(format(true, "6")).isEqualTo("true  ");
    assertThatThrownBy(() -> format("a", "x")).hasMessage("the format `x` does not fit `str`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"999999999", "0999999999", ".999999999", ".99999999999999999999e"})
  void paysForWidthAndPrecision(String specifier) {
    assertThatThrownBy(() -> format(1.5, specifier)).isInstanceOf(Breach.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"q", ".", "5.x", "xx", "+-", "ab<"})
  void refusesAMalformedSpecifier(String specifier) {
    assertThat(FormatSpecifier.parse(specifier)).isNull();
  }
}
