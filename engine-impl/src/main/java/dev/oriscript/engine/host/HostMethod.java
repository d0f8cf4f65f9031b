package dev.oriscript.engine.host;

import dev.oriscript.Name;
import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Java method as a script sees it. */
public final class HostMethod {
  private final HostModel model;
  private final Method method;
  private final List<String> names;
  private final List<JavaType> parameters = new ArrayList<>();
  final List<Outbound> arguments = new ArrayList<>();
  private final JavaType returned;
  private final Inbound result;
  private final boolean fallible;
  private final Delivery delivery;
  private final Inbound payload;

  HostMethod(HostModel model, Method method, Map<TypeVariable<?>, JavaType> variables) {
    this.model = model;
    this.method = method;
    List<String> written = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      JavaType type = JavaType.declared(parameter, parameter.getAnnotatedType(), variables);
      Name mark = parameter.getAnnotation(Name.class);
      String name = mark == null ? parameter.getName() : mark.value();
      String subject =
          mark != null || parameter.isNamePresent()
              ? "the argument `" + name + "`"
              : "argument " + (written.size() + 1);
      written.add(name);
      parameters.add(type);
      arguments.add(new Outbound(model, type, subject + " of `" + method.getName() + "`"));
    }
    this.names = List.copyOf(written);
    this.returned = JavaType.declared(method, method.getAnnotatedReturnType(), variables);
    this.result = new Inbound(model, returned, method.getName() + "()");
    this.delivery = Delivery.of(returned);
    this.payload =
        delivery == Delivery.DIRECT
            ? result
            : new Inbound(model, Delivery.payload(returned), method.getName() + "()");
    boolean checked = false;
    for (Class<?> thrown : method.getExceptionTypes()) {
      checked |= isChecked(thrown);
    }
    this.fallible = checked;
  }

  private static boolean isChecked(Class<?> thrown) {
    return !RuntimeException.class.isAssignableFrom(thrown)
        && !Error.class.isAssignableFrom(thrown);
  }

  public String name() {
    return method.getName();
  }

  public Method javaMethod() {
    return method;
  }

  /** They are {@code arg0}, {@code arg1} and so on, unless compiled with {@code -parameters}. */
  public List<String> parameterNames() {
    return names;
  }

  public List<HostType> parameterTypes() {
    List<HostType> types = new ArrayList<>();
    for (JavaType parameter : parameters) {
      types.add(model.typeOf(parameter));
    }
    return types;
  }

  /** A {@code Result<T, Error>} if the method declares a checked exception. */
  public HostType resultType() {
    HostType type = model.typeOf(returned);
    return fallible ? new HostType.ResultOf(type, HostType.Simple.ERROR) : type;
  }

  /** Whether it declares a checked exception. */
  public boolean isFallible() {
    return fallible;
  }

  public Delivery delivery() {
    return delivery;
  }

  /** The type of its result, or of what its result delivers later. */
  public HostType payloadType() {
    return model.typeOf(Delivery.payload(returned));
  }

  /** Whether {@link #fromJava} takes null. */
  public boolean mayGiveNothing() {
    return payload.forNull() != null;
  }

  /** A value of {@link #payloadType()}. */
  public Object fromJava(@Nullable Object value) {
    return payload.convert(value);
  }

  public @Nullable Object[] toJava(Run run, Object[] given) {
    @Nullable Object[] values = new Object[given.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = arguments.get(i).convert(run, given[i]);
    }
    return values;
  }

  /** From the receiver and the arguments to a value of {@link #resultType()}. */
  public Routine routine() {
    List<Rep> reps = new ArrayList<>(HostRoutine.ONE_REF);
    for (HostType type : parameterTypes()) {
      reps.add(type.rep());
    }
    return new HostRoutine(true, List.copyOf(reps), resultType().rep()) {
      @Override
      public Object invoke(Run run, Object[] given) throws Throwable {
        return call(run, given[0], toJava(run, Arrays.copyOfRange(given, 1, given.length)), false);
      }

      @Override
      MethodHandle link() throws ReflectiveOperationException {
        if (fallible) {
          return super.link();
        }
        List<MethodHandle> filters = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
          filters.add(arguments.get(i).handle(reps.get(i + 1)));
        }
        MethodHandle target = MethodHandles.lookup().unreflect(method).asFixedArity();
        target =
            MethodHandles.foldArguments(
                MethodHandles.dropArguments(Handles.then(target, result.handle()), 0, Run.class),
                Handles.function(HostMethod.class, "enter", void.class, Run.class));
        MethodHandle twoRuns = Handles.withRun(target, filters);
        return MethodHandles.foldArguments(twoRuns, MethodHandles.identity(Run.class));
      }
    };
  }

  /** Calls it with Java values. Under {@code Any}, a null result is a value like any other. */
  Object call(Run run, Object receiver, @Nullable Object[] values, boolean dynamic)
      throws Throwable {
    enter(run);
    Object value;
    try {
      value = method.invoke(receiver, values);
    } catch (InvocationTargetException e) {
      Throwable thrown = Handles.cause(e);
      if (thrown instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        throw Breach.interrupted();
      }
      if (fallible && isChecked(thrown.getClass())) {
        return Data.err(Errors.of(thrown));
      }
      throw thrown;
    }
    Object converted;
    if (dynamic && returned.raw != void.class) {
      converted = value == null ? result.lenient(null) : model.toAny(value);
    } else {
      converted = result.convert(value);
    }
    return fallible ? Data.ok(converted) : converted;
  }

  /** Nothing tells how long the host's code takes, so the clock is read at each call. */
  static void enter(Run run) {
    run.step();
    run.checkTime();
  }

  /** Puts first the overload that takes Ori's values with the least change. */
  static int compare(HostMethod a, HostMethod b) {
    int order = a.name().compareTo(b.name());
    order = order != 0 ? order : Integer.compare(a.parameters.size(), b.parameters.size());
    for (int i = 0; order == 0 && i < a.parameters.size(); i++) {
      order = Integer.compare(rank(a.parameters.get(i).raw), rank(b.parameters.get(i).raw));
    }
    return order != 0 ? order : a.method.toString().compareTo(b.method.toString());
  }

  private static int rank(Class<?> type) {
    return switch (Kind.of(type)) {
      case INT -> type == long.class || type == Long.class ? 0 : 1;
      case FLOAT -> type == double.class || type == Double.class ? 2 : 3;
      case STR -> type == String.class ? 4 : 5;
      case OBJECT -> 1000 - Exposure.supertypes(type).size();
      case ANY -> type == Object.class ? 2001 : 2000;
      default -> type.isArray() ? 7 : 6;
    };
  }

  @Override
  public String toString() {
    return name() + "(" + String.join(", ", names) + ")";
  }
}
