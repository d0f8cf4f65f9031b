package dev.oriscript.engine.runtime;

/** What values and the work on them cost a run. */
public final class Cost {
  /** The bytes for one element of a list. */
  public static final int ELEMENT = 16;

  /** The bytes for one entry of a map or set. */
  public static final int ENTRY = 64;

  /** The bytes for one UTF-16 unit of text. */
  public static final int CHAR = 2;

  /** The most elements or UTF-16 units that one value holds, whatever the limits. */
  public static final int LONGEST = 1 << 29;

  private Cost() {}

  /** Pays for reading or copying so many characters. */
  public static void scan(Run run, long chars) {
    run.charge(chars >> 5);
  }

  /** Pays for making text of this length. */
  public static void text(Run run, long chars) {
    run.allocate(chars, CHAR);
    checkLength(chars);
    scan(run, chars);
  }

  /** Pays for making so many elements. */
  public static void elements(Run run, long count) {
    run.allocate(count, ELEMENT);
    checkLength(count);
    run.charge(count);
  }

  /** The product of two amounts that are not negative, or the greatest long if it is more. */
  public static long times(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? Long.MAX_VALUE : product;
  }

  /** Refuses a text or collection that no array could hold. */
  public static void checkLength(long length) {
    if (length > LONGEST) {
      throw new Panic("a text or collection cannot be longer than " + LONGEST);
    }
  }
}
