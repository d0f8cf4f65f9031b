package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * The operators and methods of {@code str}. Positions count code points. A parameter of type {@code
 * Object} is text that need not be flattened.
 */
public final class Texts {
  private static final String[] ASCII = new String[128];

  /** The JDK changes case in quadratic time at worst, so it gets long text in pieces. */
  private static final int CASE_PIECE = 256;

  static {
    for (char unit = 0; unit < ASCII.length; unit++) {
      ASCII[unit] = String.valueOf(unit);
    }
  }

  private Texts() {}

  static String of(int codePoint) {
    return codePoint < ASCII.length ? ASCII[codePoint] : Character.toString(codePoint);
  }

  public static Object concat(Run run, Object left, Object right) {
    return Text.concat(run, left, right);
  }

  public static boolean equal(Run run, Object left, Object right) {
    return Text.equal(run, left, right);
  }

  /** Compares with a literal, whose length bounds the work. */
  public static boolean equalsLiteral(Object left, Object right) {
    if (left instanceof String text && right instanceof String) {
      return text.equals(right);
    }
    return Text.length(left) == Text.length(right) && Text.flat(left).equals(Text.flat(right));
  }

  public static long len(Run run, Object text) {
    return Text.byteCount(run, text);
  }

  public static boolean isEmpty(Object text) {
    return Text.length(text) == 0;
  }

  public static long charCount(Run run, Object text) {
    return Text.charCount(run, text);
  }

  public static String at(Run run, Object text, long index) {
    int checked = Lists.checked(index, Text.charCount(run, text));
    return of(Text.codePointAt(text, Text.offset(run, text, checked)));
  }

  /** The characters, each found when it is read unless some take two UTF-16 units. */
  public static OriList chars(Run run, Object text) {
    int count = Text.charCount(run, text);
    if (count == Text.length(text)) {
      return new OriList() {
        @Override
        public int size() {
          return count;
        }

        @Override
        public Object get(int index) {
          return OriChar.of(Text.unitAt(text, index));
        }
      };
    }
    Cost.elements(run, count);
    Object[] characters = new Object[count];
    for (int i = 0, offset = 0; i < count; i++) {
      int point = Text.codePointAt(text, offset);
      characters[i] = OriChar.of(point);
      offset += Character.charCount(point);
    }
    return OriList.of(characters);
  }

  public static OriList bytes(Run run, String text) {
    return listOf(utf8(run, text));
  }

  static byte[] utf8(Run run, String text) {
    int count = Text.byteCount(run, text);
    run.allocate(count);
    Cost.checkLength(count);
    Cost.scan(run, count);
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static OriList listOf(byte[] bytes) {
    return new OriList() {
      @Override
      public int size() {
        return bytes.length;
      }

      @Override
      public Object get(int index) {
        return OriByte.of(bytes[index]);
      }
    };
  }

  /** Gives a {@code Result}. */
  public static Data fromUtf8(Run run, OriList bytes) {
    ByteBuffer input = ByteBuffer.wrap(unboxed(run, bytes));
    CharBuffer output = CharBuffer.allocate(bytes.size());
    CoderResult result = StandardCharsets.UTF_8.newDecoder().decode(input, output, true);
    return result.isError()
        ? Data.err(OriError.of("invalid UTF-8 at byte " + input.position(), OriError.Kind.INVALID))
        : Data.ok(output.flip().toString());
  }

  public static String fromUtf8Lossy(Run run, OriList bytes) {
    return new String(unboxed(run, bytes), StandardCharsets.UTF_8);
  }

  private static byte[] unboxed(Run run, OriList list) {
    Cost.text(run, list.size());
    run.charge(list.size());
    byte[] bytes = new byte[list.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) ((OriByte) list.get(i)).value();
    }
    return bytes;
  }

  /** Stops at the end of the text, and panics at a negative index. */
  public static Object substring(Run run, Object text, long start, long end) {
    int count = Text.charCount(run, text);
    if (start < 0 || end < 0) {
      throw Lists.outOfBounds(Math.min(start, end), count);
    }
    int to = Lists.clamped(end, count);
    int from = Lists.clamped(start, to);
    return part(run, text, Text.offset(run, text, from), Text.offset(run, text, to));
  }

  private static Object part(Run run, Object text, int from, int to) {
    if (to - from == Text.length(text)) {
      return text;
    }
    Cost.text(run, to - from);
    return Text.part(text, from, to);
  }

  public static boolean startsWith(Run run, Object text, String prefix) {
    return hasAt(run, text, 0, prefix);
  }

  public static boolean endsWith(Run run, Object text, String suffix) {
    return hasAt(run, text, Text.length(text) - suffix.length(), suffix);
  }

  private static boolean hasAt(Run run, Object text, int offset, String part) {
    Cost.scan(run, part.length());
    if (text instanceof String string) {
      return string.startsWith(part, offset);
    }
    return part.length() <= Text.length(text)
        && Text.part(text, offset, offset + part.length()).equals(part);
  }

  public static boolean contains(Run run, String text, String part) {
    return new Search(run, text, part).next(0) >= 0;
  }

  /** Gives an {@code Option}. */
  public static Data indexOf(Run run, String text, String part) {
    return position(text, new Search(run, text, part).next(0));
  }

  /** Gives an {@code Option}. */
  public static Data lastIndexOf(Run run, String text, String part) {
    return position(text, new Search(run, text, part).last());
  }

  private static Data position(String text, int offset) {
    return offset < 0 ? Data.NONE : Data.some((long) text.codePointCount(0, offset));
  }

  /** An empty separator splits between all characters. */
  public static OriList split(Run run, String text, String separator) {
    OriList.Builder parts = OriList.builder(run);
    if (separator.isEmpty()) {
      for (int offset = 0; offset < text.length(); ) {
        String character = of(text.codePointAt(offset));
        parts.add(character);
        offset += character.length();
      }
      return parts.build();
    }
    Search search = new Search(run, text, separator);
    int start = 0;
    for (int end = search.next(0); end >= 0; end = search.next(start)) {
      parts.add(part(run, text, start, end));
      start = end + separator.length();
    }
    parts.add(part(run, text, start, text.length()));
    return parts.build();
  }

  public static OriList lines(Run run, String text) {
    Cost.scan(run, text.length());
    OriList.Builder lines = OriList.builder(run);
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      lines.add(
          part(run, text, start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end));
      start = end + 1;
    }
    if (start < text.length()) {
      lines.add(part(run, text, start, text.length()));
    }
    return lines.build();
  }

  /** An empty pattern is found before each character and at the end. */
  public static String replace(Run run, String text, String pattern, String replacement) {
    if (pattern.isEmpty()) {
      Cost.text(run, text.length() + (text.length() + 1L) * replacement.length());
      StringBuilder out = new StringBuilder(replacement);
      text.codePoints().forEach(point -> out.appendCodePoint(point).append(replacement));
      return out.toString();
    }
    Search search = new Search(run, text, pattern);
    long matches = 0;
    for (int at = search.next(0); at >= 0; at = search.next(at + pattern.length())) {
      run.step();
      matches++;
    }
    if (matches == 0) {
      return text;
    }
    long length = text.length() + matches * (replacement.length() - pattern.length());
    Cost.text(run, length);
    StringBuilder out = new StringBuilder((int) length);
    int start = 0;
    for (int at = search.next(0); at >= 0; at = search.next(start)) {
      out.append(text, start, at).append(replacement);
      start = at + pattern.length();
    }
    return out.append(text, start, text.length()).toString();
  }

  public static String repeat(Run run, String text, long count) {
    if (count <= 0 || text.isEmpty()) {
      Cost.scan(run, text.length());
      return "";
    }
    Cost.text(run, Cost.times(text.length(), count));
    return text.repeat((int) count);
  }

  public static String padStart(Run run, String text, long width, String fill) {
    return padding(run, text, width, fill).concat(text);
  }

  public static String padEnd(Run run, String text, long width, String fill) {
    return text.concat(padding(run, text, width, fill));
  }

  /** Pays for the whole padded text. */
  private static String padding(Run run, String text, long width, String fill) {
    Cost.scan(run, (long) text.length() + fill.length());
    int count = text.codePointCount(0, text.length());
    if (width <= count || fill.isEmpty()) {
      return "";
    }
    long missing = width - count;
    int each = fill.codePointCount(0, fill.length());
    String rest = fill.substring(0, fill.offsetByCodePoints(0, (int) (missing % each)));
    Cost.text(run, (long) text.length() + rest.length());
    return repeat(run, fill, missing / each).concat(rest);
  }

  public static Object trim(Run run, String text) {
    int start = afterSpace(text);
    return trimmed(run, text, start, Math.max(start, beforeSpace(text)));
  }

  public static Object trimStart(Run run, String text) {
    return trimmed(run, text, afterSpace(text), text.length());
  }

  public static Object trimEnd(Run run, String text) {
    return trimmed(run, text, 0, beforeSpace(text));
  }

  private static Object trimmed(Run run, String text, int from, int to) {
    Cost.scan(run, text.length());
    return part(run, text, from, to);
  }

  static int afterSpace(String text) {
    int start = 0;
    while (start < text.length() && Chars.isSpace(text.charAt(start))) {
      start++;
    }
    return start;
  }

  static int beforeSpace(String text) {
    int end = text.length();
    while (end > 0 && Chars.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  public static String toUppercase(Run run, String text) {
    return changeCase(run, text, true);
  }

  public static String toLowercase(Run run, String text) {
    return changeCase(run, text, false);
  }

  private static String changeCase(Run run, String text, boolean upper) {
    if (text.length() <= CASE_PIECE) {
      String changed = upper ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
      Cost.text(run, changed.length());
      return changed;
    }
    StringBuilder out = new StringBuilder();
    for (int start = 0; start < text.length(); ) {
      int end = pieceEnd(text, start);
      out.append(changeCase(run, text.substring(start, end), upper));
      Cost.checkLength(out.length());
      start = end;
    }
    return out.toString();
  }

  /** Ends a piece between words if it can, since a Greek sigma depends on its place in one. */
  private static int pieceEnd(String text, int start) {
    int end = start + CASE_PIECE;
    if (end >= text.length()) {
      return text.length();
    }
    for (int at = end; at > start + CASE_PIECE / 2; at--) {
      if (Chars.isSpace(text.charAt(at - 1))) {
        return at;
      }
    }
    return Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end;
  }

  public static String reverse(Run run, String text) {
    Cost.text(run, text.length());
    return new StringBuilder(text).reverse().toString();
  }

  public static String escape(Run run, String text) {
    Cost.text(run, Text.escapedLength(text, '"'));
    return Text.escape(text, '"');
  }
}
