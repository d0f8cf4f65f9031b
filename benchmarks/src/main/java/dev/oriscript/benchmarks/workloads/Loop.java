package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import java.util.List;
import java.util.Set;

/** The sum of {@code i * i % 7}: the cost of a loop pass. */
public class Loop extends Program<Sized, Long> {
  private final long size;

  public Loop() {
    this(100_000);
  }

  Loop(long size) {
    super("loop", Sized.class, Loop::compute, Sized::compute);
    this.size = size;
  }

  @Override
  public Set<Engine> engines() {
    return languages();
  }

  @Override
  List<Long> inputs() {
    return List.of(size - 1, size + 1);
  }

  private static long compute(long n) {
    long sum = 0;
    for (long i = 0; i < n; i++) {
      sum += i * i % 7;
    }
    return sum;
  }
}
