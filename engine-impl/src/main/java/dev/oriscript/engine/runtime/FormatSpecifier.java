package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What follows the colon in an interpolation: {@code [[fill]align][sign][#][0][width][.precision]
 * [type]}. A part that is left out is {@link #NONE}.
 *
 * @param fill a code point
 * @param align one of {@code < ^ >}
 * @param sign a plus, a minus or a space
 * @param type one of {@code b o x X e E f %}
 */
public record FormatSpecifier(
    int fill,
    int align,
    int sign,
    boolean alternate,
    boolean zero,
    long width,
    long precision,
    int type) {
  public static final int NONE = -1;

  /** The spellings of the variants of {@code Alignment}, in their order. */
  public static final String ALIGNMENTS = "<^>";

  /** The spellings of the variants of {@code Sign}, in their order. */
  public static final String SIGNS = "+- ";

  /** The spellings of the variants of {@code FormatType}, in their order. */
  public static final String TYPES = "boxXeEf%";

  /** Reads a specifier, or gives null if it is malformed. */
  public static @Nullable FormatSpecifier parse(String text) {
    Reader reader = new Reader(text);
    int fill = reader.fill();
    int align = reader.oneOf(ALIGNMENTS);
    int sign = reader.oneOf(SIGNS);
    boolean alternate = reader.oneOf("#") != NONE;
    boolean zero = reader.oneOf("0") != NONE;
    long width = reader.number();
    boolean dot = reader.oneOf(".") != NONE;
    long precision = dot ? reader.number() : NONE;
    int type = reader.oneOf(TYPES);
    return reader.next < text.length() || (dot && precision == NONE)
        ? null
        : new FormatSpecifier(fill, align, sign, alternate, zero, width, precision, type);
  }

  /** Whether the type is a base, which only an {@code int} or a {@code byte} can be written in. */
  public boolean needsInteger() {
    return type == 'b' || type == 'o' || type == 'x' || type == 'X';
  }

  /** Whether the type is one for numbers with a fraction. */
  public boolean isFractional() {
    return type != NONE && !needsInteger();
  }

  private static final class Reader {
    final String text;
    int next;

    Reader(String text) {
      this.text = text;
    }

    int fill() {
      int after = text.isEmpty() ? 0 : text.offsetByCodePoints(0, 1);
      if (after == text.length() || ALIGNMENTS.indexOf(text.charAt(after)) < 0) {
        return NONE;
      }
      next = after;
      return text.codePointAt(0);
    }

    int oneOf(String choices) {
      return next < text.length() && choices.indexOf(text.charAt(next)) >= 0
          ? text.charAt(next++)
          : NONE;
    }

    /** Stops growing far beyond any length that a run can pay for. */
    long number() {
      long number = NONE;
      for (int digit = oneOf("0123456789"); digit != NONE; digit = oneOf("0123456789")) {
        number = Math.min(Math.max(number, 0) * 10 + digit - '0', 1L << 50);
      }
      return number;
    }
  }
}
