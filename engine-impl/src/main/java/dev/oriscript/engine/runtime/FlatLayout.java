package dev.oriscript.engine.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a {@link Flat} keeps each field of its struct. */
public final class FlatLayout {
  private final List<Rep> reps;
  private final int[] slots;
  private final int numbers;

  private FlatLayout(Rep[] reps, int[] slots, int numbers) {
    this.reps = List.of(reps);
    this.slots = slots;
    this.numbers = numbers;
  }

  /** The layout for fields of these representations, or null if it would save nothing. */
  public static @Nullable FlatLayout of(List<Rep> fields) {
    Rep[] reps = new Rep[fields.size()];
    int[] slots = new int[reps.length];
    int numbers = 0;
    for (int i = 0; i < reps.length; i++) {
      Rep rep = fields.get(i);
      boolean unboxed = (rep == Rep.LONG || rep == Rep.DOUBLE) && numbers < Flat.MOST_NUMBERS;
      reps[i] = unboxed ? rep : Rep.REF;
      slots[i] = unboxed ? numbers++ : i - numbers;
    }
    return numbers > 1 ? new FlatLayout(reps, slots, numbers) : null;
  }

  /** How each field is held: as LONG, DOUBLE or REF. */
  public List<Rep> reps() {
    return reps;
  }

  public boolean isNumber(int field) {
    return reps.get(field) != Rep.REF;
  }

  /** The position of a field among the numbers, or among the references. */
  public int slot(int field) {
    return slots[field];
  }

  public int numbers() {
    return numbers;
  }

  public int references() {
    return slots.length - numbers;
  }
}
