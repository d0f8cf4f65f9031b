package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LSUB;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Room;
import dev.oriscript.engine.runtime.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the main method of a class: its prologue, and then the nodes of its region. */
final class MethodWriter {
  static final String BODY = "body";

  /** The code, as estimated, up to which a loop's shared variables can still be copied. */
  private static final int ROOM_FOR_COPIES = 7_500;

  private final ClassDraft draft;
  private final Region region;
  private final Sharing sharing;
  private final Callees callees;

  MethodWriter(ClassDraft draft, Region region, Sharing sharing, Callees callees) {
    this.draft = draft;
    this.region = region;
    this.sharing = sharing;
    this.callees = callees;
  }

  /** What a call of the function whose first region this is subtracts from the room. */
  static long cost(IrFunction function, Region root) {
    long inputBytes = 16L * (function.parameters().size() + function.captures().size());
    return Room.cost(root.stackBytes() + inputBytes, function.metered());
  }

  /**
   * Whether a call that finds the fuel spent starts again, where others refuel and go on. With no
   * call to come back from, the fast path of recursion keeps its values in registers. Other
   * functions would lose more, as their arguments would escape where they are inlined.
   */
  static boolean restarts(IrFunction function, Region root) {
    return function.metered() && root.usage().calls(function);
  }

  /** Writes it with the type {@link Signatures#body}. */
  void writeFunction(IrFunction function) {
    Code code = draft.begin(ACC_STATIC, BODY, Signatures.body(function));
    Locals locals = new Locals(code, sharing);
    List<Variable> inputs = Signatures.inputs(function);
    locals.receive(inputs);
    if (region.usage().calls()) {
      checkRoom(code, locals, function);
    } else if (function.metered()) {
      checkDepth(code, locals);
    }
    if (function.metered()) {
      takeStep(code, locals, function);
    }
    if (!region.usage().regions().isEmpty()) {
      locals.createFrame(inputs);
    }
    locals.declare(region.usage(), false);
    writeNodes(code, locals, function);
  }

  /**
   * Writes it with the type {@link Signatures#region}.
   *
   * @param measured whether the caller checks the size, so that the estimate need not hold
   */
  void writeRegion(boolean measured) {
    Code code = draft.begin(ACC_STATIC, BODY, Signatures.region(region.result()));
    Locals locals = new Locals(code, sharing);
    locals.receiveFrame();
    Usage usage = region.usage();
    int withCopies = region.codeBytes() + Locals.COPY_BYTES * usage.variables().size();
    // Another region could change a variable behind its copy.
    locals.declare(
        usage,
        usage.loops() && usage.regions().isEmpty() && (measured || withCopies <= ROOM_FOR_COPIES));
    writeNodes(code, locals, null);
  }

  private void writeNodes(Code code, Locals locals, @Nullable IrFunction self) {
    new BodyWriter(draft, code, locals, callees, self).write(region);
    draft.endBody(code);
  }

  private void checkRoom(Code code, Locals locals, IrFunction function) {
    Label enough = new Label();
    locals.pushRoom();
    code.pushLong(cost(function, region));
    code.op(LSUB);
    locals.storeRoom();
    locals.pushRoom();
    code.pushLong(Room.EXHAUSTED);
    code.op(LAND);
    code.pushLong(0);
    code.op(LCMP);
    code.jump(IFEQ, enough);
    handOver(code, locals, function, EntryWriter.OVERFLOW);
    code.mark(enough);
  }

  /** The caller adds the position to what this throws. */
  private void takeStep(Code code, Locals locals, IrFunction function) {
    Label enough = Meter.countDown(code, locals, false);
    if (restarts(function, region)) {
      handOver(code, locals, function, EntryWriter.RESTART);
    } else {
      locals.pushRun();
      code.invokeVirtual(Run.class, "refuel", methodType(void.class));
    }
    code.mark(enough);
  }

  /** Lets another method complete the call. */
  private static void handOver(Code code, Locals locals, IrFunction function, String method) {
    locals.pushRun();
    locals.pushRoom();
    Signatures.inputs(function).forEach(locals::push);
    code.invokeOwn(method, Signatures.body(function));
    code.returnValue(function.result());
  }

  /** A function that calls nothing adds one frame, which needs no check of the stack. */
  private static void checkDepth(Code code, Locals locals) {
    Label enough = new Label();
    locals.pushRoom();
    code.op(L2I);
    code.jump(IFNE, enough);
    locals.pushRun();
    code.invokeStatic(Room.class, "tooDeep", methodType(Breach.class, Run.class));
    code.op(ATHROW);
    code.mark(enough);
  }
}
