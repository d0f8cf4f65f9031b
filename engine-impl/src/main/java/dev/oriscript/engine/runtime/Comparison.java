package dev.oriscript.engine.runtime;

import java.time.Duration;

/** Orders two values. */
final class Comparison {
  private Comparison() {}

  static int compare(Run run, Object left, Object right, int depth) {
    if (left instanceof Long a && right instanceof Long b) {
      return Long.compare(a, b);
    }
    if (Text.isText(left) && Text.isText(right)) {
      return Text.compare(run, left, right);
    }
    return Values.leavesStack(run, depth)
        ? Values.deeper(run, () -> walk(run, left, right, depth + 1))
        : walk(run, left, right, depth + 1);
  }

  private static int walk(Run run, Object first, Object second, int depth) {
    Object left = Values.plain(first);
    Object right = Values.plain(second);
    while (left instanceof Data a && right instanceof Data b) {
      Fn own = a.shape.hooks().compare;
      if (own != null && Values.sameType(a.shape, b.shape)) {
        return ((Data) Values.callOwn(run, own, depth, a, b)).shape.tag - Shapes.EQUAL.tag;
      }
      if (!Values.sameDeclaration(a.shape, b.shape)) {
        throw unordered(a, b);
      }
      int last = a.size() - 1;
      if (a.shape.tag != b.shape.tag || last < 0) {
        return Integer.compare(a.shape.tag, b.shape.tag);
      }
      if (a.size() != b.size()) {
        throw unordered(a, b);
      }
      run.charge(a.size());
      for (int i = 0; i < last; i++) {
        int sign = compare(run, a.get(i), b.get(i), depth);
        if (sign != 0) {
          return sign;
        }
      }
      left = Values.plain(a.get(last));
      right = Values.plain(b.get(last));
    }
    return others(run, left, right, depth);
  }

  private static int others(Run run, Object left, Object right, int depth) {
    if (Numeric.isNumber(left) && Numeric.isNumber(right)) {
      return Numeric.compare(run, left, right);
    } else if (Text.isText(left) && Text.isText(right)) {
      return Text.compare(run, left, right);
    } else if (left instanceof OriList a && right instanceof OriList b) {
      return lists(run, a, b, depth);
    } else if (left instanceof Boolean a && right instanceof Boolean b) {
      return Boolean.compare(a, b);
    } else if (left instanceof OriChar a && right instanceof OriChar b) {
      return Integer.compare(a.codePoint(), b.codePoint());
    } else if (left instanceof OriByte a && right instanceof OriByte b) {
      return Integer.compare(a.value(), b.value());
    } else if (left instanceof OriSize a && right instanceof OriSize b) {
      return Long.compare(a.bytes(), b.bytes());
    } else if (left instanceof Duration a && right instanceof Duration b) {
      return a.compareTo(b);
    } else if (left instanceof Absent absent) {
      throw absent.failure();
    } else if (right instanceof Absent absent) {
      throw absent.failure();
    } else if (ordersItself(left, right)) {
      @SuppressWarnings("unchecked") // Both have one class, which is comparable to itself.
      Comparable<Object> comparable = (Comparable<Object>) Values.canonical(left);
      return comparable.compareTo(Values.canonical(right));
    }
    throw unordered(left, right);
  }

  /** A host's own {@code compareTo} is a method that it has not exposed. */
  private static boolean ordersItself(Object left, Object right) {
    if (left instanceof Enum<?> a && right instanceof Enum<?> b) {
      return a.getDeclaringClass() == b.getDeclaringClass();
    }
    return left instanceof Comparable<?>
        && left.getClass() == right.getClass()
        && (left instanceof NativeValue || Values.isTime(left));
  }

  private static int lists(Run run, OriList left, OriList right, int depth) {
    int shared = Math.min(left.size(), right.size());
    for (int i = 0; i < shared; i++) {
      run.step();
      int sign = compare(run, left.get(i), right.get(i), depth);
      if (sign != 0) {
        return sign;
      }
    }
    return Integer.compare(left.size(), right.size());
  }

  private static Panic unordered(Object left, Object right) {
    String first = Values.typeName(left);
    String second = Values.typeName(right);
    return first.equals(second)
        ? new Panic(
            "E6000", "values of type `" + first + "` have no order", "compare a part of them.")
        : new Panic(
            "E6000",
            "cannot compare `" + first + "` with `" + second + "`",
            "convert one of them first, with `as` or `as?`.");
  }
}
