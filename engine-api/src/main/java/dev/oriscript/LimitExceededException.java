package dev.oriscript;

import java.util.List;

/** A run went past one of its limits. No script can catch this, and the engine stays usable. */
public final class LimitExceededException extends RunException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  /** Reports a breach, with the script's call stack, innermost first. */
  public LimitExceededException(Limit limit, Diagnostic diagnostic, List<Frame> callStack) {
    super(diagnostic, callStack, null);
    this.limit = limit;
  }

  /** The limit that was exceeded. */
  public Limit limit() {
    return limit;
  }
}
