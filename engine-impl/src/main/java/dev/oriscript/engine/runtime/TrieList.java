package dev.oriscript.engine.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A persistent list: a 32-way trie, and a tail for the last 32 positions or fewer.
 *
 * <p>The elements have the positions from {@code start} up to {@code end}. What the trie holds
 * outside them is left over from a longer list, or missing, so a slice only needs a new header, and
 * there can be room before the first element.
 *
 * <p>A node is an array of 32 children and then its owner. The tail belongs to the header's owner.
 * Copying costs steps, about one for 64 bytes, and no memory: that is charged for growth alone.
 */
@SuppressWarnings("ReferenceEquality") // Owners are told apart by identity.
final class TrieList extends OriList {
  private static final int BITS = 5;
  private static final int WIDTH = 1 << BITS;
  private static final int MASK = WIDTH - 1;
  private static final int OWNER = WIDTH;
  private static final int NODE_STEPS = 2;

  /** The shift of the tallest trie whose positions fit an int. */
  private static final int TALLEST = 25;

  private static final Object[] NO_NODE = new Object[WIDTH + 1];
  private static final Object NOBODY = new Object();

  static final TrieList EMPTY = new TrieList(NOBODY, 0, 0, 0, BITS, NO_NODE, new Object[0]);

  private final Object owner;
  private int start;
  private int end;

  /** How many elements slicing has cut off, which the trie may still keep alive. */
  private final int dropped;

  private int shift;
  private Object[] root;
  private Object[] tail;

  private TrieList(
      Object owner, int start, int end, int dropped, int shift, Object[] root, Object[] tail) {
    this.owner = owner;
    this.start = start;
    this.end = end;
    this.dropped = dropped;
    this.shift = shift;
    this.root = root;
    this.tail = tail;
  }

  /** Copies the first elements of an array. */
  static TrieList of(Object[] elements, int size) {
    return of(elements, size, null);
  }

  /**
   * The same for an array that the caller gives up, which a short list keeps if it is half full.
   */
  static TrieList adopting(Object[] elements, int size) {
    return elements.length <= Math.min(WIDTH, 2 * size)
        ? new TrieList(NOBODY, 0, size, 0, BITS, NO_NODE, elements)
        : of(elements, size);
  }

  static TrieList of(Object[] elements, int size, @Nullable Object owner) {
    if (size == 0) {
      return EMPTY;
    }
    Object stamp = owner == null ? NOBODY : owner;
    int tailStart = (size - 1) & ~MASK;
    Object[] tail = Arrays.copyOfRange(elements, tailStart, size, Object[].class);
    if (tailStart == 0) {
      return new TrieList(stamp, 0, size, 0, BITS, NO_NODE, tail);
    }
    Object[] nodes = group(elements, tailStart, stamp);
    int shift = 0;
    do {
      nodes = group(nodes, nodes.length, stamp);
      shift += BITS;
    } while (nodes.length > 1);
    return new TrieList(stamp, 0, size, 0, shift, (Object[]) nodes[0], tail);
  }

  private static Object[] group(Object[] children, int count, Object stamp) {
    Object[] parents = new Object[(count + MASK) >>> BITS];
    for (int i = 0; i < parents.length; i++) {
      Object[] node = new Object[WIDTH + 1];
      System.arraycopy(children, i * WIDTH, node, 0, Math.min(WIDTH, count - i * WIDTH));
      node[OWNER] = stamp;
      parents[i] = node;
    }
    return parents;
  }

  @Override
  public int size() {
    return end - start;
  }

  @Override
  public Object get(int index) {
    int position = start + index;
    return leaf(position)[position & MASK];
  }

  private int tailStart() {
    return (end - 1) & ~MASK;
  }

  private Object[] leaf(int position) {
    if (position >= tailStart()) {
      return tail;
    }
    Object[] node = root;
    for (int level = shift; level > 0; level -= BITS) {
      node = (Object[]) node[(position >>> level) & MASK];
    }
    return node;
  }

  @Override
  public TrieList slice(int from, int to) {
    if (from == to) {
      return EMPTY;
    }
    int cut = size() - (to - from);
    int allDropped = (int) Math.min(Integer.MAX_VALUE, (long) dropped + cut);
    return new TrieList(
        NOBODY, start + from, start + to, allDropped, shift, root, leaf(start + to - 1));
  }

  TrieList append(Run run, Object value, @Nullable Object owner) {
    int slot = end & MASK;
    if (owner == this.owner && slot != 0 && slot < tail.length) {
      tail[slot] = value;
      end++;
      return this;
    }
    return appendSlowly(run, value, owner);
  }

  private TrieList appendSlowly(Run run, Object value, @Nullable Object owner) {
    Cost.checkLength(size() + 1L);
    int slot = end & MASK;
    if (slot == 0 && end > 0) {
      if (isWasteful() || end >>> TALLEST == WIDTH) {
        return rebuilt(run, owner).append(run, value, owner);
      }
      TrieList list = editable(run, owner, WIDTH + 1);
      list.storeTail(run, owner);
      list.tail = new Object[owner == null ? 1 : WIDTH + 1];
      list.tail[0] = value;
      list.end++;
      return list;
    }
    int room = owner == null ? slot + 1 : slot < 4 ? 4 : slot < 12 ? 12 : WIDTH + 1;
    TrieList list = editable(run, owner, room);
    list.tail[slot] = value;
    list.end++;
    return list;
  }

  /** Moves the full tail, which is this header's own, into the trie. */
  private void storeTail(Run run, @Nullable Object owner) {
    int position = end - WIDTH;
    if (position >>> shift >= WIDTH) {
      raise(0);
    }
    tail[OWNER] = this.owner;
    editablePath(run, position, BITS, owner)[(position >>> BITS) & MASK] = tail;
  }

  /** Puts a new root above the old one, which becomes its child in the given slot. */
  private void raise(int slot) {
    Object[] above = new Object[WIDTH + 1];
    above[slot] = root;
    above[OWNER] = owner;
    root = above;
    shift += BITS;
    start += slot << shift;
    end += slot << shift;
  }

  TrieList appendAll(Run run, OriList other, @Nullable Object owner) {
    int count = other.size();
    run.charge(count);
    Object editor = owner == null ? new Object() : owner;
    TrieList list = this;
    for (int i = 0; i < count; i++) {
      list = list.append(run, other.get(i), editor);
    }
    return list;
  }

  /** Puts the other list before this one, which is longer than a tail. */
  TrieList prependAll(Run run, OriList other) {
    int count = other.size();
    run.charge(count);
    Object editor = new Object();
    TrieList list = isWasteful() ? rebuilt(run, editor) : editable(run, editor, tail.length);
    for (int i = count - 1; i >= 0; i--) {
      if (list.start == 0 && list.shift == TALLEST) {
        return other.trie(run).appendAll(run, this, null);
      }
      if (list.start == 0) {
        list.raise(WIDTH / 2);
      }
      list.start--;
      list = list.replace(run, 0, other.get(i), editor);
    }
    return list;
  }

  TrieList replace(Run run, int index, Object value, @Nullable Object owner) {
    TrieList list = owner == this.owner ? this : editable(run, owner, tail.length);
    int position = start + index;
    Object[] leaf =
        position >= tailStart() ? list.tail : list.editablePath(run, position, 0, owner);
    leaf[position & MASK] = value;
    return list;
  }

  /** A header that the caller may change, with a tail of its own of at least the given length. */
  private TrieList editable(Run run, @Nullable Object owner, int room) {
    if (owner == this.owner) {
      if (tail.length < room) {
        tail = Arrays.copyOf(tail, room);
      }
      return this;
    }
    run.charge(room >> 4);
    Object stamp = owner == null ? NOBODY : owner;
    return new TrieList(stamp, start, end, dropped, shift, root, Arrays.copyOf(tail, room));
  }

  /** The node at a level above a position, made editable along with all the nodes above it. */
  private Object[] editablePath(Run run, int position, int lowest, @Nullable Object owner) {
    if (owner == null || root[OWNER] != owner) {
      root = copy(run, root);
    }
    Object[] node = root;
    for (int level = shift; level > lowest; level -= BITS) {
      int slot = (position >>> level) & MASK;
      Object[] child = (Object[]) node[slot];
      if (child == null || owner == null || child[OWNER] != owner) {
        child = copy(run, child == null ? NO_NODE : child);
        node[slot] = child;
      }
      node = child;
    }
    return node;
  }

  private Object[] copy(Run run, Object[] node) {
    run.charge(NODE_STEPS);
    Object[] copy = node.clone();
    copy[OWNER] = owner;
    return copy;
  }

  /** Whether the list, as a queue does in time, keeps much more alive than it holds. */
  private boolean isWasteful() {
    return dropped > WIDTH * WIDTH && dropped / 2 > size();
  }

  private TrieList rebuilt(Run run, @Nullable Object owner) {
    run.charge(size());
    return of(toArray(), size(), owner);
  }
}
