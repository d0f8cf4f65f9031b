package dev.oriscript.engine.async;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Strand;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.LargeStack;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.scheduler.Schedulers;

/**
 * One line of execution: a run itself, or one of its tasks. A run on the caller's thread blocks it
 * to wait. Any other returns from all its functions, and is called again on the scheduler.
 */
final class Task implements Strand {
  private static final int FRAME_BYTES = 24;

  /** Hears how a task has ended: with a value or with a failure. */
  interface Listener {
    void ended(Task task, @Nullable Object value, @Nullable Failure failure);
  }

  final Run run;
  final Family family;

  /** The group that it belongs to; null for the run itself. */
  final @Nullable Group group;

  final long number;

  /** Null if it is on the caller's thread. */
  private final @Nullable Function<Run, Object> body;

  private final Listener listener;
  private final Deque<Object[]> frames = new ArrayDeque<>(4);
  private long savedBytes;
  private volatile @Nullable Pause pause;
  private volatile @Nullable Failure cancellation;

  /** The steps and the time up to which its cleanups may go on once it is cancelled. */
  private long graceSteps = -1;

  private long graceTime;

  Task(
      Run run,
      Family family,
      @Nullable Group group,
      @Nullable Function<Run, Object> body,
      Listener listener) {
    this.run = run;
    this.family = family;
    this.group = group;
    this.body = body;
    this.listener = listener;
    this.number = family.numbers.incrementAndGet();
    run.strand = this;
  }

  /** The task of a run. One that has none yet is on the caller's thread. */
  static Task of(Run run) {
    if (run.strand instanceof Task task) {
      return task;
    }
    run.settle();
    Task root = new Task(run, new Family(run, null), null, null, (task, value, failure) -> {});
    root.family.setRoot(root);
    return root;
  }

  boolean blocks() {
    return body == null;
  }

  /** Has the scheduler start it, or go on with it. */
  void schedule() {
    try {
      family.scheduler.schedule(this::advance);
    } catch (RejectedExecutionException e) {
      // Its cleanups are still due, and this thread is the only one to be had.
      cancellation = new HostFailure(e);
      advance();
    }
  }

  private void advance() {
    Object value = null;
    Failure failure = null;
    try {
      run.assumeStack(Thread.currentThread() instanceof LargeStack.Owner ? LargeStack.BYTES : 0);
      run.rewinding = pause != null;
      if (!run.rewinding) {
        checkCancellation();
      }
      value = requireNonNull(body).apply(run);
    } catch (Throwable thrown) {
      failure = Failure.of(thrown);
    }
    if (failure == null && run.unwinding) {
      run.unwinding = false;
      suspend(requireNonNull(pause));
    } else {
      run.settle();
      listener.ended(this, value, failure);
    }
  }

  private void suspend(Pause next) {
    long bytes = 0;
    for (Object[] frame : frames) {
      bytes += (frame.length + 1L) * FRAME_BYTES;
    }
    try {
      run.allocate(bytes);
      savedBytes = bytes;
    } catch (Breach breach) {
      cancel(breach);
    }
    run.settle();
    next.begin(this::schedule);
  }

  Object[] save(int size) {
    Object[] frame = new Object[size];
    frames.push(frame);
    return frame;
  }

  Object[] restore() {
    return frames.pop();
  }

  /** Gives the outcome of a wait, or anything at all if the functions are to return first. */
  Object await(Wait wait) {
    Pause next = new Pause(this, wait, run.cleanups > 0);
    if (!blocks() && run.barriers == 0) {
      pause = next;
      run.unwinding = true;
      return Unit.VALUE;
    }
    if (!blocks()
        || Schedulers.isInNonBlockingThread()
        || Thread.currentThread() instanceof Workers.Worker) {
      wait.abandon();
      throw blocks()
          ? new Panic(
              "E6102",
              "the script has to wait, but this thread must not be blocked",
              "the host must use `runAsync` here, or an interface method that returns a `Mono`.")
          : new Panic(
              "E6102",
              "a task cannot wait inside a comparison, a conversion or `to_str`",
              "wait first, and keep the value in a variable or collect it into a list.");
    }
    CountDownLatch over = new CountDownLatch(1);
    pause = next;
    run.settle();
    next.begin(over::countDown);
    block(over);
    return resumed();
  }

  /** Holds the caller's thread until a wait is over, or has been cancelled. */
  private void block(CountDownLatch over) {
    boolean interrupted = false;
    try {
      if (!over.await(run.nanosLeft(), TimeUnit.NANOSECONDS)) {
        cancel(run.outOfTime());
      }
    } catch (InterruptedException e) {
      interrupted = true;
      cancel(Breach.interrupted());
    }
    interrupted |= outlastGrace(over);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for cleanups, but not for a task that is stuck in the host. True if interrupted. */
  private static boolean outlastGrace(CountDownLatch over) {
    try {
      var unused = over.getCount() == 0 || over.await(3 * Run.GRACE_NANOS, TimeUnit.NANOSECONDS);
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  /** The outcome of the wait that is over. */
  Object resumed() {
    Pause last = requireNonNull(pause);
    pause = null;
    run.memory -= savedBytes;
    savedBytes = 0;
    return last.outcome();
  }

  void endBlocking() {
    CountDownLatch over = new CountDownLatch(1);
    family.end(over::countDown);
    if (outlastGrace(over)) {
      Thread.currentThread().interrupt();
    }
  }

  /** Asks it to end with a failure. Any thread may. The first reason counts. */
  void cancel(Failure reason) {
    if (reason instanceof Breach breach && !Breach.isCancellation(reason)) {
      run.grantGraceToTasks(breach);
    }
    synchronized (this) {
      cancellation = cancellation == null ? reason : cancellation;
    }
    Pause current = pause;
    if (current != null) {
      current.interrupt();
    }
  }

  @Nullable Failure cancellation() {
    return cancellation;
  }

  /** Looks at the timeouts itself, since a timer may find no free thread. */
  boolean isCancelled() {
    if (cancellation == null && group != null) {
      group.checkTimeouts();
    }
    return cancellation != null;
  }

  @Override
  public void checkCancellation() {
    if (!isCancelled()) {
      return;
    }
    if (run.cleanups == 0 || graceLeft() < 0 || run.steps() > graceSteps) {
      throw failure();
    }
  }

  /** The failure to end with. Only its first throw has the position that the report needs. */
  Failure failure() {
    Failure reason = requireNonNull(cancellation);
    return reason.isThrown() && run.cleanups > 0 ? Breach.cancelled() : reason;
  }

  /** The time that the cleanups of a cancelled task have left. The first call starts it. */
  synchronized long graceLeft() {
    if (graceSteps < 0) {
      graceSteps = run.steps() + Run.GRACE_STEPS;
      graceTime = family.now() + Run.GRACE_NANOS;
    }
    return graceTime - family.now();
  }
}
