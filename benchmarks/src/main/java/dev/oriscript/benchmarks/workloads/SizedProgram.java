package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import java.util.List;
import java.util.Set;

/** A program whose input is a size, for every engine that has functions and loops. */
public abstract class SizedProgram extends Program<Sized, Long> {
  private final List<Long> sizes;

  SizedProgram(String name, Sized java, List<Long> sizes) {
    super(name, Sized.class, java, Sized::compute);
    this.sizes = sizes;
  }

  @Override
  public Set<Engine> engines() {
    return languages();
  }

  @Override
  List<Long> inputs() {
    return sizes;
  }
}
