package dev.oriscript.engine.closures;

import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Room;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Site;

/** The nodes that call something. Each adds its site to what the call throws. */
final class Calls {
  private Calls() {}

  static final class Native extends Node {
    /** The frames of reflection and of the routine, should it call a function in turn. */
    private static final long JAVA_FRAMES = Room.cost(1024, false);

    private final Routine routine;
    private final Node[] arguments;
    private final Site site;

    Native(Routine routine, Node[] arguments, Site site) {
      super(routine.result());
      this.routine = routine;
      this.arguments = arguments;
      this.site = site;
    }

    @Override
    Object evalBoxed(Frame frame) {
      Object[] values = evalAll(arguments, frame);
      frame.run.room = frame.room - JAVA_FRAMES;
      try {
        return routine.invoke(frame.run, values);
      } catch (Throwable thrown) {
        throw Failure.at(thrown, site);
      }
    }

    @Override
    long evalLong(Frame frame) {
      return evalBoxed(frame) instanceof Long number ? number : 0;
    }

    @Override
    double evalDouble(Frame frame) {
      return evalBoxed(frame) instanceof Double number ? number : 0;
    }

    @Override
    boolean evalBool(Frame frame) {
      return evalBoxed(frame) instanceof Boolean truth && truth;
    }

    @Override
    Object evalRef(Frame frame) {
      return evalBoxed(frame);
    }

    @Override
    void exec(Frame frame) {
      evalBoxed(frame);
    }
  }

  /** Passes values unboxed while the callee is on closures too. */
  static final class Direct extends Node {
    private final ClosureFunction callee;
    private final Node[] arguments;
    private final Site site;

    Direct(Rep rep, ClosureFunction callee, Node[] arguments, Site site) {
      super(rep);
      this.callee = callee;
      this.arguments = arguments;
      this.site = site;
    }

    @Override
    long evalLong(Frame frame) {
      Body body = callee.enter(frame.room);
      if (body == null) {
        return (Long) callBoxed(frame);
      }
      Frame inner = body.open(frame, arguments);
      try {
        return body.start(frame.run).evalLong(inner);
      } catch (Throwable thrown) {
        throw Failure.at(thrown, site);
      }
    }

    @Override
    double evalDouble(Frame frame) {
      Body body = callee.enter(frame.room);
      if (body == null) {
        return (Double) callBoxed(frame);
      }
      Frame inner = body.open(frame, arguments);
      try {
        return body.start(frame.run).evalDouble(inner);
      } catch (Throwable thrown) {
        throw Failure.at(thrown, site);
      }
    }

    @Override
    boolean evalBool(Frame frame) {
      Body body = callee.enter(frame.room);
      if (body == null) {
        return (Boolean) callBoxed(frame);
      }
      Frame inner = body.open(frame, arguments);
      try {
        return body.start(frame.run).evalBool(inner);
      } catch (Throwable thrown) {
        throw Failure.at(thrown, site);
      }
    }

    @Override
    Object evalRef(Frame frame) {
      Body body = callee.enter(frame.room);
      if (body == null) {
        return callBoxed(frame);
      }
      Frame inner = body.open(frame, arguments);
      try {
        return body.start(frame.run).evalRef(inner);
      } catch (Throwable thrown) {
        throw Failure.at(thrown, site);
      }
    }

    private Object callBoxed(Frame frame) {
      return call(callee.value(), evalAll(arguments, frame), frame, site);
    }
  }

  static final class Indirect extends Node {
    private final Node function;
    private final Node[] arguments;
    private final Site site;

    Indirect(Node function, Node[] arguments, Site site) {
      super(Rep.REF);
      this.function = function;
      this.arguments = arguments;
      this.site = site;
    }

    @Override
    Object evalRef(Frame frame) {
      return call((Fn) function.evalRef(frame), evalAll(arguments, frame), frame, site);
    }
  }

  private static Object call(Fn function, Object[] arguments, Frame frame, Site site) {
    frame.run.room = frame.room;
    try {
      return function.call(frame.run, arguments);
    } catch (Throwable thrown) {
      throw Failure.at(thrown, site);
    }
  }
}
