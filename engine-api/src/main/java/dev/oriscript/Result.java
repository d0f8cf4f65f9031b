package dev.oriscript;

import org.jspecify.annotations.Nullable;

/**
 * Ori's {@code Result} in Java: a value or an error.
 *
 * @param <T> the type of the value
 * @param <E> the type of the error
 */
public sealed interface Result<T extends @Nullable Object, E extends @Nullable Object> {
  /** Success. The value is null for {@code void} and {@code None}. */
  record Ok<T extends @Nullable Object, E extends @Nullable Object>(T value)
      implements Result<T, E> {}

  /** Failure. */
  record Err<T extends @Nullable Object, E extends @Nullable Object>(E error)
      implements Result<T, E> {}
}
