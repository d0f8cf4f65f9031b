package dev.oriscript.engine.tier;

import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;

/** A function that Java code can call, on whichever tier it is. Calls throw only {@code Failure}. */
public final class Executable {
  Executable() {}

  public Object call(Run run, Object[] arguments) {
    throw new UnsupportedOperationException();
  }

  /** Of type (Run, the parameters by their representations) to the result's representation. */
  public MethodHandle handle() {
    throw new UnsupportedOperationException();
  }

  /** {@link Tier#BYTECODE} once the function is compiled, and {@link Tier#CLOSURES} until then. */
  public Tier tier() {
    throw new UnsupportedOperationException();
  }
}
