package dev.oriscript.capabilities;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folders that a script may use, and the way from its path to a place in them. Nothing outside
 * is looked at, so that no answer tells what is there.
 */
record Roots(List<Root> roots, Path base) {
  /** A folder as the host has named it, and with its links followed. */
  record Root(Path named, Path real, boolean writable) {
    static Root of(Path folder, boolean writable) {
      return new Root(folder.toAbsolutePath().normalize(), realFolder(folder), writable);
    }
  }

  private static final int MAX_LINKS = 40;
  private static final int MAX_LENGTH = 4096;

  static Roots of(Path folder, boolean writable) {
    Root root = Root.of(folder, writable);
    return new Roots(List.of(root), root.real());
  }

  Roots with(Path folder, boolean writable) {
    return new Roots(
        Stream.concat(roots.stream(), Stream.of(Root.of(folder, writable))).toList(), base);
  }

  Roots withBase(Path folder) {
    return new Roots(roots, realFolder(folder));
  }

  private static Path realFolder(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("`" + folder + "` is not a folder that exists");
    }
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new IllegalArgumentException("the folder `" + folder + "` cannot be reached", e);
    }
  }

  /** Whether a place that {@link #locate} has given is below a writable folder. */
  boolean mayChange(Path place) {
    return roots.stream().anyMatch(root -> root.writable() && place.startsWith(root.real()));
  }

  boolean isRoot(Path place) {
    return roots.stream().anyMatch(root -> root.real().equals(place));
  }

  /**
   * The place that a path names, which need not exist and has no link on the way to it.
   *
   * @param followLast false if a link at the end is itself meant
   */
  Path locate(String path, boolean followLast) throws IOException {
    Path wanted = parse(path);
    for (int links = 0; links <= MAX_LINKS; links++) {
      wanted = wanted.normalize();
      Root root = rootOf(wanted);
      Path place = root.real();
      int depth = (wanted.startsWith(place) ? place : root.named()).getNameCount();
      boolean link = false;
      while (depth < wanted.getNameCount() && !link) {
        place = place.resolve(wanted.getName(depth++));
        link = (followLast || depth < wanted.getNameCount()) && Files.isSymbolicLink(place);
      }
      if (!link) {
        confirm(place);
        return place;
      }
      Path target = place.resolveSibling(Files.readSymbolicLink(place));
      wanted =
          depth < wanted.getNameCount()
              ? target.resolve(wanted.subpath(depth, wanted.getNameCount()))
              : target;
    }
    throw new CapabilityException(Kind.INVALID, "its links go round in a circle");
  }

  private Path parse(String path) throws CapabilityException {
    if (path.isEmpty()) {
      throw new CapabilityException(Kind.INVALID, "the path is empty; `.` is the current folder");
    }
    if (path.length() > MAX_LENGTH) {
      throw new CapabilityException(
          Kind.INVALID, "the path is longer than " + MAX_LENGTH + " characters");
    }
    try {
      return base.resolve(path);
    } catch (InvalidPathException e) {
      throw new CapabilityException(
          Kind.INVALID, "it has a character that this system does not allow in a path", e);
    }
  }

  /**
   * The innermost root, since it may be granted by way of a link that leads out of an outer one.
   */
  private Root rootOf(Path wanted) throws CapabilityException {
    Comparator<Root> byDepth =
        Comparator.comparingInt(
            root -> (wanted.startsWith(root.real()) ? root.real() : root.named()).getNameCount());
    return roots.stream()
        .filter(root -> wanted.startsWith(root.real()) || wanted.startsWith(root.named()))
        .max(byDepth)
        .orElseThrow(Roots::outside);
  }

  /**
   * Asks the system too, for what leads elsewhere and is no symbolic link: a junction on Windows.
   */
  private void confirm(Path place) throws IOException {
    Path existing = place;
    while (existing != null
        && (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) || Files.isSymbolicLink(existing))) {
      existing = existing.getParent();
    }
    if (existing == null
        || !existing.toRealPath().equals(existing.toRealPath(LinkOption.NOFOLLOW_LINKS))) {
      throw outside();
    }
    // Java 17 and 25 report this differently.
    if (!existing.equals(place) && !Files.isDirectory(existing)) {
      throw new CapabilityException(Kind.NOT_FOUND, "it lies below a file, not in a folder");
    }
  }

  private static CapabilityException outside() {
    return new CapabilityException(Kind.DENIED, "it leads outside the allowed folders");
  }
}
