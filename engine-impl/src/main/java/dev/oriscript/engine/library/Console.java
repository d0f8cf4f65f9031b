package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Run;

/** The run's output. */
public final class Console {
  private Console() {}

  /** Writes the text and a line break. */
  public static void print(Run run, String text) {
    run.print(text.concat("\n"));
  }
}
