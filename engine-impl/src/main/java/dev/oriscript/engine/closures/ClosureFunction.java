package dev.oriscript.engine.closures;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Closure;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Room;
import dev.oriscript.engine.runtime.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that runs on closures until it is replaced with compiled code. Thread-safe: a race can
 * at worst build the tree twice or lose a count.
 */
public final class ClosureFunction {
  private static final Object[] NOTHING = {};

  private final IrFunction function;
  private final Promoter promoter;
  private final Closure value = new Value(NOTHING);
  private volatile @Nullable Body body;
  private volatile @Nullable Closure compiled;
  private int callsUntilHot;

  /** Reads nothing of the function yet. */
  public ClosureFunction(IrFunction function, Promoter promoter, int callThreshold) {
    this.function = function;
    this.promoter = promoter;
    this.callsUntilHot = callThreshold;
  }

  /** The function as a value, which follows it to the next tier. Bind it if it has captures. */
  public Closure value() {
    return value;
  }

  /** Sends later calls to compiled code. Those under way are not affected. */
  public void replaceWith(Closure compiledFunction) {
    compiled = compiledFunction;
  }

  /** Lets the next call compile the function, since one of its loops is hot. */
  void heat() {
    if (callsUntilHot != Promoter.NEVER) {
      callsUntilHot = 0;
    }
  }

  /**
   * Counts a call from another closure, and gives the tree to run. Gives null if the call has to go
   * through {@link #value()}, because the function is compiled or the room does not suffice.
   */
  @Nullable Body enter(long room) {
    if (countCall() != null) {
      return null;
    }
    Body tree = body();
    return ((room - tree.cost) & Room.EXHAUSTED) == 0 ? tree : null;
  }

  /** Gives the compiled function, if there is one after this call has been counted. */
  private @Nullable Closure countCall() {
    Closure known = compiled;
    if (known != null || callsUntilHot == Promoter.NEVER || --callsUntilHot >= 0) {
      return known;
    }
    promoter.compileFunction();
    known = compiled;
    if (known == null) {
      callsUntilHot = promoter.callThreshold();
    }
    return known;
  }

  private Body body() {
    Body tree = body;
    if (tree == null) {
      tree = TreeBuilder.build(function, this, promoter);
      body = tree;
    }
    return tree;
  }

  private final class Value extends Closure {
    private final Object[] captures;

    /** Compiled closures have only final fields, so this needs no synchronization. */
    private @Nullable Closure bound;

    Value(Object[] captures) {
      this.captures = captures;
    }

    @Override
    public Closure bind(Object[] values) {
      Closure known = compiled;
      return known == null ? new Value(values) : known.bind(values);
    }

    @Override
    public List<Conversion> parameters() {
      return function.parameterTypes();
    }

    @Override
    public Object call(Run run, Object[] arguments) {
      Closure target = bound;
      return target == null ? callUnbound(run, arguments) : target.call(run, arguments);
    }

    @Override
    public Object call0(Run run) {
      Closure target = bound;
      return target == null ? callUnbound(run, NOTHING) : target.call0(run);
    }

    @Override
    public Object call1(Run run, Object first) {
      Closure target = bound;
      return target == null ? callUnbound(run, new Object[] {first}) : target.call1(run, first);
    }

    @Override
    public Object call2(Run run, Object first, Object second) {
      Closure target = bound;
      return target == null
          ? callUnbound(run, new Object[] {first, second})
          : target.call2(run, first, second);
    }

    private Object callUnbound(Run run, Object[] arguments) {
      long outer = run.room;
      try {
        Closure known = countCall();
        if (known != null) {
          Closure target = known.bind(captures);
          bound = target;
          return target.call(run, arguments);
        }
        Body tree = body();
        long room = outer - Room.ENTRY - tree.cost;
        if ((room & Room.EXHAUSTED) != 0) {
          return Room.overflow(this, arguments, function, run, room, tree.cost);
        }
        Frame frame = tree.open(run, room, arguments, captures);
        return tree.start(run).evalBoxed(frame);
      } catch (Throwable thrown) {
        throw Failure.of(thrown);
      } finally {
        run.room = outer;
      }
    }
  }
}
