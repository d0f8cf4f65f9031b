package dev.oriscript.engine.check;

import dev.oriscript.engine.check.Constructors.Constructor;
import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostVariant;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks patterns, declares what they bind, and turns them into tests. */
final class Patterns {
  private final Body b;
  private final Variables.Kind kind;

  /** Whether {@code $name} binds, as in a {@code let}, rather than naming a constant. */
  private final boolean sigilBinds;

  /** Tests, and the assignments between them. */
  private List<Expr> steps = new ArrayList<>();

  private Map<String, Variables.Binding> bound = new LinkedHashMap<>();

  /** What the first alternative of an enclosing {@code |} has bound. */
  private Map<String, Variables.Binding> shared = Map.of();

  private boolean dynamic;

  Patterns(Body b, Variables.Kind kind, boolean sigilBinds) {
    this.b = b;
    this.kind = kind;
    this.sigilBinds = sigilBinds;
  }

  /** Binds a pattern that is meant to fit, as in {@code let} and {@code for}. */
  static void bindOrPanic(Body b, Node pattern, Expr value, Variables.Kind kind, List<Expr> into) {
    Patterns patterns = new Patterns(b, kind, true);
    if (pattern.is(NodeKind.NAME_PATTERN)) {
      patterns.bind(pattern, value);
      into.addAll(patterns.steps);
      return;
    }
    Space space = patterns.check(pattern, Exprs.hold(value, into));
    if (patterns.steps.stream().allMatch(Expr.Assign.class::isInstance)) {
      into.addAll(patterns.steps);
      return;
    }
    if (!patterns.dynamic && Exhaustiveness.missing(List.of(List.of(space)), 1) != null) {
      b.warning("W2002", pattern.span(), "this pattern may not fit, and then panics")
          .help("use `match` or `let?` to handle the other cases.");
    }
    into.add(
        Exprs.when(
            Exprs.not(patterns.condition(pattern.span())),
            Exprs.panic(
                "the value does not fit the pattern `" + Members.path(pattern.span()) + "`",
                pattern.span())));
  }

  boolean isDynamic() {
    return dynamic;
  }

  void guard(@Nullable Node guard) {
    if (guard != null) {
      steps.add(b.check(guard.last(), Types.BOOL));
    }
  }

  /** Whether it all fits, binding the names on the way. */
  Expr condition(Span span) {
    List<Expr> tests = new ArrayList<>();
    List<Expr> waiting = new ArrayList<>();
    for (Expr step : steps) {
      if (step instanceof Expr.Assign) {
        waiting.add(step);
      } else {
        tests.add(Exprs.after(waiting, step));
        waiting = new ArrayList<>();
      }
    }
    if (!waiting.isEmpty()) {
      tests.add(Exprs.after(waiting, Exprs.bool(true, span)));
    }
    return Exprs.all(tests, span);
  }

  /** Checks a pattern against a value that can be read any number of times. */
  Space check(Node node, Expr value) {
    return b.nested(
        () ->
            switch (node.kind()) {
              case WILDCARD_PATTERN -> Space.ALL;
              case NAME_PATTERN -> name(node, value);
              case AT_PATTERN -> {
                bind(node, value);
                yield check(node.last(), value);
              }
              case LITERAL_PATTERN -> equalTo(b.infer(node.last(), null), value);
              case RANGE_PATTERN -> range(node, value);
              case VARIANT_PATTERN -> variant(node, node.get(NodeKind.PATH), value);
              case STRUCT_PATTERN -> struct(node, value);
              case TUPLE_PATTERN -> tuple(node, value);
              case LIST_PATTERN -> list(node, value);
              case OR_PATTERN -> either(node, value);
              default -> giveUp(node);
            });
  }

  /** Checks a pattern against a part of a value. */
  private Space part(Node node, Expr value) {
    boolean once =
        node.is(NodeKind.WILDCARD_PATTERN)
            || (node.is(NodeKind.NAME_PATTERN) && !Syntax.isCapitalized(node.name()));
    return check(node, once ? value : Exprs.hold(value, steps));
  }

  /** After a report, declares what the pattern would have bound. */
  private Space giveUp(Node node) {
    dynamic = true;
    for (String name : Syntax.binders(node)) {
      bound.put(name, b.variables.declare(name, new Local(name, Types.ERROR), kind));
    }
    return Space.ALL;
  }

  private Space mismatch(Node node, Type type, String what) {
    if (!Types.hasError(type)) {
      b.error(
          "E2001",
          node.span(),
          "type mismatch: this pattern matches "
              + what
              + ", but the value is "
              + Types.quote(type));
    }
    return giveUp(node);
  }

  private void bind(Node pattern, Expr value) {
    String name = pattern.name();
    Span span = pattern.get(NodeKind.NAME).span();
    Variables.Binding binding = shared.get(name);
    if (bound.containsKey(name)) {
      b.error("E2006", span, "`" + name + "` is bound twice in this pattern");
    } else if (binding != null && !b.unifier.unify(binding.local.type, value.type())) {
      b.error("E2053", span, "`" + name + "` must have the same type in every alternative")
          .label(
              "here it is "
                  + Types.quote(value.type())
                  + ", not "
                  + Types.quote(binding.local.type));
    }
    if (binding == null) {
      binding =
          b.declare(
              pattern,
              new Local(name, value.type()),
              kind == Variables.Kind.MUTABLE ? Statements.kindOf(pattern) : kind);
      // A field's name cannot be changed to one with `_`.
      binding.used = pattern.is(NodeKind.FIELD_PATTERN);
    } else {
      Index.binding(b, pattern, binding);
    }
    bound.put(name, binding);
    steps.add(binding.local.set(value));
  }

  private Space name(Node node, Expr value) {
    String name = node.name();
    if (node.get(NodeKind.NAME).has("$") && !sigilBinds) {
      return equalTo(b.infer(node.get(NodeKind.NAME), null), value);
    }
    Index.pattern(b, node, value.type());
    boolean variant = Constructors.variantOf(value.type(), name) != null;
    if (!variant && Syntax.isCapitalized(name)) {
      variant =
          Types.is(value.type(), Types.ANY)
              || !Constructors.variantNames(value.type()).isEmpty()
              || Constructors.find(b, name, null, -1, node.span()) != null;
    }
    if (variant) {
      return variant(node, node, value);
    }
    bind(node, value);
    return Space.ALL;
  }

  private Space equalTo(Expr written, Expr value) {
    Type type = value.type();
    dynamic |= Types.is(type, Types.ANY);
    boolean loose =
        Types.is(type, Types.ANY)
            || (Types.is(type, Types.FLOAT)
                && written instanceof Expr.Literal
                && Types.is(written.type(), Types.INT));
    Expr constant = loose ? written : Coercions.coerce(b, written, type);
    dynamic |= Types.is(constant.type(), Types.ERROR);
    steps.add(Operations.binary(b, "==", Exprs.retype(value, type), constant, written.span()));
    Object known = valueOf(constant);
    if (known instanceof Boolean truth) {
      return new Space.Case(
          List.of(new Space.Member("false", 0, true), new Space.Member("true", 0, true)),
          truth ? 1 : 0,
          List.of());
    }
    Long number = ordinal(known);
    return number != null
        ? new Space.Interval(number, number, known instanceof OriByte)
        : new Space.Single(known != null ? known : written.span().text());
  }

  private static @Nullable Object valueOf(Expr constant) {
    return constant instanceof Expr.Retype retype
        ? valueOf(retype.value())
        : constant instanceof Expr.Literal literal ? literal.value() : null;
  }

  private static @Nullable Long ordinal(@Nullable Object value) {
    if (value instanceof OriChar character) {
      return (long) character.codePoint();
    }
    return value instanceof OriByte octet
        ? Long.valueOf(octet.value())
        : value instanceof Long number ? number : null;
  }

  private Space range(Node node, Expr value) {
    boolean any = Types.is(value.type(), Types.ANY);
    dynamic |= any;
    Expr low = any ? b.infer(node.node(0), null) : b.check(node.node(0), value.type());
    Expr high = any ? b.infer(node.last(), null) : b.check(node.last(), value.type());
    if (Stream.of(Types.INT, Types.CHAR, Types.BYTE, Types.DECIMAL)
        .noneMatch(type -> Types.is(low.type(), type))) {
      return mismatch(node, low.type(), "an `int`, a `char` or a `byte`");
    }
    boolean inclusive = node.node(1).name().equals("..=");
    if (any) {
      steps.add(
          Exprs.call(
              Types.is(low.type(), Types.CHAR)
                  ? "host.Dynamics.isChar"
                  : Types.is(low.type(), Types.BYTE)
                      ? "host.Dynamics.isByte"
                      : "Intrinsics.isNumber",
              Types.BOOL,
              node.span(),
              value));
    }
    steps.add(Operations.binary(b, ">=", value, low, node.span()));
    steps.add(Operations.binary(b, inclusive ? "<=" : "<", value, high, node.span()));
    Long from = ordinal(valueOf(low));
    Long to = ordinal(valueOf(high));
    if (from == null || to == null) {
      return new Space.Single(node.span().text());
    }
    if (inclusive ? from > to : from >= to) {
      b.warning("W2001", node.span(), "this range is empty");
      return new Space.Either(List.of());
    }
    return new Space.Interval(from, inclusive ? to : to - 1, Types.is(value.type(), Types.BYTE));
  }

  private Space variant(Node node, Node path, Expr value) {
    List<Node> names = path.is(NodeKind.PATH) ? path.nodes() : List.of(path);
    String name = names.get(names.size() - 1).name();
    Index.pattern(b, names.get(names.size() - 1), value.type());
    List<Node> fields =
        node.equals(path) ? List.of() : node.nodes().subList(1, node.nodes().size());
    Constructor constructor = Constructors.variantOf(value.type(), name);
    if (constructor == null) {
      constructor = Constructors.find(b, name, null, fields.size(), node.span());
      if (Types.is(value.type(), Types.ANY)) {
        return dynamicVariant(node, name, constructor, fields, value);
      }
      List<String> variants = Constructors.variantNames(value.type());
      if (constructor == null && !Types.hasError(value.type())) {
        b.error(
                "E2003",
                path.span(),
                variants.isEmpty()
                    ? "unknown variant `" + name + "`"
                    : Types.quote(value.type()) + " has no variant `" + name + "`")
            .suggest(name, variants)
            .help(variants.isEmpty() ? null : "its variants are " + Messages.list(variants) + ".");
      }
      if (constructor == null || Types.is(value.type(), Types.ERROR)) {
        return giveUp(node.equals(path) ? node.get(NodeKind.NAME) : node);
      }
      if (!b.unifier.unify(constructor.type(), value.type())) {
        return mismatch(node, value.type(), Types.quote(constructor.type()));
      }
    }
    boolean bare =
        node.equals(path)
            || fields.stream()
                .anyMatch(
                    field -> field.is(NodeKind.FIELD_PATTERN) || field.is(NodeKind.REST_PATTERN));
    if (fields.size() > constructor.fields().size()
        || (fields.size() < constructor.fields().size() && (!bare || node.equals(path)))) {
      b.error(
              "E2004",
              node.span(),
              "`"
                  + name
                  + "` has "
                  + Messages.count(constructor.fields().size(), "field")
                  + ", but this pattern has "
                  + fields.size())
          .help("write `_` for a field that does not matter.");
      return giveUp(node);
    }
    return destructure(node, constructor, fields, value);
  }

  private Space destructure(Node node, Constructor constructor, List<Node> written, Expr value) {
    Node path = node.find(NodeKind.PATH);
    if (path != null || node.is(NodeKind.NAME_PATTERN)) {
      Index.constructor(b, path == null ? node : path.last(), constructor);
    }
    Index.fields(b, constructor, written);
    TypeDef def = constructor.type().def();
    HostClass host = def.hostClass;
    List<Space.Member> family = new ArrayList<>();
    List<Property> properties = host == null ? List.of() : host.properties();
    if (host != null && !host.variants().isEmpty()) {
      HostVariant variant = host.variants().get(constructor.tag());
      host.variants()
          .forEach(
              each -> family.add(new Space.Member(each.name(), each.properties().size(), true)));
      steps.add(new Expr.Native(variant.test(), List.of(value), Types.BOOL, node.span()));
      properties = variant.properties();
    } else if (def.hasVariants()) {
      for (TypeDef.Variant each : def.variants) {
        boolean inhabited =
            Types.fieldTypes(constructor.type(), each.tag()).stream()
                .noneMatch(type -> Types.is(type, Types.NEVER));
        family.add(new Space.Member(each.name(), each.fields().size(), inhabited));
      }
      if (def.nativeClass != null) {
        steps.add(Exprs.op(Op.SAME, node.span(), value, constructor.build(List.of(), node.span())));
      } else if (family.size() > 1) {
        steps.add(Exprs.hasTag(value, constructor.tag()));
      }
    } else {
      family.add(new Space.Member(constructor.name(), constructor.fields().size(), true));
    }
    List<Space> fields =
        new ArrayList<>(Collections.nCopies(constructor.fields().size(), Space.ALL));
    Set<Integer> taken = new HashSet<>();
    written.stream()
        .filter(field -> field.is(NodeKind.FIELD_PATTERN))
        .forEach(field -> taken.add(Constructors.indexOf(constructor, field.name())));
    int next = 0;
    for (Node field : written) {
      if (field.is(NodeKind.REST_PATTERN)) {
        continue;
      }
      while (taken.contains(next)) {
        next++;
      }
      int index =
          field.is(NodeKind.FIELD_PATTERN)
              ? Constructors.indexOf(constructor, field.name())
              : next++;
      if (index < 0 || index >= fields.size()) {
        b.error(
                "E2003",
                field.span(),
                "`" + constructor.name() + "` has no field `" + field.name() + "`")
            .suggest(field.name(), constructor.fields());
        giveUp(field);
        continue;
      }
      Type type = b.solver.normalize(constructor.fieldTypes().get(index));
      Expr read =
          host != null
              ? new Expr.Native(
                  properties
                      .get(index)
                      .reader(constructor.name() + "." + constructor.fields().get(index)),
                  List.of(value),
                  type,
                  field.span())
              : def.kind == TypeDef.Kind.NATIVE
                  ? Members.field(
                      b, value, constructor.fields().get(index), field.span(), field.span())
                  : new Expr.Field(value, index, type, field.span());
      fields.set(index, field(field, read));
    }
    return new Space.Case(family, constructor.tag(), fields);
  }

  private Space field(Node field, Expr value) {
    if (field.is(NodeKind.FIELD_PATTERN) && field.nodes().size() == 1) {
      bind(field, value);
      return Space.ALL;
    }
    return part(field.is(NodeKind.FIELD_PATTERN) ? field.last() : field, value);
  }

  private Space dynamicVariant(
      Node node, String name, @Nullable Constructor known, List<Node> fields, Expr value) {
    Span span = node.span();
    dynamic = true;
    Expr text = Exprs.text(name, span);
    steps.add(
        Exprs.call(
            "host.Dynamics.isVariant",
            Types.BOOL,
            span,
            value,
            text,
            Exprs.integer(known == null ? fields.size() : known.fields().size(), span)));
    for (int i = 0; i < fields.size(); i++) {
      Node field = fields.get(i);
      int index =
          known != null && field.is(NodeKind.FIELD_PATTERN)
              ? Math.max(0, known.fields().indexOf(field.name()))
              : i;
      field(
          field,
          Exprs.call(
              "host.Dynamics.variantField",
              Types.ANY,
              field.span(),
              value,
              text,
              Exprs.integer(index, span)));
    }
    return Space.ALL;
  }

  private Space struct(Node node, Expr value) {
    Node path = node.find(NodeKind.PATH);
    List<Node> fields = node.all(NodeKind.FIELD_PATTERN);
    String name = path == null ? "" : path.last().name();
    Constructor constructor = Constructors.variantOf(value.type(), name);
    if (constructor == null
        && path != null
        && b.session.type(b.module, name) instanceof TypeDef def
        && !Types.is(value.type(), Types.ANY)) {
      if (!b.unifier.unify(new Type.Named(def, def.generics.unknowns()), value.type())) {
        return mismatch(node, value.type(), "`" + name + "`");
      }
    } else if (constructor == null
        && path != null
        && path.nodes().size() == 1
        && !Types.is(value.type(), Types.ANY)) {
      b.types.unknown(name, path.span());
      return giveUp(node);
    }
    Type type = b.known(value.type());
    if (Types.is(type, Types.ANY)) {
      dynamic = true;
      if (path != null) {
        steps.add(
            Exprs.call(
                "Intrinsics.isCalled",
                Types.BOOL,
                node.span(),
                value,
                Exprs.text(name, node.span())));
      }
      for (Node field : fields) {
        Expr read =
            Exprs.hold(
                Members.dynamicField(
                    b, value, field.name(), true, field.span(), field.get(NodeKind.NAME).span()),
                steps);
        steps.add(Exprs.not(Exprs.call("Intrinsics.isMissing", Types.BOOL, field.span(), read)));
        field(field, read);
      }
      return Space.ALL;
    }
    constructor = constructor != null ? constructor : Constructors.fieldsOf(b, type);
    return constructor == null
        ? mismatch(node, type, "a struct")
        : destructure(node, constructor, fields, value);
  }

  private Space tuple(Node node, Expr value) {
    List<Node> fields = node.nodes();
    if (fields.size() == 1) {
      return check(fields.get(0), value);
    }
    if (Types.is(value.type(), Types.ANY)) {
      dynamic = true;
      steps.add(
          Exprs.call(
              "host.Dynamics.hasElements",
              Types.BOOL,
              node.span(),
              value,
              Exprs.integer(fields.size(), node.span())));
      for (int i = 0; i < fields.size(); i++) {
        part(
            fields.get(i),
            Exprs.call(
                "Intrinsics.element",
                Types.ANY,
                node.span(),
                value,
                Exprs.integer(i, node.span())));
      }
      return Space.ALL;
    }
    Type.Named type =
        fields.isEmpty()
            ? Types.VOID
            : Types.tuple(fields.stream().<Type>map(field -> new Type.Unknown()).toList());
    if (Types.is(value.type(), Types.ERROR) || !b.unifier.unify(type, value.type())) {
      return mismatch(
          node, value.type(), fields.isEmpty() ? "`()`" : "a tuple of " + fields.size());
    }
    return fields.isEmpty()
        ? Space.ALL
        : destructure(node, Objects.requireNonNull(Constructors.fieldsOf(b, type)), fields, value);
  }

  private Space list(Node node, Expr value) {
    Span span = node.span();
    if (Types.is(value.type(), Types.ANY)) {
      dynamic = true;
      steps.add(Exprs.call("host.Dynamics.isList", Types.BOOL, span, value));
      return list(node, Exprs.retype(value, Types.list(Types.ANY)));
    }
    b.unifier.unify(value.type(), Types.list(new Type.Unknown()));
    Type element = Types.elementOf(value.type());
    if (element == null || node.all(NodeKind.REST_PATTERN).size() > 1) {
      return mismatch(
          node, value.type(), element == null ? "a list" : "nothing, having `..` twice");
    }
    List<Node> parts = node.nodes();
    Node rest = node.find(NodeKind.REST_PATTERN);
    int gap = rest == null ? parts.size() : parts.indexOf(rest);
    int fixed = parts.size() - (rest == null ? 0 : 1);
    Expr size = Exprs.call("Lists.len", Types.INT, span, value);
    if (rest == null || fixed > 0) {
      steps.add(
          Exprs.op(
              rest == null ? Op.EQUAL : Op.GREATER_OR_EQUAL,
              span,
              size,
              Exprs.integer(fixed, span)));
    }
    IntFunction<Expr> fromEnd =
        count -> Exprs.op(Op.WRAPPING_ADD, span, size, Exprs.integer(-count, span));
    List<Space> start = new ArrayList<>();
    List<Space> end = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (i != gap) {
        Expr index = i < gap ? Exprs.integer(i, span) : fromEnd.apply(parts.size() - i);
        (i < gap ? start : end)
            .add(part(parts.get(i), Exprs.call("Lists.at", element, span, value, index)));
      } else if (!parts.get(i).name().isEmpty() && !parts.get(i).name().equals("_")) {
        bind(
            parts.get(i),
            Exprs.call(
                "Lists.slice",
                Types.list(element),
                span,
                value,
                Exprs.integer(gap, span),
                fromEnd.apply(fixed - gap)));
      }
    }
    return new Space.Sequence(start, end, rest != null);
  }

  private Space either(Node node, Expr value) {
    List<Expr> outerSteps = steps;
    Map<String, Variables.Binding> outerBound = bound;
    Map<String, Variables.Binding> outerShared = shared;
    Map<String, Variables.Binding> first = null;
    List<Space> spaces = new ArrayList<>();
    List<Expr> tests = new ArrayList<>();
    for (Node choice : node.nodes()) {
      steps = new ArrayList<>();
      bound = new LinkedHashMap<>();
      spaces.add(check(choice, value));
      tests.add(condition(choice.span()));
      if (first == null) {
        first = bound;
        shared = bound;
      } else if (!first.keySet().equals(bound.keySet())) {
        b.error("E2052", choice.span(), "every alternative of a pattern must bind the same names")
            .label(
                bound.isEmpty()
                    ? "this one binds none"
                    : "this one binds " + Messages.list(bound.keySet()));
      }
    }
    steps = outerSteps;
    bound = outerBound;
    shared = outerShared;
    bound.putAll(Objects.requireNonNull(first));
    steps.add(new Expr.Logic(false, tests, node.span()));
    return new Space.Either(spaces);
  }
}
