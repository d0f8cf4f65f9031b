package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;

import dev.oriscript.engine.runtime.Rep;
import java.lang.invoke.MethodType;
import java.util.function.IntConsumer;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The instructions of one method, in terms of classes and representations. */
final class Code {
  private static final Type OBJECT = Type.getType(Object.class);

  private final String owner;
  private final MethodVisitor out;

  Code(String owner, MethodVisitor out) {
    this.owner = owner;
    this.out = out;
    out.visitCode();
  }

  /** The local slots that a value takes. */
  static int width(Rep rep) {
    return type(rep).getSize();
  }

  void op(int opcode) {
    out.visitInsn(opcode);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (byte) value) {
      out.visitIntInsn(Opcodes.BIPUSH, value);
    } else if (value == (short) value) {
      out.visitIntInsn(Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      op(Opcodes.LCONST_0 + (int) value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushDouble(double value) {
    out.visitLdcInsn(value);
  }

  /** Pushes a value that nothing will look at. */
  void pushAny(Rep rep) {
    switch (rep) {
      case LONG -> op(Opcodes.LCONST_0);
      case DOUBLE -> op(Opcodes.DCONST_0);
      case BOOL -> op(Opcodes.ICONST_0);
      case REF -> op(Opcodes.ACONST_NULL);
      case VOID -> {}
    }
  }

  void drop(Rep rep) {
    if (rep != Rep.VOID) {
      op(width(rep) == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
  }

  void load(Rep rep, int slot) {
    out.visitVarInsn(type(rep).getOpcode(Opcodes.ILOAD), slot);
  }

  void store(Rep rep, int slot) {
    out.visitVarInsn(type(rep).getOpcode(Opcodes.ISTORE), slot);
    // ASM gives a handler the locals at the two ends of a block. It ends a block after a store only
    // if it knows of a handler, and ours are declared after their code.
    here();
  }

  void loadInt(int slot) {
    out.visitVarInsn(Opcodes.ILOAD, slot);
  }

  void storeInt(int slot) {
    store(Rep.BOOL, slot);
  }

  void increment(int slot, int amount) {
    out.visitIincInsn(slot, amount);
  }

  void returnValue(Rep rep) {
    op(type(rep).getOpcode(Opcodes.IRETURN));
  }

  void box(Rep rep) {
    if (rep != Rep.REF) {
      invokeStatic(boxOf(rep), "valueOf", methodType(boxOf(rep), rep.javaClass()));
    }
  }

  void unbox(Rep rep) {
    if (rep != Rep.REF) {
      cast(boxOf(rep));
      invokeVirtual(boxOf(rep), rep.javaClass().getName() + "Value", methodType(rep.javaClass()));
    }
  }

  void cast(Class<?> type) {
    if (type != Object.class) {
      out.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
    }
  }

  /** Pushes an object twice, for its constructor and for what follows. */
  void allocate(Class<?> type) {
    out.visitTypeInsn(Opcodes.NEW, Type.getInternalName(type));
    op(Opcodes.DUP);
  }

  void construct(Class<?> type, Class<?>... parameters) {
    invoke(Opcodes.INVOKESPECIAL, type, "<init>", methodType(void.class, parameters));
  }

  void allocateOwn() {
    out.visitTypeInsn(Opcodes.NEW, owner);
    op(Opcodes.DUP);
  }

  void constructOwn(MethodType type) {
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, owner, "<init>", type.descriptorString(), false);
  }

  /** Pushes an array of objects. Each element is pushed by the given instructions. */
  void newArray(int length, IntConsumer element) {
    push(length);
    out.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(Object.class));
    for (int i = 0; i < length; i++) {
      op(Opcodes.DUP);
      push(i);
      element.accept(i);
      op(Opcodes.AASTORE);
    }
  }

  void field(int opcode, Class<?> holder, String name, Class<?> type) {
    out.visitFieldInsn(opcode, Type.getInternalName(holder), name, type.descriptorString());
  }

  void ownField(int opcode, String name, Class<?> type) {
    out.visitFieldInsn(opcode, owner, name, type.descriptorString());
  }

  void invokeStatic(Class<?> holder, String name, MethodType type) {
    invoke(Opcodes.INVOKESTATIC, holder, name, type);
  }

  void invokeVirtual(Class<?> holder, String name, MethodType type) {
    invoke(Opcodes.INVOKEVIRTUAL, holder, name, type);
  }

  /** Calls a static method of the class that is being written. */
  void invokeOwn(String name, MethodType type) {
    out.visitMethodInsn(Opcodes.INVOKESTATIC, owner, name, type.descriptorString(), false);
  }

  void invokeDynamic(MethodType type, Handle bootstrap, int argument) {
    out.visitInvokeDynamicInsn("call", type.descriptorString(), bootstrap, argument);
  }

  void jump(int opcode, Label target) {
    out.visitJumpInsn(opcode, target);
  }

  void mark(Label label) {
    out.visitLabel(label);
  }

  Label here() {
    Label label = new Label();
    mark(label);
    return label;
  }

  /** Adds a handler, which yields to those added before it. */
  void handle(Label start, Label end, Label handler, Class<? extends Throwable> type) {
    String caught = type == Throwable.class ? null : Type.getInternalName(type);
    out.visitTryCatchBlock(start, end, handler, caught);
  }

  /** Gives the length of the method. */
  int end() {
    int bytes = here().getOffset();
    out.visitMaxs(0, 0);
    out.visitEnd();
    return bytes;
  }

  private void invoke(int opcode, Class<?> holder, String name, MethodType type) {
    out.visitMethodInsn(
        opcode, Type.getInternalName(holder), name, type.descriptorString(), holder.isInterface());
  }

  private static Type type(Rep rep) {
    return switch (rep) {
      case LONG -> Type.LONG_TYPE;
      case DOUBLE -> Type.DOUBLE_TYPE;
      case BOOL -> Type.BOOLEAN_TYPE;
      case REF -> OBJECT;
      case VOID -> Type.VOID_TYPE;
    };
  }

  private static Class<?> boxOf(Rep rep) {
    return rep == Rep.LONG ? Long.class : rep == Rep.DOUBLE ? Double.class : Boolean.class;
  }
}
