package dev.oriscript.engine.check;

import dev.oriscript.engine.host.Dynamic;
import dev.oriscript.engine.host.HostMethod;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Checks method calls on {@code Any}. The call is checked against each type that has such a method,
 * and the run picks one by the value; so every built-in works on {@code Any} from its one
 * declaration.
 */
final class DynamicCalls {
  /** A type that the value may have, and the native that tells whether it has. */
  private record Candidate(Type.Named type, String test) {}

  private static final List<Candidate> BUILT_IN =
      List.of(
          new Candidate(Types.list(Types.ANY), "host.Dynamics.isList"),
          new Candidate(Types.STR, "host.Dynamics.isText"),
          new Candidate(Types.MAP.of(Types.ANY, Types.ANY), "host.Dynamics.isMap"),
          new Candidate(Types.SET.of(Types.ANY), "host.Dynamics.isSet"),
          new Candidate(Types.INT, "host.Dynamics.isInt"),
          new Candidate(Types.FLOAT, "host.Dynamics.isFloat"),
          // Whether JSON wrote 100 or 100.0, it has the methods of both.
          new Candidate(Types.DECIMAL, "Intrinsics.isNumber"),
          new Candidate(Types.FLOAT, "Intrinsics.isNumber"),
          new Candidate(Types.BOOL, "host.Dynamics.isBool"),
          new Candidate(Types.CHAR, "host.Dynamics.isChar"),
          new Candidate(Types.BYTE, "host.Dynamics.isByte"),
          new Candidate(Types.RANGE, "host.Dynamics.isRange"),
          new Candidate(Types.DURATION, "host.Dynamics.isDuration"),
          new Candidate(Types.SIZE, "host.Dynamics.isSize"),
          new Candidate(Types.FAULT, "host.Dynamics.isError"),
          new Candidate(Types.ORDERING, "host.Dynamics.isOrdering"),
          new Candidate(Types.ITERATOR.of(Types.ANY), "host.Dynamics.isIterator"),
          new Candidate(Types.RESULT.of(Types.ANY, Types.ANY), "host.Dynamics.isResult"),
          new Candidate(Types.option(Types.ANY), "host.Dynamics.isOption"));

  /** What any value answers as if it were {@code Some} of itself. */
  private static final Set<String> OF_ANY_VALUE =
      Set.of("is_some", "is_none", "unwrap", "unwrap_or", "ok_or", "expect");

  private final Body b;
  private final Expr original;
  private final String name;
  private final Span nameSpan;
  private final Span span;
  private final List<Argument> arguments = new ArrayList<>();
  private final List<Expr> conditions = new ArrayList<>();
  private final List<Expr> branches = new ArrayList<>();

  private DynamicCalls(Body b, Expr original, String name, Span nameSpan, Span span) {
    this.original = original;
    this.b = b;
    this.name = name;
    this.nameSpan = nameSpan;
    this.span = span;
  }

  static Expr call(
      Body b, Expr receiver, String name, Span nameSpan, List<Argument> written, Span span) {
    DynamicCalls call = new DynamicCalls(b, receiver, name, nameSpan, span);
    List<Expr> steps = new ArrayList<>();
    Expr value = Exprs.hold(receiver, steps);
    for (Argument argument : written) {
      // Checked once for all candidates, or nested calls would multiply.
      Expr checked = argument.infer(b, argument.isFunction(b) ? Types.ANY : null);
      call.arguments.add(
          argument.with(
              NumberLiterals.fraction(checked) != null ? checked : Exprs.hold(checked, steps)));
    }
    call.declaredTypes(value);
    for (Candidate candidate : BUILT_IN) {
      // An `int` could not take a fractional argument.
      boolean narrow =
          Types.is(candidate.type(), Types.INT)
              && !written.isEmpty()
              && Library.methodNames(Types.DECIMAL.def()).contains(name);
      boolean always = candidate.type().def() == Types.OPTION && OF_ANY_VALUE.contains(name);
      if (!narrow) {
        call.consider(
            value,
            candidate.type(),
            always
                ? Exprs.bool(true, span)
                : Exprs.call(candidate.test(), Types.BOOL, span, value));
      }
    }
    List<Expr> all = new ArrayList<>(List.of(value));
    call.arguments.forEach(
        argument -> all.add(Coercions.coerce(b, argument.infer(b, null), Types.ANY)));
    Expr otherwise = call.ofHost(all);
    Expr chosen =
        call.conditions.isEmpty()
            ? otherwise
            : new Expr.If(call.conditions, call.branches, otherwise, Types.ANY, span);
    return Exprs.after(
        steps,
        HostGrants.orBoundCall(
            b, receiver, name, written.stream().map(Argument::name).toList(), all, chosen));
  }

  /** The script's own types, and the library's that are not built in, such as dates. */
  private void declaredTypes(Expr value) {
    List<Type> types = new ArrayList<>();
    if (Library.mentions("std/time", "@".concat(name))) {
      Library.module("std.time");
    }
    for (Implementations known : List.of(b.session.implementations, Library.implementations())) {
      known.methods.getOrDefault(name, List.of()).forEach(method -> types.add(method.self()));
    }
    b.module.extensionsNamed(name).forEach(method -> types.add(method.self()));
    b.session
        .traitsWith(name, false)
        .forEach(trait -> b.solver.implsOf(trait).forEach(impl -> types.add(impl.self)));
    Set<TypeDef> seen = new HashSet<>();
    for (Type type : types) {
      if (type instanceof Type.Named named
          && (named.def().span != null || named.def().hostClass != null)
          && seen.add(named.def())) {
        TypeDef def = named.def();
        Object key =
            def.hostClass != null
                ? def.hostClass.javaClass()
                : def.nativeClass != null ? def.nativeClass : def;
        Type.Named erased =
            new Type.Named(
                def,
                Types.each(
                    named.arguments(), part -> part instanceof Type.Parameter ? Types.ANY : part));
        consider(
            value,
            erased,
            Exprs.call(
                "Intrinsics.isDeclaredBy", Types.BOOL, span, value, Exprs.opaque(key, span)));
      }
    }
  }

  private void consider(Expr value, Type.Named type, Expr test) {
    Expr call =
        b.attempt(
            () -> {
              if (Methods.find(b, type, name, nameSpan) == null) {
                return null;
              }
              boolean same =
                  type.def() == Types.LIST
                      || type.def() == Types.MAP
                      || type.def() == Types.SET
                      || type.def() == Types.ITERATOR;
              Methods.Found found = Objects.requireNonNull(Methods.find(b, type, name, nameSpan));
              if (Mutation.isMutating(b, found.function(), found.dispatch())) {
                return mutating(value, type);
              }
              Expr receiver =
                  same
                      ? Exprs.retype(value, type)
                      : new Expr.Convert(value, type, false, value.span());
              return Coercions.coerce(
                  b, Methods.call(b, receiver, name, nameSpan, arguments, null, span), Types.ANY);
            },
            new ArrayList<>());
    if (call != null) {
      conditions.add(test);
      branches.add(call);
    } else if (Library.methods(type.def(), name).stream()
        .anyMatch(
            m ->
                Types.as(m.self(), type.def()) != null
                    && m.function().hasSelf
                    && !m.function().hidden)) {
      // The value has the method, but these arguments do not fit it: say why, if it comes to that.
      List<Problem> reasons = new ArrayList<>();
      b.attempt(
          () -> Methods.call(b, Exprs.retype(value, type), name, nameSpan, arguments, null, span),
          reasons);
      reasons.stream()
          .filter(Problem::isError)
          .findFirst()
          .ifPresent(
              reason ->
                  misfits.add(
                      Exprs.when(
                          test,
                          Exprs.panic(
                              reason.message()
                                  + (reason.label().startsWith("did") ? "; " + reason.label() : ""),
                              span))));
    }
  }

  /** Calls a method that changes its receiver on a typed copy, and stores that back. */
  private Expr mutating(Expr value, Type type) {
    if (original instanceof Expr.Input input) {
      return Exprs.retype(
          Exprs.panic(
              "`"
                  + name
                  + "` changes its receiver, but `"
                  + input.name()
                  + "` is an input; copy it first, with `let`",
              span),
          Types.ANY);
    }
    int scope = b.variables.mark();
    Local copy = new Local("copy", type);
    b.variables.declare("typed copy", copy, Variables.Kind.MUTABLE);
    List<Expr> steps =
        new ArrayList<>(List.of(copy.set(new Expr.Convert(value, type, false, value.span()))));
    Expr result =
        Exprs.hold(
            Coercions.coerce(
                b,
                Methods.call(b, copy.get(span), name, nameSpan, arguments, null, span),
                Types.ANY),
            steps);
    b.variables.leave(scope);
    if (Places.isPlace(b, original)) {
      List<Problem> refused = new ArrayList<>();
      Expr store =
          b.attempt(
              () -> Places.store(b, original, Exprs.retype(copy.get(span), Types.ANY), null),
              refused);
      steps.add(
          store != null
              ? store
              : Exprs.panic(
                  "`" + name + "` changes its receiver: " + refused.get(0).message(), span));
    }
    return Exprs.after(steps, result);
  }

  private final List<Expr> misfits = new ArrayList<>();

  private Expr ofHost(List<Expr> all) {
    List<String> near = new ArrayList<>();
    if (conditions.isEmpty() && misfits.isEmpty()) {
      for (TypeDef common : List.of(Types.LIST, Types.STR.def(), Types.MAP, Types.DECIMAL.def())) {
        near.addAll(Library.methodNames(common));
      }
    }
    Routine method =
        Dynamic.method(
            b.session.environment.host(),
            name,
            arguments.stream().map(Argument::name).toList(),
            near);
    return Exprs.after(misfits, new Expr.Native(method, all, true, Types.ANY, span));
  }

  /** Calls the first of an exposed Java method's overloads that the arguments fit. */
  static Expr exposed(
      Body b, Expr receiver, List<HostMethod> overloads, List<Argument> written, Span span) {
    List<Argument> arguments = new ArrayList<>(List.of(Argument.of(receiver)));
    written.forEach(
        argument ->
            arguments.add(
                overloads.size() == 1 ? argument : argument.with(argument.infer(b, null))));
    List<Problem> rejected = new ArrayList<>();
    for (HostMethod method : overloads) {
      rejected.clear();
      Expr call = b.attempt(() -> hostCall(b, receiver.type(), method, arguments, span), rejected);
      if (call != null) {
        return call;
      }
    }
    b.problems.addAll(rejected);
    return Exprs.error(span);
  }

  private static Expr hostCall(
      Body b, Type self, HostMethod method, List<Argument> arguments, Span span) {
    List<FunctionDef.Parameter> parameters =
        new ArrayList<>(List.of(FunctionDef.Parameter.of("self", self)));
    for (int i = 0; i < method.parameterTypes().size(); i++) {
      parameters.add(
          FunctionDef.Parameter.of(
              method.parameterNames().get(i), HostTypes.of(method.parameterTypes().get(i))));
    }
    Application application =
        new Application(b, "method `" + method.name() + "`", parameters, arguments, span);
    application.implicit = 1;
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    List<Expr> values =
        application.check(
            parameters.stream().map(FunctionDef.Parameter::type).toList(), i -> Exprs.error(span));
    return Exprs.after(
        application.steps,
        new Expr.Native(method.routine(), values, true, HostTypes.of(method.resultType()), span));
  }
}
