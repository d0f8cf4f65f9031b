package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks {@code ??} and {@code == None}, under which a path may have null or missing steps. */
final class Coalescing {
  /** A value that may be absent, or that the host might have left out. */
  private record Lenient(Expr value, boolean hosted) {}

  private Coalescing() {}

  private static Lenient lenient(Body b, Node written) {
    Node node = Syntax.unwrap(written);
    if (node.is(NodeKind.POSTFIX)) {
      Postfix path = new Postfix(b, node, true);
      Expr value = b.nested(() -> path.check(null, null));
      return new Lenient(value, path.isHosted());
    }
    Expr value =
        node.is(NodeKind.REFERENCE) ? Names.value(b, node, null, true) : b.infer(node, null);
    return new Lenient(value, value instanceof Expr.Input);
  }

  static Expr isNone(Body b, Node node, Span span) {
    Lenient operand = lenient(b, node);
    Expr value = operand.value();
    if (Types.is(value.type(), Types.ANY)) {
      return Exprs.call("host.Dynamics.isNone", Types.BOOL, span, value);
    }
    if (operand.hosted() && Types.as(value.type(), Types.OPTION) == null) {
      return Exprs.after(List.of(value), Exprs.bool(false, span));
    }
    return Exprs.hasTag(
        Coercions.coerce(b, value, Types.option(new Type.Unknown())), Shapes.NONE.tag);
  }

  static Expr chain(Body b, Node node, @Nullable Type expected) {
    Span span = node.span();
    List<Expr> steps = new ArrayList<>();
    List<Expr.Break> found = new ArrayList<>();
    Expr.Exit exit = new Expr.Exit();
    for (int i = 0; i + 2 < node.nodes().size(); i += 2) {
      Lenient operand = lenient(b, node.node(i));
      if (Types.isUnknown(operand.value().type())) {
        b.unifier.unify(operand.value().type(), Types.option(new Type.Unknown()));
      }
      Expr held = Exprs.hold(operand.value(), steps);
      Type.Named option = Types.as(held.type(), Types.OPTION);
      Type.Named wrapper = option != null ? option : Types.as(held.type(), Types.RESULT);
      Expr present = Exprs.bool(true, span);
      Expr value = held;
      if (wrapper != null) {
        present = Exprs.hasTag(held, option != null ? Shapes.SOME.tag : Shapes.OK.tag);
        value = Exprs.field(held, 0, wrapper.argument(0));
      } else if (Types.is(held.type(), Types.ANY)) {
        present = Exprs.call("host.Dynamics.isPresent", Types.BOOL, span, held);
        value = Exprs.call("host.Dynamics.present", Types.ANY, held.span(), held);
      } else if (!operand.hosted() && !Types.is(held.type(), Types.ERROR)) {
        b.error(
                "E2001",
                held.span(),
                "type mismatch: `??` needs an `Option` or a `Result`, but this is "
                    + Types.quote(held.type()))
            .help("it is never missing, so remove the `??`.");
      }
      found.add(new Expr.Break(exit, value, span));
      steps.add(Exprs.when(present, found.get(found.size() - 1)));
    }
    Type payload = found.get(0).value.type();
    Node fallback = Syntax.unwrap(node.last());
    boolean literal =
        fallback.is(NodeKind.LIST)
            || fallback.is(NodeKind.MAP)
            || fallback.is(NodeKind.LAMBDA)
            || fallback.is(NodeKind.REFERENCE);
    Expr last = b.infer(node.last(), literal ? Join.guide(payload) : null);
    Type.Named option = Types.as(last.type(), Types.OPTION);
    Type.Named wrapper = option != null ? option : Types.as(last.type(), Types.RESULT);
    // With a fallback that may be missing too, the whole may be.
    boolean stays =
        wrapper != null
            && !Types.is(payload, Types.ANY)
            && (Types.isUnknown(payload) || !b.unifier.fits(payload, wrapper));
    Join join = new Join(b, stays ? wrapper : Types.is(expected, Types.DECIMAL) ? expected : null);
    for (Expr.Break jump : found) {
      if (stays && wrapper != null) {
        Expr inner = Coercions.coerce(b, jump.value, wrapper.argument(0));
        jump.value =
            new Expr.Construct(
                option != null ? Shapes.SOME.tag : Shapes.OK.tag, List.of(inner), wrapper, span);
      }
      join.add(jump);
    }
    join.add(last);
    return new Expr.Labeled(exit, Exprs.after(steps, join.settle().get(0)), join.type(), span);
  }
}
