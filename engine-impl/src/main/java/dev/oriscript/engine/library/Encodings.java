package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Values;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/**
 * Base64, hexadecimal and percent-encoding. Data is text, which stands for its UTF-8, or a list of
 * bytes or of numbers that fit them. Each decoder gives a {@code Result}.
 */
public final class Encodings {
  private Encodings() {}

  public static String toBase64(Run run, Object data, boolean forUrl) {
    byte[] bytes = bytesOf(run, data);
    Cost.text(run, (bytes.length + 2L) / 3 * 4);
    return (forUrl ? Base64.getUrlEncoder().withoutPadding() : Base64.getEncoder())
        .encodeToString(bytes);
  }

  public static Data fromBase64(Run run, String text, boolean forUrl) {
    Cost.text(run, text.length());
    return Invalid.result(
        run,
        () -> {
          checkBase64(text, forUrl ? "-_" : "+/");
          return Texts.listOf((forUrl ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(text));
        });
  }

  private static void checkBase64(String text, String signs) {
    int end = text.length() - (text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0);
    for (int at = 0; at < end; at++) {
      if (!isAlphanumeric(text.charAt(at)) && signs.indexOf(text.charAt(at)) < 0) {
        throw unexpected("Base64", text, at, "letters, digits and `" + signs + "`");
      }
    }
    if (end % 4 == 1 || (end < text.length() && text.length() % 4 != 0)) {
      throw mistake("Base64", text, end, "it is cut off, or has the wrong number of `=`");
    }
  }

  public static String toHex(Run run, Object data) {
    byte[] bytes = bytesOf(run, data);
    Cost.text(run, 2L * bytes.length);
    return HexFormat.of().formatHex(bytes);
  }

  public static Data fromHex(Run run, String text) {
    Cost.text(run, text.length());
    return Invalid.result(
        run,
        () -> {
          for (int at = 0; at < text.length(); at++) {
            if (!HexFormat.isHexDigit(text.charAt(at))) {
              throw unexpected("hexadecimal", text, at, "digits and `a` to `f`");
            }
          }
          if (text.length() % 2 != 0) {
            throw mistake("hexadecimal", text, text.length(), "the last byte lacks a digit");
          }
          return Texts.listOf(HexFormat.of().parseHex(text));
        });
  }

  /** Escapes all but ASCII letters, digits and the given signs. */
  public static String toPercent(Run run, String text, String signs) {
    byte[] bytes = bytesOf(run, text);
    long length = 0;
    for (byte octet : bytes) {
      length += isAlphanumeric(octet) || signs.indexOf(octet) >= 0 ? 1 : 3;
    }
    Cost.text(run, length);
    StringBuilder out = new StringBuilder((int) length);
    HexFormat hex = HexFormat.of().withUpperCase();
    for (byte octet : bytes) {
      if (isAlphanumeric(octet) || signs.indexOf(octet) >= 0) {
        out.append((char) octet);
      } else {
        out.append('%').append(hex.toHighHexDigit(octet)).append(hex.toLowHexDigit(octet));
      }
    }
    return out.toString();
  }

  public static Data fromPercent(Run run, String text) {
    Cost.text(run, 2L * text.length());
    return Invalid.result(run, () -> unescaped(run, text));
  }

  private static String unescaped(Run run, String text) {
    CharBuffer out = CharBuffer.allocate(text.length());
    ByteBuffer bytes = ByteBuffer.allocate(text.length() / 3);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) != '%') {
        out.put(text.charAt(at++));
        continue;
      }
      run.step();
      int start = at;
      for (bytes.clear(); text.startsWith("%", at); at += 3) {
        if (at + 2 >= text.length()
            || !HexFormat.isHexDigit(text.charAt(at + 1))
            || !HexFormat.isHexDigit(text.charAt(at + 2))) {
          throw mistake("percent-encoding", text, at, "`%` needs two hexadecimal digits after it");
        }
        bytes.put((byte) HexFormat.fromHexDigits(text, at + 1, at + 3));
      }
      if (decoder.reset().decode(bytes.flip(), out, true).isError()) {
        throw mistake("percent-encoding", text, start + 3 * bytes.position(), "this is no UTF-8");
      }
    }
    return out.flip().toString();
  }

  private static byte[] bytesOf(Run run, Object data) {
    if (Text.isText(data)) {
      return Texts.utf8(run, Text.flat(data));
    }
    if (!(data instanceof OriList list)) {
      throw data instanceof Absent absent
          ? absent.failure()
          : new Panic(
              "only text and bytes can be encoded, but this is `" + Values.typeName(data) + "`");
    }
    run.allocate(list.size());
    run.charge(list.size());
    byte[] bytes = new byte[list.size()];
    for (int i = 0; i < bytes.length; i++) {
      Object element = list.get(i);
      if (!((element instanceof Long number ? Casts.intToByte(number) : element)
          instanceof OriByte octet)) {
        throw new Panic(
            "element " + i + " must be a `byte`, but is `" + Values.typeName(element) + "`");
      }
      bytes[i] = (byte) octet.value();
    }
    return bytes;
  }

  private static boolean isAlphanumeric(int unit) {
    return unit > 0 && unit < 128 && Character.isLetterOrDigit(unit);
  }

  private static Invalid unexpected(String encoding, String text, int at, String allowed) {
    String found = Invalid.quote(Texts.of(text.codePointAt(at)));
    return mistake(encoding, text, at, "it is made of " + allowed + ", but has " + found);
  }

  private static Invalid mistake(String encoding, String text, int at, String reason) {
    return new Invalid("invalid " + encoding + " at " + Invalid.position(text, at) + ": " + reason);
  }
}
