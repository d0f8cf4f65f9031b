package dev.oriscript.engine.closures;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Frame;
import org.jspecify.annotations.Nullable;

/** What one function on closures needs of its program: the other functions, and the next tier. */
public interface Promoter {
  /** A threshold that is never reached. */
  int NEVER = Integer.MAX_VALUE;

  /** A loop in bytecode. */
  interface CompiledLoop {
    /** Runs from the start of a pass until the loop ends, and leaves its label in the frame. */
    void run(Frame frame);
  }

  ClosureFunction callee(IrFunction function);

  /** The calls that the function takes on closures before it is hot. */
  int callThreshold();

  /** The passes that a loop takes on closures, in all calls together, before it is hot. */
  int passThreshold();

  /**
   * Tells that the function is hot. It is answered by {@link ClosureFunction#replaceWith}, if at
   * all.
   */
  void compileFunction();

  /** Tells that a loop of the function is hot. Gives null if it stays on closures for now. */
  @Nullable CompiledLoop compileLoop(Ir.Loop loop);
}
