package dev.oriscript.engine.check;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the patterns that make tasks. The library's {@code std.async} runs them. */
final class Concurrency {
  private static final String ASYNC = "std/async";
  private static final Duration DEFAULT_TTL = Duration.ofMinutes(5);

  private Concurrency() {}

  static Expr parallel(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        Forms.arguments(
            b, "parallel", arguments, List.of("tasks"), List.of("max_concurrent", "timeout"), span);
    Node written = given.get("tasks");
    if (written == null) {
      return Exprs.error(span);
    }
    TaskTypes types =
        new TaskTypes(
            b,
            Types.elementOf(expected),
            Syntax.unwrap(written).is(NodeKind.LIST) ? written : null);
    Expr tasks = tasks(b, written, Types.function(List.of(), types.result()), types::task);
    types.settle(spanOf(given.get("timeout")));
    return library(
        b,
        ASYNC,
        "run_parallel",
        types.arguments(),
        span,
        tasks,
        option(b, given.get("max_concurrent"), Types.INT, span),
        option(b, given.get("timeout"), Types.DURATION, span));
  }

  static Expr spawn(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        Forms.arguments(b, "spawn", arguments, List.of("tasks"), List.of("max_concurrent"), span);
    Node written = given.get("tasks");
    if (written == null) {
      return Exprs.error(span);
    }
    Expr tasks =
        tasks(
            b,
            written,
            Types.function(List.of(), Types.VOID),
            (at, work) ->
                Lambdas.thunk(b, at, Types.VOID, () -> Exprs.effects(List.of(work.get()), at)));
    return library(
        b,
        ASYNC,
        "run_detached",
        List.of(),
        span,
        tasks,
        option(b, given.get("max_concurrent"), Types.INT, span));
  }

  /** A list of functions. What is written in it, or yielded there, is not evaluated first. */
  private static Expr tasks(
      Body b, Node written, Type task, BiFunction<Span, Supplier<Expr>, Expr> make) {
    Node node = Syntax.unwrap(written);
    Type list = Types.list(task);
    if (node.is(NodeKind.FOR) && node.has("yield")) {
      return Loops.yielding(
          b,
          node,
          list,
          hint -> make.apply(node.last().span(), () -> TaskTypes.work(b, node.last(), null)));
    }
    Span span = node.span();
    if (node.is(NodeKind.LIST)) {
      List<Aggregates.Part> parts = new ArrayList<>();
      for (Node element : node.nodes()) {
        // Upstream writes `[for x in xs yield f(x)]` for the tasks of the `for`.
        boolean many =
            element.is(NodeKind.SPREAD)
                || (node.nodes().size() == 1 && element.is(NodeKind.FOR) && element.has("yield"));
        parts.add(
            new Aggregates.Part(
                many
                    ? tasks(b, element.is(NodeKind.SPREAD) ? element.last() : element, task, make)
                    : make.apply(element.span(), () -> TaskTypes.work(b, element, null)),
                many));
      }
      return Aggregates.list(parts, list, span);
    }
    // The lambdas in `urls.map(url -> () -> fetch(url))` are tasks, and may wait.
    Expr source = Iteration.source(b, Capabilities.withAsync(b, () -> b.infer(node, null)));
    Local element = new Local("task", Iteration.elementOf(source.type()));
    if (!(b.known(element.type) instanceof Type.Fun) && !Types.is(element.type, Types.ERROR)) {
      b.warning(
              "W2004",
              span,
              "these are values, which are computed one after another before any task starts")
          .help(
              "write the tasks in place, as in `for x in xs yield work(x)`, or make each a lambda.");
    }
    Local all = new Local("tasks", list);
    Expr one = make.apply(span, () -> TaskTypes.called(b, element.get(span)));
    return Exprs.after(
        List.of(
            all.set(Exprs.call("Lists.empty", list, span)),
            new Expr.Each(
                element,
                source,
                all.set(Exprs.call("Lists.push", list, span, all.get(span), one)),
                span)),
        all.get(span));
  }

  static Expr timeout(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        Forms.arguments(b, "timeout", arguments, List.of("op", "after"), List.of(), span);
    Node op = given.get("op");
    if (op == null) {
      return Exprs.error(span);
    }
    TaskTypes types = new TaskTypes(b, expected, null);
    Expr task = types.task(op);
    types.settle(spanOf(given.get("after")));
    return library(
        b,
        ASYNC,
        "run_timeout",
        types.arguments(),
        span,
        task,
        option(b, given.get("after"), Types.DURATION, span));
  }

  static Expr retry(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        Forms.arguments(
            b, "retry", arguments, List.of("op"), List.of("attempts", "backoff", "timeout"), span);
    Node op = given.get("op");
    if (op == null) {
      return Exprs.error(span);
    }
    TaskTypes types = new TaskTypes(b, expected, null);
    Expr task = types.task(op);
    types.settle(spanOf(given.get("timeout")));
    Node attempts = given.get("attempts");
    Node written = given.get("backoff");
    Expr backoff =
        written == null
            ? Calls.function(
                b,
                Methods.Found.plain(Library.function("exponential")),
                List.of(),
                List.of(),
                false,
                null,
                span)
            : b.infer(written, null);
    if (Types.is(backoff.type(), Types.DURATION)) {
      backoff = Calls.emit(b, Library.function("linear"), List.of(), List.of(backoff), false, span);
    }
    return library(
        b,
        "std/resilience",
        "run_retry",
        types.arguments(),
        span,
        task,
        attempts == null ? Exprs.integer(3, span) : b.check(attempts, Types.INT),
        Coercions.coerce(b, backoff, Library.type("BackoffStrategy").of()),
        option(b, given.get("timeout"), Types.DURATION, span));
  }

  static Expr nursery(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    Map<String, Node> given =
        Forms.arguments(
            b,
            "nursery",
            arguments,
            List.of("body"),
            List.of("on_error", "timeout", "max_concurrent"),
            span);
    Node written = given.get("body");
    if (written == null) {
      return Exprs.error(span);
    }
    Node key = Syntax.unwrap(written).find(NodeKind.PARAMETERS);
    TaskTypes types = new TaskTypes(b, Types.elementOf(expected), key);
    b.nurseries.add(types);
    Type nursery = new Type.Named(Library.type("Nursery"), types.arguments());
    Expr body =
        Capabilities.withAsync(
            b, () -> b.check(written, Types.function(List.of(nursery), Types.VOID)));
    b.nurseries.remove(types);
    types.settle(spanOf(given.get("timeout")));
    TypeDef modes = Library.type("NurseryErrorMode");
    Node mode = given.get("on_error");
    return library(
        b,
        ASYNC,
        "run_nursery",
        types.arguments(),
        span,
        body,
        mode == null
            ? Constructors.of(requireNonNull(modes.variant("CollectAll"))).build(List.of(), span)
            : b.check(mode, modes.of()),
        option(b, given.get("max_concurrent"), Types.INT, span),
        option(b, given.get("timeout"), Types.DURATION, span));
  }

  /** {@code n.spawn(task:)}, or null if the receiver is no nursery. */
  static @Nullable Expr spawnIn(Body b, Expr receiver, List<Argument> arguments, Span span) {
    Type.Named nursery = Types.as(receiver.type(), Library.type("Nursery"));
    if (nursery == null) {
      return null;
    }
    Node task =
        Forms.arguments(b, "spawn", arguments, List.of("task"), List.of(), span).get("task");
    TaskTypes types =
        b.nurseries.stream()
            .filter(
                open ->
                    Types.resolve(open.result())
                        .equals(Types.resolve(new Type.Named(Types.RESULT, nursery.arguments()))))
            .reduce((outer, inner) -> inner)
            .orElseGet(
                () -> new TaskTypes(b, new Type.Named(Types.RESULT, nursery.arguments()), null));
    return task == null
        ? Exprs.error(span)
        : library(b, ASYNC, "spawn_in", types.arguments(), span, receiver, types.task(task));
  }

  static Expr cache(Body b, List<Argument> arguments, @Nullable Type expected, Span span) {
    boolean keyed = arguments.size() > 1;
    Map<String, Node> given =
        Forms.arguments(
            b,
            "cache",
            arguments,
            keyed ? List.of("key", "op") : List.of("op"),
            List.of("ttl"),
            span);
    Node op = given.get("op");
    if (op == null) {
      return Exprs.error(span);
    }
    List<Expr> steps = new ArrayList<>();
    Node writtenKey = given.get("key");
    Node writtenTtl = given.get("ttl");
    Expr key =
        writtenKey == null ? null : Exprs.hold(cacheKey(b, b.infer(writtenKey, null)), steps);
    Expr ttl =
        writtenTtl == null
            ? new Expr.Literal(DEFAULT_TTL, Types.DURATION, span)
            : Exprs.hold(b.check(writtenTtl, Types.DURATION), steps);
    if (writtenTtl != null && Syntax.unwrap(writtenTtl).span().text().matches("-\\s*\\d\\w*")) {
      b.error("E0992", writtenTtl.span(), "a `ttl` cannot be negative")
          .help("`0s` turns the caching off.");
    }
    Type type = new Type.Unknown();
    Expr task =
        Exprs.hold(Lambdas.thunk(b, op.span(), type, () -> TaskTypes.work(b, op, expected)), steps);
    Expr each = new Expr.CallValue(task, List.of(), type, span);
    Capability cache = new Capability("Cache", Library.trait("Cache"));
    Capabilities.Provision provision = Capabilities.provision(b, cache.name());
    Expr store =
        provision != null
            ? provision.capability().equals(cache) ? provision.passed() : null
            : b.topLevel && b.session.grantable(cache.name()) == cache.trait()
                ? HostGrants.object(b, cache, true, span)
                : null;
    if (key == null || store == null) {
      if (key != null && provision == null) {
        b.warning(
                "W2005",
                span,
                "nothing is cached here, since `" + b.function.name + "` has no `Cache`")
            .help("add `uses Cache` to its signature.");
      }
      return Exprs.after(steps, each);
    }
    Expr cached = library(b, "std/cache", "run_cached", List.of(type), span, store, key, ttl, task);
    return Exprs.after(
        steps,
        provision != null
            ? cached
            : Exprs.choose(
                Exprs.call("grants.Grants.has", Types.BOOL, span, Exprs.text(cache.name(), span)),
                cached,
                each,
                type));
  }

  /** Text is its own key, so that {@code Cache.invalidate} finds it. */
  private static Expr cacheKey(Body b, Expr key) {
    Span span = key.span();
    b.obligations.require(
        key.type(),
        Structural.HASHABLE,
        span,
        () ->
            Problem.error(
                    "E0990",
                    span,
                    "a cache key must be `Hashable`, but this is " + Types.quote(key.type()))
                .help(Messages.howToGet(key.type(), Library.trait("Hashable"))));
    return Exprs.call("Intrinsics.cacheKey", Types.STR, span, key);
  }

  /** An option that may be left out, or be given as a plain value or an {@code Option}. */
  private static Expr option(Body b, @Nullable Node node, Type type, Span span) {
    if (node == null) {
      return Exprs.none(Types.option(type), span);
    }
    Expr value = b.infer(node, null);
    return Types.as(value.type(), Types.OPTION) != null || Types.is(value.type(), Types.ANY)
        ? Coercions.coerce(b, value, Types.option(type))
        : Exprs.some(Coercions.coerce(b, value, type));
  }

  private static @Nullable Span spanOf(@Nullable Node option) {
    return option == null || Syntax.isName(option, "None") ? null : option.span();
  }

  static Expr library(
      Body b, String file, String name, List<Type> types, Span span, Expr... arguments) {
    return Calls.emit(b, Library.function(file, name), types, List.of(arguments), false, span);
  }
}
