package dev.oriscript.engine.async;

import dev.oriscript.engine.runtime.Run;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Something that a script waits for. A built-in gives one to {@link Waits#await}. */
public abstract class Wait {
  /** Who can end a wait. */
  enum Kind {
    /** The outside world, or a timer. */
    EXTERNAL,
    /** Only another task of the run. */
    INTERNAL,
    /** Tasks that a cancelled waiter still has to see to their end. */
    STRUCTURED
  }

  protected Wait() {}

  /** What is subscribed to once the script has stopped. */
  protected abstract Mono<?> source();

  /**
   * Makes the script's value, on its own thread and budget. It may give another wait.
   *
   * @param value null if the source was empty or has failed
   */
  protected abstract Object finish(Run run, @Nullable Object value, @Nullable Throwable error);

  Kind kind() {
    return Kind.EXTERNAL;
  }

  /** Tells that the waiter is cancelled, and {@link #finish} will not be called. */
  void abandon() {}
}
