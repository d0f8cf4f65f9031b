package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An immutable set of Ori values in insertion order. A subclass is a view, which is copied when it
 * is first updated. Owners work as for an {@link OriList}.
 */
public abstract class OriSet {
  protected OriSet() {}

  public abstract int size();

  public abstract boolean contains(Run run, Object value);

  /** The elements in order. It may take time for each, which the caller pays. */
  public abstract OriList toList();

  public static OriSet empty() {
    return Keys.EMPTY;
  }

  /** The set of the distinct elements of a list. */
  public static OriSet copyOf(Run run, OriList elements) {
    return empty().insertAll(run, elements);
  }

  public final boolean isEmpty() {
    return size() == 0;
  }

  /** The elements, paid for. */
  public final OriList listElements(Run run) {
    if (this instanceof Keys keys) {
      return keys.map.listKeys(run);
    }
    Cost.elements(run, size());
    return toList();
  }

  public final OriSet insert(Run run, Object value, @Nullable Object owner) {
    return with(map(run).insert(run, value, Unit.VALUE, owner));
  }

  public final OriSet insertAll(Run run, OriList elements) {
    run.charge(elements.size());
    Object owner = new Object();
    OriMap map = map(run);
    for (Object element : elements) {
      map = map.insert(run, element, Unit.VALUE, owner);
    }
    return with(map);
  }

  public final OriSet remove(Run run, Object value, @Nullable Object owner) {
    return with(map(run).remove(run, value, owner));
  }

  /** Looks for a value on behalf of a comparison that is already so deep in its data. */
  final boolean lookUp(Run run, Object value, int depth) {
    return this instanceof Keys keys
        ? keys.map.lookUp(run, value, depth) != null
        : contains(run, value);
  }

  private OriMap map(Run run) {
    return this instanceof Keys keys ? keys.map : copyOf(run, toList()).map(run);
  }

  @SuppressWarnings("ReferenceEquality") // The same map means that it was updated in place.
  private OriSet with(OriMap map) {
    return this instanceof Keys keys && keys.map == map ? this : new Keys(map);
  }

  private static final class Keys extends OriSet {
    static final Keys EMPTY = new Keys(OriMap.empty());

    final OriMap map;

    Keys(OriMap map) {
      this.map = map;
    }

    @Override
    public int size() {
      return map.size();
    }

    @Override
    public boolean contains(Run run, Object value) {
      return map.get(run, value) != null;
    }

    @Override
    public OriList toList() {
      return map.keys();
    }
  }
}
