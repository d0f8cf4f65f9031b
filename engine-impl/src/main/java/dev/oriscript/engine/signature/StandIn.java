package dev.oriscript.engine.signature;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes one class that has the form of a host's, for the checker to reflect on. Types are given as
 * the generic signatures of class files. Nothing of it runs, but the list of an enum's constants.
 */
final class StandIn {
  static final String OBJECT = "java/lang/Object";
  static final int INTERFACE = Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;

  final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final String name;
  private final Set<String> methods = new HashSet<>();

  StandIn(String name, int access, String parent, List<String> interfaces) {
    this.name = name;
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | access,
        name,
        null,
        parent,
        interfaces.toArray(String[]::new));
  }

  void field(String field, String type) {
    writer.visitField(Opcodes.ACC_PUBLIC, field, erasure(type), type, null).visitEnd();
  }

  void components(Map<String, String> components) {
    components.forEach(
        (component, type) -> {
          writer.visitRecordComponent(component, erasure(type), type).visitEnd();
          method(component, Map.of(), type, false);
        });
    method("<init>", components, "V", false);
  }

  /** Adds a method, unless Java could not tell it from an earlier one. */
  @Nullable MethodVisitor method(
      String method, Map<String, String> parameters, String result, boolean throwing) {
    String taken = "(" + String.join("", parameters.values()) + ")";
    if (!methods.add(method + erasure(taken))) {
      return null;
    }
    MethodVisitor code =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC,
            method,
            erasure(taken + result),
            taken + result,
            throwing ? new String[] {"java/lang/Exception"} : null);
    parameters.keySet().forEach(parameter -> code.visitParameter(parameter, 0));
    code.visitCode();
    code.visitInsn(Opcodes.ACONST_NULL);
    code.visitInsn(Opcodes.ATHROW);
    code.visitMaxs(0, 0);
    return code;
  }

  void constants(List<String> constants) {
    String made = "(Ljava/lang/String;I)V";
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_PRIVATE, "<init>", made, null, null);
    init.visitVarInsn(Opcodes.ALOAD, 0);
    init.visitVarInsn(Opcodes.ALOAD, 1);
    init.visitVarInsn(Opcodes.ILOAD, 2);
    init.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Enum", "<init>", made, false);
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
    MethodVisitor values =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "values", "()[L" + name + ";", null, null);
    values.visitLdcInsn(constants.size());
    values.visitTypeInsn(Opcodes.ANEWARRAY, name);
    for (int i = 0; i < constants.size(); i++) {
      values.visitInsn(Opcodes.DUP);
      values.visitIntInsn(Opcodes.SIPUSH, i);
      values.visitTypeInsn(Opcodes.NEW, name);
      values.visitInsn(Opcodes.DUP);
      values.visitLdcInsn(constants.get(i));
      values.visitIntInsn(Opcodes.SIPUSH, i);
      values.visitMethodInsn(Opcodes.INVOKESPECIAL, name, "<init>", made, false);
      values.visitInsn(Opcodes.AASTORE);
    }
    values.visitInsn(Opcodes.ARETURN);
    values.visitMaxs(0, 0);
  }

  /** The binary name. */
  String name() {
    return name.replace('/', '.');
  }

  private static String erasure(String signature) {
    StringBuilder erased = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < signature.length(); i++) {
      char c = signature.charAt(i);
      depth += c == '<' ? 1 : 0;
      if (depth == 0) {
        erased.append(c);
      }
      depth -= c == '>' ? 1 : 0;
    }
    return erased.toString();
  }
}
