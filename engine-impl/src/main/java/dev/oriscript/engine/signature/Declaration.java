package dev.oriscript.engine.signature;

import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Something that a signature file declares, for hover and go-to-definition.
 *
 * @param span its name in the file
 * @param text how it is declared, on one line and without a body, as in {@code total: Decimal}
 * @param doc the comment above it, or nothing
 * @param members its fields, constants, methods or parameters
 */
public record Declaration(
    Kind kind, String name, Span span, String text, String doc, List<Declaration> members) {

  /** What is declared. */
  public enum Kind {
    INPUT,
    TYPE,
    FIELD,
    CONSTANT,
    METHOD,
    PARAMETER,
    CAPABILITY,
    INTERFACE,
    PATTERN
  }

  /** The first member that a script means by a name, in either spelling, or null. */
  public @Nullable Declaration member(String written) {
    return members.stream()
        .filter(
            member ->
                Callback.spellings(member.name).contains(written)
                    || Callback.spellings(written).contains(member.name))
        .findFirst()
        .orElse(null);
  }

  static Declaration of(Kind kind, Node node, String text, List<Declaration> members) {
    Node name = (node.is(NodeKind.PARAMETER) ? node.node(0) : node).get(NodeKind.NAME);
    return new Declaration(kind, name.name(), name.span(), text, doc(node), List.copyOf(members));
  }

  /** A field, constant, parameter or input. */
  static Declaration leaf(Kind kind, Node node) {
    return of(kind, node, node.span().text(), List.of());
  }

  static Declaration function(Kind kind, Node node) {
    List<Declaration> parameters =
        Marks.parameters(node).stream().map(each -> leaf(Kind.PARAMETER, each)).toList();
    if (Marks.has(node, "field")) {
      return of(Kind.FIELD, node, node.name() + ": " + Marks.result(node).span().text(), List.of());
    }
    Node uses = node.find(NodeKind.USES);
    return of(
        kind,
        node,
        "@"
            + node.name()
            + node.get(NodeKind.GENERICS).span().text()
            + parameters.stream()
                .map(Declaration::text)
                .collect(Collectors.joining(", ", " (", ") -> "))
            + Marks.result(node).span().text()
            + (uses == null ? "" : " " + uses.span().text()),
        parameters);
  }

  private static String doc(Node node) {
    if (!node.is(NodeKind.VARIANT)) {
      return Format.unescape(node.docs());
    }
    // A variant's comment stands above its bar.
    Source source = node.span().source();
    int line = node.span().line();
    Deque<String> lines = new ArrayDeque<>();
    if (source.text().substring(source.lineStart(line), node.span().start()).matches("[\\s|]*")) {
      while (--line > 0 && source.lineText(line).strip().startsWith("//")) {
        lines.addFirst(source.lineText(line).replaceFirst("\\s*// ?", ""));
      }
    }
    return Format.unescape(String.join("\n", lines));
  }
}
