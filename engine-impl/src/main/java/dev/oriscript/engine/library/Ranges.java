package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.Run;

/** Makes and reads ranges. */
public final class Ranges {
  private Ranges() {}

  public static OriRange make(long start, long end, long step, boolean inclusive) {
    return OriRange.of(start, end, step, inclusive);
  }

  public static OriRange from(long start, long step) {
    return OriRange.from(start, step);
  }

  public static long start(OriRange range) {
    return range.start();
  }

  public static long step(OriRange range) {
    return range.step();
  }

  /** The last element of a range that is not empty. An endless one stops where {@code int} does. */
  public static long last(OriRange range) {
    return range.last();
  }

  public static boolean isEmpty(OriRange range) {
    return range.isEmpty();
  }

  public static boolean isEndless(OriRange range) {
    return range.endless();
  }

  public static long len(OriRange range) {
    return range.size();
  }

  public static boolean contains(OriRange range, long value) {
    return range.contains(value);
  }

  public static OriList toList(Run run, OriRange range) {
    long size = range.endless() ? Long.MAX_VALUE : range.size();
    Cost.elements(run, size);
    Object[] elements = new Object[(int) size];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = range.start() + i * range.step();
    }
    return OriList.of(elements);
  }
}
