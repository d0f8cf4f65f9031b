package dev.oriscript.tooling.lsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Does all the work on one thread: the client's messages in their order, and between them the
 * chores. A chore is abandoned, to be done again, when something urgent comes in.
 */
final class Worker {
  /** The work that no message asks for. */
  interface Chores {
    /** Does a little of it, and tells whether there was any. */
    boolean step();

    /** Nothing has happened for a while. */
    void idle();
  }

  /** How soon a job is done. */
  enum Pace {
    /** In its turn, without waiting for the chore at hand. */
    URGENT,
    /** In its turn. The chore at hand is likely to be what it needs. */
    NORMAL,
    /** When the chores are done, and as one of them. */
    LAST
  }

  private record Job<T>(Supplier<T> work, CompletableFuture<T> outcome) {
    void run() {
      outcome.complete(work.get());
    }
  }

  private static final Logger LOG = Logger.getLogger(Worker.class.getName());
  private static final long IDLE_MILLIS = 1000;

  private final Deque<Job<?>> jobs = new ArrayDeque<>();
  private final Deque<Job<?>> lastJobs = new ArrayDeque<>();
  private volatile boolean urgent;
  private boolean stopping;

  /** Whether the work at hand is no longer wanted. */
  private BooleanSupplier abandoned = () -> false;

  /** Gives the outcome of a job. Cancelling that drops the job, or stops it at a checkpoint. */
  synchronized <T> CompletableFuture<T> submit(Pace pace, Supplier<T> work) {
    Job<T> job = new Job<>(work, new CompletableFuture<>());
    (pace == Pace.LAST ? lastJobs : jobs).add(job);
    if (pace == Pace.URGENT) {
      urgent = true;
    }
    notifyAll();
    return job.outcome();
  }

  /** Submits a job that nobody waits for. */
  void tell(Runnable work) {
    submit(
            Pace.URGENT,
            () -> {
              work.run();
              return true;
            })
        .exceptionally(
            failure -> {
              LOG.log(Level.WARNING, "cannot handle a notification", failure);
              return false;
            });
  }

  /** Makes {@link #run} return once the jobs that are in line are done. */
  synchronized void stop() {
    stopping = true;
    urgent = true;
    notifyAll();
  }

  /** Throws if the work at hand is no longer wanted. */
  void checkpoint() {
    if (abandoned.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  /** Works until it is stopped. */
  void run(Chores chores) throws InterruptedException {
    while (true) {
      Job<?> job;
      synchronized (this) {
        job = jobs.poll();
        if (job == null && stopping) {
          return;
        }
        urgent = false;
      }
      if (job != null) {
        abandoned = job.outcome()::isCancelled;
        perform(job);
      } else {
        abandoned = () -> urgent;
        chore(chores);
      }
    }
  }

  private void chore(Chores chores) throws InterruptedException {
    try {
      if (!chores.step() && !lastJob() && !await()) {
        chores.idle();
      }
    } catch (CancellationException e) {
      LOG.finest("a chore is put off");
    } catch (RuntimeException | StackOverflowError e) {
      LOG.log(Level.WARNING, "a chore failed", e);
      // It may fail again, and must not take a whole processor to do so.
      await();
    }
  }

  private boolean lastJob() {
    Job<?> job;
    synchronized (this) {
      job = lastJobs.poll();
    }
    if (job != null) {
      perform(job);
      synchronized (this) {
        if (!job.outcome().isDone()) {
          lastJobs.addFirst(job);
        }
      }
    }
    return job != null;
  }

  private static void perform(Job<?> job) {
    try {
      if (!job.outcome().isDone()) {
        job.run();
      }
    } catch (CancellationException e) {
      LOG.finest("a job is abandoned");
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError e) {
      job.outcome().completeExceptionally(e);
    }
  }

  /** Waits a while for something to do, and tells whether it has come. */
  private synchronized boolean await() throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS);
    while (jobs.isEmpty() && lastJobs.isEmpty() && !stopping) {
      long left = end - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
  }
}
