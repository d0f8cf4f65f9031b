package dev.oriscript.engine.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The order of the functions in a trait object. */
public final class Vtable {
  /** A method, and the trait that declares it. */
  public record Slot(TraitRef trait, FunctionDef method) {}

  private Vtable() {}

  public static List<Slot> slots(Type.Dyn dyn) {
    List<Slot> slots = new ArrayList<>();
    Set<FunctionDef> seen = new HashSet<>();
    for (TraitRef direct : dyn.traits()) {
      for (TraitRef trait : direct.withSupertraits(dyn)) {
        for (FunctionDef method : trait.def().methods.values()) {
          if (seen.add(method)) {
            slots.add(new Slot(trait, method));
          }
        }
      }
    }
    return slots;
  }
}
