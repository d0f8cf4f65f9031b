package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.CountedLoop;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.FlatLayout;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a repeated {@code xs = xs.map(x -> T { ...x, n: v })}, which changes only the numbers of
 * flat structs, into an edit of each element, which {@link Ownership} can let happen in place. It
 * is not for a function that handles failures, which could see the list half done.
 */
final class MapStores {
  static final String REUSE = "Lists.reuse";

  private final IrFunction function;
  private final Variable list;
  private final Ir original;

  /** The variables that hold the list while it is mapped, and those that hold its element. */
  private final Set<Variable> sources = new HashSet<>();

  private final Set<Variable> elements = new HashSet<>();

  private MapStores(IrFunction function, Variable list, Ir original) {
    this.function = function;
    this.list = list;
    this.original = original;
  }

  static Ir rewrite(IrFunction function, Ir node, boolean repeated) {
    if (repeated && node instanceof Ir.Set set && set.value() instanceof Ir.Sequence steps) {
      Ir edits = new MapStores(function, set.variable(), set).asEdits(steps.items());
      if (edits != null) {
        return edits;
      }
    }
    List<Ir> children = new ArrayList<>(IrWalk.children(node));
    children.replaceAll(child -> rewrite(function, child, repeated || node instanceof Ir.Loop));
    return children.isEmpty() ? node : IrWalk.withChildren(node, children);
  }

  private static boolean isCall(Ir node, String name) {
    return node instanceof Ir.Native call && Irs.nameOf(call).equals(name);
  }

  /** The position of the last item, or if that ends a map of the list, of the map's first. */
  static int start(List<Ir> items, Variable list) {
    for (int i = items.size() - 1; i >= 0 && isCall(last(items), "Lists.finish"); i--) {
      if (items.get(i) instanceof Ir.Set set && set.value().equals(new Ir.Get(list))) {
        return i;
      }
    }
    return items.size() - 1;
  }

  private static boolean isAmong(Ir node, Set<Variable> variables) {
    return node instanceof Ir.Get get && variables.contains(get.variable());
  }

  private static Ir last(List<Ir> items) {
    return items.get(items.size() - 1);
  }

  private @Nullable Ir asEdits(List<Ir> items) {
    int size = items.size();
    if (size < 3
        || !isCall(last(items), "Lists.finish")
        || !(items.get(size - 2) instanceof Ir.Block block)
        || !(block.body() instanceof Ir.Loop loop)) {
      return null;
    }
    CountedLoop counted = CountedLoop.of(loop);
    List<Ir> steps = new ArrayList<>();
    if (counted == null || !prepare(items.subList(0, size - 2), counted, steps)) {
      return null;
    }
    List<Ir> pass = pass(counted);
    if (pass == null) {
      return null;
    }
    steps.add(new Ir.Block(block.label(), counted.with(pass)));
    // A view of the host's converts each element when it is read, which has to stay in that order.
    List<Ir> copying = new ArrayList<>(items);
    Ir view = Irs.call("Lists.asView", new Ir.Get(list));
    copying.set(0, new Ir.Set(((Ir.Set) items.get(0)).variable(), view));
    return new Ir.If(
        List.of(Irs.call("Lists.isView", new Ir.Get(list))),
        List.of(new Ir.Set(list, new Ir.Sequence(copying, Rep.REF))),
        Irs.statements(steps),
        Rep.VOID);
  }

  /** Adds what is still needed of the steps before the loop, if they make it count the list. */
  private boolean prepare(List<Ir> before, CountedLoop loop, List<Ir> steps) {
    boolean measured = false;
    for (Ir item : before) {
      if (!(item instanceof Ir.Set set)) {
        return false;
      }
      Ir value = set.value();
      if (sources.isEmpty() ? value.equals(new Ir.Get(list)) : isAmong(value, sources)) {
        sources.add(set.variable());
      } else if (sources.isEmpty() || set.variable().equals(list)) {
        return false;
      } else if (isCall(value, "Lists.len") && isAmong(IrWalk.children(value).get(0), sources)) {
        measured |= loop.end().equals(new Ir.Get(set.variable()));
        steps.add(new Ir.Set(set.variable(), Irs.call("Lists.len", new Ir.Get(list))));
      } else if (value instanceof Ir.Const) {
        steps.add(set);
      } else if (!isCall(value, "Lists.start")) {
        return false;
      }
    }
    return measured && steps.contains(new Ir.Set(loop.counter(), Irs.integer(0)));
  }

  /** The pass that edits the element, or null. */
  private @Nullable List<Ir> pass(CountedLoop loop) {
    List<Ir> steps = new ArrayList<>();
    loop.pass().forEach(item -> flatten(item, steps));
    Ir index = new Ir.Get(loop.counter());
    if (steps.size() < 3
        || !(steps.remove(0) instanceof Ir.Set read)
        || !isCall(read.value(), "Lists.element")
        || !isAmong(IrWalk.children(read.value()).get(0), sources)
        || !IrWalk.children(read.value()).get(1).equals(index)
        || !(steps.remove(steps.size() - 1) instanceof Ir.Set added)
        || !(added.value() instanceof Ir.Native add && isCall(add, "Lists.add"))
        || !(steps.remove(steps.size() - 1) instanceof Ir.Set result)
        || !add.arguments().get(1).equals(new Ir.Get(result.variable()))
        || !(result.value() instanceof Ir.MakeData made)) {
      return null;
    }
    elements.add(read.variable());
    for (Ir step : steps) {
      if (step instanceof Ir.Set set && isAmong(set.value(), elements)) {
        elements.add(set.variable());
      } else if (!onlyReadsFields(step) || IrWalk.jumpsOut(step)) {
        return null;
      }
    }
    Ir element = Irs.call("Lists.at", new Ir.Get(list), index);
    Ir edit = edit(made, element, steps);
    if (edit == null) {
      return null;
    }
    steps.add(0, new Ir.Set(read.variable(), Irs.call(Snapshots.PEEK, element)));
    steps.add(new Ir.Native(Natives.named(REUSE), List.of(), add.site()));
    List<Ir> arguments = List.of(new Ir.Get(list), index, edit);
    steps.add(new Ir.Set(list, new Ir.Native(Natives.named("Lists.set"), arguments, add.site())));
    return steps;
  }

  /** Null unless the struct is of the element's type, and has its references. */
  private @Nullable Ir edit(Ir.MakeData made, Ir element, List<Ir> steps) {
    FlatLayout layout = made.shape().layout();
    if (layout == null || !onlyReadsFields(made)) {
      return null;
    }
    Ir edit = Irs.call(NumberStores.EDIT, element);
    for (int i = 0; i < made.fields().size(); i++) {
      Ir value = made.fields().get(i);
      if (value instanceof Ir.Field field && field.index() == i && isOfElement(field, layout)) {
        continue;
      }
      if (!layout.isNumber(i)) {
        return null;
      }
      Ir number = Irs.hold(function, Irs.convert(value, layout.reps().get(i)), steps);
      edit = NumberStores.setter(edit, layout, i, number);
    }
    int reads =
        Irs.count(original, node -> node instanceof Ir.Field field && isOfElement(field, layout));
    return reads > 0 && NumberStores.isSetter(edit) ? edit : null;
  }

  private boolean isOfElement(Ir.Field field, FlatLayout layout) {
    return layout.equals(field.layout()) && isAmong(field.data(), elements);
  }

  private static void flatten(Ir item, List<Ir> steps) {
    if (item instanceof Ir.Sequence sequence) {
      sequence.items().forEach(inner -> flatten(inner, steps));
    } else if (item instanceof Ir.Set set && set.value() instanceof Ir.Sequence value) {
      List<Ir> items = value.items();
      items.subList(0, items.size() - 1).forEach(inner -> flatten(inner, steps));
      flatten(new Ir.Set(set.variable(), last(items)), steps);
    } else if (!(item instanceof Ir.Const)) {
      steps.add(item);
    }
  }

  /** Whether the code names no list of the map's, and of the element only reads fields. */
  private boolean onlyReadsFields(Ir node) {
    if (node instanceof Ir.Field field && isAmong(field.data(), elements)) {
      return true;
    }
    Ir named = node instanceof Ir.Set set ? new Ir.Get(set.variable()) : node;
    return !(Irs.mentions(node, list) || isAmong(named, elements) || isAmong(named, sources))
        && IrWalk.children(node).stream().allMatch(this::onlyReadsFields);
  }
}
