package dev.oriscript.capability;

import java.util.Optional;

/** Lets scripts read settings, such as environment variables. Implementations are thread-safe. */
@Capability
@FunctionalInterface
public interface Env {
  /** The value, or nothing if it is not set or the script may not see it. */
  Optional<String> get(String name);
}
