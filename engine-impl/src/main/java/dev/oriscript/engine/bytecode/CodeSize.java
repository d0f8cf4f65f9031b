package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrWalk;

/**
 * Upper bounds on the bytes of code that nodes take, wherever their variables are kept. They also
 * bound the code that sets a node's constants when the class is initialized.
 */
final class CodeSize {
  /** What a parent adds for each child: a jump on its value, a cast, or dropping it. */
  private static final int JOINT = 4;

  /** Putting an operand into an array. */
  private static final int ELEMENT = 4;

  private static final int UNBOXING = 6;

  static final int REGION_CALL = 20 + JOINT;

  private CodeSize() {}

  static int ofTree(Ir node) {
    long bytes = of(node);
    for (Ir child : IrWalk.children(node)) {
      bytes += ofTree(child);
    }
    return (int) Math.min(bytes, Integer.MAX_VALUE);
  }

  /** The size of a node without its children. */
  static int of(Ir node) {
    return JOINT + ownBytes(node);
  }

  private static int ownBytes(Ir node) {
    if (node instanceof Ir.Const) {
      return 4;
    } else if (node instanceof Ir.Get) {
      return 9;
    } else if (node instanceof Ir.Apply) {
      return 10;
    } else if (node instanceof Ir.Field) {
      return 12;
    } else if (node instanceof Ir.Set) {
      return 17;
    } else if (node instanceof Ir.Sequence) {
      return 0;
    } else if (node instanceof Ir.If choice) {
      return 3 * choice.conditions().size();
    } else if (node instanceof Ir.Logic || node instanceof Ir.MakeClosure) {
      return 8;
    } else if (node instanceof Ir.Break) {
      return 32;
    } else if (node instanceof Ir.Loop) {
      return 72;
    } else if (node instanceof Ir.Step) {
      return 36;
    } else if (node instanceof Ir.MakeData data) {
      return 24 + UNBOXING * data.fields().size();
    } else if (node instanceof Ir.CallValue call) {
      return 28 + ELEMENT * call.arguments().size();
    }
    // A Native, Call, Block or Try.
    return 26;
  }
}
