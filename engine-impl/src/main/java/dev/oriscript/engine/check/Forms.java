package dev.oriscript.engine.check;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.pattern.PatternDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The registry of patterns: calls that decide for themselves when their arguments are evaluated.
 */
final class Forms {
  private static final String COMPILE_ERROR = "E0940";

  /** Checks a call of one pattern. */
  interface Form {
    Expr check(Body b, List<Argument> arguments, @Nullable Type expected, Span span);
  }

  private static final List<String> NAMES =
      List.of(
          "recurse",
          "map",
          "filter",
          "fold",
          "find",
          "take",
          "skip",
          "collect",
          "sort_by",
          "catch",
          "with",
          "validate",
          "assert_panics",
          "assert_panics_with",
          "compile_error",
          "embed",
          "has_embed",
          "parallel",
          "spawn",
          "timeout",
          "nursery",
          "retry",
          "cache");

  private Forms() {}

  static boolean isForm(String name) {
    return NAMES.contains(name);
  }

  static List<String> names() {
    return NAMES;
  }

  static @Nullable Form find(Body b, String name) {
    return switch (name) {
      case "recurse" -> Recursion::recurse;
      case "map", "filter", "fold", "find", "take", "skip", "collect", "sort_by" ->
          (body, arguments, expected, span) -> data(body, name, arguments, expected, span);
      case "catch" -> Forms::catching;
      case "parallel" -> Concurrency::parallel;
      case "spawn" -> Concurrency::spawn;
      case "timeout" -> Concurrency::timeout;
      case "nursery" -> Concurrency::nursery;
      case "retry" -> Concurrency::retry;
      case "cache" -> Concurrency::cache;
      case "with" -> Forms::resource;
      case "validate" -> Forms::validate;
      case "assert_panics", "assert_panics_with" ->
          (body, arguments, expected, span) -> assertPanics(body, name, arguments, span);
      case "compile_error" -> Forms::compileError;
      case "fields_of", "variants_of", "name_of" ->
          (body, arguments, expected, span) ->
              body.fail(
                  Messages.notAvailable(
                      span, "compile-time reflection", "`std.json` converts any type without it."));
      case "embed", "has_embed" ->
          (body, arguments, expected, span) ->
              body.fail(
                  Messages.notAvailable(
                      span, "`" + name + "`", "the host can pass the file's content as an input."));
      default -> {
        PatternDefinition pattern = b.session.environment.extensions().patterns.get(name);
        yield pattern == null
            ? null
            : (body, arguments, expected, span) ->
                HostPatterns.call(body, pattern, arguments, expected, span);
      }
    };
  }

  /** The written arguments by their parameters' names, or nothing after a report. */
  static Map<String, Node> arguments(
      Body b,
      String name,
      List<Argument> arguments,
      List<String> required,
      List<String> optional,
      Span span) {
    List<FunctionDef.Parameter> parameters = new ArrayList<>();
    required.forEach(parameter -> parameters.add(FunctionDef.Parameter.of(parameter, Types.ANY)));
    optional.forEach(
        parameter ->
            parameters.add(new FunctionDef.Parameter(parameter, Types.ANY, b.function, false)));
    Application application =
        new Application(b, "the pattern `" + name + "`", parameters, arguments, span);
    application.aliases =
        Map.of(
            "f",
            "expr",
            "msg",
            "message",
            "use",
            "action",
            "operation",
            "op",
            "then",
            "value",
            "duration",
            "after",
            "max_attempts",
            "attempts");
    if (!application.bind()) {
      Index.unbound(b, arguments, span);
      return Map.of();
    }
    Map<String, Node> given = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Node node = arguments.get(i).node();
      if (node == null) {
        b.error(
            "E2004",
            span,
            "a value cannot be piped into `" + name + "`, which decides when to evaluate it");
        return Map.of();
      }
      given.put(parameters.get(application.targetOf(i)).name(), node);
    }
    return given;
  }

  /** {@code map(over: xs, transform: f)} is {@code xs.map(transform: f)}, and so on. */
  private static Expr data(
      Body b, String name, List<Argument> arguments, @Nullable Type expected, Span span) {
    List<Argument> rest = new ArrayList<>(arguments);
    Argument source =
        rest.stream()
            .filter(a -> a.name().equals("over") || a.name().equals("range"))
            .findFirst()
            .or(() -> rest.stream().filter(a -> a.name().isEmpty()).findFirst())
            .orElse(null);
    if (source == null) {
      b.error("E2004", span, "the pattern `" + name + "` needs something to go over")
          .help("add `over:`.");
      return Argument.abandon(b, arguments, span);
    }
    rest.remove(source);
    Argument fallback =
        name.equals("find")
            ? rest.stream().filter(a -> a.name().equals("default")).findFirst().orElse(null)
            : null;
    rest.remove(fallback);
    Expr over = source.infer(b, null);
    Type type = b.known(over.type());
    boolean lazy = Types.itemOf(type) != null;
    String method = name.equals("collect") && !rest.isEmpty() ? "map" : name;
    if (!lazy
        && Types.elementOf(type) == null
        && !Types.is(type, Types.ERROR)
        && !(Types.is(type, Types.RANGE) && Methods.find(b, type, method, span) != null)) {
      over = Iteration.source(b, over);
      over =
          Types.is(over.type(), Types.RANGE)
              ? Exprs.call("Ranges.toList", Types.list(Types.INT), span, over)
              : over;
    }
    if (method.equals("collect") && Types.elementOf(over.type()) != null) {
      return over;
    }
    Expr result =
        Methods.call(
            b, over, method, span, rest, fallback == null && !lazy ? expected : null, span);
    if (name.equals("collect") && Types.itemOf(result.type()) != null) {
      return Methods.call(b, result, "collect", span, List.of(), expected, span);
    }
    return fallback == null
        ? result
        : Methods.call(
            b,
            result,
            "unwrap_or",
            span,
            List.of(new Argument("", fallback.span(), fallback.node(), null, false)),
            expected,
            span);
  }

  private static Expr catching(
      Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Node written = arguments(b, "catch", arguments, List.of("expr"), List.of(), span).get("expr");
    if (written == null) {
      return Exprs.error(span);
    }
    Type.Named wanted = Types.as(expected, Types.RESULT);
    return caught(b.infer(written, wanted == null ? null : wanted.argument(0)), span);
  }

  /** {@code Ok} of the value, or {@code Err} of the message of its panic. */
  private static Expr caught(Expr value, Span span) {
    Type type = Types.RESULT.of(value.type(), Types.STR);
    Local failure = new Local("failure", Types.ANY);
    Expr message = Exprs.call("Intrinsics.message", Types.STR, span, failure.get(span));
    return new Expr.Catch(
        new Expr.Construct(Shapes.OK.tag, List.of(value), type, span),
        failure,
        false,
        new Expr.Construct(Shapes.ERR.tag, List.of(message), type, span),
        type,
        span);
  }

  private static Expr resource(
      Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        arguments(b, "with", arguments, List.of("acquire", "action"), List.of("release"), span);
    if (given.isEmpty()) {
      return Exprs.error(span);
    }
    List<Expr> steps = new ArrayList<>();
    Expr resource = Exprs.hold(b.infer(Objects.requireNonNull(given.get("acquire")), null), steps);
    Expr action =
        Lambdas.applyInline(b, Objects.requireNonNull(given.get("action")), resource, expected);
    Node release = given.get("release");
    if (release == null) {
      return Exprs.after(steps, action);
    }
    Flow outer = b.flow;
    b.flow = Flow.NONE; // A jump out of the release could hide a failure on its way.
    Expr cleanup = Lambdas.applyInline(b, release, resource, null);
    b.flow = outer;
    return Exprs.after(steps, new Expr.Finally(action, cleanup, span));
  }

  private static Expr validate(
      Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        arguments(b, "validate", arguments, List.of("rules", "value"), List.of(), span);
    Node rules = given.get("rules");
    if (rules == null || !rules.is(NodeKind.LIST)) {
      return rules == null
          ? Exprs.error(span)
          : b.fail(
              Problem.error("E2001", rules.span(), "`rules:` takes a list that is written out")
                  .help("write `[age >= 0 | \"age is negative\"]`."));
    }
    Local broken = new Local("broken", Types.list(Types.STR));
    List<Expr> steps =
        new ArrayList<>(List.of(broken.set(Exprs.call("Lists.empty", broken.type, span))));
    for (Node written : rules.nodes()) {
      Contracts.Rule rule = Contracts.rule(b, written, "E2001");
      Expr message =
          rule.message() != null ? rule.message() : Exprs.text(written.span().text(), span);
      steps.add(
          Exprs.when(
              Exprs.not(rule.condition()),
              broken.set(Exprs.call("Lists.push", broken.type, span, broken.get(span), message))));
    }
    Type.Named wanted = Types.as(expected, Types.RESULT);
    Expr value =
        b.infer(
            Objects.requireNonNull(given.get("value")), wanted == null ? null : wanted.argument(0));
    Type type = Types.RESULT.of(value.type(), broken.type);
    Expr valid =
        Exprs.op(
            Op.EQUAL,
            span,
            Exprs.call("Lists.len", Types.INT, span, broken.get(span)),
            Exprs.integer(0, span));
    return Exprs.after(
        steps,
        Exprs.choose(
            valid,
            new Expr.Construct(Shapes.OK.tag, List.of(value), type, span),
            new Expr.Construct(Shapes.ERR.tag, List.of(broken.get(span)), type, span),
            type));
  }

  private static Expr assertPanics(Body b, String name, List<Argument> arguments, Span span) {
    Map<String, Node> given =
        arguments(
            b,
            name,
            arguments,
            name.equals("assert_panics") ? List.of("expr") : List.of("expr", "message"),
            List.of(),
            span);
    if (given.isEmpty()) {
      return Exprs.error(span);
    }
    Expr value = b.infer(Objects.requireNonNull(given.get("expr")), null);
    if (Types.head(value.type()) instanceof Type.Fun function && function.parameters().isEmpty()) {
      value = Calls.value(b, value, List.of(), List.of(), span);
    }
    Node message = given.get("message");
    return Exprs.call(
        "Intrinsics.assertPanicked",
        Types.VOID,
        span,
        caught(value, span),
        message == null ? Exprs.text("", span) : b.check(message, Types.STR));
  }

  private static Expr compileError(
      Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Node message =
        arguments(b, "compile_error", arguments, List.of("message"), List.of(), span)
            .get("message");
    String text = message == null ? "" : Attributes.word(message);
    if (message != null) {
      b.error(COMPILE_ERROR, span, text);
    }
    return Exprs.panic(text, span);
  }

  /** Drops the {@code compile_error}s of a branch that can never be taken. */
  static void forgiveCompileErrors(Body b, int since) {
    b.problems
        .subList(since, b.problems.size())
        .removeIf(problem -> problem.code().equals(COMPILE_ERROR));
  }

  /** The value of a condition that is made of constants, or null. */
  static @Nullable Boolean constantCondition(Expr condition) {
    return constant(condition) instanceof Boolean truth ? truth : null;
  }

  private static @Nullable Object constant(Expr expr) {
    if (expr instanceof Expr.Retype retype) {
      return constant(retype.value());
    }
    if (expr instanceof Expr.Primitive not && not.op() == Op.NOT) {
      return constant(not.operands().get(0)) instanceof Boolean truth ? (Object) !truth : null;
    }
    if (expr instanceof Expr.Native call
        && call.routine().equals(Natives.named("Texts.equalsLiteral"))) {
      Object left = constant(call.arguments().get(0));
      Object right = constant(call.arguments().get(1));
      return left == null || right == null ? null : (Object) left.equals(right);
    }
    return expr instanceof Expr.Literal literal ? literal.value() : null;
  }
}
