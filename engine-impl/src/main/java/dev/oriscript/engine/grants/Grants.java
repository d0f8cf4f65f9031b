package dev.oriscript.engine.grants;

import dev.oriscript.capability.Capability;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the implementations that a run has been granted. */
public final class Grants {
  private static final String STANDARD = "dev.oriscript.capability.";
  private static final Set<String> STANDARD_NAMES =
      Set.of("Http", "FileSystem", "Clock", "Random", "Cache", "Logger", "Env");

  private Grants() {}

  /** The name by which scripts know a capability's interface. */
  public static String nameOf(Class<?> type) {
    Capability mark = type.getAnnotation(Capability.class);
    return mark == null || mark.value().isEmpty() ? type.getSimpleName() : mark.value();
  }

  public static boolean isStandard(Class<?> type) {
    return type.getName().equals(STANDARD.concat(type.getSimpleName()));
  }

  /** The interfaces of a class that are marked as capabilities. */
  public static List<Class<?>> marked(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(0);
    if (type.isInterface() && type.isAnnotationPresent(Capability.class)) {
      found.add(type);
    }
    for (Class<?> above : type.getInterfaces()) {
      if (above.getClassLoader() != null) {
        found.addAll(marked(above));
      }
    }
    Class<?> parent = type.getSuperclass();
    if (parent != null && parent.getClassLoader() != null) {
      found.addAll(marked(parent));
    }
    return found;
  }

  /**
   * What a bound value grants under a name, or null if it is no grant.
   *
   * @param declared the interface that the engine knows by the name, if it knows one of the host's
   */
  public static @Nullable Object accept(String name, @Nullable Class<?> declared, Object value) {
    if (declared != null) {
      return declared.isInstance(value) ? value : null;
    }
    if (name.equals("Clock") && value instanceof java.time.Clock clock) {
      return dev.oriscript.capability.Clock.of(clock);
    }
    Class<?> type = markedAs(name, value);
    return type != null && isStandard(type) == STANDARD_NAMES.contains(name) ? value : null;
  }

  static @Nullable Class<?> markedAs(String name, Object value) {
    for (Class<?> type : marked(value.getClass())) {
      if (nameOf(type).equals(name)) {
        return type;
      }
    }
    return null;
  }

  public static boolean has(Run run, String name) {
    return run.provisions.grants().containsKey(name);
  }

  /** Whether a value is what the host has granted under a name. */
  public static boolean isGrant(Run run, String name, Object value) {
    return run.provisions.grants().get(name) == value;
  }

  public static Object implementation(Run run, String name) {
    Object granted = run.provisions.grants().get(name);
    if (granted == null) {
      // A function that was kept from an evaluation with other grants.
      throw new Panic("E1201", "the capability `" + name + "` is not granted", null);
    }
    return granted;
  }

  /** Pays for a call, and gives what to make it on. */
  static <T> T enter(Run run, String name, Class<T> type) {
    run.chargeCall();
    return type.cast(implementation(run, name));
  }

  /** A result of the host's, which must not be null. */
  static <T> T given(@Nullable T result, String method) {
    if (result == null) {
      throw broken(method, "returned null");
    }
    return result;
  }

  static HostFailure broken(String method, String what) {
    return new HostFailure("the host's `" + method + "` " + what);
  }

  /** The {@code Err} for an exception, or the failure that an error of the JVM is. */
  static Data err(Run run, Throwable thrown) {
    if (!(thrown instanceof Exception) || thrown instanceof Failure) {
      throw Failure.of(thrown);
    }
    OriError error = dev.oriscript.engine.host.Errors.of(thrown);
    Cost.text(run, error.message().length() + 48L);
    return Data.err(error);
  }
}
