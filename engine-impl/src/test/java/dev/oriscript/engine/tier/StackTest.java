package dev.oriscript.engine.tier;

import static dev.oriscript.engine.tier.Irs.apply;
import static dev.oriscript.engine.tier.Irs.box;
import static dev.oriscript.engine.tier.Irs.call;
import static dev.oriscript.engine.tier.Irs.choose;
import static dev.oriscript.engine.tier.Irs.closure;
import static dev.oriscript.engine.tier.Irs.get;
import static dev.oriscript.engine.tier.Irs.number;
import static dev.oriscript.engine.tier.Irs.object;
import static dev.oriscript.engine.tier.Irs.routine;
import static dev.oriscript.engine.tier.Irs.sequence;
import static dev.oriscript.engine.tier.Irs.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StackTest {
  @ParameterizedTest
  @EnumSource
  void directRecursionReachesTheDepthLimitExactly(Mode mode) throws Exception {
    assertDepthIsExact(mode, descent(0, Irs::call), "down");
  }

  @ParameterizedTest
  @EnumSource
  void soDoesRecursionFromDeepInsideAnExpression(Mode mode) throws Exception {
    assertDepthIsExact(mode, descent(40, Irs::call), "down");
  }

  @ParameterizedTest
  @EnumSource
  void soDoesRecursionThroughFunctionValues(Mode mode) throws Exception {
    IrFunction function =
        descent(0, (self, n) -> unbox(new Ir.CallValue(closure(self), List.of(box(n)), site("f"))));
    assertDepthIsExact(mode, function, "f");
  }

  @ParameterizedTest
  @EnumSource
  void soDoesRecursionThroughJavaCode(Mode mode) throws Exception {
    IrFunction function =
        descent(0, (self, n) -> unbox(routine("callBack", closure(self), box(n))));
    assertDepthIsExact(mode, function, "callBack");
  }

  @ParameterizedTest
  @EnumSource
  void capturesSurviveTheMoveToALargeStack(Mode mode) throws Exception {
    IrFunction lambda = new IrFunction("lambda", Rep.LONG, true);
    Ir n = get(lambda.addParameter("n", Rep.LONG));
    Ir sum = get(lambda.addCapture("sum", Rep.LONG));
    Ir next =
        new Ir.CallValue(
            closure(lambda, apply(Op.ADD, sum, n)),
            List.of(box(apply(Op.SUBTRACT, n, number(1)))),
            site("next"));
    lambda.setBody(choose(apply(Op.EQUAL, n, number(0)), sum, unbox(next)));
    IrFunction entry =
        Irs.entry(new Ir.CallValue(closure(lambda, number(0)), List.of(object(1000L)), site("go")));
    assertThat(Outcome.onSmallStack(() -> Outcome.of(mode, entry)))
        .isEqualTo(new Outcome(500_500L, 1001, 0L));
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE", "AUTO"})
  void aRaisedLimitAllowsAHundredThousandLevels(Mode mode) throws Exception {
    Executable down = mode.linker().executable(descent(0, Irs::call));
    Run run = Outcome.newRun(RunLimits.NONE, RunLimits.NONE);
    assertThat(Outcome.onSmallStack(() -> Outcome.of(down, run, 100_000L).result()))
        .isEqualTo(100_000L);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void aStackThatIsKnownToBeLargeKeepsTheRun(Mode mode) throws Exception {
    Set<Thread> threads = new HashSet<>();
    Executable down =
        mode.linker()
            .executable(
                descent(
                    0,
                    (self, n) -> sequence(routine("noteThread", object(threads)), call(self, n))));
    Run run = Outcome.newRun();
    run.assumeStack(16 << 20);
    assertThat(Outcome.onStack(16 << 20, () -> Outcome.of(down, run, 1_000L).result()))
        .isEqualTo(1_000L);
    assertThat(threads).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void callsThatDoNotRecurseStayOnTheirCallersThreadAtAnyDepth(Mode mode) throws Exception {
    IrFunction inner = new IrFunction("inner", Rep.BOOL, true);
    inner.setBody(routine("isOn", get(inner.addParameter("thread", Rep.REF))));
    IrFunction helper = new IrFunction("helper", Rep.BOOL, true);
    helper.setBody(call(inner, get(helper.addParameter("thread", Rep.REF))));
    IrFunction down = new IrFunction("down", Rep.BOOL, true);
    Ir n = get(down.addParameter("n", Rep.LONG));
    Ir deeper = call(down, apply(Op.SUBTRACT, n, number(1)));
    Ir rest = new Ir.Logic(false, List.of(apply(Op.EQUAL, n, number(0)), deeper));
    down.setBody(new Ir.Logic(true, List.of(call(helper, routine("thread")), rest)));
    assertThat(Outcome.onSmallStack(() -> Outcome.of(mode, down, 900L).result())).isEqualTo(true);
  }

  private static void assertDepthIsExact(Mode mode, IrFunction function, String site)
      throws Exception {
    Executable down = mode.linker().executable(function);
    Run run = Outcome.newRun();
    assertThat(Outcome.onSmallStack(() -> Outcome.of(down, run, 1_024L)))
        .isEqualTo(
            new Outcome(
                "the depth limit of 1024 was exceeded (stack overflow) at "
                    + Collections.nCopies(1_024, site),
                1_024,
                0L));
    assertThat(Outcome.onSmallStack(() -> Outcome.of(down, run, 1_023L)))
        .isEqualTo(new Outcome(1_023L, 2_048, 0L));
  }

  /** Counts down to zero, by a call that stands inside the given number of additions. */
  private static IrFunction descent(int nesting, BiFunction<IrFunction, Ir, Ir> recursion) {
    IrFunction down = new IrFunction("down", Rep.LONG, true);
    Variable n = down.addParameter("n", Rep.LONG);
    Ir rest = recursion.apply(down, apply(Op.SUBTRACT, get(n), number(1)));
    for (int i = 0; i < nesting; i++) {
      rest = apply(Op.ADD, number(0), rest);
    }
    down.setBody(
        choose(apply(Op.EQUAL, get(n), number(0)), number(0), apply(Op.ADD, number(1), rest)));
    return down;
  }

  private static Ir unbox(Ir value) {
    return apply(Op.UNBOX_LONG, value);
  }
}
