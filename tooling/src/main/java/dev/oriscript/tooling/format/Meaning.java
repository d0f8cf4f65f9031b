package dev.oriscript.tooling.format;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compares two trees in all that formatting must keep: shape, tokens and the words of comments. */
final class Meaning {
  /** For the words of each comment, where they stand in the first tree and not yet in the other. */
  private final Map<String, Deque<Span>> comments = new LinkedHashMap<>();

  private final List<Token> otherComments = new ArrayList<>();

  private Meaning() {}

  /** A place in the first tree at which the second one differs, if there is one. */
  static @Nullable Span difference(Node before, Node after) {
    Meaning meaning = new Meaning();
    Span difference = meaning.compare(before, after);
    return difference != null ? difference : meaning.compareComments(before.span());
  }

  private @Nullable Span compare(Node before, Node after) {
    if (before.kind() != after.kind() || before.isTail() != after.isTail()) {
      return before.span();
    }
    List<Element> left = essentials(before, this::note);
    List<Element> right = essentials(after, otherComments::add);
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      if (left.get(i) instanceof Node one && right.get(i) instanceof Node other) {
        Span difference = compare(one, other);
        if (difference != null) {
          return difference;
        }
      } else if (!(left.get(i) instanceof Token one
          && right.get(i) instanceof Token other
          && one.text().equals(other.text()))) {
        return left.get(i).span();
      }
    }
    return left.size() == right.size() ? null : before.span();
  }

  /** Separators say nothing that the shape of the tree does not. */
  private static List<Element> essentials(Node node, Consumer<Token> onComment) {
    List<Element> essentials = new ArrayList<>();
    for (Element child : node.children()) {
      TokenKind kind = child instanceof Token token ? token.kind() : null;
      if (kind == TokenKind.COMMENT) {
        onComment.accept((Token) child);
      } else if (kind != TokenKind.WHITESPACE && kind != Part.separator(node)) {
        essentials.add(child);
      }
    }
    return essentials;
  }

  private void note(Token comment) {
    comments.computeIfAbsent(words(comment), words -> new ArrayDeque<>()).add(comment.span());
  }

  private @Nullable Span compareComments(Span whole) {
    for (Token comment : otherComments) {
      Deque<Span> places = comments.get(words(comment));
      if (places == null || places.poll() == null) {
        return whole;
      }
    }
    return comments.values().stream().flatMap(Deque::stream).findFirst().orElse(null);
  }

  private static String words(Token comment) {
    return Comments.spaced(comment.text().stripTrailing());
  }
}
