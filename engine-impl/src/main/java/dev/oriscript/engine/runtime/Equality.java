package dev.oriscript.engine.runtime;

/** Tells whether two values are equal. */
final class Equality {
  private Equality() {}

  static boolean equal(Run run, Object left, Object right, int depth) {
    if (left instanceof Long a && right instanceof Long b) {
      return a.longValue() == b.longValue();
    }
    if (Text.isText(left) && Text.isText(right)) {
      return Text.equal(run, left, right);
    }
    return Values.leavesStack(run, depth)
        ? Values.deeper(run, () -> walk(run, left, right, depth + 1))
        : walk(run, left, right, depth + 1);
  }

  private static boolean walk(Run run, Object first, Object second, int depth) {
    Object left = plain(first);
    Object right = plain(second);
    while (left instanceof Data a && right instanceof Data b) {
      Fn own = a.shape.hooks().equals;
      if (own != null && Values.sameType(a.shape, b.shape)) {
        return (Boolean) Values.callOwn(run, own, depth, a, b);
      }
      if (a.shape.tag != b.shape.tag
          || !Values.sameDeclaration(a.shape, b.shape)
          || a.size() != b.size()) {
        return false;
      }
      int last = a.size() - 1;
      if (last < 0) {
        return true;
      }
      run.charge(a.size());
      for (int i = 0; i < last; i++) {
        if (!equal(run, a.get(i), b.get(i), depth)) {
          return false;
        }
      }
      left = plain(a.get(last));
      right = plain(b.get(last));
    }
    return others(run, left, right, depth);
  }

  private static Object plain(Object value) {
    return value instanceof Absent ? Data.NONE : Values.plain(value);
  }

  private static boolean others(Run run, Object left, Object right, int depth) {
    if (Numeric.isNumber(left)) {
      return right instanceof OriByte
          ? others(run, right, left, depth)
          : Numeric.isNumber(right) && Numeric.equal(run, left, right);
    } else if (Text.isText(left)) {
      return right instanceof Enum<?> constant
          ? Text.equal(run, left, constant.name())
          : Text.isText(right) && Text.equal(run, left, right);
    } else if (left instanceof Enum<?> constant && Text.isText(right)) {
      return Text.equal(run, constant.name(), right);
    } else if (left instanceof OriList a) {
      return right instanceof OriList b && lists(run, a, b, depth);
    } else if (left instanceof OriMap a) {
      return right instanceof OriMap b && maps(run, a, b, depth);
    } else if (left instanceof OriSet a) {
      return right instanceof OriSet b && sets(run, a, b, depth);
    } else if (left instanceof OriError a) {
      return right instanceof OriError b && errors(run, a, b);
    }
    if (left instanceof OriByte octet && right instanceof Long number) {
      return octet.value() == number;
    }
    // An opaque object's `equals` is a method that the host has not exposed; that of a URL asks
    // DNS.
    return left == right
        || (Values.hasOwnEquality(left) && Values.canonical(left).equals(Values.canonical(right)));
  }

  private static boolean lists(Run run, OriList left, OriList right, int depth) {
    int size = left.size();
    if (size != right.size()) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      run.step();
      if (!equal(run, left.get(i), right.get(i), depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean maps(Run run, OriMap left, OriMap right, int depth) {
    if (left.size() != right.size()) {
      return false;
    }
    run.charge(left.size());
    OriList keys = left.keys();
    OriList values = left.values();
    for (int i = 0; i < keys.size(); i++) {
      Object other = right.lookUp(run, keys.get(i), depth);
      if (other == null || !equal(run, values.get(i), other, depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean sets(Run run, OriSet left, OriSet right, int depth) {
    if (left.size() != right.size()) {
      return false;
    }
    run.charge(left.size());
    for (Object element : left.toList()) {
      if (!right.lookUp(run, element, depth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean errors(Run run, OriError left, OriError right) {
    OriError a = left;
    OriError b = right;
    for (; a != null && b != null; a = a.source(), b = b.source()) {
      run.step();
      if (a.kind() != b.kind() || !Text.equal(run, a.message(), b.message())) {
        return false;
      }
    }
    return a == null && b == null;
  }
}
