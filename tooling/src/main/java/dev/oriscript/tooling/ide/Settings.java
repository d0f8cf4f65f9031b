package dev.oriscript.tooling.ide;

import java.util.Set;

/**
 * What the user has chosen.
 *
 * @param freeInputs whether, without a signature file, a free name is an input and not an error
 * @param exclude the names of the folders that are not searched for scripts
 */
public record Settings(boolean freeInputs, Set<String> exclude) {
  public static final Settings DEFAULT =
      new Settings(true, Set.of("build", "node_modules", "target"));
}
