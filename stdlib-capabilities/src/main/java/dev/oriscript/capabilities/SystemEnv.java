package dev.oriscript.capabilities;

import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.Env;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** The listed variables of the process's environment. Any other looks unset. */
public final class SystemEnv implements Env {
  private final Set<String> names;

  private SystemEnv(Set<String> names) {
    this.names = names;
  }

  /**
   * Shows the variables of exactly these names.
   *
   * @throws IllegalArgumentException if a name is empty, or has {@code =} or {@code *}
   */
  public static SystemEnv allowing(String... names) {
    for (String name : names) {
      if (name.isBlank() || name.contains("=") || name.contains("*")) {
        // What follows `=` may be a secret.
        throw new IllegalArgumentException(
            Lines.quote(name.replaceFirst("(?s)=.*", "=..."))
                + " is not a variable's name; give each name in full, with no value");
      }
    }
    return new SystemEnv(Set.copyOf(Arrays.asList(names)));
  }

  @Override
  public Optional<String> get(String name) {
    return names.contains(name) ? Optional.ofNullable(System.getenv(name)) : Optional.empty();
  }
}
