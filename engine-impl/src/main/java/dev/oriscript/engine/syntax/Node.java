package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the lossless tree; {@link NodeKind} gives the shapes. Immutable, and equal only to
 * itself. It is a range of tokens, so that the compiler pays for no token or trivia objects.
 */
public final class Node implements Element {
  private final NodeKind kind;
  private final List<Node> nodes;
  private final int height;
  private final boolean tail;
  final Tokens tokens;

  /** The index of the first token. */
  final int from;

  /** The index after the last token. */
  final int to;

  /** For an item of a script, how many tokens after it had a say in it. Otherwise 0. */
  final int horizon;

  /** A cache, on which threads may race harmlessly. */
  private @Nullable String name;

  Node(NodeKind kind, Tokens tokens, int from, int to, List<Node> nodes, int height, boolean tail) {
    this(kind, tokens, from, to, nodes, height, tail, 0);
  }

  private Node(
      NodeKind kind,
      Tokens tokens,
      int from,
      int to,
      List<Node> nodes,
      int height,
      boolean tail,
      int horizon) {
    this.horizon = horizon;
    this.kind = kind;
    this.tokens = tokens;
    this.from = from;
    this.to = to;
    this.nodes = nodes;
    this.height = height;
    this.tail = tail;
  }

  Node withHorizon(int count) {
    return new Node(kind, tokens, from, to, nodes, height, tail, count);
  }

  /** A copy over other tokens, among which its own stand so many places further on. */
  Node moved(Tokens others, int shift) {
    List<Node> copies =
        switch (nodes.size()) {
          case 0 -> nodes;
          case 1 -> List.of(node(0).moved(others, shift));
          case 2 -> List.of(node(0).moved(others, shift), node(1).moved(others, shift));
          default -> {
            Node[] all = new Node[nodes.size()];
            for (int i = 0; i < all.length; i++) {
              all[i] = node(i).moved(others, shift);
            }
            yield List.of(all);
          }
        };
    return new Node(kind, others, from + shift, to + shift, copies, height, tail, horizon);
  }

  public NodeKind kind() {
    return kind;
  }

  public boolean is(NodeKind other) {
    return kind == other;
  }

  /** Where it is, without leading or trailing trivia. */
  @Override
  public Span span() {
    return tokens.span(from, to);
  }

  /** The child nodes, without {@link NodeKind#SKIPPED} ones. */
  public List<Node> nodes() {
    return nodes;
  }

  public Node node(int index) {
    return nodes.get(index);
  }

  public Node last() {
    return nodes.get(nodes.size() - 1);
  }

  /** The first child of a kind, if there is one. */
  public @Nullable Node find(NodeKind wanted) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).kind == wanted) {
        return nodes.get(i);
      }
    }
    return null;
  }

  /** The first child of a kind, or else an empty {@link NodeKind#ERROR}. */
  public Node get(NodeKind wanted) {
    Node found = find(wanted);
    return found != null
        ? found
        : new Node(NodeKind.ERROR, tokens, from, from, List.of(), 1, false);
  }

  public List<Node> all(NodeKind wanted) {
    List<Node> found = new ArrayList<>();
    for (Node node : nodes) {
      if (node.kind == wanted) {
        found.add(node);
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** Whether a token of this node itself, and not of a child, is spelt so. */
  public boolean has(String spelling) {
    int index = from;
    for (int child = 0; child <= nodes.size(); child++) {
      boolean beforeChild = child < nodes.size();
      for (int stop = beforeChild ? nodes.get(child).from : to; index < stop; index++) {
        if (tokens.is(index, spelling)) {
          return true;
        }
      }
      index = beforeChild ? nodes.get(child).to : to;
    }
    return false;
  }

  /**
   * The word of a NAME without its {@code $}, the spelling of an OPERATOR, the specifier of a
   * FORMAT, or the names of a PATH joined by dots. Any other node gives the name of its first NAME
   * child, or the empty text.
   */
  public String name() {
    String known = name;
    if (known == null) {
      known = readName();
      name = known;
    }
    return known;
  }

  private String readName() {
    return switch (kind) {
      case NAME -> tokens.text(to - 1);
      case FORMAT -> tokens.text(from).substring(1);
      case ERROR -> "";
      case OPERATOR -> to - from == 1 ? tokens.text(from) : joinedTokens();
      case PATH -> nodes.size() == 1 ? nodes.get(0).name() : joinedNames();
      default -> get(NodeKind.NAME).name();
    };
  }

  private String joinedTokens() {
    StringBuilder spelling = new StringBuilder();
    for (int i = from; i < to; i++) {
      spelling.append(tokens.text(i));
    }
    return spelling.toString();
  }

  private String joinedNames() {
    StringBuilder path = new StringBuilder(nodes.get(0).name());
    for (int i = 1; i < nodes.size(); i++) {
      path.append('.').append(nodes.get(i).name());
    }
    return path.toString();
  }

  /** Whether this is a STATEMENT without a {@code ;}, or the last one of {@code run(...)}. */
  public boolean isTail() {
    return tail;
  }

  /** The number of nodes on the longest way down from here, this one included. */
  public int height() {
    return height;
  }

  /** The comment lines right above a declaration or its attributes, without their {@code //}. */
  public String docs() {
    if (kind == NodeKind.FILE || from == to) {
      return "";
    }
    String docs = Trivia.commentAbove(tokens, from);
    for (int i = 0; docs.isEmpty() && i < nodes.size() && node(i).is(NodeKind.ATTRIBUTE); i++) {
      docs = Trivia.commentAbove(tokens, node(i).to);
    }
    return docs;
  }

  /**
   * The child nodes and tokens in order, with the trivia and SKIPPED nodes between them. Trivia
   * belongs to the innermost node that has a token on both sides of it, or else to the FILE. The
   * list is built anew at each call.
   */
  public List<Element> children() {
    List<Element> children = new ArrayList<>();
    int offset = kind == NodeKind.FILE ? 0 : tokens.start(from);
    int child = 0;
    int index = from;
    while (index < to || child < nodes.size()) {
      Element next;
      if (child < nodes.size() && nodes.get(child).from == index) {
        next = nodes.get(child);
        index = nodes.get(child++).to;
      } else {
        next = new Token(tokens.kind(index), tokens.span(index));
        index++;
      }
      Trivia.between(tokens, offset, next.span().start(), children);
      children.add(next);
      offset = next.span().end();
    }
    if (kind == NodeKind.FILE) {
      Trivia.between(tokens, offset, tokens.text.length(), children);
    }
    return Collections.unmodifiableList(children);
  }

  /** The node as an S-expression on one line. */
  @Override
  public String toString() {
    return TreePrinter.compact(this);
  }
}
