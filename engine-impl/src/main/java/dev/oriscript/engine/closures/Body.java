package dev.oriscript.engine.closures;

import dev.oriscript.engine.ir.FrameLayout;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Room;
import dev.oriscript.engine.runtime.Run;

/** A function's tree, and how to lay out a frame for it. */
final class Body {
  private static final Variable[] NO_VARIABLES = {};

  /** What a call subtracts from the {@link Room}. */
  final long cost;

  private final Node root;
  private final FrameLayout layout;
  private final Variable[] parameters;
  private final Variable[] captures;
  private final boolean metered;

  Body(IrFunction function, FrameLayout layout, Node root, long stackBytes) {
    this.root = root;
    this.layout = layout;
    this.parameters = function.parameters().toArray(NO_VARIABLES);
    this.captures = function.captures().toArray(NO_VARIABLES);
    this.metered = function.metered();
    this.cost = Room.cost(stackBytes, metered);
  }

  /** The frame for a call with boxed values. */
  Frame open(Run run, long room, Object[] arguments, Object[] captured) {
    Frame frame = new Frame(run, room, layout.numbers(), layout.references());
    for (int i = 0; i < parameters.length; i++) {
      frame.set(parameters[i].rep(), layout.slot(parameters[i]), arguments[i]);
    }
    for (int i = 0; i < captures.length; i++) {
      frame.set(captures[i].rep(), layout.slot(captures[i]), captured[i]);
    }
    return frame;
  }

  /** The frame for a call from another tree, whose arguments it evaluates. */
  Frame open(Frame caller, Node[] arguments) {
    Frame frame = new Frame(caller.run, caller.room - cost, layout.numbers(), layout.references());
    for (int i = 0; i < parameters.length; i++) {
      Node argument = arguments[i];
      int slot = layout.slot(parameters[i]);
      if (argument.isReference()) {
        frame.references[slot] = argument.evalRef(caller);
      } else {
        frame.numbers[slot] = argument.evalBits(caller);
      }
    }
    return frame;
  }

  /** Takes the call's step, and gives the node to evaluate. */
  Node start(Run run) {
    if (metered) {
      run.step();
    }
    return root;
  }
}
