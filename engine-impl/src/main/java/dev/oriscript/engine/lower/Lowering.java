package dev.oriscript.engine.lower;

import dev.oriscript.engine.check.CheckedScript;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.source.CompileFailure;
import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TooComplex;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Builds one program: an entry, and a copy of each function that it reaches for each set of types.
 */
public final class Lowering {
  /** Expressions lowered, beyond so many for each character of source. */
  private static final long BASE_EFFORT = 300_000;

  /** What a copy of a generic function counts as, beyond its expressions. */
  private static final long COPY_EFFORT = 40;

  /** The parts of types that count as one expression. */
  private static final long PARTS_PER_EFFORT = 4;

  /** Which copy of a function. */
  enum Variant {
    PLAIN,
    /** Called by the host, so that the call takes no step. */
    UNMETERED,
    /** The one that {@code recurse(memo: true)} calls, with the table as its last argument. */
    REMEMBERING
  }

  private record Key(FunctionDef function, List<Type> typeArguments, Variant variant) {}

  private static final class Input {
    final Local local;
    final Span span;
    boolean optional = true;
    int global = -1;

    Input(Local local, Span span) {
      this.local = local;
      this.span = span;
    }
  }

  final CheckedScript script;
  final Solver solver;
  final Layouts layouts = new Layouts(this);
  final Effects effects = new Effects(this);
  final Weights weights = new Weights(this);
  final Growth growth = new Growth();

  /** The types of the variables and results that are references, as far as they have any. */
  final Map<Variable, Type> variableTypes = new HashMap<>();

  final Map<IrFunction, Type> resultTypes = new HashMap<>();

  /** Whether the program may wait. It is final once the program is, and its conversions ask it. */
  final AtomicBoolean waits = new AtomicBoolean();

  private final Map<String, Program.Need> needs = new TreeMap<>();
  private final Map<Key, IrFunction> instances = new HashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Map<FunctionDef, Integer> constants = new HashMap<>();
  private final List<IrFunction> functions = new ArrayList<>();
  private int globals;
  private long effort;
  private long parts;

  /** Whether any code sets a variable or loops. */
  boolean assigns;

  /** What is being lowered, for a report. */
  Span place;

  private Lowering(CheckedScript script, Span place) {
    this.script = script;
    this.place = place;
    this.solver = new Solver(script.impls(), Generics.NONE, new Unifier());
  }

  /**
   * Lowers an entry and all that it reaches.
   *
   * @throws CompileFailure if it reaches a faulty function
   */
  public static Program of(CheckedScript script, FunctionDef entry) {
    try {
      return new Lowering(script, entry.span).guarded(entry);
    } catch (StackOverflowError e) {
      return LargeStack.ensure(() -> new Lowering(script, entry.span).guarded(entry));
    }
  }

  private Program guarded(FunctionDef entry) {
    try {
      return program(entry);
    } catch (TooComplex e) {
      throw failure("E6100", "this is too complex to compile: " + e.getMessage());
    }
  }

  CompileFailure failure(String code, String message) {
    return new CompileFailure(List.of(Problem.error(code, place, message)));
  }

  private Program program(FunctionDef def) {
    FunctionDef.Code code = Objects.requireNonNull(def.code);
    IrFunction entry = new IrFunction(def.name, Layouts.rep(def.declaredResult()), false);
    FunctionLowering lowering = new FunctionLowering(this, entry, def, List.of(), true);
    Ir body = lowering.value(code.body(), entry.result());
    while (!pending.isEmpty()) {
      pending.pop().run();
    }
    List<Ir> steps = new ArrayList<>();
    if (globals > 0) {
      steps.add(Irs.call("Intrinsics.startGlobals", Irs.integer(globals)));
    }
    List<Program.Input> needed = new ArrayList<>();
    for (Input input : inputs.values()) {
      String name = input.local.name;
      needed.add(new Program.Input(name, input.span, input.optional, () -> script.suggest(name)));
      Variable variable = lowering.input(input.local);
      if (input.global >= 0) {
        steps.add(
            Irs.call(
                "Intrinsics.setGlobal", Irs.integer(input.global), Irs.box(new Ir.Get(variable))));
      }
    }
    lowering.takeInputs(
        inputs.values().stream().map(input -> input.local).toList(), code.parameters());
    entry.setBody(lowering.whole(Irs.after(steps, body)));
    functions.add(entry);
    // Most rules are one expression, in which these passes would find nothing.
    if (assigns || functions.size() > 1) {
      functions.forEach(function -> NumberStores.apply(this, function));
      functions.forEach(Coalescing::apply);
      Refunds.apply(this, functions);
      Loans.apply(functions);
    }
    functions.forEach(growth::apply);
    List<Program.Hook> hooks = layouts.hooks();
    if (waits.get()) {
      Set<IrFunction> waiting = Suspension.apply(functions, layouts.convertsFunctions());
      hooks.replaceAll(
          hook ->
              waiting.contains(hook.function())
                  ? new Program.Hook(
                      hook.function(), function -> hook.install().accept(function.whole()))
                  : hook);
    }
    return new Program(entry, needed, List.copyOf(needs.values()), waits.get(), hooks, def.span);
  }

  void need(String capability, Span span, boolean optional) {
    Program.Need known = needs.get(capability);
    if (known == null || (known.optional() && !optional)) {
      needs.put(capability, new Program.Need(capability, span, optional));
    }
  }

  /** Notes what calling a native of the library means for the program. */
  void reach(String nativeName) {
    if (nativeName.equals(Suspension.AWAIT)) {
      waits.set(true);
    } else if (nativeName.equals("Console.write") || nativeName.equals("Console.print")) {
      need("Print", place, false);
    } else if (nativeName.startsWith("async.Tasks.") || nativeName.startsWith("async.Channel.")) {
      need("Async", place, false);
    }
  }

  void later(Runnable work) {
    pending.add(work);
  }

  void spendEffort() {
    if (++effort > BASE_EFFORT + script.sourceSize() * 20) {
      throw new TooComplex("its generic functions and types make too many copies");
    }
  }

  /** Notes a finished function, for the passes that follow. */
  void finished(IrFunction function, @Nullable Type result) {
    if (result != null && function.result() == Rep.REF) {
      resultTypes.put(function, result);
    }
    functions.add(function);
  }

  /** The local of the entry that holds an input. */
  Local input(Expr.Input use) {
    Input input =
        inputs.computeIfAbsent(
            use.name(), name -> new Input(new Local(name, use.type()), use.span()));
    input.optional &= use.lenient();
    return input.local;
  }

  /** Where functions other than the entry find an input. */
  int global(Expr.Input use) {
    input(use);
    Input input = Objects.requireNonNull(inputs.get(use.name()));
    if (input.global < 0) {
      input.global = globals++;
    }
    return input.global;
  }

  int global(FunctionDef constant) {
    return constants.computeIfAbsent(constant, key -> globals++);
  }

  /** The checked code of a function, which must have no errors. */
  FunctionDef.Code codeOf(FunctionDef function) {
    FunctionDef.Code code = function.completed();
    List<Problem> errors = script.errorsOf(function);
    if (!errors.isEmpty() || code == null) {
      throw errors.isEmpty() ? script.failure() : new CompileFailure(errors);
    }
    return code;
  }

  /** The copy of a function for the given types. Its body follows later. */
  IrFunction instance(FunctionDef function, List<Type> typeArguments, Variant variant) {
    Key key = new Key(function, typeArguments, variant);
    IrFunction known = instances.get(key);
    if (known != null) {
      return known;
    }
    effort += typeArguments.isEmpty() ? 0 : COPY_EFFORT;
    FunctionDef.Code code = codeOf(function);
    Map<Type.Parameter, Type> binding = function.generics.bind(typeArguments);
    for (Type condition : function.generics.conditions()) {
      if (!concrete(condition, binding).equals(new Type.Constant(true))) {
        throw failure(
            "E1032",
            "the const bound `"
                + Types.show(condition)
                + "` of `"
                + function.name
                + "` does not hold here");
      }
    }
    boolean wrapper = code.memo() != null && variant != Variant.REMEMBERING;
    Rep result =
        function.mutating ? Rep.REF : Layouts.rep(concrete(function.declaredResult(), binding));
    IrFunction instance =
        new IrFunction(function.name, result, variant != Variant.UNMETERED && !wrapper);
    instances.put(key, instance);
    FunctionLowering lowering =
        new FunctionLowering(this, instance, function, typeArguments, false);
    lowering.declare(code, variant == Variant.REMEMBERING);
    Span from = place;
    later(
        () -> {
          place = function.isLibrary() ? from : function.span;
          lowering.define(code, wrapper);
        });
    return instance;
  }

  /**
   * A type with nothing left open. What inference never fixed has no values, and may be anything.
   */
  Type concrete(Type type, Map<Type.Parameter, Type> binding) {
    Type head = Types.head(type);
    if (head instanceof Type.Named named
        && named.arguments().isEmpty()
        && named.def().kind != TypeDef.Kind.OPAQUE
        && !Types.is(head, Types.ERROR)) {
      return head;
    }
    return Types.rewrite(
        head,
        part -> {
          if (++parts % PARTS_PER_EFFORT == 0) {
            spendEffort();
          }
          if (part instanceof Type.Parameter parameter) {
            return binding.getOrDefault(parameter, Types.ANY);
          } else if (part instanceof Type.Projection) {
            Type projected = solver.normalize(part);
            return projected instanceof Type.Projection ? Types.ANY : concrete(projected, Map.of());
          } else if (Types.is(part, Types.ERROR)) {
            throw script.failure();
          } else if (part instanceof Type.Named named && named.def().kind == TypeDef.Kind.OPAQUE) {
            return reveal(named);
          }
          return part instanceof Type.Unknown ? Types.ANY : part;
        });
  }

  private int revealing;

  private Type reveal(Type.Named opaque) {
    Type hidden = opaque.def().hidden;
    if (++revealing > 64) {
      throw new TooComplex("the type `" + opaque.def().name + "` is defined by itself");
    }
    Type revealed =
        concrete(
            hidden == null ? Types.ERROR : hidden, opaque.def().generics.bind(opaque.arguments()));
    revealing--;
    return revealed;
  }
}
