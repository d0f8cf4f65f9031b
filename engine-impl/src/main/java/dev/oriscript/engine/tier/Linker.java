package dev.oriscript.engine.tier;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Fn;

/** The executables of one program. Thread-safe. A function's body is read at its first call. */
public final class Linker {
  public Linker(Tier tier) {}

  /** The executable of a function that has no captures. */
  public Executable executable(IrFunction function) {
    throw new UnsupportedOperationException();
  }

  /** A function that has no captures, as a value. */
  public Fn function(IrFunction function) {
    throw new UnsupportedOperationException();
  }
}
