package dev.oriscript.engine.async;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;

/** One wait of one task, from its subscription to its outcome. Thread-safe. */
final class Pause {
  private final Task task;
  private final Wait wait;

  /** Whether it is in a cleanup, which a cancellation gives some time. */
  private final boolean shielded;

  private final Disposable.Composite subscriptions = Disposables.composite();
  private @Nullable Runnable resume;
  private boolean begun;
  private boolean interrupted;
  private boolean cancelled;
  private boolean over;
  private @Nullable Object value;
  private @Nullable Throwable error;

  Pause(Task task, Wait wait, boolean shielded) {
    this.task = task;
    this.wait = wait;
    this.shielded = shielded;
  }

  /** Subscribes. The callback is called once, on any thread. */
  void begin(Runnable whenOver) {
    synchronized (this) {
      resume = whenOver;
    }
    boolean internal = wait.kind() != Wait.Kind.EXTERNAL;
    // What a cancelled task asks of the world is not even sent.
    if (internal || shielded || task.cancellation() == null) {
      try {
        subscriptions.add(
            wait.source()
                .contextWrite(task.family.context)
                .subscribe(
                    given -> end(given, null), thrown -> end(null, thrown), () -> end(null, null)));
      } catch (RuntimeException e) {
        end(null, e);
      }
    }
    synchronized (this) {
      begun = true;
    }
    if (task.cancellation() != null) {
      interrupt();
    }
    if (internal) {
      task.family.deactivate();
    }
  }

  /** Acts on the task's cancellation. */
  void interrupt() {
    synchronized (this) {
      if (!begun || interrupted || over) {
        return;
      }
      interrupted = true;
    }
    if (!shielded) {
      abandon();
      return;
    }
    try {
      subscriptions.add(
          task.family.scheduler.schedule(
              this::abandon, Math.max(0, task.graceLeft()), TimeUnit.NANOSECONDS));
    } catch (RejectedExecutionException e) {
      abandon();
    }
  }

  private void abandon() {
    synchronized (this) {
      if (over) {
        return;
      }
      cancelled = true;
    }
    if (wait.kind() == Wait.Kind.STRUCTURED) {
      wait.abandon();
    } else {
      end(null, null);
    }
  }

  private void end(@Nullable Object given, @Nullable Throwable thrown) {
    Runnable next;
    boolean early;
    synchronized (this) {
      if (over) {
        return;
      }
      over = true;
      value = given;
      error = thrown;
      next = requireNonNull(resume);
      early = interrupted;
    }
    if (wait.kind() != Wait.Kind.EXTERNAL) {
      task.family.activate();
    }
    if (early) {
      subscriptions.dispose();
    }
    next.run();
  }

  /** The script's value, on the task's own thread. */
  Object outcome() {
    boolean failed;
    synchronized (this) {
      failed = cancelled || !over || (!shielded && task.cancellation() != null);
    }
    if (failed) {
      subscriptions.dispose();
      wait.abandon();
      throw task.failure();
    }
    return wait.finish(task.run, value, error);
  }
}
