package dev.oriscript.benchmarks.workloads;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.Order;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Filter, map and fold over 1,000 host objects. Java's form is a hand-written loop. */
public class Pipeline extends Program<Pipeline.Report, List<Order>> {
  /** What the large orders bring in. */
  public interface Report {
    double revenue(List<Order> orders);
  }

  public Pipeline() {
    super("pipeline", Report.class, Pipeline::byLoop, Report::revenue);
  }

  @Override
  public Set<Engine> engines() {
    Set<Engine> engines = languages();
    engines.add(Engine.JAVA_STREAMS);
    return engines;
  }

  @Override
  Report implementation(Engine chosen) {
    return chosen == Engine.JAVA_STREAMS ? Pipeline::byStream : super.implementation(chosen);
  }

  @Override
  List<List<Order>> inputs() {
    return IntStream.range(0, 4).mapToObj(seed -> Order.sample(1000, seed)).toList();
  }

  private static double byLoop(List<Order> orders) {
    double sum = 0;
    for (Order order : orders) {
      if (order.total() > 100.0) {
        sum += order.total() * order.quantity();
      }
    }
    return sum;
  }

  private static double byStream(List<Order> orders) {
    return orders.stream()
        .filter(order -> order.total() > 100.0)
        .mapToDouble(order -> order.total() * order.quantity())
        .reduce(0, Double::sum);
  }
}
