package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code xs = xs.push(x)} and its like change the collection in place. Such a variable gets an
 * owner token, with which updates stamp the nodes that they copy, and may then change again. Any
 * read through which the collection could be kept gives the token up, so no other copy ever sees a
 * change.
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
          "Sets.remove");

  /** The natives that keep nothing of their first argument but elements. */
  private static final Set<String> READS =
      Set.of(
          "Lists.len",
          "Lists.at",
          "Lists.indexOf",
          "Maps.len",
          "Maps.get",
          "Maps.containsKey",
          "Sets.len",
          "Sets.contains");

  private final IrFunction function;
  private final Map<Variable, Integer> updates = new HashMap<>(2);
  private final Map<Variable, Variable> owners = new LinkedHashMap<>(2);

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

  /** A token pays from the second update on. */
  private void count(Ir ir, int weight) {
    if (ir instanceof Ir.Set set
        && isUpdate(set)
        && updates.merge(set.variable(), weight, Integer::sum) > 1) {
      owners.computeIfAbsent(set.variable(), variable -> function.addLocal("owner", Rep.REF));
    }
    for (Ir child : IrWalk.children(ir)) {
      count(child, ir instanceof Ir.Loop ? 2 : weight);
    }
  }

  private static String nameOf(Ir.Native call) {
    java.lang.reflect.Method method = call.routine().method();
    return method == null
        ? ""
        : method.getDeclaringClass().getSimpleName() + "." + method.getName();
  }

  private static boolean isUpdate(Ir.Set set) {
    return set.value() instanceof Ir.Native call
        && set.variable().equals(subject(call))
        && UPDATES.contains(nameOf(call));
  }

  /** The variable that is a native's first argument, unless a later argument changes it. */
  private static @Nullable Variable subject(Ir.Native call) {
    if (call.arguments().isEmpty() || !(call.arguments().get(0) instanceof Ir.Get get)) {
      return null;
    }
    return call.arguments().stream().anyMatch(argument -> sets(argument, get.variable()))
        ? null
        : get.variable();
  }

  private static boolean sets(Ir ir, Variable variable) {
    return (ir instanceof Ir.Set set && set.variable().equals(variable))
        || IrWalk.children(ir).stream().anyMatch(child -> sets(child, variable));
  }

  private Ir rewrite(Ir ir) {
    if (ir instanceof Ir.Get get && owners.containsKey(get.variable())) {
      return Irs.after(List.of(new Ir.Set(owners.get(get.variable()), Irs.UNIT)), get);
    }
    if (ir instanceof Ir.Set set && owners.containsKey(set.variable()) && isUpdate(set)) {
      Ir.Native call = (Ir.Native) set.value();
      Variable owner = owners.get(set.variable());
      List<Ir> arguments = afterFirst(call);
      arguments.add(
          Irs.after(
              List.of(new Ir.Set(owner, Irs.call("Intrinsics.owner", new Ir.Get(owner)))),
              new Ir.Get(owner)));
      return new Ir.Set(
          set.variable(),
          new Ir.Native(Natives.named(nameOf(call).concat("Owned")), arguments, call.site()));
    }
    if (ir instanceof Ir.Native call && READS.contains(nameOf(call)) && subject(call) != null) {
      return new Ir.Native(call.routine(), afterFirst(call), call.site());
    }
    List<Ir> children = IrWalk.children(ir);
    return children.isEmpty()
        ? ir
        : IrWalk.withChildren(ir, children.stream().map(this::rewrite).toList());
  }

  private List<Ir> afterFirst(Ir.Native call) {
    List<Ir> arguments = new ArrayList<>(call.arguments().subList(0, 1));
    call.arguments().stream().skip(1).map(this::rewrite).forEach(arguments::add);
    return arguments;
  }
}
