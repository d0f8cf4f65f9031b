package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RegexesTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "😀",
          ".",
          "^",
          "(",
          "(",
          ")",
          ")",
          "(?:",
          "(?i)",
          "(?i:",
          "(?<n>",
          "[",
          "]",
          "[^",
          "-",
          "[:alpha:]",
          "[:",
          ":]",
          "|",
          "*",
          "+",
          "?",
          "{",
          "}",
          ",",
          "{9}",
          "{9}",
          "{0}",
          "{2,9}",
          "{9,}",
          "{09}",
          "\\",
          "\\Q",
          "\\E",
          "\\d",
          "\\pL",
          "\\p{Greek}",
          "\\x{41}",
          "\\x41",
          "\\051",
          "\\)",
          "\\]");

  @Test
  void theScanAgreesWithTheCompiler() {
    Random random = new Random(7);
    int valid = 0;
    for (int i = 0; i < 40_000; i++) {
      String pattern =
          random
              .ints(1 + random.nextInt(9), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      int size;
      try {
        size = Pattern.compile(pattern).programSize();
      } catch (PatternSyntaxException e) {
        assertThat(Regexes.mistakeIn(pattern)).as(pattern).contains("at position");
        continue;
      }
      valid++;
      assertThat(new RegexScan(pattern).size() + 3).as(pattern).isGreaterThanOrEqualTo(size);
    }
    assertThat(valid).isGreaterThan(4000);
  }

  @Test
  void aGoodPatternHasNoMistake() {
    assertThat(Regexes.mistakeIn("^\\d+(?<rest>.*)$")).isNull();
  }

  @Test
  void aCachedPatternCostsTheSame() {
    AtomicLong first = new AtomicLong();
    AtomicLong second = new AtomicLong();

    Regex compiled = Regex.of("only here{1,50}", first::addAndGet);

    assertThat(Regex.of("only here{1,50}", second::addAndGet)).isSameAs(compiled);
    assertThat(second.get()).isEqualTo(first.get()).isGreaterThan(50);
  }
}
