package dev.oriscript.engine.async;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Run;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.scheduler.Scheduler;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/** What the tasks of one run have in common. Thread-safe. */
final class Family {
  final Scheduler scheduler;
  final ContextView context;

  /** The tasks that are alive, for their limit. */
  final AtomicLong alive = new AtomicLong();

  final AtomicLong numbers = new AtomicLong();

  /** The streams that the run has subscribed to. */
  final Disposable.Composite resources = Disposables.composite();

  /** The groups that nothing waits for. */
  private final Set<Group> detached = new HashSet<>();

  private boolean ending;

  /** The tasks and timers that can go on without help from a task. With none, all are stuck. */
  private final AtomicLong active = new AtomicLong(1);

  private volatile @Nullable Task root;

  Family(Run run, @Nullable ContextView context) {
    this.scheduler = run.provisions.scheduler() instanceof Scheduler given ? given : Workers.SHARED;
    this.context = context == null ? Context.empty() : context;
  }

  void setRoot(Task task) {
    root = task;
  }

  long now() {
    return scheduler.now(TimeUnit.NANOSECONDS);
  }

  void activate() {
    active.incrementAndGet();
  }

  void deactivate() {
    if (active.decrementAndGet() == 0) {
      fail(Breach.deadlock());
    }
  }

  /** Ends the whole run. */
  void fail(Failure failure) {
    requireNonNull(root).cancel(failure);
  }

  /** False if the run is ending, so that the group must not start. */
  synchronized boolean detach(Group group) {
    return !ending && detached.add(group);
  }

  synchronized void forget(Group group) {
    detached.remove(group);
  }

  /** Cancels what is left of the run, and calls back once its cleanups are over. */
  void end(Runnable ended) {
    List<Group> left;
    synchronized (this) {
      ending = true;
      left = List.copyOf(detached);
    }
    AtomicInteger waiting = new AtomicInteger(left.size() + 1);
    Runnable arrive =
        () -> {
          if (waiting.decrementAndGet() == 0) {
            resources.dispose();
            ended.run();
          }
        };
    for (Group group : left) {
      group.cancel(Group.Ending.ABANDONED);
      group.whenDone(arrive);
    }
    arrive.run();
  }
}
