package dev.oriscript.engine.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A persistent hash map. Keys and values stand in insertion order in two lists, where a removed
 * entry leaves a gap, and a third list holds chains that lead from a hash to a position. A tiny map
 * has neither chains nor gaps, and is searched from the front.
 *
 * <p>A map that is being updated in place remembers what the first look-up after an update found,
 * so that {@code counts[key] = counts[key] + 1} searches once. Only its owner reads that memory,
 * and a map that has become shared stops writing it, so threads do not contend for it.
 */
@SuppressWarnings("ReferenceEquality") // Owners and markers are told apart by identity.
final class TrieMap extends OriMap {
  private static final int TINY = 8;
  private static final int MOST_FLAT_CHAINS = 1 << 15;
  private static final Object GAP = new Object();
  private static final Object NOBODY = new Object();
  private static final Link END = new Link();

  static final TrieMap EMPTY =
      new TrieMap(NOBODY, 0, TrieList.EMPTY, TrieList.EMPTY, TrieList.EMPTY);

  private static final class Link {
    final Object key;
    final int hash;
    final int position;
    final Link next;

    Link() {
      this.key = GAP;
      this.hash = 0;
      this.position = -1;
      this.next = this;
    }

    Link(Object key, int hash, int position, Link next) {
      this.key = key;
      this.hash = hash;
      this.position = position;
      this.next = next;
    }
  }

  private final Object owner;
  private int size;
  private TrieList keys;
  private TrieList values;
  private TrieList chains;

  /**
   * The same chains in one array, which is quicker to read. Only a map that has spread its own
   * chains keeps them so: an updated copy would have to copy the whole array.
   */
  private Link @Nullable [] flatChains;

  private boolean remembers;
  private @Nullable Object foundKey;
  private int foundPosition;

  private TrieMap(Object owner, int size, TrieList keys, TrieList values, TrieList chains) {
    this.owner = owner;
    this.size = size;
    this.keys = keys;
    this.values = values;
    this.chains = chains;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public @Nullable Object get(Run run, Object key) {
    return lookUp(run, key, 0);
  }

  @Override
  @Nullable Object lookUp(Run run, Object key, int depth) {
    int position =
        isTiny() ? search(run, key, depth) : find(run, key, hash(run, key, depth), depth);
    if (position < 0) {
      return null;
    }
    if (remembers) {
      remembers = false;
      foundKey = key;
      foundPosition = position;
    }
    return values.get(position);
  }

  /** Leaves out the keys that a script's own code may compare, since it would see the omission. */
  private boolean wasJustFound(Run run, Object key) {
    if (foundKey instanceof String found) {
      return key instanceof String && Text.equal(run, found, key);
    }
    return foundKey instanceof Long found && found.equals(key);
  }

  @Override
  public OriList keys() {
    return withoutGaps(keys, null);
  }

  @Override
  public OriList values() {
    return withoutGaps(values, null);
  }

  TrieMap put(Run run, Object key, Object value, @Nullable Object owner) {
    if (owner == this.owner && !remembers && wasJustFound(run, key)) {
      values = values.replace(run, foundPosition, value, owner);
      remembers = true;
      return this;
    }
    TrieMap map = searchAndPut(run, key, value, owner);
    map.remembers = owner != null;
    return map;
  }

  private TrieMap searchAndPut(Run run, Object key, Object value, @Nullable Object owner) {
    boolean tiny = isTiny();
    int hash = tiny ? 0 : hash(run, key, 0);
    int position = tiny ? search(run, key, 0) : find(run, key, hash, 0);
    if (position >= 0) {
      TrieMap map = editable(owner);
      map.values = values.replace(run, position, value, owner);
      return map;
    }
    if (tiny && size == TINY) {
      // Hashing can run a script's code and panic, so it comes before anything changes.
      TrieList first = firstChains(run, owner);
      TrieMap map = editable(owner);
      map.chains = first;
      return map.put(run, key, value, owner);
    }
    run.allocate(Cost.ENTRY);
    TrieMap map = editable(owner);
    map.add(run, key, hash, value, owner);
    return map;
  }

  private void add(Run run, Object key, int hash, Object value, @Nullable Object owner) {
    if (!isTiny()) {
      if (size >= chains.size()) {
        rechain(run, chains.size() * 4, null, owner);
      }
      setChain(run, hash, new Link(key, hash, keys.size(), chain(hash)), owner);
    }
    keys = keys.append(run, key, owner);
    values = values.append(run, value, owner);
    size++;
  }

  TrieMap putAll(Run run, OriMap other, Object owner) {
    run.charge(other.size());
    OriList otherKeys = other.keys();
    OriList otherValues = other.values();
    TrieMap map = this;
    for (int i = 0, count = otherKeys.size(); i < count; i++) {
      map = map.put(run, otherKeys.get(i), otherValues.get(i), owner);
    }
    return map;
  }

  TrieMap delete(Run run, Object key, @Nullable Object owner) {
    int hash = isTiny() ? 0 : hash(run, key, 0);
    int position = isTiny() ? search(run, key, 0) : find(run, key, hash, 0);
    if (position < 0) {
      return this;
    }
    if (size == 1) {
      return EMPTY;
    }
    TrieMap map = editable(owner);
    map.deleteAt(run, position, hash, owner);
    return map;
  }

  private void deleteAt(Run run, int position, int hash, @Nullable Object owner) {
    keys = keys.replace(run, position, GAP, owner);
    values = values.replace(run, position, GAP, owner);
    size--;
    foundKey = null;
    if (!isTiny()) {
      setChain(run, hash, unlink(chain(hash), position), owner);
    }
    if (isTiny() || keys.size() > 2 * size) {
      closeGaps(run, owner);
    }
  }

  private Link chain(int hash) {
    Link[] flat = flatChains;
    return flat == null
        ? (Link) chains.get(hash & (chains.size() - 1))
        : flat[hash & (flat.length - 1)];
  }

  private void setChain(Run run, int hash, Link first, @Nullable Object owner) {
    int slot = hash & (chains.size() - 1);
    chains = chains.replace(run, slot, first, owner);
    if (flatChains != null) {
      flatChains[slot] = first;
    }
  }

  private static Link unlink(Link chain, int position) {
    Link removed = chain;
    while (removed.position != position) {
      removed = removed.next;
    }
    Link rest = removed.next;
    for (Link link = chain; link != removed; link = link.next) {
      rest = new Link(link.key, link.hash, link.position, rest);
    }
    return rest;
  }

  private void closeGaps(Run run, @Nullable Object owner) {
    run.charge(keys.size());
    if (size <= TINY) {
      chains = TrieList.EMPTY;
      flatChains = null;
    } else {
      int[] moved = new int[keys.size()];
      for (int i = 0, next = 0; i < moved.length; i++) {
        moved[i] = keys.get(i) == GAP ? -1 : next++;
      }
      rechain(run, Integer.highestOneBit(size) * 2, moved, owner);
    }
    keys = withoutGaps(keys, owner);
    values = withoutGaps(values, owner);
  }

  private TrieList withoutGaps(TrieList list, @Nullable Object owner) {
    if (list.size() == size) {
      return list;
    }
    Object[] kept = new Object[size];
    for (int i = 0, next = 0; next < size; i++) {
      Object element = list.get(i);
      if (element != GAP) {
        kept[next++] = element;
      }
    }
    return TrieList.of(kept, size, owner);
  }

  private TrieList firstChains(Run run, @Nullable Object owner) {
    Link[] table = emptyTable(4 * TINY);
    for (int i = 0; i < size; i++) {
      link(table, keys.get(i), hash(run, keys.get(i), 0), i);
    }
    return TrieList.of(table, table.length, owner);
  }

  /** Spreads the links over a number of chains, and gives them their new positions, if any. */
  private void rechain(Run run, int count, int @Nullable [] moved, @Nullable Object owner) {
    run.charge(size);
    Link[] table = emptyTable(count);
    for (int i = 0; i < chains.size(); i++) {
      for (Link link = (Link) chains.get(i); link != END; link = link.next) {
        int slot = link.hash & (count - 1);
        if (moved == null && link.next == table[slot]) {
          table[slot] = link;
        } else {
          link(table, link.key, link.hash, moved == null ? link.position : moved[link.position]);
        }
      }
    }
    chains = TrieList.of(table, count, owner);
    flatChains = owner != null && count <= MOST_FLAT_CHAINS ? table : null;
  }

  private static Link[] emptyTable(int count) {
    Link[] table = new Link[count];
    Arrays.fill(table, END);
    return table;
  }

  private static void link(Link[] table, Object key, int hash, int position) {
    int slot = hash & (table.length - 1);
    table[slot] = new Link(key, hash, position, table[slot]);
  }

  boolean hasGaps() {
    return keys.size() != size;
  }

  private boolean isTiny() {
    return chains.size() == 0;
  }

  private int search(Run run, Object key, int depth) {
    for (int i = 0; i < size; i++) {
      if (Equality.equal(run, keys.get(i), key, depth)) {
        return i;
      }
    }
    return -1;
  }

  private int find(Run run, Object key, int hash, int depth) {
    Link link = chain(hash);
    for (; link != END; link = link.next) {
      if (link.hash == hash && Equality.equal(run, link.key, key, depth)) {
        break;
      }
      run.step();
    }
    return link.position;
  }

  /** Keeps neighbouring numbers in neighbouring chains, and lets the high bits count too. */
  private static int hash(Run run, Object key, int depth) {
    long wide = key instanceof Long number ? number : Hashing.hash(run, key, depth);
    return (int) wide + (int) (((wide >>> 10) * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private TrieMap editable(@Nullable Object owner) {
    if (owner == this.owner) {
      return this;
    }
    return new TrieMap(owner == null ? NOBODY : owner, size, keys, values, chains);
  }
}
