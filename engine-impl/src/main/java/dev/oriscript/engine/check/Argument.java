package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An argument of a call, either as it is written or already checked.
 *
 * @param name empty if it is positional
 * @param piped whether it is the value before a {@code |>}
 */
record Argument(
    String name, Span span, @Nullable Node node, @Nullable Expr checked, boolean piped) {
  static List<Argument> all(Node arguments) {
    List<Argument> all = new ArrayList<>();
    for (Node argument : arguments.nodes()) {
      Node name = argument.get(NodeKind.NAME);
      Node value = argument.nodes().isEmpty() ? argument : argument.last();
      all.add(
          new Argument(
              name.name(),
              name.name().isEmpty() ? argument.span() : name.span(),
              value,
              null,
              false));
    }
    return all;
  }

  static Argument of(Expr value) {
    return new Argument("", value.span(), null, value, false);
  }

  Argument named(String other) {
    return new Argument(other, span, node, checked, piped);
  }

  Argument with(Expr value) {
    return new Argument(name, span, null, value, piped);
  }

  Expr infer(Body b, @Nullable Type expected) {
    return checked != null ? checked : b.infer(Objects.requireNonNull(node), expected);
  }

  boolean isSpread() {
    return node != null && node.is(NodeKind.SPREAD);
  }

  /** Whether it is a function whose parameter types come from the other arguments. */
  boolean isFunction(Body b) {
    if (node == null) {
      return false;
    }
    Node inner = Syntax.unwrap(node);
    Variables.Binding binding =
        inner.is(NodeKind.REFERENCE) || inner.is(NodeKind.NAME)
            ? b.variables.find(inner.name())
            : null;
    return inner.is(NodeKind.LAMBDA)
        || inner.is(NodeKind.OPERATOR)
        || (binding != null && binding.polymorphic != null);
  }

  /** Checks the arguments of a call that cannot be made, for the mistakes in them. */
  static Expr abandon(Body b, List<Argument> arguments, Span span) {
    for (Argument argument : arguments) {
      if (argument.node == null || !argument.node.is(NodeKind.ARM)) {
        argument.infer(b, argument.isFunction(b) ? Types.ERROR : null);
      }
    }
    return Exprs.error(span);
  }
}
