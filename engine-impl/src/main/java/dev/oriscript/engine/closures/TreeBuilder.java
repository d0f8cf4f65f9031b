package dev.oriscript.engine.closures;

import dev.oriscript.engine.ir.FrameLayout;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.source.LargeStack;
import java.util.List;

/** Turns a function's IR into nodes, in one pass, and estimates the stack that they will need. */
final class TreeBuilder {
  /** The frame of a node's method in the JVM's interpreter, where it is largest. */
  private static final int FRAME_BYTES = 128;

  /** The levels that may be built on the caller's stack. */
  private static final int SHALLOW = 48;

  private final FrameLayout layout;
  private final ClosureFunction owner;
  private final Promoter promoter;
  private int levelsLeft;
  private boolean tooDeep;

  /** The JVM frames that are open when the present node runs, and the most for any node. */
  private int frames;

  private int mostFrames;

  private TreeBuilder(IrFunction function, ClosureFunction owner, Promoter promoter, int levels) {
    this.layout = new FrameLayout(function);
    this.owner = owner;
    this.promoter = promoter;
    this.levelsLeft = levels;
  }

  static Body build(IrFunction function, ClosureFunction owner, Promoter promoter) {
    TreeBuilder builder = new TreeBuilder(function, owner, promoter, SHALLOW);
    Body body = builder.body(function);
    if (!builder.tooDeep) {
      return body;
    }
    return LargeStack.ensure(
        () -> new TreeBuilder(function, owner, promoter, Integer.MAX_VALUE).body(function));
  }

  private Body body(IrFunction function) {
    Node root = node(function.body(), 1);
    return new Body(function, layout, root, (long) mostFrames * FRAME_BYTES);
  }

  /** Builds a node that its parent reaches through the given number of JVM frames. */
  private Node node(Ir ir, int framesBetween) {
    if (levelsLeft == 0) {
      tooDeep = true;
      return Control.NOTHING;
    }
    levelsLeft--;
    frames += framesBetween;
    mostFrames = Math.max(mostFrames, frames);
    Node node = expression(ir);
    frames -= framesBetween;
    levelsLeft++;
    return node;
  }

  private Node[] nodes(List<Ir> list, int framesBetween) {
    Node[] nodes = new Node[list.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = node(list.get(i), framesBetween);
    }
    return nodes;
  }

  private Node expression(Ir ir) {
    if (ir instanceof Ir.Get get) {
      return new Values.Get(get.rep(), layout.slot(get.variable()));
    } else if (ir instanceof Ir.Const constant) {
      return new Values.Constant(constant.rep(), constant.value());
    } else if (ir instanceof Ir.Apply apply) {
      List<Ir> operands = apply.operands();
      Node left = node(operands.get(0), 1);
      Node right = operands.size() > 1 ? node(operands.get(1), 1) : Control.NOTHING;
      return new Operation(apply.op(), left, right, apply.site());
    } else if (ir instanceof Ir.Native call) {
      return new Calls.Native(call.routine(), nodes(call.arguments(), 4), call.site());
    } else if (ir instanceof Ir.Logic logic) {
      return new Control.Logic(logic.all(), nodes(logic.operands(), 1));
    } else if (ir instanceof Ir.Sequence sequence) {
      return new Control.Sequence(sequence.rep(), nodes(sequence.items(), 2));
    } else if (ir instanceof Ir.If choice) {
      return new Control.If(
          choice.rep(),
          nodes(choice.conditions(), 2),
          nodes(choice.branches(), 1),
          node(choice.otherwise(), 1));
    } else if (ir instanceof Ir.Call call) {
      ClosureFunction callee = promoter.callee(call.function());
      return new Calls.Direct(call.rep(), callee, nodes(call.arguments(), 4), call.site());
    } else if (ir instanceof Ir.Reference reference) {
      return reference(reference);
    }
    return statement(ir);
  }

  private Node reference(Ir.Reference ir) {
    if (ir instanceof Ir.Field field) {
      return new Values.Field(node(field.data(), 1), field.index());
    } else if (ir instanceof Ir.MakeData data) {
      return new Values.MakeData(data.shape(), nodes(data.fields(), 3));
    } else if (ir instanceof Ir.CallValue call) {
      return new Calls.Indirect(node(call.function(), 1), nodes(call.arguments(), 3), call.site());
    }
    Ir.MakeClosure closure = (Ir.MakeClosure) ir;
    ClosureFunction function = promoter.callee(closure.function());
    return new Values.MakeClosure(function.value(), nodes(closure.captures(), 3));
  }

  private Node statement(Ir ir) {
    if (ir instanceof Ir.Set set) {
      return new Values.Set(
          set.variable().rep(), layout.slot(set.variable()), node(set.value(), 2));
    } else if (ir instanceof Ir.Step step) {
      return new Control.Step(step.site());
    } else if (ir instanceof Ir.Block block) {
      return new Control.Block(block.label(), node(block.body(), 1));
    } else if (ir instanceof Ir.Break jump) {
      return new Control.Break(jump.label());
    } else if (ir instanceof Ir.Loop loop) {
      return new Control.Loop(loop, node(loop.body(), 1), owner, promoter);
    }
    Ir.Try attempt = (Ir.Try) ir;
    return new Control.Try(
        node(attempt.body(), 1),
        layout.slot(attempt.caught()),
        attempt.everything(),
        node(attempt.handler(), 1));
  }
}
