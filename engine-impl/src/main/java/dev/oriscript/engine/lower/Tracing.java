package dev.oriscript.engine.lower;

import dev.oriscript.engine.explain.Note;
import dev.oriscript.engine.explain.Notes;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Has one function's expressions recorded, in a program that is built for explanations. */
final class Tracing {
  private final Notes notes;
  private final IrFunction function;
  private final Variable caller;
  private final Set<Note> open = new HashSet<>();

  /** The evaluation around the present code. It is passed, since a jump leaves without a word. */
  private Variable around;

  Tracing(Notes notes, IrFunction function) {
    this.notes = notes;
    this.function = function;
    this.caller = function.addLocal("caller", Rep.REF);
    this.around = caller;
  }

  Ir body(Ir body) {
    return Irs.after(List.of(new Ir.Set(caller, Irs.call("explain.Trace.current"))), body);
  }

  Ir traced(Expr expr, Supplier<Ir> lower) {
    Note note = notes.of(expr);
    if (note == null || !open.add(note)) {
      return lower.get();
    }
    Variable outer = around;
    Variable entry = function.addLocal("evaluation", Rep.REF);
    Ir written = new Ir.Const(Rep.REF, note);
    List<Ir> steps =
        new ArrayList<>(
            List.of(
                new Ir.Set(entry, Irs.call("explain.Trace.enter", new Ir.Get(outer), written))));
    around = entry;
    Ir value = lower.get();
    around = outer;
    open.remove(note);
    if (value.rep() == Rep.VOID) {
      steps.add(value);
    }
    Ir held = value.rep() == Rep.VOID ? Irs.NOTHING : Irs.hold(function, value, steps);
    steps.add(
        Irs.call(
            "explain.Trace.leave", new Ir.Get(outer), new Ir.Get(entry), written, Irs.box(held)));
    return Irs.after(steps, held);
  }
}
