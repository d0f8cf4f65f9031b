package dev.oriscript.tooling.format;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/**
 * A token or a child of a node, with the comments around it.
 *
 * @param comments those on lines of their own above it
 * @param afterBlank whether an empty line stands right above it, below any comments
 * @param separated whether a separator follows it
 * @param remark the comment at the end of its line, or the empty text
 */
record Part(
    Element element, List<Comment> comments, boolean afterBlank, boolean separated, String remark) {

  /** A comment line, and whether an empty line stands above it. */
  record Comment(String text, boolean afterBlank) {}

  /**
   * The parts of a node. Separators are left out, since the layout writes its own: the bars of a
   * sum type, and commas. A file ends in an END token, which holds its last comments.
   */
  static List<Part> of(Node node) {
    TokenKind separator = separator(node);
    List<Part> parts = new ArrayList<>();
    List<Comment> comments = new ArrayList<>();
    int breaks = 0;
    for (Element child : node.children()) {
      TokenKind kind = child instanceof Token token ? token.kind() : null;
      int last = parts.size() - 1;
      if (kind == TokenKind.WHITESPACE) {
        breaks = Math.max(breaks, lineBreaks(child.span().text()));
      } else if (kind == separator) {
        if (last >= 0) {
          parts.set(last, parts.get(last).followedBy(true, parts.get(last).remark));
        }
      } else if (kind == TokenKind.COMMENT) {
        String text = child.span().text().stripTrailing();
        if (breaks == 0 && last >= 0) {
          parts.set(last, parts.get(last).followedBy(parts.get(last).separated, text));
        } else {
          comments.add(new Comment(text, breaks > 1));
        }
        breaks = 0;
      } else {
        parts.add(new Part(child, Comments.spaced(comments), breaks > 1, false, ""));
        comments.clear();
        breaks = 0;
      }
    }
    if (node.is(NodeKind.FILE)) {
      Source source = node.span().source();
      int end = source.text().length();
      Token token = new Token(TokenKind.END, source.span(end, end));
      parts.add(new Part(token, Comments.spaced(comments), false, false, ""));
    }
    return parts;
  }

  static TokenKind separator(Node node) {
    return node.is(NodeKind.SUM_BODY) ? TokenKind.BAR : TokenKind.COMMA;
  }

  private static int lineBreaks(String space) {
    int count = 0;
    for (int i = 0; i < space.length(); i++) {
      char c = space.charAt(i);
      if (c == '\n' || (c == '\r' && !space.startsWith("\n", i + 1))) {
        count++;
      }
    }
    return count;
  }

  /** The index of the first token of a kind, or -1. */
  static int indexOf(List<Part> parts, TokenKind kind) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).is(kind)) {
        return i;
      }
    }
    return -1;
  }

  static Part last(List<Part> parts) {
    return parts.get(parts.size() - 1);
  }

  private Part followedBy(boolean separator, String comment) {
    return new Part(element, comments, afterBlank, separator, comment);
  }

  Part withComments(List<Comment> others) {
    return new Part(element, others, afterBlank, separated, remark);
  }

  Part withoutComments() {
    return withComments(List.of());
  }

  Part withoutRemark() {
    return followedBy(separated, "");
  }

  boolean is(TokenKind kind) {
    return element instanceof Token token && token.kind() == kind;
  }

  boolean is(NodeKind kind) {
    return element instanceof Node node && node.is(kind);
  }

  /** The node, where the grammar allows no token. */
  Node node() {
    return (Node) element;
  }

  boolean startsWith(String text) {
    return element.span().source().text().startsWith(text, element.span().start());
  }

  /** Whether an empty line stands above it and its comments. */
  boolean standsApart() {
    return comments.isEmpty() ? afterBlank : comments.get(0).afterBlank();
  }

  /** The comments above it. */
  Doc above() {
    return comments.isEmpty()
        ? Doc.EMPTY
        : Doc.of(commentLines(), afterBlank ? Doc.HARD_GAP : Doc.EMPTY);
  }

  /** The comments above it, without any empty line after them. */
  Doc commentLines() {
    List<Doc> lines = new ArrayList<>();
    for (Comment comment : comments) {
      if (comment.afterBlank() && !lines.isEmpty()) {
        lines.add(Doc.HARD_GAP);
      }
      lines.add(Doc.comment(comment.text()));
    }
    return Doc.of(lines);
  }

  /** The comment after it. */
  Doc behind() {
    return remark.isEmpty() ? Doc.EMPTY : Doc.remark(Comments.spaced(remark));
  }
}
