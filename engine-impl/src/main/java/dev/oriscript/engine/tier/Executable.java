package dev.oriscript.engine.tier;

import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;

/**
 * A function that Java code can call, on whichever tier it is. Thread-safe. Calls throw only {@code
 * Failure}.
 */
public final class Executable {
  private final LinkedFunction function;
  private final Fn value;

  Executable(LinkedFunction function) {
    this.function = function;
    this.value = function.closures().value();
  }

  /** Calls it with boxed arguments, which it does not check, and gives the boxed result. */
  public Object call(Run run, Object[] arguments) {
    return value.call(run, arguments);
  }

  /**
   * A handle that takes the {@link Run} and then the parameters, all typed by their
   * representations. It follows the function to bytecode, and in a constant it then inlines
   * completely.
   *
   * @throws IllegalArgumentException if there are more parameters than a JVM method can have
   */
  public MethodHandle handle() {
    return function.entry();
  }

  /** {@link Tier#BYTECODE} once the function is compiled, and {@link Tier#CLOSURES} until then. */
  public Tier tier() {
    return function.isCompiled() ? Tier.BYTECODE : Tier.CLOSURES;
  }
}
