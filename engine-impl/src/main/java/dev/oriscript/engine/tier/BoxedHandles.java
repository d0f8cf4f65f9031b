package dev.oriscript.engine.tier;

import dev.oriscript.engine.bytecode.Signatures;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Closure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Handles with the {@link Signatures} of compiled code, for a function that is not compiled. */
final class BoxedHandles {
  private static final MethodHandle CALL;
  private static final MethodHandle CALL_WITH_ROOM;
  private static final MethodHandle BIND;

  static {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType call = MethodType.methodType(Object.class, Run.class, Object[].class);
    try {
      CALL = lookup.findVirtual(Fn.class, "call", call);
      CALL_WITH_ROOM =
          lookup.findStatic(
              BoxedHandles.class,
              "callWithRoom",
              call.insertParameterTypes(1, long.class).insertParameterTypes(0, Fn.class));
      BIND =
          lookup.findVirtual(
              Closure.class, "bind", MethodType.methodType(Closure.class, Object[].class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private BoxedHandles() {}

  static MethodHandle entry(IrFunction function, Closure value) {
    return collect(CALL, value, function.parameters().size(), Signatures.entry(function));
  }

  static MethodHandle body(IrFunction function, Closure value) {
    return collect(CALL_WITH_ROOM, value, function.parameters().size(), Signatures.body(function));
  }

  static MethodHandle maker(IrFunction function, Closure value) {
    return collect(BIND, value, function.captures().size(), Signatures.maker(function));
  }

  static Object callWithRoom(Fn function, Run run, long room, Object[] arguments) {
    run.room = room;
    return function.call(run, arguments);
  }

  private static MethodHandle collect(MethodHandle boxed, Fn value, int count, MethodType type) {
    return boxed.bindTo(value).asCollector(Object[].class, count).asType(type);
  }
}
