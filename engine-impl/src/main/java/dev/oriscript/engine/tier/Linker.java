package dev.oriscript.engine.tier;

import dev.oriscript.engine.closures.Promoter;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Fn;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The executables of one program. Thread-safe. A function's body is not read before its first call,
 * and the classes that are generated unload once nothing refers to the linker or its functions.
 */
public final class Linker {
  private final Tier tier;
  private final Tuning tuning;
  private final ConcurrentHashMap<IrFunction, LinkedFunction> functions =
      new ConcurrentHashMap<>(2);

  public Linker(Tier tier) {
    this(tier, Tuning.DEFAULT);
  }

  /**
   * The thresholds of the tuning apply to {@link Tier#AUTO} alone. Code that cannot be compiled, as
   * when the JVM has no room for a class, stays on closures under that tier with the default
   * tuning. Otherwise it fails the run, so that tests see it.
   */
  public Linker(Tier tier, Tuning tuning) {
    this.tier = tier;
    this.tuning = tuning;
  }

  /** The executable of a function that has no captures. */
  public Executable executable(IrFunction function) {
    return new Executable(linked(function));
  }

  /** A function that has no captures, as a value. */
  public Fn function(IrFunction function) {
    return linked(function).closures().value();
  }

  LinkedFunction linked(IrFunction function) {
    LinkedFunction known = functions.get(function);
    if (known != null) {
      return known;
    }
    LinkedFunction made = new LinkedFunction(function, this);
    LinkedFunction raced = functions.putIfAbsent(function, made);
    return raced == null ? made : raced;
  }

  Tier tier() {
    return tier;
  }

  Tuning tuning() {
    return tuning;
  }

  boolean mayStayOnClosures() {
    return tier == Tier.AUTO && tuning.equals(Tuning.DEFAULT);
  }

  /** The count after which code is hot, given the one for {@link Tier#AUTO}. */
  int threshold(int automatic) {
    return tier == Tier.AUTO ? automatic : tier == Tier.BYTECODE ? 0 : Promoter.NEVER;
  }
}
