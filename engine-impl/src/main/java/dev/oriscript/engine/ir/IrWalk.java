package dev.oriscript.engine.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes nodes apart and puts them together, for passes that treat most kinds alike. */
public final class IrWalk {
  private IrWalk() {}

  /**
   * The nodes directly inside a node, in the order of the source. Those of an {@link Ir.If} are
   * each condition followed by its branch, and last the alternative. Another function's body is no
   * child.
   */
  public static List<Ir> children(Ir node) {
    if (node instanceof Ir.Apply apply) {
      return apply.operands();
    } else if (node instanceof Ir.Native call) {
      return call.arguments();
    } else if (node instanceof Ir.Set set) {
      return List.of(set.value());
    } else if (node instanceof Ir.Sequence sequence) {
      return sequence.items();
    } else if (node instanceof Ir.If choice) {
      return childrenOf(choice);
    } else if (node instanceof Ir.Logic logic) {
      return logic.operands();
    } else if (node instanceof Ir.Block block) {
      return List.of(block.body());
    } else if (node instanceof Ir.Loop loop) {
      return List.of(loop.body());
    } else if (node instanceof Ir.Try attempt) {
      return List.of(attempt.body(), attempt.handler());
    } else if (node instanceof Ir.Call call) {
      return call.arguments();
    } else if (node instanceof Ir.CallValue call) {
      List<Ir> children = new ArrayList<>(call.arguments().size() + 1);
      children.add(call.function());
      children.addAll(call.arguments());
      return children;
    } else if (node instanceof Ir.MakeClosure closure) {
      return closure.captures();
    } else if (node instanceof Ir.MakeData data) {
      return data.fields();
    } else if (node instanceof Ir.Field field) {
      return List.of(field.data());
    }
    return List.of();
  }

  /** A node like the given one, with other children, listed as {@link #children} lists them. */
  public static Ir withChildren(Ir node, List<Ir> children) {
    if (node instanceof Ir.Apply apply) {
      return new Ir.Apply(apply.op(), children, apply.site());
    } else if (node instanceof Ir.Native call) {
      return new Ir.Native(call.routine(), children, call.site());
    } else if (node instanceof Ir.Set set) {
      return new Ir.Set(set.variable(), children.get(0));
    } else if (node instanceof Ir.Sequence sequence) {
      return new Ir.Sequence(children, sequence.rep());
    } else if (node instanceof Ir.If choice) {
      return choiceOf(choice, children);
    } else if (node instanceof Ir.Logic logic) {
      return new Ir.Logic(logic.all(), children);
    } else if (node instanceof Ir.Block block) {
      return new Ir.Block(block.label(), children.get(0));
    } else if (node instanceof Ir.Loop) {
      return new Ir.Loop(children.get(0));
    } else if (node instanceof Ir.Try attempt) {
      return new Ir.Try(children.get(0), attempt.caught(), attempt.everything(), children.get(1));
    } else if (node instanceof Ir.Call call) {
      return new Ir.Call(call.function(), children, call.site());
    } else if (node instanceof Ir.CallValue call) {
      return new Ir.CallValue(children.get(0), children.subList(1, children.size()), call.site());
    } else if (node instanceof Ir.MakeClosure closure) {
      return new Ir.MakeClosure(closure.function(), children);
    } else if (node instanceof Ir.MakeData data) {
      return new Ir.MakeData(data.shape(), children);
    } else if (node instanceof Ir.Field field) {
      return new Ir.Field(children.get(0), field.index(), field.layout());
    }
    return node;
  }

  /** Whether the node has more levels than given. Recurses no deeper than that. */
  public static boolean isDeeperThan(Ir node, int levels) {
    if (levels == 0) {
      return true;
    }
    for (Ir child : children(node)) {
      if (isDeeperThan(child, levels - 1)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it holds a jump to a block that is not in it. */
  public static boolean jumpsOut(Ir node) {
    return jumpsOut(node, new HashSet<>());
  }

  private static boolean jumpsOut(Ir node, Set<Ir.Label> inner) {
    if (node instanceof Ir.Block block) {
      inner.add(block.label());
    }
    return (node instanceof Ir.Break jump && !inner.contains(jump.label()))
        || children(node).stream().anyMatch(child -> jumpsOut(child, inner));
  }

  private static List<Ir> childrenOf(Ir.If choice) {
    List<Ir> children = new ArrayList<>(2 * choice.conditions().size() + 1);
    for (int i = 0; i < choice.conditions().size(); i++) {
      children.add(choice.conditions().get(i));
      children.add(choice.branches().get(i));
    }
    children.add(choice.otherwise());
    return children;
  }

  private static Ir choiceOf(Ir.If choice, List<Ir> children) {
    int last = children.size() - 1;
    List<Ir> conditions = new ArrayList<>(last / 2);
    List<Ir> branches = new ArrayList<>(last / 2);
    for (int i = 0; i < last; i += 2) {
      conditions.add(children.get(i));
      branches.add(children.get(i + 1));
    }
    return new Ir.If(conditions, branches, children.get(last), choice.rep());
  }
}
