package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** The interfaces marked {@link OriRule}, by the names that they give. */
record RuleInterfaces(Map<String, Class<?>> byName) {
  private static final String ANY = "*";

  static RuleInterfaces of(Collection<? extends Class<?>> types) {
    Map<String, Class<?>> byName = new TreeMap<>();
    for (Class<?> type : types) {
      String name = nameOf(type);
      if (!type.isInterface() || !name.matches("([^/*.][^/*]*/)*([^/*.][^/*]*|\\*)")) {
        throw new StartupException(
            "@OriRule(\"" + name + "\") cannot be used on " + type.getName() + ".",
            "Put it on an interface, with a name such as `pricing`, `eu/tax` or `offers/*`.",
            null);
      }
      Class<?> other = byName.put(name, type);
      if (other != null && other != type) {
        throw new StartupException(
            other.getName() + " and " + type.getName() + " both stand for the rule `" + name + "`.",
            "Give one of them another name in its @OriRule.",
            null);
      }
    }
    return new RuleInterfaces(byName);
  }

  static boolean isFamily(String name) {
    return name.endsWith(ANY);
  }

  /** The names of the rules that must exist. */
  List<String> required() {
    return byName.keySet().stream().filter(name -> !isFamily(name)).toList();
  }

  @Nullable Class<?> typeOf(String name) {
    return byName.getOrDefault(
        name, byName.get(name.substring(0, name.lastIndexOf('/') + 1) + ANY));
  }

  private static String nameOf(Class<?> type) {
    OriRule mark = AnnotatedElementUtils.getMergedAnnotation(type, OriRule.class);
    String given = requireNonNull(mark).value();
    return given.isEmpty()
        ? type.getSimpleName()
            .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
            .toLowerCase(Locale.ROOT)
        : given.replaceFirst("\\.ori$", "");
  }
}
