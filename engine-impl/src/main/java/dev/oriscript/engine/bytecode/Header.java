package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.IrFunction;

/**
 * The function that a class implements.
 *
 * @param function the one that is compiled
 * @param source the one that the program calls, which is the same unless it is packed
 */
record Header(IrFunction function, IrFunction source) {
  /** Whether its one parameter and its one capture are the arrays of the source's boxed ones. */
  boolean packed() {
    return function != source;
  }
}
