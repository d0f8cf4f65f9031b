package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Values;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.function.Function;

/** Dates and times to text and back. Where text is read, an empty pattern stands for ISO 8601. */
public final class TimeTexts {
  private static final int LONGEST = 1024;
  private static final int STEPS = 16;

  private static final DateTimeFormatter ISO_MOMENT =
      TimePattern.anyOffset(
              new DateTimeFormatterBuilder()
                  .parseCaseInsensitive()
                  .append(DateTimeFormatter.ISO_LOCAL_DATE)
                  .optionalStart()
                  .appendLiteral('T')
                  .append(DateTimeFormatter.ISO_LOCAL_TIME)
                  .optionalStart())
          .optionalStart()
          .parseCaseSensitive()
          .appendLiteral('[')
          .appendZoneRegionId()
          .appendLiteral(']')
          .toFormatter(Locale.ROOT);

  /** What is read, and how it is written unless a pattern says otherwise. */
  private record Form(String name, DateTimeFormatter iso, String example) {}

  private static final Form DATE = new Form("date", DateTimeFormatter.ISO_LOCAL_DATE, "2024-03-15");
  private static final Form TIME = new Form("time", DateTimeFormatter.ISO_LOCAL_TIME, "14:30:45");
  private static final Form MOMENT = new Form("date and time", ISO_MOMENT, "2024-03-15T14:30:45Z");

  private TimeTexts() {}

  /** Writes any of the four types, with seconds, and with an offset in place of a zone's name. */
  public static String iso(Run run, TemporalAccessor value) {
    DateTimeFormatter formatter =
        value instanceof Instant
            ? DateTimeFormatter.ISO_INSTANT
            : value instanceof LocalDate
                ? DATE.iso()
                : value instanceof LocalTime ? TIME.iso() : DateTimeFormatter.ISO_OFFSET_DATE_TIME;
    return written(run, formatter, value);
  }

  public static String format(Run run, TemporalAccessor value, String pattern) {
    // The JDK has no name for the offset of UTC but "Z".
    TemporalAccessor named =
        value instanceof ZonedDateTime moment && moment.getZone().equals(ZoneOffset.UTC)
            ? moment.withZoneSameLocal(ZoneId.of("UTC"))
            : value;
    try {
      return written(run, TimePattern.compile(run, pattern, false), named);
    } catch (Invalid invalid) {
      throw invalid.panic();
    } catch (DateTimeException e) {
      throw new Panic(
          "E6000",
          "the pattern "
              + Invalid.quote(pattern)
              + " has a part that a `"
              + Values.typeName(value)
              + "` lacks",
          "`MM` is the month and `mm` the minute; only a `DateTime` has every part.");
    }
  }

  private static String written(Run run, DateTimeFormatter formatter, TemporalAccessor value) {
    run.charge(STEPS);
    String text = formatter.format(value);
    Cost.text(run, text.length());
    return text;
  }

  /** Gives a {@code Result}, as the next three do. */
  public static Data parseDate(Run run, String text, String pattern) {
    return read(run, DATE, text, pattern, TimeTexts::date);
  }

  public static Data parseTime(Run run, String text, String pattern) {
    return read(run, TIME, text, pattern, TimeTexts::time);
  }

  public static Data parseDateTime(Run run, String text, String pattern, ZoneId fallback) {
    return read(run, MOMENT, text, pattern, parts -> moment(parts, fallback));
  }

  public static Data parseInstant(Run run, String text) {
    return read(
        run,
        MOMENT,
        text,
        "",
        parts -> {
          if (!parts.isSupported(ChronoField.OFFSET_SECONDS)) {
            throw new Invalid("it has no offset; write it like " + MOMENT.example());
          }
          return moment(parts, ZoneOffset.UTC).toInstant();
        });
  }

  private static Data read(
      Run run, Form form, String text, String pattern, Function<TemporalAccessor, Object> build) {
    Cost.scan(run, text.length());
    run.charge(STEPS);
    return Invalid.result(
        run,
        () -> {
          DateTimeFormatter formatter =
              pattern.isEmpty() ? form.iso() : TimePattern.compile(run, pattern, true);
          String subject = "invalid " + form.name() + " " + Invalid.quote(text);
          if (text.length() > LONGEST) {
            throw new Invalid(subject + ": it is too long");
          }
          ParsePosition at = new ParsePosition(0);
          try {
            // Databases write a space for the T of ISO 8601.
            TemporalAccessor parts =
                formatter.parseUnresolved(pattern.isEmpty() ? text.replace(' ', 'T') : text, at);
            if (parts != null && at.getIndex() == text.length()) {
              return build.apply(parts);
            }
          } catch (Invalid invalid) {
            throw new Invalid(subject + ": " + invalid.reason());
          } catch (DateTimeException | ArithmeticException e) {
            throw new Invalid(subject + ": its offset or year is out of range");
          }
          int stop = Math.min(Math.max(at.getErrorIndex(), at.getIndex()), text.length());
          throw new Invalid(
              subject
                  + " at "
                  + Invalid.position(text, stop)
                  + ": write it like "
                  + (pattern.isEmpty() ? form.example() : Invalid.quote(pattern)));
        });
  }

  private static LocalDate date(TemporalAccessor parts) {
    LocalDate date =
        Dates.checked(
            required(parts, ChronoField.YEAR, "year"),
            required(parts, ChronoField.MONTH_OF_YEAR, "month"),
            required(parts, ChronoField.DAY_OF_MONTH, "day"));
    int weekday = date.getDayOfWeek().getValue();
    if (parts.isSupported(ChronoField.DAY_OF_WEEK)
        && parts.getLong(ChronoField.DAY_OF_WEEK) != weekday) {
      throw new Invalid(date + " is a " + Dates.WEEKDAYS.get(weekday - 1));
    }
    return date;
  }

  private static LocalTime time(TemporalAccessor parts) {
    long hour;
    if (parts.isSupported(ChronoField.CLOCK_HOUR_OF_AMPM)) {
      hour =
          Dates.inRange("hour", parts.getLong(ChronoField.CLOCK_HOUR_OF_AMPM), 1, 12) % 12
              + 12 * required(parts, ChronoField.AMPM_OF_DAY, "AM or PM");
    } else {
      hour = required(parts, ChronoField.HOUR_OF_DAY, "hour");
    }
    return Moments.checkedTime(
        hour,
        orZero(parts, ChronoField.MINUTE_OF_HOUR),
        orZero(parts, ChronoField.SECOND_OF_MINUTE),
        orZero(parts, ChronoField.NANO_OF_SECOND));
  }

  private static ZonedDateTime moment(TemporalAccessor parts, ZoneId fallback) {
    boolean hasTime =
        parts.isSupported(ChronoField.HOUR_OF_DAY)
            || parts.isSupported(ChronoField.CLOCK_HOUR_OF_AMPM)
            || parts.isSupported(ChronoField.MINUTE_OF_HOUR);
    LocalDateTime local = date(parts).atTime(hasTime ? time(parts) : LocalTime.MIDNIGHT);
    ZoneId zone = parts.query(TemporalQueries.zoneId());
    if (!parts.isSupported(ChronoField.OFFSET_SECONDS)) {
      return local.atZone(zone == null ? fallback : zone.normalized());
    }
    ZoneOffset offset = ZoneOffset.ofTotalSeconds((int) parts.getLong(ChronoField.OFFSET_SECONDS));
    return ZonedDateTime.ofInstant(local, offset, zone == null ? offset : zone.normalized());
  }

  private static long required(TemporalAccessor parts, ChronoField field, String name) {
    if (!parts.isSupported(field)) {
      throw new Invalid("the pattern has no " + name);
    }
    return parts.getLong(field);
  }

  private static long orZero(TemporalAccessor parts, ChronoField field) {
    return parts.isSupported(field) ? parts.getLong(field) : 0;
  }
}
