package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Decodes one literal token, and says what is wrong with it if there is someone to tell. */
final class LiteralReader {
  /** Bounds the work that the exact value of a number can cause. */
  private static final int MOST_DIGITS = 2000;

  private static final int MOST_EXPONENT_DIGITS = 4;

  private final Tokens tokens;
  private final String text;
  private final TokenKind kind;
  private final int start;
  private final int end;
  private final @Nullable Problems problems;
  private int offset;

  LiteralReader(Tokens tokens, int index, @Nullable Problems problems) {
    this.tokens = tokens;
    this.text = tokens.text;
    this.kind = tokens.kind(index);
    this.start = tokens.start(index);
    this.end = tokens.end(index);
    this.problems = problems;
  }

  /** The nanoseconds in a unit of time, or 0 if it is none. */
  static long nanosIn(String unit) {
    return switch (unit) {
      case "ns" -> 1;
      case "us" -> 1_000;
      case "ms" -> 1_000_000;
      case "s" -> 1_000_000_000;
      case "m" -> 60_000_000_000L;
      case "h" -> 3_600_000_000_000L;
      default -> 0;
    };
  }

  /** The bytes in a unit of size, or 0 if it is none. */
  static long bytesIn(String unit) {
    return switch (unit) {
      case "b" -> 1;
      case "kb" -> 1_000;
      case "mb" -> 1_000_000;
      case "gb" -> 1_000_000_000;
      case "tb" -> 1_000_000_000_000L;
      default -> 0;
    };
  }

  Literal read(boolean negative) {
    return switch (kind) {
      case TRUE, FALSE -> new Literal.Bool(kind == TokenKind.TRUE);
      case INT -> integer(negative);
      case FLOAT -> fraction(negative);
      case DURATION, SIZE -> quantity(negative);
      case STRING ->
          text.charAt(start) == 'r'
              ? new Literal.Str(text.substring(start + 2, end - 1))
              : string(start + 1, end - 1);
      case TEMPLATE_TEXT -> string(start, end);
      case CHAR, BYTE -> character();
      default -> new Literal.Invalid();
    };
  }

  private Literal integer(boolean negative) {
    int mark = end - start > 2 ? text.charAt(start + 1) | ' ' : 0;
    int radix = mark == 'x' ? 16 : mark == 'b' ? 2 : 10;
    try {
      // Summed below zero, where there is room for the smallest int.
      long value = 0;
      for (int i = radix == 10 ? start : start + 2; i < end; i++) {
        if (text.charAt(i) != '_') {
          int digit = Character.digit(text.charAt(i), radix);
          value = Math.subtractExact(Math.multiplyExact(value, radix), digit);
        }
      }
      return new Literal.Int(negative ? value : Math.negateExact(value));
    } catch (ArithmeticException e) {
      return invalid(
          Codes.BAD_NUMBER,
          "this number is too large for an `int`",
          "an `int` goes from -9223372036854775808 to 9223372036854775807; add `.0` for a `float`");
    }
  }

  private Literal fraction(boolean negative) {
    String digits = text.substring(start, end).replace("_", "");
    if (digits.length() <= MOST_DIGITS && exponentDigits(digits) <= MOST_EXPONENT_DIGITS) {
      double value = Double.parseDouble(digits);
      if (Double.isFinite(value)) {
        BigDecimal exact = new BigDecimal(digits);
        return new Literal.Fraction(negative ? -value : value, negative ? exact.negate() : exact);
      }
    }
    return invalid(
        Codes.BAD_NUMBER,
        "this number is out of range for a `float`",
        "a `float` goes up to about 1.8e308, and is written in at most " + MOST_DIGITS + " digits");
  }

  private static int exponentDigits(String number) {
    int at = Math.max(number.indexOf('e'), number.indexOf('E'));
    if (at < 0) {
      return 0;
    }
    do {
      at++;
    } while (at < number.length() && "+-0".indexOf(number.charAt(at)) >= 0);
    return number.length() - at;
  }

  private Literal quantity(boolean negative) {
    boolean time = kind == TokenKind.DURATION;
    int unitStart = end;
    while (text.charAt(unitStart - 1) >= 'a') {
      unitStart--;
    }
    String unit = text.substring(unitStart, end);
    if (unitStart - start <= MOST_DIGITS) {
      BigDecimal amount =
          new BigDecimal(text.substring(start, unitStart).replace("_", ""))
              .multiply(BigDecimal.valueOf(time ? nanosIn(unit) : bytesIn(unit)));
      if (amount.remainder(BigDecimal.ONE).signum() != 0) {
        return invalid(
            Codes.INEXACT_UNIT,
            time
                ? "this duration cannot be represented exactly: it is no whole number of nanoseconds"
                : "this size cannot be represented exactly: it is no whole number of bytes",
            "write fewer digits after the point");
      }
      if (amount.toBigInteger().bitLength() < Long.SIZE) {
        long value = negative ? -amount.longValue() : amount.longValue();
        return time ? new Literal.Duration(value) : new Literal.Size(value);
      }
    }
    return time
        ? invalid(Codes.BAD_NUMBER, "this duration is too long", "the longest is about 2562047h")
        : invalid(Codes.BAD_NUMBER, "this size is too large", "the largest is about 9223372tb");
  }

  private Literal string(int from, int to) {
    boolean template = kind == TokenKind.TEMPLATE_TEXT;
    StringBuilder value = new StringBuilder(to - from);
    offset = from;
    while (offset < to) {
      char c = text.charAt(offset);
      if (c == '\\') {
        int escaped = escape(to);
        if (escaped < 0) {
          return new Literal.Invalid();
        }
        value.appendCodePoint(escaped);
        continue;
      }
      offset++;
      if (template && (c == '{' || c == '}')) {
        if (!skip(c, to)) {
          report(
              Codes.BAD_TEMPLATE,
              offset - 1,
              offset,
              "this `}` closes nothing in the template",
              "write `}}` for a brace in the text, or put `{` before the value to insert");
          return new Literal.Invalid();
        }
      } else if (c == '\r') {
        skip('\n', to);
        c = '\n';
      }
      value.append(c);
    }
    return new Literal.Str(value.toString());
  }

  private Literal character() {
    boolean octet = kind == TokenKind.BYTE;
    offset = start + (octet ? 2 : 1);
    boolean escaped = text.charAt(offset) == '\\';
    int value = escaped ? escape(end - 1) : text.codePointAt(offset);
    if (value < 0) {
      return new Literal.Invalid();
    }
    if (!escaped) {
      offset += Character.charCount(value);
    }
    boolean single = offset == end - 1;
    if (octet) {
      return single && (escaped || (value >= ' ' && value <= '~'))
          ? new Literal.Octet(value)
          : invalid(
              Codes.BAD_CHAR,
              "a byte literal holds one printable ASCII character",
              "write any other byte in hexadecimal, as in `b'\\xE9'`");
    }
    if (single) {
      return new Literal.Char(value);
    }
    if (problems != null) {
      String inner = text.substring(start + 1, end - 1);
      boolean plain = inner.indexOf('\\') < 0;
      String quoted = '"' + inner.replace("\\'", "'").replace("\"", "\\\"") + '"';
      problems.add(
          problem(Codes.BAD_CHAR, start, end, "single quotes hold exactly one character")
              .help("put text in double quotes")
              .fix("Use double quotes", tokens.source.span(start, end), quoted, plain));
    }
    return new Literal.Invalid();
  }

  /** Reads the escape at the offset, and gives its code point or -1. */
  private int escape(int to) {
    int from = offset++;
    int c = offset < to ? text.codePointAt(offset) : -1;
    offset = Math.min(to, offset + Character.charCount(c));
    char quote = kind == TokenKind.STRING ? '"' : kind == TokenKind.TEMPLATE_TEXT ? '`' : '\'';
    if (c == quote || c == '\\') {
      return c;
    }
    return switch (c) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case 'r' -> '\r';
      case '0' -> 0;
      case 'x' -> hexEscape(from, to);
      case 'u' -> unicodeEscape(from, to);
      case '"', '\'', '`' -> badEscape(from, "this quote needs no backslash here; remove it");
      default ->
          badEscape(
              from,
              kind == TokenKind.TEMPLATE_TEXT && (c == '{' || c == '}')
                  ? "write a brace twice to have it in a template's text"
                  : "write `\\\\` for a backslash, or use a raw string such as `r\"\\d+\"`;"
                      + " the escapes are \\n, \\t, \\r, \\0, \\x41 and \\u{e9}");
    };
  }

  private int hexEscape(int from, int to) {
    int value = hex(Math.min(to, offset + 2));
    if (offset - from != 4) {
      return badEscape(from, "`\\x` takes exactly two hexadecimal digits, as in `\\x41`");
    }
    return value <= 0x7F || kind == TokenKind.BYTE || kind == TokenKind.STRING
        ? value
        : badEscape(from, "`\\x` goes up to 7F here; write a higher character as in `\\u{e9}`");
  }

  private int unicodeEscape(int from, int to) {
    if (kind == TokenKind.BYTE) {
      return badEscape(from, "write a byte in hexadecimal, as in `b'\\xE9'`");
    }
    boolean opened = skip('{', to);
    int digits = offset;
    int value = hex(Math.min(to, offset + 6));
    if (!opened || offset == digits || !skip('}', to)) {
      return badEscape(from, "write one to six hexadecimal digits in braces, as in `\\u{e9}`");
    }
    return value > Character.MAX_CODE_POINT || (value >= 0xD800 && value <= 0xDFFF)
        ? badEscape(from, "a character goes up to 10FFFF, and is not between D800 and DFFF")
        : value;
  }

  private int hex(int to) {
    int value = 0;
    while (offset < to && text.charAt(offset) < 128) {
      int digit = Character.digit(text.charAt(offset), 16);
      if (digit < 0) {
        break;
      }
      value = value * 16 + digit;
      offset++;
    }
    return value;
  }

  private boolean skip(char c, int to) {
    boolean found = offset < to && text.charAt(offset) == c;
    if (found) {
      offset++;
    }
    return found;
  }

  private int badEscape(int from, String help) {
    String escape = text.substring(from, offset).strip();
    report(Codes.BAD_ESCAPE, from, offset, "`" + escape + "` is not a valid escape", help);
    return -1;
  }

  private Literal invalid(String code, String message, String help) {
    report(code, start, end, message, help);
    return new Literal.Invalid();
  }

  private void report(String code, int from, int to, String message, String help) {
    if (problems != null) {
      problems.add(problem(code, from, to, message).help(help));
    }
  }

  private Problem problem(String code, int from, int to, String message) {
    return Problem.error(code, tokens.source.span(from, to), message);
  }
}
