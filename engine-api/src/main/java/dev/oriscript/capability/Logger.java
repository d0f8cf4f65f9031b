package dev.oriscript.capability;

/** Lets scripts write to the host's log. Implementations are thread-safe. */
@Capability
@FunctionalInterface
public interface Logger {
  /** The method that the script has called. */
  enum Level {
    DEBUG,
    INFO,
    WARN,
    ERROR
  }

  /** Logs a script's text, which is unchecked: it may hold line breaks and placeholders. */
  void log(Level level, String message);
}
