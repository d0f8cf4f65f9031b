package dev.oriscript;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;

/** Finds the modules that scripts import by path. It must be thread-safe. */
@FunctionalInterface
public interface ModuleResolver {
  /**
   * A module's source.
   *
   * @param fileName the same for one module, by whatever path it is reached
   */
  record Resolved(String fileName, String source) {
    /** Refuses null. */
    public Resolved {
      Objects.requireNonNull(fileName, "fileName");
      Objects.requireNonNull(source, "source");
    }
  }

  /**
   * Finds what {@code use "path"} means, or gives nothing if there is no such module. It is asked
   * each time that a script with imports is compiled, so a changed module is seen.
   *
   * @param importer the file name of the script or module that has the import
   * @param path as written there, such as {@code ./rates}
   * @throws IOException with a message for the script's author, which becomes a compile error
   */
  Optional<Resolved> resolve(String importer, String path) throws IOException;
}
