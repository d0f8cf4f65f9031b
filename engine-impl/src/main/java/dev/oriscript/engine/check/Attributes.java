package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of a declaration. */
final class Attributes {
  private static final List<String> KNOWN =
      List.of(
          "derive",
          "skip",
          "fail",
          "compile_fail",
          "target",
          "cfg",
          "repr",
          "deprecated",
          "doc",
          "inline");

  private Attributes() {}

  /** The arguments of all attributes of a name, or null if there is no such attribute. */
  static @Nullable List<Node> arguments(Node declaration, String name) {
    List<Node> arguments = null;
    for (Node attribute : declaration.nodes()) {
      if (attribute.is(NodeKind.ATTRIBUTE) && attribute.name().equals(name)) {
        arguments = arguments == null ? new ArrayList<>() : arguments;
        arguments.addAll(attribute.get(NodeKind.ARGUMENTS).nodes());
      }
    }
    return arguments;
  }

  static boolean has(Node declaration, String name) {
    return arguments(declaration, name) != null;
  }

  static List<String> words(Node declaration, String name) {
    List<String> words = new ArrayList<>();
    for (Node argument :
        Objects.requireNonNullElse(arguments(declaration, name), List.<Node>of())) {
      words.add(word(argument.last()));
    }
    return words;
  }

  /** The first argument, which is empty if there is none, or null if the attribute is absent. */
  static @Nullable String text(Node declaration, String name) {
    List<Node> arguments = arguments(declaration, name);
    return arguments == null ? null : arguments.isEmpty() ? "" : word(arguments.get(0).last());
  }

  /**
   * The arguments by name, a positional one under the given key; null if the attribute is absent.
   */
  static @Nullable Map<String, String> entries(Node declaration, String name, String positional) {
    List<Node> arguments = arguments(declaration, name);
    if (arguments == null) {
      return null;
    }
    Map<String, String> entries = new LinkedHashMap<>();
    for (Node argument : arguments) {
      entries.put(argument.name().isEmpty() ? positional : argument.name(), word(argument.last()));
    }
    return entries;
  }

  /** What a string literal says, or the text of anything else. */
  static String word(Node value) {
    return value.is(NodeKind.LITERAL) && Literal.of(value) instanceof Literal.Str text
        ? text.value()
        : value.span().text();
  }

  /** Whether {@code #target} and {@code #cfg} keep an item, or with {@code #!} the whole file. */
  static boolean keeps(Session session, Node attribute) {
    String name = attribute.name();
    if (!name.equals("target") && !name.equals("cfg")) {
      if (!session.library && !KNOWN.contains(name)) {
        Span span = attribute.get(NodeKind.NAME).span();
        session.problems.add(
            Problem.warning("W1001", span, "unknown attribute `#" + name + "`")
                .suggest(name, KNOWN));
      }
      return true;
    }
    for (Node argument : attribute.get(NodeKind.ARGUMENTS).nodes()) {
      if (!holds(session, argument)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Session session, Node argument) {
    Set<String> features = session.environment.features();
    boolean flag = argument.name().isEmpty();
    String key = flag ? word(argument.last()) : argument.name();
    boolean negated = key.startsWith("not_");
    key = negated || key.startsWith("any_") ? key.substring(4) : key;
    if (flag) {
      // Scripts are always checked, as in a debug build, unless the host sets the feature
      // `release`.
      return negated
          != (key.equals("debug") ? !features.contains("release") : features.contains(key));
    }
    Node value = argument.last();
    boolean found = false;
    for (Node choice : value.is(NodeKind.LIST) ? value.nodes() : List.of(value)) {
      found |=
          key.equals("feature")
              ? features.contains(word(choice))
              : word(choice).equals(target(key));
    }
    if (!key.equals("feature") && target(key) == null) {
      session
          .error("E0930", argument.span(), "unknown condition `" + argument.name() + "`")
          .help(
              "the conditions are `os`, `arch`, `family` and `feature`, each also with `not_` or `any_`.");
    }
    return negated != found;
  }

  /** The constants that conditional code can read, such as {@code $target_os}. */
  static @Nullable Expr constant(Session session, String name, Span span) {
    if (name.equals("debug") || name.equals("release")) {
      return Exprs.bool(
          session.environment.features().contains("release") == name.equals("release"), span);
    }
    String value = name.startsWith("target_") ? target(name.substring("target_".length())) : null;
    return value == null ? null : Exprs.text(value, span);
  }

  private static @Nullable String target(String key) {
    String os = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch", "");
    return switch (key) {
      case "os" -> os.startsWith("windows") ? "windows" : os.startsWith("mac") ? "macos" : os;
      case "family" -> os.startsWith("windows") ? "windows" : "unix";
      case "arch" -> arch.equals("amd64") ? "x86_64" : arch;
      default -> null;
    };
  }
}
