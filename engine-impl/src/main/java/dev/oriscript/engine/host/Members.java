package dev.oriscript.engine.host;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the members of classes by reflection. {@link Exposure} says in which classes to look. */
final class Members {
  private Members() {}

  /**
   * A record's components in order, and then the getters and public fields of the owners by name.
   */
  static List<Accessor> accessors(Class<?> type, List<Class<?>> owners) {
    Map<String, Accessor> found = new LinkedHashMap<>();
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        Method method = component.getAccessor();
        if (!method.trySetAccessible()) {
          return List.of();
        }
        found.put(component.getName(), new Accessor.Getter(component.getName(), method, true));
      }
    }
    Map<String, Accessor> others = new TreeMap<>();
    for (Method method : methods(owners)) {
      String name = isSharedComponent(type, method) ? method.getName() : getterName(method);
      if (name != null && !found.containsKey(name) && !others.containsKey(name)) {
        others.put(name, new Accessor.Getter(name, method, false));
      }
    }
    for (Class<?> owner : owners) {
      for (Field field : publicFields(owner)) {
        String name = field.getName();
        if (field.getDeclaringClass() == owner
            && !Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && !found.containsKey(name)
            && field.trySetAccessible()) {
          others.putIfAbsent(name, new Accessor.PublicField(field));
        }
      }
    }
    found.putAll(others);
    return List.copyOf(found.values());
  }

  /**
   * The public instance methods that the owners declare, but for those of {@code Object}. Where a
   * module keeps a class closed, a method is found through the supertype that it is public in.
   */
  static List<Method> methods(List<Class<?>> owners) {
    Map<List<Object>, Method> found = new LinkedHashMap<>();
    for (Class<?> owner : owners) {
      for (Method method : publicMethods(owner)) {
        if (method.getDeclaringClass() == owner
            && !Modifier.isStatic(method.getModifiers())
            && !method.isSynthetic()
            && !isOfObject(method)
            && method.trySetAccessible()) {
          found.putIfAbsent(List.of(method.getName(), List.of(method.getParameterTypes())), method);
        }
      }
    }
    return List.copyOf(found.values());
  }

  static List<Class<?>> permitted(Class<?> type) {
    Class<?>[] permitted = type.isEnum() ? null : type.getPermittedSubclasses();
    return permitted == null ? List.of() : List.of(permitted);
  }

  private static boolean isOfObject(Method method) {
    return switch (method.getName()) {
      case "toString", "hashCode", "clone", "finalize" -> method.getParameterCount() == 0;
      case "equals" ->
          method.getParameterCount() == 1 && method.getParameterTypes()[0] == Object.class;
      default -> false;
    };
  }

  private static @Nullable String getterName(Method method) {
    Class<?> result = method.getReturnType();
    if (method.getParameterCount() > 0 || result == void.class) {
      return null;
    }
    String name = method.getName();
    boolean truth = result == boolean.class || result == Boolean.class;
    return name.startsWith("is") && !truth ? null : Names.ofGetter(name);
  }

  /** Whether a method of a sealed interface is a component of every record under it. */
  private static boolean isSharedComponent(Class<?> type, Method method) {
    return type.isInterface() && method.getParameterCount() == 0 && has(type, method.getName());
  }

  private static boolean has(Class<?> type, String component) {
    if (type.isRecord()) {
      for (RecordComponent each : type.getRecordComponents()) {
        if (each.getName().equals(component)) {
          return true;
        }
      }
      return false;
    }
    List<Class<?>> permitted = permitted(type);
    for (Class<?> subtype : permitted) {
      if (!has(subtype, component)) {
        return false;
      }
    }
    return !permitted.isEmpty();
  }

  /** None where a signature names a class that is not there, as with an optional dependency. */
  private static Method[] publicMethods(Class<?> owner) {
    try {
      return owner.getMethods();
    } catch (NoClassDefFoundError e) {
      return new Method[0];
    }
  }

  private static Field[] publicFields(Class<?> owner) {
    try {
      return owner.getFields();
    } catch (NoClassDefFoundError e) {
      return new Field[0];
    }
  }
}
