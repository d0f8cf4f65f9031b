package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/** The script's own fault, and the only failure that {@code catch} stops. */
public final class Panic extends Failure {
  private static final long serialVersionUID = 1;

  public Panic(String message) {
    this("E6000", message, null);
  }

  public Panic(String code, String message, @Nullable String help) {
    super(code, message, help, null);
  }
}
