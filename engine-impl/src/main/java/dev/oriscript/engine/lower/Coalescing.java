package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a run of assignments to one element of a list, as in {@code xs[i].a = 1; xs[i].b = 2}, into
 * one store. The element stays in a variable meanwhile, and so the JIT need not build the structs
 * in between. A function that handles failures is left alone, since it could see the list too
 * early.
 */
final class Coalescing {
  private final IrFunction function;
  private int stores;
  private boolean handles;

  private Coalescing(IrFunction function) {
    this.function = function;
  }

  static void apply(IrFunction function) {
    Coalescing pass = new Coalescing(function);
    Irs.visit(function.body(), pass::survey);
    if (pass.stores > 1 && !pass.handles) {
      function.setBody(pass.rewrite(function.body()));
    }
  }

  private void survey(Ir node) {
    stores += storeOf(node) == null ? 0 : 1;
    handles |= node instanceof Ir.Try;
  }

  /**
   * The call in {@code xs = Lists.set(xs, key, value)}, or null. The value has to start by reading
   * the element, so that a bad index fails where it did.
   */
  private static Ir.@Nullable Native storeOf(Ir node) {
    return node instanceof Ir.Set set
            && set.value() instanceof Ir.Native call
            && Irs.nameOf(call).equals("Lists.set")
            && call.arguments().get(2) instanceof Ir.Sequence steps
            && steps.items().get(0) instanceof Ir.Set first
            && Place.isKey(call.arguments().get(1))
            && call.arguments().get(0).equals(new Ir.Get(set.variable()))
            && elementOf(set.variable(), call).equals(Place.readBy(first.value()))
            && !elementOf(set.variable(), call).isChangedBy(call)
        ? call
        : null;
  }

  private static Place elementOf(Variable list, Ir.Native store) {
    return Place.of(list).element(store.arguments().get(1));
  }

  private Ir rewrite(Ir node) {
    List<Ir> items = new ArrayList<>(IrWalk.children(node));
    items.replaceAll(this::rewrite);
    for (int i = 0; node instanceof Ir.Sequence && i < items.size(); i++) {
      Ir.Native store = storeOf(items.get(i));
      if (store != null) {
        i = join(items, i, store);
      }
    }
    return items.isEmpty() ? node : IrWalk.withChildren(node, items);
  }

  /** Leaves each store to the next one of the same element. Gives the position of the last. */
  private int join(List<Ir> items, int first, Ir.Native store) {
    Variable list = ((Ir.Set) items.get(first)).variable();
    Variable element = function.addLocal("element", Rep.REF);
    Set<Place> same = new HashSet<>(List.of(elementOf(list, store)));
    // The checker puts the index in a variable of its own, then the value, and then stores.
    if (first > 1
        && items.get(first - 2) instanceof Ir.Set copy
        && store.arguments().get(1).equals(new Ir.Get(copy.variable()))
        && Place.isKey(copy.value())) {
      Place original = Place.of(list).element(copy.value());
      if (!original.isChangedBy(items.get(first - 1))
          && !elementOf(list, store).isChangedBy(items.get(first - 1))
          && !original.isChangedBy(store)) {
        same.add(original);
      }
    }
    int last = first;
    Ir pending = store.arguments().get(2);
    List<Ir> between = new ArrayList<>();
    for (int i = first + 1; i < items.size() && items.get(i) instanceof Ir.Set item; i++) {
      Ir.Native next = storeOf(item);
      boolean again = next != null && same.contains(elementOf(item.variable(), next));
      Ir work = forwarded(again ? requireNonNull(next).arguments().get(2) : item, same, element);
      if (!isBlind(work, list) || same.stream().anyMatch(place -> place.isChangedBy(work))) {
        break;
      }
      if (again) {
        items.set(last, new Ir.Set(element, pending));
        for (Ir earlier : between) {
          items.set(++last, earlier);
        }
        List<Ir> arguments = requireNonNull(next).arguments();
        items.set(
            ++last,
            new Ir.Set(
                list,
                IrWalk.withChildren(next, List.of(arguments.get(0), arguments.get(1), work))));
        pending = work;
        between.clear();
      } else {
        between.add(work);
        if (Place.isKey(item.value()) && same.contains(Place.of(list).element(item.value()))) {
          same.add(Place.of(list).element(new Ir.Get(item.variable())));
        }
      }
    }
    return last;
  }

  private static Ir forwarded(Ir node, Set<Place> same, Variable element) {
    if (node instanceof Ir.Native && same.contains(Place.readBy(node))) {
      return new Ir.Get(element);
    }
    List<Ir> children = IrWalk.children(node);
    return children.isEmpty()
        ? node
        : IrWalk.withChildren(
            node, children.stream().map(child -> forwarded(child, same, element)).toList());
  }

  /** Whether the code neither reads the list nor jumps to where that could be done. */
  private static boolean isBlind(Ir node, Variable list) {
    return !(node instanceof Ir.Break)
        && !(node instanceof Ir.Get get && get.variable().equals(list))
        && IrWalk.children(node).stream().allMatch(child -> isBlind(child, list));
  }
}
