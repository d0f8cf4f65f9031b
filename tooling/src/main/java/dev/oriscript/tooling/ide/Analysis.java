package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.TestCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a check has found out about one version of a document. */
final class Analysis {
  /**
   * A call.
   *
   * @param callee as messages name it
   * @param parameters without the receiver
   */
  record Call(String callee, List<Referent> parameters) {}

  private final Document document;
  private final Check heard;
  private final List<Problem> problems;
  private final List<TestCase> tests;
  private final Set<String> needs;
  private final Host host;
  private @Nullable List<Occurrence> occurrences;
  private @Nullable Map<Occurrence.Identity, List<Occurrence>> byIdentity;

  Analysis(
      Document document,
      Check heard,
      List<Problem> problems,
      List<TestCase> tests,
      Set<String> needs,
      Host host) {
    this.host = host;
    this.document = document;
    this.heard = heard;
    this.problems = problems;
    this.tests = tests;
    this.needs = needs;
  }

  /** Also those in the declarations of its imports. */
  List<Problem> problems() {
    return problems;
  }

  Host host() {
    return host;
  }

  List<TestCase> tests() {
    return tests;
  }

  /** The names of the files that had a say, or would have had if they existed. */
  Set<String> needs() {
    return needs;
  }

  Map<Span, Call> calls() {
    return heard.calls;
  }

  /** What a NAME node stands for, unless it is only a label. */
  @Nullable Referent referent(Node name) {
    return heard.names.get(Trees.word(name.span()));
  }

  /** The declaration in a trait that a method, or its parameter, implements. */
  @Nullable Span overridden(Span declaration) {
    return heard.overridden.get(declaration);
  }

  /** In source order. Of a word that is both, the label comes first. */
  List<Occurrence> occurrences() {
    if (occurrences == null) {
      List<Occurrence> all = new ArrayList<>();
      collect(document.root(), null, all);
      occurrences = all;
    }
    return occurrences;
  }

  /** The GENERICS and the LABELs of loops that are in force, from the innermost outwards. */
  private record Scope(Node names, @Nullable Scope outer) {}

  private void collect(Node node, @Nullable Scope outer, List<Occurrence> into) {
    if (node.is(NodeKind.NAME)) {
      Span word = Trees.word(node.span());
      Referent label = heard.labels.get(word);
      Referent name = located(node, heard.names.get(word), outer);
      if (label != null) {
        into.add(new Occurrence(word, label, identity(label), true));
      }
      if (name != null) {
        into.add(new Occurrence(word, name, identity(name), false));
      }
      return;
    }
    if (node.is(NodeKind.LABEL)) {
      loopLabel(node, outer, into);
      return;
    }
    Node declared =
        switch (node.kind()) {
          case FOR, WHILE, LOOP, LABELED_BLOCK -> node.find(NodeKind.LABEL);
          default -> node.find(NodeKind.GENERICS);
        };
    Scope scope = declared == null ? outer : new Scope(declared, outer);
    node.nodes().forEach(child -> collect(child, scope, into));
  }

  private void loopLabel(Node label, @Nullable Scope scope, List<Occurrence> into) {
    for (Scope each = scope; each != null; each = each.outer()) {
      if (each.names().is(NodeKind.LABEL)
          && each.names().name().equals(label.name())
          && label.find(NodeKind.NAME) != null) {
        Referent referent = declaredAt(each.names(), Referent.Kind.VARIABLE, null);
        into.add(
            new Occurrence(label.get(NodeKind.NAME).span(), referent, identity(referent), false));
        return;
      }
    }
  }

  /** The checker does not keep where type parameters and the names of modules are declared. */
  private @Nullable Referent located(Node name, @Nullable Referent known, @Nullable Scope scope) {
    if (known != null && known.kind() == Referent.Kind.MODULE) {
      for (Node use : document.root().all(NodeKind.USE)) {
        if (use.get(NodeKind.ALIAS).name().equals(name.name())) {
          return declaredAt(use.get(NodeKind.ALIAS), Referent.Kind.MODULE, known);
        }
      }
    } else if (known == null || known.kind() == Referent.Kind.TYPE_PARAMETER) {
      for (Scope each = scope; each != null; each = each.outer()) {
        for (Node parameter : each.names().nodes()) {
          if (each.names().is(NodeKind.GENERICS)
              && parameter.name().equals(name.name())
              && !name.name().isEmpty()) {
            return declaredAt(parameter, Referent.Kind.TYPE_PARAMETER, known);
          }
        }
      }
    }
    return known;
  }

  private static Referent declaredAt(Node holder, Referent.Kind kind, @Nullable Referent known) {
    Span name = holder.get(NodeKind.NAME).span();
    return new Referent(kind, holder.name(), name, known == null ? null : known.type(), null, "");
  }

  private Occurrence.Identity identity(Referent referent) {
    if (referent.declaration() == null) {
      return new Occurrence.Identity(
          referent.kind() + " " + referent.owner() + " " + referent.name(), -1);
    }
    Span own = Trees.word(referent.declaration());
    Span first = heard.overridden.getOrDefault(own, own);
    return new Occurrence.Identity(first.source().name(), first.start());
  }

  Map<Occurrence.Identity, List<Occurrence>> byIdentity() {
    if (byIdentity == null) {
      byIdentity = occurrences().stream().collect(Collectors.groupingBy(Occurrence::identity));
    }
    return byIdentity;
  }

  List<Occurrence> of(Occurrence.Identity identity) {
    return byIdentity().getOrDefault(identity, List.of());
  }

  /** The names that lie in a span or touch it. */
  List<Occurrence> in(Span span) {
    List<Occurrence> all = occurrences();
    int from = 0;
    for (int limit = all.size(); from < limit; ) {
      int middle = (from + limit) >>> 1;
      if (all.get(middle).span().end() < span.start()) {
        from = middle + 1;
      } else {
        limit = middle;
      }
    }
    int to = from;
    while (to < all.size() && all.get(to).span().start() <= span.end()) {
      to++;
    }
    return all.subList(from, to);
  }

  /** The name at an offset. Of a word that is a label too, it is the variable. */
  @Nullable Occurrence at(int offset) {
    String text = document.text();
    boolean sigil = text.startsWith("@", offset) || text.startsWith("$", offset);
    List<Occurrence> found = in(document.source().span(offset, sigil ? offset + 1 : offset));
    return found.isEmpty() ? null : found.get(found.size() - 1);
  }
}
