package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Run;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads a pattern such as {@code YYYY-MM-DD}, or {@code %Y-%m-%d} if it has a {@code %}. Names are
 * English in every locale.
 */
final class TimePattern {
  private static final int LONGEST = 256;
  private static final int STEPS_PER_CHARACTER = 2;
  private static final String PERCENT_LETTERS = "YymdeHIMSpbBaAzZ";
  private static final List<String> PERCENT_MEANINGS =
      List.of(
          "YYYY", "YY", "MM", "DD", "D", "HH", "hh", "mm", "ss", "a", "MMM", "MMMM", "E", "EEEE",
          "Z", "z");

  private final String pattern;
  private final boolean reading;
  private final DateTimeFormatterBuilder out =
      new DateTimeFormatterBuilder().parseCaseInsensitive();

  private TimePattern(String pattern, boolean reading) {
    this.pattern = pattern;
    this.reading = reading;
  }

  /** A formatter for reading or for writing, whose work and text the pattern's length bounds. */
  static DateTimeFormatter compile(Run run, String pattern, boolean reading) {
    Cost.scan(run, pattern.length());
    if (pattern.length() > LONGEST) {
      throw new Invalid("a date pattern can have at most " + LONGEST + " characters");
    }
    run.charge((long) STEPS_PER_CHARACTER * pattern.length());
    TimePattern reader = new TimePattern(pattern, reading);
    boolean percent = pattern.contains("%");
    for (int at = 0; at < pattern.length(); ) {
      at = percent ? reader.percentPart(at) : reader.letterPart(at);
    }
    return reader.out.toFormatter(Locale.US);
  }

  private int percentPart(int at) {
    if (pattern.charAt(at) != '%' || pattern.startsWith("%%", at)) {
      out.appendLiteral(pattern.charAt(at));
      return at + (pattern.charAt(at) == '%' ? 2 : 1);
    }
    int index = at + 1 < pattern.length() ? PERCENT_LETTERS.indexOf(pattern.charAt(at + 1)) : -1;
    if (index < 0) {
      throw mistake(at, "`%` must be followed by `%` or one of `" + PERCENT_LETTERS + "`");
    }
    field(PERCENT_MEANINGS.get(index), at);
    return at + 2;
  }

  private int letterPart(int at) {
    char first = pattern.charAt(at);
    if (first == '\'') {
      int close = pattern.indexOf('\'', at + 1);
      if (close < 0) {
        throw mistake(at, "this `'` is never closed");
      }
      out.appendLiteral(close == at + 1 ? "'" : pattern.substring(at + 1, close));
      return close + 1;
    }
    if (first == 'T' || first > 'z' || !Character.isLetter(first)) {
      out.appendLiteral(first);
      return at + 1;
    }
    int end = at;
    while (end < pattern.length() && pattern.charAt(end) == first) {
      end++;
    }
    field(pattern.substring(at, end), at);
    return end;
  }

  private void field(String letters, int at) {
    switch (letters) {
      case "YYYY", "yyyy" -> out.appendValue(ChronoField.YEAR, 4, 10, SignStyle.EXCEEDS_PAD);
      case "YY", "yy" -> out.appendValueReduced(ChronoField.YEAR, 2, 2, 2000);
      case "M", "MM" -> number(ChronoField.MONTH_OF_YEAR, letters);
      case "MMM", "MMMM" -> name(ChronoField.MONTH_OF_YEAR, Dates.MONTHS, letters);
      case "D", "DD", "d", "dd" -> number(ChronoField.DAY_OF_MONTH, letters);
      case "E", "EEE", "EEEE" -> name(ChronoField.DAY_OF_WEEK, Dates.WEEKDAYS, letters);
      case "H", "HH" -> number(ChronoField.HOUR_OF_DAY, letters);
      case "h", "hh" -> number(ChronoField.CLOCK_HOUR_OF_AMPM, letters);
      case "m", "mm" -> number(ChronoField.MINUTE_OF_HOUR, letters);
      case "s", "ss" -> number(ChronoField.SECOND_OF_MINUTE, letters);
      case "SSS", "SSSSSS", "SSSSSSSSS" ->
          out.appendFraction(ChronoField.NANO_OF_SECOND, letters.length(), letters.length(), false);
      case "a" -> out.appendText(ChronoField.AMPM_OF_DAY, Map.of(0L, "AM", 1L, "PM"));
      case "Z" -> offset("+HHMM", "+0000");
      case "ZZ" -> offset("+HH:MM", "+00:00");
      case "XXX" -> offset("+HH:MM", "Z");
      case "z" -> zone();
      default ->
          throw mistake(
              at, "`" + letters + "` stands for nothing; put plain words in single quotes");
    }
  }

  private void number(ChronoField field, String letters) {
    out.appendValue(field, letters.length(), 2, SignStyle.NOT_NEGATIVE);
  }

  private void name(ChronoField field, List<String> names, String letters) {
    Map<Long, String> byNumber = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      byNumber.put(i + 1L, letters.length() == 4 ? names.get(i) : names.get(i).substring(0, 3));
    }
    out.appendText(field, byNumber);
  }

  private void offset(String layout, String zero) {
    if (reading) {
      anyOffset(out);
    } else {
      out.appendOffset(layout, zero);
    }
  }

  /** An abbreviation is not read, since one such as IST stands for several zones. */
  private void zone() {
    if (reading) {
      out.appendZoneOrOffsetId();
    } else {
      out.appendZoneText(TextStyle.SHORT);
    }
  }

  /** Reads {@code Z}, {@code +09}, {@code +0900} and {@code +09:00} alike. */
  static DateTimeFormatterBuilder anyOffset(DateTimeFormatterBuilder builder) {
    return builder.parseLenient().appendOffset("+HH", "Z").parseStrict();
  }

  private Invalid mistake(int at, String reason) {
    return new Invalid(
        "invalid date pattern "
            + Invalid.quote(pattern)
            + " at "
            + Invalid.position(pattern, at)
            + ": "
            + reason);
  }
}
