package dev.oriscript.tooling.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.SyntaxTree;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatterTest {
  /** Each case is a title after {@code ===}, a script, {@code ---}, and the formatted script. */
  @TestFactory
  Stream<DynamicTest> matchesItsSnapshots() {
    return Texts.snapshots().stream()
        .map(
            snapshot ->
                DynamicTest.dynamicTest(
                    snapshot.title(),
                    () -> {
                      assertThat(Texts.format(snapshot.script())).isEqualTo(snapshot.formatted());
                      assertThat(Texts.format(snapshot.formatted()))
                          .isEqualTo(snapshot.formatted());
                    }));
  }

  @Test
  void breaksOnlyBeyondOneHundredCharacters() {
    String fits = "f(a: \"" + "𝄞".repeat(92) + "\")\n";
    assertThat(Texts.format(fits)).isEqualTo(fits);
    assertThat(Texts.format(fits.replace("a:", "ab:"))).startsWith("f(\n    ab: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void keepsLineEndsAndTheByteOrderMark(String end) {
    assertThat(Texts.format("\uFEFF// a\n@f()={`x\ny`}".replace("\n", end)))
        .isEqualTo("\uFEFF// a\n@f () = {\n    `x\ny`\n}\n".replace("\n", end));
  }

  @Test
  void leavesNothingOfAnEmptyText() {
    assertThat(Texts.format(" \n\n")).isEmpty();
  }

  @Test
  void refusesSyntaxErrors() {
    assertThat(Formatter.format(Source.of("a.ori", "f(1,, 2)")))
        .isInstanceOfSatisfying(
            Formatted.Faulty.class, faulty -> assertThat(faulty.problems()).hasSize(1));
  }

  @ParameterizedTest
  @CsvSource({
    "a⏎(b), a(b)",
    "{ a; }, { a }",
    "f(1), f(2)",
    "a // note, a",
    "a, a // note",
    "a // note, a // other",
    "a + b, a + + b"
  })
  void refusesAResultThatMeansSomethingElse(String before, String after) {
    SyntaxTree tree = Texts.parse(before.replace('⏎', '\n'));
    Formatted.Change change = new Formatted.Change(tree.source().span(0, before.length()), after);
    assertThat(Formatter.checked(tree, change)).isInstanceOf(Formatted.Unsafe.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a+1⏎  b«»+2 //  c⏎c+3 | a+1⏎b + 2 //  c⏎c+3",
        "a+1⏎@f()=«1⏎//x⏎b»+2⏎c+3 | a+1⏎@f () = 1⏎⏎// x⏎b + 2⏎c+3",
        "a+1; b«»+2; c+3⏎d+4 | a + 1;⏎b + 2;⏎c + 3⏎d+4",
        "a+1⏎«»⏎b+2 | a+1⏎⏎b+2",
        "//x⏎a+1«» | //x⏎a + 1"
      })
  void formatsTheItemsThatARangeTouches(String marked, String expected) {
    String text = marked.replace('⏎', '\n');
    SyntaxTree tree = Texts.parse(text.replaceAll("[«»]", ""));
    Formatted result = Formatter.format(tree, text.indexOf('«'), text.indexOf('»') - 1);
    assertThat(((Formatted.Change) result).text()).isEqualTo(expected.replace('⏎', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {" || a", ".f(1)", " else if a then 1", "\nf(1) // c"})
  void formatsALongChainOneLinkToALine(String link) {
    String text = Texts.format("if a then a" + link.repeat(10_000));
    assertThat(text.lines().count()).isBetween(10_000L, 10_002L);
  }

  @ParameterizedTest
  @CsvSource({"[, ]", "f(x: , )", "{ a; , }", "`{, }`", "a || b && c == d + e * (, )", "x -> , ''"})
  void survivesTheDeepestNestingThatParses(String open, String close) {
    int depth = 19_999;
    String script = (open + " ").repeat(depth) + "1" + close.repeat(depth);
    assertThat(Texts.format(script).length()).isLessThan(200 * script.length());
  }
}
