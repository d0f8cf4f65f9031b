package dev.oriscript.engine.tier;

import static dev.oriscript.engine.tier.Irs.NOTHING;
import static dev.oriscript.engine.tier.Irs.apply;
import static dev.oriscript.engine.tier.Irs.box;
import static dev.oriscript.engine.tier.Irs.call;
import static dev.oriscript.engine.tier.Irs.closure;
import static dev.oriscript.engine.tier.Irs.entry;
import static dev.oriscript.engine.tier.Irs.get;
import static dev.oriscript.engine.tier.Irs.increase;
import static dev.oriscript.engine.tier.Irs.number;
import static dev.oriscript.engine.tier.Irs.object;
import static dev.oriscript.engine.tier.Irs.real;
import static dev.oriscript.engine.tier.Irs.routine;
import static dev.oriscript.engine.tier.Irs.sequence;
import static dev.oriscript.engine.tier.Irs.set;
import static dev.oriscript.engine.tier.Irs.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.runtime.Text;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the IR means, in every mode. */
class ExecutionTest {
  private static final long MIN = Long.MIN_VALUE;
  private static final long MAX = Long.MAX_VALUE;

  @ParameterizedTest
  @EnumSource
  void aCallTakesOneStep(Mode mode) {
    assertThat(Outcome.of(mode, Irs.fibonacci(), 20L)).isEqualTo(new Outcome(6765L, 21_891, 0L));
  }

  @ParameterizedTest
  @EnumSource
  void aPassTakesOneStepAndAnEntryPointNone(Mode mode) {
    assertThat(Outcome.of(mode, Irs.sumOfSquares(), 70_000L))
        .isEqualTo(new Outcome(140_000L, 70_000, 0L));
  }

  @ParameterizedTest
  @EnumSource
  void theStepLimitStopsALoopAtItsStep(Mode mode) {
    Executable squares = mode.linker().executable(Irs.sumOfSquares());
    assertThat(Outcome.of(squares, Outcome.newRun(20_000, 10), 20_001L))
        .isEqualTo(new Outcome("the steps limit of 20000 was exceeded at [pass]", 20_001, 0L));
    assertThat(Outcome.of(squares, Outcome.newRun(20_000, 10), 20_000L).result())
        .isEqualTo(39_998L);
  }

  @ParameterizedTest
  @EnumSource
  void theStepLimitIsExactWhereTheFuelIsRenewed(Mode mode) {
    for (IrFunction function : List.of(Irs.fibonacci(), Irs.sumOfSquares())) {
      Executable executable = mode.linker().executable(function);
      Executable reference = Mode.CLOSURES.linker().executable(function);
      long argument = function.metered() ? 20 : 20_000;
      for (long limit : List.of(4_095L, 4_096L, 4_097L, 4_098L, 8_192L, 8_193L, 8_194L)) {
        Outcome outcome = Outcome.of(executable, Outcome.newRun(limit, 20), argument);
        assertThat(outcome.steps()).isEqualTo(limit + 1);
        assertThat(outcome).isEqualTo(Outcome.of(reference, Outcome.newRun(limit, 20), argument));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptionStopsAnEndlessLoop(Mode mode) {
    IrFunction endless = entry(sequence(new Ir.Loop(new Ir.Step(site("pass"))), number(0)));
    Thread.currentThread().interrupt();
    Object result = Outcome.of(mode, endless).result();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result).isEqualTo("the script was interrupted at [pass]");
  }

  @ParameterizedTest
  @EnumSource
  void arithmeticIsChecked(Mode mode) {
    assertThat(
            List.of(
                result(mode, apply(Op.ADD, number(MAX), number(1))),
                result(mode, apply(Op.SUBTRACT, number(MIN), number(1))),
                result(mode, apply(Op.MULTIPLY, number(MIN), number(-1))),
                result(mode, apply(Op.NEGATE, number(MIN))),
                result(mode, apply(Op.DIVIDE, number(MIN), number(-1))),
                result(mode, apply(Op.REMAINDER, number(MIN), number(-1))),
                result(mode, apply(Op.DIVIDE, number(1), number(0))),
                result(mode, apply(Op.REMAINDER, number(1), number(0))),
                result(mode, apply(Op.DIVIDE, number(-7), number(2))),
                result(mode, apply(Op.REMAINDER, number(-7), number(2))),
                result(mode, apply(Op.WRAPPING_ADD, number(MAX), number(1)))))
        .containsExactly(
            "integer overflow in addition at [ADD]",
            "integer overflow in subtraction at [SUBTRACT]",
            "integer overflow in multiplication at [MULTIPLY]",
            "integer overflow in negation at [NEGATE]",
            "integer overflow in division at [DIVIDE]",
            "integer overflow in division at [REMAINDER]",
            "division by zero at [DIVIDE]",
            "modulo by zero at [REMAINDER]",
            -3L,
            -1L,
            MIN);
  }

  @ParameterizedTest
  @EnumSource
  void noComparisonWithNanHolds(Mode mode) {
    for (Op op : Op.values()) {
      if (op.operand() == Rep.DOUBLE && op.result() == Rep.BOOL) {
        Ir comparison = apply(op, real(Double.NaN), real(1));
        assertThat(result(mode, comparison)).as("%s", op).isEqualTo(false);
        assertThat(result(mode, apply(Op.NOT, comparison))).as("%s", op).isEqualTo(true);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFailureHasTheSitesOfItsCallsButNotOfWhatWaitsForIt(Mode mode) {
    IrFunction inner = new IrFunction("inner", Rep.LONG, true);
    inner.setBody(routine("risky", get(inner.addParameter("x", Rep.LONG))));
    IrFunction outer = new IrFunction("outer", Rep.LONG, true);
    outer.setBody(apply(Op.ADD, number(1), call(inner, call(inner, number(3)))));
    assertThat(result(mode, call(outer))).isEqualTo("unlucky 3 at [risky, inner, outer]");
  }

  @ParameterizedTest
  @EnumSource
  void whatTheHostThrowsIsTheCause(Mode mode) {
    Executable executable = mode.linker().executable(entry(routine("risky", number(7))));
    assertThatThrownBy(() -> executable.call(Outcome.newRun(), new Object[0]))
        .isInstanceOf(HostFailure.class)
        .hasCauseInstanceOf(IOException.class);
  }

  @ParameterizedTest
  @EnumSource
  void aHandlerSeesWhatTheBodySetAndCatchesOnlyPanicsUnlessToldOtherwise(Mode mode) {
    assertThat(Outcome.of(mode, catching(false), 3L).result()).isEqualTo(12L);
    assertThat(Outcome.of(mode, catching(false), 7L).result())
        .isEqualTo("the host failed: java.io.IOException: broken 7 at [risky]");
    assertThat(Outcome.of(mode, catching(true), 7L).result()).isEqualTo(12L);
    assertThat(Outcome.of(mode, catching(true), 0L).result()).isEqualTo(3L);
  }

  @ParameterizedTest
  @EnumSource
  void aJumpOutOfAValueAssignsNothing(Mode mode) {
    IrFunction function = new IrFunction("entry", Rep.LONG, false);
    Variable x = function.addLocal("x", Rep.LONG);
    Ir.Label out = new Ir.Label();
    Ir skipped = set(x, sequence(new Ir.Break(out), number(2)));
    function.setBody(sequence(set(x, number(1)), new Ir.Block(out, skipped), NOTHING, get(x)));
    assertThat(Outcome.of(mode, function).result()).isEqualTo(1L);
  }

  @ParameterizedTest
  @EnumSource
  void eachCallOfAClosureStartsFromItsCaptures(Mode mode) {
    Conversion type =
        new Conversion() {
          @Override
          public String typeName() {
            return "int";
          }

          @Override
          public Object convert(Run run, Object value) {
            return value;
          }
        };
    IrFunction adder = new IrFunction("adder", Rep.LONG, true);
    Variable amount = adder.addParameter("amount", Rep.LONG);
    Variable total = adder.addCapture("total", Rep.LONG);
    adder.setBody(sequence(increase(total, get(amount)), get(total)));
    adder.setParameterTypes(List.of(type));

    Fn function = (Fn) result(mode, closure(adder, number(100)));
    for (long i = 0; i < 6; i++) {
      assertThat(function.call1(Outcome.newRun(), i)).isEqualTo(100 + i);
      assertThat(function.call(Outcome.newRun(), new Object[] {i})).isEqualTo(100 + i);
    }
    assertThat(function.parameters()).containsExactly(type);
  }

  @ParameterizedTest
  @EnumSource
  void javaCodeThatCallsTwiceHasTheSameDepthBothTimes(Mode mode) {
    IrFunction leaf = new IrFunction("leaf", Rep.REF, true);
    leaf.setBody(box(routine("risky", apply(Op.UNBOX_LONG, get(leaf.addParameter("x", Rep.REF))))));
    IrFunction relay = new IrFunction("relay", Rep.REF, true);
    relay.setBody(routine("callBack", closure(leaf), get(relay.addParameter("x", Rep.REF))));
    IrFunction entry = new IrFunction("entry", Rep.REF, false);
    entry.setBody(routine("twice", closure(relay), get(entry.addParameter("x", Rep.REF))));
    Executable executable = mode.linker().executable(entry);

    assertThat(Outcome.of(executable, Outcome.newRun(RunLimits.NONE, 2), 1L).result())
        .isEqualTo(1L);
    assertThat(Outcome.of(executable, Outcome.newRun(RunLimits.NONE, 2), 3L).result())
        .isEqualTo("unlucky 3 at [risky, callBack, twice]");
    assertThat(Outcome.of(executable, Outcome.newRun(RunLimits.NONE, 1), 1L).result())
        .isEqualTo("the depth limit of 1 was exceeded (stack overflow) at [callBack, twice]");
  }

  @ParameterizedTest
  @EnumSource
  void aStringParameterTakesAnyText(Mode mode) {
    Object text = Text.concat(Outcome.newRun(), "a".repeat(5_000), "b".repeat(5_000));
    assertThat(text).isNotInstanceOf(String.class);
    assertThat(result(mode, routine("length", object(text)))).isEqualTo(10_000L);
  }

  @ParameterizedTest
  @EnumSource
  void aHandleIsTypedByTheRepresentationsAndThrowsOnlyFailures(Mode mode) throws Throwable {
    IrFunction function = new IrFunction("entry", Rep.DOUBLE, false);
    Ir count = get(function.addParameter("count", Rep.LONG));
    Ir flag = get(function.addParameter("flag", Rep.BOOL));
    Ir boxed = get(function.addParameter("boxed", Rep.REF));
    Ir price = get(function.addParameter("price", Rep.DOUBLE));
    Ir total = apply(Op.FLOAT_MULTIPLY, apply(Op.TO_FLOAT, count), price);
    function.setBody(Irs.choose(flag, total, apply(Op.UNBOX_DOUBLE, boxed)));
    MethodHandle handle = mode.linker().executable(function).handle();

    for (long i = 0; i < 6; i++) {
      assertThat((double) handle.invokeExact(Outcome.newRun(), i, true, (Object) 0.0, 1.5))
          .isEqualTo(1.5 * (double) i);
      assertThatThrownBy(() -> handle.invoke(Outcome.newRun(), 1L, false, "no number", 1.5))
          .isInstanceOf(HostFailure.class);
    }
  }

  private static IrFunction catching(boolean everything) {
    IrFunction function = new IrFunction("entry", Rep.LONG, false);
    Variable input = function.addParameter("input", Rep.LONG);
    Variable x = function.addLocal("x", Rep.LONG);
    Ir body = sequence(set(x, number(2)), routine("risky", get(input)), set(x, number(3)));
    Variable caught = function.addLocal("caught", Rep.REF);
    function.setBody(
        sequence(new Ir.Try(body, caught, everything, increase(x, number(10))), get(x)));
    return function;
  }

  private static Object result(Mode mode, Ir body) {
    return Outcome.of(mode, entry(body)).result();
  }
}
