package dev.oriscript.engine.runtime;

import java.util.Arrays;

/** A struct, tuple or variant. The first three fields are inline, so most take one allocation. */
public final class Data {
  public static final int MOST_MADE = 8;

  private static final Object[] NO_MORE = {};

  public static final Data NONE = of(Shapes.NONE);
  public static final Data LESS = of(Shapes.LESS);
  public static final Data EQUAL = of(Shapes.EQUAL);
  public static final Data GREATER = of(Shapes.GREATER);

  public final Shape shape;
  public final Object first;
  public final Object second;
  public final Object third;

  /** The fourth field and those after it. */
  public final Object[] more;

  /** Fields that the shape does not have are given as {@link Unit}. */
  public Data(Shape shape, Object first, Object second, Object third) {
    this(shape, first, second, third, NO_MORE);
  }

  public Data(Shape shape, Object first, Object second, Object third, Object[] more) {
    this.shape = shape;
    this.first = first;
    this.second = second;
    this.third = third;
    this.more = more;
  }

  public static Data of(Shape shape, Object... fields) {
    int size = fields.length;
    return new Data(
        shape,
        size > 0 ? fields[0] : Unit.VALUE,
        size > 1 ? fields[1] : Unit.VALUE,
        size > 2 ? fields[2] : Unit.VALUE,
        size > 3 ? Arrays.copyOfRange(fields, 3, size) : NO_MORE);
  }

  /** For generated code, as are those for up to {@link #MOST_MADE} fields. */
  public static Data make(Shape shape, Object a, Object b, Object c) {
    return new Data(shape, a, b, c);
  }

  public static Data make(Shape shape, Object a, Object b, Object c, Object d) {
    Object[] more = {d};
    return new Data(shape, a, b, c, more);
  }

  public static Data make(Shape shape, Object a, Object b, Object c, Object d, Object e) {
    Object[] more = {d, e};
    return new Data(shape, a, b, c, more);
  }

  public static Data make(Shape shape, Object a, Object b, Object c, Object d, Object e, Object f) {
    Object[] more = {d, e, f};
    return new Data(shape, a, b, c, more);
  }

  public static Data make(
      Shape shape, Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
    Object[] more = {d, e, f, g};
    return new Data(shape, a, b, c, more);
  }

  public static Data make(
      Shape shape, Object a, Object b, Object c, Object d, Object e, Object f, Object g, Object h) {
    Object[] more = {d, e, f, g, h};
    return new Data(shape, a, b, c, more);
  }

  public static Data some(Object value) {
    return new Data(Shapes.SOME, value, Unit.VALUE, Unit.VALUE);
  }

  public static Data ok(Object value) {
    return new Data(Shapes.OK, value, Unit.VALUE, Unit.VALUE);
  }

  public static Data err(Object error) {
    return new Data(Shapes.ERR, error, Unit.VALUE, Unit.VALUE);
  }

  public static Data tuple(Object... fields) {
    return of(Shapes.tuple(fields.length), fields);
  }

  /** The {@code Ordering} for the sign of a comparison. */
  public static Data ordering(int sign) {
    return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
  }

  public int size() {
    return shape.fields().size();
  }

  public Object get(int index) {
    return switch (index) {
      case 0 -> first;
      case 1 -> second;
      case 2 -> third;
      default -> more[index - 3];
    };
  }
}
