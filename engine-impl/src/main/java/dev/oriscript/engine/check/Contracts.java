package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a function's {@code pre} and {@code post} conditions, and puts them around its body. */
final class Contracts {
  private Contracts() {}

  static Expr around(Body b, Node function, Supplier<Expr> body) {
    List<Expr> steps = new ArrayList<>();
    for (Node pre : function.all(NodeKind.PRE)) {
      steps.add(condition(b, pre.last(), "pre-condition failed: ", "E2044"));
    }
    Expr value = body.get();
    List<Node> posts = function.all(NodeKind.POST);
    if (!posts.isEmpty()) {
      value = Exprs.hold(value, steps);
    }
    for (Node post : posts) {
      Node lambda = post.last();
      if (!lambda.is(NodeKind.LAMBDA)) {
        b.error("E2045", lambda.span(), "`post` takes a lambda of the result")
            .help("write `post(r -> ...)`.");
      } else if (Types.is(value.type(), Types.VOID)) {
        b.error("E2046", post.span(), "`post` needs a result, but this function returns `void`");
      } else {
        int scope = b.variables.mark();
        Lambdas.bindInline(b, lambda, Coercions.coerce(b, value, b.result), steps);
        steps.add(condition(b, lambda.last(), "post-condition failed: ", "E2045"));
        b.variables.leave(scope);
      }
    }
    return Exprs.after(steps, value);
  }

  private static Expr condition(Body b, Node written, String prefix, String code) {
    Rule rule = rule(b, written, code);
    Span span = written.span();
    Expr message = rule.message() != null ? rule.message() : Exprs.text(span.text(), span);
    Expr text = Exprs.call("Texts.concat", Types.STR, span, Exprs.text(prefix, span), message);
    return Exprs.when(
        Exprs.not(rule.condition()), Exprs.call("Errors.panic", Types.NEVER, span, text));
  }

  /** A condition, with the message that follows its {@code |}. */
  record Rule(Expr condition, @Nullable Expr message) {}

  /**
   * Reads {@code condition | "message"}, where the bar binds more loosely than {@code &&} and
   * {@code ||}.
   */
  static Rule rule(Body b, Node written, String code) {
    if (written.is(NodeKind.BINARY)) {
      List<Node> parts = written.nodes();
      String operator = written.node(1).name();
      if (operator.equals("|") && parts.size() == 3 && isText(written.last())) {
        return new Rule(truth(b, written.node(0), code), b.check(written.last(), Types.STR));
      }
      if (operator.equals("&&") || operator.equals("||")) {
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < parts.size() - 1; i += 2) {
          operands.add(truth(b, parts.get(i), code));
        }
        Rule last = rule(b, written.last(), code);
        operands.add(last.condition());
        return new Rule(
            new Expr.Logic(operator.equals("&&"), operands, written.span()), last.message());
      }
    }
    return new Rule(truth(b, written, code), null);
  }

  private static boolean isText(Node node) {
    return node.is(NodeKind.TEMPLATE)
        || (node.is(NodeKind.LITERAL) && Literal.of(node) instanceof Literal.Str);
  }

  private static Expr truth(Body b, Node node, String code) {
    Expr value = b.infer(node, Types.BOOL);
    Expr truth = Coercions.attempt(b, value, Types.BOOL);
    return truth != null
        ? truth
        : b.fail(
            Problem.error(
                code,
                node.span(),
                "type mismatch: a condition must be `bool`, but this is "
                    + Types.quote(value.type())));
  }
}
