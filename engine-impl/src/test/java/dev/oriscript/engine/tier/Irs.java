package dev.oriscript.engine.tier;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.StaticRoutine;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.Source;
import java.util.List;

/** Short ways to write IR. A site is known by its function's name. */
final class Irs {
  static final Ir NOTHING = new Ir.Const(Rep.VOID, Unit.VALUE);

  private static final Source SOURCE = Source.of("test.ori", "");

  private Irs() {}

  static Site site(String name) {
    return new Site(name, SOURCE.span(0, 0));
  }

  static Ir number(long value) {
    return new Ir.Const(Rep.LONG, value);
  }

  static Ir real(double value) {
    return new Ir.Const(Rep.DOUBLE, value);
  }

  static Ir truth(boolean value) {
    return new Ir.Const(Rep.BOOL, value);
  }

  static Ir object(Object value) {
    return new Ir.Const(Rep.REF, value);
  }

  static Ir get(Variable variable) {
    return new Ir.Get(variable);
  }

  static Ir set(Variable variable, Ir value) {
    return new Ir.Set(variable, value);
  }

  static Ir increase(Variable variable, Ir amount) {
    return set(variable, apply(Op.ADD, get(variable), amount));
  }

  static Ir apply(Op op, Ir... operands) {
    return new Ir.Apply(op, List.of(operands), site(op.name()));
  }

  static Ir sequence(Ir... items) {
    return sequence(List.of(items));
  }

  static Ir sequence(List<Ir> items) {
    return new Ir.Sequence(items, items.get(items.size() - 1).rep());
  }

  static Ir choose(Ir condition, Ir then, Ir otherwise) {
    return new Ir.If(List.of(condition), List.of(then), otherwise, then.rep());
  }

  static Ir when(Ir condition, Ir then) {
    return new Ir.If(List.of(condition), List.of(then), NOTHING, Rep.VOID);
  }

  static Ir call(IrFunction function, Ir... arguments) {
    return new Ir.Call(function, List.of(arguments), site(function.name()));
  }

  /** Calls a method of {@link TestRoutines}. */
  static Ir routine(String name, Ir... arguments) {
    return new Ir.Native(
        StaticRoutine.of(TestRoutines.class, name), List.of(arguments), site(name));
  }

  static Ir closure(IrFunction function, Ir... captures) {
    return new Ir.MakeClosure(function, List.of(captures));
  }

  static Ir box(Ir value) {
    return switch (value.rep()) {
      case LONG -> apply(Op.BOX_LONG, value);
      case DOUBLE -> apply(Op.BOX_DOUBLE, value);
      case BOOL -> apply(Op.BOX_BOOL, value);
      case REF, VOID -> value;
    };
  }

  /** A loop that counts from zero up to the end, and takes a step for each pass. */
  static Ir count(Variable counter, Ir end, Ir body) {
    Ir.Label done = new Ir.Label();
    Ir pass =
        sequence(
            when(apply(Op.GREATER_OR_EQUAL, get(counter), end), new Ir.Break(done)),
            new Ir.Step(site("pass")),
            body,
            set(counter, apply(Op.WRAPPING_ADD, get(counter), number(1))));
    return sequence(set(counter, number(0)), new Ir.Block(done, new Ir.Loop(pass)));
  }

  /** An entry point without parameters. */
  static IrFunction entry(Ir body) {
    IrFunction function = new IrFunction("entry", body.rep(), false);
    function.setBody(body);
    return function;
  }

  static IrFunction fibonacci() {
    IrFunction fib = new IrFunction("fib", Rep.LONG, true);
    Ir n = get(fib.addParameter("n", Rep.LONG));
    Ir sum =
        apply(
            Op.ADD,
            call(fib, apply(Op.SUBTRACT, n, number(1))),
            call(fib, apply(Op.SUBTRACT, n, number(2))));
    fib.setBody(choose(apply(Op.LESS, n, number(2)), n, sum));
    return fib;
  }

  /** The sum of {@code i * i % 7} for the values below its parameter. */
  static IrFunction sumOfSquares() {
    IrFunction function = new IrFunction("squares", Rep.LONG, false);
    Variable end = function.addParameter("end", Rep.LONG);
    Variable sum = function.addLocal("sum", Rep.LONG);
    Variable i = function.addLocal("i", Rep.LONG);
    Ir term = apply(Op.REMAINDER, apply(Op.MULTIPLY, get(i), get(i)), number(7));
    function.setBody(
        sequence(set(sum, number(0)), count(i, get(end), increase(sum, term)), get(sum)));
    return function;
  }
}
