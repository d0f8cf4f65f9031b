package dev.oriscript.benchmarks.workloads;

/** A computation that depends only on its size. */
public interface Sized {
  long compute(long n);
}
