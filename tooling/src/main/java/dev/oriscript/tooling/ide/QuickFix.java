package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Edits that mend some problems.
 *
 * @param safe whether they can be made without asking
 */
public record QuickFix(String title, List<Problem> problems, List<Edit> edits, boolean safe) {
  private static final String UNKNOWN_NAME = "E2003";
  private static final String UNKNOWN_TYPE = "E2002";
  private static final String UNUSED_VARIABLE = "W2007";
  private static final String UNUSED_IMPORT = "W2009";

  /** The fixes for the problems that touch a span. */
  public static List<QuickFix> in(Workspace workspace, Document document, Span span) {
    List<QuickFix> fixes = new ArrayList<>();
    for (Problem problem : workspace.problems(document)) {
      if (problem.span().end() >= span.start() && problem.span().start() <= span.end()) {
        problem.fixes().stream()
            .filter(fix -> fix.span().source() == document.source())
            .forEach(
                fix ->
                    fixes.add(of(fix.title(), problem, fix.span(), fix.replacement(), fix.safe())));
        switch (problem.code()) {
          case UNKNOWN_NAME, UNKNOWN_TYPE -> imports(workspace, document, problem, fixes);
          case UNUSED_VARIABLE -> markUnused(workspace, document, problem, fixes);
          case UNUSED_IMPORT -> removeImport(document, problem, fixes);
          default -> {}
        }
      }
    }
    return fixes;
  }

  /**
   * All the safe fixes of a document as one, or null if it has none. Of two that meet, one waits.
   */
  public static @Nullable QuickFix all(Workspace workspace, Document document) {
    List<Problem> mended = new ArrayList<>();
    List<Edit> edits = new ArrayList<>();
    for (Problem problem : workspace.problems(document)) {
      Problem.Fix fix = problem.fixes().stream().filter(Problem.Fix::safe).findFirst().orElse(null);
      if (fix != null
          && fix.span().source() == document.source()
          && edits.stream()
              .allMatch(
                  e ->
                      e.span().end() < fix.span().start() || fix.span().end() < e.span().start())) {
        mended.add(problem);
        edits.add(new Edit(fix.span(), fix.replacement()));
      }
    }
    return edits.isEmpty() ? null : new QuickFix("Apply all safe fixes", mended, edits, true);
  }

  private static QuickFix of(String title, Problem problem, Span span, String text, boolean safe) {
    return new QuickFix(title, List.of(problem), List.of(new Edit(span, text)), safe);
  }

  private static void markUnused(
      Workspace workspace, Document document, Problem problem, List<QuickFix> into) {
    Span name = Trees.word(problem.span());
    List<Edit> edits =
        Navigation.highlights(workspace, document, name.start()).stream()
            .map(each -> new Edit(each.span(), "_" + name.text()))
            .toList();
    if (!edits.isEmpty()) {
      into.add(new QuickFix("Rename to `_" + name.text() + "`", List.of(problem), edits, false));
    }
  }

  private static void removeImport(Document document, Problem problem, List<QuickFix> into) {
    Node use = document.around(problem.span().start(), NodeKind.USE);
    List<Span> items =
        use == null ? List.of() : use.all(NodeKind.USE_ITEM).stream().map(Node::span).toList();
    int index = items.indexOf(problem.span());
    if (use == null || index < 0) {
      return;
    }
    int start = problem.span().start();
    int end = problem.span().end();
    if (items.size() == 1) {
      start = use.span().start();
      end = use.span().end();
      end +=
          document.text().startsWith("\r\n", end)
              ? 2
              : document.text().startsWith("\n", end) ? 1 : 0;
    } else if (index > 0) {
      start = items.get(index - 1).end();
    } else {
      end = items.get(1).start();
    }
    into.add(of("Remove the import", problem, document.source().span(start, end), "", false));
  }

  /** Offers each module that has the unknown name. */
  private static void imports(
      Workspace workspace, Document document, Problem problem, List<QuickFix> into) {
    List<Node> around = document.around(problem.span().start());
    if (!around.get(0).is(NodeKind.NAME)
        || !(around.get(1).is(NodeKind.REFERENCE) || around.get(1).is(NodeKind.PATH))
        || workspace.analysis(document).referent(around.get(0)) != null) {
      return;
    }
    String name = around.get(0).name();
    List<Node> uses = document.root().all(NodeKind.USE);
    String lineEnd = document.text().contains("\r\n") ? "\r\n" : "\n";
    int place = uses.isEmpty() ? Imports.firstPlace(document) : uses.get(0).span().start();
    for (String module : Imports.providers(workspace, document, name)) {
      into.add(
          of(
              "Import `" + name + "` from " + module,
              problem,
              document.source().span(place, place),
              "use " + module + " { " + name + " };" + lineEnd,
              false));
    }
  }
}
