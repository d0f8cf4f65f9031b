package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code xs = xs.push(x)}, {@code grid[i][j] = x} and their like change the collection in
 * place, and {@code xs[i].n = 1} the flat struct. Such a place gets an owner token, with which
 * updates stamp the nodes that they copy, and may then change again. Any read through which the
 * collection could be kept gives the token up, so no other copy ever sees a change.
 */
final class Ownership {
  /** The natives that have a form that takes an owner. */
  private static final Set<String> UPDATES =
      Set.of(
          "Lists.push",
          "Lists.set",
          "Lists.concat",
          "Maps.insert",
          "Maps.remove",
          "Sets.insert",
          "Sets.remove",
          NumberStores.EDIT);

  /** The natives that keep nothing of their first argument that could have a token. */
  private static final Set<String> READS =
      Set.of(
          "Lists.len",
          "Lists.indexOf",
          "Maps.len",
          "Maps.get",
          "Maps.containsKey",
          "Sets.len",
          "Sets.contains");

  private final IrFunction function;
  private final Map<Place, Integer> updates = new HashMap<>(2);
  private final Map<Place, Variable> owners = new LinkedHashMap<>(2);
  private final Map<Variable, List<Place>> owned = new HashMap<>(2);

  private Ownership(IrFunction function) {
    this.function = function;
  }

  static void apply(IrFunction function) {
    Ownership pass = new Ownership(function);
    pass.count(function.body(), 1);
    if (!pass.owners.isEmpty()) {
      List<Ir> start = new ArrayList<>();
      pass.owners.values().forEach(owner -> start.add(new Ir.Set(owner, Irs.UNIT)));
      function.setBody(Irs.after(start, pass.rewrite(function.body())));
    }
  }

  private void count(Ir ir, int weight) {
    if (ir instanceof Ir.Set set && set.variable().rep() == Rep.REF) {
      count(set.value(), Place.of(set.variable()), weight);
    }
    for (Ir child : IrWalk.children(ir)) {
      count(child, ir instanceof Ir.Loop ? 2 : weight);
    }
  }

  /** A token pays from the second update on. */
  private void count(Ir value, Place target, int weight) {
    Place place = target.anyElement();
    if (isUpdate(value, target)
        && updates.merge(place, weight, Integer::sum) > 1
        && !owners.containsKey(place)) {
      owners.put(place, function.addLocal("owner", Rep.REF));
      owned.computeIfAbsent(place.variable(), variable -> new ArrayList<>()).add(place);
    }
    List<@Nullable Place> parts = partsOf(value, target);
    for (int i = 0; i < parts.size(); i++) {
      Place part = parts.get(i);
      if (part != null) {
        count(IrWalk.children(value).get(i), part, weight);
      }
    }
  }

  /** Whether the value is an update of what the target holds. */
  private static boolean isUpdate(Ir value, Place target) {
    return value instanceof Ir.Native call
        && !call.arguments().isEmpty()
        && target.equals(Place.readBy(call.arguments().get(0)))
        && UPDATES.contains(Irs.nameOf(call))
        && !target.isChangedBy(call);
  }

  /**
   * For each child of a value that is about to be stored, the place that the child ends up in. It
   * is null where something that comes later could tell that the place has been changed early.
   */
  private static List<@Nullable Place> partsOf(Ir value, Place target) {
    if (!(value instanceof Ir.Sequence
        || value instanceof Ir.MakeData
        || value instanceof Ir.Native)) {
      return List.of();
    }
    List<Ir> children = IrWalk.children(value);
    List<@Nullable Place> parts = new ArrayList<>(Collections.nCopies(children.size(), null));
    int last = children.size() - 1;
    if (value instanceof Ir.Sequence) {
      parts.set(last, target);
    } else if (NumberStores.isSetter(value)) {
      parts.set(0, target);
    } else if (value instanceof Ir.Native call) {
      if (last == 2
          && Irs.nameOf(call).equals("Lists.set")
          && isUpdate(call, target)
          && Place.isKey(children.get(1))
          && !target.element(children.get(1)).isChangedBy(call)) {
        parts.set(last, target.element(children.get(1)));
      }
    } else if (!target.isChangedBy(value)) {
      boolean quiet = true;
      for (int i = last; i >= 0; i--) {
        boolean stays = target.field(i).equals(Place.readBy(children.get(i)));
        parts.set(i, quiet || stays ? target.field(i) : null);
        quiet &= stays || isHeld(children.get(i), target.variable());
      }
    }
    return parts;
  }

  /** Whether it only gives a value that is at hand, and is no part of the variable. */
  private static boolean isHeld(Ir ir, Variable variable) {
    return ir instanceof Ir.Const
        || (ir instanceof Ir.Get get && !get.variable().equals(variable))
        || (ir instanceof Ir.Apply apply
            && !apply.op().canFail()
            && apply.operands().stream().allMatch(operand -> isHeld(operand, variable)));
  }

  private Ir rewrite(Ir ir) {
    if (ir instanceof Ir.Set set && owned.containsKey(set.variable())) {
      return new Ir.Set(set.variable(), stored(set.value(), Place.of(set.variable())));
    }
    Place place = Place.readBy(ir);
    if (place != null) {

      if (!place.isChangedBy(ir)) {
        return Irs.after(givingUp(place, true), looked(ir));
      }
    } else if (ir instanceof Ir.Native call && Irs.nameOf(call).equals(Snapshots.PEEK)) {
      Ir read = call.arguments().get(0);
      Place struct = Place.readBy(read);
      if (struct != null && !struct.isChangedBy(read)) {
        return Irs.after(givingUp(struct, false), looked(read));
      }
    } else if (ir instanceof Ir.Native call && READS.contains(Irs.nameOf(call))) {
      Place subject = Place.readBy(call.arguments().get(0));
      if (subject != null && !subject.isChangedBy(call)) {
        return IrWalk.withChildren(call, operands(call));
      }
    }
    List<Ir> children = IrWalk.children(ir);
    return children.isEmpty()
        ? ir
        : IrWalk.withChildren(ir, children.stream().map(this::rewrite).toList());
  }

  /** Gives up the tokens of the parts of a place, and that of the whole if it is kept too. */
  private List<Ir> givingUp(Place place, boolean whole) {
    List<Ir> steps = new ArrayList<>();
    for (Place inner : owned.getOrDefault(place.variable(), List.of())) {
      if (inner.isWithin(place) && (whole || !inner.equals(place.anyElement()))) {
        steps.add(new Ir.Set(requireNonNull(owners.get(inner)), Irs.UNIT));
      }
    }
    return steps;
  }

  /** A read of a place, from which nothing is kept. */
  private Ir looked(Ir read) {
    return read instanceof Ir.Get ? read : IrWalk.withChildren(read, operands(read));
  }

  /** The operands of something that only looks into its first, which reads a place. */
  private List<Ir> operands(Ir node) {
    List<Ir> operands = new ArrayList<>();
    for (Ir child : IrWalk.children(node)) {
      operands.add(operands.isEmpty() ? looked(child) : rewrite(child));
    }
    return operands;
  }

  private Ir stored(Ir value, Place target) {
    if (target.equals(Place.readBy(value))) {
      return value;
    }
    boolean updated = isUpdate(value, target);
    List<@Nullable Place> parts = partsOf(value, target);
    if (!updated && parts.stream().allMatch(Objects::isNull)) {
      return rewrite(value);
    }
    List<Ir> children = new ArrayList<>(IrWalk.children(value));
    for (int i = updated ? 1 : 0; i < children.size(); i++) {
      Place part = parts.get(i);
      children.set(i, part == null ? rewrite(children.get(i)) : stored(children.get(i), part));
    }
    Variable owner = updated ? owners.get(target.anyElement()) : null;
    if (owner == null) {
      return IrWalk.withChildren(value, children);
    }
    Ir.Native call = (Ir.Native) value;
    children.add(
        Irs.after(
            List.of(new Ir.Set(owner, Irs.call("Intrinsics.owner", new Ir.Get(owner)))),
            new Ir.Get(owner)));
    return NumberStores.unlessEditedInPlace(
        function,
        new Ir.Native(Natives.named(Irs.nameOf(call).concat("Owned")), children, call.site()));
  }
}
