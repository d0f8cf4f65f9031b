package dev.oriscript.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The mutable state of one run, or of one of its tasks: its budget and globals. It belongs to one
 * thread at a time.
 */
public final class Run {
  /** What the cleanups after a breach or a cancellation may take together. */
  public static final long GRACE_STEPS = 10_000;

  public static final long GRACE_NANOS = 250_000_000;

  /** The steps between two looks at the clock and at the thread's interruption. */
  private static final int STRIDE = 4096;

  /** What a task takes of the shared memory at once, if there is that much. */
  private static final long MEMORY_STRIDE = 8192;

  private static final Object[] NO_GLOBALS = {};

  /** Steps left before {@link #refuel()} is due. Generated code counts it down itself. */
  public int fuel;

  /**
   * The {@link Room} left for the next call that Java code makes. A function stores its own here
   * before it calls Java code, and a function that Java code calls leaves it as it was.
   */
  public long room;

  /** The inputs and constants that functions share, by their index in the program. */
  public Object[] globals = NO_GLOBALS;

  /** Bytes charged and not given back. */
  public long memory;

  /** What the innermost {@code with Print = ...} has provided, as an {@code Option}. */
  public @Nullable Object printer;

  /** What the enclosing {@code with}s have provided in the place of defaults. */
  public @Nullable Object provided;

  public Provisions provisions = Provisions.NONE;

  /** Set from the first wait or task on. */
  public @Nullable Strand strand;

  /** Whether the functions are returning to wait, each saving its variables on the way. */
  public boolean unwinding;

  /** Whether the functions are being called again after a wait, each restoring its variables. */
  public boolean rewinding;

  /** How many of the calls under way could not be resumed after a wait. */
  public int barriers;

  /** How many {@code release:} bodies are under way. */
  public int cleanups;

  /** What records the run for an explanation. */
  public @Nullable Object recorder;

  /** When it began, if its usage is to be reported. */
  public long began;

  /** The long texts that were measured last. */
  @Nullable TextIndex textIndex;

  private RunLimits limits;
  private final HostAccess host;
  private final Supplier<Writer> output;

  /** The steps taken so far, and those in {@link #fuel}. */
  private long granted;

  /** Up to where {@link #memory} may grow without asking. */
  private long ceiling;

  /** Below where it is never given back, and the most that it has been. */
  private long floor;

  private long peak;

  private long started;
  private boolean timing;
  private boolean graced;
  private long printed;
  private long calls;
  private @Nullable StackReserve reserve;

  /** Null until the run has tasks. From then on its counts are these, and not the run's own. */
  private @Nullable Budget shared;

  /** The steps that have been added to the shared count. */
  private long reported;

  /** The writer is asked for only if the script prints. */
  public Run(RunLimits limits, HostAccess host, Supplier<Writer> output) {
    this.limits = limits;
    this.host = host;
    this.output = output;
    this.fuel = (int) Math.min(STRIDE, limits.steps());
    this.granted = fuel;
    this.ceiling = limits.memory();
    this.room = Room.of(Room.SMALL_STACK, limits.depth());
  }

  /** The state for a task, which shares this run's budget. Only this run's thread may ask first. */
  public Run fork() {
    Run task = new Run(limits, host, output);
    task.shared = share();
    task.globals = globals;
    task.printer = printer;
    task.provided = provided;
    task.provisions = provisions;
    task.recorder = recorder;
    task.fuel = 0;
    task.granted = 0;
    task.ceiling = 0;
    return task;
  }

  private Budget share() {
    Budget budget = shared;
    if (budget == null) {
      budget = new Budget(limits, timing ? started : System.nanoTime(), graced);
      budget.memory.set(memory);
      budget.output.set(printed);
      budget.calls.set(calls);
      ceiling = memory;
      shared = budget;
    }
    return budget;
  }

  /** Hands in the steps taken and the memory not used, before the run waits or ends. */
  public void settle() {
    Budget budget = share();
    report(budget);
    granted = steps();
    fuel = 0;
    budget.memory.addAndGet(memory - ceiling);
    ceiling = memory;
  }

  /** Takes over the memory of a task that has ended and settled. */
  public void adopt(Run task) {
    memory += task.memory;
    ceiling += task.memory;
    peak = Math.max(peak, memory - task.memory + task.peakMemory());
    if (task.floor > 0) {
      pin();
    }
  }

  /**
   * Gives back all memory of a task that has ended without a result, but for what it has pinned.
   */
  public void discard() {
    release(0);
    settle();
  }

  private long report(Budget budget) {
    long own = Math.min(steps(), Long.MAX_VALUE >> 20);
    long total = budget.steps.addAndGet(own - reported);
    reported = own;
    return Math.max(total, steps());
  }

  /**
   * Says, before a call, that the thread's stack has this size and is nearly unused, so that deep
   * recursion stays on the thread. Otherwise the stack is taken to be as small as 256 KB.
   */
  public void assumeStack(long bytes) {
    room = Room.of(Room.allowance(bytes), limits.depth());
  }

  StackReserve reserve() {
    if (reserve == null) {
      reserve = new StackReserve();
    }
    return reserve;
  }

  /** The limits as the host has set them. */
  public RunLimits limits() {
    return limits;
  }

  public HostAccess host() {
    return host;
  }

  /** The steps of this run or task alone. */
  public long steps() {
    return granted - fuel;
  }

  /** The steps of the run with all of its tasks. */
  public long allSteps() {
    return shared == null ? steps() : report(shared);
  }

  public long peakMemory() {
    return Math.max(peak, memory);
  }

  public void step() {
    if (--fuel < 0) {
      refuel();
    }
  }

  /** Pays for work before it is done: about one step for each element, or for 32 characters. */
  public void charge(long steps) {
    if (steps <= fuel) {
      fuel -= (int) steps;
    } else {
      long sum = steps() + steps;
      granted = sum < 0 ? Long.MAX_VALUE : sum;
      fuel = 0;
      refuel();
    }
  }

  /** Checks the steps, the time and the thread's interruption, and grants the next stride. */
  public void refuel() {
    long taken = steps();
    long left = shared == null ? limits.steps() - taken : shared.limits.steps() - report(shared);
    // A failure while rewinding would pass by the cleanups of the calls not yet restored.
    if (!rewinding) {
      if (left < 0) {
        throw breach("steps", Long.toString(limits.steps()));
      }
      checkTime();
    }
    fuel = (int) Math.max(0, Math.min(STRIDE, left));
    granted = taken + fuel;
  }

  /**
   * Takes a step for as many of a loop's remaining passes, an unsigned number, as there is fuel,
   * and says how many. That is at least one, or it fails as the next pass's step would.
   */
  public int payForPasses(long remaining) {
    if (fuel <= 0) {
      step();
      fuel++;
    }
    int passes = remaining < 0 || remaining > fuel ? fuel : (int) remaining;
    fuel -= passes;
    return passes;
  }

  /** Gives back the steps of passes that were paid for and not made. */
  public void refundPasses(int passes) {
    fuel += passes;
  }

  /**
   * Refuels before it is due. It never reports the step limit, which is left to the step at fault.
   */
  public void topUp() {
    if (steps() < limits.steps()) {
      refuel();
    }
  }

  /**
   * Checks the time, the thread's interruption and the task's cancellation. The first check starts
   * the clock, so that a short rule never reads it; call it before and after anything that may take
   * long.
   */
  public void checkTime() {
    if (Thread.currentThread().isInterrupted() && !graced) {
      throw Breach.interrupted();
    }
    if (strand != null) {
      strand.checkCancellation();
    }
    if (nanosLeft() < 0) {
      throw outOfTime();
    }
  }

  /**
   * A cleanup that uses up its grace reports what has ended the run, and not a limit that holds.
   */
  private Breach breach(String limit, String value) {
    Breach cause = shared == null ? null : shared.cause;
    return cause == null ? Breach.of(limit, value) : cause.again();
  }

  public Breach outOfTime() {
    return breach("time", Units.duration(limits.nanos()));
  }

  /** The time until the limit, or {@link RunLimits#NONE}. */
  public long nanosLeft() {
    long limit = (shared == null ? limits : shared.limits).nanos();
    if (limit == RunLimits.NONE) {
      return limit;
    }
    long now = System.nanoTime();
    if (!timing) {
      timing = true;
      started = now;
    }
    return limit - (now - (shared == null ? started : shared.started));
  }

  /** Gives the cleanups that follow a breach, in all tasks, one small budget to share. */
  public void grantGrace(Breach cause) {
    if (!graced) {
      settle();
      graced = true;
      share().grantGrace(cause);
    }
  }

  /**
   * The same for the tasks that a breach is about to cancel. Any thread may, once it has settled.
   */
  public void grantGraceToTasks(Breach cause) {
    requireNonNull(shared).grantGrace(cause);
  }

  /** Pays for memory before it is allocated. */
  public void allocate(long bytes) {
    if (bytes > ceiling - memory) {
      raiseCeiling(bytes);
    }
    memory += bytes;
  }

  private void raiseCeiling(long bytes) {
    long needed = bytes - (ceiling - memory);
    if (shared != null && needed < MEMORY_STRIDE && shared.take(MEMORY_STRIDE)) {
      ceiling += MEMORY_STRIDE;
    } else if (shared != null && shared.take(needed)) {
      ceiling += needed;
    } else if (!rewinding) {
      throw breach("memory", Units.size(limits.memory()));
    }
  }

  /** Pays for {@code count} things of the given size, however large the product. */
  public void allocate(long count, long bytesEach) {
    allocate(Cost.times(count, bytesEach));
  }

  /** Gives back what was charged since {@link #memory} had this value, unless it is pinned. */
  public void release(long mark) {
    if (memory > mark) {
      peak = Math.max(peak, memory);
      memory = Math.max(mark, floor);
    }
  }

  /** Keeps what is charged now for good, since a value has gone where no variable shows it. */
  public void pin() {
    floor = memory;
  }

  /** Refuses to go deeper into data than the nesting limit. */
  public void checkNesting(int depth) {
    if (depth > limits.nesting()) {
      throw Breach.of("nesting", Long.toString(limits.nesting()));
    }
  }

  /** Pays for a call of a capability. */
  public void chargeCall() {
    if (shared == null
        ? ++calls > limits.calls()
        : shared.calls.incrementAndGet() > shared.limits.calls()) {
      throw breach("calls", Long.toString(limits.calls()));
    }
    step();
    checkTime();
  }

  /** Pays for text that is printed or logged. */
  public void chargeOutput(long characters) {
    printed += characters;
    if (shared == null
        ? printed > limits.output()
        : shared.output.addAndGet(characters) > shared.limits.output()) {
      throw breach("output", Units.size(limits.output()));
    }
    charge(characters / 32);
  }

  /** Writes to the run's output, and flushes it. */
  public void print(String text) {
    chargeOutput(text.length());
    checkTime();
    try {
      Writer writer = output.get();
      // A host's writer need not be safe for the tasks of one run.
      synchronized (shared == null ? this : shared) {
        writer.write(text);
        writer.flush();
      }
    } catch (IOException e) {
      throw new HostFailure(e);
    }
  }
}
