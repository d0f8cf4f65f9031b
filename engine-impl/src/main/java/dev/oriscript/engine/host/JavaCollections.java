package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Java collections and arrays that leave a script. Each gives null for a wrong value.
 */
final class JavaCollections {
  /** The bytes of a collection besides its elements, with its unmodifiable wrapper. */
  private static final int HEADER = 64;

  /** Java's hash tables are slow on keys that collide, and count no steps, so the clock is read. */
  private static final int KEYS_BETWEEN_CLOCKS = 64;

  private JavaCollections() {}

  static @Nullable Object sequence(Run run, Outbound target, Object value, int depth) {
    if (Sequences.isEndless(value)) {
      throw new Misfit("finite", value, "give it an end, or use `take(count:)`.");
    }
    OriList elements =
        value instanceof Data data && data.shape.form() == Shape.Form.TUPLE
            ? Dynamics.fieldsOf(data)
            : Sequences.elements(run, value);
    if (elements == null) {
      return null;
    }
    run.checkNesting(depth);
    run.step();
    run.allocate(HEADER);
    Class<?> raw = target.javaClass();
    if (target.kind == Kind.BYTES || (raw == Object.class && isBytes(value))) {
      return bytes(run, elements);
    }
    int size = elements.size();
    boolean set =
        target.kind == Kind.SET || (value instanceof OriSet && raw.isAssignableFrom(Set.class));
    run.allocate(size, set ? Cost.ENTRY : 2L * Cost.ELEMENT);
    Collection<@Nullable Object> built = set ? new LinkedHashSet<>() : new ArrayList<>(size);
    Outbound element = target.first();
    for (int i = 0; i < size; i++) {
      pace(run, set, i);
      try {
        built.add(element.build(run, elements.get(i), depth));
      } catch (Misfit misfit) {
        throw misfit.atIndex(i);
      }
    }
    return raw.isArray() ? array(raw, built) : asDeclared(raw, built);
  }

  private static void pace(Run run, boolean hashes, int index) {
    run.step();
    if (hashes && index % KEYS_BETWEEN_CLOCKS == KEYS_BETWEEN_CLOCKS - 1) {
      run.checkTime();
    }
  }

  /** Nothing tells what an empty list is a list of, unless it came from the host. */
  private static boolean isBytes(Object value) {
    if (value instanceof View) {
      return value instanceof ListView.OfBytes;
    }
    if (!(value instanceof OriList list) || list.isEmpty()) {
      return false;
    }
    for (Object element : list) {
      if (!(element instanceof OriByte)) {
        return false;
      }
    }
    return true;
  }

  private static byte[] bytes(Run run, OriList elements) {
    run.allocate(elements.size());
    run.charge(elements.size());
    byte[] bytes = new byte[elements.size()];
    for (int i = 0; i < bytes.length; i++) {
      try {
        bytes[i] =
            (byte) ((OriByte) Fitting.fit(Conversions.BYTE, run, elements.get(i), 0)).value();
      } catch (Misfit misfit) {
        throw misfit.atIndex(i);
      }
    }
    return bytes;
  }

  private static Object array(Class<?> raw, Collection<@Nullable Object> elements) {
    Object array = Array.newInstance(raw.getComponentType(), elements.size());
    int index = 0;
    for (Object element : elements) {
      Array.set(array, index++, element);
    }
    return array;
  }

  @SuppressWarnings("JdkObsolete") // The host has declared the class.
  private static Object asDeclared(Class<?> raw, Collection<@Nullable Object> built) {
    if (built instanceof List<@Nullable Object> list) {
      if (raw.isAssignableFrom(List.class) || raw == Serializable.class) {
        return Collections.unmodifiableList(list);
      }
      if (raw.isInstance(list)) {
        return list;
      }
      return raw == ArrayDeque.class ? new ArrayDeque<>(list) : new LinkedList<>(list);
    }
    if (raw.isAssignableFrom(Set.class)) {
      return Collections.unmodifiableSet((Set<@Nullable Object>) built);
    }
    if (!SortedSet.class.isAssignableFrom(raw)) {
      return built;
    }
    TreeSet<Object> sorted = new TreeSet<>(built);
    return raw.isInterface() ? Collections.unmodifiableNavigableSet(sorted) : sorted;
  }

  static @Nullable Object map(Run run, Outbound target, Object value, int depth) {
    Map<@Nullable Object, @Nullable Object> built;
    if (value instanceof OriMap map) {
      run.charge(map.size());
      built = entries(run, target, map.keys(), map.values(), depth);
    } else if (value instanceof OriError error) {
      OriList parts = OriList.of(error.message(), error.kind().text());
      built = entries(run, target, OriList.of("message", "kind"), parts, depth);
    } else if (value instanceof Data data
        && data.shape.form() == Shape.Form.STRUCT
        && !Descriptions.isLibraryData(data)) {
      built = new LinkedHashMap<>(fields(run, target.second(), data, depth));
      if (!target.first().javaClass().isAssignableFrom(String.class)) {
        return null;
      }
    } else {
      return null;
    }
    Class<?> raw = target.javaClass();
    if (raw.isAssignableFrom(Map.class) || raw == Serializable.class) {
      return Collections.unmodifiableMap(built);
    }
    if (SortedMap.class.isAssignableFrom(raw)) {
      TreeMap<Object, @Nullable Object> sorted = new TreeMap<>(built);
      return raw.isInterface() ? Collections.unmodifiableNavigableMap(sorted) : sorted;
    }
    return ConcurrentMap.class.isAssignableFrom(raw) ? new ConcurrentHashMap<>(built) : built;
  }

  private static Map<@Nullable Object, @Nullable Object> entries(
      Run run, Outbound target, OriList keys, OriList values, int depth) {
    run.checkNesting(depth);
    run.allocate(keys.size() + 2L, Cost.ENTRY);
    Map<@Nullable Object, @Nullable Object> built = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      pace(run, true, i);
      Object key = keys.get(i);
      try {
        built.put(
            key(run, target.first(), key, depth), target.second().build(run, values.get(i), depth));
      } catch (Misfit misfit) {
        throw misfit.atKey(key);
      }
    }
    return built;
  }

  /** The keys of a JSON object are text, whatever they stand for. */
  private static @Nullable Object key(Run run, Outbound target, Object key, int depth) {
    Object parsed =
        switch (target.kind) {
          case INT -> Conversions.parsed(run, Conversions.INT, key);
          case FLOAT -> Conversions.parsed(run, Conversions.FLOAT, key);
          case DECIMAL -> Conversions.parsed(run, Conversions.DECIMAL, key);
          case BOOL -> Conversions.parsed(run, Conversions.BOOL, key);
          default -> key;
        };
    return target.build(run, parsed, depth);
  }

  static Map<String, @Nullable Object> fields(Run run, Outbound target, Data data, int depth) {
    run.checkNesting(depth);
    run.charge(data.size() + 1L);
    run.allocate(data.size() + 2L, Cost.ENTRY);
    Map<String, @Nullable Object> built = new LinkedHashMap<>();
    for (int i = 0; i < data.size(); i++) {
      String name = data.shape.fields().get(i);
      try {
        built.put(name, target.build(run, data.get(i), depth));
      } catch (Misfit misfit) {
        throw misfit.inField(name);
      }
    }
    return built;
  }
}
