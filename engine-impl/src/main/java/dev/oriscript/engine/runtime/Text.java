package dev.oriscript.engine.runtime;

/** Operations on a {@code str}, which is a {@link String} or a {@link Rope}. */
public final class Text {
  /** Text up to this length is copied and scanned freely. */
  static final int SHORT = 128;

  private Text() {}

  public static boolean isText(Object value) {
    return value instanceof String || value instanceof Rope;
  }

  public static String flat(Object text) {
    return text instanceof String string ? string : ((Rope) text).toString();
  }

  /** The same for a holder that may keep it. A rope pays for its copy, unless it has one. */
  public static String copied(Run run, Object text) {
    if (text instanceof Rope rope && !rope.isFlat()) {
      Cost.text(run, rope.length());
    }
    return flat(text);
  }

  /** The length in UTF-16 units. */
  public static int length(Object text) {
    return text instanceof String string ? string.length() : ((Rope) text).length();
  }

  /** Joins two texts. Adding to either end of the latest result pays only for what is added. */
  public static Object concat(Run run, Object left, Object right) {
    if (left instanceof String first
        && right instanceof String second
        && first.length() <= SHORT - second.length()) {
      // The copy may be kept beside the original, so a share of it is paid for with the growth.
      int copyShare = 8 + (first.length() + second.length()) / 4;
      run.allocate((long) Math.min(first.length(), second.length()) * Cost.CHAR + copyShare);
      return first.concat(second);
    }
    if (length(right) == 0) {
      return left;
    }
    return length(left) == 0 ? right : Rope.concat(run, left, right);
  }

  public static boolean equal(Run run, Object left, Object right) {
    int length = length(left);
    if (length != length(right)) {
      return false;
    }
    Cost.scan(run, length);
    return flat(left).equals(flat(right));
  }

  /** Orders by code points, which differs from Java's order above U+FFFF. */
  public static int compare(Run run, Object left, Object right) {
    int shared = Math.min(length(left), length(right));
    Cost.scan(run, shared);
    for (int i = 0; i < shared; i++) {
      char a = unitAt(left, i);
      char b = unitAt(right, i);
      if (a != b) {
        return Integer.compare(rank(a), rank(b));
      }
    }
    return Integer.compare(length(left), length(right));
  }

  private static int rank(char unit) {
    return Character.isSurrogate(unit) ? unit + 0x10000 : unit;
  }

  /** The length in UTF-8, which is what {@code len()} gives. */
  public static int byteCount(Run run, Object text) {
    if (text instanceof Rope rope) {
      return rope.utf8Length();
    }
    String string = (String) text;
    return string.length() <= SHORT ? utf8Length(string) : TextIndex.of(run, string).byteCount();
  }

  /** The number of code points. */
  public static int charCount(Run run, Object text) {
    if (text instanceof Rope rope && rope.isAscii()) {
      return rope.length();
    }
    int length = length(text);
    return length <= SHORT
        ? flat(text).codePointCount(0, length)
        : TextIndex.of(run, text).charCount();
  }

  /** The UTF-16 offset of a code point, whose index is from 0 to {@link #charCount}. */
  public static int offset(Run run, Object text, int index) {
    if (text instanceof Rope rope && rope.isAscii()) {
      return index;
    }
    return length(text) <= SHORT
        ? flat(text).offsetByCodePoints(0, index)
        : TextIndex.of(run, text).offset(index);
  }

  /** The UTF-16 unit at an offset, without flattening. */
  public static char unitAt(Object text, int offset) {
    return text instanceof String string ? string.charAt(offset) : ((Rope) text).charAt(offset);
  }

  /** The code point that starts at an offset, without flattening. */
  public static int codePointAt(Object text, int offset) {
    char unit = unitAt(text, offset);
    if (Character.isHighSurrogate(unit) && offset + 1 < length(text)) {
      char next = unitAt(text, offset + 1);
      return Character.isLowSurrogate(next) ? Character.toCodePoint(unit, next) : unit;
    }
    return unit;
  }

  /** The part between two UTF-16 offsets, without flattening the rest. The caller pays. */
  public static String part(Object text, int from, int to) {
    return text instanceof String string
        ? string.substring(from, to)
        : ((Rope) text).substring(from, to);
  }

  static int utf8Length(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      bytes += utf8Length(text.charAt(i));
    }
    return bytes;
  }

  /** Each half of a surrogate pair stands for two of its four bytes. */
  static int utf8Length(char unit) {
    return unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
  }

  /** The text as it is written between the given quotes. It is at most six times as long. */
  public static String escape(String text, char quote) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      switch (unit) {
        case '\\' -> out.append("\\\\");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        case '\0' -> out.append("\\0");
        default -> {
          if (Character.isISOControl(unit)) {
            out.append("\\u{").append(Integer.toHexString(unit)).append('}');
          } else if (unit == quote) {
            out.append('\\').append(unit);
          } else {
            out.append(unit);
          }
        }
      }
    }
    return out.toString();
  }

  /** An upper bound for the length of {@link #escape}, and the exact one for printable text. */
  public static long escapedLength(String text, char quote) {
    long length = text.length();
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == quote || unit == '\\' || unit == '\n' || unit == '\r' || unit == '\t') {
        length++;
      } else if (Character.isISOControl(unit)) {
        length += 5;
      }
    }
    return length;
  }
}
