package dev.oriscript.tooling.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Every feature, anywhere in a script that uses much of the language and is being damaged. */
class DamageTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 60);
  private static final String SCRIPT =
      """
      use std.math { sin as sine };
      use std.json as json;
      let $LIMIT = 3;
      type Pair<T>: Eq = { left: T, right: T }
      type Shape = Dot | Box(width: int, height: int);
      trait Ids { @next (self, step: int) -> int; }
      capset Both = Ids, Clock;
      def impl Ids { @next (step: int) -> int = step; }
      impl<T> Pair<T> { @swap (self) -> Self = Pair { left: self.right, right: self.left }; }
      extend int { @double (self) -> int = self * 2; }
      @fact (0: int) -> int = 1;
      @fact (n) -> int = n * fact(n: n - 1);
      // 😀 Its area.
      @area (shape: Shape, scale: int = $LIMIT) -> int pre(scale > 0) = match shape {
          Dot -> 0,
          Box(width:, height: tall) -> width * tall * scale,
      }
      #skip("later")
      @areas tests @area () -> void = assert_eq(actual: area(Dot), expected: 0);
      let left = for:rows row in 0..3 yield { if row > 1 then break:rows; row.double() };
      let { right } = Pair { left, right: [1] }.swap();
      let id = with Ids = handler(state: 0) { next: (count, step) -> (count + step, count) } in Ids.next(step: 1);
      `{right |> .len()} {sine(1.0):.2} {json.stringify(id)} {map(over: left, transform: x -> fact(x))}`
      """;

  private final Workspace workspace = new Workspace(() -> {});

  @Test
  void everyNameOfTheScriptsOwnCanBeRenamed() {
    Document document = open(SCRIPT);
    assertThat(workspace.problems(document)).isEmpty();
    List<String> renamed = new ArrayList<>();
    for (Occurrence name : workspace.analysis(document).occurrences()) {
      String word = name.span().text();
      if (name.isDeclaration() && !word.equals("self")) {
        List<Edit> edits = Rename.edits(workspace, document, name.span().start(), word + "2");
        assertThat(edits).as(word).isNotEmpty();
        renamed.add(word);
      }
    }
    assertThat(renamed)
        .contains(
            "json", "LIMIT", "T", "Box", "width", "next", "step", "Both", "fact", "rows", "right");
  }

  @Test
  void noFeatureFails() {
    Random random = new Random(7);
    for (int round = 0; round < ROUNDS; round++) {
      int cut = random.nextInt(SCRIPT.length());
      int rest =
          round % 3 == 0 ? SCRIPT.length() : Math.min(SCRIPT.length(), cut + random.nextInt(12));
      String typed =
          round % 2 == 0 ? "" : String.valueOf(".(){}<,:@$#`\"|x".charAt(random.nextInt(15)));
      Document document = open(SCRIPT.substring(0, cut) + typed + SCRIPT.substring(rest));
      try {
        useAll(document, cut + typed.length());
        useAll(document, random.nextInt(document.text().length() + 1));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("round " + round + ", at " + cut + " of:\n" + document.text(), e);
      }
    }
  }

  private void useAll(Document document, int offset) {
    Span all = document.source().span(0, document.text().length());
    assertThat(workspace.problems(document)).noneMatch(problem -> problem.code().isEmpty());
    assertThat(Completion.at(workspace, document, offset).replaced().end()).isEqualTo(offset);
    assertThat(Colour.in(workspace, document, all))
        .extracting(colour -> colour.span().start())
        .isSorted();
    assertThat(Outline.flat(document))
        .allMatch(each -> !each.name().isBlank() && each.span().contains(each.nameSpan()));
    assertThat(Fold.of(document)).allMatch(fold -> fold.first() < fold.last());
    Tooltip.at(workspace, document, offset);
    CallHelp.at(workspace, document, offset);
    Navigation.definition(workspace, document, offset);
    Navigation.typeDefinition(workspace, document, offset);
    Navigation.implementations(workspace, document, offset);
    Navigation.uses(workspace, document, offset);
    CallHierarchy.at(workspace, document, offset);
    CallHierarchy.incoming(workspace, document, offset);
    CallHierarchy.outgoing(workspace, document, offset);
    TypeHierarchy.supertypes(workspace, document, offset);
    TypeHierarchy.subtypes(workspace, document, offset);
    Hint.in(workspace, document, all);
    Lens.of(workspace, document);
    QuickFix.in(workspace, document, all);
    QuickFix.all(workspace, document);
    Throwable renaming = catchThrowable(() -> Rename.edits(workspace, document, offset, "Other"));
    if (renaming != null && !(renaming instanceof Refusal)) {
      throw new AssertionError(renaming);
    }
  }

  private Document open(String text) {
    workspace.edit("untitled:1", text);
    return workspace.document("untitled:1");
  }
}
