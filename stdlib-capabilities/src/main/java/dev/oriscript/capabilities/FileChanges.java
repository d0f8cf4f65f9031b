package dev.oriscript.capabilities;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces and deletes files, and keeps the space that this adds within a quota. */
final class FileChanges {
  /** Even an empty file takes room, and the quota should bound their number too. */
  private static final long SMALLEST_FILE = 4096;

  private static final Pattern DRAFT = Pattern.compile("\\.ori-[-0-9a-f]{36}\\.tmp");

  private final long quota;
  private final AtomicLong added = new AtomicLong();

  /** A file's old size must not change between its reading and its refund. */
  private final Object[] locks = Stream.generate(Object::new).limit(16).toArray();

  FileChanges(long quota) {
    this.quota = quota;
  }

  /** The same quota, with nothing spent. */
  FileChanges afresh() {
    return new FileChanges(quota);
  }

  /** Whether a name is that of a write in progress. */
  static boolean isDraft(String name) {
    return DRAFT.matcher(name).matches();
  }

  /** Fails for a folder, and for a pipe or device, where opening alone may wait for ever. */
  static BasicFileAttributes regularFile(Path file) throws IOException {
    BasicFileAttributes found =
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (!found.isRegularFile()) {
      throw new CapabilityException(
          Kind.INVALID, found.isDirectory() ? "it is a folder" : "it is not a regular file");
    }
    return found;
  }

  void write(Path file, byte[] content) throws IOException {
    synchronized (lockOf(file)) {
      boolean replaces = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
      long growth = room(content.length) - (replaces ? room(regularFile(file).size()) : 0);
      if (replaces && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      long reserved = Math.max(growth, 0);
      try {
        if (added.addAndGet(reserved) > quota && reserved > 0) {
          throw new CapabilityException(
              Kind.TOO_LARGE,
              "the quota of " + quota + " bytes would be exceeded; delete a file first");
        }
        replace(file, content, replaces);
      } catch (IOException | RuntimeException e) {
        added.addAndGet(-reserved);
        throw e;
      }
      added.addAndGet(growth - reserved);
    }
  }

  void delete(Path place) throws IOException {
    synchronized (lockOf(place)) {
      long freed =
          Files.isRegularFile(place, LinkOption.NOFOLLOW_LINKS) ? room(Files.size(place)) : 0;
      Files.delete(place);
      added.addAndGet(-freed);
    }
  }

  private static void replace(Path file, byte[] content, boolean replaces) throws IOException {
    Path draft = file.resolveSibling(".ori-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (replaces && old != null) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        ByteBuffer rest = ByteBuffer.wrap(content);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
        out.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (NoSuchFileException e) {
      throw new CapabilityException(Kind.NOT_FOUND, "its folder does not exist", e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static long room(long size) {
    return Math.max(size, SMALLEST_FILE);
  }

  private Object lockOf(Path place) {
    return locks[Math.floorMod(place.hashCode(), locks.length)];
  }
}
