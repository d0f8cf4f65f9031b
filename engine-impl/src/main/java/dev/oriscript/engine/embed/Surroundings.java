package dev.oriscript.engine.embed;

import dev.oriscript.Usage;
import dev.oriscript.engine.runtime.Run;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a run has besides its inputs and the engine's settings: its output, and grants of its own.
 */
@FunctionalInterface
public interface Surroundings extends Supplier<Writer> {
  /** What is offered under a capability's name, or null. It is a grant only if it has the type. */
  default @Nullable Object offer(String capability) {
    return null;
  }

  /** Readies a new run. */
  default void prepare(Run run) {}

  /** Who hears of the run's usage, beside the engine's listener. */
  default @Nullable Consumer<Usage> usageListener() {
    return null;
  }
}
