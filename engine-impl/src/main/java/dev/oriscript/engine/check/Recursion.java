package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks {@code recurse}, whose {@code self(...)} calls the enclosing function again. */
final class Recursion {
  private Recursion() {}

  static Expr recurse(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        Forms.arguments(
            b,
            "recurse",
            arguments,
            List.of("condition", "base", "step"),
            List.of("memo", "parallel"),
            span);
    if (given.isEmpty()) {
      return Exprs.error(span);
    }
    Node memo = given.get("memo");
    Boolean remembers =
        memo == null ? Boolean.FALSE : Forms.constantCondition(b.check(memo, Types.BOOL));
    if (remembers == null && memo != null) {
      b.error("E1030", memo.span(), "`memo:` must be `true`, `false` or a constant");
    } else if (Boolean.TRUE.equals(remembers) && b.memo == null) {
      b.memo = new Local("memo", Types.ANY);
      for (FunctionDef.Parameter parameter : b.function.parameters) {
        Type type = b.solver.normalize(parameter.type());
        b.obligations.require(
            type,
            Structural.HASHABLE,
            span,
            () ->
                Problem.error(
                        "E2031",
                        span,
                        "`memo: true` needs `Hashable` parameters, but `"
                            + parameter.name()
                            + "` is "
                            + Types.quote(type))
                    .help(Messages.howToGet(type, Library.trait("Hashable"))));
      }
    }
    Node parallel = given.get("parallel");
    boolean forks = false;
    if (parallel != null) {
      Expr threshold = b.infer(parallel, null);
      if (!Types.is(threshold.type(), Types.INT)) {
        Coercions.coerce(b, threshold, Types.BOOL);
      }
      // With a memo, each call needs the results of those before it.
      forks =
          b.memo == null
              && !b.function.hasSelf
              && !Boolean.FALSE.equals(Forms.constantCondition(threshold));
    }
    Expr condition = b.check(Objects.requireNonNull(given.get("condition")), Types.BOOL);
    Join join = new Join(b, expected);
    join.add(Objects.requireNonNull(given.get("base")));
    if (Types.isUnknown(b.result) && !Types.is(join.type(), Types.NEVER)) {
      b.unifier.unify(b.result, join.type());
    }
    boolean outer = b.inRecurse;
    b.inRecurse = true;
    Node step = Objects.requireNonNull(given.get("step"));
    boolean outerForks = b.forks;
    b.forks = forks;
    List<Expr> started = new ArrayList<>();
    if (forks) {
      Forks.ahead(b, List.of(step), started);
    }
    join.add(Exprs.after(started, b.infer(step, join.hint())));
    b.forks = outerForks;
    b.inRecurse = outer;
    List<Expr> branches = join.settle();
    return new Expr.If(
        List.of(condition), branches.subList(0, 1), branches.get(1), join.type(), span);
  }

  static Expr again(Body b, List<Argument> arguments, Span span) {
    FunctionDef function = b.function;
    if (function.constant || function.name.startsWith("<")) {
      b.error("E2003", span, "`self(...)` calls the enclosing function, but there is none")
          .help("move the `recurse` into a function.");
      return Argument.abandon(b, arguments, span);
    }
    // In a method, `self(n - 1)` keeps the receiver, and `self(other, n - 1)` names a new one.
    Variables.Binding self =
        function.hasSelf && arguments.size() < function.parameters.size()
            ? b.variables.find("self")
            : null;
    List<Argument> all =
        self == null
            ? arguments
            : Generics.both(List.of(Argument.of(self.local.get(span))), arguments);
    Application application =
        new Application(b, "function `" + function.name + "`", function.parameters, all, span);
    application.function = function;
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    List<Type> own = List.copyOf(function.generics.parameters());
    List<Expr> values =
        application.check(
            Types.each(function.parameterTypes(), b.solver::normalize),
            i ->
                Calls.emit(
                    b,
                    Objects.requireNonNull(function.parameters.get(i).fallback()),
                    own,
                    List.of(),
                    false,
                    span));
    values.addAll(Capabilities.pass(b, function.uses, span, function));
    return Exprs.after(application.steps, new Expr.Recur(values, b.result, span));
  }
}
