package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lines, counted from 1, of which all but the first can be hidden. */
public record Fold(int first, int last, Sort sort) {
  /** What is folded. */
  public enum Sort {
    CODE,
    COMMENT,
    IMPORTS
  }

  private static final Set<NodeKind> FOLDED =
      EnumSet.of(
          NodeKind.FUNCTION,
          NodeKind.TYPE_DECLARATION,
          NodeKind.TRAIT,
          NodeKind.IMPL,
          NodeKind.DEF_IMPL,
          NodeKind.EXTEND,
          NodeKind.BLOCK,
          NodeKind.MATCH,
          NodeKind.METHOD_MATCH,
          NodeKind.ARM,
          NodeKind.ARGUMENTS,
          NodeKind.LIST,
          NodeKind.MAP,
          NodeKind.STRUCT,
          NodeKind.TUPLE,
          NodeKind.TEMPLATE,
          NodeKind.HANDLER,
          NodeKind.FOR,
          NodeKind.LET);

  /** In order, and at most one for each first line. */
  public static List<Fold> of(Document document) {
    Map<Integer, Fold> folds = new TreeMap<>();
    runs(
        document.root().nodes().stream()
            .filter(item -> item.is(NodeKind.USE) || item.is(NodeKind.EXTENSION_USE))
            .map(Node::span)
            .toList(),
        Sort.IMPORTS,
        folds);
    List<Span> comments = new ArrayList<>();
    Trees.tokens(
        document.root(),
        (token, parent) -> {
          if (token.kind() == TokenKind.COMMENT
              && startsLine(token.span().source(), token.span().start())) {
            comments.add(token.span());
          }
        });
    runs(comments, Sort.COMMENT, folds);
    Trees.visit(
        document.root(),
        node -> {
          if (FOLDED.contains(node.kind())) {
            code(node, folds);
          }
        });
    return List.copyOf(folds.values());
  }

  /** A closing bracket on a line of its own stays in sight, and so do attributes. */
  private static void code(Node node, Map<Integer, Fold> into) {
    Span span = node.span();
    Source source = span.source();
    int first =
        node.find(NodeKind.ATTRIBUTE) == null || node.name().isEmpty()
            ? span.line()
            : node.get(NodeKind.NAME).span().line();
    int last = source.line(span.end());
    if (last > first && source.lineText(last).matches("\\s*[)\\]}].*")) {
      last--;
    }
    if (last > first) {
      into.putIfAbsent(first, new Fold(first, last, Sort.CODE));
    }
  }

  /** Folds each run of spans that no line parts. */
  private static void runs(List<Span> spans, Sort sort, Map<Integer, Fold> into) {
    int first = 0;
    int last = -1;
    for (Span span : spans) {
      first = span.line() > last + 1 ? span.line() : first;
      last = span.source().line(span.end());
      if (last > first) {
        into.put(first, new Fold(first, last, sort));
      }
    }
  }

  private static boolean startsLine(Source source, int offset) {
    return source.text().substring(source.lineStart(source.line(offset)), offset).isBlank();
  }
}
