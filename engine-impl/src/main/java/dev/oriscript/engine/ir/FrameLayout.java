package dev.oriscript.engine.ir;

import dev.oriscript.engine.runtime.Rep;
import java.util.List;

/** Where a function's variables are in a {@code Frame}, for the tiers to agree on. */
public final class FrameLayout {
  private final int[] slots;
  private final int numbers;
  private final int references;

  public FrameLayout(IrFunction function) {
    List<Variable> variables = function.variables();
    slots = new int[variables.size()];
    int nextNumber = 0;
    int nextReference = 0;
    for (int i = 0; i < slots.length; i++) {
      slots[i] = variables.get(i).rep() == Rep.REF ? nextReference++ : nextNumber++;
    }
    numbers = nextNumber;
    references = nextReference;
  }

  /** The index among the references for a REF, and otherwise among the numbers. */
  public int slot(Variable variable) {
    return slots[variable.index()];
  }

  public int numbers() {
    return numbers;
  }

  public int references() {
    return references;
  }
}
