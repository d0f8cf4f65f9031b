package dev.oriscript.capabilities;

import static java.util.Objects.requireNonNull;

import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.spi.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/**
 * Files in given folders. Neither {@code ..} nor a link leads out of them, a write replaces a file
 * whole or not at all, and a message names only the path that the script gave. It is thread-safe.
 * Each {@code with} method gives a new instance, which has spent none of its quota.
 *
 * <p>A script can make no link. Other programs that write to the folders are trusted not to swap a
 * folder for a link, or a file for a pipe, in the middle of a call.
 */
public final class RootedFileSystem implements FileSystem {
  private static final int DEFAULT_FILE_SIZE = 16 << 20;
  private static final long DEFAULT_QUOTA = 256 << 20;

  private final Roots roots;
  private final int maxFileSize;
  private final FileChanges changes;

  private RootedFileSystem(Roots roots, int maxFileSize, FileChanges changes) {
    this.roots = roots;
    this.maxFileSize = maxFileSize;
    this.changes = changes;
  }

  /**
   * Lets scripts read a folder and all below it.
   *
   * @throws IllegalArgumentException here and wherever a folder is named, if it does not exist
   */
  public static RootedFileSystem reading(Path folder) {
    return new RootedFileSystem(
        Roots.of(folder, false), DEFAULT_FILE_SIZE, new FileChanges(DEFAULT_QUOTA));
  }

  /** Lets scripts read, write and delete in a folder and all below it. */
  public static RootedFileSystem writing(Path folder) {
    return new RootedFileSystem(
        Roots.of(folder, true), DEFAULT_FILE_SIZE, new FileChanges(DEFAULT_QUOTA));
  }

  /** Adds a folder to read. Where it lies in a writable one, it stays writable. */
  public RootedFileSystem withReadable(Path folder) {
    return new RootedFileSystem(roots.with(folder, false), maxFileSize, changes.afresh());
  }

  /** Adds a folder to read, write and delete in. */
  public RootedFileSystem withWritable(Path folder) {
    return new RootedFileSystem(roots.with(folder, true), maxFileSize, changes.afresh());
  }

  /** Sets where relative paths start, which allows nothing more. Default: the first folder. */
  public RootedFileSystem withBase(Path folder) {
    return new RootedFileSystem(roots.withBase(folder), maxFileSize, changes.afresh());
  }

  /** Bounds a file that is read or written, and the names of one listing. Default: 16 MiB. */
  public RootedFileSystem withMaxFileSize(long bytes) {
    return new RootedFileSystem(
        roots, Settings.arraySize("the size of a file", bytes), changes.afresh());
  }

  /**
   * Bounds how much this instance makes the folders grow in its lifetime. What it replaces or
   * deletes is given back, and a file counts as at least 4 KiB. Default: 256 MiB.
   */
  public RootedFileSystem withQuota(long bytes) {
    return new RootedFileSystem(
        roots, maxFileSize, new FileChanges(Settings.positive("the quota", bytes)));
  }

  @Override
  public String read(String path) throws CapabilityException {
    return Decoding.file(Lines.escape(path), readBytes(path));
  }

  @Override
  public byte[] readBytes(String path) throws CapabilityException {
    try {
      Path file = roots.locate(path, true);
      checkSize(FileChanges.regularFile(file).size());
      try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
        // The file may have grown meanwhile.
        byte[] bytes = in.readNBytes(maxFileSize + 1);
        checkSize(bytes.length);
        return bytes;
      }
    } catch (IOException e) {
      throw failure("read", path, e);
    }
  }

  @Override
  public void write(String path, String content) throws CapabilityException {
    byte[] bytes;
    try {
      checkSize(content.length());
      bytes = Decoding.encode(content, StandardCharsets.UTF_8);
    } catch (CapabilityException e) {
      throw failure("write", path, e);
    }
    writeBytes(path, bytes);
  }

  @Override
  public void writeBytes(String path, byte[] content) throws CapabilityException {
    try {
      Path file = changeable(path, true);
      checkSize(content.length);
      changes.write(file, content);
    } catch (IOException e) {
      throw failure("write", path, e);
    }
  }

  @Override
  public boolean exists(String path) {
    try {
      return Files.exists(roots.locate(path, true), LinkOption.NOFOLLOW_LINKS);
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public List<String> list(String dir) throws CapabilityException {
    try {
      Path folder = roots.locate(dir, true);
      if (!Files.readAttributes(folder, BasicFileAttributes.class).isDirectory()) {
        throw new CapabilityException(Kind.INVALID, "it is not a folder");
      }
      List<String> names = new ArrayList<>();
      long size = 0;
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          String name = String.valueOf(entry.getFileName());
          if (!FileChanges.isDraft(name)) {
            size += name.length();
            checkSize(size);
            names.add(name);
          }
        }
      }
      return names.stream().sorted().toList();
    } catch (DirectoryIteratorException e) {
      throw failure("list", dir, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw failure("list", dir, e);
    }
  }

  /** Deletes a file, an empty folder, or a link without what it leads to. */
  @Override
  public void delete(String path) throws CapabilityException {
    try {
      Path place = changeable(path, false);
      if (roots.isRoot(place)) {
        throw new CapabilityException(Kind.DENIED, "it is one of the allowed folders itself");
      }
      changes.delete(place);
    } catch (IOException e) {
      throw failure("delete", path, e);
    }
  }

  private Path changeable(String path, boolean followLast) throws IOException {
    Path place = roots.locate(path, followLast);
    if (!roots.mayChange(place)) {
      throw new CapabilityException(Kind.DENIED, "its folder is allowed only for reading");
    }
    return place;
  }

  private void checkSize(long size) throws CapabilityException {
    if (size > maxFileSize) {
      throw new CapabilityException(
          Kind.TOO_LARGE, "it is larger than the limit of " + maxFileSize + " bytes");
    }
  }

  /** The JDK's own messages hold the host's paths, so only their reason is passed on. */
  private static CapabilityException failure(String verb, String path, IOException cause) {
    String start = "cannot " + verb + " " + Lines.quote(path) + ": ";
    if (cause instanceof CapabilityException known) {
      return new CapabilityException(known.kind(), start + known.getMessage(), known.getCause());
    } else if (cause instanceof NoSuchFileException) {
      return new CapabilityException(
          Kind.NOT_FOUND, start + "there is no such file or folder", cause);
    } else if (cause instanceof AccessDeniedException) {
      return new CapabilityException(Kind.DENIED, start + "the system denies permission", cause);
    } else if (cause instanceof DirectoryNotEmptyException) {
      return new CapabilityException(Kind.INVALID, start + "the folder is not empty", cause);
    } else if (cause instanceof ClosedByInterruptException) {
      return new CapabilityException(Kind.CANCELLED, start + "it was cancelled", cause);
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    if (reason == null || reason.contains("/") || reason.contains("\\")) {
      reason = "the system reports a failure";
    }
    return new CapabilityException(Kind.IO, start + reason, cause);
  }
}
