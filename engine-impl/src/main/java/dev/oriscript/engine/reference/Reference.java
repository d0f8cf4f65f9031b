package dev.oriscript.engine.reference;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The library that this engine ships. */
public final class Reference {
  private static final String FOLDER = "/dev/oriscript/engine/";

  private Reference() {}

  /** Reads all its files anew: the prelude, the methods of built-in types, then the modules. */
  public static List<Chapter> chapters() {
    // A folder in a jar cannot be listed, so the files are named in an index.
    return text("library/index.txt")
        .lines()
        .map(file -> Chapter.read(file, text("library/" + file + ".ori")))
        .toList();
  }

  static String text(String name) {
    try (InputStream in = Reference.class.getResourceAsStream(FOLDER + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
