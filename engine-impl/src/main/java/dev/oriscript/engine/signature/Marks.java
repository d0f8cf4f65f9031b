package dev.oriscript.engine.signature;

import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the attributes and the parts of a signature file's declarations. */
final class Marks {
  private Marks() {}

  static @Nullable Node find(Node declaration, String name) {
    return declaration.all(NodeKind.ATTRIBUTE).stream()
        .filter(mark -> mark.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  static boolean has(Node declaration, String name) {
    return find(declaration, name) != null;
  }

  /** The strings that a declaration's attribute is given; none if it has no such attribute. */
  static List<String> strings(Node declaration, String name) {
    Node mark = find(declaration, name);
    return mark == null ? List.of() : strings(mark);
  }

  static List<String> strings(Node attribute) {
    List<String> strings = new ArrayList<>();
    for (Node argument : attribute.get(NodeKind.ARGUMENTS).nodes()) {
      if (Literal.of(argument.get(NodeKind.LITERAL)) instanceof Literal.Str text) {
        strings.add(text.value());
      }
    }
    return strings;
  }

  /** The parameters of a function, but for a leading {@code self}. */
  static List<Node> parameters(Node function) {
    List<Node> all = function.get(NodeKind.PARAMETERS).nodes();
    boolean receiver =
        !all.isEmpty()
            && nameOf(all.get(0)).equals("self")
            && all.get(0).find(NodeKind.ANNOTATION) == null;
    return receiver ? all.subList(1, all.size()) : all;
  }

  static String nameOf(Node parameter) {
    return parameter.node(0).name();
  }

  static Node typeOf(Node parameter) {
    return parameter.get(NodeKind.ANNOTATION).last();
  }

  static Node result(Node function) {
    return function.get(NodeKind.RETURN_TYPE).last();
  }

  /** The arguments of a type of that name; none if it is another. */
  static List<Node> argumentsOf(Node type, String name) {
    return type.is(NodeKind.NAMED_TYPE) && type.node(0).name().equals(name)
        ? type.get(NodeKind.TYPE_ARGUMENTS).nodes()
        : List.of();
  }

  /** The {@code T} of {@code Result<T, Error>}, or null for another type. */
  static @Nullable Node fallible(Node type) {
    List<Node> arguments = argumentsOf(type, "Result");
    return arguments.size() == 2 && arguments.get(1).span().text().equals("Error")
        ? arguments.get(0)
        : null;
  }

  /** The tokens of a node, by which two declarations are the same. */
  static String tokens(Element element) {
    if (element instanceof Node node) {
      return node.children().stream().map(Marks::tokens).collect(Collectors.joining());
    }
    Token token = (Token) element;
    boolean idle =
        token.kind() == TokenKind.COMMENT
            || token.kind() == TokenKind.WHITESPACE
            || token.text().equals(",");
    return idle ? "" : token.text() + " ";
  }
}
