package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Which functions of a program call which, directly. */
final class CallGraph {
  private final Map<IrFunction, List<IrFunction>> callers = new HashMap<>();

  CallGraph(List<IrFunction> functions) {
    for (IrFunction function : functions) {
      Irs.visit(
          function.body(),
          node -> {
            if (node instanceof Ir.Call call) {
              callers.computeIfAbsent(call.function(), key -> new ArrayList<>()).add(function);
            }
          });
    }
  }

  /** Adds a function to a set, with all that reach it, and tells of each that is new. */
  void spread(IrFunction start, Set<IrFunction> into, Consumer<IrFunction> added) {
    Deque<IrFunction> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      IrFunction function = pending.pop();
      if (into.add(function)) {
        added.accept(function);
        pending.addAll(callers.getOrDefault(function, List.of()));
      }
    }
  }
}
