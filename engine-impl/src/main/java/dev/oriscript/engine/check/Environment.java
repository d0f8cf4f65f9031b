package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.source.ModuleLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an engine offers to all of its scripts.
 *
 * @param features what {@code #cfg(feature: ...)} finds
 * @param maxSource the characters of a script and its imports together
 */
public record Environment(
    HostModel host,
    @Nullable ModuleLoader modules,
    Set<String> features,
    long maxSource,
    int maxNesting,
    Extensions extensions) {

  public static Environment defaults() {
    return new Environment(HostModel.DEFAULT, null, Set.of(), 4_000_000, 256, Extensions.NONE);
  }
}
