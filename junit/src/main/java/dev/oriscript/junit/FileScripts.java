package dev.oriscript.junit;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A file, or a folder of them. A script's name is its real path, from the working folder. */
record FileScripts(Path root) implements Scripts {
  @Override
  public List<String> names() throws IOException {
    if (!Files.exists(root)) {
      throw new IllegalArgumentException("there is no file or folder " + this);
    }
    if (!Files.isDirectory(root)) {
      return List.of(nameOf(root));
    }
    Set<String> names = new TreeSet<>();
    for (String path : Scripts.under(root)) {
      names.add(nameOf(root.resolve(path)));
    }
    return List.copyOf(names);
  }

  @Override
  public Optional<String> beside(String importer, String path) throws IOException {
    try {
      Path file = file(importer).resolveSibling(path);
      return Files.isRegularFile(file) ? Optional.of(nameOf(file)) : Optional.empty();
    } catch (InvalidPathException e) {
      throw new IOException("it is not a file name here: " + e.getReason(), e);
    }
  }

  @Override
  public byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(file(name));
  }

  @Override
  public URI locate(String name, int line) {
    return URI.create(file(name).toUri() + "?line=" + line);
  }

  private Path file(String name) {
    return root.getFileSystem().getPath(name);
  }

  private String nameOf(Path file) throws IOException {
    Path real = file.toRealPath();
    Path working = file("").toRealPath();
    return Scripts.slashed(real.startsWith(working) ? working.relativize(real) : real);
  }

  @Override
  public String toString() {
    return "`" + root.toAbsolutePath() + "`";
  }
}
