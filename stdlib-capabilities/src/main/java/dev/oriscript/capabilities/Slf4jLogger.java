package dev.oriscript.capabilities;

import static java.util.Objects.requireNonNull;

import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes to SLF4J. A script's text is an argument and never a format; its line breaks and control
 * characters are escaped, and it is cut after 8,192 characters.
 */
public final class Slf4jLogger implements Logger {
  private static final int MAX_LENGTH = 8192;

  private final org.slf4j.Logger target;

  Slf4jLogger(org.slf4j.Logger target) {
    this.target = target;
  }

  /**
   * Writes to the SLF4J logger of that name.
   *
   * @throws IllegalStateException if the application has no SLF4J, which this library does not
   *     bring
   */
  public static Slf4jLogger named(String name) {
    requireNonNull(name, "name");
    try {
      return new Slf4jLogger(LoggerFactory.getLogger(name));
    } catch (NoClassDefFoundError e) {
      throw new IllegalStateException(
          "Slf4jLogger needs SLF4J: add a provider such as org.slf4j:slf4j-simple, and on the module"
              + " path also `requires org.slf4j`",
          e);
    }
  }

  @Override
  public void log(Level level, String message) {
    String line = Lines.escape(message, MAX_LENGTH);
    switch (level) {
      case DEBUG -> target.debug("{}", line);
      case INFO -> target.info("{}", line);
      case WARN -> target.warn("{}", line);
      case ERROR -> target.error("{}", line);
    }
  }
}
