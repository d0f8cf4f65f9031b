package dev.oriscript.engine.host;

import dev.oriscript.engine.library.Durations;
import dev.oriscript.engine.library.Numbers;
import dev.oriscript.engine.library.Sizes;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** The operators on bytes, durations, sizes and moments, under {@code Any}. */
final class Quantities {
  private Quantities() {}

  /** Null if the operator does not work on these operands, of which at most one is a number. */
  static @Nullable Object apply(Run run, Operator operator, Object left, Object right) {
    if (left instanceof Duration duration) {
      return durations(run, operator, duration, right);
    } else if (left instanceof OriSize size) {
      return sizes(run, operator, size, right);
    } else if (left instanceof OriByte octet) {
      return bytes(operator, octet, right);
    } else if (left instanceof Instant || left instanceof ZonedDateTime) {
      return moments(operator, (Temporal) left, right);
    }
    return operator == Operator.MULTIPLY && Numeric.isNumber(left)
        ? apply(run, operator, right, left)
        : null;
  }

  private static @Nullable Object durations(Run run, Operator operator, Duration a, Object right) {
    if (right instanceof Duration b) {
      return switch (operator) {
        case ADD -> Durations.add(a, b);
        case SUBTRACT -> Durations.subtract(a, b);
        case REMAINDER -> Durations.remainder(a, b);
        case DIVIDE, FLOOR_DIVIDE -> operator.apply(run, nanos(a), nanos(b));
        default -> null;
      };
    }
    Long factor = Scalars.toInt(right);
    if (factor != null && operator == Operator.MULTIPLY) {
      return Durations.multiply(a, factor);
    }
    return factor != null && operator == Operator.DIVIDE ? Durations.divide(a, factor) : null;
  }

  private static long nanos(Duration duration) {
    return Durations.count(duration, Duration.ofNanos(1));
  }

  private static @Nullable Object sizes(Run run, Operator operator, OriSize a, Object right) {
    if (right instanceof OriSize b) {
      return switch (operator) {
        case ADD -> Sizes.add(a, b);
        case SUBTRACT -> Sizes.subtract(a, b);
        case REMAINDER -> Sizes.remainder(a, b);
        case DIVIDE, FLOOR_DIVIDE -> operator.apply(run, a.bytes(), b.bytes());
        default -> null;
      };
    }
    Long factor = Scalars.toInt(right);
    if (factor != null && operator == Operator.MULTIPLY) {
      return Sizes.multiply(a, factor);
    }
    return factor != null && operator == Operator.DIVIDE ? Sizes.divide(a, factor) : null;
  }

  private static @Nullable Object bytes(Operator operator, OriByte a, Object right) {
    if (right instanceof OriByte b) {
      return switch (operator) {
        case ADD -> Numbers.byteAdd(a, b);
        case SUBTRACT -> Numbers.byteSubtract(a, b);
        case MULTIPLY -> Numbers.byteMultiply(a, b);
        case FLOOR_DIVIDE -> Numbers.byteDivide(a, b);
        case REMAINDER -> Numbers.byteRemainder(a, b);
        case BIT_AND -> Numbers.byteAnd(a, b);
        case BIT_OR -> Numbers.byteOr(a, b);
        case BIT_XOR -> Numbers.byteXor(a, b);
        default -> null;
      };
    }
    Long count = Scalars.toInt(right);
    if (count != null && operator == Operator.SHIFT_LEFT) {
      return Numbers.byteShiftLeft(a, count);
    }
    return count != null && operator == Operator.SHIFT_RIGHT
        ? Numbers.byteShiftRight(a, count)
        : null;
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
