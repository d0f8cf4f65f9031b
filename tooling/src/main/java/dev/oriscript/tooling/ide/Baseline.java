package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A version of a document that has been checked as a whole. While only the bodies of functions that
 * declare their results are edited, the other functions that had no problems will hardly get any.
 */
record Baseline(Document document, List<Problem> problems) {
  /** The names of the functions that a first look at a later version can pass over. */
  Set<String> unaffectedIn(Document edited) {
    List<Node> before = functions(document);
    List<Node> after = functions(edited);
    if (before.size() != after.size() || !frame(document, before).equals(frame(edited, after))) {
      return Set.of();
    }
    Set<String> unaffected = new HashSet<>();
    Set<String> affected = new HashSet<>();
    for (int i = 0; i < before.size(); i++) {
      Span old = before.get(i).span();
      boolean same =
          old.text().equals(after.get(i).span().text())
              && problems.stream().noneMatch(problem -> old.contains(problem.span()));
      (same ? unaffected : affected).add(after.get(i).name());
    }
    // Clauses, and the methods of different types, share their names.
    unaffected.removeAll(affected);
    return unaffected;
  }

  private static List<Node> functions(Document document) {
    List<Node> found = new ArrayList<>();
    for (Node item : document.root().nodes()) {
      found.addAll(item.is(NodeKind.FUNCTION) ? List.of(item) : item.all(NodeKind.FUNCTION));
    }
    return found;
  }

  /** The text without the bodies that nothing is inferred from. */
  private static String frame(Document document, List<Node> functions) {
    List<Edit> cuts = new ArrayList<>();
    for (Node function : functions) {
      Node body = function.find(NodeKind.BODY);
      if (body != null && function.find(NodeKind.RETURN_TYPE) != null) {
        cuts.add(new Edit(body.span(), "="));
      }
    }
    return Edit.apply(document.text(), cuts);
  }
}
