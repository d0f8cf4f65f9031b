package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks lambdas, and whatever else becomes a function value. */
final class Lambdas {
  private Lambdas() {}

  /**
   * Checks a lambda.
   *
   * @param seed the number literal that fixed the type of its result, as in {@code fold(0, ...)}
   */
  static Expr lambda(Body b, Node node, @Nullable Type expected, @Nullable Node seed) {
    List<Node> written = node.get(NodeKind.PARAMETERS).nodes();
    Type.Fun wanted = expected != null && Types.head(expected) instanceof Type.Fun fun ? fun : null;
    Type.Named pair =
        wanted != null && wanted.parameters().size() == 1 && written.size() > 1
            ? Types.asTuple(wanted.parameters().get(0))
            : null;
    boolean spread = pair != null && pair.arguments().size() == written.size();
    if (wanted != null && !spread && wanted.parameters().size() != written.size()) {
      return b.fail(
          Problem.error(
                  "E2004",
                  node.span(),
                  "type mismatch: expected a function of "
                      + Messages.count(wanted.parameters().size(), "parameter")
                      + ", but this one has "
                      + written.size())
              .label("expected " + Types.quote(wanted)));
    }
    int scope = b.variables.mark();
    Flow outer = b.flow;
    b.variables.level++;
    List<Local> parameters = new ArrayList<>();
    List<Expr> steps = new ArrayList<>();
    if (spread) {
      parameters.add(new Local("pair", Objects.requireNonNull(pair)));
      bindInline(b, node, parameters.get(0).get(node.span()), steps);
    }
    for (int i = 0; i < written.size() && !spread; i++) {
      Node annotation = written.get(i).find(NodeKind.ANNOTATION);
      boolean dynamic = Types.is(expected, Types.ANY) || Types.is(expected, Types.ERROR);
      Type type =
          annotation != null
              ? b.type(annotation.last())
              : wanted != null
                  ? wanted.parameters().get(i)
                  : dynamic ? Objects.requireNonNull(expected) : new Type.Unknown();
      if (annotation != null && wanted != null) {
        b.unifier.unify(type, wanted.parameters().get(i));
      }
      Local parameter = new Local(written.get(i).node(0).name(), type);
      parameters.add(parameter);
      if (written.get(i).node(0).is(NodeKind.NAME_PATTERN)) {
        b.declare(written.get(i).node(0), parameter, Variables.Kind.PARAMETER);
      } else {
        Patterns.bindOrPanic(
            b,
            written.get(i).node(0),
            parameter.get(written.get(i).span()),
            Variables.Kind.PARAMETER,
            steps);
      }
    }
    List<Capability> uses = wanted == null ? List.of() : wanted.uses();
    List<Local> capabilities = Capabilities.declare(b, uses);
    Node annotation = node.find(NodeKind.RETURN_TYPE);
    Type result =
        annotation != null
            ? b.type(annotation.last())
            : wanted != null ? wanted.result() : new Type.Unknown();
    Flow.Boundary boundary = new Flow.Boundary(result, "this lambda");
    b.flow = Flow.NONE.with(boundary);
    Expr body = body(b, node.last(), result, annotation == null, seed);
    b.flow = outer;
    b.variables.level--;
    b.variables.leave(scope);
    List<Type> types = parameters.stream().map(parameter -> parameter.type).toList();
    return new Expr.Lambda(
        Generics.both(parameters, capabilities),
        boundary.around(Exprs.after(steps, body)),
        new Type.Fun(types, result, uses),
        node.span());
  }

  private static Expr body(Body b, Node node, Type result, boolean inferred, @Nullable Node seed) {
    if (inferred && Types.is(result, Types.VOID)) {
      return Exprs.effects(List.of(b.infer(node, null)), node.span());
    }
    boolean narrow = seed != null && (Types.is(result, Types.INT) || Types.is(result, Types.FLOAT));
    Expr value = b.infer(node, narrow ? null : result);
    return NumberLiterals.widen(b, seed, result, value.type())
        ? Exprs.error(node.span())
        : Coercions.coerce(b, value, result);
  }

  /** A function without parameters, whose body the caller checks. It may wait. */
  static Expr.Lambda thunk(Body b, Span span, Type result, Supplier<Expr> check) {
    Flow outer = b.flow;
    Flow.Boundary boundary = new Flow.Boundary(result, "this task");
    b.flow = Flow.NONE.with(boundary);
    b.variables.level++;
    Expr body = Coercions.coerce(b, Capabilities.withAsync(b, check), result);
    b.variables.level--;
    b.flow = outer;
    return new Expr.Lambda(
        List.of(), boundary.around(body), Types.function(List.of(), result), span);
  }

  /** Binds a lambda's parameters to a value, or to its fields if there are several. */
  static void bindInline(Body b, Node lambda, Expr value, List<Expr> steps) {
    List<Node> parameters = lambda.get(NodeKind.PARAMETERS).nodes();
    Type.Named tuple = Types.asTuple(value.type());
    boolean spread = tuple != null && tuple.arguments().size() == parameters.size();
    if (parameters.size() != 1 && !spread) {
      b.error(
          "E2004",
          lambda.span(),
          "type mismatch: expected a function of 1 parameter, but this one has "
              + parameters.size());
    }
    for (int i = 0; i < parameters.size(); i++) {
      Expr part =
          parameters.size() == 1
              ? value
              : spread
                  ? Exprs.field(value, i, Objects.requireNonNull(tuple).argument(i))
                  : Exprs.error(value.span());
      Node annotation = parameters.get(i).find(NodeKind.ANNOTATION);
      part = annotation == null ? part : Coercions.coerce(b, part, b.type(annotation.last()));
      Patterns.bindOrPanic(b, parameters.get(i).node(0), part, Variables.Kind.PARAMETER, steps);
    }
  }

  /** Applies a function to a value. A written lambda's body runs in place, and may jump out. */
  static Expr applyInline(Body b, Node function, Expr value, @Nullable Type expected) {
    Node lambda = Syntax.unwrap(function);
    if (!lambda.is(NodeKind.LAMBDA)) {
      Type.Fun type = Types.function(List.of(value.type()), new Type.Unknown());
      return new Expr.CallValue(
          b.check(function, type), List.of(value), type.result(), function.span());
    }
    int scope = b.variables.mark();
    List<Expr> steps = new ArrayList<>();
    bindInline(b, lambda, value, steps);
    Node annotation = lambda.find(NodeKind.RETURN_TYPE);
    Expr body =
        annotation == null
            ? b.infer(lambda.last(), expected)
            : b.check(lambda.last(), b.type(annotation.last()));
    b.variables.leave(scope);
    return Exprs.after(steps, body);
  }

  /** The function in {@code op: +}. */
  static Expr operator(Body b, Node node, @Nullable Type expected) {
    boolean typed = expected instanceof Type.Fun fun && fun.parameters().size() == 2;
    List<Local> parameters =
        Exprs.locals(
            typed
                ? ((Type.Fun) Objects.requireNonNull(expected)).parameters()
                : List.of(Types.ANY, Types.ANY));
    Span span = node.span();
    return Exprs.lambda(
        parameters,
        Operations.binary(
            b, node.name(), parameters.get(0).get(span), parameters.get(1).get(span), span));
  }

  /** A declared function as a value. It takes the capabilities that it needs from here. */
  static Expr ofFunction(
      Body b, Methods.Found found, List<Node> typeArguments, @Nullable Type expected, Span span) {
    FunctionDef function = found.function();
    List<Type> arguments =
        Calls.typeArguments(b, function, found.outerArguments(), typeArguments, span);
    Map<Type.Parameter, Type> binding = function.generics.bind(arguments);
    List<Type> types =
        Types.each(
            function.parameterTypes(), type -> b.obligations.instantiate(type, binding, span));
    Type.Fun wanted = expected instanceof Type.Fun fun ? fun : null;
    // Where fewer parameters are expected, the rest take their defaults.
    int count =
        wanted != null
                && wanted.parameters().size() < types.size()
                && function.parameters.stream()
                    .skip(wanted.parameters().size())
                    .allMatch(p -> p.fallback() != null)
            ? wanted.parameters().size()
            : types.size();
    List<Local> parameters = Exprs.locals(types.subList(0, count));
    if (wanted != null) {
      b.unifier.unify(types.subList(0, count), wanted.parameters());
    }
    List<Expr> values = Exprs.gets(parameters, span);
    for (FunctionDef.Parameter rest : function.parameters.subList(count, types.size())) {
      values.add(
          Calls.emit(
              b, Objects.requireNonNull(rest.fallback()), arguments, List.of(), false, span));
    }
    int scope = b.variables.mark();
    List<Capability> uses = wanted == null ? List.of() : wanted.uses();
    List<Local> capabilities = Capabilities.declare(b, uses);
    Expr call = Calls.emit(b, function, arguments, values, found.dispatch(), span);
    b.variables.leave(scope);
    return new Expr.Lambda(
        Generics.both(parameters, capabilities),
        call,
        new Type.Fun(types.subList(0, count), call.type(), uses),
        span);
  }

  /** The parameter names of a lambda, or of the function that a name stands for. */
  static List<String> parameterNames(Body b, Node value) {
    if (value.is(NodeKind.LAMBDA)) {
      return value.get(NodeKind.PARAMETERS).nodes().stream()
          .map(parameter -> parameter.node(0).name())
          .toList();
    }
    Variables.Binding binding =
        value.is(NodeKind.REFERENCE) ? b.variables.find(value.name()) : null;
    if (binding != null) {
      return binding.parameterNames;
    }
    if (value.is(NodeKind.REFERENCE)
        && b.module.value(value.name()) instanceof FunctionDef function) {
      return function.constant
              && function.completer instanceof FunctionChecker checker
              && checker.initializer().is(NodeKind.LAMBDA)
          ? parameterNames(b, checker.initializer())
          : function.parameters.stream().map(FunctionDef.Parameter::name).toList();
    }
    return List.of();
  }
}
