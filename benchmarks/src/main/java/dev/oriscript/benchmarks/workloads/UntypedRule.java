package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.Language;
import dev.oriscript.benchmarks.engines.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;

/** The rule without types, by {@code CompiledScript.eval(bindings)} or an engine's own API. */
public class UntypedRule extends Workload {
  private static final int ORDERS = 1024;

  private final Object[] inputs = new Object[ORDERS];
  private UnaryOperator<Object> rule = order -> Order.meetsRule((Order) order);
  private int turn;

  @Override
  public Set<Engine> engines() {
    return oriAnd(
        Engine.JAVA,
        Engine.GROOVY,
        Engine.MVEL,
        Engine.JEXL,
        Engine.AVIATOR,
        Engine.CEL,
        Engine.NASHORN);
  }

  @Override
  void prepare(Engine chosen) {
    List<Order> orders = Order.sample(ORDERS, 1);
    if (chosen == Engine.JAVA) {
      Arrays.setAll(inputs, orders::get);
    } else {
      Language language = chosen.start();
      rule = language.compile(Order.rule("100.0"), "order");
      Arrays.setAll(inputs, i -> language.input(orders.get(i)));
    }
    for (Order order : orders) {
      requireSame(run(), Order.meetsRule(order));
    }
  }

  @Benchmark
  public Object run() {
    return rule.apply(inputs[turn++ & (ORDERS - 1)]);
  }
}
