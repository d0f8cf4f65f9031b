package dev.oriscript.engine.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Locale;

/** Prints a tree, as its source or as S-expressions. No depth of tree costs it any stack. */
public final class TreePrinter {
  /** A node no higher and no longer than this stays on one line. */
  private static final int INLINE_HEIGHT = 3;

  private static final int INLINE_LENGTH = 32;
  private static final int DEEPEST_INDENT = 64;

  private TreePrinter() {}

  /** The text of all tokens under a node. For a FILE, that is exactly its source. */
  public static String source(Node node) {
    StringBuilder out = new StringBuilder();
    Deque<Iterator<Element>> open = new ArrayDeque<>();
    open.push(node.children().iterator());
    while (!open.isEmpty()) {
      if (!open.element().hasNext()) {
        open.pop();
        continue;
      }
      Element next = open.element().next();
      if (next instanceof Node child) {
        open.push(child.children().iterator());
      } else {
        out.append(next.span().text());
      }
    }
    return out.toString();
  }

  /** S-expressions on one line, such as {@code (binary (reference a) + 1)}. */
  public static String compact(Node node) {
    return print(node, false);
  }

  /** S-expressions with the children of each larger node on lines of their own. */
  public static String indented(Node node) {
    return print(node, true);
  }

  private record Open(NodeKind kind, Iterator<Element> rest, boolean broken) {}

  private static String print(Node root, boolean indent) {
    StringBuilder out = new StringBuilder();
    Deque<Open> open = new ArrayDeque<>();
    enter(root, indent, out, open);
    while (!open.isEmpty()) {
      Open parent = open.element();
      if (!parent.rest().hasNext()) {
        open.pop();
        out.append(')');
        continue;
      }
      Element next = parent.rest().next();
      if (next instanceof Node child) {
        out.append(
            parent.broken() ? "\n" + "  ".repeat(Math.min(open.size(), DEEPEST_INDENT)) : " ");
        enter(child, indent, out, open);
      } else if (next instanceof Token token) {
        out.append(flag(parent.kind(), token.kind()));
      }
    }
    return out.toString();
  }

  private static void enter(Node node, boolean indent, StringBuilder out, Deque<Open> open) {
    String kind = node.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    switch (node.kind()) {
      case NAME -> out.append(node.has("$") ? "$" : "").append(node.name());
      case OPERATOR -> out.append(node.name());
      case LITERAL -> out.append(node.to - node.from > 1 ? "-" : "").append(lastToken(node));
      case TEMPLATE_TEXT, FORMAT, ERROR, SKIPPED -> {
        String text = node.is(NodeKind.FORMAT) ? node.name() : node.span().text();
        out.append('(').append(kind).append(text.isEmpty() ? "" : " " + quote(text)).append(')');
      }
      default -> {
        boolean small =
            node.height() <= INLINE_HEIGHT
                && node.span().end() - node.span().start() <= INLINE_LENGTH;
        out.append('(').append(kind);
        open.push(new Open(node.kind(), node.children().iterator(), indent && !small));
      }
    }
  }

  private static String lastToken(Node node) {
    return node.tokens.text(node.to - 1);
  }

  /** Shows the few tokens that the kinds of node do not imply. */
  private static String flag(NodeKind parent, TokenKind token) {
    return switch (token) {
      case PUB -> " :pub";
      case YIELD -> " :yield";
      case ELLIPSIS -> parent == NodeKind.ANNOTATION ? " :variadic" : "";
      case COLON_COLON -> parent == NodeKind.USE_ITEM ? " :private" : "";
      default -> "";
    };
  }

  private static String quote(String text) {
    String escaped =
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return '"' + escaped + '"';
  }
}
