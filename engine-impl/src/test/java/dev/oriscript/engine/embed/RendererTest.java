package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class RendererTest {
  private static Span mark(String text, String marked) {
    int start = text.indexOf(marked);
    return Source.of("rule.ori", text).span(start, start + marked.length());
  }

  private static String render(Span span) {
    return Renderer.render(Problem.error("E1", span, "wrong"));
  }

  @Test
  void namesTheProblemPointsAtItAndOffersTheWayOut() {
    Problem problem =
        Problem.error("E2003", mark("let due = order.totl + 5;", "totl"), "no field `totl`")
            .label("did you mean `total`?")
            .help("the fields are `items` and `total`.");

    assertThat(Renderer.render(problem))
        .isEqualTo(
            """
            error[E2003]: no field `totl`
             --> rule.ori:1:17
            1 | let due = order.totl + 5;
              |                 ^^^^ did you mean `total`?
            help: the fields are `items` and `total`.\
            """);
  }

  @Test
  void showsRelatedPlacesUnderOneGutter() {
    Span first = mark("let a = 1\r\n" + "\r\n".repeat(9) + "let a = 2", "a");
    Span second = first.source().span(33, 34);
    Problem problem =
        Problem.warning("W1", second, "twice")
            .related(first, "first here")
            .related(Source.of("other.ori", "a").span(0, 1), "and here");

    assertThat(Renderer.render(problem))
        .isEqualTo(
            """
            warning[W1]: twice
              --> rule.ori:11:5
            11 | let a = 2
               |     ^
             1 | let a = 1
               |     - first here
              --> other.ori:1:1
             1 | a
               | - and here\
            """);
  }

  @Test
  void marksLineUpAfterTabsAndWideCharacters() {
    assertThat(render(mark("\t\"日本😀\" + x", "x")))
        .endsWith("1 |     \"日本😀\" + x\n  | " + " ".repeat(15) + "^");
  }

  @Test
  void marksOnlyTheFirstLineOfASpanAndTheEndOfInput() {
    assertThat(render(mark("f({\n1\n})", "{\n1\n}"))).endsWith("1 | f({\n  |   ^");
    assertThat(render(Source.of("a", "1 +").span(3, 3))).endsWith("1 | 1 +\n  |    ^");
  }

  @Test
  void cutsALongLineAroundTheMark() {
    String rendered = render(mark("a || ".repeat(9000) + "oops" + " || b".repeat(9000), "oops"));

    assertThat(rendered).hasSizeLessThan(400).contains("1 | ...", "oops", "...\n", " ^^^^");
  }

  @Test
  void sourceCannotSteerATerminal() {
    assertThat(render(mark("\"\033[2J\" x", "x"))).doesNotContain("\033");
  }

  @Property(seed = "1", tries = 300)
  void anySpanOfAnyTextRenders(
      @ForAll @StringLength(max = 20) String text,
      @ForAll @IntRange(max = 20) int from,
      @ForAll @IntRange(max = 20) int length) {
    String source = text + "\r\n" + text;
    int start = Math.min(from, source.length());
    Span span = Source.of("a", source).span(start, Math.min(start + length, source.length()));

    assertThat(render(span).lines()).hasSize(4).last().asString().endsWith("^");
  }
}
