package dev.oriscript;

import java.io.Serializable;
import java.util.Optional;

/**
 * What is wrong with a script, where, and what to try. Immutable. Codes are stable; wording is not.
 *
 * <p>Only the engine implements this interface, and it may gain methods.
 */
public interface Diagnostic extends Serializable {
  /** Whether a diagnostic stops the script. */
  enum Severity {
    /** The script does not compile, or its run has ended. */
    ERROR,
    /** The script runs, but may not do what its author meant. */
    WARNING
  }

  /** Whether it is an error or a warning. */
  Severity severity();

  /** The kind of mistake, such as {@code E2003}. */
  String code();

  /** One sentence that says what is wrong. */
  String message();

  /** Where the faulty source starts. */
  Position position();

  /** The words beside the faulty source, such as a name that may have been meant. */
  Optional<String> label();

  /** What to try. */
  Optional<String> help();

  /** All of it as lines of plain text, with the faulty source marked, and no last line break. */
  String render();
}
