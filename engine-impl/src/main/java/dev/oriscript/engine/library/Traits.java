package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Values;

/** The methods of the derivable traits, for a value of any type. */
public final class Traits {
  private Traits() {}

  public static boolean equal(Run run, Object left, Object right) {
    return Values.equal(run, left, right);
  }

  /** Gives -1, 0 or 1. */
  public static long compare(Run run, Object left, Object right) {
    return Values.compare(run, left, right);
  }

  public static Data ordering(Run run, Object left, Object right) {
    return Data.ordering(Values.compare(run, left, right));
  }

  public static long hash(Run run, Object value) {
    return Values.hash(run, value);
  }

  public static String display(Run run, Object value) {
    return Values.display(run, value);
  }

  public static String debug(Run run, Object value) {
    return Values.debug(run, value);
  }

  public static Object copy(Run run, Object value) {
    return Values.copy(run, value);
  }
}
