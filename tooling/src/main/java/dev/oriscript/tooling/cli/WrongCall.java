package dev.oriscript.tooling.cli;

/** The command was called wrongly, which is no fault of the script. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongCall(String message) {
    super(message);
  }

  WrongCall(String message, Throwable cause) {
    super(message, cause);
  }
}
