package dev.oriscript.engine.async;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.runtime.Unit;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The built-ins behind the concurrency patterns. Those that give an object give a {@link Wait}. */
public final class Tasks {
  /** How many levels of {@code recurse(parallel: true)} make tasks: enough to fill the cores. */
  private static final int FORKING_LEVELS =
      34 - Integer.numberOfLeadingZeros(Runtime.getRuntime().availableProcessors());

  private Tasks() {}

  public static Object sleep(Run run, Duration duration) {
    run.step();
    run.checkTime();
    Family family = Task.of(run).family;
    return new Wait() {
      @Override
      protected Mono<?> source() {
        return Mono.delay(Duration.ofNanos(nanos(duration)), family.scheduler);
      }

      @Override
      protected Object finish(Run resumed, @Nullable Object value, @Nullable Throwable error) {
        if (error != null) {
          throw Failure.of(error);
        }
        return Unit.VALUE;
      }
    };
  }

  public static Object parallel(
      Run run, OriList tasks, Data maxConcurrent, Data timeout, boolean keepsPanics) {
    Group group =
        new Group(
            Task.of(run),
            new Group.Options(
                count(maxConcurrent), nanos(timeout), Group.Mode.COLLECT_ALL, keepsPanics, false));
    for (Object task : tasks) {
      group.add(run, ((Fn) task)::call0, false);
    }
    return group;
  }

  public static void spawn(Run run, OriList tasks, Data maxConcurrent) {
    Group group = detached(run, count(maxConcurrent));
    for (Object task : tasks) {
      group.add(run, ((Fn) task)::call0, false);
    }
    run.pin();
    start(group);
  }

  static Group detached(Run run, long maxConcurrent) {
    return new Group(
        Task.of(run),
        new Group.Options(maxConcurrent, RunLimits.NONE, Group.Mode.COLLECT_ALL, true, true));
  }

  /** Starts a group that nothing waits for. False if the run is ending. */
  static boolean start(Group group) {
    Family family = group.parent.family;
    if (!family.detach(group)) {
      return false;
    }
    group.whenDone(() -> family.forget(group));
    group.begin();
    return true;
  }

  public static Object nursery(
      Run run, Fn body, Data mode, Data maxConcurrent, Data timeout, boolean keepsPanics) {
    Group group =
        new Group(
            Task.of(run),
            new Group.Options(
                count(maxConcurrent),
                nanos(timeout),
                switch (mode.shape.name()) {
                  case "CancelRemaining" -> Group.Mode.CANCEL_REMAINING;
                  case "FailFast" -> Group.Mode.FAIL_FAST;
                  default -> Group.Mode.COLLECT_ALL;
                },
                keepsPanics,
                false));
    group.add(run, own -> body.call1(own, group), true);
    return group;
  }

  public static void spawnIn(Run run, Group nursery, Fn task) {
    requireOwn(run, nursery.parent.family, "nursery");
    nursery.add(run, task::call0, false);
    run.pin();
  }

  /** Refuses what a kept {@code let} has carried over from another run. */
  static void requireOwn(Run run, Family family, String what) {
    if (!Task.of(run).family.equals(family)) {
      throw new Panic("this " + what + " has ended with the evaluation that made it");
    }
  }

  public static boolean isCancelled(Run run) {
    return run.strand instanceof Task task && task.isCancelled();
  }

  public static long number(Run run) {
    return run.strand instanceof Task task ? task.number : 1;
  }

  /** Whether the calls of a parallel recursion are still few enough to be tasks. */
  public static boolean mayFork(Run run) {
    int depth = run.strand instanceof Task task && task.group != null ? task.group.depth : 0;
    return depth < FORKING_LEVELS && run.barriers == 0 && 4L << depth <= run.limits().tasks() / 2;
  }

  private static long count(Data option) {
    long count = option.first instanceof Long given ? given : Long.MAX_VALUE;
    if (count < 1) {
      throw new Panic("`max_concurrent` must be at least 1, but is " + count);
    }
    return count;
  }

  private static long nanos(Data option) {
    return option.first instanceof Duration given ? nanos(given) : RunLimits.NONE;
  }

  /** A host's duration may be too long for a timer. */
  private static long nanos(Duration duration) {
    return duration.isNegative()
        ? 0
        : Math.min(TimeUnit.NANOSECONDS.convert(duration), Long.MAX_VALUE / 4);
  }
}
