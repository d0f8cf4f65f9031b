package dev.oriscript.engine.runtime;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The mutable state of one run, which belongs to one thread at a time: its budget and globals. */
public final class Run {
  /** The steps between two looks at the clock and at the thread's interruption. */
  private static final int STRIDE = 4096;

  private static final long GRACE_STEPS = 10_000;
  private static final long GRACE_NANOS = 100_000_000;
  private static final long GRACE_BYTES = 1_000_000;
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

  /** The long texts that were measured last. */
  @Nullable TextIndex textIndex;

  private RunLimits limits;
  private final HostAccess host;
  private final Supplier<Writer> output;

  /** The steps taken so far, and those in {@link #fuel}. */
  private long granted;

  private long started;
  private boolean timing;
  private boolean graced;
  private long printed;
  private @Nullable StackReserve reserve;

  /** The writer is asked for only if the script prints. */
  public Run(RunLimits limits, HostAccess host, Supplier<Writer> output) {
    this.limits = limits;
    this.host = host;
    this.output = output;
    this.fuel = (int) Math.min(STRIDE, limits.steps());
    this.granted = fuel;
    this.room = Room.of(Room.SMALL_STACK, limits.depth());
  }

  /**
   * Says, before the first call, that the thread's stack has this size and is nearly unused, so
   * that deep recursion stays on the thread. Otherwise the stack is taken to be as small as 256 KB.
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

  public RunLimits limits() {
    return limits;
  }

  public HostAccess host() {
    return host;
  }

  public long steps() {
    return granted - fuel;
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
      granted = saturatedSum(steps(), steps);
      fuel = 0;
      refuel();
    }
  }

  /** Checks the steps, the time and the thread's interruption, and grants the next stride. */
  public void refuel() {
    long taken = steps();
    if (taken > limits.steps()) {
      throw Breach.of("steps", Long.toString(limits.steps()));
    }
    checkTime();
    fuel = (int) Math.min(STRIDE, limits.steps() - taken);
    granted = taken + fuel;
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
   * Checks the time and the thread's interruption. The first check starts the clock, so that a
   * short rule never reads it; call it before and after anything that may take long.
   */
  public void checkTime() {
    if (Thread.currentThread().isInterrupted() && !graced) {
      throw Breach.interrupted();
    }
    if (limits.nanos() == RunLimits.NONE) {
      return;
    }
    long now = System.nanoTime();
    if (!timing) {
      timing = true;
      started = now;
    } else if (now - started > limits.nanos()) {
      throw Breach.of("time", Units.duration(limits.nanos()));
    }
  }

  /** Gives the cleanups that follow a breach one small budget to share. */
  public void grantGrace() {
    if (!graced) {
      graced = true;
      long taken = Math.min(steps(), Long.MAX_VALUE / 2);
      limits =
          new RunLimits(
              taken + GRACE_STEPS,
              GRACE_NANOS,
              memory + GRACE_BYTES,
              limits.depth(),
              printed + GRACE_BYTES / 100,
              limits.nesting());
      granted = taken;
      fuel = 0;
      timing = false;
    }
  }

  /** Pays for memory before it is allocated. */
  public void allocate(long bytes) {
    if (bytes > limits.memory() - memory) {
      throw Breach.of("memory", Units.size(limits.memory()));
    }
    memory += bytes;
  }

  /** Pays for {@code count} things of the given size, however large the product. */
  public void allocate(long count, long bytesEach) {
    long bytes = count * bytesEach;
    allocate(Math.multiplyHigh(count, bytesEach) != 0 || bytes < 0 ? Long.MAX_VALUE : bytes);
  }

  /** Refuses to go deeper into data than the nesting limit. */
  public void checkNesting(int depth) {
    if (depth > limits.nesting()) {
      throw Breach.of("nesting", Long.toString(limits.nesting()));
    }
  }

  /** Writes to the run's output, and flushes it. */
  public void print(String text) {
    printed += text.length();
    if (printed > limits.output()) {
      throw Breach.of("output", Units.size(limits.output()));
    }
    charge(text.length() / 32);
    checkTime();
    try {
      Writer writer = output.get();
      writer.write(text);
      writer.flush();
    } catch (IOException e) {
      throw new HostFailure(e);
    }
  }

  private static long saturatedSum(long a, long b) {
    long sum = a + b;
    return sum < 0 ? Long.MAX_VALUE : sum;
  }
}
