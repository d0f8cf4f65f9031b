package dev.oriscript.tooling.cli;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.spi.Decoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text as editors save it: UTF-8, or what a byte-order mark says. It never guesses. */
final class TextFiles {
  /** The bytes are not text in the encoding that they claim. */
  static final class BadEncoding extends IOException {
    private static final long serialVersionUID = 1;

    BadEncoding(String message) {
      super(message);
    }
  }

  private TextFiles() {}

  /** Reads a file. The message of a failure names the file and the reason. */
  static String read(Path file) throws IOException {
    return decode(file.toString(), bytes(file));
  }

  static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("cannot read `" + file + "`: it is a folder");
    }
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new IOException("cannot read `" + file + "`: " + reason(e), e);
    }
  }

  /** Why a file could not be used, without the file's name. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(failure.getMessage());
  }

  /** A text in the encoding of some other bytes, and with their byte-order mark. */
  static byte[] encodeLike(byte[] original, String text) {
    return Decoding.marked(original)
        .map(charset -> ("\uFEFF" + text).getBytes(charset))
        .orElseGet(() -> text.getBytes(StandardCharsets.UTF_8));
  }

  /** The text, without its byte-order mark. */
  static String decode(String name, byte[] bytes) throws BadEncoding {
    try {
      return Decoding.file(name, bytes);
    } catch (CapabilityException e) {
      throw new BadEncoding(String.valueOf(e.getMessage()));
    }
  }
}
