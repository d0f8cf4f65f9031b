package dev.oriscript.engine.tier;

import static dev.oriscript.engine.tier.Irs.apply;
import static dev.oriscript.engine.tier.Irs.call;
import static dev.oriscript.engine.tier.Irs.entry;
import static dev.oriscript.engine.tier.Irs.get;
import static dev.oriscript.engine.tier.Irs.increase;
import static dev.oriscript.engine.tier.Irs.number;
import static dev.oriscript.engine.tier.Irs.routine;
import static dev.oriscript.engine.tier.Irs.sequence;
import static dev.oriscript.engine.tier.Irs.set;
import static dev.oriscript.engine.tier.Irs.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class TierChangeTest {
  @Test
  void anEntryPointIsCompiledOnceItIsHotAndItsHandleFollows() throws Throwable {
    Linker linker = new Linker(Tier.AUTO, new Tuning(5, 5, 6_000, 64));
    Executable executable = linker.executable(entry(routine("inBytecode")));
    MethodHandle handle = executable.handle();
    for (int i = 0; i < 5; i++) {
      assertThat((boolean) handle.invokeExact(Outcome.newRun())).isFalse();
    }
    assertThat(executable.tier()).isEqualTo(Tier.CLOSURES);
    assertThat((boolean) handle.invokeExact(Outcome.newRun())).isTrue();
    assertThat(executable.tier()).isEqualTo(Tier.BYTECODE);
  }

  @Test
  void aLoopInASingleCallGoesOnInBytecode() {
    IrFunction function = new IrFunction("entry", Rep.LONG, false);
    Variable compiled = function.addLocal("compiled", Rep.LONG);
    Ir pass = when(routine("inBytecode"), increase(compiled, number(1)));
    function.setBody(
        sequence(
            set(compiled, number(0)),
            Irs.count(function.addLocal("i", Rep.LONG), number(100), pass),
            get(compiled)));
    Executable executable =
        new Linker(Tier.AUTO, new Tuning(50, 30, 6_000, 64)).executable(function);

    assertThat(Outcome.of(executable, Outcome.newRun()).result()).isEqualTo(70L);
    assertThat(executable.tier()).isEqualTo(Tier.CLOSURES);
    assertThat(Outcome.of(executable, Outcome.newRun()).result()).isEqualTo(100L);
    assertThat(executable.tier()).isEqualTo(Tier.BYTECODE);
  }

  @Test
  void theClosureTierNeverCompiles() {
    Executable fib = new Linker(Tier.CLOSURES).executable(Irs.fibonacci());
    assertThat(Outcome.of(fib, Outcome.newRun(), 22L).result()).isEqualTo(17_711L);
    assertThat(fib.tier()).isEqualTo(Tier.CLOSURES);
  }

  @Test
  void nothingIsReadOrCompiledBeforeItIsCalled() {
    Linker linker = new Linker(Tier.BYTECODE);
    IrFunction unused = Irs.fibonacci();
    IrFunction late = new IrFunction("late", Rep.LONG, true);
    Fn value = linker.function(late);
    late.setBody(Irs.choose(Irs.truth(true), number(5), call(unused, number(1))));

    assertThat(value.call0(Outcome.newRun())).isEqualTo(5L);
    assertThat(linker.executable(unused).tier()).isEqualTo(Tier.CLOSURES);
  }

  @Test
  void aFunctionThatCannotBeCompiledStaysOnClosuresUnlessBytecodeIsDemanded() {
    Ir constant = new Ir.Native(new WithoutHandle(), List.of(), Irs.site("constant"));
    IrFunction called = new IrFunction("called", Rep.LONG, true);
    called.setBody(apply(Op.ADD, constant, get(called.addParameter("x", Rep.LONG))));
    IrFunction lambda = new IrFunction("lambda", Rep.LONG, true);
    lambda.setBody(apply(Op.ADD, constant, get(lambda.addCapture("x", Rep.LONG))));
    Ir closure = Irs.closure(lambda, call(called, number(1)));
    IrFunction function = entry(new Ir.CallValue(closure, List.of(), Irs.site("value")));

    Linker linker = new Linker(Tier.AUTO);
    for (int i = 0; i < 2 * Tuning.DEFAULT.calls(); i++) {
      assertThat(Outcome.of(linker.executable(function), Outcome.newRun()))
          .isEqualTo(new Outcome(21L, 2, 0L));
    }
    assertThat(linker.executable(function).tier()).isEqualTo(Tier.BYTECODE);
    assertThat(linker.executable(called).tier()).isEqualTo(Tier.CLOSURES);
    assertThat(Outcome.of(Mode.BYTECODE, function).result()).asString().contains("Metaspace");
  }

  @Test
  void sixteenThreadsGetRightAnswersWhileTheTierChanges() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(16);
    try {
      for (int round = 1; round <= 10; round++) {
        IrFunction function =
            entry(
                apply(
                    Op.ADD,
                    call(Irs.sumOfSquares(), number(70)),
                    call(Irs.fibonacci(), number(8))));
        Tuning tuning = new Tuning(20 * round, 100 * round, 6_000, 64);
        Executable executable = new Linker(Tier.AUTO, tuning).executable(function);
        CyclicBarrier start = new CyclicBarrier(16);
        Callable<List<Outcome>> work =
            () -> {
              start.await();
              List<Outcome> outcomes = new ArrayList<>();
              while (outcomes.size() < 50 || executable.tier() == Tier.CLOSURES) {
                outcomes.add(Outcome.of(executable, Outcome.newRun()));
              }
              return outcomes;
            };
        for (Future<List<Outcome>> outcomes : pool.invokeAll(Collections.nCopies(16, work))) {
          assertThat(outcomes.get()).containsOnly(new Outcome(161L, 137, 0L));
        }
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void classesUnloadWithTheirProgram() throws Throwable {
    WeakReference<Class<?>> generated = classOfADroppedProgram();
    for (int i = 0; i < 20 && generated.get() != null; i++) {
      System.gc();
    }
    assertThat(generated.get()).isNull();
  }

  @Test
  void closuresNeedNoAsm() throws Exception {
    URL[] withoutAsm = {location(Linker.class), location(ColdRun.class)};
    try (URLClassLoader loader =
        new URLClassLoader(withoutAsm, ClassLoader.getPlatformClassLoader())) {
      Object run = loader.loadClass(ColdRun.class.getName()).getConstructor().newInstance();
      assertThat(((Callable<?>) run).call()).isEqualTo(55L);
    }
  }

  /** Runs a function too few times for it to be hot. */
  public static final class ColdRun implements Callable<Object> {
    @Override
    public Object call() {
      return Outcome.of(Mode.AUTO, Irs.fibonacci(), 10L).result();
    }
  }

  private static final class WithoutHandle implements Routine {
    @Override
    public List<Rep> parameters() {
      return List.of();
    }

    @Override
    public Rep result() {
      return Rep.LONG;
    }

    @Override
    public boolean takesRun() {
      return false;
    }

    @Override
    public Object invoke(Run run, Object[] arguments) {
      return 10L;
    }

    @Override
    public MethodHandle handle() {
      throw new OutOfMemoryError("Metaspace");
    }
  }

  private static WeakReference<Class<?>> classOfADroppedProgram() throws Throwable {
    IrFunction fib = Irs.fibonacci();
    IrFunction function = entry(sequence(call(fib, number(5)), Irs.closure(fib)));
    Object value = new Linker(Tier.BYTECODE).executable(function).handle().invoke(Outcome.newRun());
    assertThat(value.getClass().isHidden()).isTrue();
    return new WeakReference<>(value.getClass());
  }

  private static URL location(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
