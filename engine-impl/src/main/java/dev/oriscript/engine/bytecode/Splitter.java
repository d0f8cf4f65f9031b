package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a body into regions that each fit a method, from the leaves up and in linear time. A long
 * list becomes a balanced tree of regions, so that it takes little stack.
 */
final class Splitter {
  /** A node, and the bytes that it takes in its parent's method. */
  private record Sized(Ir node, int bytes) {}

  /** In a longer region, HotSpot uses up what it may inline before it reaches the end. */
  private static final int MOST_REGION_BYTES = 3_000;

  private static final Sized TRUE = leaf(new Ir.Const(Rep.BOOL, true));

  private final int limit;
  private final List<Region> regions;

  /** Owns the variables that carry the value of a long choice out of the region that made it. */
  private final IrFunction scratch = new IrFunction("", Rep.REF, false);

  private final Map<Rep, Variable> carriers = new EnumMap<>(Rep.class);

  /** Adds the regions that it cuts out to the list, each before the one that calls it. */
  Splitter(Bounds bounds, List<Region> regions) {
    this.limit = Math.min(bounds.methodBytes(), MOST_REGION_BYTES);
    this.regions = regions;
  }

  /** Gives what remains of the body. */
  Region split(Ir body, Rep result) {
    Sized root = fit(body);
    return new Region(root.node(), result, root.bytes());
  }

  private Sized fit(Ir node) {
    List<Sized> children = new ArrayList<>();
    for (Ir child : IrWalk.children(node)) {
      children.add(fit(child));
    }
    return fit(node, children);
  }

  /** Makes a node like the given one, of children that each fit. */
  private Sized fit(Ir node, List<Sized> children) {
    if (CodeSize.of(node) + total(children) <= limit) {
      return assemble(node, children);
    } else if (node instanceof Ir.Sequence || node instanceof Ir.Logic) {
      return fit(node, group(node, children));
    } else if (node instanceof Ir.If choice && choice.conditions().size() > 1) {
      return fitChoice(choice.rep(), children);
    }
    return assemble(node, outlineLargest(children, limit - CodeSize.of(node)));
  }

  /** Puts runs of the items of a sequence or of a logical operator into regions. */
  private List<Sized> group(Ir list, List<Sized> items) {
    List<Sized> groups = new ArrayList<>();
    int start = 0;
    while (start < items.size()) {
      int end = start + 1;
      int bytes = CodeSize.of(list) + items.get(start).bytes();
      while (end < items.size() && bytes + items.get(end).bytes() <= limit) {
        bytes += items.get(end++).bytes();
      }
      Ir kind = list instanceof Ir.Sequence && end < items.size() ? sequence(Rep.VOID) : list;
      groups.add(
          outline(end == start + 1 ? items.get(start) : assemble(kind, items.subList(start, end))));
      start = end;
    }
    return groups;
  }

  /** Turns a choice into {@code first && { take; true } || second && ...}, which can be grouped. */
  private Sized fitChoice(Rep rep, List<Sized> children) {
    List<Sized> arms = new ArrayList<>();
    int last = children.size() - 1;
    for (int i = 0; i < last; i += 2) {
      arms.add(fit(logic(true), List.of(children.get(i), take(rep, children.get(i + 1)))));
    }
    arms.add(take(rep, children.get(last)));
    Sized search = fit(logic(false), arms);
    return fit(
        sequence(rep),
        rep == Rep.VOID ? List.of(search) : List.of(search, leaf(new Ir.Get(carrier(rep)))));
  }

  private Sized take(Rep rep, Sized branch) {
    Sized effect =
        rep == Rep.VOID ? branch : fit(new Ir.Set(carrier(rep), branch.node()), List.of(branch));
    return fit(sequence(Rep.BOOL), List.of(effect, TRUE));
  }

  /** Nothing runs between setting a carrier and reading it, so all choices can share one. */
  private Variable carrier(Rep rep) {
    return carriers.computeIfAbsent(rep, key -> scratch.addLocal("choice", key));
  }

  private List<Sized> outlineLargest(List<Sized> children, int available) {
    List<Sized> result = new ArrayList<>(children);
    while (!result.isEmpty() && total(result) > available) {
      int largest = 0;
      for (int i = 1; i < result.size(); i++) {
        largest = result.get(i).bytes() > result.get(largest).bytes() ? i : largest;
      }
      if (result.get(largest).bytes() <= CodeSize.REGION_CALL) {
        break;
      }
      result.set(largest, outline(result.get(largest)));
    }
    return result;
  }

  private Sized outline(Sized part) {
    if (part.bytes() <= CodeSize.REGION_CALL) {
      return part;
    }
    Region region = new Region(part.node(), part.node().rep(), part.bytes());
    regions.add(region);
    return new Sized(region.call(), CodeSize.REGION_CALL);
  }

  private static Sized assemble(Ir kind, List<Sized> children) {
    List<Ir> nodes = new ArrayList<>(children.size());
    for (Sized child : children) {
      nodes.add(child.node());
    }
    return new Sized(IrWalk.withChildren(kind, nodes), CodeSize.of(kind) + (int) total(children));
  }

  private static long total(List<Sized> parts) {
    long bytes = 0;
    for (Sized part : parts) {
      bytes += part.bytes();
    }
    return bytes;
  }

  private static Sized leaf(Ir node) {
    return new Sized(node, CodeSize.of(node));
  }

  private static Ir sequence(Rep rep) {
    return new Ir.Sequence(List.of(), rep);
  }

  private static Ir logic(boolean all) {
    return new Ir.Logic(all, List.of());
  }
}
