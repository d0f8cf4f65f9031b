package dev.oriscript.engine.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Java code that a script calls: a built-in, a host's accessor, or a site with an inline cache.
 * Arguments and results are Ori values, never null. Thread-safe.
 */
public interface Routine {
  /** The parameters, not counting the run. */
  List<Rep> parameters();

  Rep result();

  /** Whether {@link #handle()} takes the {@link Run} before its other parameters. */
  boolean takesRun();

  /**
   * Calls it for the closure tier, with boxed values, and without making a method handle, which
   * would slow a cold start. Gives {@link Unit} where the result is VOID. What the Java code throws
   * comes out as it is, checked or not.
   */
  Object invoke(Run run, Object[] arguments) throws Throwable;

  /** The same for the bytecode tier, typed exactly by the representations. */
  MethodHandle handle();

  /**
   * A public static method of the engine that generated code may call in place of the handle. Its
   * reference parameters need a cast, or {@code Text.flat} when they are a {@code String}.
   */
  default @Nullable Method method() {
    return null;
  }
}
