package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriList;
import java.lang.ref.SoftReference;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A host's list, array or other collection, whose elements are converted as they are read. */
abstract class ListView extends OriList implements View {
  static ListView of(Object origin, Inbound whole) {
    if (origin instanceof List<?> list && origin instanceof RandomAccess) {
      return new OfList(list, whole);
    }
    return origin instanceof Collection<?> collection
        ? new OfCollection(collection, whole)
        : new OfArray(origin, whole, whole.first());
  }

  private static final class OfList extends ListView {
    private final List<?> list;
    private final Inbound whole;
    private final Inbound element;

    OfList(List<?> list, Inbound whole) {
      this.list = list;
      this.whole = whole;
      this.element = whole.first();
    }

    @Override
    public Object origin() {
      return list;
    }

    @Override
    public int size() {
      return list.size();
    }

    @Override
    public Object get(int index, Class<?> likely) {
      Object value = list.get(index);
      return value != null && value.getClass() == likely && element.unchanged == likely
          ? value
          : element.element(value, whole, index);
    }

    @Override
    public Object get(int index) {
      Object value = list.get(index);
      // Tested here too, so that the JIT sees how seldom a list needs more.
      return value != null && value.getClass() == element.unchanged
          ? value
          : element.element(value, whole, index);
    }
  }

  /** An array of objects or of primitives. */
  static final class OfArray extends ListView {
    private final Object array;
    private final int size;
    private final Inbound whole;
    private final Inbound element;

    OfArray(Object array, Inbound whole, Inbound element) {
      this.array = array;
      this.size = Array.getLength(array);
      this.whole = whole;
      this.element = element;
    }

    @Override
    public Object origin() {
      return array;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public Object get(int index) {
      if (array instanceof Object[] objects) {
        return element.element(objects[index], whole, index);
      }
      // Reflection is a native call, and would dominate a loop over numbers.
      if (array instanceof long[] longs) {
        return element.convert(longs[index]);
      }
      if (array instanceof int[] ints) {
        return element.convert(ints[index]);
      }
      return element.convert(
          array instanceof double[] doubles ? (Object) doubles[index] : Array.get(array, index));
    }
  }

  /** A {@code byte[]}. */
  static final class OfBytes extends ListView {
    private final byte[] bytes;

    OfBytes(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public Object origin() {
      return bytes;
    }

    @Override
    public int size() {
      return bytes.length;
    }

    @Override
    public Object get(int index) {
      return OriByte.of(bytes[index]);
    }
  }

  /** A collection without random access, read from a snapshot. */
  private static final class OfCollection extends ListView {
    private final Collection<?> collection;
    private final Inbound whole;
    private final Inbound element;

    /** Soft, since no run has paid for it. */
    private volatile @Nullable SoftReference<Object[]> snapshot;

    OfCollection(Collection<?> collection, Inbound whole) {
      this.collection = collection;
      this.whole = whole;
      this.element = whole.first();
    }

    @Override
    public Object origin() {
      return collection;
    }

    @Override
    public int size() {
      Object[] elements = taken();
      return elements == null ? collection.size() : elements.length;
    }

    @Override
    public Object get(int index) {
      Object[] elements = taken();
      if (elements == null && index == 0) {
        return element.element(collection.iterator().next(), whole, 0);
      }
      if (elements == null) {
        elements = collection.toArray();
        snapshot = new SoftReference<>(elements);
      }
      return element.element(elements[index], whole, index);
    }

    private Object @Nullable [] taken() {
      SoftReference<Object[]> held = snapshot;
      return held == null ? null : held.get();
    }
  }
}
