package dev.oriscript.engine.check;

import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The methods and traits of a script's modules, which hold everywhere in it without an import. */
final class Implementations {
  final Map<TraitDef, List<Impl>> impls;

  /** Inherent methods, by their name. */
  final Map<String, List<Namespace.Method>> methods;

  /** Traits, by the name of each of their methods and associated types. */
  final Map<String, List<TraitDef>> traits;

  private Implementations(
      Map<TraitDef, List<Impl>> impls,
      Map<String, List<Namespace.Method>> methods,
      Map<String, List<TraitDef>> traits) {
    this.impls = impls;
    this.methods = methods;
    this.traits = traits;
  }

  static Implementations empty() {
    return new Implementations(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  /** For the library, which grows while other threads read it. */
  static Implementations shared() {
    return new Implementations(
        new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
  }

  boolean isEmpty() {
    return impls.isEmpty() && methods.isEmpty() && traits.isEmpty();
  }

  /** Adds later ones. Each replaces what it redefines. */
  void absorb(Implementations later) {
    later.impls.values().forEach(list -> list.forEach(this::replace));
    later.methods.forEach((name, list) -> list.forEach(method -> replace(name, method)));
    later.traits.forEach((name, list) -> list.forEach(trait -> Namespace.add(traits, name, trait)));
  }

  /** Forgets whatever belongs to a type or trait that has been redefined. */
  void forget(Symbol gone) {
    impls.keySet().removeIf(gone::equals);
    impls.replaceAll(
        (trait, list) -> list.stream().filter(impl -> !isOf(impl.self, gone)).toList());
    methods.replaceAll(
        (name, list) -> list.stream().filter(method -> !isOf(method.self(), gone)).toList());
    traits.replaceAll((name, list) -> list.stream().filter(trait -> !gone.equals(trait)).toList());
  }

  private static boolean isOf(Type type, Symbol symbol) {
    return type instanceof Type.Named named && symbol.equals(named.def());
  }

  /** Adds an implementation, and gives the one for the same trait and type that it pushes out. */
  @Nullable Impl replace(Impl impl) {
    List<Impl> kept = new ArrayList<>(impls.getOrDefault(impl.trait.def(), List.of()));
    Impl same =
        kept.stream().filter(other -> header(other).equals(header(impl))).findFirst().orElse(null);
    kept.remove(same);
    kept.add(impl);
    impls.put(impl.trait.def(), kept);
    return same;
  }

  /** Adds a method, and gives the one of the same name and type that it pushes out. */
  Namespace.@Nullable Method replace(String name, Namespace.Method method) {
    List<Namespace.Method> kept = new ArrayList<>(methods.getOrDefault(name, List.of()));
    Type self = erased(method.self());
    Namespace.Method same =
        kept.stream().filter(other -> erased(other.self()).equals(self)).findFirst().orElse(null);
    kept.remove(same);
    kept.add(method);
    methods.put(name, kept);
    return same;
  }

  private static List<Object> header(Impl impl) {
    List<TraitDef> bounds =
        impl.generics.bounds().stream().map(bound -> bound.trait().def()).toList();
    return List.of(erased(impl.self), impl.trait.map(Implementations::erased), bounds);
  }

  private static Type erased(Type type) {
    return Types.rewrite(
        type, part -> part instanceof Type.Parameter ? new Type.Constant("_") : part);
  }
}
