package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.FrameLayout;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Which variables live in the {@code Frame}, and in which slots: those that several regions use,
 * and those whose value may be left from an earlier call of their region. The rest are JVM locals.
 */
final class Sharing {
  private final List<Variable> inputs;
  private final Map<Variable, Integer> slots = new HashMap<>();
  private int numbers;
  private int references;

  private Sharing(List<Variable> inputs) {
    this.inputs = inputs;
  }

  /** For a function, whose first method receives these variables. */
  static Sharing ofFunction(List<Variable> inputs) {
    return new Sharing(inputs);
  }

  /** For a loop, which takes over these variables from closures, and leaves them to closures. */
  static Sharing ofLoop(FrameLayout layout, List<Variable> carried) {
    Sharing sharing = new Sharing(List.of());
    sharing.numbers = layout.numbers();
    sharing.references = layout.references();
    carried.forEach(variable -> sharing.slots.put(variable, layout.slot(variable)));
    return sharing;
  }

  /** Adds the variables that are shared because the parts have been cut out of the root. */
  void split(Region root, List<Region> parts) {
    Set<Variable> seen = new HashSet<>(inputs);
    seen.addAll(root.usage().variables());
    for (Region part : parts) {
      for (Variable variable : part.usage().variables()) {
        if ((!seen.add(variable) || part.usage().readsUnset(variable)) && !contains(variable)) {
          slots.put(variable, variable.rep() == Rep.REF ? references++ : numbers++);
        }
      }
    }
  }

  boolean contains(Variable variable) {
    return slots.containsKey(variable);
  }

  int slot(Variable variable) {
    return Objects.requireNonNull(slots.get(variable));
  }

  int numbers() {
    return numbers;
  }

  int references() {
    return references;
  }
}
