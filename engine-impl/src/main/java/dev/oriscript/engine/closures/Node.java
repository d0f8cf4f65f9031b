package dev.oriscript.engine.closures;

import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Unit;

/**
 * An expression or statement, ready to run, and shared by all threads. A node overrides the method
 * for its representation, or {@link #exec} if it has none. A statement that never completes may
 * stand for a value, so the others run it and give a value of no meaning.
 *
 * <p>A jump sets {@link Frame#jump} and returns. Only the nodes that may hold one look at it.
 */
abstract class Node {
  final Rep rep;

  Node(Rep rep) {
    this.rep = rep;
  }

  long evalLong(Frame frame) {
    exec(frame);
    return 0;
  }

  double evalDouble(Frame frame) {
    exec(frame);
    return 0;
  }

  boolean evalBool(Frame frame) {
    exec(frame);
    return false;
  }

  Object evalRef(Frame frame) {
    exec(frame);
    return Unit.VALUE;
  }

  /** Evaluates it and drops the value. */
  void exec(Frame frame) {
    if (isReference()) {
      evalRef(frame);
    } else {
      evalBits(frame);
    }
  }

  Object evalBoxed(Frame frame) {
    if (rep == Rep.LONG) {
      return evalLong(frame);
    } else if (rep == Rep.DOUBLE) {
      return evalDouble(frame);
    } else if (rep == Rep.BOOL) {
      return evalBool(frame);
    }
    return evalRef(frame);
  }

  /** The value of a number or a {@code bool}, as {@link Frame#numbers} holds it. */
  final long evalBits(Frame frame) {
    if (rep == Rep.DOUBLE) {
      return Double.doubleToRawLongBits(evalDouble(frame));
    } else if (rep == Rep.BOOL) {
      return evalBool(frame) ? 1 : 0;
    }
    return evalLong(frame);
  }

  final boolean isReference() {
    return rep == Rep.REF;
  }

  static Object[] evalAll(Node[] nodes, Frame frame) {
    Object[] values = new Object[nodes.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = nodes[i].evalBoxed(frame);
    }
    return values;
  }
}
