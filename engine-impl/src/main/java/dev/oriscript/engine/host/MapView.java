package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Run;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A host's map. It is listed only for a script that goes through it. */
final class MapView extends OriMap implements View {
  private final Map<?, ?> map;
  private final Inbound whole;

  /**
   * Keys and values by turns, so that both are in one order. Soft, since no run has paid for it.
   */
  private volatile @Nullable SoftReference<@Nullable Object[]> snapshot;

  MapView(Map<?, ?> map, Inbound whole) {
    this.map = map;
    this.whole = whole;
  }

  @Override
  public Object origin() {
    return map;
  }

  @Override
  public int size() {
    @Nullable Object[] entries = taken();
    return entries == null ? map.size() : entries.length / 2;
  }

  @Override
  public @Nullable Object get(Run run, Object key) {
    if (key instanceof String name) {
      Object value = byName(name);
      if (value != null) {
        Cost.scan(run, name.length());
        return whole.second().convert(value);
      }
    }
    HostKeys keys = new HostKeys(map, whole.first());
    return keys.find(run, key) ? whole.second().entry(map.get(keys.found()), whole, key) : null;
  }

  private @Nullable Object byName(String name) {
    try {
      return map.get(name);
    } catch (ClassCastException foreignKey) {
      return null;
    }
  }

  @Override
  public OriList keys() {
    return new Column(entries(), false);
  }

  @Override
  public OriList values() {
    return new Column(entries(), true);
  }

  private @Nullable Object @Nullable [] taken() {
    SoftReference<@Nullable Object[]> held = snapshot;
    return held == null ? null : held.get();
  }

  private @Nullable Object[] entries() {
    @Nullable Object[] entries = taken();
    if (entries == null) {
      List<@Nullable Object> listed = new ArrayList<>(2 * map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        listed.add(entry.getKey());
        listed.add(entry.getValue());
      }
      entries = listed.toArray();
      snapshot = new SoftReference<>(entries);
    }
    return entries;
  }

  private final class Column extends OriList {
    private final @Nullable Object[] entries;
    private final boolean values;

    Column(@Nullable Object[] entries, boolean values) {
      this.entries = entries;
      this.values = values;
    }

    @Override
    public int size() {
      return entries.length / 2;
    }

    @Override
    public Object get(int index) {
      Object key = entries[2 * index];
      return values
          ? whole.second().entry(entries[2 * index + 1], whole, key == null ? Absent.NULL : key)
          : whole.first().convert(key);
    }
  }
}
