package dev.oriscript.engine.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A trait with its type arguments. */
public record TraitRef(TraitDef def, List<Type> arguments) {
  public Map<Type.Parameter, Type> bind(Type self) {
    Map<Type.Parameter, Type> binding = def.generics.bind(arguments);
    binding.put(def.self, self);
    return binding;
  }

  public TraitRef map(UnaryOperator<Type> change) {
    return arguments.isEmpty() ? this : new TraitRef(def, Types.each(arguments, change));
  }

  public TraitRef substitute(Map<Type.Parameter, Type> binding) {
    return map(argument -> Types.substitute(argument, binding));
  }

  /** This trait and all above it, each once, for the given implementing type. */
  public List<TraitRef> withSupertraits(Type self) {
    List<TraitRef> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      TraitRef trait = all.get(i);
      for (TraitRef parent : trait.def.supertraits) {
        TraitRef applied = parent.substitute(trait.bind(self));
        if (!all.contains(applied)) {
          all.add(applied);
        }
      }
    }
    return all;
  }

  /** The type arguments of one of its methods. */
  public List<Type> methodArguments(Type self, List<Type> own) {
    return Generics.both(Generics.both(List.of(self), arguments), own);
  }
}
