package dev.oriscript.engine.runtime;

import dev.oriscript.engine.source.LargeStack;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * What every boxed value can do. These operations call the script's own implementations where a
 * shape has them, look through trait objects, and take numbers by value whatever their class.
 *
 * <p>They pay as they go, also for a part that they meet many times. They stop at the nesting
 * limit, towards which the last field of a struct or variant does not count, so a linked list may
 * be long.
 */
public final class Values {
  /** The depth at which a walk leaves the caller's stack, which may be small. */
  private static final int SHALLOW = 32;

  /** The stack that a walk takes for each level of data, before the JIT has compiled it. */
  private static final int LEVEL_BYTES = 1024;

  private static final int THREAD_CHANGE_STEPS = 256;

  private Values() {}

  /** What {@code ==} gives. Values of different types are unequal. */
  public static boolean equal(Run run, Object left, Object right) {
    return Equality.equal(run, left, right, 0);
  }

  /**
   * The sign of a total order, in which NaN is the greatest number.
   *
   * @throws Panic if the values have no order between them
   */
  public static int compare(Run run, Object left, Object right) {
    return Integer.signum(Comparison.compare(run, left, right, 0));
  }

  /** A number that is the same for equal values. */
  public static long hash(Run run, Object value) {
    return Hashing.hash(run, value, 0);
  }

  /**
   * What {@code to_str()} gives.
   *
   * @throws Panic if the value itself is {@link Absent}; inside another it reads {@code None}
   */
  public static String display(Run run, Object value) {
    if (Text.isText(value)) {
      return Text.copied(run, value);
    }
    if (value instanceof Long number) {
      return Long.toString(number);
    }
    if (value instanceof Absent absent) {
      throw absent.failure();
    }
    return Printer.print(run, value, false);
  }

  /** What {@code debug()} gives. */
  public static String debug(Run run, Object value) {
    return Printer.print(run, value, true);
  }

  /** What {@code clone()} gives: the value itself, unless a part has a {@code clone} of its own. */
  public static Object copy(Run run, Object value) {
    return Cloning.copy(run, value, 0);
  }

  /** Whether it is a number that costs no memory, as a {@code Decimal} of up to 34 digits is. */
  public static boolean isSmallNumber(Object value) {
    return value instanceof BigDecimal decimal
        ? decimal.precision() <= 34
        : value instanceof Long || value instanceof Double || value instanceof Boolean;
  }

  /** The name of a value's type, for messages. */
  public static String typeName(Object boxed) {
    Object value = plain(boxed);
    if (value instanceof Data data) {
      return data.shape.form() == Shape.Form.TUPLE ? "tuple" : data.shape.typeName();
    } else if (value instanceof Long) {
      return "int";
    } else if (value instanceof Double) {
      return "float";
    } else if (value instanceof Boolean) {
      return "bool";
    } else if (Text.isText(value)) {
      return "str";
    } else if (value instanceof BigDecimal) {
      return "Decimal";
    } else if (value instanceof OriChar) {
      return "char";
    } else if (value instanceof OriByte) {
      return "byte";
    } else if (value instanceof Duration) {
      return "Duration";
    } else if (value instanceof OriSize) {
      return "Size";
    } else if (value instanceof Unit) {
      return "void";
    } else if (value instanceof OriList) {
      return "list";
    } else if (value instanceof OriMap) {
      return "map";
    } else if (value instanceof OriSet) {
      return "Set";
    } else if (value instanceof OriRange) {
      return "Range";
    } else if (value instanceof OriError) {
      return "Error";
    } else if (value instanceof Fn) {
      return "function";
    } else if (value instanceof Absent) {
      return "null";
    } else if (value instanceof NativeValue object) {
      return object.typeName();
    }
    return hostTypeName(value);
  }

  private static String hostTypeName(Object value) {
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    if (isTime(value)) {
      return switch (type.getSimpleName()) {
        case "LocalDate" -> "Date";
        case "LocalTime" -> "Time";
        case "ZonedDateTime" -> "DateTime";
        case "ZoneRegion", "ZoneOffset" -> "Timezone";
        case "DayOfWeek" -> "Weekday";
        default -> type.getSimpleName();
      };
    }
    return type.isAnonymousClass() || type.isHidden() ? "object" : type.getSimpleName();
  }

  /** The value inside a trait object, or the value itself. */
  static Object plain(Object value) {
    Object inner = value;
    while (inner instanceof Data data && data.shape == Shapes.OBJECT) {
      inner = data.first;
    }
    return inner;
  }

  /** Whether it is a date, time or zone of {@code java.time}, which prints as ISO 8601. */
  public static boolean isTime(Object value) {
    return value.getClass().getPackageName().equals("java.time")
        && !(value instanceof java.time.InstantSource);
  }

  /** What a date or zone is compared by. A date and time is its instant, in whatever zone. */
  static Object canonical(Object value) {
    return !isTime(value)
        ? value
        : value instanceof java.time.ZonedDateTime moment
            ? moment.toInstant()
            : value instanceof java.time.ZoneId zone ? zone.normalized() : value;
  }

  /** Whether Java's {@code equals} and {@code hashCode} may be asked of a value. */
  static boolean hasOwnEquality(Object value) {
    String name = value.getClass().getName();
    return !name.startsWith("java.")
        || name.startsWith("java.lang.")
        || name.startsWith("java.time.")
        || name.startsWith("java.util.")
        || name.equals("java.net.URI");
  }

  static boolean sameDeclaration(Shape left, Shape right) {
    return left == right || left.declaration().equals(right.declaration());
  }

  static boolean sameType(Shape left, Shape right) {
    return left == right || left.type().equals(right.type());
  }

  /** Checks the depth of a value with parts, and tells whether to go on by {@link #deeper}. */
  static boolean leavesStack(Run run, int depth) {
    run.checkNesting(depth);
    return depth == SHALLOW;
  }

  /** Calls a script's own method from a walk, whose frames count against the run's stack. */
  static Object callOwn(Run run, Fn own, int depth, Object... arguments) {
    long room = run.room;
    run.room = room - Room.cost((depth + 2L) * LEVEL_BYTES, false);
    try {
      return own.call(run, arguments);
    } finally {
      run.room = room;
    }
  }

  static <T> T deeper(Run run, Supplier<T> work) {
    run.charge(THREAD_CHANGE_STEPS);
    return LargeStack.ensure(work);
  }
}
