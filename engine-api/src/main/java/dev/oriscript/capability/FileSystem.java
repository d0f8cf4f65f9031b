package dev.oriscript.capability;

import java.io.IOException;
import java.util.List;

/**
 * Lets scripts read and write files. Paths come from the script unchecked. An exception becomes the
 * script's {@code Err}; see {@link CapabilityException}. Implementations are thread-safe.
 */
@Capability
@Blocking
public interface FileSystem {
  /** The text of a file. */
  String read(String path) throws IOException;

  /** The bytes of a file. */
  byte[] readBytes(String path) throws IOException;

  /** Creates or replaces a file with text in UTF-8. */
  void write(String path, String content) throws IOException;

  /** Creates or replaces a file. */
  void writeBytes(String path, byte[] content) throws IOException;

  /** Whether there is a file or folder that the script may see. */
  boolean exists(String path);

  /** The names in a folder, sorted. */
  List<String> list(String dir) throws IOException;

  /** Deletes a file or an empty folder. */
  void delete(String path) throws IOException;
}
