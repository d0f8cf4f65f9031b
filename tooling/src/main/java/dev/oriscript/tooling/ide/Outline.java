package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A declaration, and those inside it.
 *
 * @param detail what follows the name, on one line
 * @param owner the name of the declaration around it, or empty
 * @param nameSpan lies within {@code span}
 */
public record Outline(
    String name,
    Kind kind,
    String detail,
    String owner,
    Span span,
    Span nameSpan,
    List<Outline> members) {
  private static final int MAX_FOUND = 1000;

  /** The declarations of a document. It takes no checking. */
  public static List<Outline> of(Document document) {
    return all(document.root(), "");
  }

  /** The declarations in a workspace whose names have the query's letters in order, best first. */
  public static List<Outline> search(Workspace workspace, String query) {
    String wanted = query.replaceFirst("^[@$]", "").toLowerCase(Locale.ROOT);
    List<Outline> found = new ArrayList<>();
    for (Document document : workspace.documents()) {
      workspace.checkpoint();
      flat(document)
          .filter(each -> each.kind != Kind.IMPL && each.fit(wanted) >= 0)
          .forEach(found::add);
    }
    return found.stream()
        .sorted(Comparator.comparingInt(each -> each.fit(wanted)))
        .limit(MAX_FOUND)
        .toList();
  }

  /** Every declaration of a document, each before its members. */
  public static Stream<Outline> flat(Document document) {
    return of(document).stream().flatMap(Outline::withMembers);
  }

  private Stream<Outline> withMembers() {
    return Stream.concat(Stream.of(this), members.stream().flatMap(Outline::withMembers));
  }

  /** The declaration that a name stands for, or else the name itself. */
  static Outline of(Workspace workspace, Occurrence name) {
    Span declaration = name.declaration();
    Document home = workspace.documentOf(declaration);
    if (home != null && declaration != null) {
      for (Node node : home.around(declaration.start())) {
        Outline found = of(node, name.referent().owner());
        if (found != null && found.nameSpan.equals(declaration)) {
          return found;
        }
      }
    }
    Span span = name.span();
    return new Outline(span.text(), Kind.of(name.referent()), "", "", span, span, List.of());
  }

  /**
   * 0 for the very name, then 1 for its start, 2 for a part and 3 for letters of it; or else -1.
   */
  private int fit(String query) {
    String own = name.toLowerCase(Locale.ROOT);
    if (own.contains(query)) {
      return own.equals(query) ? 0 : own.startsWith(query) ? 1 : 2;
    }
    int matched = 0;
    for (int i = 0; i < own.length() && matched < query.length(); i++) {
      matched += own.charAt(i) == query.charAt(matched) ? 1 : 0;
    }
    return matched == query.length() ? 3 : -1;
  }

  private static List<Outline> all(Node parent, String owner) {
    List<Outline> found = new ArrayList<>();
    for (Node node : parent.nodes()) {
      if (node.is(NodeKind.STRUCT_BODY) || node.is(NodeKind.SUM_BODY)) {
        found.addAll(all(node, owner));
      } else {
        Outline declared = of(node.is(NodeKind.STATEMENT) ? node.last() : node, owner);
        if (declared != null) {
          found.add(declared);
        }
      }
    }
    return found;
  }

  static @Nullable Outline of(Node node, String owner) {
    return switch (node.kind()) {
      case FUNCTION -> {
        Node result = node.find(NodeKind.RETURN_TYPE);
        Span parameters = node.get(NodeKind.PARAMETERS).span();
        String detail = Trees.oneLine(result == null ? parameters : parameters.to(result.span()));
        yield named(node, node, owner.isEmpty() ? Kind.FUNCTION : Kind.METHOD, detail, owner);
      }
      case LET -> {
        Node pattern = node.get(NodeKind.NAME_PATTERN);
        Kind kind = pattern.get(NodeKind.NAME).has("$") ? Kind.CONSTANT : Kind.VARIABLE;
        yield named(node, pattern, kind, "", owner);
      }
      case TYPE_DECLARATION ->
          named(
              node,
              node,
              node.find(NodeKind.SUM_BODY) != null ? Kind.SUM_TYPE : Kind.TYPE,
              "",
              owner);
      case TRAIT, CAPSET -> named(node, node, Kind.TRAIT, "", owner);
      case VARIANT -> named(node, node, Kind.VARIANT, "", owner);
      case FIELD -> named(node, node, Kind.FIELD, Trees.oneLine(node.last().span()), owner);
      case ASSOCIATED_TYPE -> named(node, node, Kind.TYPE_PARAMETER, "", owner);
      case IMPL, EXTEND, DEF_IMPL -> impl(node);
      default -> null;
    };
  }

  private static @Nullable Outline named(
      Node node, Node holder, Kind kind, String detail, String owner) {
    Span name = Trees.word(holder.get(NodeKind.NAME).span());
    return name.text().isBlank()
        ? null
        : new Outline(name.text(), kind, detail, owner, node.span(), name, all(node, name.text()));
  }

  private static Outline impl(Node node) {
    Node subject =
        node.is(NodeKind.DEF_IMPL) ? node.get(NodeKind.NAME) : node.get(NodeKind.IMPL_TYPE);
    Node trait = node.find(NodeKind.IMPL_TRAIT);
    String type = Trees.oneLine(subject.span());
    String word =
        node.is(NodeKind.EXTEND) ? "extend " : node.is(NodeKind.IMPL) ? "impl " : "def impl ";
    String name = word + type + (trait == null ? "" : ": " + Trees.oneLine(trait.last().span()));
    Span place = node.span().contains(subject.span()) ? subject.span() : node.span();
    return new Outline(
        name, Kind.IMPL, "", "", node.span(), place, all(node, type.isEmpty() ? name : type));
  }
}
