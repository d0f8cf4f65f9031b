package dev.oriscript.engine.host;

import dev.oriscript.Result;
import dev.oriscript.Variant;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Unit;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The way from one Java type into a script. Collections become views. Thread-safe. */
public final class Inbound {
  private final HostModel model;
  private final JavaType type;
  private final String path;
  private final Kind kind;

  /** Whether null is {@code None}, and any other value is wrapped in {@code Some}. */
  private final boolean optional;

  private final Absent absent;

  /** A class whose values need no conversion. Testing it first keeps the common way short. */
  final @Nullable Class<?> unchanged;

  /** For elements or keys, and for values or errors. A race only makes one twice. */
  private @Nullable Inbound first;

  private @Nullable Inbound second;

  Inbound(HostModel model, JavaType type, String path) {
    this.model = model;
    this.type = type;
    this.path = path;
    this.kind = model.kindOf(type);
    this.optional = type.nullable && !HostModel.holdsNull(kind);
    this.absent = path.isEmpty() ? Absent.NULL : new Absent(path, false);
    this.unchanged =
        isIdentity() || (!optional && (type.raw == Long.class || type.raw == Double.class))
            ? type.raw
            : null;
  }

  /** How {@link #handle()} gives the value. */
  public Rep rep() {
    return switch (optional ? Kind.OPTIONAL : kind) {
      case INT -> Rep.LONG;
      case FLOAT -> Rep.DOUBLE;
      case BOOL -> Rep.BOOL;
      default -> Rep.REF;
    };
  }

  /**
   * The boxed Ori value. A number of another class is taken if the declared one can stand for it.
   *
   * @throws Panic if the value is of another type, or null where the type has no place for null
   */
  public Object convert(@Nullable Object value) {
    return value != null && value.getClass() == unchanged ? value : changed(value);
  }

  private Object changed(@Nullable Object value) {
    if (value == null) {
      Object standIn = forNull();
      if (standIn == null) {
        throw absent.failure();
      }
      return standIn;
    }
    Object converted = present(value);
    return optional ? Data.some(converted) : converted;
  }

  Object lenient(@Nullable Object value) {
    return value == null ? absent : convert(value);
  }

  /** Converts a part of a collection. */
  Object element(@Nullable Object value, Inbound whole, long index) {
    if (value == null && forNull() == null) {
      throw new Absent(whole.path + "[" + index + "]", false).failure();
    }
    return convert(value);
  }

  Object entry(@Nullable Object value, Inbound whole, Object key) {
    if (value == null && forNull() == null) {
      throw new Absent(whole.path + "[" + Descriptions.key(key) + "]", false).failure();
    }
    return convert(value);
  }

  @Nullable Object forNull() {
    if (optional || kind == Kind.OPTIONAL) {
      return Data.NONE;
    }
    if (kind == Kind.VOID) {
      return Unit.VALUE;
    }
    return HostModel.holdsNull(kind) ? absent : null;
  }

  private Object present(Object value) {
    Object converted =
        switch (kind) {
          case ANY, JSON, VARIANT -> model.toAny(value);
          case VOID -> Unit.VALUE;
          case OBJECT -> type.raw.isInstance(value) ? value : null;
          case STR -> value instanceof String ? value : scalar(value);
          case INT, FLOAT, DECIMAL, BOOL, CHAR, DURATION, TIME -> scalar(value);
          case BYTES, LIST, SET, MAP, OPTIONAL, RESULT ->
              type.raw.isInstance(value) || model.kindOf(value.getClass()) == kind
                  ? container(kind, value)
                  : null;
        };
    if (converted == null) {
      String expected = Descriptions.article(Descriptions.name(model.typeOf(type)));
      throw new Misfit(expected, model.toAny(value), null)
          .panic(path.isEmpty() ? "the value" : "`" + path + "`");
    }
    return converted;
  }

  private @Nullable Object scalar(Object value) {
    Object any = model.toAny(value);
    return switch (kind) {
      case INT -> Scalars.toInt(any);
      case FLOAT -> Scalars.toFloat(any);
      case DECIMAL -> Scalars.toDecimal(any);
      case STR -> value instanceof CharSequence ? value.toString() : null;
      case BOOL -> any instanceof Boolean ? any : null;
      case CHAR -> any instanceof OriChar ? any : null;
      default -> Kind.timeClass(type.raw).isInstance(any) ? any : null;
    };
  }

  /** Converts by the value's own class, for {@code Any}. */
  Object byClass(Object value) {
    Kind actual = model.kindOf(value.getClass());
    return switch (actual) {
      case OBJECT, ANY, BOOL, DURATION, VOID -> value;
      case INT -> Long.valueOf(((Number) value).longValue());
      case FLOAT -> Double.valueOf(((Number) value).doubleValue());
      case DECIMAL -> value instanceof BigInteger whole ? new BigDecimal(whole) : value;
      case CHAR -> OriChar.of((Character) value);
      case STR -> value.toString();
      case TIME -> time(value);
      case JSON -> model.toAny(JsonTrees.plain(value));
      case VARIANT -> variant((Variant) value);
      case BYTES, LIST, SET, MAP, OPTIONAL, RESULT -> container(actual, value);
    };
  }

  private static Object time(Object value) {
    if (value instanceof OffsetDateTime offset) {
      return offset.toZonedDateTime();
    }
    return value instanceof LocalDateTime local ? local.atZone(ZoneOffset.UTC) : value;
  }

  private Object container(Kind actual, Object value) {
    return switch (actual) {
      case BYTES -> new ListView.OfBytes((byte[]) value);
      case LIST -> ListView.of(value, this);
      case SET -> new SetView((Set<?>) value, this);
      case MAP -> new MapView((Map<?, ?>) value, this);
      case OPTIONAL -> option(value);
      default ->
          value instanceof Result.Ok<?, ?> ok
              ? Data.ok(first().convert(ok.value()))
              : Data.err(second().convert(((Result.Err<?, ?>) value).error()));
    };
  }

  private Object option(Object value) {
    Object held;
    if (value instanceof Optional<?> boxed) {
      held = boxed.orElse(null);
    } else if (value instanceof OptionalInt number) {
      held = number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      held = number.isPresent() ? number.getAsLong() : null;
    } else {
      OptionalDouble number = (OptionalDouble) value;
      held = number.isPresent() ? number.getAsDouble() : null;
    }
    return held == null ? Data.NONE : Data.some(first().convert(held));
  }

  /** The type that it came from is not known, so a conversion finds it again by the name. */
  private Object variant(Variant variant) {
    List<String> names = List.copyOf(variant.fields().keySet());
    Object[] fields = new Object[names.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = model.toAny(variant.fields().get(names.get(i)));
    }
    String name = variant.name();
    List<Object> identity = List.of(Variant.class, name, names);
    return Data.of(
        new Shape(Shape.Form.VARIANT, identity, identity, name, name, 0, names, new Shape.Hooks()),
        fields);
  }

  static boolean isFromHost(Shape shape) {
    return shape.declaration() instanceof List<?> identity
        && !identity.isEmpty()
        && identity.get(0) == Variant.class;
  }

  /** For the elements of a collection, the keys of a map, or the value of an option or result. */
  Inbound first() {
    Inbound known = first;
    if (known == null) {
      known =
          switch (kind) {
            case ANY -> this;
            case MAP -> part(type.argument(Map.class, 0), ".keys()[..]");
            case RESULT -> part(type.argument(Result.class, 0), "");
            case OPTIONAL -> part(type.element(), "");
            default -> part(type.element(), "[..]");
          };
      first = known;
    }
    return known;
  }

  /** For the values of a map, or the error of a result. */
  Inbound second() {
    Inbound known = second;
    if (known == null) {
      known =
          switch (kind) {
            case MAP -> part(type.argument(Map.class, 1), "[..]");
            case RESULT -> part(type.argument(Result.class, 1), "");
            default -> this;
          };
      second = known;
    }
    return known;
  }

  private Inbound part(JavaType partType, String step) {
    return new Inbound(model, partType, path + step);
  }

  Class<?> javaClass() {
    return type.raw;
  }

  /** Whether every Java value of the type is its own Ori value. */
  boolean isIdentity() {
    return !optional
        && (kind == Kind.OBJECT
            || kind == Kind.DURATION
            || type.raw == String.class
            || type.raw == BigDecimal.class);
  }

  /** Does what {@link #convert} does, from the erased Java type to {@link #rep()}. */
  public MethodHandle handle() {
    if (type.raw == void.class) {
      return MethodHandles.constant(Object.class, Unit.VALUE);
    }
    MethodType wanted = MethodType.methodType(rep().javaClass(), type.raw);
    if (rep() != Rep.REF && type.raw.isPrimitive()) {
      return MethodHandles.identity(type.raw).asType(wanted);
    }
    if (rep() != Rep.REF || isIdentity()) {
      return Handles.function(Inbound.class, "required", Object.class, Absent.class, Object.class)
          .bindTo(absent)
          .asType(MethodType.methodType(type.raw, type.raw))
          .asType(wanted);
    }
    return Handles.bound(this, "convert", Object.class, Object.class).asType(wanted);
  }

  /** Does what {@link #lenient} does. */
  MethodHandle lenientHandle() {
    if (type.raw.isPrimitive()) {
      return handle();
    }
    return isIdentity()
        ? Handles.function(Inbound.class, "orElse", Object.class, Absent.class, Object.class)
            .bindTo(absent)
        : Handles.bound(this, "lenient", Object.class, Object.class);
  }

  static Object required(Absent absent, @Nullable Object value) {
    if (value == null) {
      throw absent.failure();
    }
    return value;
  }

  static Object orElse(Absent absent, @Nullable Object value) {
    return value == null ? absent : value;
  }
}
