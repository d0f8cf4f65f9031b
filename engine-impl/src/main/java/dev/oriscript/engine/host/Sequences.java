package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import org.jspecify.annotations.Nullable;

/** Ranges and iterators as lists. */
final class Sequences {
  private Sequences() {}

  /**
   * The elements of a list, set, range or iterator, paid for where they have to be made. Null for
   * any other value, and for one that is known never to end.
   */
  static @Nullable OriList elements(Run run, Object value) {
    if (value instanceof OriList list) {
      return list;
    }
    if (value instanceof OriSet set) {
      Cost.elements(run, set.size());
      return set.toList();
    }
    if (isEndless(value)) {
      return null;
    }
    if (value instanceof OriRange range) {
      return ofRange(run, range);
    }
    return value instanceof Data data && data.shape == Shapes.ITERATOR ? drain(run, data) : null;
  }

  static boolean isEndless(Object value) {
    return value instanceof OriRange range
        ? range.endless()
        : value instanceof Data data
            && data.shape == Shapes.ITERATOR
            && Boolean.TRUE.equals(data.second);
  }

  private static OriList ofRange(Run run, OriRange range) {
    long size = range.size();
    if (size > Cost.LONGEST) {
      Cost.elements(run, size);
    }
    return new OriList() {
      @Override
      public int size() {
        return (int) size;
      }

      @Override
      public Object get(int index) {
        return range.start() + index * range.step();
      }
    };
  }

  private static OriList drain(Run run, Data iterator) {
    OriList.Builder elements = OriList.builder(run);
    Data step = (Data) ((Fn) iterator.first).callWhole(run, false);
    while (step.shape == Shapes.NEXT) {
      elements.add(step.first);
      step = (Data) ((Fn) ((Data) step.second).first).callWhole(run, false);
    }
    return elements.build();
  }
}
