package dev.oriscript.spring;

import org.jspecify.annotations.Nullable;

/** Scripts or settings that the application cannot start with. */
final class StartupException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What to try. */
  final String action;

  StartupException(String description, String action, @Nullable Throwable cause) {
    super(description, cause);
    this.action = action;
  }
}
