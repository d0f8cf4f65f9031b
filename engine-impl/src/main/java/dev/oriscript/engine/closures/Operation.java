package dev.oriscript.engine.closures;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Site;

/** Any {@link Op}. One class serves them all, since each further one would slow a cold start. */
final class Operation extends Node {
  private final Op op;
  private final Node left;
  private final Node right;
  private final Site site;

  /** An operation with one operand ignores the right one. */
  Operation(Op op, Node left, Node right, Site site) {
    super(op.result());
    this.op = op;
    this.left = left;
    this.right = right;
    this.site = site;
  }

  @Override
  long evalLong(Frame frame) {
    if (op == Op.UNBOX_LONG) {
      return (Long) left.evalRef(frame);
    } else if (op == Op.TAG) {
      return ((Data) left.evalRef(frame)).shape.tag;
    }
    long a = left.evalLong(frame);
    long b = right.evalLong(frame);
    try {
      return switch (op) {
        case ADD -> Arithmetic.add(a, b);
        case SUBTRACT -> Arithmetic.subtract(a, b);
        case MULTIPLY -> Arithmetic.multiply(a, b);
        case DIVIDE -> Arithmetic.divide(a, b);
        case REMAINDER -> Arithmetic.remainder(a, b);
        case NEGATE -> Arithmetic.negate(a);
        case WRAPPING_ADD -> a + b;
        case BIT_AND -> a & b;
        case BIT_OR -> a | b;
        case BIT_XOR -> a ^ b;
        default -> throw misplaced();
      };
    } catch (Failure failure) {
      throw Failure.at(failure, site);
    }
  }

  @Override
  double evalDouble(Frame frame) {
    return switch (op) {
      case FLOAT_ADD -> left.evalDouble(frame) + right.evalDouble(frame);
      case FLOAT_SUBTRACT -> left.evalDouble(frame) - right.evalDouble(frame);
      case FLOAT_MULTIPLY -> left.evalDouble(frame) * right.evalDouble(frame);
      case FLOAT_DIVIDE -> left.evalDouble(frame) / right.evalDouble(frame);
      case FLOAT_NEGATE -> -left.evalDouble(frame);
      case TO_FLOAT -> (double) left.evalLong(frame);
      case UNBOX_DOUBLE -> (Double) left.evalRef(frame);
      default -> throw misplaced();
    };
  }

  @Override
  boolean evalBool(Frame frame) {
    return switch (op) {
      case EQUAL -> left.evalLong(frame) == right.evalLong(frame);
      case LESS -> left.evalLong(frame) < right.evalLong(frame);
      case LESS_OR_EQUAL -> left.evalLong(frame) <= right.evalLong(frame);
      case GREATER -> left.evalLong(frame) > right.evalLong(frame);
      case GREATER_OR_EQUAL -> left.evalLong(frame) >= right.evalLong(frame);
      case FLOAT_EQUAL -> left.evalDouble(frame) == right.evalDouble(frame);
      case FLOAT_LESS -> left.evalDouble(frame) < right.evalDouble(frame);
      case FLOAT_LESS_OR_EQUAL -> left.evalDouble(frame) <= right.evalDouble(frame);
      case FLOAT_GREATER -> left.evalDouble(frame) > right.evalDouble(frame);
      case FLOAT_GREATER_OR_EQUAL -> left.evalDouble(frame) >= right.evalDouble(frame);
      case NOT -> !left.evalBool(frame);
      case BOOL_EQUAL -> left.evalBool(frame) == right.evalBool(frame);
      case SAME -> left.evalRef(frame) == right.evalRef(frame);
      case UNBOX_BOOL -> (Boolean) left.evalRef(frame);
      default -> throw misplaced();
    };
  }

  /** Only the operations that box give a reference. */
  @Override
  Object evalRef(Frame frame) {
    return left.evalBoxed(frame);
  }

  private IllegalStateException misplaced() {
    return new IllegalStateException(op + " gives " + rep + ", which its parent does not take");
  }
}
