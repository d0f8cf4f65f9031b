package dev.oriscript.engine.host;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * A cache by Java types that keeps no class loader alive. An entry whose classes live as long as
 * the cache does anyway is held here. Any other is held by its class, softly, and goes with it.
 */
final class TypeCache<V> {
  private final ConcurrentMap<Object, V> durable = new ConcurrentHashMap<>();

  private final ClassValue<Map<Object, SoftReference<V>>> anchored =
      new ClassValue<>() {
        @Override
        protected Map<Object, SoftReference<V>> computeValue(Class<?> anchor) {
          return new ConcurrentHashMap<>();
        }
      };

  /** The entry, where {@code anchor} is a class of the key that may be unloaded, if it has one. */
  @Nullable V get(Object key, @Nullable Class<?> anchor) {
    if (anchor == null) {
      return durable.get(key);
    }
    SoftReference<V> held = anchored.get(anchor).get(key);
    return held == null ? null : held.get();
  }

  /** Adds an entry unless there is one, and gives the one that stays. */
  synchronized V keep(Object key, @Nullable Class<?> anchor, V value) {
    V present = get(key, anchor);
    if (present != null) {
      return present;
    }
    if (anchor == null) {
      durable.put(key, value);
    } else {
      anchored.get(anchor).put(key, new SoftReference<>(value));
    }
    return value;
  }
}
