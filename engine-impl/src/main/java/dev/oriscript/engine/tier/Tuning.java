package dev.oriscript.engine.tier;

import dev.oriscript.engine.bytecode.Bounds;

/**
 * When code is hot, and how it is cut into methods. None of it changes what a script does; tests
 * use small values to reach the rare paths with small programs.
 *
 * @param calls the calls of a function on closures before it is compiled
 * @param passes the passes of a loop on closures before it is compiled
 * @param methodBytes see {@link Bounds}
 * @param operands see {@link Bounds}
 */
public record Tuning(int calls, int passes, int methodBytes, int operands) {
  /** Compiling takes about as long as this many calls or passes do on closures. */
  public static final Tuning DEFAULT =
      new Tuning(2_000, 10_000, Bounds.MOST_METHOD_BYTES, Bounds.MOST_OPERANDS);
}
