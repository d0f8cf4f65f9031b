package dev.oriscript.junit;

import dev.oriscript.ModuleResolver;
import dev.oriscript.spi.Decoding;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A place that holds scripts, each under one name. Its {@code toString} is for messages. */
interface Scripts extends ModuleResolver {
  String EXTENSION = ".ori";

  /**
   * The scripts to test, sorted.
   *
   * @throws IllegalArgumentException if the place does not exist
   */
  List<String> names() throws IOException;

  /** The script at a path from the importer's folder, if there is one. */
  Optional<String> beside(String importer, String path) throws IOException;

  byte[] bytes(String name) throws IOException;

  /** Where an IDE finds a line of a script. */
  URI locate(String name, int line);

  default String read(String name) throws IOException {
    return Decoding.file(name, bytes(name));
  }

  @Override
  default Optional<Resolved> resolve(String importer, String path) throws IOException {
    for (String suffix : path.endsWith(EXTENSION) ? List.of("") : List.of(EXTENSION, "/mod.ori")) {
      Optional<String> name = beside(importer, path + suffix);
      if (name.isPresent()) {
        return Optional.of(new Resolved(name.get(), read(name.get())));
      }
    }
    return Optional.empty();
  }

  /** The paths from a folder to the scripts under it that are not hidden, with forward slashes. */
  static List<String> under(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .map(file -> slashed(folder.relativize(file)))
          .filter(path -> path.endsWith(EXTENSION) && !("/" + path).contains("/."))
          .toList();
    }
  }

  static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }
}
