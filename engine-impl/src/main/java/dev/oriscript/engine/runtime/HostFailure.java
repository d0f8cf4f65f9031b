package dev.oriscript.engine.runtime;

/** Java code that the script called has thrown. The exception is the cause. */
public final class HostFailure extends Failure {
  private static final long serialVersionUID = 1;

  public HostFailure(Throwable cause) {
    super("E6200", "the host failed: " + cause, null, cause);
  }

  /** For Java code that has broken its contract without throwing. */
  public HostFailure(String message) {
    super("E6200", message, "this is a fault of the host, not of the script.", null);
  }
}
