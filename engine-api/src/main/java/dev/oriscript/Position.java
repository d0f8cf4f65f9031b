package dev.oriscript;

import java.io.Serializable;

/**
 * A place in a script.
 *
 * @param file the file name of the script or module
 * @param line counted from 1
 * @param column counted from 1, in code points
 */
public record Position(String file, int line, int column) implements Serializable {
  /** Gives {@code file:line:column}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
