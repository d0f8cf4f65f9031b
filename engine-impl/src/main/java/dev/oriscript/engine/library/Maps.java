package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;

/** The operators and methods of maps. An owner is as {@link OriList} describes it. */
public final class Maps {
  private Maps() {}

  public static OriMap empty() {
    return OriMap.empty();
  }

  public static long len(OriMap map) {
    return map.size();
  }

  /** Gives an {@code Option}. */
  public static Data get(Run run, OriMap map, Object key) {
    Object value = map.get(run, key);
    return value == null ? Data.NONE : Data.some(value);
  }

  public static boolean containsKey(Run run, OriMap map, Object key) {
    return map.get(run, key) != null;
  }

  public static OriMap insert(Run run, OriMap map, Object key, Object value) {
    return map.insert(run, key, value, null);
  }

  public static OriMap insertOwned(Run run, OriMap map, Object key, Object value, Object owner) {
    return map.insert(run, key, value, owner);
  }

  public static OriMap remove(Run run, OriMap map, Object key) {
    return map.remove(run, key, null);
  }

  public static OriMap removeOwned(Run run, OriMap map, Object key, Object owner) {
    return map.remove(run, key, owner);
  }

  public static OriMap merge(Run run, OriMap map, OriMap other) {
    return map.merge(run, other, null);
  }

  public static OriList keys(Run run, OriMap map) {
    return map.listKeys(run);
  }

  public static OriList values(Run run, OriMap map) {
    return map.listValues(run);
  }

  /** The pairs of key and value, each made when it is read. */
  public static OriList entries(Run run, OriMap map) {
    OriList keys = keys(run, map);
    OriList values = values(run, map);
    Shape pair = Shapes.tuple(2);
    return new OriList() {
      @Override
      public int size() {
        return keys.size();
      }

      @Override
      public Object get(int index) {
        return new Data(pair, keys.get(index), values.get(index));
      }
    };
  }
}
