package dev.oriscript.engine.syntax;

import static dev.oriscript.engine.syntax.Trees.expression;
import static dev.oriscript.engine.syntax.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.oriscript.engine.source.Problem;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LiteralTest {
  static Stream<Arguments> valid() {
    return Stream.of(
        arguments("1_000", new Literal.Int(1000)),
        arguments("0XfF", new Literal.Int(255)),
        arguments("0x1b", new Literal.Int(27)),
        arguments("0b101", new Literal.Int(5)),
        arguments("-9223372036854775808", new Literal.Int(Long.MIN_VALUE)),
        arguments("1.10", new Literal.Fraction(1.1, new BigDecimal("1.10"))),
        arguments("3e4", new Literal.Fraction(30000, new BigDecimal("3e4"))),
        arguments("0b", new Literal.Size(0)),
        arguments("1.5kb", new Literal.Size(1500)),
        arguments("0.5s", new Literal.Duration(500_000_000)),
        arguments("true", new Literal.Bool(true)),
        arguments("\"caf\\u{e9}\\n\\x41\"", new Literal.Str("café\nA")),
        arguments("r\"\\d+\\\"", new Literal.Str("\\d+\\")),
        arguments("'😀'", new Literal.Char(0x1F600)),
        arguments("'\\''", new Literal.Char('\'')),
        arguments("b'\\xFF'", new Literal.Octet(255)));
  }

  @ParameterizedTest
  @MethodSource("valid")
  void decodes(String text, Literal value) {
    assertThat(parse(text).problems()).isEmpty();
    assertThat(Literal.of(expression(text))).isEqualTo(value);
  }

  static Stream<Arguments> invalid() {
    return Stream.of(
        arguments("9223372036854775808", "E0003"),
        arguments("0x8000000000000000", "E0003"),
        arguments("1e999", "E0003"),
        arguments("1e-99999999999", "E0003"),
        arguments("10L", "E0003"),
        arguments("9999999999h", "E0003"),
        arguments("1.5ns", "E0911"),
        arguments("0.5b", "E0911"),
        arguments("\"\\d\"", "E0005"),
        arguments("\"\\u{D800}\"", "E0005"),
        arguments("\"\\x4\"", "E0005"),
        arguments("'\\xFF'", "E0005"),
        arguments("''", "E0004"),
        arguments("b'é'", "E0004"),
        arguments("\"open", "E0001"));
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void reportsWhatHasNoValue(String text, String code) {
    assertThat(parse(text).problems()).extracting(Problem::code).containsExactly(code);
    assertThat(Literal.of(expression(text))).isEqualTo(new Literal.Invalid());
  }

  @Test
  void decodesTemplateText() {
    assertThat(Literal.of(expression("`{{a}}\r\n\\`\\u{41}`").node(0)))
        .isEqualTo(new Literal.Str("{a}\n`A"));
  }

  @Test
  void joinsAMinusToAnyNumberInAPattern() {
    Node match = expression("match x { -1.5 -> 1, -2s -> 2 }");
    assertThat(match.all(NodeKind.ARM))
        .extracting(arm -> Literal.of(arm.node(0).node(0)))
        .containsExactly(
            new Literal.Fraction(-1.5, new BigDecimal("-1.5")),
            new Literal.Duration(-2_000_000_000L));
  }

  @Test
  void takesAModulePathInSingleQuotesForText() {
    assertThat(Literal.of(expression("use './m' { a }"))).isEqualTo(new Literal.Str("./m"));
  }
}
