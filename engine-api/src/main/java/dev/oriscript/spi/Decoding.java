package dev.oriscript.spi;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Turns bytes into text and back. It follows a byte-order mark, and never guesses. */
public final class Decoding {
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

  private Decoding() {}

  /** The text of a file, without its byte-order mark. With no mark, it must be UTF-8. */
  public static String file(String name, byte[] bytes) throws CapabilityException {
    boolean marked = MARKS.stream().anyMatch(mark -> mark.starts(bytes));
    for (int i = 0; !marked && i < Math.min(bytes.length, 4); i++) {
      if (bytes[i] == 0) {
        throw new CapabilityException(
            Kind.INVALID,
            "`"
                + name
                + "` is not UTF-8 text: it starts with zero bytes, as UTF-16 without a byte-order"
                + " mark does; save it as UTF-8");
      }
    }
    String guess =
        marked
            ? "it may be cut short or damaged"
            : "it may be in a legacy code page such as Windows-1252";
    return decode(name, bytes, StandardCharsets.UTF_8, guess + ", so save it again as UTF-8");
  }

  /**
   * The text in the charset that its byte-order mark names, or else in the given one.
   *
   * @param advice ends the message of a failure, which starts with the name, line and column
   */
  public static String decode(String name, byte[] bytes, Charset unmarked, String advice)
      throws CapabilityException {
    Optional<Mark> mark = MARKS.stream().filter(each -> each.starts(bytes)).findFirst();
    Charset charset = mark.map(Mark::charset).map(Charset::forName).orElse(unmarked);
    ByteBuffer input = ByteBuffer.wrap(bytes).position(mark.map(Mark::length).orElse(0));
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate(
            (int) Math.ceil(input.remaining() * (double) decoder.maxCharsPerByte()));
    if (decoder.decode(input, text, true).isError()) {
      throw new CapabilityException(
          Kind.INVALID,
          String.format(
              Locale.ROOT,
              "%s:%s: the byte 0x%02X is not valid %s there; %s",
              name,
              endOf(text.flip().toString()),
              input.get(),
              charset.name(),
              advice));
    }
    decoder.flush(text);
    return text.flip().toString();
  }

  /** The charset that the byte-order mark names, if there is one. */
  public static Optional<Charset> marked(byte[] bytes) {
    return MARKS.stream()
        .filter(mark -> mark.starts(bytes))
        .findFirst()
        .map(mark -> Charset.forName(mark.charset()));
  }

  /** The bytes of a text, which fails where {@link String#getBytes} would put a question mark. */
  public static byte[] encode(String text, Charset charset) throws CapabilityException {
    try {
      ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(text));
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return bytes;
    } catch (CharacterCodingException | UnsupportedOperationException e) {
      throw new CapabilityException(
          Kind.INVALID, "the text has a character that cannot be written in " + charset.name(), e);
    }
  }

  /** The line and column just after a text. */
  private static String endOf(String text) {
    int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    return (text + "^").lines().count() + ":" + (text.codePointCount(lineStart, text.length()) + 1);
  }
}
