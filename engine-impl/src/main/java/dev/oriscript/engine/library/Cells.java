package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Values;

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
 if (!Values.isSmallNumber(value)) { run.pin(); }
    ((Cell) cell).value = value;
  }
}
