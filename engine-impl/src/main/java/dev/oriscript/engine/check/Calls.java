package dev.oriscript.engine.check;

import dev.oriscript.engine.library.Regexes;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks calls of declared functions and of function values. */
final class Calls {
  private Calls() {}

  /**
   * Checks a call.
   *
   * @param receiver whether the first argument is the value before the dot
   */
  static Expr function(
      Body b,
      Methods.Found found,
      List<Node> written,
      List<Argument> arguments,
      boolean receiver,
      @Nullable Type expected,
      Span span) {
    FunctionDef function = found.function();
    String callee = (receiver ? "method `" : "function `") + function.name + "`";
    Application application = new Application(b, callee, function.parameters, arguments, span);
    application.aliases = function.aliases;
    application.function = function;
    application.implicit = receiver ? 1 : 0;
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    application.earliest = b.obligations.mark();
    List<Type> typeArguments = typeArguments(b, function, found.outerArguments(), written, span);
    Map<Type.Parameter, Type> binding = function.generics.bind(typeArguments);
    Type result = result(b, function, binding, span);
    List<Type> types =
        Types.each(
            function.parameterTypes(), type -> b.obligations.instantiate(type, binding, span));
    guide(b, result, expected);
    List<Expr> values =
        application.check(
            types,
            i ->
                emit(
                    b,
                    Objects.requireNonNull(function.parameters.get(i).fallback()),
                    typeArguments,
                    List.of(),
                    false,
                    span));
    for (int i = 0; i < typeArguments.size(); i++) {
      Type fallback = function.generics.parameters().get(i).fallback;
      if (fallback != null
          && i >= function.outerParameters
          && Types.isUnknown(typeArguments.get(i))) {
        b.unifier.unify(typeArguments.get(i), Types.substitute(fallback, binding));
      }
    }
    b.obligations.require(function.generics, binding, span);
    b.obligations.solve(application.earliest);
    if ("Regexes.compile".equals(function.nativeName)) {
      checkPattern(b, values.get(0));
    }
    values.addAll(Capabilities.pass(b, function.uses, span, function));
    if (receiver && Mutation.isMutating(b, function, found.dispatch())) {
      Expr call =
          Mutation.call(
              b,
              values,
              application.steps,
              (all, type) ->
                  new Expr.Call(function, typeArguments, all, found.dispatch(), true, type, span),
              result,
              function.name);
      return Exprs.after(application.steps, call);
    }
    return Exprs.after(
        application.steps,
        new Expr.Call(function, typeArguments, values, found.dispatch(), false, result, span));
  }

  /** It is only a warning, since the script gets an {@code Err} that it may be after. */
  private static void checkPattern(Body b, Expr pattern) {
    String mistake =
        pattern instanceof Expr.Literal literal
                && literal.value() instanceof String text
                && !b.session.library
            ? Regexes.mistakeIn(text)
            : null;
    if (mistake != null) {
      b.warning("W2011", pattern.span(), "this pattern always gives an `Err`: " + mistake);
    }
  }

  /** Lets the expected type settle what the arguments may leave open. */
  static void guide(Body b, Type result, @Nullable Type expected) {
    if (expected != null
        && !Types.is(expected, Types.ANY)
        && !Types.is(expected, Types.ERROR)
        && !(expected instanceof Type.Dyn)) {
      b.unifier.unify(result, expected);
    }
  }

  /** A call whose arguments are checked, and have the parameters' types. */
  static Expr emit(
      Body b,
      FunctionDef function,
      List<Type> typeArguments,
      List<Expr> arguments,
      boolean dispatch,
      Span span) {
    int pending = b.obligations.mark();
    Map<Type.Parameter, Type> binding = function.generics.bind(typeArguments);
    b.obligations.require(function.generics, binding, span);
    Type result = result(b, function, binding, span);
    b.obligations.solve(pending);
    List<Expr> all = Generics.both(arguments, Capabilities.pass(b, function.uses, span, function));
    return new Expr.Call(function, typeArguments, all, dispatch, false, result, span);
  }

  /** Calls a method of a trait that the first argument is known to implement. */
  static Expr trait(Body b, TraitRef trait, String name, List<Expr> arguments, Span span) {
    FunctionDef method = Objects.requireNonNull(trait.def().methods.get(name), name);
    List<Type> typeArguments = trait.methodArguments(arguments.get(0).type(), List.of());
    Type result =
        b.obligations.instantiate(
            method.declaredResult(), method.generics.bind(typeArguments), span);
    return new Expr.Call(method, typeArguments, arguments, true, false, result, span);
  }

  static List<Type> typeArguments(
      Body b, FunctionDef function, List<Type> outer, List<Node> written, Span span) {
    List<Type.Parameter> parameters = function.generics.parameters();
    List<Type> arguments = new ArrayList<>(outer);
    if (written.size() > parameters.size() - outer.size()) {
      b.error(
          "E2004",
          span,
          "`"
              + function.name
              + "` expects "
              + Messages.count(parameters.size() - outer.size(), "type argument")
              + ", but got "
              + written.size());
    }
    for (int i = 0; arguments.size() < parameters.size(); i++) {
      arguments.add(
          i < written.size()
              ? b.solver.normalize(
                  b.types.argumentFor(parameters.get(arguments.size()), written.get(i)))
              : new Type.Unknown());
    }
    return arguments;
  }

  /** The type that a function gives at one use, inferring it first if need be. */
  static Type result(Body b, FunctionDef function, Map<Type.Parameter, Type> binding, Span span) {
    if (function.result == null
        && function.equals(b.function)
        && !function.constant
        && function.generics.parameters().isEmpty()) {
      return b.result;
    }
    if (function.result == null) {
      function.completed();
    }
    if (function.result == null) {
      if (function.constant) {
        b.error("E2005", span, "the constant `" + function.name + "` depends on itself");
      } else if (function.hasBody) {
        b.error(
                "E2005",
                span,
                "`" + function.name + "` is recursive, so its result cannot be inferred")
            .related(function.span, "declared here")
            .help("give it a return type, as in `-> int`.");
      }
      return Types.ERROR;
    }
    Map<Type.Parameter, Type> all = binding;
    if (!function.loose.isEmpty()) {
      all = new HashMap<>(binding);
      for (Type.Parameter loose : function.loose) {
        all.put(loose, new Type.Unknown());
      }
    }
    return b.obligations.instantiate(function.result, all, span);
  }

  /** Calls a variable. */
  static Expr variable(
      Body b, Variables.Binding binding, Node name, List<Argument> arguments, Span span) {
    PolymorphicLambda lambda = binding.polymorphic;
    if (lambda == null) {
      return value(
          b, Names.read(binding, null, name.span()), binding.parameterNames, arguments, span);
    }
    List<Type> types = new ArrayList<>(Collections.nCopies(lambda.arity(), Types.ERROR));
    Application application =
        application(
            b, "function `" + binding.name + "`", types, binding.parameterNames, arguments, span);
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    List<Argument> inferred = new ArrayList<>();
    for (Argument argument : arguments) {
      Expr value = argument.isFunction(b) ? null : argument.infer(b, null);
      boolean telling = value != null && !Types.is(value.type(), Types.NEVER);
      types.set(
          application.targetOf(inferred.size()),
          telling ? Objects.requireNonNull(value).type() : new Type.Unknown());
      inferred.add(value == null ? argument : argument.with(value));
    }
    return value(b, lambda.copy(types, name.span()), binding.parameterNames, inferred, span);
  }

  /** Calls a function value, whose parameter names may be known. */
  static Expr value(Body b, Expr callee, List<String> names, List<Argument> arguments, Span span) {
    if (Types.isUnknown(callee.type())) {
      List<Type> unknowns = arguments.stream().<Type>map(argument -> new Type.Unknown()).toList();
      b.unifier.unify(callee.type(), Types.function(unknowns, new Type.Unknown()));
    }
    Type type = Types.head(callee.type());
    if (Types.is(type, Types.ANY)) {
      List<Aggregates.Part> parts = new ArrayList<>();
      for (Argument argument : arguments) {
        parts.add(
            new Aggregates.Part(
                Coercions.coerce(
                    b,
                    argument.infer(b, argument.isFunction(b) ? Types.ANY : null),
                    argument.isSpread() ? Types.list(Types.ANY) : Types.ANY),
                argument.isSpread()));
      }
      return Exprs.call(
          "host.Dynamics.call",
          Types.ANY,
          span,
          callee,
          Aggregates.list(parts, Types.list(Types.ANY), span));
    }
    if (!(type instanceof Type.Fun function)) {
      if (!Types.is(type, Types.ERROR)) {
        b.error(
            "E2001",
            callee.span(),
            "type mismatch: " + Types.quote(type) + " is not a function, and cannot be called");
      }
      return Argument.abandon(b, arguments, span);
    }
    String name =
        callee instanceof Expr.Get get ? "function `" + get.local().name + "`" : "this function";
    Application application = application(b, name, function.parameters(), names, arguments, span);
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    List<Expr> values = application.check(function.parameters(), i -> Exprs.error(span));
    values.addAll(Capabilities.pass(b, function.uses(), span, null));
    List<Expr> steps = new ArrayList<>();
    Expr target = application.steps.isEmpty() ? callee : Exprs.hold(callee, steps);
    steps.addAll(application.steps);
    return Exprs.after(steps, new Expr.CallValue(target, values, function.result(), span));
  }

  private static Application application(
      Body b,
      String callee,
      List<Type> types,
      List<String> names,
      List<Argument> arguments,
      Span span) {
    boolean named = names.size() == types.size();
    List<FunctionDef.Parameter> parameters = new ArrayList<>();
    for (Type type : types) {
      parameters.add(FunctionDef.Parameter.of(named ? names.get(parameters.size()) : "", type));
    }
    Application application = new Application(b, callee, parameters, arguments, span);
    application.unnamed = !named;
    return application;
  }
}
