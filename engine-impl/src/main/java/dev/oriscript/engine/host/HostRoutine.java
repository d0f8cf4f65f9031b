package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A routine whose handle is made when the bytecode tier first asks for it. */
abstract class HostRoutine implements Routine {
  static final List<Rep> ONE_REF = List.of(Rep.REF);

  private final boolean takesRun;
  private final List<Rep> parameters;
  private final Rep result;
  private @Nullable MethodHandle handle;

  HostRoutine(boolean takesRun, List<Rep> parameters, Rep result) {
    this.takesRun = takesRun;
    this.parameters = parameters;
    this.result = result;
  }

  /** A handle that converts to the routine's type. Unless overridden, it calls {@link #invoke}. */
  MethodHandle link() throws ReflectiveOperationException {
    MethodHandle invoke =
        MethodHandles.lookup()
            .findVirtual(
                Routine.class,
                "invoke",
                MethodType.methodType(Object.class, Run.class, Object[].class))
            .bindTo(this)
            .asCollector(Object[].class, parameters.size());
    return takesRun ? invoke : MethodHandles.insertArguments(invoke, 0, (Object) null);
  }

  final MethodType type() {
    List<Class<?>> types = new ArrayList<>();
    if (takesRun) {
      types.add(Run.class);
    }
    for (Rep parameter : parameters) {
      types.add(parameter.javaClass());
    }
    return MethodType.methodType(result.javaClass(), types);
  }

  @Override
  public final synchronized MethodHandle handle() {
    if (handle == null) {
      try {
        handle = link().asType(type());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot link a member of the host", e);
      }
    }
    return handle;
  }

  @Override
  public final List<Rep> parameters() {
    return parameters;
  }

  @Override
  public final Rep result() {
    return result;
  }

  @Override
  public final boolean takesRun() {
    return takesRun;
  }
}
