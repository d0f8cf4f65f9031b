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
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Vtable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds and calls trait objects, which is what capabilities are too. One is a value with a
 * function for each method; the function takes the whole object first.
 */
final class TraitObjects {
  /** Gives the result of one method, from the object and the other arguments. */
  interface Serve {
    Expr result(Vtable.Slot slot, Expr object, List<Expr> arguments, Type result);
  }

  private TraitObjects() {}

  static Vtable.@Nullable Slot find(TraitRef trait, String name) {
    return find(new Type.Dyn(List.of(trait)), name);
  }

  private static Vtable.@Nullable Slot find(Type.Dyn dyn, String name) {
    return Vtable.slots(dyn).stream()
        .filter(slot -> slot.method().equals(slot.trait().def().method(name)))
        .findFirst()
        .orElse(null);
  }

  static void checkSafety(TraitRef trait, Span span, List<Problem> problems) {
    for (TraitRef each : trait.withSupertraits(Types.ANY)) {
      TraitDef def = each.def();
      if (def != trait.def() && def.structural() == Structural.EQ) {
        continue; // The engine can compare any two values.
      }
      String reason =
          def.associated.isEmpty()
              ? null
              : "it has the associated type `" + def.associated.keySet().iterator().next() + "`";
      for (FunctionDef method : def.methods.values()) {
        if (mentionsSelf(method)) {
          reason = "`" + method.name + "` has `Self` in its signature";
        } else if (method.generics.parameters().size() > method.outerParameters && !def.standard) {
          reason = "`" + method.name + "` is generic";
        }
      }
      if (reason != null) {
        problems.add(
            Problem.error(
                    "E2024",
                    span,
                    "the trait `"
                        + trait.def().name
                        + "` is not object-safe, and cannot be used as a type")
                .label(reason)
                .help("use a type parameter, as in `<T: " + trait.def().name + ">`."));
        return;
      }
    }
  }

  static boolean mentionsSelf(FunctionDef method) {
    List<Type> types = method.parameterTypes();
    Type signature =
        Types.function(
            types.subList(method.hasSelf ? 1 : 0, types.size()), method.declaredResult());
    return Types.contains(signature, Objects.requireNonNull(method.trait).self::equals);
  }

  /** A value as an object of its traits, or null if it lacks one. */
  static @Nullable Expr wrap(Body b, Expr value, Type.Dyn dyn) {
    Type type = Types.head(value.type());
    if (dyn.traits().stream().anyMatch(trait -> b.solver.probe(type, trait) == Solver.Verdict.NO)) {
      return null;
    }
    dyn.traits().forEach(trait -> b.obligations.require(type, trait, value.span(), null));
    return build(
        b,
        dyn,
        value,
        (slot, object, arguments, result) -> {
          Expr call =
              invoke(
                  b,
                  Methods.implementation(b, type, slot.trait(), slot.method()),
                  Exprs.field(object, 0, type),
                  arguments,
                  slot.method().storesSelf);
          if (!slot.method().storesSelf) {
            return call;
          }
          List<Expr> steps = new ArrayList<>();
          Expr pair = Exprs.hold(call, steps);
          Expr changed =
              new Expr.Construct(
                  0,
                  List.of(Exprs.field(pair, 0, type), Exprs.field(object, 1, Types.ANY)),
                  dyn,
                  value.span());
          return Exprs.after(
              steps, Exprs.tuple(List.of(changed, Exprs.field(pair, 1, result)), value.span()));
        },
        false);
  }

  /**
   * Whether a value can stand for a capability. A standard one asks only for the methods called.
   */
  static boolean serves(Body b, Type type, TraitDef trait) {
    return trait.standard
        || b.solver.probe(type, new TraitRef(trait, trait.generics.unknowns()))
            != Solver.Verdict.NO;
  }

  /**
   * The object for {@code with Name = value}. What a mutating method changes lasts to the next
   * call.
   */
  static Expr ofProvider(Body b, Expr value, TraitDef trait) {
    Type type = Types.head(value.type());
    Span span = value.span();
    boolean implemented = b.solver.probe(type, trait.ref()) != Solver.Verdict.NO;
    return build(
        b,
        dynOf(trait),
        Exprs.call("Cells.of", Types.ANY, span, value),
        (slot, object, arguments, result) -> {
          Expr self = providerOf(object, type);
          if (type instanceof Type.Dyn dyn
              && !implemented
              && find(dyn, slot.method().name) != null) {
            return call(
                b,
                self,
                dyn,
                slot.method().name,
                List.of(),
                arguments.stream().map(Argument::of).toList(),
                result,
                span);
          }
          Methods.Found found =
              implemented
                  ? Methods.implementation(b, type, slot.trait(), slot.method())
                  : Methods.find(b, type, slot.method().name, span);
          Impl impl = implemented ? b.solver.solve(type, slot.trait()).impl() : null;
          if (found == null
              || (impl != null && !impl.methods.containsKey(slot.method().name))
              || (!implemented && found.function().isLibrary())) {
            return lacking(Types.quote(type), slot, span);
          }
          if (!Mutation.isMutating(b, found.function(), found.dispatch())) {
            return invoke(b, found, self, arguments, false);
          }
          List<Expr> steps = new ArrayList<>();
          Expr pair = Exprs.hold(invoke(b, found, self, arguments, true), steps);
          steps.add(
              Exprs.call(
                  "Cells.set",
                  Types.VOID,
                  span,
                  Exprs.field(object, 0, Types.ANY),
                  Exprs.field(pair, 0, type)));
          return Exprs.after(
              steps,
              Exprs.field(
                  pair,
                  1,
                  Types.head(pair.type()) instanceof Type.Named both && Types.asTuple(both) != null
                      ? both.argument(1)
                      : Types.ERROR));
        },
        true);
  }

  /** The present value of what {@link #ofProvider} was given, or the state of a handler. */
  static Expr providerOf(Expr object, Type type) {
    return Exprs.call("Cells.get", type, object.span(), Exprs.field(object, 0, Types.ANY));
  }

  /** An object that has no value of its own. */
  static Expr of(Body b, TraitDef trait, Serve serve, Span span) {
    return build(b, dynOf(trait), Exprs.unit(span), serve, true);
  }

  /** The object for a {@code def impl}. */
  static Expr ofFunctions(Body b, TraitDef trait, Map<String, FunctionDef> methods, Span span) {
    return build(
        b,
        dynOf(trait),
        Exprs.unit(span),
        (slot, object, arguments, result) -> {
          FunctionDef method = methods.get(slot.method().name);
          return method != null
              ? invoke(
                  b, Methods.Found.plain(method), Exprs.retype(object, Types.ANY), arguments, false)
              : fallback(b, "the default implementation", slot, object, arguments);
        },
        true);
  }

  static Expr ofHandler(Body b, TraitDef trait, Node handler, List<Expr> steps) {
    Span span = handler.span();
    Expr initial = Exprs.hold(b.infer(handler.node(0), null), steps);
    Type state = initial.type();
    Type.Dyn dyn = dynOf(trait);
    Map<FunctionDef, Expr> operations = new HashMap<>();
    for (Node operation : handler.all(NodeKind.FIELD_VALUE)) {
      Vtable.Slot slot = find(dyn, operation.name());
      if (slot == null) {
        b.error(
                "E1207",
                operation.get(NodeKind.NAME).span(),
                "`" + trait.name + "` has no method `" + operation.name() + "`")
            .suggest(operation.name(), trait.methods.keySet());
        continue;
      }
      Type.Fun erased = erased(slot, dyn);
      Type wanted =
          Types.function(
              Generics.both(List.of(state), erased.parameters()),
              Types.tuple(List.of(state, erased.result())));
      int reported = b.problems.size();
      operations.put(slot.method(), Exprs.hold(b.check(operation.last(), wanted), steps));
      b.problems
          .subList(reported, b.problems.size())
          .replaceAll(problem -> asHandlerProblem(problem, operation.name(), wanted));
    }
    for (Vtable.Slot slot : Vtable.slots(dyn)) {
      if (!operations.containsKey(slot.method()) && !slot.method().hasBody && !trait.standard) {
        b.error(
            "E1204",
            handler.node(0).span(),
            "this handler lacks the operation `"
                + slot.method().name
                + "` of `"
                + trait.name
                + "`");
      }
    }
    return build(
        b,
        dyn,
        Exprs.call("Cells.of", Types.ANY, span, initial),
        (slot, object, arguments, result) -> {
          Expr operation = operations.get(slot.method());
          if (operation == null) {
            return fallback(b, "the handler", slot, object, arguments);
          }
          List<Expr> inner = new ArrayList<>();
          List<Expr> all = Generics.both(List.of(providerOf(object, state)), arguments);
          Expr pair =
              Exprs.hold(
                  new Expr.CallValue(operation, all, Types.tuple(List.of(state, result)), span),
                  inner);
          inner.add(
              Exprs.call(
                  "Cells.set",
                  Types.VOID,
                  span,
                  Exprs.field(object, 0, Types.ANY),
                  Exprs.field(pair, 0, state)));
          return Exprs.after(inner, Exprs.field(pair, 1, result));
        },
        true);
  }

  private static Problem asHandlerProblem(Problem problem, String operation, Type wanted) {
    return problem.code().equals("E2001") || problem.code().equals("E2004")
        ? Problem.error("E1205", problem.span(), problem.message())
            .help(
                "`"
                    + operation
                    + "` takes the state first, and gives the next state with its result: "
                    + Types.quote(wanted)
                    + ".")
        : problem;
  }

  private static Type.Dyn dynOf(TraitDef trait) {
    return (Type.Dyn) new Capability(trait.name, trait).type();
  }

  static Expr fallback(
      Body b, String provider, Vtable.Slot slot, Expr object, List<Expr> arguments) {
    FunctionDef method = slot.method();
    return method.hasBody
        ? invoke(
            b,
            new Methods.Found(
                method, slot.trait().methodArguments(object.type(), List.of()), false),
            object,
            arguments,
            false)
        : lacking(provider, slot, object.span());
  }

  private static Expr lacking(String provider, Vtable.Slot slot, Span span) {
    return Exprs.panic(
        provider
            + " stands for `"
            + slot.trait().def().name
            + "` here, but has no method `"
            + slot.method().name
            + "`",
        span);
  }

  private static Expr invoke(
      Body b, Methods.Found found, Expr self, List<Expr> arguments, boolean keepsSelf) {
    FunctionDef function = found.function();
    Span span = self.span();
    List<Type> typeArguments =
        Calls.typeArguments(b, function, found.outerArguments(), List.of(), span);
    Map<Type.Parameter, Type> binding = function.generics.bind(typeArguments);
    List<Expr> given = Generics.both(function.hasSelf ? List.of(self) : List.<Expr>of(), arguments);
    if (given.size() != function.parameters.size()) {
      return b.fail(
          Problem.error(
              "E1202",
              function.span,
              "`"
                  + function.name
                  + "` must take "
                  + Messages.count(arguments.size(), "argument")
                  + " to stand for this capability"));
    }
    for (int i = 0; i < given.size(); i++) {
      given.set(
          i,
          Coercions.coerce(
              b,
              given.get(i),
              b.obligations.instantiate(function.parameters.get(i).type(), binding, span)));
    }
    Expr.Call call =
        (Expr.Call) Calls.emit(b, function, typeArguments, given, found.dispatch(), span);
    return keepsSelf
        ? new Expr.Call(
            function,
            typeArguments,
            call.arguments(),
            call.dispatch(),
            true,
            Types.tuple(List.of(self.type(), call.type())),
            span)
        : call;
  }

  /** A method's type without {@code self}, and with {@code Any} for its own type parameters. */
  private static Type.Fun erased(Vtable.Slot slot, Type.Dyn dyn) {
    FunctionDef method = slot.method();
    List<Type> own =
        Collections.nCopies(
            method.generics.parameters().size() - method.outerParameters, Types.ANY);
    List<Type> parameters =
        method.parameterTypes().subList(method.hasSelf ? 1 : 0, method.parameters.size());
    return (Type.Fun)
        Types.substitute(
            Types.function(parameters, method.declaredResult()),
            method.generics.bind(slot.trait().methodArguments(dyn, own)));
  }

  /**
   * Makes an object.
   *
   * @param stable whether it stays the same object after a mutating method
   */
  private static Expr build(Body b, Type.Dyn dyn, Expr value, Serve serve, boolean stable) {
    Span span = value.span();
    List<Expr> functions = new ArrayList<>();
    for (Vtable.Slot slot : Vtable.slots(dyn)) {
      boolean mutating = Mutation.isMutating(b, slot.method(), true);
      Type.Fun type = erased(slot, dyn);
      Local object = new Local("object", dyn);
      List<Local> parameters = Exprs.locals(type.parameters());
      int scope = b.variables.mark();
      List<Local> hidden = Capabilities.declare(b, slot.method().uses);
      Expr result =
          mentionsSelf(slot.method())
              ? Exprs.panic("`" + slot.method().name + "` cannot be called on a trait object", span)
              : serve.result(slot, object.get(span), Exprs.gets(parameters, span), type.result());
      b.variables.leave(scope);
      if (stable || !mutating) {
        result = Coercions.coerce(b, result, type.result());
        result = mutating ? Exprs.tuple(List.of(object.get(span), result), span) : result;
      }
      functions.add(
          Exprs.lambda(Generics.both(Generics.both(List.of(object), parameters), hidden), result));
    }
    return new Expr.Construct(
        0, List.of(value, new Expr.Construct(0, functions, Types.ANY, span)), dyn, span);
  }

  /** Calls a method of an object, whether or not its trait declares it with {@code self}. */
  static Expr call(
      Body b,
      Expr object,
      Type.Dyn dyn,
      String name,
      List<Node> written,
      List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    Vtable.Slot slot = Objects.requireNonNull(find(dyn, name), name);
    FunctionDef method = slot.method();
    List<FunctionDef.Parameter> parameters =
        method.parameters.subList(method.hasSelf ? 1 : 0, method.parameters.size());
    Application application =
        new Application(b, "method `" + name + "`", parameters, arguments, span);
    application.aliases = method.aliases;
    application.function = method;
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    List<Type> typeArguments =
        Calls.typeArguments(b, method, slot.trait().methodArguments(dyn, List.of()), written, span);
    Map<Type.Parameter, Type> binding = method.generics.bind(typeArguments);
    Type result = Types.substitute(method.declaredResult(), binding);
    Calls.guide(b, result, expected);
    List<Type> types =
        parameters.stream().map(parameter -> Types.substitute(parameter.type(), binding)).toList();
    List<Expr> values =
        application.check(
            types,
            i ->
                Calls.emit(
                    b,
                    Objects.requireNonNull(parameters.get(i).fallback()),
                    typeArguments,
                    List.of(),
                    false,
                    span));
    Type.Fun erased = erased(slot, dyn);
    List<Expr> all = new ArrayList<>(List.of(object));
    for (Expr value : values) {
      all.add(Coercions.coerce(b, value, erased.parameters().get(all.size() - 1)));
    }
    all.addAll(Capabilities.pass(b, method.uses, span, method));
    Expr call = new Expr.Call(method, typeArguments, all, true, false, erased.result(), span);
    boolean generic = method.generics.parameters().size() > method.outerParameters;
    if (generic && slot.trait().def().standard && Types.as(result, Types.OPTION) != null) {
      // What a cache holds under another type is a miss.
      Expr held = Exprs.hold(call, application.steps);
      return Exprs.after(
          application.steps,
          new Expr.Catch(
              new Expr.Convert(held, result, false, span),
              new Local("failure", Types.ANY),
              false,
              Exprs.none(result, span),
              result,
              span));
    }
    return Exprs.after(
        application.steps, generic ? new Expr.Convert(call, result, false, span) : call);
  }
}
