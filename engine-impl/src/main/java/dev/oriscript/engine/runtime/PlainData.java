package dev.oriscript.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that may outlive its run: it holds no function, no channel, no view of the host's
 * collections and no object of the host's that could change.
 *
 * @param bytes an estimate of its memory
 */
public record PlainData(Object value, long bytes) {
  /** Copies a value at the run's cost, or gives null if it is not plain. */
  public static @Nullable PlainData copyOrNull(Run run, Object value) {
    long before = run.memory;
    Object copy = copy(run, value, 0);
    long bytes = run.memory - before;
    run.release(before);
    return copy == null ? null : new PlainData(copy, bytes);
  }

  /** The value, which another run pays for. */
  public Object receive(Run run) {
    run.allocate(bytes);
    return value;
  }

  private static @Nullable Object copy(Run run, Object value, int depth) {
    run.step();
    run.allocate(2L * Cost.ELEMENT);
    if (Text.isText(value)) {
      Cost.text(run, Text.length(value));
      return Text.flat(value);
    } else if (value instanceof Data
        || value instanceof OriList
        || value instanceof OriMap
        || value instanceof OriSet) {
      return Values.leavesStack(run, depth)
          ? Values.deeper(run, () -> Optional.ofNullable(parts(run, value, depth + 1))).orElse(null)
          : parts(run, value, depth + 1);
    } else if (value instanceof BigDecimal decimal) {
      run.allocate(decimal.precision() / 2);
      return value;
    } else if (value instanceof OriError error) {
      for (OriError each = error; each != null; each = each.source()) {
        Cost.text(run, each.message().length() + 32L);
      }
      return value;
    } else if (value instanceof Record && run.host().fields(value) != null) {
      // A record is kept as it is, so its fields are only weighed.
      run.checkNesting(depth);
      for (Object field : requireNonNull(run.host().fields(value)).values()) {
        if (copy(run, field, depth + 1) == null) {
          return null;
        }
      }
      return value;
    }
    boolean plain =
        value instanceof Long
            || value instanceof Double
            || value instanceof Boolean
            || value instanceof Enum<?>
            || value instanceof OriChar
            || value instanceof OriByte
            || value instanceof OriSize
            || value instanceof OriRange
            || value instanceof Unit
            || value instanceof Absent
            || Values.isTime(value);
    return plain ? value : null;
  }

  private static @Nullable Object parts(Run run, Object value, int depth) {
    if (value instanceof Data data) {
      Object[] fields = new Object[data.size()];
      Arrays.setAll(fields, data::get);
      return copyAll(run, fields, depth) ? Data.of(data.shape, fields) : null;
    } else if (value instanceof OriMap map) {
      Cost.elements(run, map.size());
      Object[] keys = map.keys().toArray();
      Object[] values = map.values().toArray();
      if (!copyAll(run, keys, depth) || !copyAll(run, values, depth)) {
        return null;
      }
      OriMap copy = OriMap.empty();
      for (int i = 0; i < keys.length; i++) {
        copy = copy.insert(run, keys[i], values[i], null);
      }
      return copy;
    }
    Cost.elements(run, value instanceof OriSet set ? set.size() : ((OriList) value).size());
    Object[] elements = (value instanceof OriSet set ? set.toList() : (OriList) value).toArray();
    if (!copyAll(run, elements, depth)) {
      return null;
    }
    return value instanceof OriSet
        ? OriSet.copyOf(run, OriList.of(elements))
        : OriList.of(elements);
  }

  private static boolean copyAll(Run run, Object[] values, int depth) {
    for (int i = 0; i < values.length; i++) {
      Object copy = copy(run, values[i], depth);
      if (copy == null) {
        return false;
      }
      values[i] = copy;
    }
    return true;
  }
}
