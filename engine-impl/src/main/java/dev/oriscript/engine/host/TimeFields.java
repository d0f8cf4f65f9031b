package dev.oriscript.engine.host;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The fields of {@code std.time}'s values under {@code Any}. */
final class TimeFields {
  private TimeFields() {}

  /** The field, or null if the value has no such one. */
  static @Nullable Object read(Object value, String name) {
    if (value instanceof ZonedDateTime moment) {
      Object ofDate = read(moment.toLocalDate(), name);
      return switch (name) {
        case "date" -> moment.toLocalDate();
        case "time" -> moment.toLocalTime();
        case "timezone" -> moment.getZone();
        default -> ofDate != null ? ofDate : read(moment.toLocalTime(), name);
      };
    } else if (value instanceof LocalDate date) {
      return switch (name) {
        case "year" -> (long) date.getYear();
        case "month" -> (long) date.getMonthValue();
        case "day" -> (long) date.getDayOfMonth();
        case "day_of_year" -> (long) date.getDayOfYear();
        case "weekday" -> date.getDayOfWeek();
        default -> null;
      };
    } else if (value instanceof LocalTime time) {
      return switch (name) {
        case "hour" -> (long) time.getHour();
        case "minute" -> (long) time.getMinute();
        case "second" -> (long) time.getSecond();
        case "nanosecond" -> (long) time.getNano();
        default -> null;
      };
    }
    return value instanceof ZoneId zone && name.equals("name")
        ? (zone.normalized().equals(ZoneOffset.UTC) ? "UTC" : zone.getId())
        : null;
  }
}
