package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lets number literals take the type of what they meet. */
final class NumberLiterals {
  private NumberLiterals() {}

  /** The fractional literal that the value is, or that its variable always holds. */
  static Expr.@Nullable Fractional fraction(Expr value) {
    Expr inner =
        value instanceof Expr.Retype retype && Types.is(retype.type(), Types.FLOAT)
            ? retype.value()
            : value;
    return inner instanceof Expr.Fractional fraction ? fraction : null;
  }

  /** The value as a {@code Decimal}, or null if it is not an {@code int} or made of literals. */
  static @Nullable Expr toDecimal(Body b, Expr value) {
    Expr.Fractional fraction = fraction(value);
    if (fraction != null) {
      return new Expr.Literal(fraction.exact(), Types.DECIMAL, value.span());
    }
    if (Types.is(value.type(), Types.INT)) {
      return value instanceof Expr.Literal literal
          ? new Expr.Literal(
              BigDecimal.valueOf((Long) literal.value()), Types.DECIMAL, value.span())
          : Exprs.call("Decimals.ofLong", Types.DECIMAL, value.span(), value);
    }
    Node node = b.floats.get(value);
    if (value instanceof Expr.Get get) {
      Variables.Binding binding = b.variables.of(get.local());
      node = binding == null ? null : binding.seed;
    } else if (node != null && !isFlexible(b, node)) {
      node = null;
    }
    return node != null && b.retype(node, Types.DECIMAL)
        ? new Expr.Literal(BigDecimal.ZERO, Types.DECIMAL, value.span())
        : null;
  }

  /** Whether every value that the expression can give is made of number literals. */
  static boolean isFlexible(Body b, Node written) {
    Node node = Syntax.unwrap(written);
    List<Node> parts = node.nodes();
    return switch (node.kind()) {
      case LITERAL -> Syntax.isNumber(node);
      case REFERENCE -> {
        Variables.Binding binding = b.variables.find(node.name());
        yield binding != null && binding.seed != null;
      }
      case UNARY -> node.node(0).name().equals("-") && isFlexible(b, node.last());
      case BINARY ->
          isArithmetic(node.node(1).name())
              && parts.stream().allMatch(part -> part.is(NodeKind.OPERATOR) || isFlexible(b, part));
      case IF ->
          IntStream.range(0, parts.size())
                  .allMatch(
                      i -> (i % 2 == 0 && i < parts.size() - 1) || isFlexible(b, parts.get(i)))
              && parts.size() % 2 == 1;
      case MATCH -> node.all(NodeKind.ARM).stream().allMatch(arm -> isFlexible(b, arm.last()));
      case BLOCK -> !parts.isEmpty() && node.last().isTail() && isFlexible(b, node.last().last());
      default -> false;
    };
  }

  static boolean isArithmetic(String operator) {
    return operator.length() == 1 && "+-*/".contains(operator);
  }

  /**
   * Lets an accumulator that starts as a literal take on what is added to it. Gives true if the
   * body will be checked again for that.
   */
  static boolean widen(Body b, @Nullable Node seed, Type declared, Type assigned) {
    boolean narrow = Types.is(declared, Types.INT) || Types.is(declared, Types.FLOAT);
    boolean wide = Types.is(assigned, Types.DECIMAL) || Types.is(assigned, Types.ANY);
    return seed != null && narrow && wide && b.retype(seed, Types.head(assigned));
  }
}
