package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks of one concurrency pattern, and the one type of their results. */
final class TaskTypes {
  private final Body b;
  final Type value;
  final Type error;

  /**
   * A node that is no expression, under which another pass is told to make the value {@code Any}.
   */
  private final @Nullable Node key;

  TaskTypes(Body b, @Nullable Type expected, @Nullable Node key) {
    Type.Named wanted = Types.as(expected, Types.RESULT);
    this.b = b;
    this.key = key;
    this.value = wanted != null ? wanted.argument(0) : new Type.Unknown();
    this.error = wanted != null ? wanted.argument(1) : new Type.Unknown();
    if (key != null && b.isRetyped(key)) {
      b.unifier.unify(value, Types.ANY);
    }
  }

  Type.Named result() {
    return Types.RESULT.of(value, error);
  }

  List<Type> arguments() {
    return List.of(value, error);
  }

  /** A function that evaluates an expression, or calls it if it is one without parameters. */
  Expr task(Node node) {
    return task(node.span(), () -> work(b, node, null));
  }

  Expr task(Span span, Supplier<Expr> work) {
    return Lambdas.thunk(b, span, result(), () -> asResult(work.get()));
  }

  /** What a task does. */
  static Expr work(Body b, Node node, @Nullable Type expected) {
    Node inner = Syntax.unwrap(node);
    if (inner.is(NodeKind.LAMBDA) && inner.get(NodeKind.PARAMETERS).nodes().isEmpty()) {
      Node annotation = inner.find(NodeKind.RETURN_TYPE);
      return annotation == null
          ? b.infer(inner.last(), expected)
          : b.check(inner.last(), b.type(annotation.last()));
    }
    return called(b, b.infer(node, expected));
  }

  static Expr called(Body b, Expr value) {
    return Types.head(value.type()) instanceof Type.Fun function && function.parameters().isEmpty()
        ? Calls.value(b, value, List.of(), List.of(), value.span())
        : value;
  }

  private Expr asResult(Expr given) {
    Type type = b.known(given.type());
    Type.Named own = Types.as(type, Types.RESULT);
    Type payload = own == null ? type : own.argument(0);
    // A producer gives nothing, beside a consumer that gives its sum.
    if (key != null
        && !b.unifier.fits(payload, value)
        && !Types.is(value, Types.ANY)
        && !Types.is(payload, Types.NEVER)
        && (Types.is(payload, Types.VOID) || Types.is(value, Types.VOID))) {
      b.retype(key, Types.ANY);
    }
    return own != null || Types.is(type, Types.NEVER)
        ? Coercions.coerce(b, given, result())
        : new Expr.Construct(
            Shapes.OK.tag, List.of(Coercions.coerce(b, given, value)), result(), given.span());
  }

  /**
   * Gives tasks that have no error of their own the usual one.
   *
   * @param timeout what may end them early, which their error must be able to tell
   */
  void settle(@Nullable Span timeout) {
    Type cancellation = Library.type("CancellationError").of();
    if (Types.isUnknown(error)) {
      b.unifier.unify(error, timeout == null ? Types.FAULT : cancellation);
    }
    if (timeout != null
        && Stream.of(Types.FAULT, Types.STR, Types.ANY, cancellation)
            .noneMatch(type -> b.unifier.fits(type, error))) {
      b.error(
              "E2001",
              timeout,
              "type mismatch: a timeout cannot be told by the error type " + Types.quote(error))
          .help(
              "it needs `Error`, `str` or `CancellationError`. Convert the task's error with `.map_err(...)`, or wrap its result in `Ok(...)`.");
    }
  }
}
