package dev.oriscript.tooling.ide;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.spi.Decoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The saved files, by their absolute paths. */
final class Disk {
  static final String EXTENSION = ".ori";

  private Disk() {}

  /** The path of a document, or null for a buffer that is no file. */
  static @Nullable Path path(String name) {
    try {
      Path path = Path.of(name);
      return path.isAbsolute() ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** A text that changes when the file or folder does. It is empty if there is none. */
  static String stamp(String name) {
    Path path = path(name);
    try {
      BasicFileAttributes file =
          path == null ? null : Files.readAttributes(path, BasicFileAttributes.class);
      return file == null ? "" : file.size() + " " + file.lastModifiedTime();
    } catch (IOException e) {
      return "";
    }
  }

  /**
   * The text of a file, or null if there is none.
   *
   * @throws IOException if it is too large, or is not text
   */
  static @Nullable String read(String name) throws IOException {
    Path path = path(name);
    if (path == null || !Files.isRegularFile(path)) {
      return null;
    }
    // No encoding takes more than four bytes for a character.
    if (Files.size(path) / 4 > Environment.defaults().maxSource()) {
      throw new IOException("it is larger than the limit on source");
    }
    try {
      return Decoding.file(name, Files.readAllBytes(path));
    } catch (CapabilityException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** What a folder holds, sorted and without what is hidden. Nothing if it cannot be read. */
  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !isHidden(entry)).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Adds the scripts under a folder. What is hidden, excluded or unreadable is passed over. */
  static void scan(Path root, Set<String> exclude, Runnable checkpoint, Set<String> found) {
    try {
      // By way of `.`, a root that is a link is entered, though links that are met are not.
      Path start = root.resolve(".");
      Files.walkFileTree(
          start,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              checkpoint.run();
              boolean passed = isHidden(folder) || exclude.contains(nameOf(folder));
              return passed && !folder.equals(start)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (nameOf(file).endsWith(EXTENSION) && !isHidden(file)) {
                found.add(file.normalize().toString());
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException e) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static boolean isHidden(Path path) {
    return nameOf(path).startsWith(".");
  }
}
