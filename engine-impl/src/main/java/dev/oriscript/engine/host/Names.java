package dev.oriscript.engine.host;

import dev.oriscript.engine.source.Spelling;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The spellings of the host's names. */
final class Names {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_PLAIN = 64;

  private Names() {}

  /**
   * The field that a name such as {@code getTotal} or {@code isPaid} reads, if it is a getter's.
   */
  static @Nullable String ofGetter(String name) {
    int start = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
    if (start == name.length() || Character.isLowerCase(name.charAt(start))) {
      return null;
    }
    String rest = name.substring(start);
    if (!Character.isLetter(rest.charAt(0))) {
      return null;
    }
    return rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
        ? rest
        : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** {@code unitPrice} as {@code unit_price}, and {@code baseURLPath} as {@code base_url_path}. */
  static String snake(String name) {
    StringBuilder snake = new StringBuilder(name.length() + 4);
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0 && Character.isUpperCase(c) && name.charAt(i - 1) != '_') {
        boolean startsWord = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        if (startsWord || !Character.isUpperCase(name.charAt(i - 1))) {
          snake.append('_');
        }
      }
      snake.append(Character.toLowerCase(c));
    }
    return snake.toString();
  }

  /** {@code unit_price} as {@code unitPrice}. */
  static String camel(String name) {
    StringBuilder camel = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '_' && i > 0 && i + 1 < name.length()) {
        camel.append(Character.toUpperCase(name.charAt(++i)));
      } else {
        camel.append(c);
      }
    }
    return camel.toString();
  }

  /** Whether what a script wrote is a name, in either of its spellings. */
  static boolean matches(String written, String name) {
    return written.equals(name) || written.equals(snake(name)) || written.equals(camel(name));
  }

  /** Whether a key could be written after a dot. */
  static boolean isPlain(String key) {
    boolean plain = !key.isEmpty() && key.length() <= LONGEST_PLAIN;
    for (int i = 0; plain && i < key.length(); i++) {
      plain = key.charAt(i) == '_' || Character.isLetterOrDigit(key.charAt(i));
    }
    return plain;
  }

  /** The name that messages give a class, without what a proxy adds to it. */
  static String of(Class<?> type) {
    if (type.isAnonymousClass() || Exposure.isGenerated(type)) {
      Class<?> parent = type.getSuperclass();
      if (parent != null && parent != Object.class && parent != Proxy.class) {
        return of(parent);
      }
      Class<?>[] interfaces = type.getInterfaces();
      return interfaces.length > 0 ? of(interfaces[0]) : "Object";
    }
    return type.getSimpleName();
  }

  /** Advice for a name that is none of the candidates: the nearest one, or else what there is. */
  static @Nullable String advice(String written, Collection<String> candidates, String plural) {
    String nearest = Spelling.nearest(written, candidates);
    if (nearest != null) {
      return "did you mean `" + nearest + "`?";
    }
    if (candidates.isEmpty()) {
      return null;
    }
    StringJoiner listed = new StringJoiner("`, `", "its " + plural + " are `", "`");
    int count = 0;
    for (String candidate : candidates) {
      if (count++ == MOST_LISTED) {
        return listed + " and more.";
      }
      listed.add(candidate);
    }
    return listed + ".";
  }
}
