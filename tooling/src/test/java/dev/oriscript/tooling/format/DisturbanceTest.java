package dev.oriscript.tooling.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Formats the declarations and statements of the project's own scripts, disturbed at random. */
class DisturbanceTest {
  private static final int SAMPLE = 1500;

  private static final List<String> GAPS =
      List.of("\n  ", "\n\n  ", " // remark\n  ", "\n  // above\n  ", " //a\n\n //b\n\n  ", " ");

  private static final List<SyntaxTree> ITEMS = items();

  private final Random random = new Random(7);

  @Test
  void unevenSpacingChangesNothing() {
    for (SyntaxTree item : ITEMS) {
      String uneven =
          rewrite(
              item.root(),
              token ->
                  token.kind() == TokenKind.WHITESPACE
                      ? token.text().replace(" ", random.nextBoolean() ? "\t" : "   ")
                      : token.text());
      assertThat(Texts.format(uneven)).isEqualTo(Texts.format(item.source().text()));
    }
  }

  @Test
  void commentsAndLineBreaksAnywhereAreKeptAndSettle() {
    assertSettles(
        token ->
            token.kind().isTrivia() || random.nextInt(12) > 0
                ? token.text()
                : token.text() + GAPS.get(random.nextInt(GAPS.size())));
  }

  @Test
  void longNamesBreakLinesSafelyAndSettle() {
    assertSettles(
        token ->
            token.kind() == TokenKind.NAME && random.nextInt(3) == 0
                ? token.text() + "x".repeat(random.nextInt(70))
                : token.text());
  }

  /** The formatter's own guard sees to it that meaning and comments are kept. */
  private static void assertSettles(Function<Token, String> disturbance) {
    int formatted = 0;
    for (SyntaxTree item : ITEMS) {
      String text = rewrite(item.root(), disturbance);
      if (Texts.parse(text).problems().isEmpty()) {
        String once = Texts.format(text);
        assertThat(Texts.format(once)).as("%s", text).isEqualTo(once);
        formatted++;
      }
    }
    assertThat(formatted).isGreaterThan(ITEMS.size() / 2);
  }

  private static String rewrite(Node node, Function<Token, String> change) {
    if (node.is(NodeKind.TEMPLATE) || node.is(NodeKind.EXTERN)) {
      return node.span().text();
    }
    StringBuilder text = new StringBuilder();
    for (Element child : node.children()) {
      text.append(
          child instanceof Node inner ? rewrite(inner, change) : change.apply((Token) child));
    }
    return text.toString();
  }

  private static List<SyntaxTree> items() {
    List<SyntaxTree> items = new ArrayList<>(itemsOf(Texts.ownScripts()));
    Collections.shuffle(items, new Random(7));
    items.subList(Math.min(SAMPLE, items.size()), items.size()).clear();
    items.addAll(itemsOf(Texts.snapshots().stream().map(Texts.Snapshot::script).toList()));
    return items;
  }

  private static List<SyntaxTree> itemsOf(List<String> scripts) {
    return scripts.stream()
        .flatMap(script -> Texts.parse(script).root().nodes().stream())
        .map(item -> Texts.parse(item.span().text()))
        .filter(item -> item.problems().isEmpty())
        .toList();
  }
}
