package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.FormatSpecifier;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes values by a {@link FormatSpecifier}. Numbers align right unless told, all else left. */
public final class Formats {
  private static final int NONE = FormatSpecifier.NONE;
  private static final int FIXED_PLACES = 6;

  private Formats() {}

  /** Formats a number as one, and anything else by its {@code to_str()}. */
  public static String format(Run run, Object value, FormatSpecifier spec) {
    if (value instanceof Long number) {
      return integer(run, number, spec);
    } else if (value instanceof OriByte number) {
      return integer(run, number.value(), spec);
    } else if (value instanceof Absent absent) {
      throw absent.failure();
    } else if (spec.needsInteger() || (spec.isFractional() && !Numeric.isNumber(value))) {
      throw new Panic(
          "E6000",
          "the format `" + (char) spec.type() + "` does not fit `" + Values.typeName(value) + "`",
          "`b`, `o`, `x` and `X` take an int; `e`, `E`, `f` and `%` take any number.");
    } else if (value instanceof Double number) {
      return floating(run, number, spec);
    } else if (value instanceof BigDecimal number) {
      String digits = fraction(run, number.abs(), spec, RoundingMode.HALF_UP);
      return number(run, number.signum() < 0, "", digits, spec);
    }
    String text = Values.display(run, value);
    if (spec.precision() != NONE && spec.precision() < text.length()) {
      text = Text.flat(Texts.substring(run, text, 0, spec.precision()));
    }
    return padded(run, text, spec, spec.zero() ? '>' : '<');
  }

  /** The same, by the prelude's {@code FormatSpec}, where a fill of zeros alone pads a number. */
  public static String formatBySpec(Run run, Object value, Data spec) {
    int fill = field(spec, 0) instanceof OriChar character ? character.codePoint() : NONE;
    int align = spelling(field(spec, 1), FormatSpecifier.ALIGNMENTS);
    return format(
        run,
        value,
        new FormatSpecifier(
            fill,
            align,
            spelling(field(spec, 2), FormatSpecifier.SIGNS),
            false,
            fill == '0' && align == NONE,
            amount(field(spec, 3)),
            amount(field(spec, 4)),
            spelling(field(spec, 5), FormatSpecifier.TYPES)));
  }

  /** The fields of the {@code FormatSpec} for a specifier, with each variant as its position. */
  public static Data fields(FormatSpecifier spec) {
    int fill = spec.fill() == NONE && spec.zero() ? '0' : spec.fill();
    return Data.tuple(
        fill == NONE ? Data.NONE : Data.some(OriChar.of(fill)),
        option(FormatSpecifier.ALIGNMENTS.indexOf(spec.align())),
        option(FormatSpecifier.SIGNS.indexOf(spec.sign())),
        option(spec.width()),
        option(spec.precision()),
        option(FormatSpecifier.TYPES.indexOf(spec.type())));
  }

  private static Data option(long number) {
    return number == NONE ? Data.NONE : Data.some(number);
  }

  /** What is in an optional field, or {@code Unit}. */
  private static Object field(Data spec, int index) {
    return ((Data) spec.get(index)).first;
  }

  private static int spelling(Object variant, String spellings) {
    return variant instanceof Data data ? spellings.charAt(data.shape.tag) : NONE;
  }

  private static long amount(Object number) {
    return number instanceof Long amount ? Math.max(0, Math.min(amount, 1L << 50)) : NONE;
  }

  /** Takes a precision as a Decimal does, so that JSON's {@code 5} and {@code 5.0} print alike. */
  private static String integer(Run run, long value, FormatSpecifier spec) {
    if (!spec.needsInteger() && (spec.isFractional() || spec.precision() != NONE)) {
      return format(run, BigDecimal.valueOf(value), spec);
    }
    int radix =
        switch (spec.type()) {
          case 'b' -> 2;
          case 'o' -> 8;
          case 'x', 'X' -> 16;
          default -> 10;
        };
    String digits = Long.toUnsignedString(value < 0 ? -value : value, radix);
    String prefix = spec.alternate() && spec.needsInteger() ? "0" + (char) spec.type() : "";
    return number(
        run,
        value < 0,
        prefix,
        spec.type() == 'X' ? digits.toUpperCase(Locale.ROOT) : digits,
        spec);
  }

  private static String floating(Run run, double value, FormatSpecifier spec) {
    boolean negative = value < 0 || 1 / value < 0;
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      return padded(run, sign(negative, spec) + Numeric.text(size), spec, '>');
    }
    boolean rounds = spec.precision() != NONE || spec.type() == 'f';
    BigDecimal digits = rounds ? new BigDecimal(size) : Numeric.shortest(size);
    return number(run, negative, "", fraction(run, digits, spec, RoundingMode.HALF_EVEN), spec);
  }

  private static String fraction(
      Run run, BigDecimal size, FormatSpecifier spec, RoundingMode mode) {
    long places = spec.precision() == NONE && spec.type() == 'f' ? FIXED_PLACES : spec.precision();
    if (spec.type() == 'e' || spec.type() == 'E') {
      return scientific(run, size, places, mode, (char) spec.type());
    }
    return spec.type() == '%'
        ? plain(run, Decimals.multiply(run, size, BigDecimal.valueOf(1, -2)), places, mode) + "%"
        : plain(run, size, places, mode);
  }

  private static String plain(Run run, BigDecimal size, long places, RoundingMode mode) {
    if (places == NONE) {
      return Numeric.text(run, size.signum() == 0 && size.scale() < 0 ? BigDecimal.ZERO : size);
    }
    long computed = Math.min(places, Math.max(size.scale(), 0));
    String digits = Numeric.text(run, Decimals.rounded(run, size, computed, mode));
    Cost.text(run, places - computed);
    return digits
        + (computed == 0 && places > 0 ? "." : "")
        + "0".repeat((int) (places - computed));
  }

  private static String scientific(
      Run run, BigDecimal size, long places, RoundingMode mode, char letter) {
    BigDecimal rounded = Decimals.normalize(run, size);
    if (places != NONE && places + 1 < rounded.precision()) {
      rounded = rounded.round(new MathContext((int) places + 1, mode));
    }
    BigDecimal mantissa = new BigDecimal(rounded.unscaledValue(), rounded.precision() - 1);
    return plain(run, mantissa, places, mode) + letter + (Decimals.wholeDigits(rounded) - 1);
  }

  private static String number(
      Run run, boolean negative, String prefix, String digits, FormatSpecifier spec) {
    String lead = sign(negative, spec) + prefix;
    if (!spec.zero() || spec.align() != NONE) {
      return padded(run, lead + digits, spec, '>');
    }
    long zeros = Math.max(0, spec.width() - lead.length() - digits.length());
    Cost.text(run, zeros + digits.length());
    return lead + "0".repeat((int) zeros) + digits;
  }

  private static String sign(boolean negative, FormatSpecifier spec) {
    return negative ? "-" : spec.sign() == '+' ? "+" : spec.sign() == ' ' ? " " : "";
  }

  private static String padded(Run run, String text, FormatSpecifier spec, int usualAlign) {
    long missing = spec.width() - Text.charCount(run, text);
    if (missing <= 0) {
      return text;
    }
    String fill = Texts.of(spec.fill() != NONE ? spec.fill() : spec.zero() ? '0' : ' ');
    Cost.text(run, text.length() + missing * fill.length());
    int align = spec.align() == NONE ? usualAlign : spec.align();
    long before = align == '<' ? 0 : align == '^' ? missing / 2 : missing;
    return fill.repeat((int) before) + text + fill.repeat((int) (missing - before));
  }
}
