package dev.oriscript.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyTextTest {
  @Provide
  Arbitrary<String> tokenSoup() {
    List<String> pieces =
        new ArrayList<>(
            List.of(
                "a",
                "T",
                "1",
                "1.5",
                "2s",
                "\"s\"",
                "\"",
                "'",
                "\n",
                "\n  ",
                "\\",
                "“",
                "//",
                "/*",
                "+=",
                "=>",
                "and",
                "var",
                "function",
                "new"));
    for (TokenKind kind : TokenKind.values()) {
      if (kind.spelling() != null) {
        pieces.add(kind.spelling());
      }
    }
    return Arbitraries.of(pieces)
        .flatMap(piece -> Arbitraries.of(piece, piece + " "))
        .list()
        .ofMaxSize(16)
        .map(list -> String.join("", list));
  }

  @Property(tries = 1000, seed = "11")
  void anyTokensGiveALosslessTree(@ForAll("tokenSoup") String text) {
    check(text);
  }

  @Property(tries = 200, seed = "12")
  void anyCharactersGiveALosslessTree(@ForAll String text) {
    check(text);
  }

  @Provide
  Arbitrary<String> halfTyped() {
    String script = Trees.resource("tour.ori");
    return Arbitraries.integers().between(0, script.length()).map(end -> script.substring(0, end));
  }

  @Property(tries = 150, seed = "13")
  void anyPrefixOfAScriptGivesALosslessTree(@ForAll("halfTyped") String text) {
    check(text);
  }

  private static void check(String text) {
    Source source = Source.of("any.ori", text);
    for (SyntaxTree tree : List.of(Parser.parse(source, 64), Parser.parseExpression(source, 2))) {
      assertThat(TreePrinter.source(tree.root())).isEqualTo(text);
      assertThat(isDamaged(tree.root()) && tree.problems().isEmpty()).isFalse();
      for (Problem problem : tree.problems()) {
        assertThat(problem.help()).isNotBlank();
        assertThat(problem.span().end()).isBetween(problem.span().start(), text.length());
      }
    }
  }

  private static boolean isDamaged(Node node) {
    return node.is(NodeKind.ERROR)
        || node.is(NodeKind.SKIPPED)
        || node.children().stream()
            .anyMatch(child -> child instanceof Node inner && isDamaged(inner));
  }
}
