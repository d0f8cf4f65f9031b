package dev.oriscript.engine.async;

import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;
import reactor.core.scheduler.Scheduler;

/** Runs a script, or a part of one, on the scheduler. */
public final class Launcher {
  private Launcher() {}

  /**
   * Starts a run for a subscriber. It signals a {@link Failure} as it is, and only after the run's
   * tasks have ended.
   *
   * @param body called again after each wait
   */
  public static void launch(
      Run run, Function<Run, Object> body, Runnable ended, MonoSink<Object> sink) {
    run.settle();
    Family family = new Family(run, sink.contextView());
    Disposable.Swap timer = Disposables.swap();
    AtomicBoolean disposed = new AtomicBoolean();
    Task root =
        new Task(
            run,
            family,
            null,
            body,
            (task, value, failure) -> {
              timer.dispose();
              family.end(
                  () -> {
                    Throwable outcome = failure;
                    try {
                      ended.run();
                    } catch (RuntimeException e) {
                      outcome = e;
                    }
                    if (outcome == null) {
                      sink.success(value);
                    } else if (!disposed.get()) {
                      sink.error(outcome);
                    }
                  });
            });
    family.setRoot(root);
    sink.onCancel(
        () -> {
          disposed.set(true);
          root.cancel(Breach.cancelled());
        });
    long limit = run.limits().nanos();
    if (limit != RunLimits.NONE) {
      timer.update(
          family.scheduler.schedule(
              () -> root.cancel(run.outOfTime()), limit, TimeUnit.NANOSECONDS));
    }
    root.schedule();
  }

  /**
   * A cold {@code Mono} that runs code as a task of a run that is waiting. A panic is its error
   * signal, and any other failure ends the run.
   *
   * @param owner pays for starting the task, and is locked for that
   */
  public static Mono<Object> task(Run waiting, Run owner, Function<Run, Object> body) {
    return Mono.create(
        sink -> {
          Group group = Tasks.detached(waiting, 1);
          AtomicReference<@Nullable Object> outcome = new AtomicReference<>();
          AtomicBoolean disposed = new AtomicBoolean();
          synchronized (owner) {
            group.add(
                owner,
                run -> {
                  try {
                    Object value = body.apply(run);
                    if (!run.unwinding) {
                      run.pin();
                      outcome.set(value);
                    }
                    return value;
                  } catch (Panic panic) {
                    outcome.set(panic);
                    throw panic;
                  }
                },
                false);
          }
          sink.onCancel(
              () -> {
                disposed.set(true);
                group.cancel(Group.Ending.ABANDONED);
              });
          group.whenDone(
              () -> {
                if (outcome.get() instanceof Panic panic) {
                  if (!disposed.get()) {
                    sink.error(panic);
                  }
                } else if (outcome.get() != null) {
                  sink.success(outcome.get());
                }
              });
          Tasks.start(group);
        });
  }

  public static Scheduler scheduler(Run prepared) {
    return Task.of(prepared).family.scheduler;
  }

  /** Readies a run for {@link #task}, on its own thread. */
  public static void prepare(Run run) {
    Task.of(run);
  }
}
