package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Values;
import java.util.Arrays;
import java.util.Comparator;

/** The operators and methods of lists. An owner is as {@link OriList} describes it. */
public final class Lists {
  private Lists() {}

  public static OriList empty() {
    return OriList.empty();
  }

  public static OriList of(Run run, Object first) {
    run.allocate(Cost.ELEMENT);
    return OriList.of(new Object[] {first});
  }

  /** Starts a list that no script sees until {@link #finish}. Until then it is a builder. */
  public static OriList.Builder start(Run run) {
    return OriList.builder(run);
  }

  /** The loop that calls it has taken a step for the element. */
  public static OriList.Builder add(Run run, OriList.Builder list, Object value) {
    run.allocate(Cost.ELEMENT);
    list.addPaid(value);
    return list;
  }

  /** Pays as {@link #add} does, for an element that takes the place of another. */
  public static void reuse(Run run) {
    run.allocate(Cost.ELEMENT);
  }

  public static boolean isView(OriList list) {
    return list.isView();
  }

  /** The same list, which is known to be a view, and so has no owner. */
  public static OriList asView(OriList list) {
    return list;
  }

  public static OriList finish(OriList.Builder list) {
    return list.build();
  }

  public static long len(OriList list) {
    return list.size();
  }

  public static Object at(OriList list, long index) {
    return list.get(checked(index, list.size()));
  }

  /** For a loop, whose index is within the length that it has read. */
  public static Object element(OriList list, long index) {
    return list.get((int) index);
  }

  /** The same for a list of the host's objects. */
  public static Object hostElement(OriList list, long index, Class<?> type) {
    return list.get((int) index, type);
  }

  public static OriList push(Run run, OriList list, Object value) {
    return list.push(run, value, null);
  }

  public static OriList pushOwned(Run run, OriList list, Object value, Object owner) {
    return list.push(run, value, owner);
  }

  public static OriList set(Run run, OriList list, long index, Object value) {
    return list.set(run, checked(index, list.size()), value, null);
  }

  public static OriList setOwned(Run run, OriList list, long index, Object value, Object owner) {
    return list.set(run, checked(index, list.size()), value, owner);
  }

  public static OriList concat(Run run, OriList list, OriList other) {
    return list.concat(run, other, null);
  }

  public static OriList concatOwned(Run run, OriList list, OriList other, Object owner) {
    return list.concat(run, other, owner);
  }

  public static OriList take(OriList list, long count) {
    return list.slice(0, clamped(count, list.size()));
  }

  public static OriList drop(OriList list, long count) {
    return list.slice(clamped(count, list.size()), list.size());
  }

  /** Stops at the end of the list, and panics at a negative index. */
  public static OriList slice(OriList list, long start, long end) {
    if (start < 0 || end < 0) {
      throw outOfBounds(Math.min(start, end), list.size());
    }
    int to = clamped(end, list.size());
    return list.slice(clamped(start, to), to);
  }

  public static OriList insert(Run run, OriList list, long index, Object value) {
    int at = index == list.size() ? list.size() : checked(index, list.size());
    run.allocate(Cost.ELEMENT);
    return list.splice(run, at, at, OriList.of(new Object[] {value}));
  }

  public static OriList remove(Run run, OriList list, long index) {
    int at = checked(index, list.size());
    return list.splice(run, at, at + 1, OriList.empty());
  }

  public static OriList reverse(Run run, OriList list) {
    Cost.elements(run, list.size());
    Object[] reversed = new Object[list.size()];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = list.get(reversed.length - 1 - i);
    }
    return OriList.of(reversed);
  }

  /** The first position of a value, as an {@code Option}. */
  public static Data indexOf(Run run, OriList list, Object value) {
    for (int i = 0; i < list.size(); i++) {
      run.step();
      if (Values.equal(run, list.get(i), value)) {
        return Data.some((long) i);
      }
    }
    return Data.NONE;
  }

  public static OriList sort(Run run, OriList list) {
    Cost.elements(run, list.size());
    Object[] elements = list.toArray();
    sortStably(elements, (a, b) -> compare(run, a, b));
    return OriList.of(elements);
  }

  /** Sorts a list by the keys that stand at the same positions of another. */
  public static OriList sortByKeys(Run run, OriList list, OriList keys) {
    record Keyed(Object key, Object element) {}
    Cost.elements(run, list.size());
    Keyed[] keyed = new Keyed[list.size()];
    Arrays.setAll(keyed, i -> new Keyed(keys.get(i), list.get(i)));
    sortStably(keyed, (a, b) -> compare(run, a.key(), b.key()));
    Object[] elements = new Object[keyed.length];
    Arrays.setAll(elements, i -> keyed[i].element());
    return OriList.of(elements);
  }

  private static int compare(Run run, Object left, Object right) {
    run.step();
    return Values.compare(run, left, right);
  }

  private static <T> void sortStably(T[] elements, Comparator<T> order) {
    try {
      Arrays.sort(elements, order);
    } catch (IllegalArgumentException e) {
      throw new Panic(
          "E6000",
          "cannot sort, because `compare` contradicts itself",
          "if a < b and b < c, then it must give a < c, and b > a.");
    }
  }

  /** Joins what {@code to_str()} gives for each element. */
  public static String join(Run run, OriList list, String separator) {
    run.charge(list.size());
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < list.size(); i++) {
      String gap = i == 0 ? "" : separator;
      String text = Values.display(run, list.get(i));
      Cost.text(run, (long) gap.length() + text.length());
      Cost.checkLength((long) joined.length() + gap.length() + text.length());
      joined.append(gap).append(text);
    }
    return joined.toString();
  }

  static int checked(long index, int length) {
    if (index < 0 || index >= length) {
      throw outOfBounds(index, length);
    }
    return (int) index;
  }

  static int clamped(long index, int length) {
    return (int) Math.max(0, Math.min(index, length));
  }

  static Panic outOfBounds(long index, int length) {
    return new Panic(
        "E6000",
        "index " + index + " out of bounds for length " + length,
        index < 0 ? "count from the end with `#`, as in `items[# - 1]`." : null);
  }
}
