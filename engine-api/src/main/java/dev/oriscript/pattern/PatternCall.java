package dev.oriscript.pattern;

import org.jspecify.annotations.Nullable;

/**
 * One evaluation of a pattern: its arguments and its budget. It must not be kept beyond that. What
 * its methods throw for a breach or a panic has to be passed on.
 *
 * <p>Only the engine implements this interface, and it may gain methods.
 */
public interface PatternCall {
  /**
   * An argument. {@code None} and {@code void} give null.
   *
   * @throws IllegalArgumentException if there is no such argument, or it is lazy or a function
   */
  @Nullable Object get(String name);

  /** The same, converted to a Java type. */
  <T> T get(String name, Class<T> type);

  /**
   * One of the capabilities that the pattern has declared, which counts as a call of it.
   *
   * @throws IllegalArgumentException if it has not declared this one
   */
  <C> C capability(Class<C> type);

  /** Pays for work before it is done, at about one step for each element. */
  void chargeSteps(long steps);

  /** Pays for memory before it is allocated. */
  void chargeMemory(long bytes);
}
