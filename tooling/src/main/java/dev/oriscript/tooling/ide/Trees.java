package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.Token;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Ways of reading a syntax tree that several features share. */
final class Trees {
  private Trees() {}

  /** Visits a node and all below it, in source order. */
  static void visit(Node node, Consumer<Node> visitor) {
    visitor.accept(node);
    node.nodes().forEach(child -> visit(child, visitor));
  }

  /** Visits the tokens and the trivia in source order, each with the node that it belongs to. */
  static void tokens(Node node, BiConsumer<Token, Node> visitor) {
    for (Element child : node.children()) {
      if (child instanceof Node inner) {
        tokens(inner, visitor);
      } else if (child instanceof Token token) {
        visitor.accept(token, node);
      }
    }
  }

  /** A name without its {@code $}. */
  static Span word(Span name) {
    return name.start() < name.end() && name.source().text().charAt(name.start()) == '$'
        ? name.source().span(name.start() + 1, name.end())
        : name;
  }

  static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  /** The letters and digits on both sides of an offset. */
  static Span wordAt(Source source, int offset) {
    String text = source.text();
    int start = offset;
    int end = offset;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return source.span(start, end);
  }

  /** Whether an offset is in a span or at one of its ends. */
  static boolean touches(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }

  /** The text with each run of white space made one space. */
  static String oneLine(Span span) {
    return span.text().strip().replaceAll("\\s+", " ");
  }
}
