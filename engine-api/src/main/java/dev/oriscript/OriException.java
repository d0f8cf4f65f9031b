package dev.oriscript;

import org.jspecify.annotations.Nullable;

/** A script is at fault. The message is written for its author, and shows the marked source. */
public abstract sealed class OriException extends RuntimeException
    permits CompileException, RunException {
  private static final long serialVersionUID = 1;

  OriException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The error, or the first of several. */
  public abstract Diagnostic diagnostic();
}
