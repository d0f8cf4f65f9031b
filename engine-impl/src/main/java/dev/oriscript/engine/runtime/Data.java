package dev.oriscript.engine.runtime;

import java.util.Arrays;

/**
 * A struct, tuple or variant. One of more than two fields is a {@link Wide}, and a struct whose
 * shape has a layout is a {@link Flat}.
 *
 * <p>The fields never change. They are not final because the fence after a constructor that sets a
 * final field makes HotSpot clear a subclass's fields first, and store them through barriers.
 */
public class Data {
  public static final Object[] NO_MORE = {};

  public static final Data NONE = of(Shapes.NONE);
  public static final Data LESS = of(Shapes.LESS);
  public static final Data EQUAL = of(Shapes.EQUAL);
  public static final Data GREATER = of(Shapes.GREATER);

  public Shape shape;
  public Object first;
  public Object second;

  /** Fields that the shape does not have are given as {@link Unit}. */
  public Data(Shape shape, Object first, Object second) {
    this.shape = shape;
    this.first = first;
    this.second = second;
  }

  /** Has three fields or more. */
  public static final class Wide extends Data {
    public Object third;

    /** The fourth field and those after it. */
    public Object[] more;

    public Wide(Shape shape, Object first, Object second, Object third, Object[] more) {
      super(shape, first, second);
      this.third = third;
      this.more = more;
    }
  }

  public static Data of(Shape shape, Object... fields) {
    FlatLayout layout = shape.layout();
    if (layout != null) {
      return Flat.of(shape, layout, fields);
    }
    int size = fields.length;
    if (size <= 2) {
      return new Data(shape, size > 0 ? fields[0] : Unit.VALUE, size > 1 ? fields[1] : Unit.VALUE);
    }
    Object[] more = size > 3 ? Arrays.copyOfRange(fields, 3, size) : NO_MORE;
    return new Wide(shape, fields[0], fields[1], fields[2], more);
  }

  public static Data some(Object value) {
    return new Data(Shapes.SOME, value, Unit.VALUE);
  }

  public static Data ok(Object value) {
    return new Data(Shapes.OK, value, Unit.VALUE);
  }

  public static Data err(Object error) {
    return new Data(Shapes.ERR, error, Unit.VALUE);
  }

  public static Data tuple(Object... fields) {
    return of(Shapes.tuple(fields.length), fields);
  }

  /** The {@code Ordering} for the sign of a comparison. */
  public static Data ordering(int sign) {
    return sign < 0 ? LESS : sign > 0 ? GREATER : EQUAL;
  }

  public final int size() {
    return shape.fields().size();
  }

  public final Object get(int index) {
    if (this instanceof Flat flat) {
      return flat.field(index);
    }
    return switch (index) {
      case 0 -> first;
      case 1 -> second;
      case 2 -> ((Wide) this).third;
      default -> ((Wide) this).more[index - 3];
    };
  }
}
