package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.Implementations;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * A workload that is a script file behind an interface, which is called with each input in turn.
 *
 * @param <P> the interface
 * @param <I> its input
 */
public abstract class Program<P, I> extends Workload {
  private final String name;
  private final Class<P> type;
  private final P java;
  private final BiFunction<P, I, Object> call;
  private List<I> inputs = List.of();
  private P program;
  private int turn;

  Program(String name, Class<P> type, P java, BiFunction<P, I, Object> call) {
    this.name = name;
    this.type = type;
    this.java = java;
    this.call = call;
    this.program = java;
  }

  abstract List<I> inputs();

  @Override
  public Set<Engine> engines() {
    return oriAnd(Engine.JAVA, Engine.GROOVY, Engine.NASHORN);
  }

  /** Java, and the engines that have functions and loops. */
  static Set<Engine> languages() {
    return oriAnd(
        Engine.JAVA,
        Engine.GROOVY_STATIC,
        Engine.GROOVY,
        Engine.MVEL,
        Engine.JEXL,
        Engine.AVIATOR,
        Engine.NASHORN);
  }

  P implementation(Engine chosen) {
    return chosen == Engine.JAVA ? java : Implementations.of(type, chosen, script(name, chosen));
  }

  @Override
  final void prepare(Engine chosen) {
    inputs = inputs();
    program = implementation(chosen);
    for (I input : inputs) {
      requireSame(call.apply(program, input), call.apply(java, input));
    }
  }

  @Benchmark
  public Object run() {
    turn = turn + 1 == inputs.size() ? 0 : turn + 1;
    return call.apply(program, inputs.get(turn));
  }
}
