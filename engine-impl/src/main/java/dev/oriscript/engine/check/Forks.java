package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes tasks of the {@code self(...)} calls of {@code recurse(parallel: true)} that do not depend
 * on each other: those in one expression, or in a row of {@code let}s.
 */
final class Forks {
  private Forks() {}

  /** Starts the calls of the first statements, so that checking those finds their values ready. */
  static void ahead(Body b, List<Node> statements, List<Expr> steps) {
    List<Node> calls = new ArrayList<>();
    Set<String> bound = new HashSet<>();
    for (Node written : statements) {
      Node statement = written.is(NodeKind.STATEMENT) ? written.last() : written;
      int before = calls.size();
      collect(b, statement.is(NodeKind.LET) ? statement.last() : statement, bound, calls);
      if (!statement.is(NodeKind.LET) || calls.size() == before) {
        break;
      }
      bound.addAll(TopLevelLets.boundBy(statement));
    }
    if (calls.size() < 2) {
      return;
    }
    Span span = calls.get(0).span();
    Type list = Types.list(b.result);
    Type task = Types.function(List.of(), b.result);
    List<Aggregates.Part> values = new ArrayList<>();
    List<Aggregates.Part> tasks = new ArrayList<>();
    for (Node call : calls) {
      Expr.Lambda thunk = Lambdas.thunk(b, call.span(), b.result, () -> b.infer(call, null));
      tasks.add(new Aggregates.Part(thunk, false));
      values.add(new Aggregates.Part(thunk.body(), false));
    }
    Expr forked = Exprs.hold(Exprs.call("async.Tasks.mayFork", Types.BOOL, span), steps);
    Local all = new Local("forked", list);
    steps.add(
        all.set(
            Exprs.choose(
                forked,
                Concurrency.library(
                    b,
                    "std/async",
                    "run_forked",
                    List.of(b.result),
                    span,
                    Aggregates.list(tasks, Types.list(task), span)),
                Exprs.call("Lists.empty", list, span),
                list)));
    for (int i = 0; i < calls.size(); i++) {
      b.ready.put(
          calls.get(i),
          Exprs.choose(
              forked,
              Exprs.call("Lists.at", b.result, span, all.get(span), Exprs.integer(i, span)),
              values.get(i).value(),
              b.result));
    }
  }

  /** Finds the calls that are made whatever happens, and need none of the given names. */
  private static void collect(Body b, Node node, Set<String> bound, List<Node> calls) {
    if (node.is(NodeKind.POSTFIX)
        && node.nodes().size() == 2
        && Syntax.isName(node.node(0), "self")
        && node.last().is(NodeKind.ARGUMENTS)) {
      boolean free =
          Collections.disjoint(Syntax.mentioned(node.last()), bound)
              && !Syntax.contains(node, NodeKind.PROPAGATE)
              && Syntax.assigned(node).isEmpty()
              && !Syntax.contains(node, NodeKind.BREAK)
              && !Syntax.contains(node, NodeKind.CONTINUE);
      if (free && !b.ready.containsKey(node)) {
        calls.add(node);
      }
      return;
    }
    boolean certain =
        switch (node.kind()) {
          case BINARY -> !List.of("&&", "||", "??").contains(node.node(1).name());
          case POSTFIX ->
              !Forms.isForm(node.node(0).name()) && node.find(NodeKind.PROPAGATE) == null;
          case PARENTHESIZED,
              UNARY,
              TUPLE,
              LIST,
              SPREAD,
              ARGUMENTS,
              ARGUMENT,
              METHOD_CALL,
              STRUCT,
              FIELD_VALUE ->
              true;
          default -> false;
        };
    if (certain) {
      node.nodes().forEach(part -> collect(b, part, bound, calls));
    }
  }
}
