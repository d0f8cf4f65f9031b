package dev.oriscript.engine.types;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the operators mean for the built-in types. A unary one is named like {@code unary-}. */
public final class BuiltInOperators {
  private static final Span NOWHERE = Source.library("", "").span(0, 0);

  /** An operator, its trait, and the name of its native for {@code Any} and most other types. */
  private record Entry(String operator, String trait, String method) {}

  private static final List<Entry> OPERATORS =
      List.of(
          new Entry("+", "Add", "add"),
          new Entry("-", "Sub", "subtract"),
          new Entry("*", "Mul", "multiply"),
          new Entry("/", "Div", "divide"),
          new Entry("div", "FloorDiv", "floorDivide"),
          new Entry("%", "Rem", "remainder"),
          new Entry("**", "Pow", "power"),
          new Entry("@", "MatMul", ""),
          new Entry("&", "BitAnd", "bitAnd"),
          new Entry("|", "BitOr", "bitOr"),
          new Entry("^", "BitXor", "bitXor"),
          new Entry("<<", "Shl", "shiftLeft"),
          new Entry(">>", "Shr", "shiftRight"),
          new Entry("unary-", "Neg", "negate"),
          new Entry("unary!", "Not", "not"),
          new Entry("unary~", "BitNot", "bitNot"));

  private BuiltInOperators() {}

  private static @Nullable Entry entry(String operator) {
    for (Entry entry : OPERATORS) {
      if (entry.operator().equals(operator)) {
        return entry;
      }
    }
    return null;
  }

  public static @Nullable String traitOf(String operator) {
    Entry entry = entry(operator);
    return entry == null ? null : entry.trait();
  }

  /** The operator of one of the library's operator traits. */
  public static @Nullable String ofTrait(TraitDef trait) {
    for (Entry entry : OPERATORS) {
      if (trait.isLibrary() && entry.trait().equals(trait.name)) {
        return entry.operator();
      }
    }
    return null;
  }

  public static boolean isComparison(String operator) {
    return switch (operator) {
      case "==", "!=", "<", "<=", ">", ">=" -> true;
      default -> false;
    };
  }

  static boolean hasAny(Type type) {
    return resultOf("+", type, type) != null;
  }

  static @Nullable Type resultOf(String operator, Type left, @Nullable Type right) {
    Expr result = apply(operator, sample(left), right == null ? null : sample(right), NOWHERE);
    return result == null ? null : result.type();
  }

  private static Expr sample(Type type) {
    return new Local("", type).get(NOWHERE);
  }

  /** The operation, or null if the engine has none for these types. */
  public static @Nullable Expr apply(String operator, Expr left, @Nullable Expr right, Span span) {
    if (!(Types.head(left.type()) instanceof Type.Named type)) {
      return right != null && Types.is(right.type(), Types.ANY) && isComparison(operator)
          ? dynamic(operator, left, right, span)
          : null;
    }
    if (right == null) {
      return unary(operator, type, left, span);
    }
    if (operator.equals("!=")) {
      Expr equal = apply("==", left, right, span);
      return equal == null ? null : Exprs.not(equal);
    }
    boolean dynamic =
        Types.is(type, Types.ANY)
            || (Types.is(right.type(), Types.ANY)
                && (type.def().span == null || isComparison(operator)));
    if (dynamic) {
      return dynamic(operator, left, right, span);
    }
    if (Types.as(type, Types.LIST) != null
        && operator.equals("+")
        && Types.resolve(type).equals(Types.resolve(right.type()))) {
      return concatenate(left, right, type, span);
    }
    if (!(Types.head(right.type()) instanceof Type.Named other)
        || type.def().span != null
        || other.def().span != null) {
      return null;
    }
    if (type.def() != other.def()) {
      return mixed(operator, left, right, span);
    }
    return isComparison(operator)
        ? comparison(operator, type, left, right, span)
        : arithmetic(operator, type, left, right, span);
  }

  /** Joins two lists, without building the second if it is written as one element. */
  public static Expr concatenate(Expr left, Expr right, Type type, Span span) {
    Expr inner = right;
    while (inner instanceof Expr.Retype retype) {
      inner = retype.value();
    }
    return inner instanceof Expr.Native one && one.routine().equals(Natives.named("Lists.of"))
        ? Exprs.call("Lists.push", type, span, left, one.arguments().get(0))
        : Exprs.call("Lists.concat", type, span, left, right);
  }

  private static @Nullable Expr dynamic(String operator, Expr left, Expr right, Span span) {
    Entry entry = entry(operator);
    String method =
        switch (operator) {
          case "==", "!=" -> "equal";
          case "<" -> "less";
          case "<=" -> "lessOrEqual";
          case ">" -> "greater";
          case ">=" -> "greaterOrEqual";
          default -> entry == null ? "" : entry.method();
        };
    Expr result =
        method.isEmpty()
            ? null
            : Exprs.call(
                "host.Operators.".concat(method),
                entry == null ? Types.BOOL : Types.ANY,
                span,
                left,
                right);
    return result != null && operator.equals("!=") ? Exprs.not(result) : result;
  }

  private static @Nullable Expr unary(String operator, Type.Named type, Expr operand, Span span) {
    if (Types.is(type, Types.ANY)) {
      return operator.equals("unary!")
          ? Exprs.not(new Expr.Convert(operand, Types.BOOL, false, operand.span()))
          : Exprs.call(
              "host.Operators.".concat(Objects.requireNonNull(entry(operator)).method()),
              type,
              span,
              operand);
    }
    return switch (type.def().span != null || type.def().hostClass != null
        ? ""
        : operator.concat(type.def().name)) {
      case "unary-int" -> Exprs.op(Op.NEGATE, span, operand);
      case "unary-float" -> Exprs.op(Op.FLOAT_NEGATE, span, operand);
      case "unary-Decimal" -> Exprs.call("Decimals.negate", type, span, operand);
      case "unary-Duration" -> Exprs.call("Durations.negate", type, span, operand);
      case "unary!bool" -> Exprs.op(Op.NOT, span, operand);
      case "unary~int" -> Exprs.op(Op.BIT_XOR, span, operand, Exprs.integer(-1, span));
      case "unary~byte" -> Exprs.call("Numbers.byteNot", type, span, operand);
      default -> null;
    };
  }

  private static @Nullable Expr comparison(
      String operator, Type.Named type, Expr left, Expr right, Span span) {
    boolean real = Types.is(type, Types.FLOAT);
    if (real || Types.is(type, Types.INT)) {
      Op op =
          switch (operator) {
            case "==" -> real ? Op.FLOAT_EQUAL : Op.EQUAL;
            case "<" -> real ? Op.FLOAT_LESS : Op.LESS;
            case "<=" -> real ? Op.FLOAT_LESS_OR_EQUAL : Op.LESS_OR_EQUAL;
            case ">" -> real ? Op.FLOAT_GREATER : Op.GREATER;
            default -> real ? Op.FLOAT_GREATER_OR_EQUAL : Op.GREATER_OR_EQUAL;
          };
      return Exprs.op(op, span, left, right);
    }
    if (Types.is(type, Types.CHAR) || Types.is(type, Types.BYTE)) {
      String number = Types.is(type, Types.CHAR) ? "Casts.charToInt" : "Casts.byteToInt";
      return comparison(
          operator,
          Types.INT,
          Exprs.call(number, Types.INT, span, left),
          Exprs.call(number, Types.INT, span, right),
          span);
    }
    if (Types.is(type, Types.DECIMAL)) {
      return comparison(
          operator,
          Types.INT,
          Exprs.call("Decimals.compare", Types.INT, span, left, right),
          Exprs.integer(0, span),
          span);
    }
    if (!operator.equals("==")) {
      return null;
    }
    if (Types.is(type, Types.STR)) {
      // The work is bounded by the literal, so it needs no budget.
      boolean literal = isLiteral(left) || isLiteral(right);
      return Exprs.call(
          literal ? "Texts.equalsLiteral" : "Texts.equal", Types.BOOL, span, left, right);
    }
    HostClass host = type.def().hostClass;
    boolean identity = host != null && host.javaClass().isEnum();
    return identity || Types.is(type, Types.BOOL)
        ? Exprs.op(identity ? Op.SAME : Op.BOOL_EQUAL, span, left, right)
        : null;
  }

  private static boolean isLiteral(Expr text) {
    return text instanceof Expr.Retype retype
        ? isLiteral(retype.value())
        : text instanceof Expr.Literal literal
            && literal.value() instanceof String value
            && value.length() <= 256;
  }

  private static @Nullable Expr arithmetic(
      String operator, Type.Named type, Expr left, Expr right, Span span) {
    Entry entry = entry(operator);
    if (entry == null || type.def().hostClass != null) {
      return null;
    }
    Op op = primitive(operator, type);
    if (op != null) {
      return Exprs.op(op, span, left, right);
    }
    String method = entry.method();
    String routine =
        switch (type.def().name) {
          case "int" -> method.isEmpty() ? null : "Numbers.".concat(method);
          case "float" -> operator.equals("**") ? "Numbers.floatPower" : null;
          case "str" -> operator.equals("+") ? "Texts.concat" : null;
          case "Decimal" ->
              List.of("+", "-", "*", "/", "%", "div").contains(operator)
                  ? "Decimals.".concat(method)
                  : null;
          case "Duration", "Size" ->
              List.of("+", "-", "%", "/").contains(operator)
                  ? type.def().name + "s." + (operator.equals("/") ? "ratio" : method)
                  : null;
          case "byte" -> byteRoutine(operator);
          default -> null;
        };
    return routine == null
        ? null
        : Exprs.call(routine, routine.endsWith("ratio") ? Types.INT : type, span, left, right);
  }

  private static @Nullable Op primitive(String operator, Type.Named type) {
    boolean real = Types.is(type, Types.FLOAT);
    if (!real && !Types.is(type, Types.INT)) {
      return null;
    }
    return switch (operator) {
      case "+" -> real ? Op.FLOAT_ADD : Op.ADD;
      case "-" -> real ? Op.FLOAT_SUBTRACT : Op.SUBTRACT;
      case "*" -> real ? Op.FLOAT_MULTIPLY : Op.MULTIPLY;
      case "/" -> real ? Op.FLOAT_DIVIDE : Op.DIVIDE;
      case "%" -> real ? null : Op.REMAINDER;
      case "&" -> real ? null : Op.BIT_AND;
      case "|" -> real ? null : Op.BIT_OR;
      case "^" -> real ? null : Op.BIT_XOR;
      default -> null;
    };
  }

  private static @Nullable String byteRoutine(String operator) {
    return switch (operator) {
      case "+" -> "Numbers.byteAdd";
      case "-" -> "Numbers.byteSubtract";
      case "*" -> "Numbers.byteMultiply";
      case "/", "div" -> "Numbers.byteDivide";
      case "%" -> "Numbers.byteRemainder";
      case "&" -> "Numbers.byteAnd";
      case "|" -> "Numbers.byteOr";
      case "^" -> "Numbers.byteXor";
      default -> null;
    };
  }

  private static @Nullable Expr mixed(String operator, Expr left, Expr right, Span span) {
    Type.Named first = (Type.Named) Types.head(left.type());
    Type.Named second = (Type.Named) Types.head(right.type());
    if (first.def().hostClass != null || second.def().hostClass != null) {
      return null;
    }
    return switch (first.def().name + " " + operator + " " + second.def().name) {
      case "float ** int" ->
          Exprs.call("Numbers.floatPower", first, span, left, Exprs.op(Op.TO_FLOAT, span, right));
      case "int ** float" ->
          Exprs.call("Numbers.floatPower", second, span, Exprs.op(Op.TO_FLOAT, span, left), right);
      case "Decimal ** int" -> Exprs.call("Decimals.power", first, span, left, right);
      case "byte << int" -> Exprs.call("Numbers.byteShiftLeft", first, span, left, right);
      case "byte >> int" -> Exprs.call("Numbers.byteShiftRight", first, span, left, right);
      case "Duration * int", "Size * int" ->
          Exprs.call(first.def().name + "s.multiply", first, span, left, right);
      case "Duration / int", "Size / int" ->
          Exprs.call(first.def().name + "s.divide", first, span, left, right);
      case "int * Duration", "int * Size" -> {
        List<Expr> steps = new ArrayList<>();
        Expr factor = Exprs.hold(left, steps);
        yield Exprs.after(
            steps, Exprs.call(second.def().name + "s.multiply", second, span, right, factor));
      }
      default -> null;
    };
  }
}
