package dev.oriscript.engine.embed;

import dev.oriscript.OriConfigurer;
import org.jspecify.annotations.Nullable;

/** Picks the class loader in which to look for a host's services. */
public final class Loaders {
  private Loaders() {}

  /**
   * The given loader, or the engine's own: that of a pool's thread may know nothing of the
   * application.
   */
  public static @Nullable ClassLoader seeingApi(@Nullable ClassLoader loader) {
    try {
      if (Class.forName(OriConfigurer.class.getName(), false, loader) == OriConfigurer.class) {
        return loader;
      }
    } catch (ClassNotFoundException e) { // The engine's own sees it.
    }
    return Loaders.class.getClassLoader();
  }
}
