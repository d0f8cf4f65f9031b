package dev.oriscript.benchmarks.workloads;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Text and a map: counts 10,000 words, of which a few are frequent and many are rare. */
public class Words extends Program<Words.Counting, String> {
  private static final List<String> SYLLABLES =
      List.of("ka", "lo", "mi", "ren", "tu", "sha", "Or", "Vel", "ni", "dus", "e", "pra");

  /** How many different words a text has, and which comes most often. */
  public interface Counting {
    String summary(String text);
  }

  public Words() {
    super("words", Counting.class, Words::summary, Counting::summary);
  }

  @Override
  List<String> inputs() {
    Random random = new Random(1);
    return Stream.generate(() -> text(random)).limit(4).toList();
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int word = 0; word < 10_000; word++) {
      if (word > 0) {
        text.append(word % 10 == 0 ? '\n' : ' ');
      }
      for (int left = random.nextInt(3); left >= 0; left--) {
        text.append(SYLLABLES.get(random.nextInt(SYLLABLES.size())));
      }
    }
    return text.toString();
  }

  private static String summary(String text) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (String line : text.split("\n", -1)) {
      for (String word : line.toLowerCase(Locale.ROOT).split(" ", -1)) {
        counts.merge(word, 1L, Long::sum);
      }
    }
    Map.Entry<String, Long> top = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
    return counts.size() + " words, " + top.getKey() + " " + top.getValue() + " times";
  }
}
