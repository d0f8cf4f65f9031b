package dev.oriscript.engine.testing;

import java.time.Duration;

/**
 * How one test ended.
 *
 * @param line where the test is declared
 * @param message one line on why it failed or was skipped; empty if it passed
 * @param details the same in full, with the marked source
 */
public record TestResult(
    String name, int line, Outcome outcome, String message, String details, Duration time) {

  /** The ways in which a test can end. */
  public enum Outcome {
    PASSED,
    /** It panicked, or did not fail in the way that its attributes ask. */
    FAILED,
    /** It could not be run, because it reaches code that has errors. */
    BROKEN,
    SKIPPED
  }
}
