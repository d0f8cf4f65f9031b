package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks an expression of any kind, mostly by handing it to the class for that kind. */
final class Expressions {
  private Expressions() {}

  /** The expected type is null or has a known head. */
  static Expr infer(Body b, Node node, @Nullable Type expected) {
    return switch (node.kind()) {
      case LITERAL -> literal(node);
      case TEMPLATE -> Templates.template(b, node);
      case REFERENCE, NAME -> Names.value(b, node, expected, false);
      case PARENTHESIZED, SPREAD -> b.infer(node.last(), expected);
      case TUPLE -> Aggregates.tuple(b, node, expected);
      case LIST -> Aggregates.list(b, node, expected);
      case MAP -> Aggregates.map(b, node, expected);
      case STRUCT -> Constructors.struct(b, node, expected);
      case BLOCK -> Statements.block(b, node, expected);
      case LET, TRY_LET -> Statements.alone(b, node);
      case ASSIGNMENT -> Places.assignment(b, node);
      case UNSAFE -> Capabilities.unsafe(b, node, expected);
      case WITH -> Capabilities.with(b, node, expected);
      case TRY -> Propagation.tryBlock(b, node.last(), expected);
      case IF -> conditional(b, node, expected);
      case MATCH -> Matches.match(b, b.infer(node.node(0), null), node, expected);
      case FOR -> Loops.forLoop(b, node, expected);
      case FOR_PATTERN -> Loops.firstMatch(b, node, expected);
      case WHILE -> Loops.whileLoop(b, node);
      case LOOP -> Loops.loop(b, node, expected);
      case LABELED_BLOCK -> Loops.labeledBlock(b, node, expected);
      case BREAK, CONTINUE -> Loops.jump(b, node);
      case LAMBDA -> Lambdas.lambda(b, node, expected, null);
      case OPERATOR -> Lambdas.operator(b, node, expected);
      case UNARY -> Operations.unary(b, node, expected);
      case BINARY -> Operations.chain(b, node, expected);
      case RANGE -> range(b, node);
      case POSTFIX -> new Postfix(b, node, false).check(expected, null);
      case LENGTH ->
          b.length != null
              ? b.length.get()
              : b.fail(
                  Problem.error(
                      "E2003",
                      node.span(),
                      "`#` is a length only inside the brackets of a list or string"));
      case ERROR -> Exprs.error(node.span());
      default -> b.fail(Problem.error("E1002", node.span(), "expected an expression"));
    };
  }

  static Expr literal(Node node) {
    Literal literal = Literal.of(node);
    Span span = node.span();
    if (literal instanceof Literal.Int number) {
      return Exprs.integer(number.value(), span);
    } else if (literal instanceof Literal.Fraction number) {
      return new Expr.Fractional(number.value(), number.exact(), span);
    } else if (literal instanceof Literal.Str text) {
      return Exprs.text(text.value(), span);
    } else if (literal instanceof Literal.Bool truth) {
      return Exprs.bool(truth.value(), span);
    } else if (literal instanceof Literal.Char character) {
      return new Expr.Literal(OriChar.of(character.value()), Types.CHAR, span);
    } else if (literal instanceof Literal.Octet octet) {
      return new Expr.Literal(OriByte.of(octet.value()), Types.BYTE, span);
    } else if (literal instanceof Literal.Duration duration) {
      return new Expr.Literal(Duration.ofNanos(duration.nanos()), Types.DURATION, span);
    } else if (literal instanceof Literal.Size size) {
      return new Expr.Literal(OriSize.of(size.bytes()), Types.SIZE, span);
    }
    return Exprs.error(span);
  }

  private static Expr conditional(Body b, Node node, @Nullable Type expected) {
    List<Node> parts = node.nodes();
    boolean hasElse = parts.size() % 2 == 1;
    Join join = new Join(b, hasElse ? expected : null);
    List<Expr> conditions = new ArrayList<>();
    List<Expr> branches = new ArrayList<>();
    boolean settled = false;
    for (int i = 0; i < parts.size(); i += 2) {
      boolean last = i == parts.size() - 1;
      Expr condition = last ? Exprs.bool(true, node.span()) : b.check(parts.get(i), Types.BOOL);
      Boolean constant = Forms.constantCondition(condition);
      int reported = b.problems.size();
      Node branch = parts.get(last ? i : i + 1);
      Expr value = b.infer(branch, hasElse ? join.hint() : null);
      if (settled || Boolean.FALSE.equals(constant)) {
        Forms.forgiveCompileErrors(b, reported);
      }
      settled |= Boolean.TRUE.equals(constant);
      if (!last) {
        conditions.add(condition);
      }
      if (hasElse) {
        join.add(value);
      } else {
        branches.add(withoutElse(b, value));
      }
    }
    if (!hasElse) {
      return new Expr.If(conditions, branches, Exprs.unit(node.span()), Types.VOID, node.span());
    }
    branches = join.settle();
    Expr otherwise = branches.remove(branches.size() - 1);
    return new Expr.If(conditions, branches, otherwise, join.type(), node.span());
  }

  private static Expr withoutElse(Body b, Expr branch) {
    if (!Types.is(branch.type(), Types.ANY) && Coercions.attempt(b, branch, Types.VOID) == null) {
      b.error("E2001", branch.span(), "type mismatch: an `if` without `else` cannot give a value")
          .label("this is " + Types.quote(branch.type()))
          .help("add an `else`, or drop the value with `{ ...; }`.");
    }
    return branch;
  }

  private static Expr range(Body b, Node node) {
    Node step = node.find(NodeKind.RANGE_STEP);
    boolean bounded = node.nodes().size() > (step == null ? 2 : 3);
    return new Expr.Range(
        b.check(node.node(0), Types.INT),
        bounded ? b.check(node.node(2), Types.INT) : null,
        step == null ? Exprs.integer(1, node.span()) : b.check(step.last(), Types.INT),
        node.node(1).name().equals("..="),
        node.span());
  }
}
