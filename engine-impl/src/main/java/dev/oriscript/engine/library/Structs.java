package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Flat;

/** What the compiler's own code calls to read and change structs. No script can name these. */
public final class Structs {
  private Structs() {}

  /** For a value whose layout is not known. */
  public static Object field(Data data, long index) {
    return data.get((int) index);
  }

  /** The same struct, whose numbers the caller reads at once. */
  public static Object peek(Object struct) {
    return struct;
  }

  public static Flat edit(Flat struct) {
    return struct.editable(null);
  }

  public static Flat editOwned(Flat struct, Object owner) {
    return struct.editable(owner);
  }

  public static Flat setInt(Flat editable, long slot, long value) {
    editable.setBits((int) slot, value);
    return editable;
  }

  public static Flat setFloat(Flat editable, long slot, double value) {
    return setInt(editable, slot, Double.doubleToRawLongBits(value));
  }
}
