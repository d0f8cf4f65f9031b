package dev.oriscript.engine.closures;

import dev.oriscript.engine.runtime.Closure;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Unit;

/** The nodes that read, write and build values. */
final class Values {
  private Values() {}

  static final class Constant extends Node {
    private final Object value;

    Constant(Rep rep, Object value) {
      super(rep);
      this.value = value;
    }

    @Override
    long evalLong(Frame frame) {
      return value instanceof Long number ? number : 0;
    }

    @Override
    double evalDouble(Frame frame) {
      return value instanceof Double number ? number : 0;
    }

    @Override
    boolean evalBool(Frame frame) {
      return value instanceof Boolean truth && truth;
    }

    @Override
    Object evalRef(Frame frame) {
      return value;
    }

    @Override
    Object evalBoxed(Frame frame) {
      return value;
    }

    @Override
    void exec(Frame frame) {}
  }

  static final class Get extends Node {
    private final int slot;

    Get(Rep rep, int slot) {
      super(rep);
      this.slot = slot;
    }

    @Override
    long evalLong(Frame frame) {
      return frame.numbers[slot];
    }

    @Override
    double evalDouble(Frame frame) {
      return Double.longBitsToDouble(frame.numbers[slot]);
    }

    @Override
    boolean evalBool(Frame frame) {
      return frame.numbers[slot] != 0;
    }

    @Override
    Object evalRef(Frame frame) {
      return frame.references[slot];
    }
  }

  static final class Set extends Node {
    private final boolean reference;
    private final int slot;
    private final Node value;

    Set(Rep variable, int slot, Node value) {
      super(Rep.VOID);
      this.reference = variable == Rep.REF;
      this.slot = slot;
      this.value = value;
    }

    @Override
    void exec(Frame frame) {
      if (reference) {
        Object result = value.evalRef(frame);
        if (frame.jump == null) {
          frame.references[slot] = result;
        }
      } else {
        long result = value.evalBits(frame);
        if (frame.jump == null) {
          frame.numbers[slot] = result;
        }
      }
    }
  }

  static final class MakeData extends Node {
    private final Shape shape;
    private final Node[] fields;

    MakeData(Shape shape, Node[] fields) {
      super(Rep.REF);
      this.shape = shape;
      this.fields = fields;
    }

    @Override
    Object evalRef(Frame frame) {
      int size = fields.length;
      if (size > 2 || shape.layout() != null) {
        return Data.of(shape, evalAll(fields, frame));
      }
      Object first = size > 0 ? fields[0].evalRef(frame) : Unit.VALUE;
      Object second = size > 1 ? fields[1].evalRef(frame) : Unit.VALUE;
      return new Data(shape, first, second);
    }
  }

  static final class Field extends Node {
    private final Node data;
    private final int index;

    Field(Node data, int index) {
      super(Rep.REF);
      this.data = data;
      this.index = index;
    }

    @Override
    Object evalRef(Frame frame) {
      return ((Data) data.evalRef(frame)).get(index);
    }
  }

  static final class MakeClosure extends Node {
    private final Closure function;
    private final Node[] captures;

    MakeClosure(Closure function, Node[] captures) {
      super(Rep.REF);
      this.function = function;
      this.captures = captures;
    }

    @Override
    Object evalRef(Frame frame) {
      return captures.length == 0 ? function : function.bind(evalAll(captures, frame));
    }
  }
}
