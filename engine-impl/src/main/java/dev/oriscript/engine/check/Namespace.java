package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that one module declares and imports. Those of an outer namespace show through. */
final class Namespace {
  /** A module imported under a name. */
  record Alias(Namespace module) implements Symbol {}

  /** A named set of capabilities, expanded where it is used. */
  record Capset(Node declaration, Namespace module) implements Symbol {}

  /** A {@code def impl}. */
  record DefaultImpl(Map<String, FunctionDef> methods, Span span) {}

  /** A method outside a trait. Its receiver's type is in terms of its outer type parameters. */
  record Method(FunctionDef function, Type self) {}

  /** Stands for what a failed import would have brought, so that its uses draw no report. */
  static final Symbol BROKEN = new Symbol() {};

  final Map<String, Symbol> values = new LinkedHashMap<>();

  /** Types, traits, capsets and aliases. */
  final Map<String, Symbol> types = new LinkedHashMap<>();

  final Map<String, List<TypeDef.Variant>> variants = new LinkedHashMap<>();
  final Map<TraitDef, DefaultImpl> defaults = new HashMap<>();
  final Map<String, List<Method>> extensions = new LinkedHashMap<>();

  /** The public names, and the public extension methods as {@code .name}. */
  final Set<String> exported = new HashSet<>();

  /** Top-level variables that functions cannot see. */
  final Set<String> variables = new HashSet<>();

  final boolean library;
  final @Nullable Namespace outer;

  Namespace(boolean library, @Nullable Namespace outer) {
    this.library = library;
    this.outer = outer;
  }

  @Nullable Symbol value(String name) {
    Symbol found = values.get(name);
    return found != null || outer == null ? found : outer.value(name);
  }

  @Nullable Symbol type(String name) {
    Symbol found = types.get(name);
    return found != null || outer == null ? found : outer.type(name);
  }

  List<TypeDef.Variant> variantsNamed(String name) {
    List<TypeDef.Variant> found = variants.get(name);
    return found != null ? found : outer == null ? List.of() : outer.variantsNamed(name);
  }

  List<Method> extensionsNamed(String name) {
    List<Method> found = extensions.get(name);
    return found != null ? found : outer == null ? List.of() : outer.extensionsNamed(name);
  }

  @Nullable DefaultImpl defaultOf(TraitDef trait) {
    DefaultImpl found = defaults.get(trait);
    return found != null || outer == null ? found : outer.defaultOf(trait);
  }

  void addVariants(TypeDef type) {
    if (type.hasVariants()) {
      type.variants.forEach(variant -> add(variants, variant.name(), variant));
    }
  }

  /** Puts another's names on top of these. */
  void absorb(Namespace later) {
    values.putAll(later.values);
    types.putAll(later.types);
    variants.putAll(later.variants);
    defaults.putAll(later.defaults);
    extensions.putAll(later.extensions);
  }

  /** The values and variants in sight, for suggestions. */
  List<String> valueNames() {
    List<String> names = outer == null ? new ArrayList<>() : outer.valueNames();
    values.forEach(
        (name, symbol) -> {
          if (!(symbol instanceof FunctionDef function && function.hidden)) {
            names.add(name);
          }
        });
    names.addAll(variants.keySet());
    return names;
  }

  List<String> typeNames() {
    List<String> names = outer == null ? new ArrayList<>() : outer.typeNames();
    names.addAll(types.keySet());
    return names;
  }

  /** Adds to a list in a map. The list is replaced, since another map may share it. */
  static <K, V> void add(Map<K, List<V>> map, K key, V value) {
    List<V> present = map.getOrDefault(key, List.of());
    if (!present.contains(value)) {
      map.put(key, Generics.both(present, List.of(value)));
    }
  }
}
