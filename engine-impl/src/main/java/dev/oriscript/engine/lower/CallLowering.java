package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Vtable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Lowers calls, settling which implementation of a trait each one means. */
final class CallLowering {
  private final FunctionLowering f;

  /** The {@code self(...)} calls whose value is the function's own. */
  private final Set<Expr> tails = Collections.newSetFromMap(new IdentityHashMap<>(2));

  private final Ir.Label again = new Ir.Label();

  CallLowering(FunctionLowering f) {
    this.f = f;
  }

  Ir routine(Routine routine, List<Expr> arguments, Type result, Span span) {
    List<Rep> reps = routine.parameters();
    Site site = f.site(span);
    if (routine.takesRun() && routine.result() == Rep.REF) {
      f.program.growth.note(site, f.type(result), f.program.weights);
    }
    return Irs.withOperands(
        f.target,
        f.values(arguments, reps::get),
        operands -> new Ir.Native(routine, operands, site));
  }

  Ir call(Expr.Call call) {
    if (!call.span().source().isLibrary()) {
      f.program.place = call.span();
    }
    List<Type> types = Types.each(call.typeArguments(), f::type);
    Ir lowered =
        call.dispatch()
            ? dispatch(call, types)
            : direct(call, call.function(), types, call.arguments());
    boolean startsIterator =
        !f.def.isLibrary() && call.function().isLibrary() && Types.itemOf(call.type()) != null;
    return f.charged(startsIterator ? Weights.ITERATOR : 0, call.span(), lowered);
  }

  private Ir direct(Expr.Call call, FunctionDef function, List<Type> types, List<Expr> arguments) {
    if (call.keepsSelf() && !function.mutating) {
      List<Expr> steps = new ArrayList<>();
      List<Expr> held = new ArrayList<>(arguments);
      Expr self = Exprs.hold(call.arguments().get(0), steps);
      if (function.hasSelf) {
        held.set(0, self);
      }
      Expr result = new Expr.Call(function, types, held, false, false, resultOf(call), call.span());
      return f.lower(Exprs.after(steps, Exprs.tuple(List.of(self, result), call.span())));
    }
    if (function.nativeName != null) {
      f.program.reach(function.nativeName);
      return routine(Natives.named(function.nativeName), arguments, call.type(), call.span());
    }
    FunctionDef.Code code = f.program.codeOf(function);
    if (function.isLibrary() && !call.keepsSelf() && forwards(code)) {
      Expr.Call inner = (Expr.Call) code.body();
      Map<Type.Parameter, Type> binding = function.generics.bind(types);
      List<Type> innerTypes =
          Types.each(inner.typeArguments(), type -> f.program.concrete(type, binding));
      return f.lower(
          new Expr.Call(
              inner.function(),
              innerTypes,
              arguments,
              inner.dispatch(),
              false,
              call.type(),
              call.span()));
    }
    boolean fromHost = f.def.name.equals("<host>");
    Ir result =
        invoke(
            f.program.instance(
                function, types, fromHost ? Lowering.Variant.UNMETERED : Lowering.Variant.PLAIN),
            arguments,
            call.span());
    return function.mutating && !call.keepsSelf() ? second(result) : result;
  }

  private Type resultOf(Expr.Call call) {
    return ((Type.Named) f.type(call.type())).argument(1);
  }

  private Ir second(Ir pair) {
    return Irs.withOperands(f.target, List.of(pair), operands -> new Ir.Field(operands.get(0), 1));
  }

  /** Whether a function only hands its parameters to another, which a caller can do itself. */
  private static boolean forwards(FunctionDef.Code code) {
    if (!(code.body() instanceof Expr.Call call)
        || call.keepsSelf()
        || call.arguments().size() != code.parameters().size()) {
      return false;
    }
    return IntStream.range(0, call.arguments().size())
        .allMatch(
            i ->
                call.arguments().get(i) instanceof Expr.Get get
                    && get.local().equals(code.parameters().get(i)));
  }

  private Ir invoke(IrFunction callee, List<Expr> arguments, Span span) {
    List<Variable> parameters = callee.parameters();
    return Irs.withOperands(
        f.target,
        f.values(arguments, i -> parameters.get(i).rep()),
        operands -> new Ir.Call(callee, operands, f.site(span)));
  }

  private Ir dispatch(Expr.Call call, List<Type> types) {
    FunctionDef method = call.function();
    Type self = types.get(0);
    TraitRef trait =
        new TraitRef(
            Objects.requireNonNull(method.trait), types.subList(1, method.outerParameters));
    Solver.Answer answer = f.program.solver.solve(self, trait);
    Impl impl = answer.impl();
    if (answer.holds() && impl == null) {
      return self instanceof Type.Dyn dyn
              && Vtable.slots(dyn).stream().anyMatch(slot -> slot.method().equals(method))
              && (trait.def().structural() == null || method.parameters.size() == 1)
          ? virtual(call, dyn)
          : f.lower(
              BuiltInTraits.call(
                  method,
                  self,
                  call.arguments().stream()
                      .map(argument -> Exprs.retype(argument, f.type(argument.type())))
                      .toList(),
                  f.type(call.type()),
                  call.span()));
    }
    Impl.Target target = impl == null || !answer.holds() ? null : impl.methods.get(method.name);
    if (target == null) {
      throw f.program.script.hasErrors()
          ? f.program.script.failure()
          : f.program.failure(
              "E2020",
              Types.quote(self)
                  + " has no single implementation of `"
                  + method.name
                  + "` from `"
                  + trait.def().name
                  + "`");
    }
    FunctionDef function = target.function();
    List<Type> outer =
        Types.each(
            target.outerArguments(), type -> f.type(Types.substitute(type, answer.binding())));
    List<Type> all = Generics.both(outer, types.subList(method.outerParameters, types.size()));
    if (all.size() != function.generics.parameters().size() || !function.errors.isEmpty()) {
      throw f.program.script.failure();
    }
    return direct(call, function, all, argumentsFor(function, call));
  }

  /** An implementation may leave out {@code self}, and capabilities that its trait declares. */
  private List<Expr> argumentsFor(FunctionDef function, Expr.Call call) {
    FunctionDef method = call.function();
    if (function.hasSelf && !method.hasSelf) {
      throw f.program.failure(
          "E2012",
          "this implementation of `"
              + method.name
              + "` takes `self`, so it must be called on a value");
    }
    List<Expr> arguments =
        new ArrayList<>(
            call.arguments()
                .subList(method.hasSelf && !function.hasSelf ? 1 : 0, method.parameters.size()));
    List<Capability> offered =
        method.uses.stream().filter(capability -> !capability.isMarker()).toList();
    for (Capability capability : function.uses) {
      if (!capability.isMarker() && !offered.contains(capability)) {
        throw f.program.failure(
            "E0600",
            "an implementation of `"
                + method.name
                + "` uses `"
                + capability.name()
                + "`, which its trait must declare for it to be called through a type parameter");
      } else if (!capability.isMarker()) {
        arguments.add(call.arguments().get(method.parameters.size() + offered.indexOf(capability)));
      }
    }
    return arguments;
  }

  private Ir virtual(Expr.Call call, Type.Dyn dyn) {
    FunctionDef method = call.function();
    long hidden = method.uses.stream().filter(capability -> !capability.isMarker()).count();
    if (!method.hasSelf && call.arguments().size() == method.parameters.size() + hidden) {
      throw f.program.failure(
          "E2024",
          "`"
              + method.name
              + "` takes no `self`, so it cannot be called on the type of a trait object");
    }
    Span span = call.span();
    List<Expr> steps = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>(call.arguments());
    arguments.set(0, Exprs.hold(arguments.get(0), steps));
    int slot = Vtable.slots(dyn).stream().map(Vtable.Slot::method).toList().indexOf(method);
    Expr function = Exprs.field(Exprs.field(arguments.get(0), 1, Types.ANY), slot, Types.ANY);
    Expr result = new Expr.CallValue(function, arguments, Types.ANY, span);
    if (method.storesSelf != call.keepsSelf()) {
      result =
          method.storesSelf
              ? Exprs.field(result, 1, Types.ANY)
              : Exprs.tuple(List.of(arguments.get(0), result), span);
    }
    return f.lower(Exprs.after(steps, result));
  }

  Ir constant(Expr.Constant use) {
    Ir index = Irs.integer(f.program.global(use.def()));
    Ir compute =
        Irs.box(
            new Ir.Call(
                f.program.instance(use.def(), List.of(), Lowering.Variant.PLAIN),
                List.of(),
                f.site(use.span())));
    Ir ensure =
        Irs.when(
            Irs.call("Intrinsics.lacksGlobal", index),
            Irs.call("Intrinsics.setConstant", index, compute));
    return Irs.after(List.of(ensure), Irs.call("Intrinsics.global", index));
  }

  /** The body of a function, as a loop if it calls itself last with {@code self(...)}. */
  Ir withTailLoop(FunctionDef.Code code) {
    if (code.memo() == null) {
      findTails(code.body());
    }
    Ir body = f.repeated(code.body(), f.target.result());
    if (tails.isEmpty()) {
      return body;
    }
    Ir.Label done = new Ir.Label();
    Variable result = f.target.addLocal("result", f.target.result());
    Ir pass = new Ir.Block(again, Irs.statements(new Ir.Set(result, body), new Ir.Break(done)));
    return Irs.after(
        List.of(
            new Ir.Block(done, new Ir.Loop(Irs.statements(pass, new Ir.Step(f.site(f.def.span)))))),
        new Ir.Get(result));
  }

  private void findTails(Expr expr) {
    if (expr instanceof Expr.Recur) {
      tails.add(expr);
    } else if (expr instanceof Expr.If choice) {
      choice.branches().forEach(this::findTails);
      findTails(choice.otherwise());
    } else if (expr instanceof Expr.Block block
        && !block.items().isEmpty()
        && f.type(block.items().get(block.items().size() - 1).type())
            .equals(f.type(block.type()))) {
      findTails(block.items().get(block.items().size() - 1));
    } else if (expr instanceof Expr.Labeled labeled) {
      findTails(labeled.body());
    }
  }

  Ir recur(Expr.Recur call) {
    FunctionDef.Code code = f.program.codeOf(f.def);
    Span span = call.span();
    if (tails.contains(call)) {
      List<Ir> steps = new ArrayList<>();
      List<Variable> parameters = f.target.parameters();
      List<Ir> values =
          f.values(call.arguments(), i -> parameters.get(i).rep()).stream()
              .map(value -> Irs.hold(f.target, value, steps))
              .toList();
      for (int i = 0; i < values.size(); i++) {
        steps.add(new Ir.Set(parameters.get(i), values.get(i)));
      }
      steps.add(new Ir.Break(again));
      return Irs.statements(steps);
    }
    Local memo = code.memo();
    if (memo == null) {
      return direct(
          new Expr.Call(f.def, f.typeArguments, call.arguments(), false, false, call.type(), span),
          f.def,
          f.typeArguments,
          call.arguments());
    }
    List<Expr> steps = new ArrayList<>();
    List<Expr> arguments =
        new ArrayList<>(
            call.arguments().stream().map(argument -> Exprs.hold(argument, steps)).toList());
    int declared = f.def.parameters.size();
    Expr key =
        Exprs.hold(
            declared == 1
                ? arguments.get(0)
                : new Expr.Construct(
                    0, List.copyOf(arguments.subList(0, declared)), Types.ANY, span),
            steps);
    Expr known =
        Exprs.hold(
            Exprs.call("Intrinsics.recall", Types.option(Types.ANY), span, memo.get(span), key),
            steps);
    arguments.add(memo.get(span));
    List<Ir> before = new ArrayList<>(f.values(steps, i -> Rep.VOID));
    Ir computed =
        Irs.box(
            invoke(
                f.program.instance(f.def, f.typeArguments, Lowering.Variant.REMEMBERING),
                arguments,
                span));
    List<Ir> operands =
        List.of(
            f.value(memo.get(span), Rep.REF),
            f.value(key, Rep.REF),
            f.def.mutating ? second(computed) : computed);
    Ir remembered = new Ir.Native(Natives.named("Intrinsics.remember"), operands, f.site(span));
    Ir found = f.value(Exprs.hasTag(known, Shapes.SOME.tag), Rep.BOOL);
    return Irs.after(
        before,
        new Ir.If(
            List.of(found),
            List.of(new Ir.Field(f.value(known, Rep.REF), 0)),
            remembered,
            Rep.REF));
  }
}
