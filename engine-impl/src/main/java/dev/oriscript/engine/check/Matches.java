package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the arms of a {@code match}, or the clauses of a function. */
final class Matches {
  private final Body b;
  private final Span span;
  private final Join join;
  private final List<Expr> conditions = new ArrayList<>();
  private final List<List<Space>> rows = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final Set<Integer> guarded = new HashSet<>();

  /** Whether some pattern is tested only as the script runs, or has a mistake. */
  private boolean dynamic;

  Matches(Body b, @Nullable Type expected, Span span) {
    this.b = b;
    this.span = span;
    this.join = new Join(b, expected);
  }

  static Expr match(Body b, Expr subject, Node node, @Nullable Type expected) {
    List<Expr> steps = new ArrayList<>();
    Expr held = Exprs.hold(subject, steps);
    Matches matches = new Matches(b, expected, subject.span());
    matches.dynamic = node.find(NodeKind.ERROR) != null || Types.is(subject.type(), Types.ERROR);
    for (Node arm : node.all(NodeKind.ARM)) {
      matches.arm(
          List.of(arm.node(0)),
          List.of(held),
          arm.find(NodeKind.GUARD),
          arm.node(0).span(),
          hint -> b.infer(arm.last(), hint));
    }
    if (matches.rows.isEmpty() && Types.is(subject.type(), Types.NEVER)) {
      return subject;
    }
    Expr value = matches.finish("this `match`");
    steps.add(value);
    return new Expr.Block(steps, value.type(), node.span());
  }

  void arm(
      List<Node> written,
      List<Expr> subjects,
      @Nullable Node guard,
      Span where,
      Function<@Nullable Type, Expr> body) {
    int scope = b.variables.mark();
    Patterns patterns = new Patterns(b, Variables.Kind.MUTABLE, false);
    List<Space> row = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      row.add(patterns.check(written.get(i), subjects.get(i)));
    }
    patterns.guard(guard);
    if (guard != null) {
      guarded.add(rows.size());
    }
    rows.add(row);
    spans.add(where);
    dynamic |= patterns.isDynamic();
    conditions.add(patterns.condition(where));
    join.add(body.apply(join.hint()));
    b.variables.leave(scope);
  }

  Expr finish(String subject) {
    if (!dynamic) {
      List<List<Space>> certain =
          IntStream.range(0, rows.size())
              .filter(i -> !guarded.contains(i))
              .mapToObj(rows::get)
              .toList();
      List<String> missing =
          Exhaustiveness.missing(certain, rows.isEmpty() ? 1 : rows.get(0).size());
      if (missing != null) {
        String example = String.join(", ", missing);
        boolean vague = missing.stream().allMatch("_"::equals);
        b.error("E2014", span, "non-exhaustive patterns in " + subject)
            .label(vague ? "not every value is covered" : "`" + example + "` is not covered")
            .help(
                "add "
                    + (vague ? "" : "an arm for `" + example + "`, or ")
                    + (subject.startsWith("the clauses")
                        ? "a last clause that takes any value"
                        : "a last arm `_ -> ...`")
                    + (guarded.isEmpty() ? "." : "; one with a guard does not count."));
      }
      for (int row : Exhaustiveness.unreachable(rows, guarded)) {
        b.warning("W2001", spans.get(row), "redundant pattern: this is unreachable")
            .help("the patterns above it match all that it does.");
      }
    }
    List<Expr> branches = join.settle();
    Expr none = Exprs.panic("no pattern of " + subject + " fits the value", span);
    return branches.isEmpty() ? none : new Expr.If(conditions, branches, none, join.type(), span);
  }
}
