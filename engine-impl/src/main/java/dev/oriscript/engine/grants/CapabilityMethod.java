package dev.oriscript.engine.grants;

import dev.oriscript.capability.Blocking;
import dev.oriscript.engine.async.Feed;
import dev.oriscript.engine.async.Waits;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.Delivery;
import dev.oriscript.engine.host.HostMethod;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A method of one of the host's own capabilities. Thread-safe. */
public final class CapabilityMethod {
  private final String capability;
  private final HostMethod method;
  private final boolean blocks;

  private CapabilityMethod(String capability, Class<?> type, HostMethod method) {
    this.capability = capability;
    this.method = method;
    Method java = method.javaMethod();
    this.blocks =
        java.isAnnotationPresent(Blocking.class)
            || type.isAnnotationPresent(Blocking.class)
            || java.getDeclaringClass().isAnnotationPresent(Blocking.class);
  }

  public static List<CapabilityMethod> all(HostModel host, String name, Class<?> type) {
    return methodsOf(type).stream()
        .map(method -> new CapabilityMethod(name, type, host.method(type, method)))
        .toList();
  }

  /**
   * The methods that scripts can call, by name. Of overloads, that is the one that is abstract.
   *
   * @throws IllegalArgumentException if that leaves two of one name
   */
  public static List<Method> methodsOf(Class<?> type) {
    Map<String, List<Method>> byName = new TreeMap<>();
    for (Method method : Callback.methodsOf(type)) {
      // A script must not close what the host has only lent it.
      if (method.getDeclaringClass().getClassLoader() != null || type.getClassLoader() == null) {
        byName.computeIfAbsent(method.getName(), key -> new ArrayList<>()).add(method);
      }
    }
    List<Method> methods = new ArrayList<>();
    byName.forEach(
        (name, overloads) -> {
          if (overloads.size() > 1) {
            overloads.removeIf(Method::isDefault);
          }
          if (overloads.size() > 1) {
            throw new IllegalArgumentException(
                "scripts could not tell the overloads of "
                    + type.getName()
                    + "."
                    + name
                    + " apart: give them different names");
          }
          methods.addAll(overloads);
        });
    return methods;
  }

  public HostMethod signature() {
    return method;
  }

  /** Whether its result, or each element of it, has to be awaited. */
  public boolean waits() {
    return blocks || method.delivery() != Delivery.DIRECT;
  }

  /**
   * Calls the granted implementation. Gives the result, a wait for it, or the start of a stream.
   */
  public static Object call(Run run, CapabilityMethod target, Data arguments) {
    Object[] given = new Object[arguments.size()];
    Arrays.setAll(given, arguments::get);
    return target.call(run, given);
  }

  Object call(Run run, Object[] arguments) {
    Object receiver = Grants.enter(run, capability, Object.class);
    @Nullable Object[] values = method.toJava(run, arguments);
    Callable<@Nullable Object> call = () -> invoke(receiver, values);
    if (method.delivery() == Delivery.DIRECT) {
      return blocks
          ? Outside.blocking(run, method.isFallible(), call, this::receive)
          : Outside.direct(run, method.isFallible(), call, this::receive);
    }
    if (method.delivery() == Delivery.ONE && blocks && !Waits.mayBlock(run)) {
      return Outside.Waiting.onOffloaded(
          () -> Grants.given(call.call(), describe()), this::receive);
    }
    Object promise =
        Outside.direct(
            run,
            method.delivery() == Delivery.ONE,
            call,
            (same, value) -> Grants.given(value, describe()));
    if (method.delivery() == Delivery.MANY) {
      return Feed.of(run, promise, this::receive);
    }
    return ((Data) promise).shape == Shapes.ERR
        ? promise
        : Outside.Waiting.on(((Data) promise).first, this::receive);
  }

  private @Nullable Object invoke(Object receiver, @Nullable Object[] values) throws Exception {
    try {
      return method.javaMethod().invoke(receiver, values);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  private Object receive(Run run, @Nullable Object value) {
    if (value == null && !method.mayGiveNothing()) {
      throw Grants.broken(
          describe(),
          method.delivery() == Delivery.DIRECT ? "returned null" : "completed without a value");
    }
    Object converted = method.fromJava(value);
    Object held =
        converted instanceof Data option && option.shape == Shapes.SOME ? option.first : converted;
    // A view reads the host's own memory, which the script now keeps alive.
    if (Text.isText(held)) {
      Cost.text(run, Text.length(held));
    } else if (value instanceof byte[] bytes) {
      run.allocate(bytes.length);
    } else if (held instanceof OriList list) {
      run.allocate(list.size(), Cost.ELEMENT);
    } else if (held instanceof OriMap || held instanceof OriSet) {
      run.allocate(held instanceof OriMap map ? map.size() : ((OriSet) held).size(), Cost.ENTRY);
    } else if (!Values.isSmallNumber(held) && held != Unit.VALUE) {
      run.allocate(Cost.ENTRY);
    }
    return converted;
  }

  String describe() {
    return capability + "." + method.name();
  }
}
