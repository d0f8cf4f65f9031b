package dev.oriscript.engine.ir;

import static dev.oriscript.engine.runtime.Rep.BOOL;
import static dev.oriscript.engine.runtime.Rep.DOUBLE;
import static dev.oriscript.engine.runtime.Rep.LONG;
import static dev.oriscript.engine.runtime.Rep.REF;

import dev.oriscript.engine.runtime.Rep;

/**
 * The operations that the tiers carry out themselves. All operands of one have the same
 * representation. Checked {@code int} arithmetic is that of {@code Arithmetic}.
 */
public enum Op {
  ADD(LONG, 2, LONG, true),
  SUBTRACT(LONG, 2, LONG, true),
  MULTIPLY(LONG, 2, LONG, true),
  DIVIDE(LONG, 2, LONG, true),
  REMAINDER(LONG, 2, LONG, true),
  NEGATE(LONG, 1, LONG, true),
  /** For counters that lowering knows to stay in range. */
  WRAPPING_ADD(LONG, 2, LONG, false),
  BIT_AND(LONG, 2, LONG, false),
  BIT_OR(LONG, 2, LONG, false),
  BIT_XOR(LONG, 2, LONG, false),
  EQUAL(LONG, 2, BOOL, false),
  LESS(LONG, 2, BOOL, false),
  LESS_OR_EQUAL(LONG, 2, BOOL, false),
  GREATER(LONG, 2, BOOL, false),
  GREATER_OR_EQUAL(LONG, 2, BOOL, false),
  TO_FLOAT(LONG, 1, DOUBLE, false),

  FLOAT_ADD(DOUBLE, 2, DOUBLE, false),
  FLOAT_SUBTRACT(DOUBLE, 2, DOUBLE, false),
  FLOAT_MULTIPLY(DOUBLE, 2, DOUBLE, false),
  FLOAT_DIVIDE(DOUBLE, 2, DOUBLE, false),
  FLOAT_NEGATE(DOUBLE, 1, DOUBLE, false),
  /** This and the next four are false when an operand is NaN. */
  FLOAT_EQUAL(DOUBLE, 2, BOOL, false),
  FLOAT_LESS(DOUBLE, 2, BOOL, false),
  FLOAT_LESS_OR_EQUAL(DOUBLE, 2, BOOL, false),
  FLOAT_GREATER(DOUBLE, 2, BOOL, false),
  FLOAT_GREATER_OR_EQUAL(DOUBLE, 2, BOOL, false),

  NOT(BOOL, 1, BOOL, false),
  BOOL_EQUAL(BOOL, 2, BOOL, false),

  /** Whether two references are the same object. */
  SAME(REF, 2, BOOL, false),
  /** The tag of a {@code Data}'s shape. */
  TAG(REF, 1, LONG, false),
  BOX_LONG(LONG, 1, REF, false),
  BOX_DOUBLE(DOUBLE, 1, REF, false),
  BOX_BOOL(BOOL, 1, REF, false),
  UNBOX_LONG(REF, 1, LONG, false),
  UNBOX_DOUBLE(REF, 1, DOUBLE, false),
  UNBOX_BOOL(REF, 1, BOOL, false);

  private final Rep operand;
  private final int arity;
  private final Rep result;
  private final boolean canFail;

  Op(Rep operand, int arity, Rep result, boolean canFail) {
    this.operand = operand;
    this.arity = arity;
    this.result = result;
    this.canFail = canFail;
  }

  public Rep operand() {
    return operand;
  }

  public int arity() {
    return arity;
  }

  public Rep result() {
    return result;
  }

  public boolean boxes() {
    return this == BOX_LONG || this == BOX_DOUBLE || this == BOX_BOOL;
  }

  public boolean unboxes() {
    return this == UNBOX_LONG || this == UNBOX_DOUBLE || this == UNBOX_BOOL;
  }

  public boolean canFail() {
    return canFail;
  }
}
