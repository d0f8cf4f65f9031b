package dev.oriscript.tooling.cli;

import dev.oriscript.Limit;
import dev.oriscript.Ori;
import java.util.List;

/** The engine of the command line, where the script is the user's own. */
final class Engines {
  private static final int DEPTH = 100_000;

  private Engines() {}

  /** The engine of a command that has no flags for it. */
  static Ori create(Terminal terminal, FileResolver modules) {
    return new EngineOptions().create(terminal, modules);
  }

  /** Lifts the limits on time, memory and output, and raises depth, unless a property sets them. */
  static void trust(Ori.Builder builder) {
    for (Limit limit : List.of(Limit.TIME, Limit.MEMORY, Limit.OUTPUT)) {
      if (System.getProperty(limit.property()) == null) {
        builder.unlimited(limit);
      }
    }
    if (System.getProperty(Limit.DEPTH.property()) == null) {
      builder.maxDepth(DEPTH);
    }
  }
}
