package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.Implementations;
import dev.oriscript.benchmarks.engines.Order;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;

/** A rule of three conditions behind an interface, over 1,024 host objects in turn. */
public class TypedRule extends Workload {
  private static final int ORDERS = 1024;

  /** JMH makes a workload for each thread, and they are to share one script. */
  private static final Map<Engine, Condition> SHARED = new ConcurrentHashMap<>();

  /** The rule. */
  public interface Condition {
    boolean test(Order order);
  }

  private final Order[] orders = Order.sample(ORDERS, 1).toArray(Order[]::new);
  private Condition condition = Order::meetsRule;
  private int turn;

  @Override
  public Set<Engine> engines() {
    return oriAnd(
        Engine.JAVA, Engine.GROOVY_STATIC, Engine.GROOVY, Engine.SPEL_COMPILED, Engine.SPEL);
  }

  @Override
  void prepare(Engine chosen) {
    condition = SHARED.computeIfAbsent(chosen, TypedRule::compile);
    for (Order order : orders) {
      requireSame(condition.test(order), Order.meetsRule(order));
    }
  }

  private static Condition compile(Engine engine) {
    return switch (engine) {
      case JAVA -> Order::meetsRule;
      case GROOVY, GROOVY_STATIC ->
          Implementations.of(Condition.class, engine, script("rule", engine));
      case SPEL, SPEL_COMPILED -> {
        UnaryOperator<Object> rule = engine.start().compile(Order.rule("100.0"), "order");
        yield order -> (Boolean) rule.apply(order);
      }
      default -> Implementations.of(Condition.class, engine, Order.rule("100.0"));
    };
  }

  @Benchmark
  public boolean run() {
    return condition.test(orders[turn++ & (ORDERS - 1)]);
  }
}
