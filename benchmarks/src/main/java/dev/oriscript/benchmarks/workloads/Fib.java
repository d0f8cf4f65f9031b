package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import java.util.List;
import java.util.Set;

/** Recursive Fibonacci numbers: the cost of a call. */
public class Fib extends Program<Sized, Long> {
  private final long size;

  public Fib() {
    this(24);
  }

  Fib(long size) {
    super("fib", Sized.class, Fib::compute, Sized::compute);
    this.size = size;
  }

  @Override
  public Set<Engine> engines() {
    return languages();
  }

  @Override
  List<Long> inputs() {
    return List.of(size);
  }

  private static long compute(long n) {
    return n < 2 ? n : compute(n - 1) + compute(n - 2);
  }
}
