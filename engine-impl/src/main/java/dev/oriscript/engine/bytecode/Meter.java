package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.runtime.Run;
import java.util.function.Consumer;
import org.objectweb.asm.Label;

/**
 * Writes {@link Run#step()} inline. In a loop where nothing else takes steps, the count is kept in a
 * local and only written to the run, so that a pass does not wait for the store of the last one.
 */
final class Meter {
  private final Code code;
  private final Locals locals;
  private boolean countsInLocal;

  Meter(Code code, Locals locals) {
    this.code = code;
    this.locals = locals;
  }

  /** Writes a loop by the given instructions. */
  void around(Ir.Loop loop, Runnable instructions) {
    boolean outer = countsInLocal;
    if (!outer && !passesRun(loop)) {
      countsInLocal = true;
      copyFuel();
    }
    instructions.run();
    countsInLocal = outer;
  }

  /** Writes a step. The guard is given the instruction that may throw. */
  void step(Consumer<Runnable> guard) {
    locals.pushRun();
    if (countsInLocal) {
      code.decrement(locals.fuel());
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
    locals.pushRun();
    guard.accept(() -> code.invokeVirtual(Run.class, "refuel", methodType(void.class)));
    if (countsInLocal) {
      copyFuel();
    }
    code.mark(enough);
  }

  private void copyFuel() {
    locals.pushRun();
    code.field(GETFIELD, Run.class, "fuel", int.class);
    code.storeInt(locals.fuel());
  }

  private static boolean passesRun(Ir node) {
    for (Ir child : IrWalk.children(node)) {
      if (passesRun(child)) {
        return true;
      }
    }
    return Usage.passesRun(node);
  }
}
