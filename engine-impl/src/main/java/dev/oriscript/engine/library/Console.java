package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;

/** The run's output. */
public final class Console {
  private Console() {}

  /** Writes the text as it is. */
  public static void write(Run run, String text) {
    run.print(text);
  }

  /** The {@code Print} that the script has provided, as an {@code Option}. */
  public static Object printer(Run run) {
    return run.printer == null ? Data.NONE : run.printer;
  }

  /** Replaces it, and gives the one before. */
  public static Object redirect(Run run, Object printer) {
    Object before = printer(run);
    run.printer = printer;
    return before;
  }

  /** Writes the text and a line break. */
  public static void print(Run run, String text) {
    run.print(text.concat("\n"));
  }
}
