package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V17;

import dev.oriscript.engine.runtime.Closure;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Rep;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;

/**
 * A hidden class that is being written. The objects that its code needs come in an array as class
 * data, and those on its fast paths are copied to static final fields, which the JIT folds.
 */
final class ClassDraft {
  /** HotSpot does not compile a longer method. */
  private static final int HUGE_METHOD = 8_000;

  /** What the initializer takes to set one field. */
  private static final int CONSTANT_BYTES = 11;

  private static final String DATA = "data";
  private static final MethodType FAIL = methodType(Failure.class, Throwable.class, int.class);
  private static final Handle BOOTSTRAP =
      new Handle(
          H_INVOKESTATIC,
          Type.getInternalName(Links.class),
          "link",
          methodType(
                  CallSite.class,
                  MethodHandles.Lookup.class,
                  String.class,
                  MethodType.class,
                  int.class)
              .descriptorString(),
          false);

  private record Constant(String field, Class<?> type, int index) {}

  /** Generated code casts a reference before each use, so frames need no class but Object. */
  private static final class Writer extends ClassWriter {
    Writer() {
      super(COMPUTE_FRAMES);
      // A method is small, which bounds the work, but nested handlers go past the default.
      setComputeLimits(Integer.MAX_VALUE, Long.MAX_VALUE);
    }

    @Override
    protected String getCommonSuperClass(String first, String second) {
      return Type.getInternalName(Object.class);
    }
  }

  private final String name;
  private final ClassWriter writer = new Writer();
  private final List<Object> data = new ArrayList<>();
  private final List<Constant> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Constant> constantsByValue = new IdentityHashMap<>();
  private @Nullable Consumer<Code> newInstance;
  private boolean fails;
  private int bodyBytes;
  private int largestMethod;

  /** Starts a class that profilers will show under the function's name. */
  ClassDraft(String functionName, boolean isClosure) {
    name = Links.class.getPackageName().replace('.', '/') + "/Ori_" + identifier(functionName);
    String parent = Type.getInternalName(isClosure ? Closure.class : Object.class);
    writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, parent, null);
    data.add("the place of the instance");
  }

  String name() {
    return name;
  }

  /** The length of the body, or of the code that sets its constants if that is greater. */
  int bodyBytes() {
    return Math.max(bodyBytes, CONSTANT_BYTES * constants.size());
  }

  void method(int access, String methodName, MethodType type, Consumer<Code> instructions) {
    Code code = begin(access, methodName, type);
    instructions.accept(code);
    end(code);
  }

  Code begin(int access, String methodName, MethodType type) {
    return new Code(
        name, writer.visitMethod(access, methodName, type.descriptorString(), null, null));
  }

  void endBody(Code code) {
    bodyBytes = end(code);
  }

  void field(int access, String fieldName, Class<?> type) {
    writer.visitField(
        access | ACC_PRIVATE | ACC_FINAL, fieldName, type.descriptorString(), null, null);
  }

  /**
   * Gives the instructions that push the instance which the initializer leaves in the class data.
   */
  void setInstance(Consumer<Code> instructions) {
    newInstance = instructions;
  }

  void pushConstant(Code code, Object value, Class<?> type) {
    Constant constant = constantsByValue.get(value);
    if (constant == null || !type.isAssignableFrom(constant.type())) {
      constant = new Constant("constant" + constants.size(), type, add(value));
      constants.add(constant);
      constantsByValue.put(value, constant);
      field(ACC_STATIC, constant.field(), type);
    }
    code.ownField(GETSTATIC, constant.field(), constant.type());
  }

  /** Pushes the class data, which also serves as the identity of the class. */
  void pushData(Code code) {
    code.ownField(GETSTATIC, DATA, Object[].class);
  }

  /** Calls a target that is found at the first call, and is a constant from then on. */
  void invokeLinked(Code code, MethodType type, Links.Target target) {
    code.invokeDynamic(type, BOOTSTRAP, add(target));
  }

  /** Throws what is on the stack, as {@link Links#fail} makes it for the position. */
  void fail(Code code, Object position) {
    fails = true;
    code.push(add(position));
    code.invokeOwn("fail", FAIL);
    code.op(ATHROW);
  }

  LoadedClass define() {
    field(ACC_STATIC, DATA, Object[].class);
    method(ACC_STATIC, "<clinit>", methodType(void.class), this::initialize);
    if (fails) {
      method(ACC_STATIC, "fail", FAIL, this::forwardFailure);
    }
    if (largestMethod > HUGE_METHOD) {
      throw new IllegalStateException(name + " has a method of " + largestMethod + " bytes");
    }
    writer.visitEnd();
    return new LoadedClass(writer.toByteArray(), data.toArray());
  }

  private void initialize(Code code) {
    code.invokeStatic(MethodHandles.class, "lookup", methodType(MethodHandles.Lookup.class));
    code.invokeStatic(Links.class, "data", methodType(Object[].class, MethodHandles.Lookup.class));
    for (Constant constant : constants) {
      code.op(DUP);
      code.push(constant.index());
      code.op(AALOAD);
      code.cast(constant.type());
      code.ownField(PUTSTATIC, constant.field(), constant.type());
    }
    if (newInstance != null) {
      code.op(DUP);
      code.push(LoadedClass.INSTANCE);
      newInstance.accept(code);
      code.op(AASTORE);
    }
    code.ownField(PUTSTATIC, DATA, Object[].class);
    code.returnValue(Rep.VOID);
  }

  private void forwardFailure(Code code) {
    code.load(Rep.REF, 0);
    code.loadInt(1);
    pushData(code);
    code.invokeStatic(Links.class, "fail", FAIL.appendParameterTypes(Object[].class));
    code.returnValue(Rep.REF);
  }

  private int end(Code code) {
    int bytes = code.end();
    largestMethod = Math.max(largestMethod, bytes);
    return bytes;
  }

  private int add(Object value) {
    data.add(value);
    return data.size() - 1;
  }

  private static String identifier(String text) {
    StringBuilder identifier = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), 48); i++) {
      char c = text.charAt(i);
      identifier.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return identifier.toString();
  }
}
