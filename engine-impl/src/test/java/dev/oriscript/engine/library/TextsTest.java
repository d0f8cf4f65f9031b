package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.TestRuns;
import dev.oriscript.engine.runtime.Values;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextsTest {
  private final Run run = TestRuns.usual();

  @Property(tries = 500, seed = "7")
  void searchesAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder letters = new StringBuilder();
    random.ints(200, 0, 12).forEach(n -> letters.append(n == 0 ? 'b' : 'a'));
    String text = letters.toString();
    int start = random.nextInt(160);
    String pattern = text.substring(start, start + 1 + random.nextInt(30));
    assertThat(Texts.indexOf(run, text, pattern).first).isEqualTo((long) text.indexOf(pattern));
    assertThat(Texts.lastIndexOf(run, text, pattern).first)
        .isEqualTo((long) text.lastIndexOf(pattern));
    assertThat(Texts.replace(run, text, pattern, "-")).isEqualTo(text.replace(pattern, "-"));
    assertThat(Texts.split(run, text, pattern).toArray()).isEqualTo(text.split(pattern, -1));
    assertThat(Texts.contains(run, text, pattern + "c")).isFalse();
  }

  @Test
  void countsCodePoints() {
    assertThat(Texts.at(run, "a😀b", 1)).isEqualTo("😀");
    assertThat(Texts.substring(run, "a😀b", 2, 99)).isEqualTo("b");
    assertThat(Texts.indexOf(run, "a😀b", "b").first).isEqualTo(2L);
    assertThat(Texts.chars(run, "😀b")).containsExactly(OriChar.of(0x1F600), OriChar.of('b'));
    assertThat(Texts.split(run, "😀b", "")).containsExactly("😀", "b");
    assertThat(Texts.replace(run, "😀b", "", "-")).isEqualTo("-😀-b-");
    assertThat(Texts.padStart(run, "😀", 4, "ab")).isEqualTo("aba😀");
    assertThatThrownBy(() -> Texts.at(run, "a😀b", 3))
        .hasMessage("index 3 out of bounds for length 3");
  }

  @Test
  void changesTheCaseOfLongText() {
    String text = "ΟΔΟΣ straße 𐐀".repeat(200);
    assertThat(Texts.toUppercase(run, text)).isEqualTo(text.toUpperCase(Locale.ROOT));
    assertThat(Texts.toLowercase(run, text)).isEqualTo(text.toLowerCase(Locale.ROOT));
  }

  @Test
  void namesTheFirstByteThatIsNotUtf8() {
    assertThat(Values.display(run, Texts.fromUtf8(run, Texts.bytes(run, "aé"))))
        .isEqualTo("Ok(aé)");
    assertThat(Values.display(run, Texts.fromUtf8(run, Texts.bytes(run, "aé").slice(0, 2))))
        .isEqualTo("Err(invalid UTF-8 at byte 1)");
  }

  @Test
  void paysBeforeItGrows() {
    String large = "a".repeat(100_000);
    List<Function<Run, Object>> operations =
        List.of(
            run -> Texts.repeat(run, "ab", Long.MAX_VALUE),
            run -> Texts.padEnd(run, "", Long.MAX_VALUE, " "),
            run -> Texts.replace(run, large, "a", large),
            run -> Texts.replace(run, large, "", large),
            run -> Lists.join(run, Texts.chars(run, large), large),
            run -> Ranges.toList(run, Ranges.make(0, Long.MAX_VALUE, 1, false)),
            run -> Ranges.toList(run, Ranges.from(0, 1)));
    for (Function<Run, Object> operation : operations) {
      assertThatThrownBy(() -> operation.apply(TestRuns.untrusted()))
          .hasMessageContaining("memory limit");
    }
  }
}
