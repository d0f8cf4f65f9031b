package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks blocks and the {@code let}s in them. */
final class Statements {
  private Statements() {}

  static Expr block(Body b, Node node, @Nullable Type expected) {
    return block(b, node, tail -> b.infer(tail, expected), null);
  }

  /**
   * Checks a block.
   *
   * @param unwraps the boundary of the {@code try} whose block it is
   */
  static Expr block(Body b, Node node, Function<Node, Expr> tail, Flow.@Nullable Boundary unwraps) {
    int scope = b.variables.mark();
    List<Expr> items = new ArrayList<>();
    Type type = Types.VOID;
    for (Node statement : node.nodes()) {
      Node inner = statement.is(NodeKind.STATEMENT) ? statement.last() : statement;
      if (b.forks) {
        Forks.ahead(
            b, node.nodes().subList(node.nodes().indexOf(statement), node.nodes().size()), items);
      }
      if (statement.equals(node.last()) && statement.isTail() && !isLet(inner)) {
        items.add(tail.apply(inner));
        type = items.get(items.size() - 1).type();
      } else {
        statement(b, inner, items, unwraps);
        if (Types.is(type, Types.VOID)
            && !statement.equals(node.last())
            && !isLet(inner)
            && Types.is(items.get(items.size() - 1).type(), Types.NEVER)) {
          Node next = node.node(node.nodes().indexOf(statement) + 1);
          b.warning("W2010", next.span(), "this is never reached")
              .related(inner.span(), "nothing comes back from here")
              .help("remove it, or put a condition before the line above.");
        }
        Type given = items.isEmpty() ? type : items.get(items.size() - 1).type();
        type =
            Types.is(given, Types.NEVER)
                    || (inner.is(NodeKind.ERROR) && statement.equals(node.last()))
                ? given
                : type;
      }
    }
    b.variables.leave(scope);
    return new Expr.Block(items, type, node.span());
  }

  static boolean isLet(Node node) {
    return node.is(NodeKind.LET) || node.is(NodeKind.TRY_LET);
  }

  /** A {@code let} that is in no block, whose names nothing can use. */
  static Expr alone(Body b, Node node) {
    int scope = b.variables.mark();
    List<Expr> items = new ArrayList<>();
    statement(b, node, items, null);
    b.variables.leave(scope);
    return Exprs.effects(items, node.span());
  }

  static void statement(Body b, Node node, List<Expr> items, Flow.@Nullable Boundary unwraps) {
    if (node.is(NodeKind.LET)) {
      let(b, node, items, unwraps);
    } else if (node.is(NodeKind.TRY_LET)) {
      Propagation.tryLet(b, node, items);
    } else {
      Expr value = b.infer(node, null);
      warnIfLost(b, node, value);
      items.add(value);
    }
  }

  /** Values never change, so {@code xs.push(x);} on its own does nothing. */
  private static void warnIfLost(Body b, Node node, Expr value) {
    if (value instanceof Expr.Call call
        && call.function().isLibrary()
        && call.function().hasSelf
        && node.is(NodeKind.POSTFIX)
        && call.type() instanceof Type.Named result
        && Types.as(call.arguments().get(0).type(), result.def()) != null
        && result.def().kind == TypeDef.Kind.NATIVE) {
      String receiver = call.arguments().get(0).span().text();
      b.warning(
              "W2003",
              node.span(),
              "`" + call.function().name + "` gives a new value, which is lost here")
          .help(
              !(call.arguments().get(0) instanceof Expr.Get)
                  ? "keep it in a variable."
                  : "keep it, as in `"
                      + receiver
                      + " = "
                      + receiver
                      + "."
                      + call.function().name
                      + "(...)`.");
    }
  }

  static Node patternOf(Node let) {
    return let.nodes().stream()
        .filter(part -> !part.is(NodeKind.ATTRIBUTE))
        .findFirst()
        .orElse(let);
  }

  private static void let(Body b, Node node, List<Expr> items, Flow.@Nullable Boundary unwraps) {
    Node pattern = patternOf(node);
    Node annotation = node.find(NodeKind.ANNOTATION);
    Node written = node.last();
    boolean simple = pattern.is(NodeKind.NAME_PATTERN);
    String name = pattern.name();
    boolean lambda = simple && Syntax.unwrap(written).is(NodeKind.LAMBDA);
    if (lambda
        && annotation == null
        && PolymorphicLambda.fits(Syntax.unwrap(written))
        && !b.isAssigned(name)) {
      items.add(PolymorphicLambda.declare(b, pattern, Syntax.unwrap(written)));
      return;
    }
    if (lambda) {
      b.variables.beingDefined.add(name);
    }
    Type declared = annotation == null ? null : b.type(annotation.last());
    Expr value = b.infer(written, declared);
    boolean unwrap =
        unwraps != null
            && (declared == null
                || (Types.head(value.type()) instanceof Type.Named given
                    && Types.as(declared, given.def()) == null
                    && !Types.is(declared, Types.ANY)))
            && Propagation.sameWrapper(b, value.type(), unwraps);
    if (unwrap) {
      value = Propagation.propagate(b, value, written.span());
    }
    if (declared != null) {
      value = Exprs.retype(Coercions.coerce(b, value, declared), declared);
    }
    if (lambda) {
      b.variables.beingDefined.remove(name);
    }
    Types.hasError(value.type()); // Stops a type that doubles with each `let`.

    if (!simple) {
      Patterns.bindOrPanic(b, pattern, value, Variables.Kind.MUTABLE, items);
      return;
    }
    boolean number =
        annotation == null
            && (Types.is(value.type(), Types.INT) || Types.is(value.type(), Types.FLOAT));
    Node seed = number && NumberLiterals.isFlexible(b, written) ? written : null;
    Local local = new Local(name, value.type());
    items.add(local.set(value));
    Variables.Binding binding = b.declare(pattern, local, kindOf(pattern));
    binding.seed = seed;
    binding.unwrapped = unwrap;
    if (seed != null && NumberLiterals.fraction(value) != null && !b.isAssigned(name)) {
      binding.substitute = NumberLiterals.fraction(value);
    }
    if (Types.head(value.type()) instanceof Type.Fun && !b.isAssigned(name)) {
      binding.parameterNames = Lambdas.parameterNames(b, Syntax.unwrap(written));
    }
  }

  static Variables.Kind kindOf(Node pattern) {
    return pattern.get(NodeKind.NAME).has("$") ? Variables.Kind.IMMUTABLE : Variables.Kind.MUTABLE;
  }
}
