package dev.oriscript.engine.async;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.NativeValue;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;

/**
 * Tasks that start in order and end together. Unlike an operator of Reactor, a cancelled group
 * completes only when the cleanups of all its tasks have. Thread-safe.
 */
public final class Group extends Wait implements NativeValue {
  private static final int TASK_BYTES = 128;

  /** What follows a task's {@code Err}, in the order of the script's {@code NurseryErrorMode}. */
  enum Mode {
    CANCEL_REMAINING,
    COLLECT_ALL,
    FAIL_FAST
  }

  /** How a task has ended. The library knows each by its name. */
  enum Ending {
    DONE,
    PANICKED,
    TIMED_OUT,
    SIBLING_FAILED,
    ABANDONED
  }

  /**
   * How the tasks are run.
   *
   * @param timeout in nanoseconds, or {@link RunLimits#NONE}
   * @param keepsPanics whether a panic is a task's outcome, and not the end of all
   * @param detached whether nothing waits for the outcomes
   */
  record Options(
      long maxConcurrent, long timeout, Mode mode, boolean keepsPanics, boolean detached) {}

  private static final class Member {
    final Function<Run, Object> body;
    final Run run;

    /** Whether it is the body of a nursery, which has no outcome of its own. */
    final boolean leads;

    @Nullable Task task;
    @Nullable Ending cancelledAs;
    Ending ending = Ending.ABANDONED;
    Object value = Unit.VALUE;

    Member(Function<Run, Object> body, Run run, boolean leads) {
      this.body = body;
      this.run = run;
      this.leads = leads;
    }
  }

  final Task parent;

  /** How many groups are around its tasks. */
  final int depth;

  private final Family family;
  private final Options options;
  private final long started;

  /** The nearest group that has a timeout and waits for this one. */
  private final @Nullable Group timed;

  private final List<Member> members = new ArrayList<>();
  private final Deque<Member> queued = new ArrayDeque<>();
  private final Set<Member> running = new LinkedHashSet<>();
  private final List<Runnable> listeners = new ArrayList<>(1);
  private long places;
  private @Nullable Ending stopped;
  private @Nullable Failure fatal;
  private @Nullable Disposable timer;
  private boolean begun;
  private boolean done;

  Group(Task parent, Options options) {
    this.parent = parent;
    this.family = parent.family;
    this.options = options;
    this.started = family.now();
    this.places = options.maxConcurrent();
    Group outer = parent.group;
    this.depth = outer == null ? 1 : outer.depth + 1;
    this.timed =
        outer == null || options.detached() ? null : outer.hasTimeout() ? outer : outer.timed;
  }

  private boolean hasTimeout() {
    return options.timeout() != RunLimits.NONE;
  }

  /** Adds a task, on the thread and the budget of the one that asks. */
  void add(Run asker, Function<Run, Object> body, boolean leads) {
    asker.step();
    asker.allocate(TASK_BYTES);
    Member member = new Member(body, asker.fork(), leads);
    synchronized (this) {
      if (done) {
        throw new Panic(
            "E6000",
            "this nursery has ended, and takes no more tasks",
            "spawn inside its `body:`, or inside one of its tasks.");
      }
      if (!leads && !options.detached()) {
        members.add(member);
      }
      queued.add(member);
    }
    proceed();
  }

  /** Lets the tasks start. Once none is left, the group is done. */
  void begin() {
    if (hasTimeout()) {
      family.activate();
      Disposable scheduled =
          family.scheduler.schedule(
              () -> cancel(Ending.TIMED_OUT), Math.max(0, options.timeout()), TimeUnit.NANOSECONDS);
      synchronized (this) {
        timer = scheduled;
      }
    }
    synchronized (this) {
      begun = true;
    }
    proceed();
  }

  void checkTimeouts() {
    for (Group group = this; group != null; group = group.timed) {
      if (group.hasTimeout() && family.now() - group.started >= group.options.timeout()) {
        group.cancel(Ending.TIMED_OUT);
      }
    }
  }

  /** Starts the tasks that there is room for, or completes. Nothing is called under the lock. */
  private void proceed() {
    List<Task> starting = new ArrayList<>();
    List<Runnable> waiting = List.of();
    Disposable spent = null;
    synchronized (this) {
      while (begun && !queued.isEmpty() && (places > 0 || stopped != null)) {
        Member member = queued.remove();
        if (stopped != null) {
          member.ending = stopped;
          continue;
        }
        places -= member.leads ? 0 : 1;
        running.add(member);
        member.task =
            new Task(
                member.run,
                family,
                this,
                member.body,
                (task, value, failure) -> ended(member, value, failure));
        starting.add(member.task);
        family.activate();
      }
      if (begun && !done && running.isEmpty()) {
        done = true;
        waiting = List.copyOf(listeners);
      }
      if (done || stopped == Ending.TIMED_OUT) {
        spent = timer;
        timer = null;
      }
    }
    long limit = parent.run.limits().tasks();
    if (family.alive.addAndGet(starting.size()) > limit && !starting.isEmpty()) {
      abort(Breach.of("tasks", Long.toString(limit)));
    }
    starting.forEach(Task::schedule);
    waiting.forEach(Runnable::run);
    if (spent != null) {
      spent.dispose();
      family.deactivate();
    }
  }

  private void ended(Member member, @Nullable Object value, @Nullable Failure failure) {
    boolean failed;
    boolean aborts = false;
    if (options.detached() || member.leads) {
      member.run.discard();
    }
    synchronized (this) {
      if (failure == null) {
        member.ending = Ending.DONE;
        member.value = requireNonNull(value);
      } else if (member.cancelledAs != null && Breach.isCancellation(failure)) {
        member.ending = member.cancelledAs;
      } else {
        member.ending = Ending.PANICKED;
        member.value = failure.getMessage();
        aborts = !(failure instanceof Panic) || member.leads || !options.keepsPanics();
      }
      failed =
          member.ending == Ending.PANICKED
              || (value instanceof Data data && data.shape == Shapes.ERR);
      if (failed && options.mode() == Mode.CANCEL_REMAINING && stopped == null) {
        stopped = Ending.SIBLING_FAILED;
      }
    }
    // It stays among the running until its consequences are drawn, so that the group is not done.
    if (aborts) {
      abort(requireNonNull(failure));
    } else if (failed && options.mode() == Mode.FAIL_FAST) {
      cancel(Ending.SIBLING_FAILED);
    }
    synchronized (this) {
      running.remove(member);
      member.task = null;
      places += member.leads ? 0 : 1;
    }
    family.alive.decrementAndGet();
    proceed();
    family.deactivate();
  }

  /** Ends all tasks, and then whoever waits for them. A breach ends the run, waited for or not. */
  private void abort(Failure failure) {
    if (failure instanceof Breach breach) {
      parent.run.grantGraceToTasks(breach);
    }
    synchronized (this) {
      fatal = fatal == null ? failure : fatal;
    }
    if (options.detached()) {
      family.fail(failure);
    }
    cancel(Ending.ABANDONED);
  }

  void cancel(Ending reason) {
    List<Task> cancelled = new ArrayList<>();
    synchronized (this) {
      stopped = stopped == null || reason == Ending.TIMED_OUT ? reason : stopped;
      for (Member member : running) {
        // A nursery's body goes on, so that every task that it spawns has an outcome.
        if (member.cancelledAs == null && !(member.leads && reason == Ending.SIBLING_FAILED)) {
          member.cancelledAs = reason;
          cancelled.add(requireNonNull(member.task));
        }
      }
    }
    family.activate();
    cancelled.forEach(task -> task.cancel(Breach.cancelled()));
    proceed();
    family.deactivate();
  }

  void whenDone(Runnable listener) {
    synchronized (this) {
      if (!done) {
        listeners.add(listener);
        return;
      }
    }
    listener.run();
  }

  @Override
  Kind kind() {
    return Kind.STRUCTURED;
  }

  @Override
  protected Mono<?> source() {
    return Mono.create(
        sink -> {
          whenDone(sink::success);
          begin();
        });
  }

  @Override
  void abandon() {
    cancel(Ending.ABANDONED);
  }

  /** Gives a pair for each task: the name of its {@link Ending}, and its value or message. */
  @Override
  protected synchronized Object finish(Run run, @Nullable Object value, @Nullable Throwable error) {
    if (error != null || fatal != null) {
      throw fatal != null ? fatal : Failure.of(requireNonNull(error));
    }
    OriList.Builder outcomes = OriList.builder(run);
    for (Member member : members) {
      run.adopt(member.run);
      outcomes.add(Data.tuple(member.ending.name(), member.value));
    }
    return outcomes.build();
  }

  @Override
  public String typeName() {
    return "Nursery";
  }

  @Override
  public String display() {
    return "<nursery>";
  }
}
