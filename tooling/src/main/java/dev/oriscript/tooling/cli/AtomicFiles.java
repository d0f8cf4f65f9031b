package dev.oriscript.tooling.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Replaces a file so that, whatever happens, it holds either its old bytes or all the new ones. */
final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Replaces the file, or the one that a link leads to, and keeps its permissions.
   *
   * @throws WrongCall if it cannot be written
   */
  static void replace(Path file, byte[] bytes) {
    try {
      Path target = file.toRealPath();
      if (!Files.isRegularFile(target)) {
        throw new FileSystemException(null, null, "it is not a regular file");
      }
      // Renaming asks only for the folder's permission, and would replace a read-only file.
      if (!Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      Path draft = Files.createTempFile(target.getParent(), ".ori-", ".tmp");
      try {
        write(draft, bytes);
        copyAccess(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new WrongCall("cannot write `" + file + "`: " + TextFiles.reason(e), e);
    }
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      ByteBuffer rest = ByteBuffer.wrap(bytes);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(true);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      posix.setPermissions(old.permissions());
      try {
        posix.setGroup(old.group());
        posix.setOwner(old.owner());
      } catch (FileSystemException notAllowed) {
        // Only an administrator may give a file away. It then belongs to whoever rewrote it.
      }
      return;
    }
    AclFileAttributeView acl = Files.getFileAttributeView(from, AclFileAttributeView.class);
    if (acl != null) {
      Files.getFileAttributeView(to, AclFileAttributeView.class).setAcl(acl.getAcl());
    }
  }
}
