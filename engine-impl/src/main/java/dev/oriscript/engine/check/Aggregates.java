package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks tuples, lists and maps as they are written out. */
final class Aggregates {
  /** An element of a list, or a whole list to spread into it. */
  record Part(Expr value, boolean spread) {}

  private Aggregates() {}

  static Expr tuple(Body b, Node node, @Nullable Type expected) {
    if (node.nodes().isEmpty()) {
      return Exprs.unit(node.span());
    }
    Type.Named wanted = Types.asTuple(expected);
    boolean guided = wanted != null && wanted.arguments().size() == node.nodes().size();
    List<Expr> fields = new ArrayList<>();
    for (Node field : node.nodes()) {
      Type type =
          guided
              ? Objects.requireNonNull(wanted).argument(fields.size())
              : Types.is(expected, Types.ANY) ? Types.ANY : null;
      fields.add(type == null ? b.infer(field, null) : b.check(field, type));
    }
    return Exprs.tuple(fields, node.span());
  }

  static Expr list(Body b, Node node, @Nullable Type expected) {
    Type wanted =
        Types.is(expected, Types.ANY) || Types.is(expected, Types.ERROR)
            ? expected
            : Types.elementOf(expected);
    Join join = new Join(b, wanted);
    Map<Integer, Expr> spreads = new HashMap<>();
    for (int i = 0; i < node.nodes().size(); i++) {
      Node entry = node.node(i);
      if (entry.is(NodeKind.SPREAD)) {
        Expr spread = b.infer(entry, wanted == null ? null : Types.list(wanted));
        spread = Types.is(spread.type(), Types.ANY) ? Iteration.source(b, spread) : spread;
        spreads.put(i, spread);
        Type element = Types.elementOf(spread.type());
        join.add(
            new Expr.Literal(
                Unit.VALUE,
                element == null || wanted != null ? Types.NEVER : element,
                entry.span()));
      } else {
        join.add(entry);
      }
    }
    List<Expr> values = join.settle();
    Type type =
        Types.list(wanted != null && !Types.isUnknown(wanted) ? wanted : orUnknown(join.type()));
    List<Part> parts = new ArrayList<>();
    for (Expr value : values) {
      Expr spread = spreads.get(parts.size());
      parts.add(
          spread == null
              ? new Part(value, false)
              : new Part(Coercions.coerce(b, spread, type), true));
    }
    return list(parts, type, node.span());
  }

  private static Type orUnknown(Type type) {
    return Types.is(type, Types.NEVER) ? new Type.Unknown() : type;
  }

  static Expr list(List<Part> parts, Type type, Span span) {
    List<Object> constants = new ArrayList<>();
    parts.forEach(part -> constants.add(part.spread() ? null : constant(part.value())));
    if (!constants.contains(null)) {
      return new Expr.Literal(OriList.copyOf(constants), type, span);
    }
    if (parts.size() == 1) {
      return parts.get(0).spread()
          ? parts.get(0).value()
          : Exprs.call("Lists.of", type, span, parts.get(0).value());
    }
    List<Expr> steps = new ArrayList<>();
    Local list = new Local("list", type);
    steps.add(list.set(list(parts.subList(0, 1), type, span)));
    for (Part part : parts.subList(1, parts.size())) {
      Expr value = Exprs.hold(part.value(), steps);
      steps.add(
          list.set(
              Exprs.call(
                  part.spread() ? "Lists.concat" : "Lists.push",
                  type,
                  span,
                  list.get(span),
                  value)));
    }
    steps.add(list.get(span));
    return new Expr.Block(steps, type, span);
  }

  private static @Nullable Object constant(Expr value) {
    if (value instanceof Expr.Retype retype) {
      return constant(retype.value());
    }
    return value instanceof Expr.Fractional fraction
        ? (Object) fraction.value()
        : value instanceof Expr.Literal literal ? literal.value() : null;
  }

  static Expr map(Body b, Node node, @Nullable Type expected) {
    Span span = node.span();
    if (node.nodes().isEmpty() && Types.is(expected, Types.VOID)) {
      return Exprs.unit(span);
    }
    Type.Named wanted =
        Types.is(expected, Types.ANY)
            ? Types.MAP.of(new Type.Unknown(), Types.ANY)
            : Types.as(expected, Types.MAP);
    Join keys = new Join(b, wanted == null ? null : wanted.argument(0));
    Join values = new Join(b, wanted == null ? null : wanted.argument(1));
    Map<Integer, Expr> spreads = new HashMap<>();
    for (int i = 0; i < node.nodes().size(); i++) {
      Node entry = node.node(i);
      if (entry.is(NodeKind.MAP_ENTRY)) {
        Node key = entry.node(0);
        keys.add(
            key.is(NodeKind.NAME)
                ? Exprs.text(key.name(), key.span())
                : b.infer(key.is(NodeKind.COMPUTED_KEY) ? key.last() : key, keys.hint()));
        values.add(entry.last());
        continue;
      }
      Expr spread = b.infer(entry, wanted);
      spreads.put(i, spread);
      Type.Named given =
          Types.is(spread.type(), Types.ANY)
              ? Types.MAP.of(Types.NEVER, Types.ANY)
              : Types.as(spread.type(), Types.MAP);
      keys.add(
          new Expr.Literal(
              Unit.VALUE, given == null ? Types.NEVER : given.argument(0), entry.span()));
      values.add(
          new Expr.Literal(
              Unit.VALUE, given == null ? Types.NEVER : given.argument(1), entry.span()));
    }
    List<Expr> keyValues = keys.settle();
    int reported = b.problems.size();
    List<Expr> entryValues = values.settle();
    b.problems
        .subList(reported, b.problems.size())
        .forEach(
            problem ->
                problem.help(
                    "a map's values have one type. For several, use a struct, or annotate it as `{str: Any}`."));
    Type.Named type = Types.MAP.of(orUnknown(keys.type()), orUnknown(values.type()));
    if (wanted != null) {
      b.unifier.unify(type, wanted);
    }
    if (!keyValues.isEmpty()) {
      requireKey(b, type.argument(0), span);
    }
    Local map = new Local("map", type);
    List<Expr> steps = new ArrayList<>(List.of(map.set(Exprs.call("Maps.empty", type, span))));
    for (int i = 0; i < keyValues.size(); i++) {
      Expr spread = spreads.get(i);
      Expr grown =
          spread != null
              ? Exprs.call(
                  "Maps.merge", type, span, map.get(span), Coercions.coerce(b, spread, type))
              : Exprs.call(
                  "Maps.insert",
                  type,
                  span,
                  map.get(span),
                  Exprs.hold(keyValues.get(i), steps),
                  Exprs.hold(entryValues.get(i), steps));
      steps.add(map.set(grown));
    }
    return Exprs.after(steps, map.get(span));
  }

  static void requireKey(Body b, Type key, Span span) {
    b.obligations.require(key, Structural.HASHABLE, span, () -> Messages.notAKey(span, key));
  }
}
