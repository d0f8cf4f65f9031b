package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks loops and labeled blocks, and the jumps out of them. */
final class Loops {
  private enum Kind {
    LOOP,
    /** {@code while}, and {@code for ... do}. */
    PLAIN,
    YIELD,
    BLOCK
  }

  /** Something that {@code break} can leave. */
  static final class Target {
    private final Kind kind;
    private final String label;
    private final @Nullable Target outer;
    private final Join values;
    private final Expr.Exit end = new Expr.Exit();
    private final Expr.Exit next = new Expr.Exit();

    /** For {@code yield}: the type of an element, and the list so far. */
    private final Type element = new Type.Unknown();

    private final Local collected = new Local("yielded", Types.list(element));

    private Target(Body b, Kind kind, Node node, @Nullable Type expected) {
      this.kind = kind;
      this.label = node.get(NodeKind.LABEL).name();
      this.outer = b.flow.target();
      this.values = new Join(b, expected);
      for (Target other = outer; other != null && !label.isEmpty(); other = other.outer) {
        if (other.label.equals(label)) {
          b.error(
                  "E0871",
                  node.get(NodeKind.LABEL).span(),
                  "the label `" + label + "` is already in use here")
              .help("give this one another name.");
        }
      }
    }

    /** Adds an element, whose value is converted once the type of all elements is settled. */
    private Expr collect(Expr value) {
      Span span = value.span();
      Expr.Break given = new Expr.Break(new Expr.Exit(), value, span);
      values.add(given);
      List<Expr> steps = new ArrayList<>();
      Expr held = Exprs.hold(new Expr.Labeled(given.exit, given, element, span), steps);
      steps.add(
          collected.set(Exprs.call("Lists.add", collected.type, span, collected.get(span), held)));
      return Exprs.effects(steps, span);
    }

    private Expr pass(Expr body) {
      return new Expr.Labeled(next, body, Types.VOID, body.span());
    }
  }

  private Loops() {}

  private static Expr inside(Body b, Target target, Supplier<Expr> check) {
    Flow outer = b.flow;
    b.flow = outer.with(target);
    Expr body = check.get();
    b.flow = outer;
    return body;
  }

  static Expr loop(Body b, Node node, @Nullable Type expected) {
    Target target = new Target(b, Kind.LOOP, node, expected);
    Expr body = inside(b, target, () -> b.infer(node.last(), null));
    target.values.settle();
    return new Expr.Labeled(
        target.end,
        new Expr.Loop(target.pass(body), node.span()),
        target.values.type(),
        node.span());
  }

  static Expr whileLoop(Body b, Node node) {
    Target target = new Target(b, Kind.PLAIN, node, null);
    Span span = node.span();
    Expr condition = b.check(node.node(node.nodes().size() - 2), Types.BOOL);
    Expr body = target.pass(inside(b, target, () -> b.infer(node.last(), null)));
    Expr pass =
        Exprs.effects(
            List.of(Exprs.when(Exprs.not(condition), Exprs.leave(target.end, span)), body), span);
    return new Expr.Labeled(target.end, new Expr.Loop(pass, span), Types.VOID, span);
  }

  static Expr labeledBlock(Body b, Node node, @Nullable Type expected) {
    Target target = new Target(b, Kind.BLOCK, node, expected);
    target.values.add(inside(b, target, () -> b.infer(node.last(), expected)));
    Expr body = target.values.settle().get(0);
    return new Expr.Labeled(target.end, body, target.values.type(), node.span());
  }

  static Expr forLoop(Body b, Node node, @Nullable Type expected) {
    Span span = node.span();
    if (!node.has("yield")) {
      Target target = new Target(b, Kind.PLAIN, node, null);
      Expr loop =
          clauses(b, node.all(NodeKind.FOR_CLAUSE), target, () -> b.infer(node.last(), null));
      return new Expr.Labeled(target.end, loop, Types.VOID, span);
    }
    return yielding(b, node, expected, hint -> b.infer(node.last(), hint));
  }

  /** A {@code for ... yield}, whose element the caller checks, given the type expected of it. */
  static Expr yielding(
      Body b, Node node, @Nullable Type expected, Function<@Nullable Type, Expr> element) {
    Span span = node.span();
    Type.Named set = Types.as(expected, Types.SET);
    Type.Named map = Types.as(expected, Types.MAP);
    Type wanted =
        set != null
            ? set.argument(0)
            : map != null ? Types.tuple(map.arguments()) : Types.elementOf(expected);
    Target target = new Target(b, Kind.YIELD, node, wanted);
    Expr loop =
        clauses(
            b,
            node.all(NodeKind.FOR_CLAUSE),
            target,
            () -> target.collect(element.apply(target.values.hint())));
    target.values.settle();
    b.unifier.unify(
        target.element,
        wanted != null && !Types.isUnknown(wanted)
            ? wanted
            : Types.is(target.values.type(), Types.NEVER) ? target.element : target.values.type());
    List<Expr> steps =
        List.of(
            target.collected.set(Exprs.call("Lists.start", target.collected.type, span)),
            new Expr.Labeled(target.end, loop, Types.VOID, span));
    Expr list =
        Exprs.after(
            steps,
            Exprs.call("Lists.finish", target.collected.type, span, target.collected.get(span)));
    if (set != null) {
      Aggregates.requireKey(b, target.element, span);
      return Exprs.call("Sets.ofList", Types.SET.of(target.element), span, list);
    }
    if (expected != null && isCollector(b, expected, target.element)) {
      Expr items = Methods.call(b, list, "iter", span, List.of(), null, span);
      return Methods.call(b, items, "collect", span, List.of(), expected, span);
    }
    return map == null ? list : Exprs.call("Intrinsics.mapOf", map, span, list);
  }

  private static Expr clauses(Body b, List<Node> clauses, Target target, Supplier<Expr> body) {
    if (clauses.isEmpty()) {
      return inside(b, target, body);
    }
    Node clause = clauses.get(0);
    Expr source = Iteration.source(b, b.infer(clause.node(1), null));
    Local element = new Local("element", Iteration.elementOf(source.type()));
    int scope = b.variables.mark();
    List<Expr> steps = new ArrayList<>();
    Patterns.bindOrPanic(
        b, clause.node(0), element.get(clause.node(0).span()), Variables.Kind.LOOP, steps);
    Node guard = clause.find(NodeKind.GUARD);
    Expr condition = guard == null ? null : b.check(guard.last(), Types.BOOL);
    Expr inner = clauses(b, clauses.subList(1, clauses.size()), target, body);
    inner = clauses.size() == 1 ? target.pass(inner) : inner;
    steps.add(condition == null ? inner : Exprs.when(condition, inner));
    b.variables.leave(scope);
    return new Expr.Each(element, source, Exprs.effects(steps, clause.span()), clause.span());
  }

  /** {@code for(over:, map:, match:, default:)}. */
  static Expr firstMatch(Body b, Node node, @Nullable Type expected) {
    Span span = node.span();
    Map<String, Node> given =
        Forms.arguments(
            b,
            "for",
            Argument.all(node.get(NodeKind.ARGUMENTS)),
            List.of("over", "match", "default"),
            List.of("map"),
            span);
    Node arm = given.get("match");
    if (arm == null || !arm.is(NodeKind.ARM)) {
      return arm == null
          ? Exprs.error(span)
          : b.fail(
              Problem.error("E2001", arm.span(), "`match:` takes an arm, as in `Some(x) -> x`"));
    }
    Expr source = Iteration.source(b, b.infer(Objects.requireNonNull(given.get("over")), null));
    Local element = new Local("element", Iteration.elementOf(source.type()));
    List<Expr> steps = new ArrayList<>();
    Node mapper = given.get("map");
    Expr subject =
        mapper == null
            ? element.get(span)
            : Exprs.hold(Lambdas.applyInline(b, mapper, element.get(span), null), steps);
    int scope = b.variables.mark();
    Patterns patterns = new Patterns(b, Variables.Kind.IMMUTABLE, false);
    patterns.check(arm.node(0), subject);
    patterns.guard(arm.find(NodeKind.GUARD));
    Join join = new Join(b, expected);
    Expr.Break found = new Expr.Break(new Expr.Exit(), b.infer(arm.last(), expected), span);
    join.add(found);
    b.variables.leave(scope);
    steps.add(Exprs.when(patterns.condition(span), found));
    join.add(Objects.requireNonNull(given.get("default")));
    Expr body =
        Exprs.after(
            List.of(new Expr.Each(element, source, Exprs.effects(steps, span), span)),
            join.settle().get(0));
    return new Expr.Labeled(found.exit, body, join.type(), span);
  }

  /** Whether it is a type of the script's own that implements {@code Collect}. */
  private static boolean isCollector(Body b, Type type, Type element) {
    return Types.head(type) instanceof Type.Named named
        && named.def().span != null
        && b.session.trait(b.module, "Collect") instanceof TraitDef trait
        && trait.generics.parameters().size() == 1
        && b.solver.probe(type, new TraitRef(trait, List.of(element))) == Solver.Verdict.YES;
  }

  static Expr jump(Body b, Node node) {
    boolean leaves = node.is(NodeKind.BREAK);
    String word = leaves ? "break" : "continue";
    String label = node.get(NodeKind.LABEL).name();
    Node written = node.nodes().isEmpty() || node.last().is(NodeKind.LABEL) ? null : node.last();
    Span span = node.span();
    Target target = b.flow.target();
    List<String> labels = new ArrayList<>();
    while (target != null
        && (label.isEmpty() ? target.kind == Kind.BLOCK : !target.label.equals(label))) {
      labels.add(target.label);
      target = target.outer;
    }
    if (target == null) {
      return b.fail(
          label.isEmpty()
              ? Problem.error("E0870", span, "`" + word + "` is outside any loop")
                  .help("a lambda cannot leave a loop around it.")
              : Problem.error(
                      "E0870", node.get(NodeKind.LABEL).span(), "unknown label `" + label + "`")
                  .suggest(label, labels));
    }
    if (!leaves && target.kind == Kind.BLOCK) {
      return b.fail(
          Problem.error("E0861", span, "`continue` needs a loop, but `" + label + "` is a block"));
    }
    Expr leave = Exprs.leave(leaves ? target.end : target.next, span);
    if (written != null && target.kind == Kind.YIELD) {
      return Exprs.after(List.of(target.collect(b.infer(written, target.values.hint()))), leave);
    }
    if (leaves && (target.kind == Kind.LOOP || target.kind == Kind.BLOCK)) {
      Expr.Break jump =
          new Expr.Break(
              target.end,
              written == null ? Exprs.unit(span) : b.infer(written, target.values.hint()),
              span);
      target.values.add(jump);
      return jump;
    }
    if (written != null) {
      b.infer(written, null);
      b.error(
              leaves ? "E0860" : "E0861",
              written.span(),
              "this loop takes no value from `" + word + "`")
          .help(leaves ? "only `loop` and `for ... yield` do." : "only `for ... yield` does.");
    }
    return leave;
  }
}
