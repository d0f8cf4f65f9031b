package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.StaticRoutine;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Short ways to build IR. */
final class Irs {
  /** The site of an operation that is never to blame, and that no call stack shows. */
  static final Site HIDDEN = new Site("", Source.library("", "").span(0, 0));

  static final Ir NOTHING = new Ir.Const(Rep.VOID, Unit.VALUE);
  static final Ir UNIT = new Ir.Const(Rep.REF, Unit.VALUE);

  private Irs() {}

  static Ir integer(long value) {
    return new Ir.Const(Rep.LONG, value);
  }

  static Ir op(Op op, Ir... operands) {
    return new Ir.Apply(op, List.of(operands), HIDDEN);
  }

  static Ir call(String routine, Ir... arguments) {
    return new Ir.Native(Natives.named(routine), List.of(arguments), HIDDEN);
  }

  static Ir when(Ir condition, Ir then) {
    return new Ir.If(List.of(condition), List.of(then), NOTHING, Rep.VOID);
  }

  static Ir statements(Ir... items) {
    return statements(List.of(items));
  }

  static Ir statements(List<Ir> items) {
    if (items.isEmpty()) {
      return NOTHING;
    }
    boolean ends = items.get(items.size() - 1).rep() == Rep.VOID;
    return ends && items.size() == 1
        ? items.get(0)
        : new Ir.Sequence(ends ? items : Generics.both(items, List.of(NOTHING)), Rep.VOID);
  }

  static Ir after(List<Ir> steps, Ir value) {
    return steps.isEmpty()
        ? value
        : new Ir.Sequence(Generics.both(steps, List.of(value)), value.rep());
  }

  /** Stands where a value is needed and none will ever be read. */
  static Ir blank(Rep rep) {
    return switch (rep) {
      case LONG -> integer(0);
      case DOUBLE -> new Ir.Const(rep, 0.0);
      case BOOL -> new Ir.Const(rep, false);
      case REF -> UNIT;
      case VOID -> NOTHING;
    };
  }

  static Ir box(Ir value) {
    return convert(value, Rep.REF);
  }

  /** The value in another representation. A statement stands for {@code void}, or never ends. */
  static Ir convert(Ir value, Rep rep) {
    if (value.rep() == rep) {
      return value;
    }
    if (rep == Rep.VOID) {
      return statements(value);
    }
    if (value.rep() == Rep.VOID || (value.rep() != Rep.REF && rep != Rep.REF)) {
      return value instanceof Ir.Const ? blank(rep) : after(List.of(value), blank(rep));
    }
    if (value instanceof Ir.Const constant && (rep == Rep.REF || constant.value() != Unit.VALUE)) {
      return new Ir.Const(rep, constant.value());
    }
    if (rep == Rep.REF && value instanceof Ir.Apply apply && apply.op().unboxes()) {
      return apply.operands().get(0);
    }
    if (value instanceof Ir.Apply apply && apply.op().boxes() && apply.op().operand() == rep) {
      return apply.operands().get(0);
    }
    // Going inside keeps statements out of the operand.
    if (value instanceof Ir.Sequence sequence) {
      List<Ir> items = new ArrayList<>(sequence.items());
      items.set(items.size() - 1, convert(items.get(items.size() - 1), rep));
      return new Ir.Sequence(items, rep);
    }
    if (value instanceof Ir.If choice) {
      return new Ir.If(
          choice.conditions(),
          choice.branches().stream().map(branch -> convert(branch, rep)).toList(),
          convert(choice.otherwise(), rep),
          rep);
    }
    if (value instanceof Ir.Logic && hasStatement(value)) {
      return new Ir.If(
          List.of(value), List.of(new Ir.Const(rep, true)), new Ir.Const(rep, false), rep);
    }
    Op op =
        switch (rep == Rep.REF ? value.rep() : rep) {
          case LONG -> rep == Rep.REF ? Op.BOX_LONG : Op.UNBOX_LONG;
          case DOUBLE -> rep == Rep.REF ? Op.BOX_DOUBLE : Op.UNBOX_DOUBLE;
          default -> rep == Rep.REF ? Op.BOX_BOOL : Op.UNBOX_BOOL;
        };
    return op(op, value);
  }

  /** Whether it holds something that must not stand in an operand. */
  static boolean hasStatement(Ir ir) {
    if (ir instanceof Ir.Block
        || ir instanceof Ir.Loop
        || ir instanceof Ir.Break
        || ir instanceof Ir.Try) {
      return true;
    }
    if (ir instanceof Ir.Sequence
        || ir instanceof Ir.If
        || ir instanceof Ir.Logic
        || ir instanceof Ir.Set) {
      for (Ir child : IrWalk.children(ir)) {
        if (hasStatement(child)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Builds an operation, first moving its operands into locals as far as statements in them
   * require.
   */
  static Ir withOperands(IrFunction function, List<Ir> operands, Function<List<Ir>, Ir> operation) {
    int last = operands.size() - 1;
    while (last >= 0 && !hasStatement(operands.get(last))) {
      last--;
    }
    if (last < 0) {
      return operation.apply(operands);
    }
    List<Ir> steps = new ArrayList<>();
    List<Ir> simple = new ArrayList<>(operands);
    for (int i = 0; i <= last; i++) {
      simple.set(i, hold(function, operands.get(i), steps));
    }
    return after(steps, operation.apply(simple));
  }

  static Ir hold(IrFunction function, Ir value, List<Ir> steps) {
    if (value instanceof Ir.Const) {
      return value;
    }
    Variable held = function.addLocal("held", value.rep());
    steps.add(new Ir.Set(held, value));
    return new Ir.Get(held);
  }

  /** Such as {@code Lists.push}; empty unless the routine is a static method. */
  static String nameOf(Ir.Native call) {
    return call.routine() instanceof StaticRoutine routine ? routine.shortName() : "";
  }

  /** Whether the node itself reads or sets the variable. */
  static boolean mentions(Ir node, Variable variable) {
    return (node instanceof Ir.Get get && get.variable().equals(variable))
        || (node instanceof Ir.Set set && set.variable().equals(variable));
  }

  static int count(Ir root, Predicate<Ir> test) {
    int count = test.test(root) ? 1 : 0;
    for (Ir child : IrWalk.children(root)) {
      count += count(child, test);
    }
    return count;
  }

  static void visit(Ir root, Consumer<Ir> visitor) {
    visitor.accept(root);
    for (Ir child : IrWalk.children(root)) {
      visit(child, visitor);
    }
  }
}
