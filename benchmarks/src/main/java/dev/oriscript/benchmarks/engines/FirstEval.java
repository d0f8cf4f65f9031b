package dev.oriscript.benchmarks.engines;

/** All that a new JVM does in the cold workload. Java's figure is that of a JVM without engine. */
public final class FirstEval {
  private FirstEval() {}

  /** Takes an engine's id, and fails unless the engine gives Java's answer. */
  public static void main(String[] arguments) {
    Engine engine = Engine.named(arguments[0]);
    Order order = new Order(200.0, new Order.Customer("gold"), 1);
    if (engine != Engine.JAVA) {
      Language language = engine.start();
      Object answer = language.evaluate(Order.rule("100.0"), language.input(order));
      if (!answer.equals(Order.meetsRule(order))) {
        throw new IllegalStateException(engine.title() + " gives " + answer);
      }
    }
  }
}
