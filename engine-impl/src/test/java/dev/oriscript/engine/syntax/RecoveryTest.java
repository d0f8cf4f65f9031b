package dev.oriscript.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damages the project's own scripts one token at a time, and counts the errors. */
class RecoveryTest {
  private static final int SLIPS = Integer.getInteger("slips", 400);

  private static final List<SyntaxTree> SCRIPTS = Trees.ownScripts();

  private final Random random = new Random(7);

  enum Slip {
    DELETION,
    INSERTION,
    SWAP
  }

  /** A text with one slip, the line of that, and its errors, of which there is at least one. */
  private record Damaged(String text, int line, List<Problem> problems) {
    boolean isReportedOnce() {
      return problems.size() == 1;
    }

    boolean isReportedNearby() {
      return Math.abs(problems.get(0).span().line() - line) <= 1;
    }
  }

  @ParameterizedTest
  @EnumSource
  void reportsNineSlipsInTenOnceAndNearby(Slip slip) {
    List<Damaged> all = Stream.generate(() -> damaged(slip, 5)).limit(SLIPS).toList();
    assertThat(all.stream().filter(Damaged::isReportedOnce).count())
        .isGreaterThanOrEqualTo(SLIPS * 9L / 10);
    assertThat(all.stream().filter(Damaged::isReportedNearby).count())
        .isGreaterThanOrEqualTo(SLIPS * 9L / 10);
  }

  /**
   * Each slip gives one error when it is alone. A sound function stands between the excerpts, lest
   * a slip at the start of one read as a sound end of the one before.
   */
  @Test
  void reportsFiveSlipsFiveTimes() {
    int files = SLIPS / 8;
    int right = 0;
    for (int i = 0; i < files; i++) {
      String text =
          Stream.generate(() -> damaged(Slip.values()[random.nextInt(3)], 3))
              .filter(Damaged::isReportedOnce)
              .limit(5)
              .map(Damaged::text)
              .collect(Collectors.joining("@sound () -> int = 1;\n"));
      right += Trees.parse(text).problems().size() == 5 ? 1 : 0;
    }
    // Now and then two slips cancel out, as a bracket too few and one too many do.
    assertThat(right).isGreaterThanOrEqualTo(files * 95 / 100);
  }

  private Damaged damaged(Slip slip, int items) {
    while (true) {
      String script = Trees.excerpt(SCRIPTS, items, random);
      List<Token> tokens = Trees.tokens(Trees.parse(script).root());
      if (tokens.size() < 2) {
        continue;
      }
      int index = random.nextInt(tokens.size() - 1);
      Span one = tokens.get(index).span();
      Span next = tokens.get(index + 1).span();
      String gap = script.substring(one.end(), next.start());
      String damage =
          switch (slip) {
            case DELETION -> gap + next.text();
            case INSERTION ->
                tokens.get(random.nextInt(tokens.size())).text() + " " + one.to(next).text();
            case SWAP -> next.text() + gap + one.text();
          };
      String text = script.substring(0, one.start()) + damage + script.substring(next.end());
      List<Problem> problems = Trees.parse(text).problems();
      if (!problems.isEmpty()) {
        return new Damaged(text, one.line(), problems);
      }
    }
  }
}
