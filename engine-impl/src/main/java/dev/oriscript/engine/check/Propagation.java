package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.source.Problem;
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

/** Checks {@code ?}, {@code let?} and {@code try}. */
final class Propagation {
  private Propagation() {}

  static Expr propagate(Body b, Expr operand, Span span) {
    Flow.Boundary boundary = b.flow.boundary();
    Type type = Types.head(operand.type());
    if (Types.is(type, Types.ERROR) || Types.is(type, Types.NEVER)) {
      return operand;
    }
    if (boundary != null && Types.is(type, Types.ANY) && Types.is(boundary.type, Types.ANY)) {
      List<Expr> steps = new ArrayList<>();
      Expr held = Exprs.hold(operand, steps);
      boundary.used = true;
      steps.add(
          Exprs.when(
              Exprs.call("Intrinsics.isFailure", Types.BOOL, span, held),
              new Expr.Break(boundary.exit, held, span)));
      return Exprs.after(steps, Exprs.call("Intrinsics.unwrapped", Types.ANY, span, held));
    }
    if (boundary != null && (Types.is(type, Types.ANY) || type instanceof Type.Unknown)) {
      Type inner = type instanceof Type.Unknown ? new Type.Unknown() : Types.ANY;
      Type error = type instanceof Type.Unknown ? new Type.Unknown() : Types.ANY;
      boolean result = Types.as(boundary.type, Types.RESULT) != null;
      return propagate(
          b,
          Coercions.coerce(
              b, operand, result ? Types.RESULT.of(inner, error) : Types.option(inner)),
          span);
    }
    Type.Named option = Types.as(type, Types.OPTION);
    Type.Named result = Types.as(type, Types.RESULT);
    if (option == null && result == null) {
      Variables.Binding binding =
          operand instanceof Expr.Get get ? b.variables.of(get.local()) : null;
      if (binding != null && binding.unwrapped) {
        return operand;
      }
      return b.fail(
          Problem.error(
                  "E2001",
                  span,
                  "type mismatch: `?` needs an `Option` or a `Result`, but this is "
                      + Types.quote(type))
              .help("remove the `?`."));
    }
    List<Expr> steps = new ArrayList<>();
    Expr held = Exprs.hold(operand, steps);
    if (result != null) {
      steps.add(
          Exprs.when(
              Exprs.hasTag(held, Shapes.ERR.tag),
              leaveWithError(b, Exprs.field(held, 0, result.argument(1)), span)));
    } else {
      steps.add(Exprs.when(Exprs.hasTag(held, Shapes.NONE.tag), leaveWithNone(b, span)));
    }
    return Exprs.after(steps, new Expr.Field(held, 0, ((Type.Named) type).argument(0), span));
  }

  private static Expr leaveWithError(Body b, Expr error, Span span) {
    Type.Named wanted = Types.RESULT.of(new Type.Unknown(), new Type.Unknown());
    Flow.Boundary boundary = accepting(b, wanted, span);
    if (boundary == null) {
      return Exprs.error(span);
    }
    Expr converted = Coercions.attempt(b, error, wanted.argument(1));
    if (converted == null) {
      return b.fail(
          Problem.error(
                  "E2001",
                  span,
                  "type mismatch: `?` passes on an error of type "
                      + Types.quote(error.type())
                      + ", but "
                      + boundary.description
                      + " fails with "
                      + Types.quote(wanted.argument(1)))
              .help("convert it first, with `.map_err(e -> ...)`."));
    }
    Expr failed = new Expr.Construct(Shapes.ERR.tag, List.of(converted), wanted, span);
    if (Types.is(converted.type(), Types.FAULT) && !b.session.library) {
      failed =
          Exprs.call(
              "Errors.traced",
              wanted,
              span,
              failed,
              Exprs.opaque(new Site("@" + b.function.name, span), span));
    }
    return new Expr.Break(boundary.exit, failed, span);
  }

  private static Expr leaveWithNone(Body b, Span span) {
    Type wanted = Types.option(new Type.Unknown());
    Flow.Boundary boundary = accepting(b, wanted, span);
    return boundary == null
        ? Exprs.error(span)
        : new Expr.Break(boundary.exit, Exprs.none(wanted, span), span);
  }

  private static Flow.@Nullable Boundary accepting(Body b, Type wrapper, Span span) {
    Flow.Boundary boundary = b.flow.boundary();
    if (boundary != null
        && (b.unifier.unify(boundary.type, wrapper) || Types.is(boundary.type, Types.ANY))) {
      boundary.used = true;
      return boundary;
    }
    boolean option = Types.as(wrapper, Types.OPTION) != null;
    b.error(
            "E2001",
            span,
            "type mismatch: `?` passes on "
                + (option ? "a `None`" : "an `Err`")
                + ", but "
                + (boundary == null
                    ? "nothing here can take it"
                    : boundary.description + " gives " + Types.quote(boundary.type)))
        .help(
            option && boundary != null && Types.as(boundary.type, Types.RESULT) != null
                ? "make it an error first, with `.ok_or(...)`."
                : "use `?? fallback` or `match`, or return "
                    + (option ? "an `Option`." : "a `Result`."));
    return null;
  }

  static boolean sameWrapper(Body b, Type type, Flow.Boundary boundary) {
    if (Types.isUnknown(boundary.type) && Types.as(type, Types.RESULT) != null) {
      b.unifier.unify(boundary.type, Types.RESULT.of(new Type.Unknown(), new Type.Unknown()));
    }
    return Types.head(boundary.type) instanceof Type.Named wrapper
        && Types.as(type, wrapper.def()) != null;
  }

  static Expr tryBlock(Body b, Node block, @Nullable Type expected) {
    Type type = isWrapper(expected) ? Objects.requireNonNull(expected) : writtenWrapper(block);
    Flow.Boundary boundary = new Flow.Boundary(type, "this `try`");
    Flow outer = b.flow;
    b.flow = outer.with(boundary);
    Expr body =
        Statements.block(
            b, block, tail -> b.infer(tail, isConstructor(tail) ? type : null), boundary);
    b.flow = outer;
    if (Types.isUnknown(type)) {
      b.unifier.unify(
          type,
          Types.as(body.type(), Types.OPTION) != null
              ? Types.option(new Type.Unknown())
              : Types.RESULT.of(new Type.Unknown(), new Type.Unknown()));
    }
    Type.Named wrapper = (Type.Named) Types.head(type);
    if (Types.as(body.type(), wrapper.def()) == null && !Types.is(body.type(), Types.NEVER)) {
      int tag = wrapper.def() == Types.OPTION ? Shapes.SOME.tag : Shapes.OK.tag;
      body =
          new Expr.Construct(
              tag, List.of(Coercions.coerce(b, body, wrapper.argument(0))), wrapper, block.span());
    }
    return boundary.around(Coercions.coerce(b, body, wrapper));
  }

  private static boolean isWrapper(@Nullable Type type) {
    return Types.as(type, Types.OPTION) != null || Types.as(type, Types.RESULT) != null;
  }

  private static boolean isConstructor(Node value) {
    return List.of("Ok", "Err", "Some", "None").contains(headName(value));
  }

  private static String headName(Node value) {
    Node head =
        value.is(NodeKind.POSTFIX)
                && value.nodes().size() == 2
                && value.last().is(NodeKind.ARGUMENTS)
            ? value.node(0)
            : value;
    return head.is(NodeKind.REFERENCE) ? head.name() : "";
  }

  /** The wrapper that the block's last line names, or an unknown. */
  private static Type writtenWrapper(Node block) {
    return switch (block.nodes().isEmpty() || block.last().nodes().isEmpty()
        ? ""
        : headName(block.last().last())) {
      case "Ok", "Err" -> Types.RESULT.of(new Type.Unknown(), new Type.Unknown());
      case "Some", "None" -> Types.option(new Type.Unknown());
      default -> new Type.Unknown();
    };
  }

  static void tryLet(Body b, Node node, List<Expr> items) {
    Node annotation = node.find(NodeKind.ANNOTATION);
    Node written = Statements.patternOf(node);
    Expr value =
        annotation == null
            ? b.infer(node.last(), null)
            : b.check(node.last(), b.type(annotation.last()));
    Patterns patterns = new Patterns(b, Variables.Kind.MUTABLE, true);
    Space space = patterns.check(written, Exprs.hold(value, items));
    if (Exhaustiveness.losesError(space)) {
      b.error("E2001", written.span(), "this pattern could drop an `Err` without a trace")
          .help("pass the error on with `?` first, or use `match`.");
    } else if (!patterns.isDynamic()
        && Exhaustiveness.missing(List.of(List.of(space)), 1) == null) {
      b.warning("W2002", written.span(), "this pattern cannot fail").help("use a plain `let`.");
    }
    items.add(
        Exprs.when(Exprs.not(patterns.condition(written.span())), leaveWithNone(b, node.span())));
  }
}
