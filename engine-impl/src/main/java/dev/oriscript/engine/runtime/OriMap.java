package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An immutable map of Ori values in insertion order, whose keys are told apart by {@link
 * Values#equal}. A subclass is a view, which is copied when it is first updated. Owners work as for
 * an {@link OriList}; the lists of keys and values are derived from the map.
 */
public abstract class OriMap {
  protected OriMap() {}

  public abstract int size();

  /** The value for a key, or null if there is none. */
  public abstract @Nullable Object get(Run run, Object key);

  /** The keys in order. It may take time for each entry, which the caller pays. */
  public abstract OriList keys();

  /** The values, in the order of the keys. It may take time for each, which the caller pays. */
  public abstract OriList values();

  public static OriMap empty() {
    return TrieMap.EMPTY;
  }

  public final boolean isEmpty() {
    return size() == 0;
  }

  /** The keys, paid for. */
  public final OriList listKeys(Run run) {
    payForListing(run);
    return keys();
  }

  /** The values, paid for. */
  public final OriList listValues(Run run) {
    payForListing(run);
    return values();
  }

  /** Listing is free where the map has its lists at hand. */
  private void payForListing(Run run) {
    if (!(this instanceof TrieMap trie) || trie.hasGaps()) {
      Cost.elements(run, size());
    }
  }

  /** Adds an entry at the end, or replaces the value of a key where it stands. */
  public final OriMap insert(Run run, Object key, Object value, @Nullable Object owner) {
    return trie(run).put(run, key, value, owner);
  }

  public final OriMap remove(Run run, Object key, @Nullable Object owner) {
    return trie(run).delete(run, key, owner);
  }

  /** Inserts all the entries of the other map. */
  public final OriMap merge(Run run, OriMap other, @Nullable Object owner) {
    return trie(run).putAll(run, other, owner == null ? new Object() : owner);
  }

  /** Looks a key up on behalf of a comparison that is already so deep in its data. */
  @Nullable Object lookUp(Run run, Object key, int depth) {
    return get(run, key);
  }

  private TrieMap trie(Run run) {
    return this instanceof TrieMap trie ? trie : TrieMap.EMPTY.putAll(run, this, new Object());
  }
}
