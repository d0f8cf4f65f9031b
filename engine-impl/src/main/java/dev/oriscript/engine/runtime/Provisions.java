package dev.oriscript.engine.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the host provides to one run, besides its inputs.
 *
 * @param grants the implementations of the capabilities that the program reaches, by name
 * @param cacheScope the part of a {@code Cache} that the run may see
 * @param scheduler the host's Reactor scheduler, not named here so that Reactor stays unloaded
 */
public record Provisions(
    Map<String, Object> grants, String cacheScope, @Nullable Object scheduler) {
  public static final Provisions NONE = new Provisions(Map.of(), "", null);
}
