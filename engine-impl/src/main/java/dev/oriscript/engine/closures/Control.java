package dev.oriscript.engine.closures;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.Unit;
import org.jspecify.annotations.Nullable;

/** The nodes that decide what runs next. */
final class Control {
  /** Stands for the part of a node that a jump has skipped. */
  static final Node NOTHING = new Values.Constant(Rep.VOID, Unit.VALUE);

  private Control() {}

  /** A node whose value is that of one of its parts. */
  abstract static class Selection extends Node {
    Selection(Rep rep) {
      super(rep);
    }

    /** Runs all that comes before that part, and gives it. */
    abstract Node select(Frame frame);

    @Override
    long evalLong(Frame frame) {
      return select(frame).evalLong(frame);
    }

    @Override
    double evalDouble(Frame frame) {
      return select(frame).evalDouble(frame);
    }

    @Override
    boolean evalBool(Frame frame) {
      return select(frame).evalBool(frame);
    }

    @Override
    Object evalRef(Frame frame) {
      return select(frame).evalRef(frame);
    }

    @Override
    void exec(Frame frame) {
      select(frame).exec(frame);
    }
  }

  static final class Sequence extends Selection {
    private final Node[] items;

    Sequence(Rep rep, Node[] items) {
      super(rep);
      this.items = items;
    }

    @Override
    Node select(Frame frame) {
      int last = items.length - 1;
      for (int i = 0; i < last; i++) {
        items[i].exec(frame);
        if (frame.jump != null) {
          return NOTHING;
        }
      }
      return last < 0 ? NOTHING : items[last];
    }
  }

  static final class If extends Selection {
    private final Node[] conditions;
    private final Node[] branches;
    private final Node otherwise;

    If(Rep rep, Node[] conditions, Node[] branches, Node otherwise) {
      super(rep);
      this.conditions = conditions;
      this.branches = branches;
      this.otherwise = otherwise;
    }

    @Override
    Node select(Frame frame) {
      for (int i = 0; i < conditions.length; i++) {
        boolean holds = conditions[i].evalBool(frame);
        if (frame.jump != null) {
          return NOTHING;
        } else if (holds) {
          return branches[i];
        }
      }
      return otherwise;
    }
  }

  static final class Logic extends Node {
    private final boolean all;
    private final Node[] operands;

    Logic(boolean all, Node[] operands) {
      super(Rep.BOOL);
      this.all = all;
      this.operands = operands;
    }

    @Override
    boolean evalBool(Frame frame) {
      for (Node operand : operands) {
        if (operand.evalBool(frame) != all || frame.jump != null) {
          return !all;
        }
      }
      return all;
    }
  }

  static final class Block extends Node {
    private final Ir.Label label;
    private final Node body;

    Block(Ir.Label label, Node body) {
      super(Rep.VOID);
      this.label = label;
      this.body = body;
    }

    @Override
    void exec(Frame frame) {
      body.exec(frame);
      if (frame.jump == label) {
        frame.jump = null;
      }
    }
  }

  static final class Break extends Node {
    private final Ir.Label label;

    Break(Ir.Label label) {
      super(Rep.VOID);
      this.label = label;
    }

    @Override
    void exec(Frame frame) {
      frame.jump = label;
    }
  }

  /** Counts its passes, and once it is hot hands the remaining ones to bytecode. */
  static final class Loop extends Node {
    private final Ir.Loop source;
    private final Node body;
    private final ClosureFunction owner;
    private final Promoter promoter;
    private volatile Promoter.@Nullable CompiledLoop compiled;
    private int passesUntilHot;

    Loop(Ir.Loop source, Node body, ClosureFunction owner, Promoter promoter) {
      super(Rep.VOID);
      this.source = source;
      this.body = body;
      this.owner = owner;
      this.promoter = promoter;
      this.passesUntilHot = promoter.passThreshold();
    }

    @Override
    void exec(Frame frame) {
      do {
        Promoter.CompiledLoop rest = countPass();
        if (rest != null) {
          rest.run(frame);
          return;
        }
        body.exec(frame);
      } while (frame.jump == null);
    }

    private Promoter.@Nullable CompiledLoop countPass() {
      Promoter.CompiledLoop known = compiled;
      if (known != null || passesUntilHot == Promoter.NEVER || --passesUntilHot >= 0) {
        return known;
      }
      known = promoter.compileLoop(source);
      if (known == null) {
        passesUntilHot = promoter.passThreshold();
      } else {
        compiled = known;
        owner.heat();
      }
      return known;
    }
  }

  static final class Try extends Node {
    private final Node body;
    private final int caughtSlot;
    private final boolean everything;
    private final Node handler;

    Try(Node body, int caughtSlot, boolean everything, Node handler) {
      super(Rep.VOID);
      this.body = body;
      this.caughtSlot = caughtSlot;
      this.everything = everything;
      this.handler = handler;
    }

    @Override
    void exec(Frame frame) {
      try {
        body.exec(frame);
      } catch (Failure failure) {
        if (!everything && !(failure instanceof Panic)) {
          throw failure;
        }
        frame.references[caughtSlot] = failure;
        handler.exec(frame);
      }
    }
  }

  static final class Step extends Node {
    private final Site site;

    Step(Site site) {
      super(Rep.VOID);
      this.site = site;
    }

    @Override
    void exec(Frame frame) {
      try {
        frame.run.step();
      } catch (Throwable thrown) {
        throw Failure.at(thrown, site);
      }
    }
  }
}
