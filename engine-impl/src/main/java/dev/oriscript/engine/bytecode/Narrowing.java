package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.StaticRoutine;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites what has too many operands or parameters for a JVM method, to pass them boxed through
 * {@link Packed}. Operands are gathered in a tree of tuples, which the splitter can cut anywhere.
 */
final class Narrowing {
  /** For operations that the script did not write. Call stacks leave out a library's sites. */
  private static final Site NOWHERE = new Site("", Source.library("", "").span(0, 0));

  private final int most;
  private final Callees callees;

  Narrowing(Bounds bounds, Callees callees) {
    this.most = bounds.operands();
    this.callees = callees;
  }

  Header header(IrFunction function) {
    if (!isWide(function)) {
      return new Header(function, function);
    }
    IrFunction packed = new IrFunction(function.name(), function.result(), function.metered());
    List<Ir> items = new ArrayList<>();
    unpack(packed.addParameter("arguments", Rep.REF), function.parameters(), items);
    unpack(packed.addCapture("captures", Rep.REF), function.captures(), items);
    items.add(function.body());
    packed.setBody(new Ir.Sequence(items, function.result()));
    return new Header(packed, function);
  }

  Ir narrow(Ir node) {
    List<Ir> children = IrWalk.children(node);
    List<Ir> narrowed = new ArrayList<>(children.size());
    boolean changed = false;
    for (Ir child : children) {
      Ir result = narrow(child);
      narrowed.add(result);
      changed |= result != child;
    }
    return narrowOperands(changed ? IrWalk.withChildren(node, narrowed) : node);
  }

  private Ir narrowOperands(Ir node) {
    if (node instanceof Ir.MakeData data && data.fields().size() > most) {
      return packed("makeData", NOWHERE, constant(data.shape()), data.fields());
    } else if (node instanceof Ir.MakeClosure closure && isWide(closure.function())) {
      Ir function = constant(callees.value(closure.function()));
      return closure.captures().isEmpty()
          ? function
          : packed("bind", NOWHERE, function, closure.captures());
    } else if (node instanceof Ir.CallValue call && call.arguments().size() > most) {
      return packed("call", call.site(), call.function(), call.arguments());
    } else if (node instanceof Ir.Call call && isWide(call.function())) {
      Ir function = constant(callees.value(call.function()));
      return unbox(packed("call", call.site(), function, call.arguments()), call.rep());
    } else if (node instanceof Ir.Native call && call.arguments().size() > most) {
      Ir routine = constant(call.routine());
      return unbox(packed("invoke", call.site(), routine, call.arguments()), call.rep());
    }
    return node;
  }

  private boolean isWide(IrFunction function) {
    return function.parameters().size() + function.captures().size() > most;
  }

  private Ir packed(String routine, Site site, Ir subject, List<Ir> operands) {
    List<Ir> level = new ArrayList<>(operands.size());
    for (Ir operand : operands) {
      level.add(box(operand));
    }
    long levels = 0;
    do {
      List<Ir> tuples = new ArrayList<>();
      for (int start = 0; start < level.size(); start += most) {
        List<Ir> fields = level.subList(start, Math.min(start + most, level.size()));
        tuples.add(new Ir.MakeData(Shapes.tuple(fields.size()), fields));
      }
      level = tuples;
      levels++;
    } while (level.size() > 1);
    return new Ir.Native(
        StaticRoutine.of(Packed.class, routine),
        List.of(subject, level.get(0), new Ir.Const(Rep.LONG, levels)),
        site);
  }

  private static void unpack(Variable array, List<Variable> variables, List<Ir> statements) {
    StaticRoutine element = StaticRoutine.of(Packed.class, "element");
    for (int i = 0; i < variables.size(); i++) {
      List<Ir> arguments = List.of(new Ir.Get(array), new Ir.Const(Rep.LONG, (long) i));
      Variable variable = variables.get(i);
      Ir value = unbox(new Ir.Native(element, arguments, NOWHERE), variable.rep());
      statements.add(new Ir.Set(variable, value));
    }
  }

  private static Ir constant(Object value) {
    return new Ir.Const(Rep.REF, value);
  }

  private static Ir box(Ir value) {
    return switch (value.rep()) {
      case LONG -> apply(Op.BOX_LONG, value);
      case DOUBLE -> apply(Op.BOX_DOUBLE, value);
      case BOOL -> apply(Op.BOX_BOOL, value);
      case REF, VOID -> value;
    };
  }

  private static Ir unbox(Ir value, Rep rep) {
    return switch (rep) {
      case LONG -> apply(Op.UNBOX_LONG, value);
      case DOUBLE -> apply(Op.UNBOX_DOUBLE, value);
      case BOOL -> apply(Op.UNBOX_BOOL, value);
      case REF -> value;
      case VOID -> new Ir.Sequence(List.of(value, new Ir.Const(Rep.VOID, Unit.VALUE)), Rep.VOID);
    };
  }

  private static Ir apply(Op op, Ir operand) {
    return new Ir.Apply(op, List.of(operand), NOWHERE);
  }
}
