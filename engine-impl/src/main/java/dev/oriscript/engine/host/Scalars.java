package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads one Ori value as a scalar of another type. Each method gives null where that loses
 * something.
 */
final class Scalars {
  private static final double TWO_TO_THE_63 = 0x1p63;
  private static final int LONG_DIGITS = 19;
  private static final int LONGEST_TEXT = 100;

  private Scalars() {}

  static @Nullable Long toInt(Object value) {
    if (value instanceof Long whole) {
      return whole;
    }
    if (value instanceof Double number) {
      double d = number;
      return d == Math.rint(d) && d >= -TWO_TO_THE_63 && d < TWO_TO_THE_63 ? (Long) (long) d : null;
    }
    if (!(value instanceof BigDecimal decimal)) {
      return null;
    }
    if (decimal.signum() == 0) {
      return 0L;
    }
    // The exponent is tested first, since writing out 1e999999999 would take the whole heap.
    long wholeDigits = (long) decimal.precision() - decimal.scale();
    if (wholeDigits <= 0 || wholeDigits > LONG_DIGITS) {
      return null;
    }
    BigDecimal whole = decimal.setScale(0, RoundingMode.DOWN);
    return whole.compareTo(decimal) == 0 && whole.unscaledValue().bitLength() < Long.SIZE
        ? (Long) whole.longValue()
        : null;
  }

  /** The nearest float, unless the number is beyond them all. */
  static @Nullable Double toFloat(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    if (value instanceof Long || value instanceof BigDecimal) {
      double nearest = ((Number) value).doubleValue();
      return Double.isFinite(nearest) ? (Double) nearest : null;
    }
    return null;
  }

  /** A float is read by its shortest decimal text. */
  static @Nullable BigDecimal toDecimal(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal;
    }
    if (value instanceof Long whole) {
      return BigDecimal.valueOf(whole.longValue());
    }
    return value instanceof Double number && Double.isFinite(number)
        ? Numeric.shortest(number)
        : null;
  }

  /** A character, or text of exactly one. */
  static @Nullable OriChar toChar(Object value) {
    if (value instanceof OriChar character) {
      return character;
    }
    String text = shortText(value);
    return text != null && !text.isEmpty() && text.codePointCount(0, text.length()) == 1
        ? OriChar.of(text.codePointAt(0))
        : null;
  }

  /** A duration, or its text as in ISO 8601 or as an Ori literal. */
  static @Nullable Duration toDuration(Object value) {
    if (value instanceof Duration duration) {
      return duration;
    }
    String text = shortText(value);
    if (text == null) {
      return null;
    }
    Long nanos =
        amount(
            text,
            List.of("ns", "us", "ms", "s", "m", "h"),
            new long[] {1, 1_000, 1_000_000, 1_000_000_000, 60_000_000_000L, 3_600_000_000_000L});
    try {
      return Duration.ofNanos(nanos != null ? nanos : Duration.parse(text).toNanos());
    } catch (DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  /** A size, or its text as an Ori literal. */
  static @Nullable OriSize toSize(Object value) {
    if (value instanceof OriSize size) {
      return size;
    }
    String text = shortText(value);
    Long bytes =
        text == null
            ? null
            : amount(
                text,
                List.of("kb", "mb", "gb", "tb", "b"),
                new long[] {1_000, 1_000_000, 1_000_000_000, 1_000_000_000_000L, 1});
    return bytes == null || bytes < 0 ? null : new OriSize(bytes);
  }

  private static @Nullable Long amount(String text, List<String> units, long[] factors) {
    for (int i = 0; i < factors.length; i++) {
      if (text.endsWith(units.get(i))) {
        BigDecimal number = parseDecimal(text.substring(0, text.length() - units.get(i).length()));
        return number == null ? null : toInt(number.multiply(BigDecimal.valueOf(factors[i])));
      }
    }
    return null;
  }

  /** A value of a class of kind {@link Kind#TIME}, from one that says as much or from ISO 8601. */
  static @Nullable Object toTime(Class<?> type, Object value) {
    if (type.isInstance(value)) {
      return value;
    }
    if (value instanceof ZonedDateTime moment) {
      if (type == LocalDateTime.class) {
        return moment.toLocalDateTime();
      }
      if (type == OffsetDateTime.class) {
        return moment.toOffsetDateTime();
      }
      return null;
    }
    String text = shortText(value);
    try {
      Object parsed = text == null ? null : parseTime(Kind.timeClass(type), text);
      return parsed == null ? null : toTime(type, parsed);
    } catch (DateTimeException | IllegalArgumentException e) {
      return null;
    }
  }

  private static Object parseTime(Class<?> type, String text) {
    if (type == Instant.class) {
      return Instant.parse(text);
    }
    if (type == LocalDate.class) {
      return LocalDate.parse(text);
    }
    if (type == LocalTime.class) {
      return LocalTime.parse(text);
    }
    if (type == ZoneId.class) {
      return ZoneId.of(text);
    }
    if (type == DayOfWeek.class) {
      return DayOfWeek.valueOf(text.toUpperCase(Locale.ROOT));
    }
    try {
      return ZonedDateTime.parse(text);
    } catch (DateTimeException withoutZone) {
      return LocalDateTime.parse(text).atZone(ZoneOffset.UTC);
    }
  }

  private static @Nullable BigDecimal parseDecimal(String text) {
    try {
      return isAscii(text) ? new BigDecimal(text) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Java would read the digits of any alphabet. */
  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 'z') {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String shortText(Object value) {
    return Text.isText(value) && Text.length(value) <= LONGEST_TEXT ? Text.flat(value) : null;
  }
}
