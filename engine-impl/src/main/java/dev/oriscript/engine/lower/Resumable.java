package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Rewrites a function so that it can return in the middle, and be called again to go on.
 *
 * <p>First each call that may wait becomes a statement whose operands are variables. Then those
 * calls are numbered. While {@code state} holds a number, everything before that call is skipped.
 */
final class Resumable {
  private final IrFunction function;
  private final Suspension analysis;
  private final IdentityHashMap<Ir, Boolean> waits = new IdentityHashMap<>();
  private final Variable state;
  private final Ir.Label suspend = new Ir.Label();
  private int numbered;

  Resumable(IrFunction function, Suspension analysis) {
    this.function = function;
    this.analysis = analysis;
    this.state = function.addLocal("state", Rep.LONG);
  }

  void rewrite() {
    Variable result = function.addLocal("result", function.result());
    Ir body = resumable(flat(new Ir.Set(result, function.body())));
    List<Variable> saved = List.copyOf(function.variables());
    Set<Variable> given = new HashSet<>(function.parameters());
    given.addAll(function.captures());
    Variable frame = function.addLocal("frame", Rep.REF);

    List<Ir> steps = new ArrayList<>();
    List<Ir> restore = new ArrayList<>();
    List<Ir> save = new ArrayList<>();
    restore.add(
        new Ir.Set(
            frame, Irs.call("async.Waits.restore", new Ir.Const(Rep.BOOL, function.metered()))));
    save.add(new Ir.Set(frame, Irs.call("async.Waits.save", Irs.integer(saved.size()))));
    for (Variable variable : saved) {
      Ir index = Irs.integer(variable.index());
      if (!given.contains(variable)) {
        steps.add(new Ir.Set(variable, Irs.blank(variable.rep())));
      }
      restore.add(
          new Ir.Set(
              variable,
              Irs.convert(Irs.call("async.Waits.get", new Ir.Get(frame), index), variable.rep())));
      save.add(
          Irs.call("async.Waits.put", new Ir.Get(frame), index, Irs.box(new Ir.Get(variable))));
    }
    steps.add(Irs.when(Irs.call("async.Waits.isRewinding"), Irs.statements(restore)));
    Ir.Label done = new Ir.Label();
    steps.add(
        new Ir.Block(
            done,
            Irs.statements(
                new Ir.Block(suspend, Irs.statements(body, new Ir.Break(done))),
                Irs.statements(save))));
    function.setBody(Irs.after(steps, new Ir.Get(result)));
  }

  private boolean waits(Ir node) {
    Boolean known = waits.get(node);
    if (known == null) {
      known = analysis.isWait(node);
      for (Ir child : IrWalk.children(node)) {
        known |= waits(child);
      }
      waits.put(node, known);
    }
    return known;
  }

  /** A statement in which only {@code Set}s of the top level, and their containers, wait. */
  private Ir flat(Ir statement) {
    List<Ir> steps = new ArrayList<>();
    steps.add(flatten(statement, steps));
    return Irs.statements(steps);
  }

  /** Moves what may wait into the steps, and gives the rest. */
  private Ir flatten(Ir node, List<Ir> steps) {
    if (!waits(node)) {
      return node;
    } else if (node instanceof Ir.Set set) {
      return new Ir.Set(
          set.variable(), Irs.convert(flatten(set.value(), steps), set.variable().rep()));
    } else if (node instanceof Ir.Sequence sequence) {
      List<Ir> items = sequence.items();
      items.subList(0, items.size() - 1).forEach(item -> steps.add(flatten(item, steps)));
      return Irs.convert(flatten(items.get(items.size() - 1), steps), sequence.rep());
    } else if (node instanceof Ir.If choice) {
      return choice(choice, steps);
    } else if (node instanceof Ir.Logic logic) {
      return logic(logic, steps);
    } else if (node instanceof Ir.Block block) {
      steps.add(new Ir.Block(block.label(), flat(block.body())));
    } else if (node instanceof Ir.Loop loop) {
      steps.add(new Ir.Loop(flat(loop.body())));
    } else if (node instanceof Ir.Try attempt) {
      // A handler cannot be entered again without its failure, so it follows the attempt.
      steps.add(new Ir.Set(attempt.caught(), Irs.UNIT));
      steps.add(
          new Ir.Try(flat(attempt.body()), attempt.caught(), attempt.everything(), Irs.NOTHING));
      steps.add(
          Irs.when(
              Irs.op(Op.NOT, Irs.op(Op.SAME, new Ir.Get(attempt.caught()), Irs.UNIT)),
              flat(attempt.handler())));
    } else {
      return operation(node, steps);
    }
    return Irs.NOTHING;
  }

  private Ir choice(Ir.If choice, List<Ir> steps) {
    Variable result = choice.rep() == Rep.VOID ? null : function.addLocal("chosen", choice.rep());
    UnaryOperator<Ir> take = branch -> flat(result == null ? branch : new Ir.Set(result, branch));
    Ir.Label done = new Ir.Label();
    List<Ir> inner = new ArrayList<>();
    for (int i = 0; i < choice.conditions().size(); i++) {
      Ir condition = Irs.convert(flatten(choice.conditions().get(i), inner), Rep.BOOL);
      inner.add(
          Irs.when(
              condition, Irs.statements(take.apply(choice.branches().get(i)), new Ir.Break(done))));
    }
    inner.add(take.apply(choice.otherwise()));
    steps.add(new Ir.Block(done, Irs.statements(inner)));
    return result == null ? Irs.NOTHING : new Ir.Get(result);
  }

  private Ir logic(Ir.Logic logic, List<Ir> steps) {
    Variable result = function.addLocal("holds", Rep.BOOL);
    Ir.Label done = new Ir.Label();
    Ir decided = logic.all() ? Irs.op(Op.NOT, new Ir.Get(result)) : new Ir.Get(result);
    List<Ir> inner = new ArrayList<>();
    for (Ir operand : logic.operands()) {
      inner.add(flatten(new Ir.Set(result, operand), inner));
      inner.add(Irs.when(decided, new Ir.Break(done)));
    }
    steps.add(new Ir.Block(done, Irs.statements(inner)));
    return new Ir.Get(result);
  }

  private Ir operation(Ir node, List<Ir> steps) {
    boolean isWait = analysis.isWait(node);
    List<Ir> operands = new ArrayList<>(IrWalk.children(node));
    int last = operands.size() - 1;
    while (!isWait && !waits(operands.get(last))) {
      last--;
    }
    for (int i = 0; i <= last; i++) {
      Ir operand = operands.get(i);
      operands.set(
          i, Irs.hold(function, Irs.convert(flatten(operand, steps), operand.rep()), steps));
    }
    Ir simple = IrWalk.withChildren(node, operands);
    return isWait ? Irs.hold(function, simple, steps) : simple;
  }

  private Ir resumable(Ir statement) {
    if (!waits(statement)) {
      return statement;
    } else if (statement instanceof Ir.Sequence sequence) {
      return sequence(sequence.items());
    } else if (statement instanceof Ir.If choice) {
      Ir taken = new Ir.Logic(false, List.of(Irs.op(Op.NOT, upTo(0)), choice.conditions().get(0)));
      return Irs.when(taken, resumable(choice.branches().get(0)));
    } else if (statement instanceof Ir.Set set) {
      return Irs.statements(
          new Ir.Set(state, Irs.integer(0)),
          new Ir.Set(set.variable(), analysis.permeable(set.value())),
          Irs.when(
              Irs.call("async.Waits.isUnwinding"),
              Irs.statements(new Ir.Set(state, Irs.integer(++numbered)), new Ir.Break(suspend))));
    }
    return IrWalk.withChildren(
        statement, IrWalk.children(statement).stream().map(this::resumable).toList());
  }

  private Ir sequence(List<Ir> items) {
    List<Ir> steps = new ArrayList<>();
    List<Ir> plain = new ArrayList<>();
    for (Ir item : items) {
      if (!waits(item)) {
        plain.add(item);
        continue;
      }
      if (!plain.isEmpty()) {
        steps.add(Irs.when(upTo(0), Irs.statements(plain)));
        plain = new ArrayList<>();
      }
      Ir rewritten = resumable(item);
      steps.add(Irs.when(upTo(numbered), rewritten));
    }
    steps.addAll(plain);
    return Irs.statements(steps);
  }

  /** Whether the function is not going on from a wait that has a greater number. */
  private Ir upTo(int number) {
    return Irs.op(Op.LESS_OR_EQUAL, new Ir.Get(state), Irs.integer(number));
  }
}
