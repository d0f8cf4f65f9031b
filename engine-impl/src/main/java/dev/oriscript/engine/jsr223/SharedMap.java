package dev.oriscript.engine.jsr223;

import dev.oriscript.engine.embed.Entry;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe map that takes null values. Reading a name, and binding it anew, take no lock,
 * since a host does both for each evaluation.
 */
final class SharedMap extends AbstractMap<String, @Nullable Object> {
  private final Map<String, AtomicReference<@Nullable Object>> cells = new ConcurrentHashMap<>();

  @Override
  public @Nullable Object get(Object name) {
    AtomicReference<@Nullable Object> cell = cells.get(name);
    return cell == null ? null : cell.get();
  }

  @Override
  public boolean containsKey(Object name) {
    return cells.containsKey(name);
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    AtomicReference<@Nullable Object> cell = cells.get(name);
    if (cell == null) {
      cell = cells.putIfAbsent(name, new AtomicReference<>(value));
    }
    return cell == null ? null : cell.getAndSet(value);
  }

  @Override
  public @Nullable Object remove(Object name) {
    AtomicReference<@Nullable Object> cell = cells.remove(name);
    return cell == null ? null : cell.get();
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return cells.size();
      }

      @Override
      public Iterator<Entry<String, @Nullable Object>> iterator() {
        return new Entries();
      }
    };
  }

  private final class Entries implements Iterator<Entry<String, @Nullable Object>> {
    private final Iterator<Entry<String, AtomicReference<@Nullable Object>>> each =
        cells.entrySet().iterator();

    @Override
    public boolean hasNext() {
      return each.hasNext();
    }

    @Override
    public Entry<String, @Nullable Object> next() {
      Entry<String, AtomicReference<@Nullable Object>> entry = each.next();
      return new SimpleEntry<String, @Nullable Object>(entry.getKey(), entry.getValue().get()) {
        @Override
        public @Nullable Object setValue(@Nullable Object value) {
          entry.getValue().set(value);
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      each.remove();
    }
  }
}
