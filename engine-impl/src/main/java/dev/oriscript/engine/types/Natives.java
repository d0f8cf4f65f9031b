package dev.oriscript.engine.types;

import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.StaticRoutine;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Finds the Java methods behind built-ins. A class is loaded when a script first needs it. */
public final class Natives {
  private static final String ENGINE = "dev.oriscript.engine.";
  private static final ConcurrentMap<String, Routine> FOUND = new ConcurrentHashMap<>();

  private Natives() {}

  /** Finds {@code Class.method} in the library's package, or {@code package.Class.method}. */
  public static Routine named(String name) {
    Routine routine = FOUND.get(name);
    if (routine == null) {
      int dot = name.lastIndexOf('.');
      routine = StaticRoutine.of(classNamed(name.substring(0, dot)), name.substring(dot + 1));
      FOUND.put(name, routine);
    }
    return routine;
  }

  /** Whether the order in which a native is called can be seen. */
  public static boolean hasEffects(String name) {
    return name.startsWith("Console.")
        || name.startsWith("Cells.")
        || name.equals("host.Dynamics.call")
        || name.startsWith("async.")
        || name.startsWith("grants.")
        || name.startsWith("patterns.");
  }

  /** Finds a class of the library's package, of another of the engine's, or of the JDK. */
  public static Class<?> classNamed(String name) {
    String prefix =
        name.startsWith("java.") ? "" : name.contains(".") ? ENGINE : ENGINE.concat("library.");
    try {
      return Class.forName(prefix.concat(name), false, Natives.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the library names a missing class: " + name, e);
    }
  }
}
