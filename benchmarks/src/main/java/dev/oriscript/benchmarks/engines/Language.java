package dev.oriscript.benchmarks.engines;

import java.util.function.UnaryOperator;

/** An engine that runs untyped scripts of one variable. Not thread-safe. */
public interface Language {
  /** Compiles a script to be run often, as a function of its variable. */
  UnaryOperator<Object> compile(String source, String variable);

  /** Runs an expression over {@code order} once. */
  Object evaluate(String source, Object order);

  /** The order in the form that this engine reads best. */
  default Object input(Order order) {
    return order;
  }
}
