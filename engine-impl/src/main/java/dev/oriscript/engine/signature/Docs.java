package dev.oriscript.engine.signature;

import dev.oriscript.Doc;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what {@link Doc} says of the host's declarations. Where it says nothing, that is empty. */
final class Docs {
  private Docs() {}

  static String of(AnnotatedElement element) {
    Doc doc = element.getAnnotation(Doc.class);
    return doc == null ? "" : doc.value();
  }

  /** Of a property or an enum constant: on its getter or its field, in a class or above it. */
  static String ofField(Class<?> type, String name) {
    List<AnnotatedElement> places = new ArrayList<>();
    try {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getParameterCount() == 0 && reads(method.getName(), name)) {
          places.add(method);
        }
      }
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          places.add(field);
        }
      }
    } catch (NoClassDefFoundError e) {
      // Some member mentions an optional dependency, so none can be asked.
      places.clear();
    }
    Stream<Class<?>> above =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(places.stream().map(Docs::of), above.map(parent -> ofField(parent, name)))
        .filter(doc -> !doc.isEmpty())
        .findFirst()
        .orElse("");
  }

  static String getter(String prefix, String field) {
    return prefix + Character.toUpperCase(field.charAt(0)) + field.substring(1);
  }

  private static boolean reads(String method, String field) {
    return method.equals(field)
        || method.equals(getter("get", field))
        || method.equals(getter("is", field));
  }
}
