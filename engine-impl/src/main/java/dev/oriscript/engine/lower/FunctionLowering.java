package dev.oriscript.engine.lower;

import dev.oriscript.engine.explain.Notes;
import dev.oriscript.engine.host.Conversions;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lowers the body of one function or lambda. */
final class FunctionLowering {
  /** The operations of a body for which a pass or a call takes one more step. */
  private static final int STEP_SIZE = 64;

  final Lowering program;
  final IrFunction target;
  final FunctionDef def;
  final List<Type> typeArguments;
  final Jumps jumps = new Jumps(this);
  final CallLowering calls = new CallLowering(this);
  private final Map<Type.Parameter, Type> binding;
  private final Map<Local, Variable> variables = new HashMap<>();
  private final @Nullable FunctionLowering outer;
  private final List<Local> captured = new ArrayList<>(0);

  /** Whether this is the program's entry, or a lambda in it. */
  private final boolean entry;

  private final @Nullable Tracing tracing;

  /** The operations lowered so far. Reading a value that is at hand is none. */
  private int size;

  FunctionLowering(
      Lowering program,
      IrFunction target,
      FunctionDef def,
      List<Type> typeArguments,
      boolean entry) {
    this(program, target, def, typeArguments, entry, null);
  }

  private FunctionLowering(
      Lowering program,
      IrFunction target,
      FunctionDef def,
      List<Type> typeArguments,
      boolean entry,
      @Nullable FunctionLowering outer) {
    this.program = program;
    this.target = target;
    this.def = def;
    this.typeArguments = typeArguments;
    this.binding = def.generics.bind(typeArguments);
    this.entry = entry;
    this.outer = outer;
    this.tracing =
        program.script.observer() instanceof Notes notes && !def.isLibrary()
            ? new Tracing(notes, target)
            : null;
  }

  /** A lowered body, with what has to come before it. */
  Ir whole(Ir body) {
    return tracing == null ? body : tracing.body(body);
  }

  boolean isTraced() {
    return tracing != null;
  }

  Type type(Type type) {
    return program.concrete(type, binding);
  }

  Rep rep(Type type) {
    return Layouts.rep(type(type));
  }

  /** VOID for code that gives no value worth holding. */
  Rep repOf(Expr expr) {
    Type type = type(expr.type());
    return Types.is(type, Types.VOID) || Types.is(type, Types.NEVER) ? Rep.VOID : Layouts.rep(type);
  }

  Site site(Span span) {
    return new Site(def.name, def.name.equals("<host>") ? Irs.HIDDEN.span() : span);
  }

  void declare(FunctionDef.Code code, boolean remembering) {
    code.parameters().forEach(this::parameter);
    if (remembering) {
      parameter(Objects.requireNonNull(code.memo()));
    }
  }

  private void parameter(Local local) {
    keep(local, target.addParameter(local.name, rep(local.type)));
  }

  private void keep(Local local, Variable variable) {
    variables.put(local, variable);
    if (variable.rep() == Rep.REF) {
      program.variableTypes.put(variable, type(local.type));
    }
  }

  /** The entry's variable for an input. */
  Variable input(Local input) {
    return variables.computeIfAbsent(input, local -> target.addLocal(local.name, rep(local.type)));
  }

  /** Gives the entry its parameters, which are known only once all that it reaches is lowered. */
  void takeInputs(List<Local> inputs, List<Local> parameters) {
    for (Local local : Generics.both(inputs, parameters)) {
      target.promote(input(local));
    }
  }

  void define(FunctionDef.Code code, boolean memoWrapper) {
    Ir body;
    if (memoWrapper) {
      List<Ir> arguments = new ArrayList<>(target.parameters().stream().map(Ir.Get::new).toList());
      arguments.add(Irs.call("Intrinsics.newMemo"));
      body =
          new Ir.Call(
              program.instance(def, typeArguments, Lowering.Variant.REMEMBERING),
              arguments,
              Irs.HIDDEN);
    } else if (def.mutating) {
      List<Ir> steps = new ArrayList<>();
      Ir result = Irs.hold(target, repeated(code.body(), Rep.REF), steps);
      body =
          Irs.after(
              steps,
              new Ir.MakeData(
                  Shapes.tuple(2),
                  List.of(Irs.box(new Ir.Get(target.parameters().get(0))), result)));
    } else {
      body = calls.withTailLoop(code);
    }
    target.setBody(whole(body));
    program.finished(target, def.mutating ? null : type(def.declaredResult()));
  }

  /** The variable of a local. One of an enclosing function is captured by value. */
  Variable variable(Local local, boolean reading) {
    Variable variable = variables.get(local);
    if (variable == null) {
      boolean capture = reading && outer != null;
      variable =
          capture
              ? target.addCapture(local.name, rep(local.type))
              : target.addLocal(local.name, rep(local.type));
      keep(local, variable);
      if (capture) {
        captured.add(local);
      }
    }
    return variable;
  }

  Ir value(Expr expr, Rep rep) {
    Ir lowered = lower(expr);
    // Code that never gives a value may be declared to give any.
    return Irs.convert(
        repOf(expr) == Rep.VOID && rep != Rep.REF ? Irs.convert(lowered, Rep.VOID) : lowered, rep);
  }

  /**
   * The body of a loop or a function. A long one takes more steps, as the clock is read by them.
   */
  Ir repeated(Expr body, Rep rep) {
    program.assigns = true;
    int before = size;
    Ir lowered = rep == Rep.VOID ? effect(body) : value(body, rep);
    int steps = (size - before) / STEP_SIZE;
    size = before;
    return steps < 2
        ? lowered
        : Irs.after(
            List.of(
                new Ir.Native(
                    Natives.named("Intrinsics.charge"),
                    List.of(Irs.integer(steps)),
                    site(body.span()))),
            lowered);
  }

  Ir effect(Expr expr) {
    return Irs.convert(lower(expr), Rep.VOID);
  }

  List<Ir> values(List<Expr> exprs, IntFunction<Rep> reps) {
    List<Ir> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(value(expr, reps.apply(values.size())));
    }
    return values;
  }

  /** The expression, in the representation of its type or as a statement. */
  Ir lower(Expr expr) {
    return tracing == null ? plain(expr) : tracing.traced(expr, () -> plain(expr));
  }

  private Ir plain(Expr expr) {
    size +=
        expr instanceof Expr.Get || expr instanceof Expr.Field || expr instanceof Expr.Literal
            ? 0
            : 1;
    program.spendEffort();
    Rep rep = repOf(expr);
    Ir lowered = dispatch(expr, rep);
    boolean dropped =
        expr instanceof Expr.Block || expr instanceof Expr.If || expr instanceof Expr.Retype;
    return rep == Rep.VOID
        ? (dropped ? Irs.convert(lowered, rep) : lowered)
        : Irs.convert(lowered, rep);
  }

  private Ir dispatch(Expr expr, Rep rep) {
    if (expr instanceof Expr.Get e) {
      return new Ir.Get(variable(e.local(), true));
    } else if (expr instanceof Expr.Literal e) {
      return new Ir.Const(rep, e.value());
    } else if (expr instanceof Expr.Fractional e) {
      return new Ir.Const(Rep.DOUBLE, e.value());
    } else if (expr instanceof Expr.Primitive e) {
      return Irs.withOperands(
          target,
          values(e.operands(), i -> e.op().operand()),
          operands -> new Ir.Apply(e.op(), operands, site(e.span())));
    } else if (expr instanceof Expr.Native e) {
      return calls.routine(e.routine(), e.arguments(), e.type(), e.span());
    } else if (expr instanceof Expr.Retype e) {
      Ir value = value(e.value(), rep);
      return Types.is(e.type(), Types.ANY)
              && !def.isLibrary()
              && !Types.is(e.value().type(), Types.DECIMAL)
          ? charged(program.weights.element(type(e.value().type())), e.span(), value)
          : value;
    } else if (expr instanceof Expr.Input e) {
      return entry
          ? new Ir.Get(variable(program.input(e), true))
          : Irs.call("Intrinsics.global", Irs.integer(program.global(e)));
    } else if (expr instanceof Expr.Logic e) {
      return new Ir.Logic(e.all(), values(e.operands(), i -> Rep.BOOL));
    } else if (expr instanceof Expr.Assign e) {
      program.assigns = true;
      Ir value = value(e.value(), rep(e.local().type));
      return new Ir.Set(variable(e.local(), false), value);
    } else if (expr instanceof Expr.Block e) {
      return block(e, rep);
    } else if (expr instanceof Expr.If e) {
      List<Ir> conditions = new ArrayList<>();
      List<Ir> branches = new ArrayList<>();
      for (int i = 0; i < e.conditions().size(); i++) {
        conditions.add(value(e.conditions().get(i), Rep.BOOL));
        branches.add(value(e.branches().get(i), rep));
      }
      return new Ir.If(conditions, branches, value(e.otherwise(), rep), rep);
    } else if (expr instanceof Expr.Call e) {
      Expr fused = Fusion.of(this, e);
      return fused != null ? lower(fused) : calls.call(e);
    } else if (expr instanceof Expr.Field e) {
      return field(e);
    } else if (expr instanceof Expr.Construct e) {
      return construct(e);
    } else if (expr instanceof Expr.Convert e) {
      Conversion conversion = program.layouts.conversion(type(e.target()));
      return calls.routine(
          e.attempt()
              ? Conversions.attempt(conversion)
              : Conversions.checked(conversion, pathOf(e.value())),
          List.of(e.value()),
          Types.ANY,
          e.span());
    } else if (expr instanceof Expr.Lambda e) {
      return lambda(e);
    } else if (expr instanceof Expr.CallValue e) {
      List<Ir> all = values(Generics.both(List.of(e.function()), e.arguments()), i -> Rep.REF);
      return Irs.withOperands(
          target,
          all,
          operands ->
              new Ir.CallValue(
                  operands.get(0), operands.subList(1, operands.size()), site(e.span())));
    } else if (expr instanceof Expr.Recur e) {
      return calls.recur(e);
    } else if (expr instanceof Expr.Constant e) {
      return calls.constant(e);
    } else if (expr instanceof Expr.ConstArgument e) {
      if (!(type(e.argument()) instanceof Type.Constant constant)) {
        throw program.failure(
            "E2005",
            "cannot tell the value of the const parameter `"
                + Types.show(e.argument())
                + "`; give it, as in `<8>`");
      }
      return new Ir.Const(rep, constant.value());
    } else if (expr instanceof Expr.Need e) {
      program.need(e.capability(), e.span(), e.optional());
      return Irs.NOTHING;
    } else if (expr instanceof Expr.Range e) {
      Expr end = e.end();
      return lower(
          end == null
              ? Exprs.call("Ranges.from", e.type(), e.span(), e.start(), e.step())
              : Exprs.call(
                  "Ranges.make",
                  e.type(),
                  e.span(),
                  e.start(),
                  end,
                  e.step(),
                  Exprs.bool(e.inclusive(), e.span())));
    } else if (expr instanceof Expr.Each e) {
      Expr fused = Fusion.of(this, e);
      return fused != null ? lower(fused) : new LoopLowering(this, e).lower();
    }
    return jumps.lower(expr, rep);
  }

  /** The source of a value, if it is short enough to name it in a message. */
  private static String pathOf(Expr value) {
    Span span = value.span();
    return span.source().isLibrary()
            || span.end() - span.start() > 60
            || span.text().indexOf('\n') >= 0
        ? ""
        : span.text();
  }

  private Ir block(Expr.Block block, Rep rep) {
    List<Ir> items = new ArrayList<>();
    List<Expr> all = block.items();
    for (int i = 0; i < all.size(); i++) {
      Ir item = i == all.size() - 1 ? value(all.get(i), rep) : lower(all.get(i));
      if (item instanceof Ir.Sequence inner && (i == all.size() - 1 || inner.rep() == Rep.VOID)) {
        items.addAll(inner.items());
      } else {
        items.add(item);
      }
    }
    return items.isEmpty()
        ? Irs.blank(rep)
        : items.size() == 1 ? items.get(0) : new Ir.Sequence(items, rep);
  }

  private Ir field(Expr.Field field) {
    Type owner = type(field.target().type());
    return Irs.withOperands(
        target,
        List.of(value(field.target(), Rep.REF)),
        operands ->
            Types.is(owner, Types.ANY)
                ? Irs.call("Structs.field", operands.get(0), Irs.integer(field.index()))
                : new Ir.Field(operands.get(0), field.index(), program.layouts.layout(owner)));
  }

  private Ir construct(Expr.Construct construct) {
    Shape shape =
        program.layouts.shape(type(construct.type()), construct.tag(), construct.fields().size());
    List<Ir> fields = values(construct.fields(), i -> Rep.REF);
    if (fields.stream().allMatch(Ir.Const.class::isInstance)) {
      Object[] constants = fields.stream().map(field -> ((Ir.Const) field).value()).toArray();
      return new Ir.Const(Rep.REF, shape == Shapes.NONE ? Data.NONE : Data.of(shape, constants));
    }
    long bytes =
        program.weights.made(
            type(construct.type()),
            construct.fields().stream().map(field -> type(field.type())).toList());
    return charged(
        bytes,
        construct.span(),
        Irs.withOperands(target, fields, operands -> new Ir.MakeData(shape, operands)));
  }

  /** Pays for memory, and then gives the value. */
  Ir charged(long bytes, Span span, Ir value) {
    return bytes == 0
        ? value
        : Irs.after(
            List.of(
                new Ir.Native(
                    Natives.named("Intrinsics.allocate"), List.of(Irs.integer(bytes)), site(span))),
            value);
  }

  private Ir lambda(Expr.Lambda lambda) {
    Type.Fun type = (Type.Fun) Types.head(lambda.type());
    IrFunction function = new IrFunction(def.name.concat(" lambda"), rep(type.result()), true);
    FunctionLowering inner =
        new FunctionLowering(program, function, def, typeArguments, entry, this);
    lambda.parameters().forEach(inner::parameter);
    function.setBody(inner.whole(inner.repeated(lambda.body(), function.result())));
    function.setParameterTypes(
        program.layouts.conversions(
            lambda.parameters().stream().map(parameter -> type(parameter.type)).toList()));
    program.finished(function, type(type.result()));
    // The library's lambdas are the steps of iterators, which are paid for where they start.
    long bytes =
        inner.captured.isEmpty() || def.isLibrary()
            ? 0
            : program.weights.made(
                type, inner.captured.stream().map(local -> type(local.type)).toList());
    return charged(
        bytes,
        lambda.span(),
        new Ir.MakeClosure(
            function,
            inner.captured.stream().<Ir>map(local -> new Ir.Get(variable(local, true))).toList()));
  }
}
