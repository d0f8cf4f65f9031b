package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.oriscript.engine.ir.CountedLoop;
import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes {@link Run#step()} inline, and the loops that take steps.
 *
 * <p>In a loop where nothing else takes steps, the count is kept in a local and only written to the
 * run, so that a pass does not wait for the store of the last one. If it is innermost, it also runs
 * in strides, and tops up between them. Its steps then never find the fuel spent, so the JIT drops
 * their calls. A {@link CountedLoop} with one step pays for each stride beforehand, and gets back
 * what it leaves unused by a jump or a failure. It counts the stride in an int, for which the JIT
 * also drops the checks of an index.
 */
final class Meter {
  /** What the nodes of a loop do that bears on its fuel. */
  private static final class Survey {
    final List<Site> steps = new ArrayList<>();
    final Set<Ir.Label> blocks = new HashSet<>();
    boolean passesRun;
    boolean loops;

    Survey(Ir body) {
      visit(body);
    }

    private void visit(Ir node) {
      passesRun |= Usage.passesRun(node);
      loops |= node instanceof Ir.Loop;
      if (node instanceof Ir.Step step) {
        steps.add(step.site());
      } else if (node instanceof Ir.Block block) {
        blocks.add(block.label());
      }
      IrWalk.children(node).forEach(this::visit);
    }
  }

  private final Code code;
  private final Locals locals;
  private final Positions positions;
  private boolean countsInLocal;

  /** The loop whose pass is being written, if its steps are paid already. */
  private @Nullable Survey prepaid;

  Meter(Code code, Locals locals, Positions positions) {
    this.code = code;
    this.locals = locals;
    this.positions = positions;
  }

  /** Writes a loop, whose statements are written by the given writer. */
  void loop(Ir.Loop loop, Consumer<Ir> writer) {
    Survey survey = new Survey(loop.body());
    CountedLoop counted =
        survey.passesRun || survey.loops || survey.steps.size() > 1 ? null : CountedLoop.of(loop);
    if (counted != null) {
      count(counted, survey, writer);
      return;
    }
    boolean outer = countsInLocal;
    countsInLocal = !survey.passesRun && !survey.steps.isEmpty();
    Label stride = code.here();
    if (countsInLocal) {
      copyFuel();
    }
    Label pass = code.here();
    writer.accept(loop.body());
    if (countsInLocal && !survey.loops) {
      code.loadInt(locals.fuel());
      code.push(survey.steps.size());
      code.jump(IF_ICMPGE, pass);
      locals.pushRun();
      positions.guard(survey.steps.get(0), () -> invoke("topUp"));
      code.jump(GOTO, stride);
    } else {
      code.jump(GOTO, pass);
    }
    countsInLocal = outer;
  }

  private void count(CountedLoop loop, Survey survey, Consumer<Ir> writer) {
    Locals.Stride stride = locals.stride();
    Label start = code.here();
    writer.accept(loop.exit());
    locals.pushRun();
    if (loop.end() instanceof Ir.Get end) {
      locals.push(end.variable());
    } else {
      code.pushLong((Long) ((Ir.Const) loop.end()).value());
    }
    locals.push(loop.counter());
    code.op(DUP2);
    code.store(Rep.LONG, stride.first());
    code.op(LSUB);
    positions.guard(
        loop.step(),
        () -> code.invokeVirtual(Run.class, "payForPasses", methodType(int.class, long.class)));
    code.storeInt(stride.length());
    code.push(0);
    code.storeInt(stride.done());

    Label pass = code.here();
    Label end = new Label();
    code.loadInt(stride.done());
    code.loadInt(stride.length());
    code.jump(IF_ICMPGE, end);
    setCounter(loop, stride);
    code.increment(stride.done(), 1);
    Label body = code.here();
    int outerPositions = positions.pending();
    prepaid = survey;
    loop.pass().forEach(writer);
    prepaid = null;
    code.jump(GOTO, pass);

    positions.flush(outerPositions);
    Label failed = code.here();
    code.handle(body, failed, failed, Throwable.class);
    refund();
    code.op(ATHROW);

    code.mark(end);
    updateOuterLoop();
    setCounter(loop, stride);
    code.jump(GOTO, start);
  }

  /** Writes what must come before a jump to the end of a block. */
  void leave(Ir.Label block) {
    if (prepaid != null && !prepaid.blocks.contains(block)) {
      refund();
    }
  }

  /** Gives back the steps of the stride's passes that have not begun. */
  private void refund() {
    Locals.Stride stride = locals.stride();
    locals.pushRun();
    code.loadInt(stride.length());
    code.loadInt(stride.done());
    code.op(ISUB);
    code.invokeVirtual(Run.class, "refundPasses", methodType(void.class, int.class));
    updateOuterLoop();
  }

  private void updateOuterLoop() {
    if (countsInLocal) {
      copyFuel();
    }
  }

  private void setCounter(CountedLoop loop, Locals.Stride stride) {
    code.load(Rep.LONG, stride.first());
    code.loadInt(stride.done());
    code.op(I2L);
    code.op(LADD);
    locals.store(loop.counter());
  }

  void step(Site site) {
    Label enough = countDown(code, locals, countsInLocal);
    locals.pushRun();
    positions.guard(site, () -> invoke("refuel"));
    if (countsInLocal) {
      copyFuel();
    }
    code.mark(enough);
  }

  /** Takes a step, and falls through if the fuel is spent. Gives the label of the other case. */
  static Label countDown(Code code, Locals locals, boolean inLocal) {
    locals.pushRun();
    if (inLocal) {
      code.increment(locals.fuel(), -1);
      code.loadInt(locals.fuel());
    } else {
      code.op(DUP);
      code.field(GETFIELD, Run.class, "fuel", int.class);
      code.push(1);
      code.op(ISUB);
    }
    code.op(DUP_X1);
    code.field(PUTFIELD, Run.class, "fuel", int.class);
    Label enough = new Label();
    code.jump(IFGE, enough);
    return enough;
  }

  private void invoke(String method) {
    code.invokeVirtual(Run.class, method, methodType(void.class));
  }

  private void copyFuel() {
    locals.pushRun();
    code.field(GETFIELD, Run.class, "fuel", int.class);
    code.storeInt(locals.fuel());
  }
}
