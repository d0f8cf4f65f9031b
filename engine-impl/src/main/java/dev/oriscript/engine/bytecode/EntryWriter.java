package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Closure;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Room;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodType;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Writes the methods around a function's body, which make its class a {@link Closure}. An instance
 * holds the captures, unboxed; without captures there is only one.
 */
final class EntryWriter {
  /** The static method of type {@link Signatures#entry}. */
  static final String ENTER = "enter";

  /** The static method of type {@link Signatures#maker}. */
  static final String MAKE = "make";

  /** What the body calls, with its own arguments, when it has found no room. */
  static final String OVERFLOW = "overflow";

  /** The same, when it has found the fuel spent and {@link MethodWriter#restarts}. */
  static final String RESTART = "restart";

  /** The most arguments that {@link Fn} takes without an array. */
  static final int MOST_UNPACKED = 2;

  /** HotSpot inlines no method that is longer. */
  private static final int MOST_INLINED_BYTES = 325;

  private static final String INSTANCE = "instance";

  private final ClassDraft draft;
  private final Header header;
  private final Region root;
  private final IrFunction function;
  private final List<Variable> parameters;
  private final List<Variable> captures;
  private final MethodType constructor;

  EntryWriter(ClassDraft draft, Header header, Region root) {
    this.draft = draft;
    this.header = header;
    this.root = root;
    this.function = header.function();
    this.parameters = function.parameters();
    this.captures = function.captures();
    this.constructor = Signatures.maker(function).changeReturnType(void.class);
  }

  /** The name of {@link Fn}'s method for this many arguments. */
  static String callName(int arguments) {
    return arguments > MOST_UNPACKED ? "call" : "call" + arguments;
  }

  static MethodType callType(int arguments) {
    return arguments > MOST_UNPACKED
        ? methodType(Object.class, Run.class, Object[].class)
        : MethodType.genericMethodType(arguments).insertParameterTypes(0, Run.class);
  }

  void write() {
    draft.field(ACC_STATIC, INSTANCE, Object.class);
    for (int i = 0; i < captures.size(); i++) {
      draft.field(0, captureField(i), captures.get(i).rep().javaClass());
    }
    draft.setInstance(this::firstInstance);
    draft.method(0, "<init>", constructor, this::construct);
    draft.method(ACC_STATIC, MAKE, Signatures.maker(function), this::make);
    draft.method(ACC_STATIC, ENTER, Signatures.entry(function), this::enter);
    draft.method(ACC_PUBLIC, "bind", methodType(Closure.class, Object[].class), this::bind);
    draft.method(ACC_PUBLIC, "parameters", methodType(List.class), this::parameterTypes);
    draft.method(ACC_PUBLIC, "call", callType(MOST_UNPACKED + 1), code -> call(code, true));
    int arity = parameters.size();
    if (arity <= MOST_UNPACKED && !header.packed()) {
      draft.method(ACC_PUBLIC, callName(arity), callType(arity), code -> call(code, false));
    }
    if (root.usage().calls()) {
      draft.method(ACC_STATIC, OVERFLOW, Signatures.body(function), this::overflow);
    }
    if (MethodWriter.restarts(function, root)) {
      draft.method(ACC_STATIC, RESTART, Signatures.body(function), this::restart);
    }
  }

  private void firstInstance(Code code) {
    code.allocateOwn();
    captures.forEach(capture -> code.pushAny(capture.rep()));
    code.constructOwn(constructor);
    code.op(DUP);
    code.ownField(PUTSTATIC, INSTANCE, Object.class);
  }

  private void construct(Code code) {
    code.load(Rep.REF, 0);
    code.construct(Closure.class);
    for (int i = 0; i < captures.size(); i++) {
      Rep rep = captures.get(i).rep();
      code.load(Rep.REF, 0);
      code.load(rep, 1 + width(captures.subList(0, i)));
      code.ownField(PUTFIELD, captureField(i), rep.javaClass());
    }
    code.returnValue(Rep.VOID);
  }

  private void make(Code code) {
    if (captures.isEmpty()) {
      code.ownField(GETSTATIC, INSTANCE, Object.class);
    } else {
      code.allocateOwn();
      loadAll(code, captures, 0);
      code.constructOwn(constructor);
    }
    code.returnValue(Rep.REF);
  }

  /** Takes the room from the run, and puts it back if the body may have changed it there. */
  private void enter(Code code) {
    List<Variable> inputs = Signatures.inputs(function);
    int room = 1 + width(inputs);
    code.load(Rep.REF, 0);
    code.field(GETFIELD, Run.class, "room", long.class);
    code.store(Rep.LONG, room);
    code.load(Rep.REF, 0);
    code.load(Rep.LONG, room);
    code.pushLong(Room.ENTRY);
    code.op(LSUB);
    loadAll(code, inputs, 1);
    Label start = code.here();
    code.invokeOwn(MethodWriter.BODY, Signatures.body(function));
    Label end = code.here();
    restoreRoom(code, room);
    code.returnValue(function.result());
    code.handle(start, end, code.here(), Throwable.class);
    restoreRoom(code, room);
    code.invokeStatic(Failure.class, "of", methodType(Failure.class, Throwable.class));
    code.op(ATHROW);
  }

  private void restoreRoom(Code code, int slot) {
    if (root.usage().calls()) {
      code.load(Rep.REF, 0);
      code.load(Rep.LONG, slot);
      code.field(PUTFIELD, Run.class, "room", long.class);
    }
  }

  private void bind(Code code) {
    unpack(code, captures, 1);
    code.invokeOwn(MAKE, Signatures.maker(function));
    code.cast(Closure.class);
    code.returnValue(Rep.REF);
  }

  private void parameterTypes(Code code) {
    draft.pushConstant(code, header.source().parameterTypes(), List.class);
    code.returnValue(Rep.REF);
  }

  private void call(Code code, boolean fromArray) {
    code.load(Rep.REF, 1);
    if (fromArray) {
      unpack(code, parameters, 2);
    } else {
      for (int i = 0; i < parameters.size(); i++) {
        code.load(Rep.REF, 2 + i);
        code.unbox(parameters.get(i).rep());
      }
    }
    for (int i = 0; i < captures.size(); i++) {
      code.load(Rep.REF, 0);
      code.ownField(GETFIELD, captureField(i), captures.get(i).rep().javaClass());
    }
    code.invokeOwn(ENTER, Signatures.entry(function));
    code.box(function.result());
    code.returnValue(Rep.REF);
  }

  private void overflow(Code code) {
    int first = 3;
    loadAll(code, captures, first + width(parameters));
    code.invokeOwn(MAKE, Signatures.maker(function));
    code.cast(Fn.class);
    if (header.packed()) {
      code.load(Rep.REF, first);
      code.cast(Object[].class);
    } else {
      code.newArray(
          parameters.size(),
          i -> {
            code.load(parameters.get(i).rep(), first + width(parameters.subList(0, i)));
            code.box(parameters.get(i).rep());
          });
    }
    draft.pushData(code);
    code.load(Rep.REF, 0);
    code.load(Rep.LONG, 1);
    code.pushLong(MethodWriter.cost(function, root));
    code.invokeStatic(
        Room.class,
        "overflow",
        methodType(
            Object.class,
            Fn.class,
            Object[].class,
            Object.class,
            Run.class,
            long.class,
            long.class));
    code.unbox(function.result());
    code.returnValue(function.result());
  }

  /** Refuels, gives back the call's step and depth, and calls again. The stack stays charged. */
  private void restart(Code code) {
    // Padding: inlining this rare path would use up what HotSpot allows for the recursion itself.
    for (int i = 0; i < MOST_INLINED_BYTES; i++) {
      code.op(NOP);
    }
    code.load(Rep.REF, 0);
    code.invokeVirtual(Run.class, "refuel", methodType(void.class));
    code.load(Rep.REF, 0);
    code.op(DUP);
    code.field(GETFIELD, Run.class, "fuel", int.class);
    code.push(1);
    code.op(IADD);
    code.field(PUTFIELD, Run.class, "fuel", int.class);
    code.load(Rep.REF, 0);
    code.load(Rep.LONG, 1);
    code.pushLong(Room.ENTRY - Room.cost(0, true));
    code.op(LSUB);
    loadAll(code, Signatures.inputs(function), 3);
    code.invokeOwn(MethodWriter.BODY, Signatures.body(function));
    code.returnValue(function.result());
  }

  /**
   * Pushes the variables' values from an array of boxed ones, or for a packed function the array.
   */
  private void unpack(Code code, List<Variable> variables, int arraySlot) {
    for (int i = 0; i < variables.size(); i++) {
      code.load(Rep.REF, arraySlot);
      if (!header.packed()) {
        code.push(i);
        code.op(AALOAD);
        code.unbox(variables.get(i).rep());
      }
    }
  }

  private static void loadAll(Code code, List<Variable> variables, int firstSlot) {
    int slot = firstSlot;
    for (Variable variable : variables) {
      code.load(variable.rep(), slot);
      slot += Code.width(variable.rep());
    }
  }

  private static int width(List<Variable> variables) {
    int slots = 0;
    for (Variable variable : variables) {
      slots += Code.width(variable.rep());
    }
    return slots;
  }

  private static String captureField(int index) {
    return "capture" + index;
  }
}
