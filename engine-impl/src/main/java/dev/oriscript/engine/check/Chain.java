package dev.oriscript.engine.check;

import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import java.util.ArrayList;
import java.util.List;

/** Keeps a long run of operations flat, by putting the value so far in a local now and then. */
final class Chain {
  private static final int MAX_LINKS = 16;

  private final List<Expr> steps = new ArrayList<>(0);
  private int links;

  /** The value so far, as the operand of the next operation. */
  Expr link(Expr value) {
    return ++links % MAX_LINKS == 0 ? Exprs.hold(value, steps) : value;
  }

  /** The value so far, as something that can be read more than once. */
  Expr hold(Expr value) {
    return Exprs.hold(value, steps);
  }

  void add(Expr step) {
    steps.add(step);
  }

  Expr finish(Expr value) {
    return Exprs.after(steps, value);
  }
}
