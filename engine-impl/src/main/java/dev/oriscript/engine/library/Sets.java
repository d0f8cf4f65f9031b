package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;

/** The methods of sets. An owner is as {@link OriList} describes it. */
public final class Sets {
  private Sets() {}

  public static OriSet empty() {
    return OriSet.empty();
  }

  public static OriSet ofList(Run run, OriList elements) {
    return OriSet.copyOf(run, elements);
  }

  public static OriList toList(Run run, OriSet set) {
    return set.listElements(run);
  }

  public static long len(OriSet set) {
    return set.size();
  }

  public static boolean contains(Run run, OriSet set, Object value) {
    return set.contains(run, value);
  }

  public static OriSet insert(Run run, OriSet set, Object value) {
    return set.insert(run, value, null);
  }

  public static OriSet insertOwned(Run run, OriSet set, Object value, Object owner) {
    return set.insert(run, value, owner);
  }

  public static OriSet remove(Run run, OriSet set, Object value) {
    return set.remove(run, value, null);
  }

  public static OriSet removeOwned(Run run, OriSet set, Object value, Object owner) {
    return set.remove(run, value, owner);
  }

  public static OriSet union(Run run, OriSet set, OriSet other) {
    return set.insertAll(run, other.toList());
  }

  public static OriSet intersection(Run run, OriSet set, OriSet other) {
    return select(run, set, other, true);
  }

  public static OriSet difference(Run run, OriSet set, OriSet other) {
    return select(run, set, other, false);
  }

  private static OriSet select(Run run, OriSet set, OriSet other, boolean shared) {
    run.charge(set.size());
    Object owner = new Object();
    OriSet selected = OriSet.empty();
    for (Object element : set.toList()) {
      if (other.contains(run, element) == shared) {
        selected = selected.insert(run, element, owner);
      }
    }
    return selected;
  }
}
