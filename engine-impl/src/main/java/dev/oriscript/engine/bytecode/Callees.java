package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Closure;
import java.lang.invoke.MethodHandle;

/** The program's other functions. A handle is asked for when the code that needs it first runs. */
public interface Callees {
  /** A handle of type {@link Signatures#body}. */
  MethodHandle body(IrFunction function);

  /** A handle of type {@link Signatures#maker}. */
  MethodHandle maker(IrFunction function);

  /** The function as a value. It is asked for while compiling, and must compile nothing. */
  Closure value(IrFunction function);
}
