package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/** A run went past a limit, or was interrupted. No script can catch it. */
public final class Breach extends Failure {
  private static final long serialVersionUID = 1;

  private static final String CANCELLED = "E6103";

  private final @Nullable String limit;

  private Breach(String code, @Nullable String limit, String message, @Nullable String help) {
    super(code, message, help, null);
    this.limit = limit;
  }

  /**
   * The breach of a limit, by its name in {@code ori.limits.NAME} and its value as written there.
   */
  public static Breach of(String limit, String value) {
    return new Breach(
        "E6100",
        limit,
        "the "
            + limit
            + " limit of "
            + value
            + " was exceeded"
            + (limit.equals("depth") ? " (stack overflow)" : ""),
        "raise it on the builder, or with the system property `ori.limits." + limit + "`.");
  }

  public static Breach interrupted() {
    return new Breach("E6101", null, "the script was interrupted", null);
  }

  /** Ends a task that is no longer wanted. */
  public static Breach cancelled() {
    return new Breach(CANCELLED, null, "the script was cancelled", null);
  }

  public static boolean isCancellation(Failure failure) {
    return failure.code().equals(CANCELLED);
  }

  public static Breach deadlock() {
    return new Breach(
        "E6104",
        null,
        "deadlock: every task is waiting for another",
        "close a channel once all of its values are sent, and receive in another task than the one that sends.");
  }

  static Breach stackOverflow() {
    return new Breach(
        "E6100",
        "depth",
        "the depth limit was exceeded: the thread's stack is full",
        "call the script from a thread with a larger stack, or lower `ori.limits.depth`.");
  }

  /** The limit's name, or null if the run was ended for another reason. */
  public @Nullable String limit() {
    return limit;
  }

  /** The same breach, without a position yet. */
  Breach again() {
    return new Breach(code(), limit, getMessage(), help());
  }
}
