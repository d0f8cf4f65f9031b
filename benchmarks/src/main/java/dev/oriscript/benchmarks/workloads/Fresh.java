package dev.oriscript.benchmarks.workloads;

import static java.util.Objects.requireNonNull;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.Language;
import dev.oriscript.benchmarks.engines.Order;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A rule that was never seen before, from its text to its first result, in a warm JVM. */
public class Fresh extends Workload {
  private static final int ORDERS = 32;

  private final Object[] inputs = new Object[ORDERS];
  private @Nullable Language language;
  private int turn;

  @Override
  public Set<Engine> engines() {
    return oriAnd(
        Engine.GROOVY,
        Engine.SPEL,
        Engine.MVEL,
        Engine.JEXL,
        Engine.AVIATOR,
        Engine.CEL,
        Engine.NASHORN);
  }

  @Override
  void prepare(Engine chosen) {
    language = chosen.start();
    List<Order> orders = Order.sample(ORDERS, 1);
    for (int i = 0; i < ORDERS; i++) {
      inputs[i] = language.input(orders.get(i));
      requireSame(run(), Order.meetsRule(orders.get(i)));
    }
  }

  @Benchmark
  public Object run() {
    // The digits make the text new, and lie below a cent so that they change no answer.
    String source = Order.rule("100.00" + turn);
    return requireNonNull(language).evaluate(source, inputs[turn++ & (ORDERS - 1)]);
  }
}
