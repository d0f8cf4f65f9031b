package dev.oriscript.engine.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Type parameters, and what must hold of them.
 *
 * @param conditions const expressions that must be true
 */
public record Generics(
    List<Type.Parameter> parameters,
    List<Bound> bounds,
    List<Equality> equalities,
    List<Type> conditions) {
  public static final Generics NONE = of(List.of());

  /** {@code subject: trait}. */
  public record Bound(Type subject, TraitRef trait) {}

  /** {@code T.Item == value}. */
  public record Equality(Type projection, Type value) {}

  public static Generics of(List<Type.Parameter> parameters) {
    return new Generics(parameters, List.of(), List.of(), List.of());
  }

  /** These, and then those of a declaration inside. */
  public Generics plus(Generics inner) {
    return new Generics(
        both(parameters, inner.parameters),
        both(bounds, inner.bounds),
        both(equalities, inner.equalities),
        both(conditions, inner.conditions));
  }

  public Map<Type.Parameter, Type> bind(List<Type> arguments) {
    Map<Type.Parameter, Type> binding = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      binding.put(parameters.get(i), arguments.get(i));
    }
    return binding;
  }

  public List<Type> unknowns() {
    List<Type> unknowns = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      unknowns.add(new Type.Unknown());
    }
    return unknowns;
  }

  public static <T> List<T> both(List<? extends T> first, List<? extends T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
