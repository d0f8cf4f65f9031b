package dev.oriscript.benchmarks.workloads;

import java.util.List;

/** The sum of {@code i * i % 7}: the cost of a loop pass. */
public class Loop extends SizedProgram {
  public Loop() {
    this(100_000);
  }

  Loop(long size) {
    super("loop", Loop::compute, List.of(size - 1, size + 1));
  }

  private static long compute(long n) {
    long sum = 0;
    for (long i = 0; i < n; i++) {
      sum += i * i % 7;
    }
    return sum;
  }
}
