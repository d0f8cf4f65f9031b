package dev.oriscript.engine.syntax;

import static dev.oriscript.engine.syntax.Trees.expression;
import static dev.oriscript.engine.syntax.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShapeTest {
  static Stream<Arguments> shapes() {
    return Arrays.stream(Trees.resource("shapes.txt").split("\n\n"))
        .skip(1)
        .map(entry -> entry.lines().toList())
        .map(lines -> Arguments.of(lines.get(0), lines.get(1)));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void givesTheDocumentedShape(String script, String items) {
    SyntaxTree tree = parse(script);
    assertThat(tree.problems()).isEmpty();
    assertThat(TreePrinter.compact(tree.root())).isEqualTo("(file " + items + ")");
    assertThat(TreePrinter.source(tree.root())).isEqualTo(tree.source().text());
  }

  @Test
  void marksTheTailOfEitherKindOfBlock() {
    assertThat(expression("{ a; b }").nodes())
        .extracting(Node::isTail)
        .containsExactly(false, true);
    assertThat(expression("{ a; }").last().isTail()).isFalse();
    assertThat(expression("run(a, b,)").nodes())
        .extracting(Node::isTail)
        .containsExactly(false, true);
  }

  @Test
  void leavesTriviaOutOfSpans() {
    Node sum = expression("\uFEFF#!/bin/ori\n  a + // why\n b  // end\n");
    assertThat(sum.span().text()).isEqualTo("a + // why\n b");
    assertThat(sum.children())
        .filteredOn(Token.class::isInstance)
        .extracting(token -> token.span().text())
        .containsExactly(" ", " ", "// why", "\n ");
  }

  @Test
  void looksOnlyAtItsOwnTokensAndChildren() {
    Node constant = parse("pub let $limit = for x in xs yield x").root().node(0);
    assertThat(constant.has("pub")).isTrue();
    assertThat(constant.has("yield")).isFalse();
    assertThat(constant.last().has("yield")).isTrue();
    assertThat(constant.node(0).name()).isEqualTo("limit");
    assertThat(constant.node(0).get(NodeKind.NAME).has("$")).isTrue();
    assertThat(constant.find(NodeKind.ANNOTATION)).isNull();
    assertThat(constant.get(NodeKind.ANNOTATION).kind()).isEqualTo(NodeKind.ERROR);
    assertThat(parse("use std::text.regex { a }").root().node(0).node(0).name())
        .isEqualTo("std.text.regex");
  }

  @Test
  void readsTheCommentRightAboveADeclaration() {
    List<Node> items =
        parse(
                """
                // Not this.

                // Doubles.
                // > twice(n: 1) -> 2
                #skip("why")
                @twice (n) = n * 2 // nor this
                @none () = 1
                #derive(Eq)
                // Below.
                type T = {}
                """)
            .root()
            .nodes();
    assertThat(items)
        .extracting(Node::docs)
        .containsExactly("Doubles.\n> twice(n: 1) -> 2", "", "Below.");
  }

  @Test
  void takesALineAfterABlockForANewStatement() {
    assertThat(expression("{ if a then { b }⏎(c, d)}").nodes()).hasSize(2);
    assertThat(expression("{ if a then { b }⏎-1 }").nodes()).hasSize(2);
    assertThat(expression("{ match a { _ -> 2 }⏎- 1 }").nodes()).hasSize(1);
  }

  @Test
  void readsASoleExpressionAcrossLinesAndNothingAfterIt() {
    SyntaxTree call = Parser.parseExpression(Source.of("rule", "f\n(1)"), 8);
    assertThat(call.problems()).isEmpty();
    assertThat(call.root().nodes()).singleElement().matches(Node::isTail);
    for (String text : List.of("", "a; b", "a\nb", "a = 1", "@f () = 1")) {
      SyntaxTree tree = Parser.parseExpression(Source.of("rule", text), 8);
      assertThat(tree.problems()).as(text).hasSize(1);
      assertThat(tree.root().nodes()).extracting(Node::kind).containsExactly(NodeKind.STATEMENT);
    }
  }

  @Test
  void indentsOnlyLargerNodes() {
    assertThat(TreePrinter.indented(parse("a + 1").root()))
        .isEqualTo("(file\n  (statement\n    (binary (reference a) + 1)))");
  }
}
