package dev.oriscript.engine.tier;

import static dev.oriscript.engine.tier.Irs.apply;
import static dev.oriscript.engine.tier.Irs.box;
import static dev.oriscript.engine.tier.Irs.entry;
import static dev.oriscript.engine.tier.Irs.get;
import static dev.oriscript.engine.tier.Irs.increase;
import static dev.oriscript.engine.tier.Irs.number;
import static dev.oriscript.engine.tier.Irs.object;
import static dev.oriscript.engine.tier.Irs.routine;
import static dev.oriscript.engine.tier.Irs.sequence;
import static dev.oriscript.engine.tier.Irs.set;
import static dev.oriscript.engine.tier.Irs.site;
import static dev.oriscript.engine.tier.Irs.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** All on a small stack. Compiling fails on any method that HotSpot would only interpret. */
class LargeFunctionTest {
  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void twentyThousandStatements(Mode mode) throws Exception {
    IrFunction function = new IrFunction("long", Rep.LONG, false);
    Variable first = function.addParameter("first", Rep.LONG);
    List<Ir> items = new ArrayList<>();
    Variable previous = first;
    for (int i = 0; i < 20_000; i++) {
      Variable next = function.addLocal("v", Rep.LONG);
      items.add(set(next, apply(Op.ADD, get(previous), get(first))));
      previous = next;
    }
    items.add(get(previous));
    function.setBody(sequence(items));
    assertThat(results(mode, function, 2L, Long.MAX_VALUE / 15_000))
        .containsExactly(40_002L, "integer overflow in addition at [ADD]");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void tenThousandTermsWithAConstantEach(Mode mode) throws Exception {
    IrFunction function = new IrFunction("terms", Rep.BOOL, false);
    Ir length = get(function.addParameter("length", Rep.LONG));
    function.setBody(
        new Ir.Logic(
            false, each(10_000, i -> apply(Op.EQUAL, length, apply(Op.UNBOX_LONG, object(i))))));
    assertThat(results(mode, function, 0L, 9_999L, 10_000L)).containsExactly(true, true, false);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void twoThousandBranchesInAnOperand(Mode mode) throws Exception {
    IrFunction function = new IrFunction("branches", Rep.LONG, false);
    Ir x = get(function.addParameter("x", Rep.LONG));
    Ir choice =
        new Ir.If(
            each(2_000, i -> apply(Op.LESS_OR_EQUAL, x, number(i))),
            each(2_000, i -> number(i * 10)),
            number(-1),
            Rep.LONG);
    function.setBody(apply(Op.ADD, number(1), choice));
    assertThat(results(mode, function, 0L, 1_234L, 1_999L, 2_000L))
        .containsExactly(1L, 12_341L, 19_991L, 0L);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void fiveThousandFields(Mode mode) throws Exception {
    IrFunction function = new IrFunction("fields", Rep.REF, false);
    Ir x = get(function.addParameter("x", Rep.LONG));
    function.setBody(
        new Ir.MakeData(Shapes.tuple(5_000), each(5_000, i -> box(apply(Op.ADD, x, number(i))))));
    Data data = (Data) results(mode, function, 7L).get(0);
    assertThat(each(5_000, i -> data.get((int) i))).isEqualTo(each(5_000, i -> i + 7));
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void aConstantLongerThanAClassFileAllows(Mode mode) {
    assertThat(Outcome.of(mode, entry(routine("length", object("é".repeat(70_000))))).result())
        .isEqualTo(70_000L);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void manyParametersAndCaptures(Mode mode) throws Exception {
    for (long count : List.of(32L, 64L, 65L, 700L)) {
      IrFunction direct = weightedSum(count, 0);
      IrFunction lambda = weightedSum(count, count);
      IrFunction function = new IrFunction("entry", Rep.LONG, false);
      Ir x = get(function.addParameter("x", Rep.LONG));
      Ir called = new Ir.Call(direct, each(count, i -> x), site("direct"));
      Ir value = new Ir.MakeClosure(lambda, each(count, i -> x));
      Ir applied = new Ir.CallValue(value, each(count, i -> box(x)), site("value"));
      function.setBody(apply(Op.ADD, called, apply(Op.UNBOX_LONG, applied)));
      assertThat(results(mode, function, 2L))
          .containsExactly(count * (count - 1) + 2 * count * (2 * count - 1));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE", "EARLY_CHANGE"})
  void aLongLoopBodyThatJumpsOutOfItsMiddle(Mode mode) throws Exception {
    IrFunction function = new IrFunction("loop", Rep.LONG, false);
    Variable end = function.addParameter("end", Rep.LONG);
    Variable sum = function.addLocal("sum", Rep.LONG);
    Ir.Label done = new Ir.Label();
    Ir check = when(apply(Op.EQUAL, get(sum), get(end)), new Ir.Break(done));
    Ir body = sequence(each(1_000, i -> sequence(increase(sum, number(1)), check)));
    function.setBody(
        sequence(set(sum, number(0)), new Ir.Block(done, new Ir.Loop(body)), get(sum)));
    assertThat(results(mode, function, 4_567L, 1L)).containsExactly(4_567L, 1L);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE", "EARLY_CHANGE"})
  void nestingOfSeveralNodesForEachOf256Levels(Mode mode) throws Exception {
    IrFunction function = new IrFunction("deep", Rep.LONG, false);
    Variable x = function.addParameter("x", Rep.LONG);
    Variable caught = function.addLocal("caught", Rep.REF);
    Ir operand = get(x);
    for (int i = 0; i < 256; i++) {
      operand = routine("work", apply(Op.ADD, number(1), operand));
    }
    Ir.Label out = new Ir.Label();
    Ir body = sequence(set(x, operand), new Ir.Break(out));
    for (int i = 0; i < 256; i++) {
      Ir guarded = new Ir.Try(when(Irs.truth(true), body), caught, false, Irs.NOTHING);
      body = Irs.count(function.addLocal("i", Rep.LONG), number(2), guarded);
    }
    function.setBody(sequence(new Ir.Block(out, body), get(x)));
    assertThat(results(mode, function, 1L, 2L, 3L)).containsExactly(257L, 258L, 259L);
  }

  private static IrFunction weightedSum(long parameters, long captures) {
    IrFunction function = new IrFunction("sum", Rep.LONG, true);
    Variable sum = function.addLocal("sum", Rep.LONG);
    List<Ir> items = new ArrayList<>(List.of(set(sum, number(0))));
    for (long i = 0; i < parameters + captures; i++) {
      Variable input =
          i < parameters
              ? function.addParameter("p", Rep.LONG)
              : function.addCapture("c", Rep.LONG);
      items.add(increase(sum, apply(Op.MULTIPLY, get(input), number(i))));
    }
    items.add(get(sum));
    function.setBody(sequence(items));
    return function;
  }

  private static List<Object> results(Mode mode, IrFunction function, Long... inputs)
      throws Exception {
    Executable executable = mode.linker().executable(function);
    List<Object> results = new ArrayList<>();
    for (Long input : inputs) {
      results.add(
          Outcome.onSmallStack(() -> Outcome.of(executable, Outcome.newRun(), input).result()));
    }
    if (mode == Mode.BYTECODE) {
      assertThat(executable.tier()).isEqualTo(Tier.BYTECODE);
    }
    return results;
  }

  private static <T> List<T> each(long count, LongFunction<T> item) {
    return LongStream.range(0, count).mapToObj(item).toList();
  }
}
