package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Rep;

/** The Ori type of a Java type. */
public sealed interface HostType {
  /** How its values are held. */
  default Rep rep() {
    if (this == Simple.INT) {
      return Rep.LONG;
    }
    if (this == Simple.FLOAT) {
      return Rep.DOUBLE;
    }
    return this == Simple.BOOL ? Rep.BOOL : Rep.REF;
  }

  /** A type without arguments. */
  enum Simple implements HostType {
    INT,
    FLOAT,
    DECIMAL,
    BOOL,
    CHAR,
    STR,
    /** {@code [byte]}. */
    BYTES,
    DURATION,
    VOID,
    ANY,
    /** The {@code Error} of a method that declares a checked exception. */
    ERROR
  }

  /** A list, another collection or an array. */
  record ListOf(HostType element) implements HostType {}

  /** A set. */
  record SetOf(HostType element) implements HostType {}

  /** A map. */
  record MapOf(HostType key, HostType value) implements HostType {}

  /** An {@code Optional}, or what is marked {@code Nullable}. */
  record OptionOf(HostType element) implements HostType {}

  /** The API's result type, or the result of a method that declares a checked exception. */
  record ResultOf(HostType value, HostType error) implements HostType {}

  /**
   * A type of {@code std.time}, by the class of its values: {@code Instant}, {@code LocalDate},
   * {@code LocalTime}, {@code ZonedDateTime}, {@code ZoneId} or {@code DayOfWeek}.
   */
  record Time(Class<?> javaClass) implements HostType {}

  /** A record, bean, enum, sealed interface or opaque class. */
  record Named(HostClass hostClass) implements HostType {}
}
