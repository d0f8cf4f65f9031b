package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.ConstArithmetic;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.TooComplex;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;

/** Reads the constant expressions that stand in types and in {@code where} clauses. */
final class ConstExpressions {
  private static final int MAX_STEPS = 10_000;
  private static final int MAX_DEPTH = 64;

  private final TypeScope scope;
  private int steps;
  private int depth;

  ConstExpressions(TypeScope scope) {
    this.scope = scope;
  }

  Type evaluate(Node node) {
    if (++steps > MAX_STEPS || ++depth > MAX_DEPTH) {
      throw new TooComplex("a constant here takes too long to compute");
    }
    Type value = read(node);
    depth--;
    if (value instanceof Type.Computed c
        && c.left() instanceof Type.Constant
        && c.right() instanceof Type.Constant) {
      scope.error(
          "E1033",
          node.span(),
          "this constant has no value: it overflows, divides by zero, or mixes types");
      return Types.ERROR;
    }
    return value;
  }

  private Type read(Node node) {
    switch (node.kind()) {
      case ERROR -> {
        return Types.ERROR;
      }
      case CONST_ARGUMENT, PARENTHESIZED -> {
        return evaluate(node.last());
      }
      case LITERAL -> {
        Literal literal = Literal.of(node);
        if (literal instanceof Literal.Int number) {
          return new Type.Constant(number.value());
        } else if (literal instanceof Literal.Bool truth) {
          return new Type.Constant(truth.value());
        }
      }
      case REFERENCE, NAMED_TYPE -> {
        String name = node.is(NodeKind.REFERENCE) ? node.name() : node.get(NodeKind.PATH).name();
        if (scope.names.get(name) instanceof Type.Parameter parameter
            && parameter.valueType != null) {
          return parameter;
        }
        Index.symbol(
            scope.session,
            node.is(NodeKind.REFERENCE) ? node : node.get(NodeKind.PATH),
            scope.module.value(name));
        if (scope.module.value(name) instanceof FunctionDef def
            && def.completer instanceof FunctionChecker checker
            && def.constant) {
          return evaluate(checker.initializer());
        }
      }
      case UNARY -> {
        Type operand = evaluate(node.last());
        return switch (node.node(0).name()) {
          case "-" -> ConstArithmetic.apply("-", new Type.Constant(0L), operand);
          case "!" -> ConstArithmetic.apply("==", operand, new Type.Constant(false));
          default -> ConstArithmetic.apply("^", operand, new Type.Constant(-1L));
        };
      }
      case BINARY -> {
        return binary(node);
      }
      default -> {}
    }
    scope
        .error("E1030", node.span(), "this must be a constant `int` or `bool`")
        .help("use a literal, a `$` constant or a const parameter.");
    return Types.ERROR;
  }

  private Type binary(Node node) {
    // `N & (N - 1) == 0` is meant as a test of the masked value, whatever the precedence says.
    Node last = node.last();
    if (node.nodes().size() == 3
        && "&^|".contains(node.node(1).name())
        && last.is(NodeKind.BINARY)
        && last.node(1).name().endsWith("=")) {
      Type masked =
          ConstArithmetic.apply(
              node.node(1).name(), evaluate(node.node(0)), evaluate(last.node(0)));
      return ConstArithmetic.apply(last.node(1).name(), masked, evaluate(last.node(2)));
    }
    Type value = evaluate(node.node(0));
    for (int i = 1; i + 1 < node.nodes().size(); i += 2) {
      value = ConstArithmetic.apply(node.node(i).name(), value, evaluate(node.node(i + 1)));
    }
    return value;
  }
}
