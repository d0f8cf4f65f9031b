package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The operators on durations, sizes and moments, under {@code Any}. */
final class Quantities {
  private Quantities() {}

  /** Null if the operator does not work on these operands. */
  static @Nullable Object apply(Run run, Operator operator, Object left, Object right) {
    if (left instanceof Instant || left instanceof ZonedDateTime) {
      return moments(operator, (Temporal) left, right);
    }
    if (operator == Operator.MULTIPLY && Numeric.isNumber(left)) {
      return apply(run, operator, right, left);
    }
    if (!(left instanceof Duration || left instanceof OriSize)) {
      return null;
    }
    long a = amount(left);
    if (left.getClass() == right.getClass()) {
      long b = amount(right);
      return switch (operator) {
        case ADD, SUBTRACT, REMAINDER -> like(left, operator.integers(a, b));
        case DIVIDE, FLOOR_DIVIDE -> operator.apply(run, a, b);
        default -> null;
      };
    }
    boolean scales =
        operator == Operator.MULTIPLY || operator == Operator.DIVIDE || operator == Operator.FLOOR_DIVIDE;
    Long factor = scales ? Scalars.toInt(right) : null;
    return factor == null ? null : like(left, operator.integers(a, factor));
  }

  private static long amount(Object quantity) {
    return quantity instanceof OriSize size ? size.bytes() : nanos((Duration) quantity);
  }

  static long nanos(Duration duration) {
    try {
      return duration.toNanos();
    } catch (ArithmeticException e) {
      throw new Panic("duration overflow");
    }
  }

  private static Object like(Object quantity, long amount) {
    if (quantity instanceof Duration) {
      return Duration.ofNanos(amount);
    }
    if (amount < 0) {
      throw new Panic("a size cannot be negative");
    }
    return OriSize.of(amount);
  }

  private static @Nullable Object moments(Operator operator, Temporal moment, Object right) {
    try {
      if (operator == Operator.SUBTRACT && right.getClass() == moment.getClass()) {
        return Duration.between((Temporal) right, moment);
      }
      if (!(right instanceof Duration duration)) {
        return null;
      }
      return switch (operator) {
        case ADD -> moment.plus(duration);
        case SUBTRACT -> moment.minus(duration);
        default -> null;
      };
    } catch (DateTimeException | ArithmeticException e) {
      throw new Panic("the date is out of range");
    }
  }
}
