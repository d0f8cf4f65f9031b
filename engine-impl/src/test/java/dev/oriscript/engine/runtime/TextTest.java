package dev.oriscript.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextTest {
  private static final List<String> PIECES = List.of("a", "xyz", "é", "日本", "😀", "-".repeat(150));

  @Property(tries = 100, seed = "3")
  void textsThatShareABufferNeverChange(@ForAll long seed) {
    Random random = new Random(seed);
    List<Run> runs = List.of(TestRuns.usual(), TestRuns.usual());
    List<Object> texts = new ArrayList<>(PIECES);
    List<String> expected = new ArrayList<>(PIECES);
    for (int i = 0; i < 200; i++) {
      int a = random.nextInt(4) > 0 ? texts.size() - 1 : random.nextInt(texts.size());
      int b = random.nextInt(random.nextInt(20) > 0 ? PIECES.size() : texts.size());
      int left = random.nextBoolean() ? a : b;
      int right = a + b - left;
      Run run = runs.get(random.nextInt(10) / 9);
      texts.add(Text.concat(run, texts.get(left), texts.get(right)));
      expected.add(expected.get(left) + expected.get(right));
    }
    Run run = runs.get(0);
    for (int i = 0; i < texts.size(); i++) {
      Object text = texts.get(i);
      String flat = expected.get(i);
      int count = flat.codePointCount(0, flat.length());
      int index = random.nextInt(count + 1);
      assertThat(Text.byteCount(run, text)).isEqualTo(flat.getBytes(StandardCharsets.UTF_8).length);
      assertThat(Text.charCount(run, text)).isEqualTo(count);
      assertThat(Text.offset(run, text, index)).isEqualTo(flat.offsetByCodePoints(0, index));
      assertThat(Text.flat(text)).isEqualTo(flat);
    }
  }

  @Test
  void addingToEitherEndPaysForGrowthAlone() {
    Run run = TestRuns.usual();
    Object text = "";
    for (int i = 0; i < 100_000; i++) {
      text = Text.concat(run, Text.concat(run, "(", text), ")");
      assertThat(Text.byteCount(run, text)).isEqualTo(2 * i + 2);
    }
    assertThat(run.memory).isLessThan(203_000L * Cost.CHAR);
    assertThat(run.steps()).isLessThan(100);
  }

  @Test
  void doublingEndsInABreach() {
    Run run = TestRuns.untrusted();
    assertThatThrownBy(
            () -> {
              Object text = "x";
              for (int i = 0; i < 60; i++) {
                text = Text.concat(run, text, text);
              }
            })
        .hasMessageContaining("memory limit");
  }

  @Test
  void indexingALongTextReadsItOnce() {
    Run run = TestRuns.usual();
    String text = "é😀".repeat(16_000);
    for (int i = 0; i < Text.charCount(run, text); i += 2) {
      assertThat(Text.offset(run, text, i)).isEqualTo(i / 2 * 3);
    }
    assertThat(run.steps()).isEqualTo(text.length() / 32);
  }

  @Test
  void ordersByCodePoint() {
    assertThat(Text.compare(TestRuns.usual(), "\uFFFD", "😀")).isNegative();
    assertThat(Text.compare(TestRuns.usual(), "ab", "a")).isPositive();
  }
}
