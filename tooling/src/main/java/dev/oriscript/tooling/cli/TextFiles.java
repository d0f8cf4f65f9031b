package dev.oriscript.tooling.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Reads text as editors save it: UTF-8, or what a byte-order mark says. It never guesses. */
final class TextFiles {
  /** The bytes are not text in the encoding that they claim. */
  static final class BadEncoding extends IOException {
    private static final long serialVersionUID = 1;

    BadEncoding(String message) {
      super(message);
    }
  }

  private record Mark(String hex, String charset) {
    int length() {
      return hex.length() / 2;
    }

    boolean starts(byte[] bytes) {
      return bytes.length >= length()
          && Arrays.equals(bytes, 0, length(), HexFormat.of().parseHex(hex), 0, length());
    }
  }

  /** UTF-32 comes first, since one of its marks starts with one of UTF-16's. */
  private static final List<Mark> MARKS =
      List.of(
          new Mark("FFFE0000", "UTF-32LE"),
          new Mark("0000FEFF", "UTF-32BE"),
          new Mark("FFFE", "UTF-16LE"),
          new Mark("FEFF", "UTF-16BE"),
          new Mark("EFBBBF", "UTF-8"));

  private TextFiles() {}

  /** Reads a file. The message of a failure names the file and the reason. */
  static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("cannot read `" + file + "`: it is a folder");
    }
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new IOException("cannot read `" + file + "`: " + reason(e), e);
    }
    return decode(file.toString(), bytes);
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

  /** The text, without its byte-order mark. */
  static String decode(String name, byte[] bytes) throws BadEncoding {
    for (Mark mark : MARKS) {
      if (mark.starts(bytes)) {
        return decode(
            name,
            ByteBuffer.wrap(bytes).position(mark.length()),
            Charset.forName(mark.charset()),
            "it may be cut short or damaged");
      }
    }
    for (int i = 0; i < Math.min(bytes.length, 4); i++) {
      if (bytes[i] == 0) {
        throw new BadEncoding(
            "`"
                + name
                + "` is not UTF-8 text: it starts with zero bytes, as UTF-16 without a byte-order"
                + " mark does; save it as UTF-8");
      }
    }
    return decode(
        name,
        ByteBuffer.wrap(bytes),
        StandardCharsets.UTF_8,
        "it may be in a legacy code page such as Windows-1252");
  }

  private static String decode(String name, ByteBuffer bytes, Charset charset, String guess)
      throws BadEncoding {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    boolean malformed = decoder.decode(bytes, text, true).isError();
    String decoded = text.flip().toString();
    if (malformed) {
      throw new BadEncoding(
          name
              + ":"
              + endOf(decoded)
              + ": the byte 0x"
              + HexFormat.of().withUpperCase().toHexDigits(bytes.get())
              + " is not valid "
              + charset.name()
              + " there; "
              + guess
              + ", so save it again as UTF-8");
    }
    return decoded;
  }

  /** The line and column just after a text. */
  private static String endOf(String text) {
    List<String> lines = (text + "^").lines().toList();
    String last = lines.get(lines.size() - 1);
    return lines.size() + ":" + last.codePointCount(0, last.length());
  }
}
