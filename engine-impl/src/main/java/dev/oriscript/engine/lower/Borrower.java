package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a function for calls like {@code xs = f(xs)}, in which the result is assigned to that
 * parameter and then returned. {@link Ownership} can so lend it the caller's tokens.
 */
record Borrower(IrFunction function, Variable parameter) {
  static Borrower of(IrFunction original, Ir body, int position) {
    IrFunction copy = new IrFunction(original.name(), original.result(), original.metered());
    Map<Variable, Variable> variables = new HashMap<>();
    for (Variable variable : original.variables()) {
      variables.put(variable, copy.addLocal(variable.name(), variable.rep()));
    }
    original.parameters().forEach(variable -> copy.promote(renamed(variable, variables)));
    Variable parameter = copy.parameters().get(position);
    Variable heir = heirOf(original.parameters().get(position), body);
    if (heir != null) {
      variables.put(heir, parameter);
    }
    copy.setBody(
        Irs.after(List.of(assigning(parameter, renamed(body, variables))), new Ir.Get(parameter)));
    return new Borrower(copy, parameter);
  }

  /** Assigns the value where each of its branches ends. */
  private static Ir assigning(Variable variable, Ir value) {
    if (value instanceof Ir.If choice) {
      return new Ir.If(
          choice.conditions(),
          choice.branches().stream().map(branch -> assigning(variable, branch)).toList(),
          assigning(variable, choice.otherwise()),
          Rep.VOID);
    }
    if (value instanceof Ir.Sequence sequence && value.rep() != Rep.VOID) {
      List<Ir> items = new ArrayList<>(sequence.items());
      int start = MapStores.start(items, variable);
      List<Ir> end = items.subList(start, items.size());
      Ir assigned =
          end.size() == 1
              ? assigning(variable, end.get(0))
              : new Ir.Set(variable, new Ir.Sequence(List.copyOf(end), Rep.REF));
      end.clear();
      items.add(assigned);
      return Irs.statements(items);
    }
    return value.rep() == Rep.VOID ? value : new Ir.Set(variable, value);
  }

  /** The variable of {@code let xs = parameter}, if nothing else names the parameter. */
  private static @Nullable Variable heirOf(Variable parameter, Ir body) {
    if (Irs.count(body, node -> Irs.mentions(node, parameter)) != 1
        || !(body instanceof Ir.Sequence sequence)) {
      return null;
    }
    List<Ir> items = sequence.items();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Ir.Set set && set.value().equals(new Ir.Get(parameter))) {
        Variable heir = set.variable();
        Ir earlier = new Ir.Sequence(items.subList(0, i), Rep.VOID);
        return Irs.count(earlier, node -> Irs.mentions(node, heir)) == 0 ? heir : null;
      }
    }
    return null;
  }

  private static Variable renamed(Variable variable, Map<Variable, Variable> variables) {
    return variables.getOrDefault(variable, variable);
  }

  private static Ir renamed(Ir node, Map<Variable, Variable> variables) {
    List<Ir> children =
        IrWalk.children(node).stream().map(child -> renamed(child, variables)).toList();
    if (node instanceof Ir.Get get) {
      return new Ir.Get(renamed(get.variable(), variables));
    } else if (node instanceof Ir.Set set) {
      return new Ir.Set(renamed(set.variable(), variables), children.get(0));
    } else if (node instanceof Ir.Try attempt) {
      Variable caught = renamed(attempt.caught(), variables);
      return new Ir.Try(children.get(0), caught, attempt.everything(), children.get(1));
    }
    return IrWalk.withChildren(node, children);
  }
}
