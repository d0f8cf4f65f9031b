package dev.oriscript;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * A checked and compiled script. Immutable and thread-safe: runs share nothing.
 *
 * <p>Only the engine implements this interface and its builder, and both may gain methods.
 *
 * @param <T> the type of its value in Java
 */
public interface Script<T extends @Nullable Object> {
  /**
   * Runs the script on the calling thread. The map is asked only for the inputs that it uses.
   *
   * @throws RunException if the script fails, or an input is missing or is not of its declared type
   * @throws CompileException with code {@code E1201}, before it starts, if a capability is not
   *     granted
   */
  T run(Map<String, ? extends @Nullable Object> inputs);

  /** Runs a script that needs no inputs. */
  default T run() {
    return run(Map.of());
  }

  /**
   * A cold {@code Mono} that runs the script on the engine's scheduler for each subscriber, and
   * holds no thread while the script waits. It is empty where {@link #run(Map)} gives null, and
   * signals what that throws. Cancelling it cancels the script, and its context reaches the
   * capabilities.
   */
  Mono<@NonNull T> runAsync(Map<String, ? extends @Nullable Object> inputs);

  /** The same for a script that needs no inputs. */
  default Mono<@NonNull T> runAsync() {
    return runAsync(Map.of());
  }

  /**
   * Runs the script as {@link #run(Map)} does, effects included, and records why it decides as it
   * does. A failure of the run is part of the explanation. Other runs pay nothing for this.
   */
  Explanation<T> explain(Map<String, ? extends @Nullable Object> inputs);

  /**
   * The names of the capabilities that the script can reach, granted or not, sorted. {@code Print}
   * and {@code Async} are among them where it prints, or sleeps or makes tasks.
   */
  Set<String> capabilities();

  /**
   * The same script with one more grant, which comes before the engine's. It is cheap enough to
   * make for one run.
   *
   * @throws IllegalArgumentException unless it is a standard capability, or the engine's builder
   *     knew it
   */
  <C> Script<T> withGrant(Class<C> capability, C implementation);

  /** The same script, whose runs each tell the listener what they have used, as they end. */
  Script<T> withUsageListener(Consumer<Usage> listener);

  /** What the checker found doubtful, in source order. */
  List<Diagnostic> warnings();

  /** Describes a script. Not thread-safe. */
  interface Builder {
    /** Sets the name that messages and imports use; the default is {@code script.ori}. */
    Builder fileName(String name);

    /**
     * Declares an input, by its class or its generic type. {@code Object} is Ori's {@code Any}. A
     * name that is neither declared nor defined is a compile error.
     *
     * @throws IllegalArgumentException if the name is not an Ori name, or is already declared
     */
    Builder input(String name, Type type);

    /** The same, with a description for {@link #signature()}. */
    Builder input(String name, Type type, String doc);

    /**
     * The text of a signature file for scripts with these inputs, whose value converts to the given
     * type. The script's own text plays no part.
     *
     * @see Ori#signature(Class)
     */
    String signature(Class<?> result);

    /** The same for scripts with a value of any type. */
    default String signature() {
      return signature(Object.class);
    }

    /**
     * Compiles a script whose value converts to the given type.
     *
     * @throws CompileException with all of the script's mistakes
     */
    <T> Script<T> compile(Class<T> result);

    /**
     * Compiles a script with a value of any type. {@code void} and {@code None} give null.
     *
     * @throws CompileException with all of the script's mistakes
     */
    Script<@Nullable Object> compile();
  }
}
