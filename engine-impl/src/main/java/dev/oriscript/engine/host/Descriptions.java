package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.NativeValue;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Rope;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells what a value is, and words that for errors. No code of the host runs for it. */
final class Descriptions {
  private static final int LONGEST_QUOTE = 40;

  private Descriptions() {}

  /** Whether a value is a record, bean, enum or opaque object, and none of Ori's own. */
  static boolean isHostObject(Object value) {
    if (value instanceof OriMap
        || value instanceof Data
        || value instanceof OriList
        || value instanceof Absent
        || value instanceof OriSet
        || value instanceof OriError
        || value instanceof Fn
        || value instanceof Rope
        || value instanceof Unit) {
      return false;
    }
    if (value instanceof OriChar
        || value instanceof OriByte
        || value instanceof OriSize
        || value instanceof OriRange
        || value instanceof NativeValue) {
      return false;
    }
    return switch (Kind.of(value.getClass())) {
      case INT, FLOAT, DECIMAL, BOOL, STR, DURATION, TIME -> false;
      default -> true;
    };
  }

  /** Whether the engine made the shape, whose fields are then no data for a struct. */
  static boolean isLibraryData(Data data) {
    Shape shape = data.shape;
    return shape == Shapes.SOME
        || shape == Shapes.NONE
        || shape == Shapes.ITERATOR
        || shape == Shapes.OBJECT;
  }

  /** The value inside a trait object, or the value itself. */
  static Object plain(Object value) {
    Object inner = value;
    while (inner instanceof Data data && data.shape == Shapes.OBJECT) {
      inner = data.first;
    }
    return inner;
  }

  static @Nullable String whyOpaque(HostModel model, Object value) {
    return isHostObject(value) ? model.classOfValue(value).whyOpaque() : null;
  }

  /** A value after "is", such as "the text "abc"" or "a list". */
  static String of(Object value) {
    if (Text.isText(value)) {
      return "the text " + key(value);
    }
    if (value instanceof Long || value instanceof Double || value instanceof Boolean) {
      return "the " + Values.typeName(value) + " " + value;
    }
    if (value instanceof BigDecimal decimal && Numeric.digits(decimal) <= LONGEST_QUOTE) {
      return "the Decimal " + decimal;
    }
    if (value instanceof Data data && data.shape.form() == Shape.Form.VARIANT) {
      return "`" + data.shape.name() + (data.size() == 0 ? "`" : "(..)`");
    }
    if (value instanceof Data data && data.shape.form() == Shape.Form.TUPLE) {
      return "a tuple of " + data.size();
    }
    if (value instanceof Enum<?> constant && isHostObject(value)) {
      return "`" + Names.of(constant.getDeclaringClass()) + "." + constant.name() + "`";
    }
    return type(value);
  }

  /** A value by its type alone, such as "an `int`" or "a list". */
  static String type(Object value) {
    if (isHostObject(value)) {
      return article(
          Names.of(
              value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass()));
    }
    String name = Values.typeName(value);
    return switch (name) {
      case "null" -> name;
      case "list", "map", "tuple", "function" -> "a " + name;
      default -> article(name);
    };
  }

  static String article(String typeName) {
    if (typeName.equals("void") || typeName.isEmpty()) {
      return "`void`";
    }
    boolean vowel = "aeioAEIO".indexOf(typeName.charAt(0)) >= 0;
    return (vowel ? "an `" : "a `") + typeName + "`";
  }

  /** A key as it is written between brackets. */
  static String key(Object key) {
    if (Text.isText(key)) {
      int length = Text.length(key);
      int end = Math.min(length, LONGEST_QUOTE);
      end -= end < length && Character.isLowSurrogate(Text.unitAt(key, end)) ? 1 : 0;
      return '"' + Text.escape(Text.part(key, 0, end), '"') + (end < length ? "...\"" : "\"");
    }
    if (key instanceof Enum<?> constant) {
      return constant.name();
    }
    return key instanceof Long || key instanceof Double || key instanceof Boolean
        ? key.toString()
        : "..";
  }

  /** A type as a script writes it. */
  static String name(HostType type) {
    if (type instanceof HostType.Simple simple) {
      return switch (simple) {
        case INT, FLOAT, BOOL, CHAR, STR, VOID -> simple.name().toLowerCase(Locale.ROOT);
        case DECIMAL -> "Decimal";
        case BYTES -> "[byte]";
        case DURATION -> "Duration";
        case ANY -> "Any";
        case ERROR -> "Error";
      };
    } else if (type instanceof HostType.ListOf list) {
      return "[" + name(list.element()) + "]";
    } else if (type instanceof HostType.SetOf set) {
      return "Set<" + name(set.element()) + ">";
    } else if (type instanceof HostType.MapOf map) {
      return "{" + name(map.key()) + ": " + name(map.value()) + "}";
    } else if (type instanceof HostType.OptionOf option) {
      return "Option<" + name(option.element()) + ">";
    } else if (type instanceof HostType.ResultOf result) {
      return "Result<" + name(result.value()) + ", " + name(result.error()) + ">";
    } else if (type instanceof HostType.Time time) {
      return switch (time.javaClass().getSimpleName()) {
        case "LocalDate" -> "Date";
        case "LocalTime" -> "Time";
        case "ZonedDateTime" -> "DateTime";
        case "ZoneId" -> "Timezone";
        case "DayOfWeek" -> "Weekday";
        default -> "Instant";
      };
    }
    return ((HostType.Named) type).hostClass().name();
  }
}
