package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Room;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes calls of routines, of functions and of function values, and the making of closures. */
final class CallWriter {
  /** The frames of a routine, should it call a function in turn. */
  private static final int ROUTINE_BYTES = 512;

  private final BodyWriter body;
  private final ClassDraft draft;
  private final Code code;
  private final Positions positions;
  private final Locals locals;
  private final Callees callees;
  private final @Nullable IrFunction self;

  CallWriter(
      BodyWriter body,
      ClassDraft draft,
      Code code,
      Positions positions,
      Locals locals,
      Callees callees,
      @Nullable IrFunction self) {
    this.body = body;
    this.draft = draft;
    this.code = code;
    this.positions = positions;
    this.locals = locals;
    this.callees = callees;
    this.self = self;
  }

  void write(Ir node) {
    if (node instanceof Ir.Native call) {
      Method method = call.routine().method();
      if (method != null && isReachable(method)) {
        callMethod(call, method);
      } else {
        callHandle(call);
      }
    } else if (node instanceof Ir.Call call) {
      callFunction(call);
    } else if (node instanceof Ir.CallValue call) {
      callValue(call);
    } else {
      makeClosure((Ir.MakeClosure) node);
    }
  }

  private void callMethod(Ir.Native call, Method method) {
    Class<?>[] parameters = method.getParameterTypes();
    int next = 0;
    if (call.routine().takesRun()) {
      locals.pushRun();
      next++;
    }
    for (Ir argument : call.arguments()) {
      Class<?> parameter = parameters[next++];
      body.value(argument, Rep.of(parameter));
      if (parameter == String.class) {
        code.invokeStatic(Text.class, "flat", methodType(String.class, Object.class));
      } else if (!parameter.isPrimitive()) {
        code.cast(parameter);
      }
    }
    MethodType type = methodType(method.getReturnType(), parameters);
    invokeRoutine(
        call, () -> code.invokeStatic(method.getDeclaringClass(), method.getName(), type));
  }

  private void callHandle(Ir.Native call) {
    Routine routine = call.routine();
    MethodHandle handle = routine.handle();
    draft.pushConstant(code, handle, MethodHandle.class);
    if (routine.takesRun()) {
      locals.pushRun();
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      body.value(call.arguments().get(i), routine.parameters().get(i));
    }
    invokeRoutine(call, () -> code.invokeVirtual(MethodHandle.class, "invokeExact", handle.type()));
  }

  private void invokeRoutine(Ir.Native call, Runnable instruction) {
    if (call.routine().takesRun()) {
      leaveRoomInRun(ROUTINE_BYTES);
    }
    positions.guard(call.site(), instruction);
  }

  private void callFunction(Ir.Call call) {
    IrFunction function = call.function();
    MethodType type = Signatures.body(function);
    locals.pushRun();
    pushRoomLess(function == self ? 0 : Region.LINK_BYTES);
    values(call.arguments(), function.parameters());
    if (function == self) {
      positions.guard(call.site(), () -> code.invokeOwn(MethodWriter.BODY, type));
    } else {
      Links.Target target = bodyOf(function, callees);
      positions.guard(call.site(), () -> draft.invokeLinked(code, type, target));
    }
  }

  private void callValue(Ir.CallValue call) {
    List<Ir> arguments = call.arguments();
    body.value(call.function(), Rep.REF);
    code.cast(Fn.class);
    locals.pushRun();
    if (arguments.size() > EntryWriter.MOST_UNPACKED) {
      code.newArray(arguments.size(), i -> body.value(arguments.get(i), Rep.REF));
    } else {
      arguments.forEach(argument -> body.value(argument, Rep.REF));
    }
    leaveRoomInRun(0);
    String name = EntryWriter.callName(arguments.size());
    MethodType type = EntryWriter.callType(arguments.size());
    positions.guard(call.site(), () -> code.invokeVirtual(Fn.class, name, type));
  }

  private void makeClosure(Ir.MakeClosure closure) {
    IrFunction function = closure.function();
    values(closure.captures(), function.captures());
    draft.invokeLinked(code, Signatures.maker(function), makerOf(function, callees));
  }

  private void values(List<Ir> nodes, List<Variable> variables) {
    for (int i = 0; i < nodes.size(); i++) {
      body.value(nodes.get(i), variables.get(i).rep());
    }
  }

  private void leaveRoomInRun(int lessBytes) {
    locals.pushRun();
    pushRoomLess(lessBytes);
    code.field(PUTFIELD, Run.class, "room", long.class);
  }

  private void pushRoomLess(int bytes) {
    locals.pushRoom();
    if (bytes > 0) {
      code.pushLong(Room.cost(bytes, false));
      code.op(LSUB);
    }
  }

  // The class keeps its targets, so they are made where they cannot capture the writers.

  private static Links.Target bodyOf(IrFunction function, Callees callees) {
    return () -> callees.body(function);
  }

  private static Links.Target makerOf(IrFunction function, Callees callees) {
    return () -> callees.maker(function);
  }

  /**
   * Whether generated code, which has the engine's class loader, can name all that a call needs.
   */
  private static boolean isReachable(Method method) {
    for (Class<?> parameter : method.getParameterTypes()) {
      if (!Modifier.isPublic(parameter.getModifiers())) {
        return false;
      }
    }
    ClassLoader loader = method.getDeclaringClass().getClassLoader();
    return loader == null || loader == CallWriter.class.getClassLoader();
  }
}
