package dev.oriscript.engine.runtime;

/** Hashes a value, in agreement with {@link Equality}. */
final class Hashing {
  private Hashing() {}

  static long hash(Run run, Object value, int depth) {
    if (value instanceof Long number) {
      return number;
    }
    if (Text.isText(value)) {
      return text(run, value);
    }
    return Values.leavesStack(run, depth)
        ? Values.deeper(run, () -> walk(run, value, depth + 1))
        : walk(run, value, depth + 1);
  }

  private static long walk(Run run, Object start, int depth) {
    Object value = plain(start);
    long hash = 0;
    while (value instanceof Data data) {
      Shape.Hooks own = data.shape.hooks();
      if (own.hash != null) {
        return combine(hash, (Long) Values.callOwn(run, own.hash, depth, data));
      }
      if (own.equals != null) {
        // Nothing tells which fields the script's own equality looks at.
        return hash;
      }
      hash = combine(hash, data.shape.tag + 1L);
      int last = data.size() - 1;
      if (last < 0) {
        return hash;
      }
      run.charge(data.size());
      for (int i = 0; i < last; i++) {
        hash = combine(hash, hash(run, data.get(i), depth));
      }
      value = plain(data.get(last));
    }
    return combine(hash, others(run, value, depth));
  }

  private static Object plain(Object value) {
    return value instanceof Absent ? Data.NONE : Values.plain(value);
  }

  private static long others(Run run, Object value, int depth) {
    if (Numeric.isNumber(value)) {
      return Numeric.hash(run, value);
    } else if (Text.isText(value)) {
      return text(run, value);
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof OriChar character) {
      return character.codePoint();
    } else if (value instanceof OriByte octet) {
      return octet.value();
    } else if (value instanceof OriList list) {
      return list(run, list, depth);
    } else if (value instanceof OriMap map) {
      return map(run, map, depth);
    } else if (value instanceof OriSet set) {
      return set(run, set, depth);
    } else if (value instanceof OriError error) {
      return text(run, error.message());
    } else if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    return Values.hasOwnEquality(value)
        ? Values.canonical(value).hashCode()
        : System.identityHashCode(value);
  }

  private static long text(Run run, Object text) {
    Cost.scan(run, Text.length(text));
    return Text.flat(text).hashCode();
  }

  private static long list(Run run, OriList list, int depth) {
    int size = list.size();
    run.charge(size);
    long hash = size;
    for (int i = 0; i < size; i++) {
      hash = combine(hash, hash(run, list.get(i), depth));
    }
    return hash;
  }

  private static long map(Run run, OriMap map, int depth) {
    run.charge(map.size());
    OriList keys = map.keys();
    OriList values = map.values();
    long hash = 0;
    for (int i = 0; i < keys.size(); i++) {
      long key = hash(run, keys.get(i), depth);
      hash += mix(combine(key + 1, hash(run, values.get(i), depth)));
    }
    return hash;
  }

  private static long set(Run run, OriSet set, int depth) {
    run.charge(set.size());
    long hash = 0;
    for (Object element : set.toList()) {
      hash += mix(hash(run, element, depth) + 1);
    }
    return hash;
  }

  /** Gives {@code next} itself after a seed of zero, so that a lone value keeps its own hash. */
  private static long combine(long seed, long next) {
    return mix(seed) + next;
  }

  private static long mix(long value) {
    long product = value * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }
}
