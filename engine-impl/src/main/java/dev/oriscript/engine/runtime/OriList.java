package dev.oriscript.engine.runtime;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of Ori values. A subclass is a view, which is copied when it is first updated.
 *
 * <p>An update may be given an <em>owner</em>: any object, told apart by identity. The parts that
 * an update makes are stamped with it, and a later update with the same owner changes those parts
 * in place. So an owner must be given up as soon as anything else may hold the list, or a list
 * derived from it, such as a slice. With a null owner nothing is ever changed.
 */
public abstract class OriList implements Iterable<Object> {
  protected OriList() {}

  public abstract int size();

  /** The element at an index that the caller has checked. */
  public abstract Object get(int index);

  /** The same, told the class that the element probably has, which a view can test faster. */
  public Object get(int index, Class<?> likely) {
    return get(index);
  }

  public static OriList empty() {
    return TrieList.EMPTY;
  }

  /** A list of a copy of the elements. The caller pays. */
  public static OriList of(Object... elements) {
    return TrieList.of(elements, elements.length);
  }

  /** A list of a copy of the elements, which are Ori values. The caller pays. */
  public static OriList copyOf(Collection<?> elements) {
    return of(elements.toArray());
  }

  /** Starts a list whose elements are paid for as they are added. */
  public static Builder builder(Run run) {
    return new Builder(run);
  }

  public final boolean isView() {
    return !(this instanceof TrieList);
  }

  public final boolean isEmpty() {
    return size() == 0;
  }

  public final OriList push(Run run, Object value, @Nullable Object owner) {
    run.allocate(Cost.ELEMENT);
    return trie(run).append(run, value, owner);
  }

  /** Replaces the element at an index that the caller has checked. */
  public final OriList set(Run run, int index, Object value, @Nullable Object owner) {
    return trie(run).replace(run, index, value, owner);
  }

  /** This list and then the other. Where one is much the shorter, only that one is paid for. */
  public final OriList concat(Run run, OriList other, @Nullable Object owner) {
    int count = other.size();
    if (count == 0) {
      return this;
    }
    Cost.checkLength((long) size() + count);
    boolean prepends = other instanceof TrieList && count > 32 && size() < count / 4;
    run.allocate(prepends ? size() : count, Cost.ELEMENT);
    return prepends
        ? other.trie(run).prependAll(run, this)
        : trie(run).appendAll(run, other, owner);
  }

  /**
   * Puts other elements between two checked indexes. What follows them is copied, or what precedes
   * them if that is much shorter, for steps alone; the caller pays for any growth.
   */
  public final OriList splice(Run run, int from, int to, OriList middle) {
    TrieList whole = trie(run);
    TrieList before = whole.slice(0, from);
    TrieList after = whole.slice(to, size());
    if (after.size() > 32 && before.size() < after.size() / 4) {
      return after.prependAll(run, middle).prependAll(run, before);
    }
    Object owner = new Object();
    return before.appendAll(run, middle, owner).appendAll(run, after, owner);
  }

  /** The elements from one checked index up to another, in constant time. */
  public OriList slice(int from, int to) {
    return from == to ? empty() : new Window(this, from, to - from);
  }

  /** A copy of the elements. The caller pays. */
  public final Object[] toArray() {
    Object[] elements = new Object[size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = get(i);
    }
    return elements;
  }

  @Override
  public final Iterator<Object> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size();
      }

      @Override
      public Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return get(next++);
      }
    };
  }

  final TrieList trie(Run run) {
    if (this instanceof TrieList trie) {
      return trie;
    }
    Cost.elements(run, size());
    Object[] elements = toArray();
    return TrieList.of(elements, elements.length);
  }

  /** Collects the elements of a list. */
  public static final class Builder {
    private final Run run;
    private Object[] elements = new Object[8];
    private int size;

    private Builder(Run run) {
      this.run = run;
    }

    public void add(Object value) {
      run.allocate(Cost.ELEMENT);
      run.step();
      addPaid(value);
    }

    /** Adds an element that the caller has paid for. */
    public void addPaid(Object value) {
      if (size == elements.length) {
        Cost.checkLength(size + 1L);
        elements = Arrays.copyOf(elements, size * 2);
      }
      elements[size++] = value;
    }

    public int size() {
      return size;
    }

    /** The builder must not be added to afterwards. */
    public OriList build() {
      return TrieList.adopting(elements, size);
    }
  }

  /** A part of a view. */
  private static final class Window extends OriList {
    private final OriList whole;
    private final int offset;
    private final int size;

    Window(OriList whole, int offset, int size) {
      this.whole = whole;
      this.offset = offset;
      this.size = size;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Object get(int index) {
      return whole.get(offset + index);
    }

    @Override
    public OriList slice(int from, int to) {
      return whole.slice(offset + from, offset + to);
    }
  }
}
