package dev.oriscript.benchmarks.workloads;

import java.util.List;

/** Recursive Fibonacci numbers: the cost of a call. */
public class Fib extends SizedProgram {
  public Fib() {
    this(24);
  }

  Fib(long size) {
    super("fib", Fib::compute, List.of(size));
  }

  private static long compute(long n) {
    return n < 2 ? n : compute(n - 1) + compute(n - 2);
  }
}
