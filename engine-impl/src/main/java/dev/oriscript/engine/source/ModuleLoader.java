package dev.oriscript.engine.source;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the modules that a script imports. */
public interface ModuleLoader {
  /**
   * Loads the module that {@code use "path"} means in a source, or gives null if there is none. One
   * module always has the same name, by whatever path it is reached.
   *
   * @throws IOException with a message for the script's author
   */
  @Nullable Source load(Source from, String path) throws IOException;
}
