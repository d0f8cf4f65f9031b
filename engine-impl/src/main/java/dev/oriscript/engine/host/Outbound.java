package dev.oriscript.engine.host;

import dev.oriscript.Result;
import dev.oriscript.Variant;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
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
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Rope;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The way from a script to one Java type. The result is built whole, inside the run and at its
 * cost, so it holds none of the engine's objects. Collections are unmodifiable, unless the type
 * names a class such as {@code ArrayList}. Thread-safe.
 */
public final class Outbound {
  final Kind kind;
  private final HostModel model;
  private final JavaType type;

  /** What errors call the value: a phrase, or a path in backquotes. */
  private final String subject;

  /** For elements or keys, and for values or errors. A race only makes one twice. */
  private @Nullable Outbound first;

  private @Nullable Outbound second;

  Outbound(HostModel model, JavaType type, String subject) {
    this.model = model;
    this.type = type;
    this.subject = subject;
    this.kind = type.raw == Object.class ? Kind.ANY : model.kindOf(type.raw);
  }

  /**
   * The Java value, which is null for {@code None} and {@code void}.
   *
   * @throws Panic if the value is not of the type, or out of its range
   */
  public @Nullable Object convert(Run run, Object value) {
    if (kind == Kind.ANY
        ? type.raw == Object.class && isPlain(value)
        : type.raw == value.getClass()) {
      return value;
    }
    if (kind == Kind.VOID) {
      return null;
    }
    try {
      return build(run, value, 0);
    } catch (Misfit misfit) {
      throw misfit.panic(subject);
    }
  }

  /** Does what {@link #convert} does, from the run and a representation to the erased Java type. */
  public MethodHandle handle(Rep from) {
    Class<?> raw = type.raw;
    if (from == Rep.VOID) {
      return MethodHandles.insertArguments(handle(Rep.REF), 1, Unit.VALUE);
    }
    MethodType wanted = MethodType.methodType(raw, Run.class, from.javaClass());
    Class<?> unboxed = MethodType.methodType(raw).unwrap().returnType();
    if (from != Rep.REF && (unboxed == from.javaClass() || raw == Object.class)) {
      return MethodHandles.dropArguments(MethodHandles.identity(from.javaClass()), 0, Run.class)
          .asType(wanted);
    }
    if (from == Rep.LONG && unboxed == int.class) {
      return Handles.bound(this, "narrow", int.class, Run.class, long.class).asType(wanted);
    }
    MethodHandle general = Handles.bound(this, "convert", Object.class, Run.class, Object.class);
    if (from == Rep.REF && (raw == String.class || raw == BigDecimal.class || raw.isRecord())) {
      general = Handles.unlessExactly(raw, general);
    }
    return general.asType(wanted);
  }

  int narrow(Run run, long value) {
    return value == (int) value
        ? (int) value
        : (Integer) Objects.requireNonNull(convert(run, value));
  }

  @Nullable Object build(Run run, Object value, int depth) {
    return Depth.leavesStack(value, depth)
        ? Depth.deeper(run, () -> Optional.ofNullable(buildHere(run, value, depth))).orElse(null)
        : buildHere(run, value, depth);
  }

  private @Nullable Object buildHere(Run run, Object given, int depth) {
    Object value = given;
    while (value instanceof Data data && isWrapper(data)) {
      run.step();
      value = data.first;
    }
    if (kind == Kind.VOID) {
      return null;
    }
    if (kind == Kind.OPTIONAL) {
      return optional(run, value, depth);
    }
    if (Dynamics.isNone(value) || value == Unit.VALUE) {
      boolean missing = value instanceof Absent absent && absent.missing();
      if (type.raw.isPrimitive()
          || ((missing || value == Unit.VALUE) && !type.nullable && kind != Kind.ANY)) {
        throw misfit(value, null);
      }
      return null;
    }
    if (value instanceof BigDecimal decimal && (kind == Kind.INT || kind == Kind.FLOAT)) {
      Numeric.work(run, decimal.precision());
    }
    Object built =
        switch (kind) {
          case INT -> integer(value);
          case FLOAT -> floating(value);
          case DECIMAL -> decimal(run, value);
          case BOOL -> value instanceof Boolean ? value : null;
          case CHAR -> character(value);
          case STR -> text(run, value);
          case DURATION -> Scalars.toDuration(value);
          case TIME -> Scalars.toTime(type.raw, value);
          case BYTES, LIST, SET -> JavaCollections.sequence(run, this, value, depth + 1);
          case MAP -> JavaCollections.map(run, this, value, depth + 1);
          case RESULT -> result(run, value, depth + 1);
          case VARIANT -> variant(run, value, depth + 1);
          case JSON -> treeOf(value);
          case OBJECT -> object(run, value, depth);
          default -> byValue(run, value, depth);
        };
    if (built == null || !(type.raw.isPrimitive() || type.raw.isInstance(built))) {
      // A collection class of the host's own cannot be built, but it can be handed back.
      if (value instanceof View view && type.raw.isInstance(view.origin()) && built != null) {
        return view.origin();
      }
      throw misfit(value, null);
    }
    return built;
  }

  /** A newtype stands for what it holds, unless it is to become a record of one component. */
  private boolean isWrapper(Data data) {
    if (data.shape == Shapes.SOME) {
      return kind != Kind.OPTIONAL;
    }
    return data.shape == Shapes.OBJECT
        || (data.shape.form() == Shape.Form.NEWTYPE
            && !(type.raw.isRecord() && isScalar(data.first)));
  }

  private static boolean isPlain(Object value) {
    return value instanceof Boolean
        || value instanceof String
        || value instanceof Long
        || value instanceof Double;
  }

  private static boolean isScalar(Object value) {
    return !(value instanceof Data || value instanceof OriMap || value instanceof Record);
  }

  private @Nullable Object byValue(Run run, Object value, int depth) {
    if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return value;
    } else if (value instanceof Rope) {
      return Text.copied(run, value);
    } else if (value instanceof OriChar character) {
      Object unit = character(value);
      return unit != null ? unit : character.toString();
    } else if (value instanceof OriByte || value instanceof OriSize) {
      return integer(value);
    } else if (value instanceof OriMap || value instanceof OriError) {
      return JavaCollections.map(run, this, value, depth + 1);
    } else if (value instanceof OriList
        || value instanceof OriSet
        || value instanceof OriRange
        || Dynamics.isIterator(value)) {
      return JavaCollections.sequence(run, this, value, depth + 1);
    } else if (value instanceof Data data) {
      return switch (data.shape.form()) {
        case TUPLE -> JavaCollections.sequence(run, this, value, depth + 1);
        case STRUCT, NEWTYPE -> JavaCollections.map(run, this, value, depth + 1);
        case VARIANT ->
            Dynamics.isResult(value)
                ? result(run, value, depth + 1)
                : variant(run, value, depth + 1);
      };
    } else if (value instanceof Fn || value instanceof NativeValue) {
      throw new Misfit("a value that Java can hold", value, "give Java the data that it leads to.");
    }
    return value;
  }

  private @Nullable Object integer(Object value) {
    if (value instanceof OriByte octet) {
      return is(byte.class, Byte.class)
          ? (Object) (byte) octet.value()
          : integer((long) octet.value());
    }
    Long boxed = value instanceof OriSize size ? (Long) size.bytes() : Scalars.toInt(value);
    if (boxed == null) {
      return null;
    }
    if (is(int.class, Integer.class)) {
      return (int) within(boxed, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    if (is(short.class, Short.class)) {
      return (short) within(boxed, Short.MIN_VALUE, Short.MAX_VALUE);
    }
    if (is(byte.class, Byte.class)) {
      return (byte) within(boxed, Byte.MIN_VALUE, Byte.MAX_VALUE);
    }
    return boxed;
  }

  private static long within(long value, long least, long most) {
    if (value < least || value > most) {
      throw new Misfit("an `int` from " + least + " to " + most, value, null);
    }
    return value;
  }

  private @Nullable Object floating(Object value) {
    Double number = Scalars.toFloat(value);
    if (number == null || !is(float.class, Float.class)) {
      return number;
    }
    if (Double.isFinite(number) && Float.isInfinite(number.floatValue())) {
      throw new Misfit("a `float` within " + Float.MAX_VALUE + " of zero", value, null);
    }
    return number.floatValue();
  }

  private @Nullable Object decimal(Run run, Object value) {
    BigDecimal decimal = Scalars.toDecimal(value);
    if (decimal == null || type.raw != BigInteger.class) {
      return decimal;
    }
    if (decimal.signum() == 0) {
      return BigInteger.ZERO;
    }
    long wholeDigits = (long) decimal.precision() - decimal.scale();
    if (wholeDigits > 0) {
      run.allocate(wholeDigits);
      Numeric.work(run, Math.max(wholeDigits, decimal.precision()));
      BigInteger whole = decimal.toBigInteger();
      if (new BigDecimal(whole).compareTo(decimal) == 0) {
        return whole;
      }
    }
    throw new Misfit("a whole number", value, "round it first.");
  }

  private static @Nullable Object character(Object value) {
    OriChar character = Scalars.toChar(value);
    return character != null && Character.isBmpCodePoint(character.codePoint())
        ? (Object) (char) character.codePoint()
        : null;
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // The host has declared the class.
  private @Nullable Object text(Run run, Object value) {
    String text;
    if (Text.isText(value)) {
      text = Text.copied(run, value);
    } else if (value instanceof Enum<?> constant && Descriptions.isHostObject(value)) {
      text = constant.name();
    } else {
      text = value instanceof OriChar || value instanceof OriError ? value.toString() : null;
    }
    if (text == null || type.raw != StringBuilder.class) {
      return text;
    }
    Cost.text(run, text.length());
    return new StringBuilder(text);
  }

  private Object optional(Run run, Object value, int depth) {
    Object inner = value instanceof Data data && data.shape == Shapes.SOME ? data.first : value;
    run.checkNesting(depth + 1);
    Object held = Dynamics.isNone(value) ? null : first().build(run, inner, depth + 1);
    if (type.raw == OptionalInt.class) {
      return held == null ? OptionalInt.empty() : OptionalInt.of((Integer) held);
    }
    if (type.raw == OptionalLong.class) {
      return held == null ? OptionalLong.empty() : OptionalLong.of((Long) held);
    }
    if (type.raw == OptionalDouble.class) {
      return held == null ? OptionalDouble.empty() : OptionalDouble.of((Double) held);
    }
    return Optional.ofNullable(held);
  }

  @SuppressWarnings("NullAway") // It misses the nullable type arguments of a record's constructor.
  private @Nullable Object result(Run run, Object value, int depth) {
    if (!Dynamics.isResult(value)) {
      return null;
    }
    Data data = (Data) value;
    run.checkNesting(depth);
    run.allocate(Cost.ELEMENT);
    return data.shape == Shapes.OK
        ? new Result.Ok<@Nullable Object, @Nullable Object>(first().build(run, data.first, depth))
        : new Result.Err<@Nullable Object, @Nullable Object>(
            second().build(run, data.first, depth));
  }

  private @Nullable Object variant(Run run, Object value, int depth) {
    if (!(value instanceof Data data) || data.shape.form() != Shape.Form.VARIANT) {
      return null;
    }
    Outbound any = kind == Kind.ANY ? second() : new Outbound(model, JavaType.OBJECT, subject);
    return new Variant(data.shape.name(), JavaCollections.fields(run, any, data, depth));
  }

  private static @Nullable Object treeOf(Object value) {
    return value instanceof View view && view.origin() instanceof JsonTrees.Tree tree
        ? tree.node()
        : null;
  }

  private @Nullable Object object(Run run, Object value, int depth) {
    if (type.raw.isInstance(value) && Descriptions.isHostObject(value)) {
      return value;
    }
    HostClass target = model.classOf(type.withNullable(false));
    if (target.isBuildable()) {
      Fields fields = Fields.of(run, model, value);
      if (fields == null) {
        throw misfit(value, Descriptions.whyOpaque(model, value));
      }
      return target.builder().fromFields(run, fields, depth);
    }
    List<HostVariant> variants = target.variants();
    if (variants.isEmpty()) {
      return value instanceof View view ? view.origin() : null;
    }
    List<String> names = new ArrayList<>();
    for (HostVariant variant : variants) {
      names.add(variant.name());
    }
    Fields.Tagged tagged = Fields.tagged(run, model, value);
    int index = tagged == null ? -1 : tagged.among(names);
    if (tagged == null || index < 0) {
      throw misfit(value, Names.advice(tagged == null ? "" : tagged.name, names, "variants"));
    }
    HostVariant variant = variants.get(index);
    return variant.constant != null
        ? variant.constant
        : variant.hostClass().builder().fromFields(run, tagged.fields, depth);
  }

  private boolean is(Class<?> primitive, Class<?> box) {
    return type.raw == primitive || type.raw == box;
  }

  private Misfit misfit(Object found, @Nullable String help) {
    HostType wanted = model.typeOf(type.withNullable(false));
    String name = wanted == HostType.Simple.ANY ? Names.of(type.raw) : Descriptions.name(wanted);
    return new Misfit(Descriptions.article(name), found, help);
  }

  Class<?> javaClass() {
    return type.raw;
  }

  /** For the elements of a collection, the keys of a map, or the value of an option or result. */
  Outbound first() {
    Outbound known = first;
    if (known == null) {
      known =
          part(
              switch (kind) {
                case MAP -> type.argument(Map.class, 0);
                case RESULT -> type.argument(Result.class, 0);
                case ANY -> type.raw == Iterable.class ? type.element() : JavaType.OBJECT;
                default -> type.element();
              });
      first = known;
    }
    return known;
  }

  /** For the values of a map, or the error of a result. */
  Outbound second() {
    Outbound known = second;
    if (known == null) {
      known =
          part(
              switch (kind) {
                case MAP -> type.argument(Map.class, 1);
                case RESULT -> type.argument(Result.class, 1);
                default -> JavaType.OBJECT;
              });
      second = known;
    }
    return known;
  }

  private Outbound part(JavaType partType) {
    return partType.equals(type) ? this : new Outbound(model, partType, subject);
  }
}
