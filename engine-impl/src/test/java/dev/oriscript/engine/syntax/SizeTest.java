package dev.oriscript.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizeTest {
  @ParameterizedTest
  @ValueSource(strings = {"a || ", "a ?? ", "a ** ", "a < ", "a.b().", "if a then b else "})
  void keepsLongChainsFlat(String link) throws Exception {
    SyntaxTree tree = onSmallStack(link.repeat(10_000) + "a", 8);
    assertThat(tree.problems()).isEmpty();
    assertThat(tree.root().height()).isLessThan(8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "{", "!", "f(", "x -> ", "a<(", "if a then "})
  void reportsDeepNestingOnceAndReadsOn(String opener) throws Exception {
    SyntaxTree tree = onSmallStack("let a = " + opener.repeat(5000) + "1\n@f () = 1", 256);
    assertThat(tree.problems()).extracting(Problem::code).containsExactly("E6100");
    assertThat(tree.problems().get(0).message()).contains("ori.limits.nesting", "256");
    assertThat(tree.root().node(0).node(0).kind()).isEqualTo(NodeKind.LET);
    assertThat(tree.root().last().name()).isEqualTo("f");
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 24, 25, 256, 5000})
  void allowsNestingUpToTheLimit(int limit) throws Exception {
    String deepest = "(".repeat(limit) + "1" + ")".repeat(limit);
    assertThat(onSmallStack(deepest, limit).problems()).isEmpty();
    assertThat(onSmallStack("[" + deepest + "]", limit).problems()).hasSize(1);
  }

  @Test
  void boundsNestingWhenTheLimitIsLifted() throws Exception {
    assertThat(onSmallStack("(".repeat(100_000), Integer.MAX_VALUE).problems())
        .extracting(Problem::code)
        .containsExactly("E6100");
  }

  @Test
  void stopsListingEndlessMistakes() throws Exception {
    SyntaxTree tree = onSmallStack("a b\n".repeat(1000), 256);
    assertThat(tree.problems()).hasSize(Problems.MOST + 1);
    assertThat(tree.problems().get(Problems.MOST).message()).contains("too many");
  }

  private static SyntaxTree onSmallStack(String text, int limit) throws Exception {
    FutureTask<SyntaxTree> task =
        new FutureTask<>(() -> Parser.parse(Source.of("big.ori", text), limit));
    new Thread(null, task, "small-stack", 256 * 1024).start();
    SyntaxTree tree = task.get();
    assertThat(TreePrinter.source(tree.root())).isEqualTo(text);
    return tree;
  }
}
