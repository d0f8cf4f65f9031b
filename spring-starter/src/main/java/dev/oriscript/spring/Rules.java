package dev.oriscript.spring;

import dev.oriscript.Explanation;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * The application's rules, by name. A name is the path of the rule's file below its location,
 * without {@code .ori}. Thread-safe.
 *
 * <p>A method that takes a name throws {@link NoSuchElementException} if no such rule is serving,
 * and {@link IllegalArgumentException} if the rule has another interface than the call supposes.
 *
 * <p>Only the starter implements this interface, and it may gain methods.
 */
public interface Rules {
  /** The names of the rules that are serving, sorted. */
  Set<String> names();

  /** The names of those that implement an interface marked {@link OriRule}, sorted. */
  Set<String> names(Class<?> type);

  /** A rule as its interface. It is always the same object, and follows reloads. */
  <T> T get(String name, Class<T> type);

  /**
   * Makes one call of a rule, effects included, and records why it decides as it does.
   *
   * @param call is given the rule, and gives the result; a {@code Mono} has to be awaited there
   */
  <T, R extends @Nullable Object> Explanation<R> explain(
      String name, Class<T> type, Function<? super T, ? extends R> call);

  /** Explains a run of a rule that has no interface. */
  Explanation<@Nullable Object> explain(
      String name, Map<String, ? extends @Nullable Object> inputs);

  /**
   * Runs a rule that has no interface. Its free names are its inputs, of type {@code Any}.
   *
   * @throws dev.oriscript.RunException if it fails, or an input is missing
   */
  @Nullable Object run(String name, Map<String, ? extends @Nullable Object> inputs);

  /** The same as a cold {@code Mono}; see {@link dev.oriscript.Script#runAsync(Map)}. */
  Mono<Object> runAsync(String name, Map<String, ? extends @Nullable Object> inputs);

  /**
   * Reads all sources and takes what has changed, now and with no quiet period. It is for a caller
   * that knows its change to be complete.
   *
   * @return what is wrong with each rule or source that was not taken; empty if all is in order
   */
  Map<String, String> reload();
}
