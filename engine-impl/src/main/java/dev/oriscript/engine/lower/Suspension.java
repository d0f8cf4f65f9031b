package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the functions that may wait, and makes them {@link Resumable}. The others stay as they are.
 * A call of a function value may wait if any lambda with as many parameters does.
 */
final class Suspension {
  static final String AWAIT = "async.Waits.await";

  /** Stands for the number of arguments of a call through {@code Any}. */
  private static final int DYNAMIC = -1;

  private final Routine await = Natives.named(AWAIT);
  private final Routine dynamic = Natives.named("host.Dynamics.call");
  private final Set<IrFunction> waiting = new HashSet<>();
  private final Set<Integer> waitingArities = new HashSet<>(Set.of(DYNAMIC));

  /** Whether function values of any kind can come from another program, by way of {@code Any}. */
  private final boolean open;

  private Suspension(boolean open) {
    this.open = open;
  }

  /** Rewrites the functions that may wait, and gives them. */
  static Set<IrFunction> apply(List<IrFunction> functions, boolean open) {
    Suspension pass = new Suspension(open);
    pass.find(functions);
    for (IrFunction function : functions) {
      if (pass.waiting.contains(function)) {
        new Resumable(function, pass).rewrite();
      }
    }
    return pass.waiting;
  }

  private void find(List<IrFunction> functions) {
    Set<IrFunction> lambdas = new HashSet<>();
    Map<Integer, List<IrFunction>> callersByArity = new HashMap<>();
    Deque<IrFunction> pending = new ArrayDeque<>();
    for (IrFunction function : functions) {
      Irs.visit(
          function.body(),
          node -> {
            if (isWait(node)) {
              pending.add(function);
            } else if (node instanceof Ir.MakeClosure closure) {
              lambdas.add(closure.function());
            } else if (node instanceof Ir.CallValue call) {
              callersByArity
                  .computeIfAbsent(call.arguments().size(), key -> new ArrayList<>())
                  .add(function);
            }
          });
    }
    CallGraph graph = new CallGraph(functions);
    while (!pending.isEmpty()) {
      graph.spread(
          pending.pop(),
          waiting,
          function -> {
            int arity = function.parameters().size();
            if (lambdas.contains(function) && waitingArities.add(arity)) {
              pending.addAll(callersByArity.getOrDefault(arity, List.of()));
            }
          });
    }
  }

  /** Whether the operation itself may wait, whatever its operands do. */
  boolean isWait(Ir node) {
    if (node instanceof Ir.Native call) {
      return call.routine().equals(await) || call.routine().equals(dynamic);
    } else if (node instanceof Ir.CallValue call) {
      return open || waitingArities.contains(call.arguments().size());
    }
    return node instanceof Ir.Call call && waiting.contains(call.function());
  }

  /** The operation in the form that lets a wait through. */
  Ir permeable(Ir wait) {
    return wait instanceof Ir.Native call && call.routine().equals(dynamic)
        ? new Ir.Native(Natives.named("host.Dynamics.callWaiting"), call.arguments(), call.site())
        : wait;
  }
}
