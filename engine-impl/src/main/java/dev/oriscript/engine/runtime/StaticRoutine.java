package dev.oriscript.engine.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A public static method of a public class, as a routine. The method may take the {@link Run}
 * first. Its other parameters and its result are {@code long}, {@code double}, {@code boolean} or
 * references, and a {@code String} parameter accepts any Ori text.
 */
public final class StaticRoutine implements Routine {
  private static final ClassValue<Map<String, StaticRoutine>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, StaticRoutine> computeValue(Class<?> owner) {
          return new ConcurrentHashMap<>();
        }
      };

  private final Method method;
  private final String shortName;
  private final Class<?>[] javaParameters;
  private final boolean takesRun;
  private final boolean takesText;
  private final List<Rep> parameters;
  private final Rep result;
  private volatile @Nullable MethodHandle handle;

  private StaticRoutine(Method method) {
    this.method = method;
    this.shortName =
        method.getDeclaringClass().getSimpleName().concat(".").concat(method.getName());
    this.javaParameters = method.getParameterTypes();
    this.takesRun = javaParameters.length > 0 && javaParameters[0] == Run.class;
    List<Rep> reps = new ArrayList<>();
    boolean text = false;
    for (int i = takesRun ? 1 : 0; i < javaParameters.length; i++) {
      reps.add(Rep.of(javaParameters[i]));
      text |= javaParameters[i] == String.class;
    }
    this.takesText = text;
    this.parameters = List.copyOf(reps);
    this.result = Rep.of(method.getReturnType());
  }

  /**
   * The routine for a method, which is the same object each time.
   *
   * @throws IllegalArgumentException unless exactly one public static method has the name
   */
  public static StaticRoutine of(Class<?> owner, String methodName) {
    Map<String, StaticRoutine> known = BY_NAME.get(owner);
    StaticRoutine routine = known.get(methodName);
    if (routine != null) {
      return routine;
    }
    StaticRoutine made = of(find(owner, methodName));
    StaticRoutine raced = known.putIfAbsent(methodName, made);
    return raced == null ? made : raced;
  }

  /**
   * A new routine for a method that the caller has already found.
   *
   * @throws IllegalArgumentException unless it is a public static method of a public class
   */
  public static StaticRoutine of(Method method) {
    if (!isPublicStatic(method) || !Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
      throw new IllegalArgumentException(method + " is no public static method of a public class");
    }
    return new StaticRoutine(method);
  }

  private static Method find(Class<?> owner, String name) {
    Method found = null;
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name) && isPublicStatic(method)) {
        if (found != null) {
          throw new IllegalArgumentException(owner.getName() + "." + name + " is overloaded");
        }
        found = method;
      }
    }
    if (found == null) {
      throw new IllegalArgumentException(owner.getName() + " has no public static method " + name);
    }
    return found;
  }

  private static boolean isPublicStatic(Method method) {
    return Modifier.isPublic(method.getModifiers()) && Modifier.isStatic(method.getModifiers());
  }

  @Override
  public List<Rep> parameters() {
    return parameters;
  }

  @Override
  public Rep result() {
    return result;
  }

  @Override
  public boolean takesRun() {
    return takesRun;
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public Object invoke(Run run, Object[] arguments) throws Throwable {
    try {
      Object value = method.invoke(null, takesRun || takesText ? adapt(run, arguments) : arguments);
      return result == Rep.VOID ? Unit.VALUE : value;
    } catch (InvocationTargetException e) {
      Throwable cause = e.getCause();
      throw cause == null ? e : cause;
    }
  }

  private Object[] adapt(Run run, Object[] arguments) {
    Object[] adapted = new Object[javaParameters.length];
    int next = 0;
    if (takesRun) {
      adapted[next++] = run;
    }
    for (Object argument : arguments) {
      adapted[next] = javaParameters[next] == String.class ? Text.flat(argument) : argument;
      next++;
    }
    return adapted;
  }

  @Override
  public MethodHandle handle() {
    MethodHandle made = handle;
    if (made == null) {
      made = makeHandle();
      handle = made;
    }
    return made;
  }

  private MethodHandle makeHandle() {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodHandle target = lookup.unreflect(method).asFixedArity();
      for (int i = 0; i < javaParameters.length; i++) {
        if (javaParameters[i] == String.class) {
          MethodType flat = MethodType.methodType(String.class, Object.class);
          target =
              MethodHandles.filterArguments(target, i, lookup.findStatic(Text.class, "flat", flat));
        }
      }
      MethodType erased = target.type().erase();
      return target.asType(takesRun ? erased.changeParameterType(0, Run.class) : erased);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot link " + method, e);
    }
  }

  @Override
  public String toString() {
    return shortName;
  }

  /** Such as {@code Lists.push}. */
  public String shortName() {
    return shortName;
  }
}
