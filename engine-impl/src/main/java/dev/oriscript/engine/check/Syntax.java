package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Questions about code that its tree alone can answer. */
final class Syntax {
  private Syntax() {}

  static void visit(Node root, Consumer<Node> visitor) {
    Deque<Node> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      visitor.accept(node);
      List<Node> children = node.nodes();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
  }

  static boolean contains(Node root, NodeKind kind) {
    boolean[] found = {false};
    visit(root, node -> found[0] |= node.is(kind));
    return found[0];
  }

  static Node unwrap(Node expression) {
    Node node = expression;
    while (node.is(NodeKind.PARENTHESIZED)) {
      node = node.last();
    }
    return node;
  }

  static boolean isName(Node expression, String name) {
    Node node = unwrap(expression);
    return node.is(NodeKind.REFERENCE) && node.name().equals(name);
  }

  static boolean isNumber(Node expression) {
    Node node = unwrap(expression);
    if (node.is(NodeKind.UNARY)) {
      return node.node(0).name().equals("-") && isNumber(node.last());
    }
    return node.is(NodeKind.LITERAL)
        && (Literal.of(node) instanceof Literal.Int
            || Literal.of(node) instanceof Literal.Fraction);
  }

  static boolean isCapitalized(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
  }

  /** Every name that a pattern or parameter anywhere inside binds. */
  static Set<String> binders(Node root) {
    Set<String> names = new LinkedHashSet<>();
    visit(
        root,
        node -> {
          boolean binds =
              switch (node.kind()) {
                case NAME_PATTERN -> !isCapitalized(node.name()) || node.equals(root);
                case AT_PATTERN, REST_PATTERN -> true;
                case FIELD_PATTERN -> node.nodes().size() == 1;
                default -> false;
              };
          if (binds && !node.name().isEmpty()) {
            names.add(node.name());
          }
        });
    return names;
  }

  /** Every name that may be read inside. */
  static Set<String> mentioned(Node root) {
    Set<String> names = new HashSet<>();
    visit(
        root,
        node -> {
          boolean pun =
              (node.is(NodeKind.ARGUMENT) || node.is(NodeKind.FIELD_VALUE))
                  && node.nodes().size() == 1;
          if (node.is(NodeKind.REFERENCE) || pun || (node.is(NodeKind.NAME) && node.has("$"))) {
            names.add(node.name());
          } else if (node.is(NodeKind.PATH)) {
            names.add(node.name());
          }
        });
    return names;
  }

  /**
   * The names that are mentioned inside, less the parameters of a function or lambda around them.
   */
  static Set<String> freeNames(Node root) {
    if (!root.is(NodeKind.FUNCTION) && root.find(NodeKind.FUNCTION) != null) {
      Set<String> names = new HashSet<>();
      root.nodes().forEach(member -> names.addAll(freeNames(member)));
      return names;
    }
    Set<String> names = mentioned(root);
    names.removeAll(binders(root.get(NodeKind.PARAMETERS)));
    return names;
  }

  /** The variables at the root of each assignment inside. */
  static Set<String> assigned(Node root) {
    Set<String> names = new HashSet<>();
    visit(
        root,
        node -> {
          if (node.is(NodeKind.ASSIGNMENT)) {
            Node target = node.node(0);
            names.add((target.is(NodeKind.POSTFIX) ? target.node(0) : target).name());
          }
        });
    return names;
  }

  /** The variables on which, or on a field or element of which, one of the methods is called. */
  static Set<String> receiversOf(Node root, Set<String> methods) {
    Set<String> names = new HashSet<>();
    if (!methods.isEmpty()) {
      visit(
          root,
          node -> {
            Node call = node.is(NodeKind.POSTFIX) ? node.find(NodeKind.METHOD_CALL) : null;
            if (call != null && methods.contains(call.name())) {
              names.add(node.node(0).name());
            }
          });
    }
    return names;
  }

  /** The names of the methods called on {@code self}, or on a field or element of it. */
  static Set<String> calledOnSelf(Node root) {
    Set<String> names = new HashSet<>();
    visit(
        root,
        node -> {
          Node call = node.is(NodeKind.POSTFIX) ? node.find(NodeKind.METHOD_CALL) : null;
          if (call != null && isName(node.node(0), "self")) {
            names.add(call.name());
          }
        });
    return names;
  }
}
