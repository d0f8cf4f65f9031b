package dev.oriscript;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A script that implements an interface, and can be replaced while it is in use. It runs under the
 * limits and grants of the engine that loaded it. Thread-safe.
 *
 * <p>Only the engine implements this interface, and it may gain methods.
 *
 * @param <T> the interface
 */
public interface Plugin<T> extends AutoCloseable {
  /** The names of the capabilities that the present version can reach, granted or not, sorted. */
  Set<String> capabilities();

  /** What the checker found doubtful in the present version. */
  List<Diagnostic> warnings();

  /**
   * Grants a capability to this plugin alone, from the next call on.
   *
   * @throws IllegalArgumentException unless it is a standard one, or the engine's builder knew it
   */
  <C> void grant(Class<C> capability, C implementation);

  /**
   * The object to call, which is always the same one. Each call runs one whole version: the one
   * that is present when it starts.
   *
   * @throws CompileException with code {@code E1201} if a capability is not granted
   */
  T instance();

  /**
   * Makes one call on an object like {@link #instance()} that records why it decides as it does.
   *
   * @param call is given that object, and gives the result; a {@code Mono} has to be awaited there
   */
  <R extends @Nullable Object> Explanation<R> explain(Function<? super T, ? extends R> call);

  /**
   * Checks another version, and switches to it in one step. After any exception, the version before
   * goes on serving.
   *
   * @throws CompileException if it has mistakes, or reaches a capability that is not granted
   */
  void replace(String source, String fileName);

  /**
   * The same from a file or folder; see {@link Ori#plugin(Class, Path)}.
   *
   * @throws IOException if it cannot be read
   */
  void replace(Path path) throws IOException;

  /**
   * Unloads it. Calls under way go on to their end, and later ones throw {@link
   * IllegalStateException}.
   */
  @Override
  void close();
}
