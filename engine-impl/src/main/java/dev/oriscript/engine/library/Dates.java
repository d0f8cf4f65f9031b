package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.List;

/** The methods of {@code Date} and {@code Weekday}. */
public final class Dates {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  private Dates() {}

  /** Gives a {@code Result}. */
  public static Data of(Run run, long year, long month, long day) {
    return Invalid.result(run, () -> checked(year, month, day));
  }

  static LocalDate checked(long year, long month, long day) {
    YearMonth within =
        YearMonth.of(
            inRange("year", year, Year.MIN_VALUE, Year.MAX_VALUE), inRange("month", month, 1, 12));
    String name = "day in " + MONTHS.get(within.getMonthValue() - 1) + " " + year;
    return within.atDay(inRange(name, day, 1, within.lengthOfMonth()));
  }

  static int inRange(String name, long value, int least, int most) {
    if (value < least || value > most) {
      throw new Invalid(
          "the " + name + " must be from " + least + " to " + most + ", but is " + value);
    }
    return (int) value;
  }

  /** The year of a {@code Date} or a {@code DateTime}, as the next four give its other parts. */
  public static long year(TemporalAccessor date) {
    return date.getLong(ChronoField.YEAR);
  }

  public static long month(TemporalAccessor date) {
    return date.getLong(ChronoField.MONTH_OF_YEAR);
  }

  public static long day(TemporalAccessor date) {
    return date.getLong(ChronoField.DAY_OF_MONTH);
  }

  public static long dayOfYear(TemporalAccessor date) {
    return date.getLong(ChronoField.DAY_OF_YEAR);
  }

  public static DayOfWeek weekday(TemporalAccessor date) {
    return DayOfWeek.from(date);
  }

  public static boolean isLeapYear(LocalDate date) {
    return date.isLeapYear();
  }

  public static long daysInMonth(LocalDate date) {
    return date.lengthOfMonth();
  }

  /** Moves a {@code Date} or a {@code DateTime} on the calendar, as the next two do. */
  public static Temporal addDays(Temporal date, long days) {
    return Moments.bounded(() -> date.plus(days, ChronoUnit.DAYS));
  }

  public static Temporal addMonths(Temporal date, long months) {
    return Moments.bounded(() -> date.plus(months, ChronoUnit.MONTHS));
  }

  public static Temporal addYears(Temporal date, long years) {
    return Moments.bounded(() -> date.plus(years, ChronoUnit.YEARS));
  }

  public static long diffDays(LocalDate date, LocalDate other) {
    return ChronoUnit.DAYS.between(other, date);
  }

  public static long diffMonths(LocalDate date, LocalDate other) {
    return ChronoUnit.MONTHS.between(other, date);
  }

  public static long weekdayNumber(DayOfWeek day) {
    return day.getValue();
  }

  /** As a script writes it, such as {@code Monday}. */
  public static String weekdayName(DayOfWeek day) {
    return WEEKDAYS.get(day.getValue() - 1);
  }

  /** The day so many after a Sunday. */
  public static DayOfWeek weekdayOf(long number) {
    return DayOfWeek.SUNDAY.plus(number);
  }
}
