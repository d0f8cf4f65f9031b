package dev.oriscript.capabilities.testing;

import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.spi.Decoding;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Files in memory. Paths have {@code /} between their names and start at one root, with or without
 * a first {@code /}. A folder exists while it holds a file.
 */
public final class FakeFileSystem implements FileSystem {
  /** By paths like {@code /a/b}; the root is the empty path. */
  private final Map<String, byte[]> files = new HashMap<>();

  private final Map<String, Kind> failures = new HashMap<>();

  /** Has no files yet. */
  public FakeFileSystem() {}

  /** Adds or replaces a file of text. */
  public FakeFileSystem put(String path, String content) {
    try {
      write(path, content);
      return this;
    } catch (CapabilityException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Makes every later use of a path fail with that kind. */
  public synchronized FakeFileSystem fail(String path, Kind kind) {
    failures.put(
        normal(path)
            .orElseThrow(() -> new IllegalArgumentException(path + " leads outside the root")),
        kind);
    return this;
  }

  @Override
  public String read(String path) throws CapabilityException {
    return Decoding.file(path, readBytes(path));
  }

  @Override
  public synchronized byte[] readBytes(String path) throws CapabilityException {
    return existing(path).clone();
  }

  @Override
  public void write(String path, String content) throws CapabilityException {
    writeBytes(path, Decoding.encode(content, StandardCharsets.UTF_8));
  }

  @Override
  public synchronized void writeBytes(String path, byte[] content) throws CapabilityException {
    String place = locate(path);
    if (isFolder(place) || files.keySet().stream().anyMatch(file -> place.startsWith(file + "/"))) {
      throw failure(Kind.INVALID, path, "is a folder, or lies below a file");
    }
    files.put(place, content.clone());
  }

  @Override
  public synchronized boolean exists(String path) {
    return normal(path).filter(place -> files.containsKey(place) || isFolder(place)).isPresent();
  }

  @Override
  public synchronized List<String> list(String dir) throws CapabilityException {
    String place = locate(dir);
    if (!isFolder(place)) {
      throw failure(
          files.containsKey(place) ? Kind.INVALID : Kind.NOT_FOUND, dir, "is not a folder");
    }
    return below(place).map(rest -> rest.split("/", 2)[0]).distinct().sorted().toList();
  }

  @Override
  public synchronized void delete(String path) throws CapabilityException {
    existing(path);
    files.remove(locate(path));
  }

  private byte[] existing(String path) throws CapabilityException {
    String place = locate(path);
    byte[] content = files.get(place);
    if (content == null) {
      throw isFolder(place)
          ? failure(Kind.INVALID, path, "is a folder")
          : failure(Kind.NOT_FOUND, path, "does not exist");
    }
    return content;
  }

  private boolean isFolder(String place) {
    return place.isEmpty() || below(place).findAny().isPresent();
  }

  private Stream<String> below(String place) {
    return files.keySet().stream()
        .filter(file -> file.startsWith(place + "/"))
        .map(file -> file.substring(place.length() + 1));
  }

  private String locate(String path) throws CapabilityException {
    String place =
        normal(path).orElseThrow(() -> failure(Kind.DENIED, path, "leads outside the root"));
    Kind kind = failures.get(place);
    if (kind != null) {
      throw failure(kind, path, "is set to fail");
    }
    return place;
  }

  private static Optional<String> normal(String path) {
    String place = "";
    for (String name : path.split("/", -1)) {
      if (name.equals("..")) {
        if (place.isEmpty()) {
          return Optional.empty();
        }
        place = place.substring(0, place.lastIndexOf('/'));
      } else if (!name.isEmpty() && !name.equals(".")) {
        place += "/" + name;
      }
    }
    return Optional.of(place);
  }

  private static CapabilityException failure(Kind kind, String path, String problem) {
    return new CapabilityException(kind, Lines.quote(path) + " " + problem);
  }
}
