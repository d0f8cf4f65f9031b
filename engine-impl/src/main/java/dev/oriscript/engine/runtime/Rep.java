package dev.oriscript.engine.runtime;

/**
 * How a value is held: {@code int}, {@code float} and {@code bool} unboxed, the rest by reference.
 */
public enum Rep {
  LONG(long.class),
  DOUBLE(double.class),
  BOOL(boolean.class),
  REF(Object.class),
  /** No value at all, as of a statement. Ori's own {@code void} is a {@link Unit}, held by REF. */
  VOID(void.class);

  private final Class<?> javaClass;

  Rep(Class<?> javaClass) {
    this.javaClass = javaClass;
  }

  public Class<?> javaClass() {
    return javaClass;
  }

  public static Rep of(Class<?> type) {
    for (Rep rep : values()) {
      if (rep.javaClass == type) {
        return rep;
      }
    }
    if (type.isPrimitive()) {
      throw new IllegalArgumentException("Ori has no representation for " + type);
    }
    return REF;
  }
}
