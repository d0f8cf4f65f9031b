package dev.oriscript.spring;

import dev.oriscript.Variant;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.boot.origin.TextResourceOrigin;

/** Turns a script's value into properties, with the names that the same data has in YAML. */
final class ConfigValues {
  private final ConfigOrigins origins;
  private final Map<String, OriginTrackedValue> properties = new LinkedHashMap<>();

  /** The keys and indexes that lead to the present value. */
  private final List<Object> path = new ArrayList<>();

  private ConfigValues(ConfigOrigins origins) {
    this.origins = origins;
  }

  /**
   * The properties, in the script's order.
   *
   * @throws IllegalArgumentException if a value cannot be a property, or two have one name
   */
  static Map<String, OriginTrackedValue> flatten(Map<?, ?> value, ConfigOrigins origins) {
    ConfigValues values = new ConfigValues(origins);
    values.add("", value);
    return Collections.unmodifiableMap(values.properties);
  }

  private void add(String name, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, inner) -> {
            String part = String.valueOf(scalar(name, key));
            addBelow(
                name.isEmpty() || part.startsWith("[") ? name + part : name + "." + part,
                part,
                inner);
          });
    } else if (value instanceof Collection<?> list) {
      addElements(name, list);
    } else if (value != null) {
      put(name, scalar(name, value));
    }
  }

  private void addElements(String name, Collection<?> list) {
    int position = 0;
    int index = 0;
    for (Object element : list) {
      // Binding refuses a list with a gap, so a `None` takes no index.
      if (element != null) {
        addBelow(name + "[" + index++ + "]", position, element);
      }
      position++;
    }
    if (index == 0) {
      put(name, "");
    }
  }

  private void addBelow(String name, Object step, @Nullable Object value) {
    path.add(step);
    add(name, value);
    path.remove(path.size() - 1);
  }

  private void put(String name, Object value) {
    TextResourceOrigin origin = origins.of(path);
    OriginTrackedValue other = properties.put(name, OriginTrackedValue.of(value, origin));
    if (other != null) {
      throw new IllegalArgumentException(
          "`"
              + name
              + "` is set twice, at "
              + other.getOrigin()
              + " and at "
              + origin
              + "; keep one, or spell both alike");
    }
  }

  private Object scalar(String name, @Nullable Object value) {
    if (value instanceof Long || value instanceof Boolean || value instanceof Double) {
      return value;
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    if (value instanceof Variant variant && variant.fields().isEmpty()) {
      return variant.name();
    }
    if (value instanceof String
        || value instanceof Character
        || value instanceof Enum<?>
        || value instanceof Duration
        || value instanceof ZoneId
        || value instanceof Temporal) {
      return value.toString();
    }
    throw new IllegalArgumentException(
        "`"
            + name
            + "`, at "
            + origins.of(path)
            + ", cannot be a property: give a text, a number, a truth value, a time, or a list, map or struct of them");
  }
}
