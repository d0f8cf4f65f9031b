package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;

import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where one method keeps the run, the room and its variables. A shared variable is in the frame; a
 * method may also keep a copy in a local, and then writes to both.
 */
final class Locals {
  /** The bytes of code that make such a copy. */
  static final int COPY_BYTES = 13;

  private final Code code;
  private final Sharing sharing;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private int next;
  private int run;
  private int room;
  private int frame;
  private int numbers;
  private int references;
  private int scratch;
  private int fuel;

  Locals(Code code, Sharing sharing) {
    this.code = code;
    this.sharing = sharing;
  }

  /** Names the parameters of a function's body. */
  void receive(List<Variable> inputs) {
    run = reserve(1);
    room = reserve(2);
    inputs.forEach(this::declare);
  }

  /** Takes the run and the room from the frame, which is a region's parameter. */
  void receiveFrame() {
    frame = reserve(1);
    run = copyField("run", Run.class);
    room = copyField("room", long.class);
    openFrame();
  }

  /** Makes the frame for a function that has regions, and moves the shared inputs there. */
  void createFrame(List<Variable> inputs) {
    code.allocate(Frame.class);
    pushRun();
    pushRoom();
    code.push(sharing.numbers());
    code.push(sharing.references());
    code.construct(Frame.class, Run.class, long.class, int.class, int.class);
    frame = reserve(1);
    code.store(Rep.REF, frame);
    openFrame();
    for (Variable input : inputs) {
      if (sharing.contains(input)) {
        writeToFrame(input, slots.getOrDefault(input, scratch));
        slots.remove(input);
      }
    }
  }

  /** Gives the other variables their locals, with a value where one may be read first. */
  void declare(Usage usage, boolean copyShared) {
    fuel = usage.loops() ? reserve(5) : -1;
    for (Variable variable : usage.variables()) {
      boolean shared = sharing.contains(variable);
      if (slots.containsKey(variable) || (shared && !copyShared)) {
        continue;
      }
      int slot = declare(variable);
      if (usage.readsUnset(variable)) {
        if (shared) {
          readFromFrame(variable);
        } else {
          code.pushAny(variable.rep());
        }
        code.store(variable.rep(), slot);
      }
    }
  }

  void pushRun() {
    code.load(Rep.REF, run);
  }

  void pushRoom() {
    code.load(Rep.LONG, room);
  }

  void storeRoom() {
    code.store(Rep.LONG, room);
  }

  void pushFrame() {
    code.load(Rep.REF, frame);
  }

  /** The slot in which a loop may keep a copy of the run's fuel. */
  int fuel() {
    return fuel;
  }

  /** The slots of a counted loop: its counter's value, the passes to make, and those made. */
  record Stride(int first, int length, int done) {}

  Stride stride() {
    return new Stride(fuel + 1, fuel + 3, fuel + 4);
  }

  void push(Variable variable) {
    Integer slot = slots.get(variable);
    if (slot == null) {
      readFromFrame(variable);
    } else {
      code.load(variable.rep(), slot);
    }
  }

  void store(Variable variable) {
    int slot = slots.getOrDefault(variable, scratch);
    code.store(variable.rep(), slot);
    if (sharing.contains(variable)) {
      writeToFrame(variable, slot);
    }
  }

  private void openFrame() {
    numbers = copyField("numbers", long[].class);
    references = copyField("references", Object[].class);
    scratch = reserve(2);
  }

  private int copyField(String name, Class<?> type) {
    Rep rep = Rep.of(type);
    int slot = reserve(Code.width(rep));
    pushFrame();
    code.field(GETFIELD, Frame.class, name, type);
    code.store(rep, slot);
    return slot;
  }

  private void readFromFrame(Variable variable) {
    Rep rep = variable.rep();
    pushPlace(variable);
    code.op(rep == Rep.REF ? AALOAD : LALOAD);
    if (rep == Rep.DOUBLE) {
      code.invokeStatic(Double.class, "longBitsToDouble", methodType(double.class, long.class));
    } else if (rep == Rep.BOOL) {
      code.op(L2I);
    }
  }

  private void writeToFrame(Variable variable, int source) {
    Rep rep = variable.rep();
    pushPlace(variable);
    code.load(rep, source);
    if (rep == Rep.DOUBLE) {
      code.invokeStatic(Double.class, "doubleToRawLongBits", methodType(long.class, double.class));
    } else if (rep == Rep.BOOL) {
      code.op(I2L);
    }
    code.op(rep == Rep.REF ? AASTORE : LASTORE);
  }

  private void pushPlace(Variable variable) {
    code.load(Rep.REF, variable.rep() == Rep.REF ? references : numbers);
    code.push(sharing.slot(variable));
  }

  private int declare(Variable variable) {
    int slot = reserve(Code.width(variable.rep()));
    slots.put(variable, slot);
    return slot;
  }

  private int reserve(int width) {
    next += width;
    return next - width;
  }
}
