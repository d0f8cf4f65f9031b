package dev.oriscript.engine.signature;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Parser;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Spells the host's types for one file, and collects the classes that it must declare. */
final class TypeNames {
  /** Where a generic class that leads to ever longer forms of itself is cut off. */
  private static final int DEEPEST = 6;

  private final HostModel host;
  private final Map<HostClass, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Queue<HostClass> pending = new ArrayDeque<>();

  TypeNames(HostModel host) {
    this.host = host;
    // The types that scripts can name have the first claim to their names.
    new TreeSet<>(host.names()).forEach(name -> of(requireNonNull(host.named(name))));
  }

  /** A class that has been mentioned and not yet handed out, or null. */
  @Nullable HostClass nextUndeclared() {
    return pending.poll();
  }

  String of(HostType type) {
    if (type instanceof HostType.ListOf list) {
      return "[" + of(list.element()) + "]";
    } else if (type instanceof HostType.SetOf set) {
      return "Set<" + of(set.element()) + ">";
    } else if (type instanceof HostType.MapOf map) {
      return "{" + of(map.key()) + ": " + of(map.value()) + "}";
    } else if (type instanceof HostType.OptionOf option) {
      return "Option<" + of(option.element()) + ">";
    } else if (type instanceof HostType.ResultOf result) {
      return "Result<" + of(result.value()) + ", " + of(result.error()) + ">";
    } else if (type instanceof HostType.Named named) {
      return of(named.hostClass());
    }
    return Format.PLAIN.stream()
        .filter(plain -> plain.type().equals(type))
        .map(Format.Plain::name)
        .findFirst()
        .orElse("Error");
  }

  /** Each use of a generic class is a type of its own, as it is to the checker: Page_Order. */
  String of(HostClass type) {
    String known = names.get(type);
    if (known != null) {
      return known;
    } else if (depth(new HostType.Named(type)) > DEEPEST) {
      return of(host.classOf(type.javaClass()));
    }
    String wanted = identifier(title(type));
    String name = wanted;
    for (int i = 2; Format.isReserved(name) || !taken.add(name); i++) {
      name = wanted + "_" + i;
    }
    names.put(type, name);
    pending.add(type);
    return name;
  }

  private String title(HostClass type) {
    StringBuilder title = new StringBuilder(type.name());
    for (HostType argument : type.arguments()) {
      title
          .append('_')
          .append(of(argument).replaceAll("[^\\p{L}\\p{Nd}_]+", "_").replaceAll("^_|_$", ""));
    }
    return title.toString();
  }

  private static int depth(HostType type) {
    List<HostType> parts = List.of();
    if (type instanceof HostType.ListOf list) {
      parts = List.of(list.element());
    } else if (type instanceof HostType.SetOf set) {
      parts = List.of(set.element());
    } else if (type instanceof HostType.MapOf map) {
      parts = List.of(map.key(), map.value());
    } else if (type instanceof HostType.OptionOf option) {
      parts = List.of(option.element());
    } else if (type instanceof HostType.ResultOf result) {
      parts = List.of(result.value(), result.error());
    } else if (type instanceof HostType.Named named) {
      parts = named.hostClass().arguments();
    }
    return 1 + parts.stream().mapToInt(TypeNames::depth).max().orElse(0);
  }

  /** The nearest that a field or a method can be called. Java allows more characters. */
  static String word(String name) {
    String word = name.replaceAll("[^\\p{L}\\p{Nd}_]", "_");
    return word.matches("_?|true|false") ? word + "__" : word;
  }

  /** The nearest that a type or a variant can be called, which no keyword is. */
  static String identifier(String name) {
    String word = word(name);
    boolean parses = Parser.parse(Source.of("", "type T = | " + word), 8).problems().isEmpty();
    return parses ? word : word + "_";
  }
}
