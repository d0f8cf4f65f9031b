package dev.oriscript;

import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
   */
  T run(Map<String, ? extends @Nullable Object> inputs);

  /** Runs a script that needs no inputs. */
  default T run() {
    return run(Map.of());
  }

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
