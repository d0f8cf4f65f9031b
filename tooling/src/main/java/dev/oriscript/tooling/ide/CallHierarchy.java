package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Who calls a function, and whom it calls. A script's top-level code counts as one caller. */
public final class CallHierarchy {
  /** A caller or a callee, and the names in the caller by which the calls are made. */
  public record Calls(Outline other, List<Span> sites) {}

  private CallHierarchy() {}

  /** The function that is named at an offset, if there is one. */
  public static List<Outline> at(Workspace workspace, Document document, int offset) {
    Occurrence name = workspace.analysis(document).at(offset);
    return name != null && isFunction(name) ? List.of(Outline.of(workspace, name)) : List.of();
  }

  /** The callers of the function that is named at an offset. */
  public static List<Calls> incoming(Workspace workspace, Document document, int offset) {
    Map<Outline, List<Span>> callers = new LinkedHashMap<>();
    for (Occurrence name : Navigation.references(workspace, document, offset)) {
      Document home = requireNonNull(workspace.documentOf(name.span()));
      if (isCall(home, name)) {
        callers
            .computeIfAbsent(caller(home, name.span()), key -> new ArrayList<>())
            .add(name.span());
      }
    }
    return callers.entrySet().stream()
        .map(each -> new Calls(each.getKey(), each.getValue()))
        .toList();
  }

  /** What the function declared at an offset calls, in all its clauses. */
  public static List<Calls> outgoing(Workspace workspace, Document document, int offset) {
    Analysis analysis = workspace.analysis(document);
    Occurrence function = analysis.at(offset);
    List<Node> bodies = new ArrayList<>();
    if (function != null) {
      for (Occurrence name : analysis.of(function.identity())) {
        List<Node> around = document.around(name.span().start());
        if (Objects.equals(name.declaration(), function.declaration())
            && (around.get(1).is(NodeKind.FUNCTION) || name.isDeclaration())) {
          bodies.add(around.get(around.get(1).is(NodeKind.NAME_PATTERN) ? 2 : 1));
        }
      }
    }
    return callsIn(workspace, document, bodies);
  }

  /** What a script's top-level code calls. */
  public static List<Calls> ofTopLevel(Workspace workspace, Document document) {
    return callsIn(
        workspace,
        document,
        document.root().nodes().stream()
            .filter(item -> item.is(NodeKind.STATEMENT) || item.is(NodeKind.LET))
            .toList());
  }

  private static List<Calls> callsIn(Workspace workspace, Document document, List<Node> bodies) {
    Analysis analysis = workspace.analysis(document);
    Map<Occurrence.Identity, Calls> callees = new LinkedHashMap<>();
    for (Node body : bodies) {
      for (Occurrence name : analysis.in(body.span())) {
        if (isCall(document, name)) {
          callees
              .computeIfAbsent(
                  name.identity(), key -> new Calls(Outline.of(workspace, name), new ArrayList<>()))
              .sites()
              .add(name.span());
        }
      }
    }
    return List.copyOf(callees.values());
  }

  private static boolean isFunction(Occurrence name) {
    Referent.Kind kind = name.referent().kind();
    return kind == Referent.Kind.FUNCTION || kind == Referent.Kind.METHOD;
  }

  /** Handing a function on as a value counts, and importing or declaring it does not. */
  private static boolean isCall(Document document, Occurrence name) {
    return isFunction(name)
        && switch (document.around(name.span().start()).get(1).kind()) {
          case REFERENCE, METHOD_CALL, MEMBER, ARGUMENT -> true;
          default -> false;
        };
  }

  private static Outline caller(Document document, Span site) {
    Node function = document.around(site.start(), NodeKind.FUNCTION);
    Outline named = function == null ? null : Outline.of(function, "");
    Source source = document.source();
    return named != null
        ? named
        : new Outline(
            document.name().replaceFirst(".*[/\\\\]", ""),
            Kind.FILE,
            "",
            "",
            source.span(0, source.text().length()),
            source.span(0, 0),
            List.of());
  }
}
