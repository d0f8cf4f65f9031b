package dev.oriscript.engine.reference;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The library as it lies in the source tree, so that no new file is missed. */
public final class LibraryFiles {
  public static final Path FOLDER = Path.of("src/main/resources/dev/oriscript/engine/library");

  private LibraryFiles() {}

  /** The paths without extension: the prelude's first, then the others by folder and name. */
  public static List<String> names() {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".ori"))
          .map(name -> name.substring(0, name.length() - ".ori".length()))
          .sorted(
              Comparator.comparing((String name) -> name.contains("/"))
                  .thenComparing(name -> !name.equals("prelude"))
                  .thenComparing(Comparator.naturalOrder()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String name) {
    try {
      return Files.readString(FOLDER.resolve(name + ".ori"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Chapter> chapters() {
    return names().stream().map(name -> Chapter.read(name, text(name))).toList();
  }
}
