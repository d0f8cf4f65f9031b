package dev.oriscript.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReparseTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 150);

  /** What is typed: mostly what changes how the text around it is read. */
  private static final List<String> TYPED =
      List.of(
          "",
          "",
          "a",
          "T",
          "1",
          " ",
          "\n",
          "\r\n",
          "\n  ",
          ";",
          ",",
          ".",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "->",
          "=",
          "-",
          "@",
          "#",
          "`",
          "`{",
          "\"",
          "'",
          "//",
          "/*",
          "*/",
          "else ",
          "return ",
          "use ",
          "=>",
          "\u00A0",
          "\n@f () = 1\n",
          "99999999999999999999");

  /** Lines without a {@code ;} whose reading depends on those that follow. */
  private static final List<String> LINES =
      List.of(
          "a",
          "T",
          "x as T < b",
          "c > d",
          "c > (d)",
          "(x) -> y",
          "[a]",
          "(a, b)",
          "{ a: 1 }",
          "-1",
          "a = 1",
          "@f ()",
          "  if a then b",
          "$f (a, b, c, d, e)",
          "@f () where N",
          "`a",
          "b`",
          "type A = B",
          "let a = `{`{b}`}`",
          "f(.a: 1)");

  private final Random random = new Random(7);

  @Test
  void editedScriptsGiveWhatAFreshParseGives() {
    List<SyntaxTree> scripts = Trees.ownScripts();
    for (int round = 0; round < ROUNDS; round++) {
      editAtRandom(Trees.excerpt(scripts, 6, random));
    }
  }

  @Test
  void soDoLinesThatLookAtEachOther() {
    for (int round = 0; round < 2 * ROUNDS; round++) {
      StringBuilder text = new StringBuilder();
      for (int line = 0; line < 12; line++) {
        text.append(pick(LINES)).append('\n');
      }
      editAtRandom(text.toString());
    }
  }

  @Test
  void anEditReachesAsFarBackAsTheGrammarLookedAhead() {
    String text = "x as T < b\n" + "c\n".repeat(20);
    SyntaxTree edited = reparsed(Trees.parse(text + "d + e"), text + "d > e");
    assertThat(edited.problems()).isNotEmpty();
  }

  @Test
  void readsOnlyTheTouchedItemAndThoseWithMistakes() {
    String sound = "@f (a: int) -> int = xs.fold(op: (a, b) -> a < b) + `{a}`;\n".repeat(50);
    String faulty = "@g (a: int) -> int = h(1,, 2) + 3 + 4 + 5;\n";
    String text = sound + faulty + sound + "@k (a: int) -> int = a + 1;\n" + sound;
    Source edited = Source.of("test.ori", text.replace("a + 1", "a * 100"));
    Reuse reuse = new Reuse(Trees.parse(text), edited);

    SyntaxTree tree = Parser.parse(edited, 256, false, reuse);

    assertThat(tree.root().nodes()).hasSize(152);
    assertThat(reuse.itemsReused()).isEqualTo(150);
  }

  @Test
  void keepsTheLimitOnNesting() {
    String text = "[".repeat(9_000) + "]".repeat(9_000) + ";\nlet a = b + c + d + e + ";
    for (int limit : new int[] {10, 10_000}) {
      SyntaxTree earlier = Parser.parse(Source.of("test.ori", text + "1"), limit);
      SyntaxTree edited = Parser.reparse(earlier, Source.of("test.ori", text + "2"));
      assertThat(edited.problems()).hasSize(limit == 10 ? 1 : 0);
      assertThat(TreePrinter.source(edited.root())).isEqualTo(text + "2");
    }
  }

  /** Edits follow each other as in an editor, and half of them are undone. */
  private void editAtRandom(String script) {
    SyntaxTree tree = Trees.parse(script);
    for (int step = 0; step < 5; step++) {
      String text = tree.source().text();
      int start = random.nextInt(text.length() + 1);
      int length = random.nextBoolean() ? 0 : random.nextInt(random.nextBoolean() ? 3 : 40);
      int end = Math.min(start + length, text.length());
      tree = reparsed(tree, text.substring(0, start) + pick(TYPED) + text.substring(end));
      if (random.nextBoolean()) {
        tree = reparsed(tree, text);
      }
    }
  }

  private static SyntaxTree reparsed(SyntaxTree earlier, String text) {
    Source source = Source.of("test.ori", text);
    SyntaxTree tree = Parser.reparse(earlier, source);
    assertThat(contents(tree))
        .as("%s\nafter\n%s", text, earlier.source().text())
        .isEqualTo(contents(Parser.parse(source, 256)));
    return tree;
  }

  /** All that a tree tells. A span is equal only to one of the same source. */
  private static List<Object> contents(SyntaxTree tree) {
    List<Object> all = new ArrayList<>();
    add(tree.root(), all);
    for (Problem problem : tree.problems()) {
      all.addAll(List.of(problem.toString(), problem.span(), problem.related(), problem.fixes()));
      all.add(problem.label() + problem.help());
    }
    return all;
  }

  private static void add(Element element, List<Object> all) {
    if (element instanceof Node node) {
      all.add(List.of(node.kind(), node.span(), node.isTail(), node.height()));
      node.children().forEach(child -> add(child, all));
    } else {
      all.add(element);
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
