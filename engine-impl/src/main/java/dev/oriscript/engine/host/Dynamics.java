package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on {@code Any} that need nothing but their operands and the run. */
public final class Dynamics {
  private Dynamics() {}

  /** Whether {@code ??} takes the value: anything but null, {@code None} and {@code Err}. */
  public static boolean isPresent(Object value) {
    return value instanceof Data data
        ? data.shape != Shapes.NONE && data.shape != Shapes.ERR
        : !(value instanceof Absent);
  }

  /** What {@code ??} gives for a value that is present. */
  public static Object present(Object value) {
    return value instanceof Data data && (data.shape == Shapes.SOME || data.shape == Shapes.OK)
        ? data.first
        : value;
  }

  /** Whether it is {@code None} or null. */
  public static boolean isNone(Object value) {
    return value instanceof Absent || (value instanceof Data data && data.shape == Shapes.NONE);
  }

  public static boolean isList(Object value) {
    return value instanceof OriList;
  }

  public static boolean isMap(Object value) {
    return value instanceof OriMap;
  }

  public static boolean isSet(Object value) {
    return value instanceof OriSet;
  }

  public static boolean isText(Object value) {
    return Text.isText(value);
  }

  public static boolean isInt(Object value) {
    return value instanceof Long;
  }

  public static boolean isFloat(Object value) {
    return value instanceof Double;
  }

  public static boolean isDecimal(Object value) {
    return value instanceof BigDecimal;
  }

  public static boolean isBool(Object value) {
    return value instanceof Boolean;
  }

  public static boolean isChar(Object value) {
    return value instanceof OriChar;
  }

  public static boolean isByte(Object value) {
    return value instanceof OriByte;
  }

  public static boolean isRange(Object value) {
    return value instanceof OriRange;
  }

  public static boolean isDuration(Object value) {
    return value instanceof Duration;
  }

  public static boolean isSize(Object value) {
    return value instanceof OriSize;
  }

  public static boolean isError(Object value) {
    return value instanceof OriError;
  }

  /** Whether it is a real {@code Option}, or null. */
  public static boolean isOption(Object value) {
    return isNone(value) || (value instanceof Data data && data.shape == Shapes.SOME);
  }

  public static boolean isResult(Object value) {
    return value instanceof Data data && (data.shape == Shapes.OK || data.shape == Shapes.ERR);
  }

  public static boolean isIterator(Object value) {
    return value instanceof Data data && data.shape == Shapes.ITERATOR;
  }

  public static boolean isOrdering(Object value) {
    return value instanceof Data data
        && (data.shape == Shapes.LESS
            || data.shape == Shapes.EQUAL
            || data.shape == Shapes.GREATER);
  }

  /** What {@code len()} gives, which for text counts UTF-8 bytes. */
  public static long length(Run run, Object value) {
    if (value instanceof OriList list) {
      return list.size();
    } else if (Text.isText(value)) {
      return Text.byteCount(run, value);
    } else if (value instanceof OriMap map) {
      return map.size();
    } else if (value instanceof OriSet set) {
      return set.size();
    } else if (value instanceof OriRange range) {
      return range.size();
    } else if (value instanceof Data data && data.shape.form() == Shape.Form.TUPLE) {
      return data.size();
    }
    throw refusal(value, " has no length", null);
  }

  /** What {@code for} goes through: a map gives pairs, text characters, and an Option its value. */
  public static OriList items(Run run, Object value) {
    OriList elements = Sequences.elements(run, value);
    if (elements != null) {
      return elements;
    }
    if (value instanceof OriMap map) {
      Cost.elements(run, map.size());
      OriList keys = map.keys();
      OriList values = map.values();
      return new OriList() {
        @Override
        public int size() {
          return keys.size();
        }

        @Override
        public Object get(int index) {
          return new Data(Shapes.tuple(2), keys.get(index), values.get(index));
        }
      };
    }
    if (Text.isText(value)) {
      String text = Text.flat(value);
      OriList.Builder characters = OriList.builder(run);
      for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
        characters.add(OriChar.of(text.codePointAt(i)));
      }
      return characters.build();
    }
    if (value instanceof Data data && isOption(value)) {
      return fieldsOf(data);
    }
    if (Sequences.isEndless(value)) {
      throw new Panic(
          Errors.OPERAND,
          "an endless range or iterator cannot be gone through as an `Any`",
          "give it its type, or an end.");
    }
    throw refusal(value, " has no elements to go through", null);
  }

  /** Calls a function, after checking its arguments, which come as an {@link OriList}. */
  public static Object call(Run run, Object function, Object arguments) {
    run.barriers++;
    try {
      return callWaiting(run, function, arguments);
    } finally {
      run.barriers--;
    }
  }

  /** The same from a function that can go on after a wait. */
  public static Object callWaiting(Run run, Object function, Object arguments) {
    if (!(function instanceof Fn callee)) {
      throw refusal(function, " is not a function", null);
    }
    return callChecked(run, callee, ((OriList) arguments).toArray());
  }

  /** Converts the arguments in their array. */
  static Object callChecked(Run run, Fn function, Object[] arguments) {
    List<Conversion> parameters = function.parameters();
    if (parameters.size() != arguments.length) {
      throw new Panic(
          Errors.MISFIT,
          "the function takes "
              + arguments(parameters.size())
              + ", but is given "
              + arguments.length,
          null);
    }
    for (int i = 0; i < arguments.length; i++) {
      try {
        arguments[i] = Fitting.fit(parameters.get(i), run, arguments[i], 0);
      } catch (Misfit misfit) {
        throw misfit.panic("argument " + (i + 1));
      }
    }
    return function.call(run, arguments);
  }

  static String arguments(int count) {
    return count + (count == 1 ? " argument" : " arguments");
  }

  /** A list or map like the target, with a value under a key. The target does not change. */
  public static Object updated(Run run, Object target, Object key, Object value) {
    if (key instanceof Absent absent) {
      throw absent.failure();
    }
    if (target instanceof OriList list) {
      return list.set(run, Step.position(key, list.size()), value, null);
    }
    if (target instanceof OriMap map) {
      return map.insert(run, key, value, null);
    }
    if (Text.isText(key) && (target instanceof Data || Descriptions.isHostObject(target))) {
      Cost.scan(run, Text.length(key));
      return withField(run, target, Text.flat(key), value);
    }
    throw refusal(target, " cannot be assigned into by index", null);
  }

  /**
   * A value like the target, with one field replaced. The target does not change: a record that a
   * script may build is built again, and no other object of the host can be assigned into.
   */
  public static Object withField(Run run, Object target, String name, Object value) {
    if (target instanceof OriMap map) {
      return map.insert(run, name, value, null);
    }
    if (target instanceof Data data && !Descriptions.isLibraryData(data)) {
      Object[] fields = fieldsOf(data).toArray();
      fields[Step.indexOf(data, name)] = value;
      run.charge(fields.length);
      return Data.of(unchecked(data.shape), fields);
    }
    if (!Descriptions.isHostObject(target)) {
      throw refusal(target, " has no field `" + name + "`", null);
    }
    HostModel model = HostModel.ofRun(run);
    HostClass type = model.classOfValue(target);
    Property property = new Step(model, name, false).property(target, name);
    if (type.constructor() == null || !type.properties().contains(property)) {
      throw new Panic(
          Errors.OPERAND,
          "`" + property + "` is read-only",
          "a script never changes the host's objects; build a struct or map of your own.");
    }
    return type.builder().with(run, target, property, value);
  }

  /**
   * The shape for a value whose fields no longer have their declared types for certain, so that a
   * conversion back to its type checks them. Tuples and results are always checked.
   */
  private static Shape unchecked(Shape shape) {
    if (shape.form() == Shape.Form.TUPLE
        || shape == Shapes.OK
        || shape == Shapes.ERR
        || shape.type() instanceof Unchecked) {
      return shape;
    }
    return new Shape(
        shape.form(),
        shape.declaration(),
        new Unchecked(shape.declaration()),
        shape.typeName(),
        shape.name(),
        shape.tag,
        shape.fields(),
        new Shape.Hooks());
  }

  private record Unchecked(Object declaration) {}

  public static boolean isTuple(Object value, long size) {
    return value instanceof Data data
        && data.shape.form() == Shape.Form.TUPLE
        && data.size() == size;
  }

  /**
   * Whether a value is the variant, struct, enum constant or record of that name. Null is {@code
   * None}, and any other value that is no {@code Option} is {@code Some}. A negative count of
   * fields stands for any.
   */
  public static boolean isVariant(Object value, String name, long fieldCount) {
    int count = -1;
    if (name.equals("None") && isNone(value)) {
      count = 0;
    } else if (value instanceof Data data && data.shape.name().equals(name)) {
      count = data.shape == Shapes.ITERATOR || data.shape == Shapes.OBJECT ? -1 : data.size();
    } else if (value instanceof Enum<?> constant && constant.name().equals(name)) {
      count = value instanceof Unit ? -1 : 0;
    } else if (isRecord(value, name)) {
      HostClass type = HostModel.DEFAULT.classOfValue(value);
      count = type.isOpaque() ? -1 : type.properties().size();
    } else if (name.equals("Some") && !isNone(value)) {
      count = 1;
    }
    return count >= 0 && (fieldCount < 0 || count == fieldCount);
  }

  private static boolean isRecord(Object value, String name) {
    return value instanceof Record
        && value.getClass().getSimpleName().equals(name)
        && Descriptions.isHostObject(value);
  }

  /** A field of a value that {@link #isVariant} has accepted. */
  public static Object variantField(Run run, Object value, String variantName, long index) {
    if (value instanceof Data data && data.shape.name().equals(variantName)) {
      return data.get((int) index);
    }
    if (isRecord(value, variantName)) {
      HostClass type = HostModel.ofRun(run).classOfValue(value);
      if (type.isOpaque()) {
        throw new Panic(
            Errors.OPAQUE, "scripts cannot take `" + variantName + "` apart", type.whyOpaque());
      }
      return type.properties().get((int) index).readAny(value);
    }
    return value;
  }

  static OriList fieldsOf(Data data) {
    return new OriList() {
      @Override
      public int size() {
        return data.size();
      }

      @Override
      public Object get(int index) {
        return data.get(index);
      }
    };
  }

  private static Panic refusal(Object value, String predicate, @Nullable String help) {
    return value instanceof Absent absent
        ? absent.failure()
        : new Panic(Errors.OPERAND, Descriptions.type(value) + predicate, help);
  }

  /** Whether a value fits a tuple pattern, as a JSON array may. */
  public static boolean hasElements(Object value, long count) {
    return value instanceof OriList list ? list.size() == count : isTuple(value, count);
  }

  /** What {@code #} stands for, which in text counts characters. */
  public static long indexLength(Run run, Object value) {
    return Text.isText(value) ? Text.charCount(run, value) : length(run, value);
  }
}
