package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.oriscript.Limit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitTextTest {
  @ParameterizedTest
  @CsvSource({
    "STEPS, 1_000_000, 1000000",
    "TIME, 500ms, 500000000",
    "TIME, ' 2 M ', 120000000000",
    "MEMORY, 256mb, 256000000",
    "OUTPUT, 64KB, 64000",
    "SOURCE, 100, 100",
    "DEPTH, none, 9223372036854775807",
    "STEPS, 99999999999999999999, 9223372036854775807",
    "TIME, 9999999999h, 9223372036854775807"
  })
  void reads(Limit limit, String text, long value) {
    assertThat(LimitText.parse(limit, text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"TIME, 30", "TIME, 1.5s", "STEPS, 0", "STEPS, -1", "DEPTH, 1kb", "MEMORY, ''"})
  void refusesWithThePropertyAndAnExample(Limit limit, String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LimitText.parse(limit, text))
        .withMessageContainingAll(limit.property(), "such as", "`" + text + "`");
  }
}
