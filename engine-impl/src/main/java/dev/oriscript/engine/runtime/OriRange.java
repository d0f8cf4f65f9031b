package dev.oriscript.engine.runtime;

/** A {@code Range<int>}. The step is never zero, and an endless range ignores its end. */
public record OriRange(long start, long end, long step, boolean inclusive, boolean endless) {
  public OriRange {
    if (step == 0) {
      throw new Panic("step cannot be zero");
    }
  }

  public static OriRange of(long start, long end, long step, boolean inclusive) {
    return new OriRange(start, end, step, inclusive, false);
  }

  public static OriRange from(long start, long step) {
    return new OriRange(start, 0, step, false, true);
  }

  public boolean isEmpty() {
    if (endless) {
      return false;
    }
    return start == end ? !inclusive : (start < end) != (step > 0);
  }

  /** The last element of a range that is not empty. An endless one stops where {@code int} does. */
  public long last() {
    return start + strides() * step;
  }

  /**
   * The number of elements.
   *
   * @throws Panic if the range is endless, or has more elements than an {@code int} counts
   */
  public long size() {
    if (endless) {
      throw new Panic(
          "E6000", "an unbounded range has no length", "give it an end, or use `take(count:)`.");
    }
    if (isEmpty()) {
      return 0;
    }
    long strides = strides();
    if (strides < 0 || strides == Long.MAX_VALUE) {
      throw Arithmetic.overflow("the length of a range");
    }
    return strides + 1;
  }

  public boolean contains(long value) {
    if (isEmpty()) {
      return false;
    }
    return step > 0
        ? value >= start && value <= last() && Long.remainderUnsigned(value - start, step) == 0
        : value <= start && value >= last() && Long.remainderUnsigned(start - value, -step) == 0;
  }

  /** The steps from the first element to the last, unsigned. */
  private long strides() {
    long bound;
    if (endless) {
      bound = step > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
    } else {
      bound = inclusive ? end : end - Long.signum(step);
    }
    if (step == 1) {
      return bound - start;
    }
    return step > 0
        ? Long.divideUnsigned(bound - start, step)
        : Long.divideUnsigned(start - bound, -step);
  }

  @Override
  public String toString() {
    String bound = endless ? "" : (inclusive ? "=" : "") + end;
    return start + ".." + bound + (step == 1 ? "" : " by " + step);
  }
}
