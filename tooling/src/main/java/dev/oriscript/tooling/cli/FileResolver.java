package dev.oriscript.tooling.cli;

import dev.oriscript.ModuleResolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds {@code use "./x"} in the importer's folder, as {@code x.ori} or else {@code x/mod.ori}. */
final class FileResolver implements ModuleResolver {
  private static final String EXTENSION = ".ori";

  /** The name under which each real file was first met, so that it is one module by any path. */
  private final Map<Path, String> names = new ConcurrentHashMap<>();

  private final Set<String> imported = ConcurrentHashMap.newKeySet();

  /** The names of the modules that have been found so far. */
  Set<String> imported() {
    return Set.copyOf(imported);
  }

  /** The name that a script goes by, which imports that lead back to it then find too. */
  String nameOf(String file) {
    try {
      return file.equals(Terminal.STANDARD_INPUT) ? Terminal.nameOf(file) : name(Path.of(file));
    } catch (IOException e) {
      // A pipe, such as the shell's `<(...)`, has no real path, and nothing can import it.
      return file;
    }
  }

  @Override
  public Optional<Resolved> resolve(String importer, String path) throws IOException {
    Path base;
    try {
      // Text from the command line or standard input imports from the working folder.
      base = importer.startsWith("<") ? Path.of(path) : Path.of(importer).resolveSibling(path);
    } catch (InvalidPathException e) {
      throw new IOException("`" + path + "` is not a file name here: " + e.getReason(), e);
    }
    List<Path> candidates =
        path.endsWith(EXTENSION)
            ? List.of(base)
            : List.of(Path.of(base + EXTENSION), base.resolve("mod" + EXTENSION));
    for (Path candidate : candidates) {
      if (Files.isRegularFile(candidate)) {
        imported.add(name(candidate));
        return Optional.of(new Resolved(name(candidate), TextFiles.read(candidate)));
      }
    }
    return Optional.empty();
  }

  private String name(Path file) throws IOException {
    Path real = file.toRealPath();
    Path tidy = file.normalize();
    // Past a symbolic link, `..` does not undo the step before it.
    String name = (Files.exists(tidy) && tidy.toRealPath().equals(real) ? tidy : file).toString();
    return names.computeIfAbsent(real, unused -> name);
  }
}
