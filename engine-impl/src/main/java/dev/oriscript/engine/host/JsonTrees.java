package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.HostFailure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the trees of Jackson 2 and 3 by reflection, so that the engine needs neither. */
final class JsonTrees {
  /** Soft, since the engine's loader must not be pinned by a Jackson that outlives it. */
  private static final TypeCache<JsonTrees> READERS = new TypeCache<>();

  private final Method nodeType;
  private final Method size;
  private final Method element;
  private final Method member;
  private final Method members;
  private final Method number;
  private final Method truth;
  private final Method text;
  private final Method binary;

  private JsonTrees(Class<?> node) throws NoSuchMethodException {
    boolean third = node.getName().startsWith("tools.");
    nodeType = node.getMethod("getNodeType");
    size = node.getMethod("size");
    element = node.getMethod("get", int.class);
    member = node.getMethod("get", String.class);
    members = node.getMethod(third ? "properties" : "fields");
    number = node.getMethod("numberValue");
    truth = node.getMethod("booleanValue");
    text = node.getMethod(third ? "stringValue" : "textValue");
    binary = node.getMethod("binaryValue");
  }

  /** A node as a plain Java value, or as a {@link Tree} whose parts are plain in turn. */
  static @Nullable Object plain(Object node) {
    Class<?> type = node.getClass();
    JsonTrees reader = READERS.get(type, type);
    if (reader == null) {
      try {
        reader =
            READERS.keep(type, type, new JsonTrees(Objects.requireNonNull(Kind.jsonRoot(type))));
      } catch (NoSuchMethodException e) {
        throw new HostFailure(e);
      }
    }
    return reader.read(node);
  }

  /** A list or map over a node. */
  interface Tree {
    Object node();
  }

  private @Nullable Object read(@Nullable Object node) {
    if (node == null) {
      return null;
    }
    return switch (String.valueOf(call(nodeType, node))) {
      case "OBJECT" -> new Entries(node);
      case "ARRAY" -> new Elements(node);
      case "STRING" -> call(text, node);
      case "NUMBER" -> exact(call(number, node));
      case "BOOLEAN" -> call(truth, node);
      case "BINARY" -> call(binary, node);
      case "POJO" -> pojo(node);
      default -> null;
    };
  }

  /** A fraction is a {@code Decimal}, however the host's mapper chose to hold it. */
  private static @Nullable Object exact(@Nullable Object value) {
    if (value instanceof Double fraction && Double.isFinite(fraction)) {
      return new BigDecimal(fraction.toString());
    }
    if (value instanceof Float fraction && Float.isFinite(fraction)) {
      return new BigDecimal(fraction.toString());
    }
    return value instanceof BigInteger big && big.bitLength() < Long.SIZE ? big.longValue() : value;
  }

  private static @Nullable Object pojo(Object node) {
    try {
      return call(node.getClass().getMethod("getPojo"), node);
    } catch (NoSuchMethodException e) {
      throw new HostFailure(e);
    }
  }

  private static @Nullable Object call(Method method, Object node, Object... arguments) {
    try {
      return method.invoke(node, arguments);
    } catch (InvocationTargetException e) {
      throw Failure.of(Handles.cause(e));
    } catch (IllegalAccessException e) {
      throw new HostFailure(e);
    }
  }

  private int sizeOf(Object node) {
    return (Integer) Objects.requireNonNull(call(size, node));
  }

  private final class Elements extends AbstractList<@Nullable Object>
      implements RandomAccess, Tree {
    private final Object node;

    Elements(Object node) {
      this.node = node;
    }

    @Override
    public Object node() {
      return node;
    }

    @Override
    public int size() {
      return sizeOf(node);
    }

    @Override
    public @Nullable Object get(int index) {
      return read(call(element, node, index));
    }
  }

  private final class Entries extends AbstractMap<Object, @Nullable Object> implements Tree {
    private final Object node;

    Entries(Object node) {
      this.node = node;
    }

    @Override
    public Object node() {
      return node;
    }

    @Override
    public int size() {
      return sizeOf(node);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String && call(member, node, key) != null;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return key instanceof String ? read(call(member, node, key)) : null;
    }

    @Override
    public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return sizeOf(node);
        }

        @Override
        public Iterator<Map.Entry<Object, @Nullable Object>> iterator() {
          return entries();
        }
      };
    }

    private Iterator<Map.Entry<Object, @Nullable Object>> entries() {
      Object all = Objects.requireNonNull(call(members, node));
      Iterator<?> entries = all instanceof Iterable<?> set ? set.iterator() : (Iterator<?>) all;
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return entries.hasNext();
        }

        @Override
        public Map.Entry<Object, @Nullable Object> next() {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) entries.next();
          return new SimpleImmutableEntry<Object, @Nullable Object>(
              entry.getKey(), read(entry.getValue()));
        }
      };
    }
  }
}
