package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * After {@code let a = xs[i]}, where only the fields of {@code a} are ever read, copies its numbers
 * at once. Then {@code a} cannot see a later change of the element, which may so happen in place.
 */
final class Snapshots {
  static final String PEEK = "Structs.peek";

  private final IrFunction function;

  /** The variables that are used in any other way. */
  private final Set<Variable> whole = new HashSet<>();

  /** For each other variable, the numbers that are read from it, and where their copies are. */
  private final Map<Variable, Map<Ir.Field, Variable>> copies = new HashMap<>();

  private final Set<Variable> fromElements = new HashSet<>();

  private Snapshots(IrFunction function) {
    this.function = function;
    whole.addAll(function.parameters());
    whole.addAll(function.captures());
  }

  static void apply(IrFunction function) {
    Snapshots pass = new Snapshots(function);
    List<Ir.Field> fields = new ArrayList<>();
    pass.survey(function.body(), fields);
    fields.forEach(pass::plan);
    if (!pass.copies.isEmpty()) {
      function.setBody(pass.rewrite(function.body()));
    }
  }

  private void survey(Ir node, List<Ir.Field> fields) {
    if (node instanceof Ir.Field field
        && field.layout() != null
        && field.data() instanceof Ir.Get) {
      fields.add(field);
      return;
    }
    if (node instanceof Ir.Get get) {
      whole.add(get.variable());
    } else if (node instanceof Ir.Set set) {
      boolean element = set.value() instanceof Ir.Native && Place.readBy(set.value()) != null;
      (element ? fromElements : whole).add(set.variable());
    }
    IrWalk.children(node).forEach(child -> survey(child, fields));
  }

  private void plan(Ir.Field field) {
    Variable struct = ((Ir.Get) field.data()).variable();
    if (field.isNumber() && fromElements.contains(struct) && !whole.contains(struct)) {
      Rep rep = requireNonNull(field.layout()).reps().get(field.index());
      copies
          .computeIfAbsent(struct, key -> new LinkedHashMap<>())
          .computeIfAbsent(field, key -> function.addLocal("copy", rep));
    }
  }

  private Ir rewrite(Ir node) {
    if (node instanceof Ir.Field field && field.data() instanceof Ir.Get struct) {
      Variable copy = copies.getOrDefault(struct.variable(), Map.of()).get(field);
      return copy == null ? node : Irs.box(new Ir.Get(copy));
    }
    List<Ir> children = IrWalk.children(node).stream().map(this::rewrite).toList();
    if (node instanceof Ir.Set set && copies.containsKey(set.variable())) {
      List<Ir> steps = new ArrayList<>();
      steps.add(new Ir.Set(set.variable(), Irs.call(PEEK, children.get(0))));
      copies
          .get(set.variable())
          .forEach((field, copy) -> steps.add(new Ir.Set(copy, Irs.convert(field, copy.rep()))));
      return Irs.statements(steps);
    }
    if (node instanceof Ir.Apply apply && apply.op().unboxes()) {
      return Irs.convert(children.get(0), apply.rep());
    }
    return children.isEmpty() ? node : IrWalk.withChildren(node, children);
  }
}
