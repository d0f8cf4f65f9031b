package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Lowers a loop over a range, a list or an iterator. Each pass takes one step. */
final class LoopLowering {
  private final FunctionLowering f;
  private final Expr.Each each;
  private final Ir.Label done = new Ir.Label();
  private final List<Ir> before = new ArrayList<>();

  LoopLowering(FunctionLowering f, Expr.Each each) {
    this.f = f;
    this.each = each;
  }

  Ir lower() {
    Type type = f.type(each.source().type());
    Ir loop;
    if (each.source() instanceof Expr.Range range
        && range.end() != null
        && !range.inclusive()
        && range.step() instanceof Expr.Literal step
        && Math.abs((Long) step.value()) == 1) {
      Variable at = local(f.value(range.start(), Rep.LONG));
      loop = count(at, hold(f.value(range.end(), Rep.LONG)), (Long) step.value(), new Ir.Get(at));
    } else if (Types.is(type, Types.RANGE)) {
      loop = range(hold(f.value(each.source(), Rep.REF)));
    } else if (Types.itemOf(type) != null) {
      loop = iterator(hold(f.value(each.source(), Rep.REF)));
    } else {
      Ir list = hold(f.value(each.source(), Rep.REF));
      Variable at = local(Irs.integer(0));
      loop = count(at, hold(Irs.call("Lists.len", list)), 1, element(list, new Ir.Get(at)));
    }
    before.add(new Ir.Block(done, loop));
    return Irs.statements(before);
  }

  private Ir element(Ir list, Ir index) {
    Site site = f.site(each.source().span());
    if (f.type(each.element().type) instanceof Type.Named named && named.def().hostClass != null) {
      Ir type = new Ir.Const(Rep.REF, named.def().hostClass.javaClass());
      return new Ir.Native(Natives.named("Lists.hostElement"), List.of(list, index, type), site);
    }
    return new Ir.Native(Natives.named("Lists.element"), List.of(list, index), site);
  }

  private Ir hold(Ir value) {
    return Irs.hold(f.target, value, before);
  }

  private Variable local(Ir initial) {
    Variable variable = f.target.addLocal("at", initial.rep());
    before.add(new Ir.Set(variable, initial));
    return variable;
  }

  private Ir leaveIf(Ir condition) {
    return Irs.when(condition, new Ir.Break(done));
  }

  private Ir pass(Ir element) {
    Variable variable = f.variable(each.element(), false);
    return Irs.statements(
        new Ir.Step(f.site(each.span())),
        new Ir.Set(variable, Irs.convert(element, variable.rep())),
        f.repeated(each.body(), Rep.VOID));
  }

  private static Ir advance(Variable at, Ir step) {
    return new Ir.Set(at, Irs.op(Op.WRAPPING_ADD, new Ir.Get(at), step));
  }

  private Ir count(Variable at, Ir end, long step, Ir element) {
    Ir past = Irs.op(step > 0 ? Op.GREATER_OR_EQUAL : Op.LESS_OR_EQUAL, new Ir.Get(at), end);
    return new Ir.Loop(
        Irs.statements(leaveIf(past), pass(element), advance(at, Irs.integer(step))));
  }

  private Ir range(Ir range) {
    Variable at = local(Irs.call("Ranges.start", range));
    Ir step = hold(Irs.call("Ranges.step", range));
    Variable last = f.target.addLocal("last", Rep.LONG);
    Ir finished = Irs.op(Op.EQUAL, new Ir.Get(at), new Ir.Get(last));
    return Irs.statements(
        leaveIf(Irs.call("Ranges.isEmpty", range)),
        new Ir.Set(last, Irs.call("Ranges.last", range)),
        new Ir.Loop(Irs.statements(pass(new Ir.Get(at)), leaveIf(finished), advance(at, step))));
  }

  private Ir iterator(Ir first) {
    Variable rest = local(first);
    Variable next = f.target.addLocal("next", Rep.REF);
    Ir step =
        new Ir.CallValue(
            new Ir.Field(new Ir.Get(rest), 0),
            List.of(new Ir.Const(Rep.REF, false)),
            f.site(each.source().span()));
    return new Ir.Loop(
        Irs.statements(
            new Ir.Set(next, step),
            leaveIf(
                Irs.op(Op.EQUAL, Irs.op(Op.TAG, new Ir.Get(next)), Irs.integer(Shapes.DONE.tag))),
            new Ir.Set(rest, new Ir.Field(new Ir.Get(next), 1)),
            pass(new Ir.Field(new Ir.Get(next), 0))));
  }
}
