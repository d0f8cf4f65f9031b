package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Span;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A declaration that gets a line above it: a test, to run it, or anything else, to count its uses.
 *
 * @param name the declaration's name
 */
public record Lens(Span name, boolean isTest) {
  private static final Set<Kind> COUNTED =
      Set.of(Kind.FUNCTION, Kind.METHOD, Kind.CONSTANT, Kind.TYPE, Kind.SUM_TYPE, Kind.TRAIT);

  public static List<Lens> of(Workspace workspace, Document document) {
    Analysis analysis = workspace.analysis(document);
    Set<Span> tests =
        analysis.tests().stream().map(test -> test.function().span).collect(Collectors.toSet());
    return Outline.flat(document)
        .filter(each -> COUNTED.contains(each.kind()))
        .map(Outline::nameSpan)
        .filter(name -> tests.contains(name) || isDeclared(analysis, name))
        .map(name -> new Lens(name, tests.contains(name)))
        .toList();
  }

  /** Not so for the later clauses of a function. */
  private static boolean isDeclared(Analysis analysis, Span name) {
    return analysis.in(name).stream().anyMatch(Occurrence::isDeclaration);
  }
}
