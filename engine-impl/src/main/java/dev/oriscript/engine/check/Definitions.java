package dev.oriscript.engine.check;

import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import java.util.HashSet;
import java.util.Set;

/**
 * What earlier evaluations declared, for a later one to use. Immutable, and known by its identity.
 */
public final class Definitions {
  public static final Definitions NONE =
      new Definitions(new Namespace(false, null), Implementations.empty());

  final Namespace names;
  final Implementations implementations;

  Definitions(Namespace names, Implementations implementations) {
    this.names = names;
    this.implementations = implementations;
  }

  /** Whether a script that uses the given outer names could mean something else with these kept. */
  public boolean affects(Set<String> outerNames) {
    for (TraitDef trait : implementations.impls.keySet()) {
      if (trait.isLibrary()) {
        return true; // Operators and templates find these without naming them.
      }
    }
    for (String name : outerNames) {
      if (names.value(name) != null
          || names.type(name) != null
          || names.variants.containsKey(name)
          || names.extensions.containsKey(name)
          || implementations.methods.containsKey(name)
          || implementations.traits.containsKey(name)) {
        return true;
      }
    }
    return false;
  }

  public boolean hasFunction(String name) {
    return names.value(name) instanceof FunctionDef function && !function.constant;
  }

  /** These, with later ones on top. */
  public Definitions with(Definitions later) {
    Namespace merged = new Namespace(false, null);
    merged.absorb(names);
    merged.absorb(later.names);
    Implementations all = Implementations.empty();
    all.absorb(implementations);
    all.absorb(later.implementations);
    Set<Symbol> stillUsed = new HashSet<>();
    for (Symbol value : merged.values.values()) {
      if (value instanceof FunctionDef function && !later.names.values.containsValue(value)) {
        stillUsed.add(function);
      }
    }
    // An older function may still need the methods of a type that has a new definition.
    names.types.forEach(
        (name, symbol) -> {
          if (stillUsed.isEmpty() && !symbol.equals(merged.types.get(name))) {
            all.forget(symbol);
          }
        });
    return new Definitions(merged, all);
  }
}
