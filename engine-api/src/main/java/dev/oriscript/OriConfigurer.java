package dev.oriscript;

/**
 * Brings settings to the engines that {@code getEngineByName("ori")} finds, for a host that cannot
 * call {@link Ori#scriptEngineFactory()}. List an implementation in {@code
 * META-INF/services/dev.oriscript.OriConfigurer}, or in a module's {@code provides} clause.
 *
 * <p>A factory looks for configurers once, when the first script needs it, with the context class
 * loader of the thread that created it. {@link Ori#builder()} does not apply them.
 */
@FunctionalInterface
public interface OriConfigurer {
  /** Changes the settings. */
  void configure(Ori.Builder builder);
}
