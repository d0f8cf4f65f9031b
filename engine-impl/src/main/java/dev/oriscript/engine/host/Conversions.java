package dev.oriscript.engine.host;

import dev.oriscript.engine.library.Casts;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The checked ways from {@code Any} to each static type. A value that already is of the type comes
 * back as the same object. Each also reads the form that {@link Json} writes for its type. An error
 * names the path inside the value, and what was found there.
 */
public final class Conversions {
  /** Takes any number whose value is an {@code int}. */
  public static final Conversion INT = new Simple("int");

  /** Takes any number, to the nearest float. */
  public static final Conversion FLOAT = new Simple("float");

  public static final Conversion DECIMAL = new Simple("Decimal");
  public static final Conversion BOOL = new Simple("bool");

  /** Takes an enum constant as its name. */
  public static final Conversion STR = new Simple("str");

  public static final Conversion CHAR = new Simple("char");
  public static final Conversion BYTE = new Simple("byte");
  public static final Conversion DURATION = new Simple("Duration");
  public static final Conversion SIZE = new Simple("Size");
  public static final Conversion VOID = new Simple("void");
  public static final Conversion ANY = new Simple("Any");
  public static final Conversion NEVER = new Simple("Never");
  public static final Conversion ERROR = new Simple("Error");
  public static final Conversion RANGE = new Simple("Range<int>");

  private Conversions() {}

  public static Conversion list(Conversion element) {
    return new Containers.ToList(element);
  }

  /** Takes a list too. */
  public static Conversion set(Conversion element) {
    return new Containers.ToSet(element);
  }

  public static Conversion map(Conversion key, Conversion value) {
    return new Containers.ToMap(key, value);
  }

  /** Takes null, a plain value or an {@code Option}. */
  public static Conversion option(Conversion element) {
    return new Containers.ToOption(element);
  }

  public static Conversion result(Conversion value, Conversion error) {
    return new Containers.ToResult(value, error);
  }

  /** Takes a list of the same length too. */
  public static Conversion tuple(List<Conversion> elements) {
    return new Containers.ToTuple(elements);
  }

  /** To the instances of a class. For one of {@code java.time}, from ISO 8601 text too. */
  public static Conversion instance(String typeName, Class<?> type) {
    return new Fitting(typeName) {
      @Override
      Object fit(Run run, Object value, int depth) {
        if (type.isInstance(value)) {
          return value;
        }
        Object time = Kind.of(type) == Kind.TIME ? Scalars.toTime(type, value) : null;
        if (time == null) {
          throw misfit(value);
        }
        return time;
      }
    };
  }

  /** To a function that checks its arguments and its result at each call. */
  public static Conversion function(List<Conversion> parameters, Conversion result) {
    return function(parameters, result, () -> false);
  }

  /** The same for a program whose calls, if it says so, can go on after a wait. */
  public static Conversion function(
      List<Conversion> parameters, Conversion result, BooleanSupplier resumable) {
    return new FunctionConversion(parameters, result, resumable);
  }

  /**
   * To a script's struct, newtype or sum type. A value with other type arguments is rebuilt. A
   * struct is also made from a map or a host's object, by field name, and an {@code Option} field
   * may be missing there. A variant is also made from an enum constant, a name, or its JSON form.
   *
   * @param fields for each shape, the conversions of its fields; asked when they are first needed
   */
  public static Conversion data(
      String typeName, List<Shape> shapes, Supplier<List<List<Conversion>>> fields) {
    return new DataConversion(typeName, shapes, fields);
  }

  /** To the values whose shape has exactly this {@link Shape#type()}. */
  public static Conversion exact(String typeName, Object shapeType) {
    return new Fitting(typeName) {
      @Override
      Object fit(Run run, Object value, int depth) {
        if (value instanceof Data data && data.shape.type().equals(shapeType)) {
          return value;
        }
        throw misfit(value);
      }
    };
  }

  /** Converts a boxed value, and calls it by its source text in errors. The path may be empty. */
  public static Routine checked(Conversion conversion, String path) {
    String subject = path.isEmpty() ? "the value" : "`" + path + "`";
    return new HostRoutine(true, HostRoutine.ONE_REF, Rep.REF) {
      @Override
      public Object invoke(Run run, Object[] arguments) {
        return check(conversion, subject, run, arguments[0]);
      }

      @Override
      MethodHandle link() {
        MethodHandle check =
            Handles.function(
                Conversions.class,
                "check",
                Object.class,
                Conversion.class,
                String.class,
                Run.class,
                Object.class);
        MethodHandle general = MethodHandles.insertArguments(check, 0, conversion, subject);
        Class<?> usual = conversion instanceof Simple simple ? simple.usualClass() : null;
        return usual == null ? general : Handles.unlessExactly(usual, general);
      }
    };
  }

  static Object check(Conversion conversion, String subject, Run run, Object value) {
    try {
      return Fitting.fit(conversion, run, value, 0);
    } catch (Misfit misfit) {
      throw misfit.panic(subject);
    }
  }

  /**
   * {@code as?}: an {@code Option} of the converted value. Text is parsed to a number or a bool.
   */
  public static Routine attempt(Conversion conversion) {
    return new HostRoutine(true, HostRoutine.ONE_REF, Rep.REF) {
      @Override
      public Object invoke(Run run, Object[] arguments) {
        Object value = arguments[0];
        Data converted = attempt(conversion, run, value);
        boolean wrapped = value instanceof Data data && data.shape == Shapes.SOME;
        return converted.shape == Shapes.NONE && wrapped
            ? attempt(conversion, run, ((Data) value).first)
            : converted;
      }

      private Data attempt(Conversion to, Run run, Object value) {
        try {
          return Data.some(Fitting.fit(to, run, parsed(run, to, value), 0));
        } catch (Misfit | Panic refused) {
          return Data.NONE;
        }
      }
    };
  }

  /** What text says, if it is a number or bool that the conversion wants; else the value itself. */
  @SuppressWarnings("ReferenceEquality")
  static Object parsed(Run run, Conversion to, Object value) {
    if (!Text.isText(value) || !(to == INT || to == FLOAT || to == DECIMAL || to == BOOL)) {
      return value;
    }
    Data parsed;
    if (to == BOOL) {
      parsed = Casts.tryStrToBool(value);
    } else if (to == INT) {
      parsed = Casts.tryStrToInt(run, Text.flat(value));
    } else if (to == FLOAT) {
      parsed = Casts.tryStrToFloat(run, Text.flat(value));
    } else {
      parsed = Casts.tryStrToDecimal(run, Text.flat(value));
    }
    return parsed.shape == Shapes.SOME ? parsed.first : value;
  }

  private static final class Simple extends Fitting {
    Simple(String typeName) {
      super(typeName);
    }

    /** The class of values that need no look at all, so that generated code can test for it. */
    @Nullable Class<?> usualClass() {
      return switch (typeName()) {
        case "int" -> Long.class;
        case "float" -> Double.class;
        case "Decimal" -> BigDecimal.class;
        case "bool" -> Boolean.class;
        case "str" -> String.class;
        default -> null;
      };
    }

    @Override
    Object fit(Run run, Object given, int depth) {
      if (typeName().equals("Any")) {
        return given;
      }
      Object value = Descriptions.plain(given);
      if (value instanceof BigDecimal decimal) {
        Numeric.work(run, decimal.precision());
      }
      Object converted =
          switch (typeName()) {
            case "int" -> Scalars.toInt(value);
            case "float" -> Scalars.toFloat(value);
            case "Decimal" -> Scalars.toDecimal(value);
            case "bool" -> value instanceof Boolean ? value : null;
            case "str" -> Text.isText(value) ? value : nameOf(value);
            case "char" -> Scalars.toChar(value);
            case "byte" -> toByte(value);
            case "Duration" -> Scalars.toDuration(value);
            case "Size" -> Scalars.toSize(value);
            case "void" -> value == Unit.VALUE || isNull(value) ? Unit.VALUE : null;
            case "Error" ->
                value instanceof OriMap map ? toError(run, map) : only(OriError.class, value);
            case "Range<int>" -> only(OriRange.class, value);
            default -> null;
          };
      if (converted != null) {
        return converted;
      }
      if (Text.isText(value) && usualClass() != null) {
        throw misfit(value, "parse the text with `as? " + typeName() + "`.");
      }
      throw misfit(value);
    }

    private static boolean isNull(Object value) {
      return value instanceof Absent absent && !absent.missing();
    }

    private static @Nullable Object only(Class<?> type, Object value) {
      return type.isInstance(value) ? value : null;
    }

    private static @Nullable String nameOf(Object value) {
      return value instanceof Enum<?> constant && Descriptions.isHostObject(value)
          ? constant.name()
          : null;
    }

    private static @Nullable Object toByte(Object value) {
      Long whole = Scalars.toInt(value);
      return whole != null && whole >= 0 && whole <= 255
          ? OriByte.of(whole.intValue())
          : only(OriByte.class, value);
    }

    private static @Nullable OriError toError(Run run, OriMap map) {
      Object message = map.get(run, "message");
      Object kind = map.get(run, "kind");
      if (message != null && kind != null && Text.isText(message) && Text.isText(kind)) {
        for (OriError.Kind each : OriError.Kind.values()) {
          if (Text.equal(run, each.text(), kind)) {
            return OriError.of(Text.copied(run, message), each);
          }
        }
      }
      return null;
    }
  }
}
