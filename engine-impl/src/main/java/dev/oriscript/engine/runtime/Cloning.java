package dev.oriscript.engine.runtime;

import java.util.ArrayList;
import java.util.List;

/** Clones a value, sharing every part that holds nothing with a {@code clone} of its own. */
@SuppressWarnings("ReferenceEquality") // The same object means that nothing in it was cloned.
final class Cloning {
  private Cloning() {}

  static Object copy(Run run, Object value, int depth) {
    if (!(value instanceof Data
        || value instanceof OriList
        || value instanceof TrieMap
        || value instanceof OriSet)) {
      return value;
    }
    return Values.leavesStack(run, depth)
        ? Values.deeper(run, () -> walk(run, value, depth + 1))
        : walk(run, value, depth + 1);
  }

  private static Object walk(Run run, Object start, int depth) {
    List<Data> chain = new ArrayList<>();
    List<Object[]> copiedFields = new ArrayList<>();
    Object value = start;
    while (value instanceof Data data && data.shape.hooks().clone == null && data.size() > 0) {
      run.charge(data.size());
      Object[] fields = new Object[data.size()];
      for (int i = 0; i < fields.length - 1; i++) {
        fields[i] = copy(run, data.get(i), depth);
      }
      chain.add(data);
      copiedFields.add(fields);
      value = data.get(fields.length - 1);
    }
    Object copy = others(run, value, depth);
    for (int i = chain.size() - 1; i >= 0; i--) {
      Object[] fields = copiedFields.get(i);
      fields[fields.length - 1] = copy;
      copy = with(run, chain.get(i), fields);
    }
    return copy;
  }

  private static Data with(Run run, Data data, Object[] fields) {
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] != data.get(i)) {
        run.allocate(fields.length + 1L, Cost.ELEMENT);
        return Data.of(data.shape, fields);
      }
    }
    return data;
  }

  private static Object others(Run run, Object value, int depth) {
    if (value instanceof Data data) {
      Fn own = data.shape.hooks().clone;
      return own == null ? data : Values.callOwn(run, own, depth, data);
    } else if (value instanceof OriList list) {
      return list(run, list, depth);
    } else if (value instanceof TrieMap map) {
      return map(run, map, depth);
    } else if (value instanceof OriSet set) {
      OriList elements = set.toList();
      OriList copies = list(run, elements, depth);
      return copies == elements ? set : OriSet.copyOf(run, copies);
    }
    return value;
  }

  private static OriList list(Run run, OriList list, int depth) {
    run.charge(list.size());
    Object owner = new Object();
    OriList result = list;
    for (int i = 0; i < list.size(); i++) {
      Object element = list.get(i);
      Object copy = copy(run, element, depth);
      if (copy != element) {
        run.allocate(Cost.ELEMENT);
        result = result.set(run, i, copy, owner);
      }
    }
    return result;
  }

  private static OriMap map(Run run, OriMap map, int depth) {
    OriList keys = map.keys();
    OriList values = map.values();
    OriList keyCopies = list(run, keys, depth);
    OriList valueCopies = list(run, values, depth);
    if (keyCopies == keys && valueCopies == values) {
      return map;
    }
    Object owner = new Object();
    OriMap result = OriMap.empty();
    for (int i = 0; i < keys.size(); i++) {
      result = result.insert(run, keyCopies.get(i), valueCopies.get(i), owner);
    }
    return result;
  }
}
