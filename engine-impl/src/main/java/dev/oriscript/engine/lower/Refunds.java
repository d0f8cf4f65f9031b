package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives back the memory of a call, or of a loop's pass, from which only numbers escape. Values are
 * immutable, so nothing else can hold what it has made. The few built-ins that do keep a value, in
 * a channel or a constant, pin the charge themselves.
 */
final class Refunds {
  /** Take the run, but charge it no memory that could stay. */
  private static final Set<String> FREE = Set.of("Errors.panic", "Intrinsics.charge");

  private final Lowering program;
  private final Set<IrFunction> allocating;
  private final IrFunction function;

  /** The position of each variable's first assignment, in the order of the code. */
  private final Map<Variable, Integer> firstSet = new HashMap<>();

  private final List<Variable> assignments = new ArrayList<>();
  private int allocations;

  private Refunds(Lowering program, Set<IrFunction> allocating, IrFunction function) {
    this.program = program;
    this.allocating = allocating;
    this.function = function;
    function.parameters().forEach(variable -> firstSet.put(variable, -1));
    function.captures().forEach(variable -> firstSet.put(variable, -1));
  }

  static void apply(Lowering program, List<IrFunction> functions) {
    Set<IrFunction> allocating = new HashSet<>();
    CallGraph graph = new CallGraph(functions);
    for (IrFunction function : functions) {
      Irs.visit(
          function.body(),
          node -> {
            if (allocates(node) && !allocating.contains(function)) {
              graph.spread(function, allocating, added -> {});
            }
          });
    }
    for (IrFunction function : functions) {
      if (allocating.contains(function)) {
        new Refunds(program, allocating, function).rewrite();
      }
    }
  }

  private static boolean allocates(Ir node) {
    return node instanceof Ir.CallValue
        || (node instanceof Ir.Native call
            && call.routine().takesRun()
            && !FREE.contains(Irs.nameOf(call)));
  }

  private void rewrite() {
    Ir body = rewrite(function.body());
    Type type = program.resultTypes.get(function);
    if (function.metered() && (function.result() != Rep.REF || canBeNumber(type))) {
      Variable mark = function.addLocal("mark", Rep.LONG);
      Variable result = function.addLocal("result", function.result());
      if (type != null) {
        program.variableTypes.put(result, type);
      }
      body =
          Irs.after(
              List.of(
                  new Ir.Set(mark, Irs.call("Intrinsics.memory")),
                  new Ir.Set(result, body),
                  release(mark, List.of(result))),
              new Ir.Get(result));
    }
    function.setBody(body);
  }

  private Ir rewrite(Ir node) {
    int firstAssignment = assignments.size();
    int allocationsBefore = allocations;
    if (allocates(node) || (node instanceof Ir.Call call && allocating.contains(call.function()))) {
      allocations++;
    }
    List<Ir> children = IrWalk.children(node);
    List<Ir> rewritten = null;
    for (int i = 0; i < children.size(); i++) {
      Ir child = rewrite(children.get(i));
      if (isChanged(children.get(i), child)) {
        rewritten = rewritten == null ? new ArrayList<>(children) : rewritten;
        rewritten.set(i, child);
      }
    }
    Variable assigned =
        node instanceof Ir.Set set
            ? set.variable()
            : node instanceof Ir.Try attempt ? attempt.caught() : null;
    if (assigned != null && assigned.rep() == Rep.REF) {
      firstSet.putIfAbsent(assigned, assignments.size());
      assignments.add(assigned);
    }
    Ir result = rewritten == null ? node : IrWalk.withChildren(node, rewritten);
    return result instanceof Ir.Loop loop && allocations > allocationsBefore
        ? loop(loop, firstAssignment)
        : result;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing trees by their parts would take too long.
  private static boolean isChanged(Ir before, Ir after) {
    return before != after;
  }

  private Ir loop(Ir.Loop loop, int firstAssignment) {
    List<Variable> carried = new ArrayList<>();

    List<Ir> cleared = new ArrayList<>();
    for (Variable variable :
        new LinkedHashSet<>(assignments.subList(firstAssignment, assignments.size()))) {
      if (requireNonNull(firstSet.get(variable)) >= firstAssignment) {
        // Otherwise each level of a recursion could keep its last pass for free.
        cleared.add(new Ir.Set(variable, Irs.UNIT));
      } else if (canBeNumber(program.variableTypes.get(variable))) {
        carried.add(variable);
      } else {
        return loop;
      }
    }
    Variable mark = function.addLocal("mark", Rep.LONG);
    List<Ir> pass =
        new ArrayList<>(List.of(new Ir.Set(mark, Irs.call("Intrinsics.memory")), loop.body()));
    pass.addAll(cleared);
    pass.add(release(mark, carried));
    return new Ir.Loop(Irs.statements(pass));
  }

  private boolean canBeNumber(@Nullable Type type) {
    return type != null
        && (Types.is(type, Types.DECIMAL)
            || Types.is(type, Types.ANY)
            || program.weights.isFlat(type));
  }

  /** Gives back what was charged since the mark, if the variables turn out to hold numbers. */
  private Ir release(Variable mark, List<Variable> escaping) {
    List<Ir> conditions = new ArrayList<>();
    for (Variable variable : escaping) {
      Type type = program.variableTypes.get(variable);
      if (Types.is(type, Types.DECIMAL) || Types.is(type, Types.ANY)) {
        conditions.add(Irs.call("Intrinsics.isSmallNumber", new Ir.Get(variable)));
      }
    }
    Ir release = Irs.call("Intrinsics.release", new Ir.Get(mark));
    if (conditions.isEmpty()) {
      return release;
    }
    conditions.add(0, Irs.op(Op.GREATER, Irs.call("Intrinsics.memory"), new Ir.Get(mark)));
    return Irs.when(new Ir.Logic(true, conditions), release);
  }
}
