package dev.oriscript.promises;

import java.nio.file.Path;

/** Where the checked-in files are. */
final class Repository {
  /** The tests run in this module's {@code target/test-classes} folder. */
  static final Path ROOT = Path.of("..", "..", "..");

  private Repository() {}
}
