package dev.oriscript.engine.check;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Warns of variables, capabilities and imports that nothing uses. */
final class Unused {
  private Unused() {}

  /** Looks over a body that has no errors, since faulty code is not read to its end. */
  static void inBody(Body b) {
    if (b.session.library
        || b.function.isLibrary()
        || b.problems.stream().anyMatch(Problem::isError)) {
      return;
    }
    // A lambda is checked once for each of its uses, and declares its variables each time.
    Set<Span> read = new HashSet<>();
    for (Variables.Binding binding : b.variables.named) {
      if (binding.used) {
        read.add(binding.span);
      }
    }
    for (Variables.Binding binding : b.variables.named) {
      Span span = requireNonNull(binding.span);
      if (!binding.used
          && !binding.name.startsWith("_")
          && binding.kind != Variables.Kind.PARAMETER
          && binding.kind != Variables.Kind.SELF
          && read.add(span)) {
        b.warning("W2007", span, "the variable `" + binding.name + "` is never read")
            .help("remove it, or start its name with `_`.");
      }
    }
  }

  /** Looks at the {@code uses} of a function that no trait has dictated. */
  static void capabilities(Body b, Node function) {
    if (b.session.library
        || b.function.hasSelf
        || b.function.trait != null
        || b.function.outerParameters > 0
        || b.problems.stream().anyMatch(Problem::isError)) {
      return;
    }
    for (Node name : function.get(NodeKind.USES).nodes()) {
      Variables.Binding ambient = b.variables.find(name.name());
      if (b.function.uses.stream()
              .anyMatch(
                  capability -> !capability.isMarker() && capability.name().equals(name.name()))
          && !b.capabilitiesUsed.contains(name.name())
          && (ambient == null || !ambient.used)) {
        b.warning(
                "W2008",
                name.span(),
                "`" + b.function.name + "` does not use `" + name.name() + "`")
            .help("remove it, so that callers and the host need not supply it.");
      }
    }
  }

  /**
   * A type or trait brings variants and methods that are used without its name, so only values
   * count.
   */
  static void imports(Session session, Namespace names, List<Node> items) {
    List<Node> uses =
        items.stream().filter(item -> item.is(NodeKind.USE) && !item.has("pub")).toList();
    // Under JSR 223 an import lives on for the next evaluation.
    if (uses.isEmpty() || session.library || (session.freeInputs && !Index.servesEditor(session))) {
      return;
    }
    Set<String> mentioned = new HashSet<>();
    items.stream()
        .filter(item -> !item.is(NodeKind.USE))
        .forEach(
            item ->
                Syntax.visit(
                    item, node -> mentioned.add(node.is(NodeKind.NAME) ? node.name() : "")));
    for (Node use : uses) {
      for (Node item : use.all(NodeKind.USE_ITEM)) {
        Node alias = item.find(NodeKind.ALIAS);
        String name = alias == null ? item.name() : alias.name();
        if (names.values.get(name) instanceof FunctionDef && !mentioned.contains(name)) {
          session.problems.add(
              Problem.warning("W2009", item.span(), "`" + name + "` is imported, but never used")
                  .help("remove it from the list."));
        }
      }
    }
  }
}
