package dev.oriscript.engine.host;

import dev.oriscript.engine.library.Decimals;
import dev.oriscript.engine.library.Numbers;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A binary operator on {@code Any}, for every pair of operands. */
enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  FLOOR_DIVIDE("div"),
  REMAINDER("%"),
  POWER("**"),
  BIT_AND("&"),
  BIT_OR("|"),
  BIT_XOR("^"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  Object apply(Run run, Object first, Object second) {
    Object left = Fraction.beside(first, second);
    Object right = Fraction.beside(second, first);
    Object result =
        Numeric.isNumber(left) && Numeric.isNumber(right)
            ? numbers(run, left, right)
            : others(run, left, right);
    if (result == null) {
      throw refusal(left, right);
    }
    return result;
  }

  private boolean isBitwise() {
    return compareTo(BIT_AND) >= 0;
  }

  private @Nullable Object numbers(Run run, Object left, Object right) {
    if (isBitwise()) {
      Long a = Scalars.toInt(left);
      Long b = Scalars.toInt(right);
      return a == null || b == null ? null : (Object) integers(a, b);
    }
    if (left instanceof Long a && right instanceof Long b) {
      if (this != DIVIDE && !(this == POWER && b < 0)) {
        return integers(a, b);
      }
    } else if (!(left instanceof BigDecimal || right instanceof BigDecimal)) {
      return floats(((Number) left).doubleValue(), ((Number) right).doubleValue());
    }
    BigDecimal a = Scalars.toDecimal(left);
    BigDecimal b = Scalars.toDecimal(right);
    return a == null || b == null ? null : decimals(run, a, b);
  }

  private long integers(long a, long b) {
    return switch (this) {
      case ADD -> Arithmetic.add(a, b);
      case SUBTRACT -> Arithmetic.subtract(a, b);
      case MULTIPLY -> Arithmetic.multiply(a, b);
      case DIVIDE -> Arithmetic.divide(a, b);
      case FLOOR_DIVIDE -> Numbers.floorDivide(a, b);
      case REMAINDER -> Arithmetic.remainder(a, b);
      case POWER -> Numbers.power(a, b);
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case SHIFT_LEFT -> Numbers.shiftLeft(a, b);
      case SHIFT_RIGHT -> Numbers.shiftRight(a, b);
    };
  }

  private double floats(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case FLOOR_DIVIDE -> Math.floor(a / b);
      case REMAINDER -> a % b;
      default -> Numbers.floatPower(a, b);
    };
  }

  private Object decimals(Run run, BigDecimal a, BigDecimal b) {
    return switch (this) {
      case ADD -> Decimals.add(run, a, b);
      case SUBTRACT -> Decimals.subtract(run, a, b);
      case MULTIPLY -> Decimals.multiply(run, a, b);
      case DIVIDE -> Decimals.divide(run, a, b);
      case FLOOR_DIVIDE -> Decimals.floorDivide(run, a, b);
      case REMAINDER -> Decimals.remainder(run, a, b);
      default -> {
        // A root has no exact value.
        Long exponent = Scalars.toInt(b);
        yield exponent == null
            ? (Object) Numbers.floatPower(Decimals.toFloat(run, a), Decimals.toFloat(run, b))
            : Decimals.power(run, a, exponent);
      }
    };
  }

  private @Nullable Object others(Run run, Object left, Object right) {
    if (Text.isText(left) && Text.isText(right)) {
      return this == ADD ? Text.concat(run, left, right) : null;
    }
    if (left instanceof OriList a && right instanceof OriList b) {
      return this == ADD ? a.concat(run, b, null) : null;
    }
    return Quantities.apply(run, this, left, right);
  }

  private Panic refusal(Object left, Object right) {
    if (left instanceof Absent absent) {
      return absent.failure();
    }
    if (right instanceof Absent absent) {
      return absent.failure();
    }
    String help = null;
    if (Dynamics.isOption(left) || Dynamics.isOption(right)) {
      help = "take the value out of the `Option` with `??`.";
    } else if (Text.isText(left) != Text.isText(right)) {
      help =
          this == ADD
              ? "build text with a template, as in `total: {x}` between backquotes, or parse it with `as?`."
              : "parse the text with `as? int` or `as? Decimal`.";
    } else if (left instanceof Boolean && isBitwise()) {
      help = "combine conditions with `&&` and `||`.";
    }
    return new Panic(
        Errors.OPERAND,
        "`"
            + symbol
            + "` does not work on "
            + Descriptions.of(left)
            + " and "
            + Descriptions.of(right),
        help);
  }
}
