package dev.oriscript;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run failed: the script panicked, its thread was interrupted, or Java code that it called threw.
 * In the last case that exception is the direct cause.
 */
public sealed class RunException extends OriException permits LimitExceededException {
  private static final long serialVersionUID = 1;

  /** How many frames the message shows at each end of a long call stack. */
  private static final int SHOWN = 8;

  /** A function that was running, and the place in it that the run had reached. */
  public record Frame(String function, Position position) implements Serializable {}

  private final Diagnostic diagnostic;
  private final Frame[] callStack;

  /** Reports a failure, with the script's call stack, innermost first. */
  public RunException(Diagnostic diagnostic, List<Frame> callStack, @Nullable Throwable cause) {
    super(render(diagnostic, callStack), cause);
    this.diagnostic = diagnostic;
    this.callStack = callStack.toArray(new Frame[0]);
  }

  @Override
  public final Diagnostic diagnostic() {
    return diagnostic;
  }

  /** The script's call stack, innermost first. Empty if the run failed before or after its code. */
  public final List<Frame> callStack() {
    return List.of(callStack);
  }

  private static String render(Diagnostic diagnostic, List<Frame> stack) {
    StringBuilder text = new StringBuilder(diagnostic.render());
    int hidden = stack.size() - 2 * SHOWN;
    for (int i = 0; i < stack.size(); i++) {
      if (i == SHOWN && hidden > 1) {
        text.append("\n  ... ").append(hidden).append(" more calls");
        i += hidden;
      }
      Frame frame = stack.get(i);
      text.append("\n  in ").append(frame.function()).append(" at ").append(frame.position());
    }
    return text.toString();
  }
}
