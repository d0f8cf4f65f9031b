package dev.oriscript.engine.library;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Values;
import org.jspecify.annotations.Nullable;

/** The one changing value behind a handler or a provided capability. */
public final class Cells {
  private static final class Cell {
    volatile Object value;

    Cell(Object value) {
      this.value = value;
    }
  }

  private Cells() {}

  public static Object of(Object value) {
    return new Cell(value);
  }

  public static Object get(Object cell) {
    return ((Cell) cell).value;
  }

  public static void set(Run run, Object cell, Object value) {
    if (!Values.isSmallNumber(value)) {
      run.pin();
    }
    ((Cell) cell).value = value;
  }

  /** What a {@code with} has put in the place of a trait's default, inside those before it. */
  private record Provided(Object trait, Object object, @Nullable Object outer) {}

  public static void provide(Run run, Object trait, Object object) {
    run.provided = new Provided(trait, object, run.provided);
  }

  public static void withdraw(Run run) {
    run.provided = ((Provided) requireNonNull(run.provided)).outer();
  }

  /** The innermost object that is provided for a trait, or else its default. */
  public static Object provided(Run run, Object trait, Object otherwise) {
    for (Object at = run.provided; at instanceof Provided provided; at = provided.outer()) {
      run.step();
      if (provided.trait().equals(trait)) {
        return provided.object();
      }
    }
    return otherwise;
  }
}
