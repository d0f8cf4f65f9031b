package dev.oriscript.engine.host;

import dev.oriscript.engine.library.Durations;
import dev.oriscript.engine.library.Numbers;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * The operators on {@code Any}. Numbers combine by value: an integer beside a float is a float, and
 * anything beside a {@code Decimal} is a {@code Decimal}. An operand may be a {@link Fraction}.
 *
 * <p>Each method holds only its commonest cases, so that it is inlined where it is used.
 */
public final class Operators {
  /** Comparing text shorter than this costs no step. */
  private static final int FREE_TEXT = 32;

  private Operators() {}

  /** Also joins texts and lists. */
  public static Object add(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Arithmetic.add(a, b);
    }
    if (left instanceof Double a && right instanceof Double b) {
      return a + b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a + b.value();
    }
    return Operator.ADD.apply(run, left, right);
  }

  public static Object subtract(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Arithmetic.subtract(a, b);
    }
    if (left instanceof Double a && right instanceof Double b) {
      return a - b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a - b.value();
    }
    return Operator.SUBTRACT.apply(run, left, right);
  }

  public static Object multiply(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Arithmetic.multiply(a, b);
    }
    if (left instanceof Double a && right instanceof Double b) {
      return a * b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a * b.value();
    }
    return Operator.MULTIPLY.apply(run, left, right);
  }

  /** Never truncates: two integers give a {@code Decimal}. */
  public static Object divide(Run run, Object left, Object right) {
    return Operator.DIVIDE.apply(run, left, right);
  }

  /** {@code div}, which rounds down. */
  public static Object floorDivide(Run run, Object left, Object right) {
    return Operator.FLOOR_DIVIDE.apply(run, left, right);
  }

  public static Object remainder(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Arithmetic.remainder(a, b);
    }
    if (left instanceof Double a && right instanceof Double b) {
      return a % b;
    }
    return Operator.REMAINDER.apply(run, left, right);
  }

  public static Object power(Run run, Object left, Object right) {
    return Operator.POWER.apply(run, left, right);
  }

  public static Object bitAnd(Run run, Object left, Object right) {
    return Operator.BIT_AND.apply(run, left, right);
  }

  public static Object bitOr(Run run, Object left, Object right) {
    return Operator.BIT_OR.apply(run, left, right);
  }

  public static Object bitXor(Run run, Object left, Object right) {
    return Operator.BIT_XOR.apply(run, left, right);
  }

  public static Object shiftLeft(Run run, Object left, Object right) {
    return Operator.SHIFT_LEFT.apply(run, left, right);
  }

  public static Object shiftRight(Run run, Object left, Object right) {
    return Operator.SHIFT_RIGHT.apply(run, left, right);
  }

  public static Object negate(Object operand) {
    if (operand instanceof Long whole) {
      return Arithmetic.negate(whole);
    } else if (operand instanceof Double number) {
      return -number;
    } else if (operand instanceof BigDecimal decimal) {
      return decimal.negate();
    } else if (operand instanceof Fraction literal) {
      return -literal.value();
    } else if (operand instanceof Duration duration) {
      return Durations.negate(duration);
    }
    throw refusal("-", operand);
  }

  public static Object not(Object operand) {
    if (operand instanceof Boolean truth) {
      return !truth;
    }
    throw refusal("!", operand);
  }

  public static Object bitNot(Object operand) {
    if (operand instanceof OriByte octet) {
      return Numbers.byteNot(octet);
    }
    Long whole = Scalars.toInt(operand);
    if (whole == null) {
      throw refusal("~", operand);
    }
    return ~whole;
  }

  /** An enum constant equals its name, null equals {@code None}, and a value {@code Some} of it. */
  public static boolean equal(Run run, Object left, Object right) {
    if (left instanceof String a && right instanceof String b && b.length() < FREE_TEXT) {
      return a.equals(b);
    }
    if (left instanceof Long a && right instanceof Long b) {
      return a.longValue() == b.longValue();
    }
    return otherwiseEqual(run, left, right);
  }

  private static boolean otherwiseEqual(Run run, Object left, Object right) {
    if (left instanceof Enum<?> constant && right instanceof String name) {
      return constant.name().equals(name);
    }
    Object a = Dynamics.isOption(right) ? left : unwrapped(left);
    Object b = Dynamics.isOption(left) ? right : unwrapped(right);
    return Values.equal(run, Fraction.beside(a, b), Fraction.beside(b, a));
  }

  private static Object unwrapped(Object value) {
    return value instanceof Data data && data.shape == Shapes.SOME ? data.first : value;
  }

  public static boolean less(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return a < b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a < b.value();
    }
    return difference(run, left, right) < 0;
  }

  public static boolean lessOrEqual(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return a <= b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a <= b.value();
    }
    return difference(run, left, right) <= 0;
  }

  public static boolean greater(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return a > b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a > b.value();
    }
    return difference(run, left, right) > 0;
  }

  public static boolean greaterOrEqual(Run run, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return a >= b;
    }
    if (left instanceof Double a && right instanceof Fraction b) {
      return a >= b.value();
    }
    return difference(run, left, right) >= 0;
  }

  /** A number with the sign of the order, or NaN, which no comparison holds for. */
  private static double difference(Run run, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a.doubleValue() == b.doubleValue() ? 0 : a - b;
    }
    Object a = Fraction.beside(left, right);
    Object b = Fraction.beside(right, left);
    if (a instanceof BigDecimal first && b instanceof BigDecimal second) {
      return Numeric.compareDecimals(run, first, second);
    }
    if (a instanceof Double first && b instanceof Double second) {
      return difference(run, first, second);
    }
    if (Numeric.isNumber(a) && Numeric.isNumber(b) && (isNaN(a) || isNaN(b))) {
      return Double.NaN;
    }
    return Values.compare(run, a, b);
  }

  private static boolean isNaN(Object value) {
    return value instanceof Double number && number.isNaN();
  }

  private static Panic refusal(String symbol, Object operand) {
    return operand instanceof Absent absent
        ? absent.failure()
        : new Panic(
            Errors.OPERAND, "`" + symbol + "` does not work on " + Descriptions.of(operand), null);
  }
}
