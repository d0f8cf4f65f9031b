package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds method handles that the JIT compiler sees through. */
final class Handles {
  private Handles() {}

  /** A static method of this package that is not private. */
  static MethodHandle function(Class<?> owner, String name, Class<?> result, Class<?>... takes) {
    try {
      return MethodHandles.lookup().findStatic(owner, name, MethodType.methodType(result, takes));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot link " + name, e);
    }
  }

  /** An instance method that is not private, bound to its receiver. */
  static MethodHandle bound(Object receiver, String name, Class<?> result, Class<?>... takes) {
    try {
      return MethodHandles.lookup().bind(receiver, name, MethodType.methodType(result, takes));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot link " + name, e);
    }
  }

  /** Passes the result of one handle to another, with a cast or a boxing between them. */
  static MethodHandle then(MethodHandle first, MethodHandle second) {
    if (second.type().parameterCount() == 0) {
      return MethodHandles.filterReturnValue(first, second);
    }
    return MethodHandles.filterReturnValue(
        first.asType(first.type().changeReturnType(second.type().parameterType(0))), second);
  }

  /**
   * Feeds the last parameters of a target from filters that each take the run and one value. The
   * result takes the run, the target's other parameters, and then those values.
   */
  static MethodHandle withRun(MethodHandle target, List<MethodHandle> filters) {
    int first = target.type().parameterCount() - filters.size();
    MethodHandle all = MethodHandles.dropArguments(target, 0, Run.class);
    for (int i = 0; i < filters.size(); i++) {
      int position = 1 + first + i;
      MethodHandle filter = filters.get(i);
      filter = filter.asType(filter.type().changeReturnType(all.type().parameterType(position)));
      MethodHandle twoRuns = MethodHandles.collectArguments(all, position, filter);
      int[] order = new int[twoRuns.type().parameterCount()];
      for (int j = 0; j < order.length; j++) {
        order[j] = j < position ? j : j == position ? 0 : j - 1;
      }
      MethodType oneRun = twoRuns.type().dropParameterTypes(position, position + 1);
      all = MethodHandles.permuteArguments(twoRuns, oneRun, order);
    }
    return all;
  }

  /**
   * Guards a handle from the run and a value: a value of exactly this class comes back as it is.
   */
  static MethodHandle unlessExactly(Class<?> type, MethodHandle otherwise) {
    return MethodHandles.guardWithTest(
        classTest(type),
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 0, Run.class),
        otherwise);
  }

  /** From the run and a value to whether the value has exactly this class. */
  static MethodHandle classTest(Class<?> type) {
    return MethodHandles.dropArguments(isExactly(type), 0, Run.class);
  }

  static MethodHandle isExactly(Class<?> type) {
    return function(Handles.class, "hasClass", boolean.class, Class.class, Object.class)
        .bindTo(type);
  }

  static boolean hasClass(Class<?> type, @Nullable Object value) {
    return value != null && value.getClass() == type;
  }

  static Throwable cause(InvocationTargetException wrapper) {
    Throwable cause = wrapper.getCause();
    return cause == null ? wrapper : cause;
  }
}
