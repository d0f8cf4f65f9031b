package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.function.Supplier;

/** The methods of {@code Instant}, {@code DateTime} and {@code Time}. */
public final class Moments {
  private Moments() {}

  /** Does arithmetic that may leave the range of dates. */
  static <T> T bounded(Supplier<T> arithmetic) {
    try {
      return arithmetic.get();
    } catch (DateTimeException | ArithmeticException e) {
      throw new Panic("the date is out of range");
    }
  }

  public static Instant fromUnixSeconds(long seconds) {
    return bounded(() -> Instant.ofEpochSecond(seconds));
  }

  public static Instant fromUnixMillis(long millis) {
    return Instant.ofEpochMilli(millis);
  }

  public static long toUnixSeconds(Instant instant) {
    return instant.getEpochSecond();
  }

  public static long toUnixMillis(Instant instant) {
    return bounded(instant::toEpochMilli);
  }

  public static Temporal add(Temporal moment, Duration duration) {
    return bounded(() -> moment.plus(duration));
  }

  public static Temporal subtract(Temporal moment, Duration duration) {
    return bounded(() -> moment.minus(duration));
  }

  public static Duration diff(Temporal moment, Temporal other) {
    try {
      return Duration.ofNanos(other.until(moment, ChronoUnit.NANOS));
    } catch (DateTimeException | ArithmeticException e) {
      throw new Panic(
          "E6000",
          "the two are more than 292 years apart, which no `Duration` can hold",
          "count the days between their dates with `diff_days`.");
    }
  }

  public static ZonedDateTime inZone(Instant instant, ZoneId zone) {
    return bounded(() -> instant.atZone(zone));
  }

  public static ZonedDateTime fromParts(LocalDate date, LocalTime time, ZoneId zone) {
    return bounded(() -> ZonedDateTime.of(date, time, zone));
  }

  public static Instant instant(ZonedDateTime moment) {
    return moment.toInstant();
  }

  public static LocalDate date(ZonedDateTime moment) {
    return moment.toLocalDate();
  }

  public static LocalTime time(ZonedDateTime moment) {
    return moment.toLocalTime();
  }

  public static ZoneId zone(ZonedDateTime moment) {
    return moment.getZone();
  }

  /** Gives a {@code Result}. */
  public static Data timeOf(Run run, long hour, long minute, long second, long nanosecond) {
    return Invalid.result(run, () -> checkedTime(hour, minute, second, nanosecond));
  }

  static LocalTime checkedTime(long hour, long minute, long second, long nanosecond) {
    return LocalTime.of(
        Dates.inRange("hour", hour, 0, 23),
        Dates.inRange("minute", minute, 0, 59),
        Dates.inRange("second", second, 0, 59),
        Dates.inRange("nanosecond", nanosecond, 0, 999_999_999));
  }

  public static LocalTime midnight() {
    return LocalTime.MIDNIGHT;
  }

  /** The hour of a {@code Time} or a {@code DateTime}, as the next three give its other parts. */
  public static long hour(TemporalAccessor time) {
    return time.getLong(ChronoField.HOUR_OF_DAY);
  }

  public static long minute(TemporalAccessor time) {
    return time.getLong(ChronoField.MINUTE_OF_HOUR);
  }

  public static long second(TemporalAccessor time) {
    return time.getLong(ChronoField.SECOND_OF_MINUTE);
  }

  public static long nanosecond(TemporalAccessor time) {
    return time.getLong(ChronoField.NANO_OF_SECOND);
  }
}
