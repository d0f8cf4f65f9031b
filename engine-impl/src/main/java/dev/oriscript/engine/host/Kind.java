package dev.oriscript.engine.host;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The row of the table of Java values that a class belongs to. */
enum Kind {
  INT,
  FLOAT,
  DECIMAL,
  BOOL,
  CHAR,
  STR,
  BYTES,
  DURATION,
  TIME,
  VOID,
  /** A collection that is no set, or an array. */
  LIST,
  SET,
  MAP,
  OPTIONAL,
  RESULT,
  VARIANT,
  /** A Jackson tree. */
  JSON,
  /** A supertype of several rows, such as {@code Object} or {@code Number}. */
  ANY,
  /** A record, bean, enum or opaque object. */
  OBJECT;

  private static final Kind[] ALL = values();

  /** Holds ordinals, since a constant kept on a class of the JDK would pin the engine's loader. */
  private static final ClassValue<Integer> ORDINALS =
      new ClassValue<>() {
        @Override
        @SuppressWarnings("EnumOrdinal")
        protected Integer computeValue(Class<?> type) {
          return classify(type).ordinal();
        }
      };

  static Kind of(Class<?> type) {
    return ALL[ORDINALS.get(type)];
  }

  private static Kind classify(Class<?> type) {
    if (type.isArray()) {
      return type == byte[].class ? BYTES : LIST;
    }
    Kind named = byName(type.getName());
    if (named != null) {
      return named;
    }
    if (type.isRecord() || Enum.class.isAssignableFrom(type) || Exposure.isResource(type)) {
      return OBJECT;
    }
    if (CharSequence.class.isAssignableFrom(type) && !hasProperties(type)) {
      return STR;
    }
    if (Map.class.isAssignableFrom(type)) {
      return MAP;
    }
    if (Collection.class.isAssignableFrom(type)) {
      return Set.class.isAssignableFrom(type) ? SET : LIST;
    }
    if (Number.class.isAssignableFrom(type)
        && (BigDecimal.class.isAssignableFrom(type) || BigInteger.class.isAssignableFrom(type))) {
      return DECIMAL;
    }
    return jsonRoot(type) != null ? JSON : OBJECT;
  }

  /** Goes by name so that no class is loaded only to be compared with. */
  private static @Nullable Kind byName(String name) {
    return switch (name) {
      case "long", "int", "short", "byte" -> INT;
      case "java.lang.Long", "java.lang.Integer", "java.lang.Short", "java.lang.Byte" -> INT;
      case "double", "float", "java.lang.Double", "java.lang.Float" -> FLOAT;
      case "boolean", "java.lang.Boolean" -> BOOL;
      case "char", "java.lang.Character" -> CHAR;
      case "void", "java.lang.Void" -> VOID;
      case "java.time.Duration" -> DURATION;
      case "java.time.Instant",
          "java.time.LocalDate",
          "java.time.LocalTime",
          "java.time.LocalDateTime",
          "java.time.OffsetDateTime",
          "java.time.ZonedDateTime",
          "java.time.ZoneId",
          "java.time.ZoneOffset",
          "java.time.ZoneRegion",
          "java.time.DayOfWeek" ->
          TIME;
      case "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble" ->
          OPTIONAL;
      case "dev.oriscript.Result", "dev.oriscript.Result$Ok", "dev.oriscript.Result$Err" -> RESULT;
      case "dev.oriscript.Variant" -> VARIANT;
      case "java.lang.Object",
          "java.lang.Number",
          "java.lang.Comparable",
          "java.lang.Iterable",
          "java.lang.Record",
          "java.lang.Enum",
          "java.io.Serializable",
          "java.time.temporal.Temporal",
          "java.time.temporal.TemporalAccessor",
          "java.time.temporal.TemporalAmount" ->
          ANY;
      default -> null;
    };
  }

  /** The {@code JsonNode} of Jackson 2 or 3 that a class extends, if it does. */
  static @Nullable Class<?> jsonRoot(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      String name = each.getName();
      if (name.equals("com.fasterxml.jackson.databind.JsonNode")
          || name.equals("tools.jackson.databind.JsonNode")) {
        return each;
      }
    }
    return null;
  }

  /** The class that holds the Ori values of a class of kind {@link #TIME}. */
  static Class<?> timeClass(Class<?> type) {
    if (type == LocalDateTime.class || type == OffsetDateTime.class) {
      return ZonedDateTime.class;
    }
    return ZoneId.class.isAssignableFrom(type) ? ZoneId.class : type;
  }

  /**
   * Whether an interface of the host gives it getters, which shows that it is more than text, as a
   * log message is.
   */
  private static boolean hasProperties(Class<?> type) {
    for (Class<?> implemented : type.getInterfaces()) {
      if (hasProperties(implemented)) {
        return true;
      }
    }
    if (!type.isInterface()) {
      return type.getSuperclass() != null && hasProperties(type.getSuperclass());
    }
    if (type.getName().startsWith("java.") || type.getName().startsWith("groovy.")) {
      return false;
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.getParameterCount() == 0 && method.getName().startsWith("get")) {
        return true;
      }
    }
    return false;
  }
}
