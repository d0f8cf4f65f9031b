package dev.oriscript.engine.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A struct whose numbers are not boxed, laid out by its shape's {@link FlatLayout}. A float is kept
 * as its bits. A number is set only while the struct is made, or by its owner, which is as {@link
 * OriList} describes it.
 */
public class Flat extends Data {
  static final int MOST_NUMBERS = 8;

  /** The third reference and those after it. */
  public Object[] more;

  @SuppressWarnings("FieldCanBeFinal") // See Data.
  private @Nullable Object owner;

  public long n0;
  public long n1;

  /** References that the shape does not have are given as {@link Unit}. */
  public Flat(Shape shape, Object first, Object second, Object[] more) {
    super(shape, first, second);
    this.more = more;
    this.owner = null;
  }

  private Flat(Flat from, @Nullable Object owner) {
    super(from.shape, from.first, from.second);
    this.more = from.more;
    this.owner = owner;
    n0 = from.n0;
    n1 = from.n1;
  }

  /** The smallest class with room for so many numbers. */
  public static Class<? extends Flat> classFor(int numbers) {
    return numbers <= 2
        ? Flat.class
        : numbers <= 4 ? Four.class : numbers <= 6 ? Six.class : Eight.class;
  }

  static Flat of(Shape shape, FlatLayout layout, Object[] fields) {
    Object[] references = new Object[Math.max(2, layout.references())];
    Arrays.fill(references, Unit.VALUE);
    for (int i = 0; i < fields.length; i++) {
      if (!layout.isNumber(i)) {
        references[layout.slot(i)] = fields[i];
      }
    }
    Object first = references[0];
    Object second = references[1];
    Object[] more =
        references.length == 2 ? NO_MORE : Arrays.copyOfRange(references, 2, references.length);
    int numbers = layout.numbers();
    Flat flat =
        numbers <= 2
            ? new Flat(shape, first, second, more)
            : numbers <= 4
                ? new Four(shape, first, second, more)
                : numbers <= 6
                    ? new Six(shape, first, second, more)
                    : new Eight(shape, first, second, more);
    for (int i = 0; i < fields.length; i++) {
      if (layout.isNumber(i)) {
        flat.setBits(
            layout.slot(i),
            fields[i] instanceof Double number
                ? Double.doubleToRawLongBits(number)
                : (Long) fields[i]);
      }
    }
    return flat;
  }

  Object field(int index) {
    FlatLayout layout = requireNonNull(shape.layout());
    int slot = layout.slot(index);
    return switch (layout.reps().get(index)) {
      case LONG -> (Object) bits(slot);
      case DOUBLE -> (Object) Double.longBitsToDouble(bits(slot));
      default -> slot == 0 ? first : slot == 1 ? second : more[slot - 2];
    };
  }

  private long bits(int slot) {
    return switch (slot) {
      case 0 -> n0;
      case 1 -> n1;
      case 2 -> ((Four) this).n2;
      case 3 -> ((Four) this).n3;
      case 4 -> ((Six) this).n4;
      case 5 -> ((Six) this).n5;
      case 6 -> ((Eight) this).n6;
      default -> ((Eight) this).n7;
    };
  }

  /** Changes a struct that {@link #editable} has given. */
  public final void setBits(int slot, long bits) {
    switch (slot) {
      case 0 -> n0 = bits;
      case 1 -> n1 = bits;
      case 2 -> ((Four) this).n2 = bits;
      case 3 -> ((Four) this).n3 = bits;
      case 4 -> ((Six) this).n4 = bits;
      case 5 -> ((Six) this).n5 = bits;
      case 6 -> ((Eight) this).n6 = bits;
      default -> ((Eight) this).n7 = bits;
    }
  }

  /** An equal struct that the caller may change: this one, if it has that owner. */
  @SuppressWarnings("ReferenceEquality") // Owners are told apart by identity.
  public final Flat editable(@Nullable Object editor) {
    return editor != null && editor == owner ? this : copy(editor);
  }

  Flat copy(@Nullable Object owner) {
    return new Flat(this, owner);
  }

  /** Has the numbers up to {@code n3}. */
  public static class Four extends Flat {
    public long n2;
    public long n3;

    public Four(Shape shape, Object first, Object second, Object[] more) {
      super(shape, first, second, more);
    }

    private Four(Four from, @Nullable Object owner) {
      super(from, owner);
      n2 = from.n2;
      n3 = from.n3;
    }

    @Override
    Flat copy(@Nullable Object owner) {
      return new Four(this, owner);
    }
  }

  /** Has the numbers up to {@code n5}. */
  public static class Six extends Four {
    public long n4;
    public long n5;

    public Six(Shape shape, Object first, Object second, Object[] more) {
      super(shape, first, second, more);
    }

    private Six(Six from, @Nullable Object owner) {
      super(from, owner);
      n4 = from.n4;
      n5 = from.n5;
    }

    @Override
    Flat copy(@Nullable Object owner) {
      return new Six(this, owner);
    }
  }

  /** Has the numbers up to {@code n7}. */
  public static final class Eight extends Six {
    public long n6;
    public long n7;

    public Eight(Shape shape, Object first, Object second, Object[] more) {
      super(shape, first, second, more);
    }

    private Eight(Eight from, @Nullable Object owner) {
      super(from, owner);
      n6 = from.n6;
      n7 = from.n7;
    }

    @Override
    Flat copy(@Nullable Object owner) {
      return new Eight(this, owner);
    }
  }
}
