package dev.oriscript.engine.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one call, on the heap. Closures keep all of theirs here, and bytecode those that
 * several of a function's methods share.
 */
public final class Frame {
  private static final long[] NO_NUMBERS = {};
  private static final Object[] NO_REFERENCES = {};

  public final Run run;

  /** The {@link Room} left for what this call calls. */
  public final long room;

  /** An {@code int} as it is, a {@code float} by its bits, and a {@code bool} as 1 or 0. */
  public long[] numbers;

  public Object[] references;

  /** The label of a jump that is under way. Until it arrives, nodes return values of no meaning. */
  public @Nullable Object jump;

  public Frame(Run run, long room, int numberCount, int referenceCount) {
    this.run = run;
    this.room = room;
    this.numbers = numberCount == 0 ? NO_NUMBERS : new long[numberCount];
    this.references = referenceCount == 0 ? NO_REFERENCES : new Object[referenceCount];
  }

  /** Makes sure of this many slots, for compiled code that has variables of its own. */
  public void grow(int numberCount, int referenceCount) {
    if (numbers.length < numberCount) {
      numbers = Arrays.copyOf(numbers, numberCount);
    }
    if (references.length < referenceCount) {
      references = Arrays.copyOf(references, referenceCount);
    }
  }

  /** Writes a boxed value to a slot. */
  public void set(Rep rep, int slot, Object value) {
    if (rep == Rep.REF) {
      references[slot] = value;
    } else if (rep == Rep.LONG) {
      numbers[slot] = (Long) value;
    } else if (rep == Rep.DOUBLE) {
      numbers[slot] = Double.doubleToRawLongBits((Double) value);
    } else {
      numbers[slot] = (Boolean) value ? 1 : 0;
    }
  }
}
