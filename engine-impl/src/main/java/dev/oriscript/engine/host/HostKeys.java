package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One search for an Ori value among the keys of a host's map or set. It asks the collection for
 * each Java value that could stand for it, and goes through the keys only if they are of a class
 * whose {@code equals} is not Ori's, such as {@code BigDecimal}.
 */
final class HostKeys {
  private final Object container;
  private final Inbound keys;
  private @Nullable Object found;

  HostKeys(Object mapOrSet, Inbound keys) {
    this.container = mapOrSet;
    this.keys = keys;
  }

  /** The Java key, after a search that succeeded. */
  @Nullable Object found() {
    return found;
  }

  boolean find(Run run, Object key) {
    if (Dynamics.isNone(key)) {
      return has(null);
    }
    Object value = key instanceof Data data && data.shape == Shapes.SOME ? data.first : key;
    if (hasForm(run, value)) {
      return true;
    }
    Class<?> type = keyClass();
    if (type.isEnum() && Text.isText(value)) {
      for (Object constant : type.getEnumConstants()) {
        run.step();
        if (Text.equal(run, ((Enum<?>) constant).name(), value)) {
          return has(constant);
        }
      }
    }
    return !agreesWithOri(type) && scan(run, key);
  }

  private boolean hasForm(Run run, Object value) {
    if (Text.isText(value)) {
      Cost.scan(run, Text.length(value));
      return has(Text.flat(value));
    }
    if (Numeric.isNumber(value)) {
      return hasNumber(run, value);
    }
    if (value instanceof OriChar character) {
      return Character.isBmpCodePoint(character.codePoint()) && has((char) character.codePoint());
    }
    if (value instanceof Enum<?> constant) {
      return has(constant) || has(constant.name());
    }
    // The host's own code may see the key, so it is never handed one of the engine's objects.
    return switch (Kind.of(value.getClass())) {
      case BOOL, DURATION, TIME -> has(value);
      default -> Descriptions.isHostObject(value) && has(value);
    };
  }

  private boolean hasNumber(Run run, Object number) {
    Long boxed = Scalars.toInt(number);
    if (boxed != null) {
      long whole = boxed;
      if ((may(Long.class) && has(boxed))
          || (may(Integer.class) && whole == (int) whole && has((int) whole))
          || (may(Short.class) && whole == (short) whole && has((short) whole))
          || (may(Byte.class) && whole == (byte) whole && has((byte) whole))
          || (may(BigInteger.class) && has(BigInteger.valueOf(whole)))) {
        return true;
      }
    }
    if (may(Double.class) || may(Float.class)) {
      double nearest = ((Number) number).doubleValue();
      if (Values.equal(run, nearest, number)
          && (has(nearest) || (nearest == (float) nearest && has((float) nearest)))) {
        return true;
      }
    }
    BigDecimal decimal = may(BigDecimal.class) ? Scalars.toDecimal(number) : null;
    return decimal != null && has(decimal);
  }

  private boolean may(Class<?> type) {
    return keys.javaClass().isAssignableFrom(type);
  }

  private boolean has(@Nullable Object candidate) {
    found = candidate;
    try {
      return container instanceof Map<?, ?> map
          ? map.containsKey(candidate)
          : ((Set<?>) container).contains(candidate);
    } catch (ClassCastException | NullPointerException foreignKey) {
      return false;
    }
  }

  /** The declared class of the keys, or else that of the first. */
  private Class<?> keyClass() {
    if (container instanceof JsonTrees.Tree) {
      return String.class;
    }
    if (Kind.of(keys.javaClass()) != Kind.ANY) {
      return keys.javaClass();
    }
    try {
      for (Object key : all()) {
        if (key != null) {
          return key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
        }
      }
      return String.class;
    } catch (UnsupportedOperationException resolvedOnDemand) {
      return String.class;
    }
  }

  private static boolean agreesWithOri(Class<?> type) {
    return switch (Kind.of(type)) {
      case INT, FLOAT, BOOL, CHAR, DURATION, OBJECT, ANY -> true;
      case STR -> type == String.class;
      case TIME -> Kind.timeClass(type).isAssignableFrom(type);
      default -> false;
    };
  }

  private boolean scan(Run run, Object key) {
    for (Object candidate : all()) {
      run.step();
      if (candidate != null && Values.equal(run, keys.convert(candidate), key)) {
        found = candidate;
        return true;
      }
    }
    return false;
  }

  private Set<?> all() {
    return container instanceof Map<?, ?> map ? map.keySet() : (Set<?>) container;
  }
}
