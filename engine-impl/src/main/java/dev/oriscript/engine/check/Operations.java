package dev.oriscript.engine.check;

import dev.oriscript.engine.host.Fraction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.BuiltInOperators;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks operators. */
final class Operations {
  private Operations() {}

  static Expr chain(Body b, Node node, @Nullable Type expected) {
    List<Node> parts = node.nodes();
    String first = parts.get(1).name();
    return switch (first) {
      case "&&", "||" -> logic(b, node, first.equals("&&"));
      case "??" -> Coalescing.chain(b, node, expected);
      case "|>" -> pipe(b, node, expected);
      case "**" -> power(b, node);
      default -> leftToRight(b, node, expected);
    };
  }

  private static Expr leftToRight(Body b, Node node, @Nullable Type expected) {
    List<Node> parts = node.nodes();
    String first = parts.get(1).name();
    if (parts.size() == 3 && (first.equals("==") || first.equals("!="))) {
      for (int side = 0; side <= 2; side += 2) {
        if (Syntax.isName(parts.get(side), "None") && b.module.variantsNamed("None").isEmpty()) {
          Expr absent = Coalescing.isNone(b, parts.get(2 - side), node.span());
          return first.equals("==") ? absent : Exprs.not(absent);
        }
      }
    }
    boolean exact = Types.is(expected, Types.DECIMAL) && NumberLiterals.isArithmetic(first);
    Type list =
        first.equals("+") && Types.elementOf(expected) != null
            ? Types.list(Objects.requireNonNull(Types.elementOf(expected)))
            : null;
    Chain chain = new Chain();
    Expr value = operand(b, parts.get(0), exact, list);
    for (int i = 1; i + 1 < parts.size(); i += 2) {
      String operator = parts.get(i).name();
      boolean decimal =
          NumberLiterals.isArithmetic(operator) && (exact || Types.is(value.type(), Types.DECIMAL));
      boolean alike =
          BuiltInOperators.isComparison(operator) || Types.elementOf(value.type()) != null;
      Expr right =
          operand(
              b,
              parts.get(i + 1),
              decimal,
              alike && !Syntax.unwrap(parts.get(i + 1)).is(NodeKind.LIST)
                  ? Join.guide(value.type())
                  : list);
      Span span = node.span().source().span(node.span().start(), parts.get(i + 1).span().end());
      if (i > 1 && Types.is(right.type(), Types.DECIMAL) && Types.is(value.type(), Types.FLOAT)) {
        b.floats.put(value, node); // The literals before it are to be exact as well.
        if (parts.subList(0, i).stream()
                .allMatch(part -> part.is(NodeKind.OPERATOR) || NumberLiterals.isFlexible(b, part))
            && b.retype(node, Types.DECIMAL)) {
          return right;
        }
      }
      value = binary(b, operator, chain.link(value), right, span);
    }
    return chain.finish(value);
  }

  private static Expr operand(Body b, Node node, boolean decimal, @Nullable Type hint) {
    // A variable keeps its own type, and is widened only where it is used.
    boolean literal =
        decimal
            && !Syntax.unwrap(node).is(NodeKind.REFERENCE)
            && NumberLiterals.isFlexible(b, node);
    return literal ? b.check(node, Types.DECIMAL) : b.infer(node, hint);
  }

  private static Expr power(Body b, Node node) {
    List<Expr> steps = new ArrayList<>();
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < node.nodes().size(); i += 2) {
      Expr operand = b.infer(node.node(i), null);
      operands.add(node.nodes().size() > 3 ? Exprs.hold(operand, steps) : operand);
    }
    Expr value = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      value = binary(b, "**", operands.get(i), value, operands.get(i).span().to(node.span()));
      value = i > 0 ? Exprs.hold(value, steps) : value;
    }
    return Exprs.after(steps, value);
  }

  private static Expr logic(Body b, Node node, boolean all) {
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < node.nodes().size(); i += 2) {
      operands.add(truth(b, b.infer(node.node(i), null), i == 0));
    }
    return new Expr.Logic(all, operands, node.span());
  }

  private static Expr truth(Body b, Expr operand, boolean left) {
    Expr truth = Coercions.attempt(b, operand, Types.BOOL);
    return truth != null
        ? truth
        : b.fail(
            Problem.error(
                    "E2001",
                    operand.span(),
                    "type mismatch: the "
                        + (left ? "left" : "right")
                        + " operand of logical operator must be `bool`")
                .label("this is " + Types.quote(operand.type())));
  }

  private static Expr pipe(Body b, Node node, @Nullable Type expected) {
    Chain chain = new Chain();
    Expr value = b.infer(node.node(0), null);
    for (int i = 2; i < node.nodes().size(); i += 2) {
      Node step = node.node(i);
      Type wanted = step.equals(node.last()) ? expected : null;
      boolean method = step.is(NodeKind.POSTFIX) && step.node(0).is(NodeKind.PIPED);
      value = method ? chain.link(value) : chain.hold(value);
      List<Argument> piped = List.of(new Argument("", value.span(), null, value, true));
      if (step.is(NodeKind.POSTFIX)
          && (method
              || step.find(NodeKind.ARGUMENTS) != null
              || step.find(NodeKind.METHOD_CALL) != null)) {
        value = new Postfix(b, step, false).check(wanted, value);
        continue;
      }
      // A `?` after a bare function applies to its result.
      boolean propagates =
          step.is(NodeKind.POSTFIX)
              && step.nodes().size() == 2
              && step.last().is(NodeKind.PROPAGATE);
      Node function = propagates ? step.node(0) : step;
      if (function.is(NodeKind.REFERENCE)) {
        value = Names.call(b, function, piped, propagates ? null : wanted, function.span());
      } else {
        value =
            Calls.value(
                b,
                b.infer(function, Types.function(List.of(value.type()), new Type.Unknown())),
                List.of(),
                piped,
                function.span());
      }
      value = propagates ? Propagation.propagate(b, value, step.span()) : value;
    }
    return chain.finish(value);
  }

  static Expr unary(Body b, Node node, @Nullable Type expected) {
    String operator = node.node(0).name();
    Expr operand = operand(b, node.last(), Types.is(expected, Types.DECIMAL), null);
    Span span = node.span();
    if (operator.equals("-") && operand instanceof Expr.Fractional fraction) {
      return new Expr.Fractional(-fraction.value(), fraction.exact().negate(), span);
    }
    if (operator.equals("!")) {
      b.unifier.unify(operand.type(), Types.BOOL);
    }
    Type type = b.known(operand.type());
    if (Types.is(type, Types.ERROR) || Types.is(type, Types.NEVER)) {
      return operand;
    }
    String name = "unary".concat(operator);
    Expr builtIn = BuiltInOperators.apply(name, operand, null, span);
    Expr custom = builtIn != null ? builtIn : overloaded(b, name, operand, null, span);
    if (custom != null) {
      return custom;
    }
    String subject = isPlain(type) ? "`" + operator + "`" : "operator `" + operator + "`";
    return b.fail(
        Problem.error("E2020", span, "cannot apply " + subject + " to " + Types.quote(type))
            .help(Types.is(type, Types.SIZE) ? "a size is never negative." : howToGet(type, name)));
  }

  static Expr binary(Body b, String operator, Expr first, Expr second, Span span) {
    if (operator.equals("&&") || operator.equals("||")) {
      return new Expr.Logic(
          operator.equals("&&"), List.of(truth(b, first, true), truth(b, second, false)), span);
    }
    if (Types.isUnknown(first.type()) != Types.isUnknown(second.type())) {
      b.obligations.solve(0);
      b.unifier.unify(first.type(), second.type());
    }
    b.known(first.type());
    b.known(second.type());
    if (Types.is(first.type(), Types.ERROR) || Types.is(second.type(), Types.ERROR)) {
      return BuiltInOperators.isComparison(operator)
          ? Exprs.retype(Exprs.error(span), Types.BOOL)
          : Exprs.error(span);
    }
    Expr left = adapt(b, operator, first, second, true);
    Expr right = adapt(b, operator, second, first, false);
    if (Types.elementOf(left.type()) != null
        && Types.elementOf(right.type()) != null
        && operator.equals("+")) {
      Join lists = new Join(b, null);
      lists.add(
          Exprs.retype(left, Types.list(Objects.requireNonNull(Types.elementOf(left.type())))));
      lists.add(
          Exprs.retype(right, Types.list(Objects.requireNonNull(Types.elementOf(right.type())))));
      List<Expr> both = lists.settle();
      return BuiltInOperators.concatenate(both.get(0), both.get(1), lists.type(), span);
    }
    Expr builtIn = BuiltInOperators.apply(operator, left, right, span);
    if (builtIn != null) {
      return builtIn;
    }
    Expr custom =
        BuiltInOperators.isComparison(operator)
            ? compare(b, operator, left, right, span)
            : overloaded(b, operator, left, right, span);
    return custom != null ? custom : b.fail(refusal(operator, left.type(), right.type(), span));
  }

  /** Gives an operand the type that its partner asks of it. */
  private static Expr adapt(Body b, String operator, Expr operand, Expr other, boolean isLeft) {
    Type type = other.type();
    if (Types.is(operand.type(), Types.NEVER)) {
      return Exprs.retype(operand, Types.is(type, Types.NEVER) ? Types.INT : type);
    }
    boolean counts =
        !isLeft && (operator.equals("**") || operator.equals("<<") || operator.equals(">>"));
    if (Types.is(type, Types.DECIMAL)
        && !counts
        && (Types.is(operand.type(), Types.INT) || Types.is(operand.type(), Types.FLOAT))) {
      return Objects.requireNonNullElse(NumberLiterals.toDecimal(b, operand), operand);
    }
    if (operand instanceof Expr.Literal literal
        && literal.value() instanceof Long number
        && Types.is(operand.type(), Types.INT)) {
      if (Types.is(type, Types.FLOAT) && !(other instanceof Expr.Fractional)) {
        return new Expr.Fractional(number, BigDecimal.valueOf(number), operand.span());
      }
      if (Types.is(type, Types.BYTE)
          && !counts
          && !operator.startsWith("<<")
          && !operator.startsWith(">>")) {
        return Coercions.coerce(b, operand, Types.BYTE);
      }
    }
    Expr.Fractional fraction = NumberLiterals.fraction(operand);
    if (fraction != null && Types.is(type, Types.ANY)) {
      return Exprs.opaque(new Fraction(fraction.value(), fraction.exact()), operand.span());
    }
    if (Types.is(type, Types.ANY)
        && Types.is(operand.type(), Types.FLOAT)
        && (NumberLiterals.isArithmetic(operator)
            || operator.equals("%")
            || operator.equals("div"))) {
      // A rate from a table or a function must price 100 as it does 100.0.
      return Exprs.call("host.Fraction.of", Types.ANY, operand.span(), operand);
    }
    return operand;
  }

  /** Whether the engine compares and prints it by itself, and needs no trait to. */
  static boolean isPlain(Type type) {
    return Types.head(type) instanceof Type.Named named
        && named.def().span == null
        && named.arguments().isEmpty()
        && named.def().hostClass == null;
  }

  /**
   * The trait of this name that a type has: the script's own, if it declares one, or the library's.
   */
  static @Nullable TraitRef traitNamed(Body b, String name, Type self, @Nullable Type right) {
    for (Symbol symbol : new Symbol[] {b.module.type(name), Library.prelude().type(name)}) {
      if (symbol instanceof TraitDef trait) {
        TraitRef ref = new TraitRef(trait, trait.generics.unknowns());
        if (right != null && !ref.arguments().isEmpty()) {
          b.unifier.unify(ref.arguments().get(0), right);
        }
        if (b.solver.probe(self, ref) != Solver.Verdict.NO) {
          b.obligations.require(self, ref, trait.span, null);
          return ref;
        }
      }
    }
    return null;
  }

  private static @Nullable Expr compare(Body b, String operator, Expr left, Expr right, Span span) {
    Join join = new Join(b, null);
    List<Expr> both = new ArrayList<>();
    Expr agreed =
        b.attempt(
            () -> {
              join.add(left);
              join.add(right);
              both.addAll(join.settle());
              return left;
            },
            new ArrayList<>());
    if (agreed == null) {
      return null;
    }
    Type type = join.type();
    boolean equality = operator.equals("==") || operator.equals("!=");
    Structural needed = equality ? Structural.EQ : Structural.COMPARABLE;
    Methods.Found own =
        b.module.type(needed.traitName()) != null
                || (type instanceof Type.Named named && named.def().span != null)
            ? ownComparison(b, type, equality)
            : null;
    Expr result;
    if (own != null) {
      Expr call =
          Calls.function(
              b, own, List.of(), both.stream().map(Argument::of).toList(), true, null, span);
      result =
          equality
              ? Coercions.coerce(b, call, Types.BOOL)
              : Exprs.op(
                  Op.WRAPPING_ADD,
                  span,
                  Exprs.op(Op.TAG, span, Coercions.coerce(b, call, Types.ORDERING)),
                  Exprs.integer(-1, span));
    } else {
      b.obligations.require(
          type,
          needed,
          span,
          () ->
              Problem.error(
                      "E2020",
                      span,
                      "cannot apply operator `"
                          + operator
                          + "` to "
                          + Types.quote(type)
                          + ": it does not implement `"
                          + needed.traitName()
                          + "`")
                  .help(Messages.howToGet(type, Library.trait(needed.traitName()))));
      result =
          Exprs.call(
              equality ? "Traits.equal" : "Traits.compare",
              equality ? Types.BOOL : Types.INT,
              span,
              both.get(0),
              both.get(1));
    }
    if (equality) {
      return operator.equals("==") ? result : Exprs.not(result);
    }
    return BuiltInOperators.apply(operator, result, Exprs.integer(0, span), span);
  }

  /** The method of an {@code Eq} or {@code Comparable} that the script has written for a type. */
  private static Methods.@Nullable Found ownComparison(Body b, Type type, boolean equality) {
    if (!(b.session.trait(b.module, equality ? "Eq" : "Comparable") instanceof TraitDef trait)
        || !trait.generics.parameters().isEmpty()) {
      return null;
    }
    FunctionDef method =
        !equality
            ? trait.method("compare")
            : trait.method("equals") != null ? trait.method("equals") : trait.method("eq");
    if (method == null
        || method.parameters.size() != 2
        || b.solver.probe(type, trait.ref()) != Solver.Verdict.YES) {
      return null;
    }
    Methods.Found found = Methods.implementation(b, type, trait.ref(), method);
    return found.dispatch() && trait.isLibrary() ? null : found;
  }

  private static @Nullable Expr overloaded(
      Body b, String operator, Expr left, @Nullable Expr right, Span span) {
    String name = BuiltInOperators.traitOf(operator);
    TraitRef trait =
        name == null ? null : traitNamed(b, name, left.type(), right == null ? null : right.type());
    if (trait == null && name != null && right != null && Types.is(right.type(), Types.ANY)) {
      trait = traitNamed(b, name, left.type(), null);
    }
    FunctionDef method =
        trait == null || trait.def().methods.isEmpty()
            ? null
            : trait.def().methods.values().iterator().next();
    if (trait == null || method == null || method.parameters.size() != (right == null ? 1 : 2)) {
      return null;
    }
    List<Argument> arguments =
        right == null ? List.of(Argument.of(left)) : List.of(Argument.of(left), Argument.of(right));
    Expr result =
        Calls.function(
            b,
            Methods.implementation(b, Types.head(left.type()), trait, method),
            List.of(),
            arguments,
            true,
            null,
            span);
    return result;
  }

  private static @Nullable String howToGet(Type type, String operator) {
    String trait = BuiltInOperators.traitOf(operator);
    return trait == null ? null : Messages.howToGet(type, Library.trait(trait));
  }

  private static Problem refusal(String operator, Type left, Type right, Span span) {
    String operands = Types.quote(left) + " and " + Types.quote(right);
    if (List.of("&", "|", "^", "<<", ">>").contains(operator)
        && isPlain(left)
        && !Types.is(left, Types.INT)
        && !Types.is(left, Types.BYTE)) {
      return Problem.error(
              "E2001",
              span,
              "type mismatch: the left operand of bitwise operator must be `int`, but it is "
                  + Types.quote(left))
          .help(Types.is(left, Types.BOOL) ? "for `bool`, use `&&`, `||` or `!=`." : null);
    }
    if (isPlain(left) || BuiltInOperators.isComparison(operator)) {
      String help =
          Types.is(left, Types.DECIMAL) && Types.is(right, Types.FLOAT)
              ? Messages.howToConvert(right, left)
              : Types.is(left, Types.STR) || Types.is(right, Types.STR)
                  ? Messages.howToConvert(Types.is(left, Types.STR) ? right : left, Types.STR)
                  : Types.is(left, Types.FLOAT) && !Types.is(right, Types.DECIMAL)
                      ? Messages.howToConvert(right, left)
                      : Messages.howToConvert(left, right);
      return Problem.error(
              "E2001", span, "type mismatch: cannot apply `" + operator + "` to " + operands)
          .help(
              new Unifier().fits(left, right)
                  ? null
                  : help != null ? help : Messages.howToConvert(right, left));
    }
    String help = howToGet(left, operator);
    return Problem.error("E2020", span, "cannot apply operator `" + operator + "` to " + operands)
        .label(
            Types.quote(left)
                + " does not implement `"
                + BuiltInOperators.traitOf(operator)
                + "` for this operand")
        .help(help != null ? help : Messages.howToConvert(left, right));
  }
}
