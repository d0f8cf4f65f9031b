package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.Script;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleLimitsTest {
  private final Ori ori = Ori.builder().maxSteps(1_000_000).maxMemory(4_000_000).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          STEPS;  text.regex; find_all("a*b|a", "a".repeat(100000))
          STEPS;  text.regex; is_match("(?:a?){1000}b", "a".repeat(100000))
          STEPS;  text.regex; for n in 0..1000 do { is_match(`a{{1000}}b{{1000}}{n}`, "") }
          MEMORY; text.regex; replace_all("a", "a".repeat(10000), "b".repeat(10000))
          MEMORY; text.regex; replace_all(".+", "a".repeat(10000), "$0".repeat(10000))
          MEMORY; text.regex; for n in 0..1000 yield Regex.new(`a{{1000}}{n}`)
          MEMORY; text; words("a ".repeat(400000))
          MEMORY; encoding.hex; encode("a".repeat(900000))
          MEMORY; encoding.url; encode("é".repeat(400000))
          MEMORY; json; stringify(repeat("a".repeat(100000)).take(1000).to_list())
          NESTING; json; parse("[".repeat(100000))
          """)
  void workThatGrowsMeetsALimit(Limit limit, String module, String code) {
    String names =
        Stream.of(
                "find_all",
                "is_match",
                "replace_all",
                "Regex",
                "words",
                "encode",
                "stringify",
                "parse")
            .filter(code::contains)
            .collect(Collectors.joining(", "));
    Script<?> script = ori.script("use std." + module + " { " + names + " };\n" + code).compile();

    assertThat(catchThrowableOfType(LimitExceededException.class, script::run).limit())
        .isEqualTo(limit);
  }
}
