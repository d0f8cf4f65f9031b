package dev.oriscript.engine.embed;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Implements an interface by a hidden class whose methods each call a static final method handle,
 * which the JIT compiler inlines. The class names no type of the engine, so it can live in any
 * loader, and it unloads with its one instance.
 */
final class ImplementingClass {
  private static final String OBJECT = "java/lang/Object";
  private static final String HANDLE = Type.getInternalName(MethodHandle.class);
  private static final String HANDLES = Type.getInternalName(MethodHandles.class);
  private static final String GIVES_LOOKUP = Type.getMethodDescriptor(Type.getType(Lookup.class));
  private static final String CLASS_DATA_AT =
      MethodType.methodType(Object.class, Lookup.class, String.class, Class.class, int.class)
          .toMethodDescriptorString();

  private ImplementingClass() {}

  /**
   * Makes the instance.
   *
   * @param bodies for each method, a handle that takes its arguments
   * @throws IllegalArgumentException if the module system keeps the engine from the interface
   */
  static <T> T instantiate(Class<T> type, Map<Method, MethodHandle> bodies, String description) {
    List<MethodHandle> handles = new ArrayList<>();
    bodies.forEach((method, body) -> handles.add(body.asType(erasedType(method))));
    try {
      Lookup home = home(type, bodies.keySet());
      String name = home.lookupClass().getName().replace('.', '/') + "$Ori";
      byte[] bytes = write(name, type, bodies.keySet(), description);
      Lookup defined = home.defineHiddenClassWithClassData(bytes, List.copyOf(handles), true);
      Constructor<?> constructor = defined.lookupClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      return type.cast(constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "cannot implement "
              + type.getName()
              + ": make it and its result types public and exported, or open its package to the"
              + " module dev.oriscript.engine",
          e);
    }
  }

  /** A lookup that may define hidden classes, at a place from which the interface is accessible. */
  private static Lookup home(Class<?> type, Collection<Method> methods)
      throws ReflectiveOperationException {
    if (type.getModule().equals(ImplementingClass.class.getModule())) {
      return privateLookupIn(type);
    }
    boolean accessible = isPublic(type);
    for (Method method : methods) {
      accessible &= isPublic(method.getReturnType());
    }
    return lookupOf(accessible ? new Bridge(type.getClassLoader()).anchor() : anchorBeside(type));
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  /** A loader below the interface's own, which leaves nothing behind in that one. */
  private static final class Bridge extends ClassLoader {
    Bridge(@Nullable ClassLoader parent) {
      super(parent);
    }

    Class<?> anchor() {
      byte[] bytes = writeAnchor("dev.oriscript.generated.Script");
      return defineClass(null, bytes, 0, bytes.length);
    }
  }

  /**
   * An open package of another module lets the engine define plain classes, which never unload, but
   * not hidden ones. So each such interface gets one plain class, whose lookup defines the others.
   */
  private static Class<?> anchorBeside(Class<?> type) throws ReflectiveOperationException {
    Lookup beside = privateLookupIn(type);
    String name = type.getName() + "$$Anchor";
    synchronized (ImplementingClass.class) {
      Class<?> known = Class.forName(type.getModule(), name);
      return known != null ? known : beside.defineClass(writeAnchor(name));
    }
  }

  private static Lookup lookupOf(Class<?> anchor) throws ReflectiveOperationException {
    Method lookup = anchor.getDeclaredMethod("lookup");
    lookup.setAccessible(true);
    return (Lookup) lookup.invoke(null);
  }

  private static Lookup privateLookupIn(Class<?> type) throws IllegalAccessException {
    ImplementingClass.class.getModule().addReads(type.getModule());
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
  }

  private static byte[] writeAnchor(String name) {
    ClassWriter out = start(name.replace('.', '/'));
    MethodVisitor code =
        out.visitMethod(ACC_PRIVATE | ACC_STATIC, "lookup", GIVES_LOOKUP, null, null);
    code.visitMethodInsn(INVOKESTATIC, HANDLES, "lookup", GIVES_LOOKUP, false);
    finish(code, ARETURN);
    return out.toByteArray();
  }

  private static byte[] write(
      String name, Class<?> type, Collection<Method> methods, String description) {
    ClassWriter out = start(name, Type.getInternalName(type));
    MethodVisitor constructor = out.visitMethod(ACC_PRIVATE, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    finish(constructor, RETURN);

    MethodVisitor toString =
        out.visitMethod(ACC_PUBLIC, "toString", "()Ljava/lang/String;", null, null);
    toString.visitLdcInsn(description);
    finish(toString, ARETURN);

    MethodVisitor initializer = out.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    String handleType = Type.getDescriptor(MethodHandle.class);
    int index = 0;
    for (Method method : methods) {
      String field = "body" + index;
      out.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, field, handleType, null, null);
      initializer.visitMethodInsn(INVOKESTATIC, HANDLES, "lookup", GIVES_LOOKUP, false);
      initializer.visitLdcInsn(ConstantDescs.DEFAULT_NAME);
      initializer.visitLdcInsn(Type.getType(MethodHandle.class));
      initializer.visitLdcInsn(index++);
      initializer.visitMethodInsn(INVOKESTATIC, HANDLES, "classDataAt", CLASS_DATA_AT, false);
      initializer.visitTypeInsn(CHECKCAST, HANDLE);
      initializer.visitFieldInsn(PUTSTATIC, name, field, handleType);

      MethodVisitor code =
          out.visitMethod(
              ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
      code.visitFieldInsn(GETSTATIC, name, field, handleType);
      callHandle(code, method);
    }
    finish(initializer, RETURN);
    return out.toByteArray();
  }

  private static void callHandle(MethodVisitor code, Method method) {
    int slot = 1;
    for (Type parameter : Type.getArgumentTypes(method)) {
      code.visitVarInsn(parameter.getOpcode(ILOAD), slot);
      slot += parameter.getSize();
    }
    String erased = erasedType(method).toMethodDescriptorString();
    code.visitMethodInsn(INVOKEVIRTUAL, HANDLE, "invokeExact", erased, false);
    Type result = Type.getReturnType(method);
    if (!method.getReturnType().isPrimitive()) {
      code.visitTypeInsn(CHECKCAST, result.getInternalName());
    }
    finish(code, result.getOpcode(IRETURN));
  }

  /** A call site that named the parameters' classes would need access to them. */
  private static MethodType erasedType(Method method) {
    return MethodType.methodType(method.getReturnType(), method.getParameterTypes()).erase();
  }

  private static ClassWriter start(String name, String... interfaces) {
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, OBJECT, interfaces);
    return out;
  }

  private static void finish(MethodVisitor code, int returning) {
    code.visitInsn(returning);
    code.visitMaxs(0, 0);
  }
}
