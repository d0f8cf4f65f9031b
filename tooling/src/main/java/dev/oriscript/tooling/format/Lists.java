package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Entries between brackets: on one line if they fit, and otherwise one to a line. */
final class Lists {
  private static final Doc LAST_COMMA = Doc.ifBroken(",");
  private static final Doc WRAP = Doc.group(Doc.LINE);

  private Lists() {}

  /** A node that holds such a list, with whatever stands before and after it. */
  static Doc of(Node node, List<Part> parts) {
    int close = parts.size() - 1;
    while (close >= 0 && !isBracket(parts.get(close), true)) {
      close--;
    }
    if (close < 0) {
      return Layout.spaced(parts);
    }
    int open = close - 1;
    while (!isBracket(parts.get(open), false)) {
      open--;
    }
    List<Part> head = parts.subList(0, open);
    List<Part> list = parts.subList(open, close + 1);
    boolean brace = parts.get(open).is(TokenKind.OPEN_BRACE);
    Doc start = Doc.of(Layout.spaced(head), brace && open > 0 ? Doc.SPACE : Doc.EMPTY);
    Doc edge =
        switch (node.kind()) {
          case MATCH, HANDLER -> Doc.HARD_LINE;
          case MAP -> Doc.SOFT_LINE;
          default -> brace ? Doc.LINE : Doc.SOFT_LINE;
        };
    Doc entries =
        hugsItsLambda(node, list)
            ? Layout.spaced(list)
            : Doc.group(bracketed(list, edge, lastComma(node, list), isPacked(node)));
    Doc whole = Doc.of(node.is(NodeKind.MATCH) ? start.stiff() : start, entries);
    List<Part> result = parts.subList(close + 1, parts.size());
    return result.isEmpty() ? whole : Doc.group(whole, Doc.indent(Doc.LINE, Layout.spaced(result)));
  }

  /** One entry to a line, whatever their width. */
  static Doc stacked(List<Part> list) {
    return Doc.group(bracketed(list, Doc.HARD_LINE, LAST_COMMA, false));
  }

  private static boolean isBracket(Part part, boolean closing) {
    return part.element() instanceof Token token
        && switch (token.kind()) {
          case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, LESS -> !closing;
          case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, GREATER -> closing;
          default -> false;
        };
  }

  private static Doc bracketed(List<Part> list, Doc edge, Doc lastComma, boolean packed) {
    List<Doc> docs = new ArrayList<>();
    for (int i = 1; i < list.size() - 1; i++) {
      Part entry = list.get(i);
      if (i > 1) {
        boolean wraps = packed && entry.comments().isEmpty();
        docs.add(entry.standsApart() ? Doc.GAP : wraps ? WRAP : Doc.LINE);
      }
      Doc comma = i < list.size() - 2 ? Doc.COMMA : lastComma;
      docs.add(Layout.part(entry, Doc.of(Layout.bare(entry), comma)));
    }
    return enclosed(list, edge, Doc.of(docs));
  }

  /** Content between the first and the last of some parts, with the comments inside those. */
  static Doc enclosed(List<Part> list, Doc edge, Doc content) {
    Part closer = Part.last(list);
    boolean empty = list.size() == 2;
    Doc opener = Layout.part(list.get(0));
    Doc end = Layout.part(closer.withoutComments());
    if (closer.comments().isEmpty()) {
      return empty
          ? Doc.of(opener, list.get(0).remark().isEmpty() ? Doc.EMPTY : Doc.HARD_LINE, end)
          : Doc.of(opener, Doc.indent(edge, content), edge, end);
    }
    Doc gap = closer.standsApart() && !empty ? Doc.HARD_GAP : Doc.HARD_LINE;
    return Doc.of(opener, Doc.indent(edge, content, gap, closer.commentLines()), edge, end);
  }

  /** The comma after the last entry, which in a few places decides how the text is read. */
  private static Doc lastComma(Node node, List<Part> list) {
    if (list.size() == 2) {
      return Doc.EMPTY;
    }
    Part last = list.get(list.size() - 2);
    Node entry = last.node();
    boolean kept = list.size() == 3 && last.separated();
    return switch (node.kind()) {
      // Without it, `{ str: int }` is a map type, and `match Point { x } {` has two blocks.
      case STRUCT_BODY ->
          kept && Set.of("str", "int").contains(entry.name()) ? Doc.COMMA : LAST_COMMA;
      case STRUCT ->
          kept && entry.is(NodeKind.FIELD_VALUE) && entry.nodes().size() == 1
              ? Doc.COMMA
              : LAST_COMMA;
      // A `where` would take the comma for its own.
      case PARAMETERS -> endsInWhere(entry.get(NodeKind.ANNOTATION)) ? Doc.EMPTY : LAST_COMMA;
      default -> endsInWhere(entry) ? Doc.EMPTY : LAST_COMMA;
    };
  }

  private static boolean endsInWhere(Node node) {
    return switch (node.kind()) {
      case ANNOTATION, FIELD, OPAQUE_TYPE, FUNCTION_TYPE, RETURN_TYPE -> endsInWhere(node.last());
      default -> node.is(NodeKind.WHERE);
    };
  }

  /** A list of literals and names fills its lines. */
  private static boolean isPacked(Node node) {
    return node.is(NodeKind.LIST) && node.nodes().stream().allMatch(Lists::isSimple);
  }

  private static boolean isSimple(Node entry) {
    Node value = entry.is(NodeKind.UNARY) ? entry.last() : entry;
    return value.is(NodeKind.LITERAL) || value.is(NodeKind.REFERENCE);
  }

  /** Whether the only argument is a lambda whose braces can stand for the parentheses. */
  private static boolean hugsItsLambda(Node node, List<Part> list) {
    if (!node.is(NodeKind.ARGUMENTS) || list.size() != 3) {
      return false;
    }
    Node value = node.node(0).node(0);
    return value.is(NodeKind.LAMBDA)
        && Expressions.isBraced(value.last())
        && list.stream().allMatch(part -> part.comments().isEmpty() && part.remark().isEmpty());
  }
}
