package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.ModuleResolver;
import dev.oriscript.spi.Decoding;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The modules of a plugin, which are the files in one folder. Neither a path nor a link leads out.
 */
final class Folder implements ModuleResolver {
  private static final List<String> ENTRIES = List.of("main.ori", "mod.ori");

  /** The bytes that one character can take in any encoding that is read. */
  private static final int MOST_BYTES = 4;

  private final Path root;
  private final long maxSource;
  final Resolved entry;

  Folder(Path path, long maxSource) throws IOException {
    Path real = path.toRealPath();
    boolean folder = Files.isDirectory(real);
    this.root = folder ? real : requireNonNull(real.getParent());
    this.maxSource = maxSource;
    this.entry =
        first(folder ? ENTRIES : List.of(real.getFileName().toString()))
            .orElseThrow(
                () ->
                    new NoSuchFileException(
                        path.toString(),
                        null,
                        "a plugin is a file, or a folder with `main.ori` or `mod.ori`"));
  }

  @Override
  public Optional<Resolved> resolve(String importer, String path) throws IOException {
    try {
      Path target = root.resolve(importer).resolveSibling(path).normalize();
      if (!target.startsWith(root)) {
        throw outside();
      }
      String name = root.relativize(target).toString();
      return first(
          name.isEmpty()
              ? List.of("mod.ori")
              : List.of(name.endsWith(".ori") ? name : name + ".ori", name + "/mod.ori"));
    } catch (java.nio.file.InvalidPathException e) {
      throw new IOException("this is no path: " + e.getReason(), e);
    } catch (FileSystemException e) {
      // Its message would tell the script where the host keeps its files.
      throw new IOException("the file cannot be read", e);
    }
  }

  private Optional<Resolved> first(List<String> names) throws IOException {
    for (String name : names) {
      Path file = root.resolve(name);
      if (Files.isRegularFile(file)) {
        Path real = file.toRealPath();
        if (!real.startsWith(root)) {
          throw outside();
        }
        String shown = root.relativize(real).toString().replace('\\', '/');
        if (Files.size(real) / MOST_BYTES > maxSource) {
          throw new IOException(
              "`" + shown + "` is larger than the source limit allows; raise `ori.limits.source`");
        }
        return Optional.of(new Resolved(shown, Decoding.file(shown, Files.readAllBytes(real))));
      }
    }
    return Optional.empty();
  }

  private static IOException outside() {
    return new IOException("it lies outside the plugin's folder");
  }
}
