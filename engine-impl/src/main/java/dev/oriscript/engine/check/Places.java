package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks assignments. Storing into a field or an element rebuilds the value around it. */
final class Places {
  /** How a value was read from another: by a field's name, or by a key. */
  record Access(Expr owner, String field, @Nullable Expr key) {}

  private Places() {}

  static Expr assignment(Body b, Node node) {
    Node written = node.node(0);
    String operator = node.node(1).name();
    Expr target =
        written.is(NodeKind.POSTFIX)
            ? new Postfix(b, written, false).place()
            : variable(b, written);
    if (Types.is(target.type(), Types.ERROR) || !isPlace(b, target)) {
      if (!Types.is(target.type(), Types.ERROR)) {
        notAPlace(b, target, written);
      }
      b.infer(node.last(), null);
      return Exprs.effects(List.of(Exprs.error(node.span())), node.span());
    }
    List<Expr> steps = new ArrayList<>();
    Expr place = pin(b, target, steps);
    Variables.Binding binding = place instanceof Expr.Get get ? b.variables.of(get.local()) : null;
    Node seed = binding == null ? null : binding.seed;
    Access access = b.accesses.get(place);
    Type.Named map = access == null ? null : Types.as(access.owner().type(), Types.MAP);
    Type slot = map != null ? map.argument(1) : place.type();
    Expr value;
    if (operator.equals("=")) {
      value = b.infer(node.last(), seed == null ? slot : null);
    } else {
      value =
          map != null
              ? b.fail(
                  Problem.error(
                          "E2001",
                          node.span(),
                          "type mismatch: a map may lack the key, so its entry cannot be changed with `"
                              + operator
                              + "`")
                      .help(
                          "write `"
                              + written.span().text()
                              + " = ("
                              + written.span().text()
                              + " ?? 0) "
                              + operator.substring(0, operator.length() - 1)
                              + " ...`."))
              : Operations.binary(
                  b,
                  operator.substring(0, operator.length() - 1),
                  place,
                  b.infer(node.last(), null),
                  node.span());
    }
    if (!NumberLiterals.widen(b, seed, slot, value.type())) {
      value = Coercions.coerce(b, value, slot);
      steps.add(
          store(
              b,
              place,
              access == null || extendsPlace(value, place) ? value : Exprs.hold(value, steps),
              null));
    }
    return Exprs.effects(steps, node.span());
  }

  private static Expr variable(Body b, Node written) {
    Variables.Binding binding =
        written.is(NodeKind.REFERENCE) ? b.variables.find(written.name()) : null;
    if (binding != null) {
      Index.binding(b, written, binding);
    }
    return binding != null ? binding.local.get(written.span()) : b.infer(written, null);
  }

  private static void notAPlace(Body b, Expr target, Node written) {
    Expr root = root(b, target);
    if (root instanceof Expr.Input input) {
      b.error(
              "E2039",
              root.span(),
              "cannot assign to `"
                  + input.name()
                  + "`: it is not declared here, and inputs are immutable")
          .help("declare a variable with `let " + input.name() + " = ...`.");
    } else if (root instanceof Expr.Constant
        || (written.is(NodeKind.REFERENCE) && b.module.value(written.name()) != null)) {
      b.error(
              "E2039",
              root.span(),
              "cannot assign to immutable binding `" + root.span().text() + "`")
          .help("a function can read a top-level `let`, but change only its own variables.");
    } else {
      b.error("E1020", written.span(), "this cannot be assigned to")
          .help("assign to a variable, or to a field or element of one.");
    }
  }

  private static Expr root(Body b, Expr place) {
    Expr root = place;
    for (Access access = b.accesses.get(root); access != null; access = b.accesses.get(root)) {
      root = access.owner();
    }
    return root;
  }

  static boolean isPlace(Body b, Expr value) {
    return root(b, value) instanceof Expr.Get get && b.variables.of(get.local()) != null;
  }

  /** The same place with its keys evaluated now, so that it can be read and stored into. */
  static Expr pin(Body b, Expr place, List<Expr> steps) {
    Access access = b.accesses.get(place);
    if (access == null) {
      return place;
    }
    Expr owner = pin(b, access.owner(), steps);
    return access.key() == null
        ? Members.field(b, owner, access.field(), place.span(), place.span())
        : Members.index(b, owner, Exprs.hold(access.key(), steps), place.span());
  }

  /**
   * Stores a value of the right type.
   *
   * @param reason why it is stored, if that is not an assignment
   */
  static Expr store(Body b, Expr place, Expr value, @Nullable String reason) {
    Access access = b.accesses.get(place);
    if (access == null) {
      return assign(b, (Expr.Get) place, value, reason);
    }
    Expr owner = access.owner();
    Expr updated =
        access.key() == null
            ? withField(b, owner, access.field(), value, place.span())
            : withElement(b, owner, access.key(), value, place.span());
    return store(b, owner, updated, reason);
  }

  private static Expr assign(Body b, Expr.Get variable, Expr value, @Nullable String reason) {
    Variables.Binding binding = Objects.requireNonNull(b.variables.of(variable.local()));
    String name = binding.name;
    Span span = variable.span();
    Problem problem =
        switch (binding.kind) {
          case IMMUTABLE ->
              Problem.error("E2039", span, "cannot assign to immutable binding `" + name + "`")
                  .help("declare it as `let " + name + "`, without `$`.");
          case PARAMETER ->
              Problem.error("E2051", span, "cannot assign to the parameter `" + name + "`")
                  .help("copy it first, with `let " + name + " = " + name + ";`.");
          case LOOP ->
              Problem.error("E2039", span, "cannot assign to the loop variable `" + name + "`")
                  .help("copy it first, with `let " + name + " = " + name + ";`.");
          case MUTABLE, SELF ->
              binding.level == b.variables.level
                  ? null
                  : Problem.error(
                          "E2039",
                          span,
                          "cannot assign to `"
                              + name
                              + "` inside a lambda, which has only a copy of it")
                      .help("use a `for` loop, or `fold`.");
        };
    if (problem != null) {
      return b.fail(reason == null ? problem : problem.label(reason));
    }
    if (binding.kind == Variables.Kind.SELF) {
      Mutation.note(b);
    }
    return variable.local().set(value);
  }

  private static Expr withField(Body b, Expr owner, String field, Expr value, Span span) {
    Type type = Types.head(owner.type());
    if (Types.is(type, Types.ANY)) {
      return Exprs.call(
          "host.Dynamics.withField", type, span, owner, Exprs.text(field, span), value);
    }
    if (!(type instanceof Type.Named named) || !named.def().isStruct()) {
      return b.fail(
          Problem.error("E2050", span, "the fields of " + Types.quote(type) + " are read-only"));
    }
    List<Expr> steps = new ArrayList<>();
    // Read in place, the other fields are seen to stay where they are.
    Expr old = isVariableOrField(owner) ? owner : Exprs.hold(owner, steps);
    List<Expr> fields = new ArrayList<>();
    for (Type fieldType : Types.fieldTypes(named, 0)) {
      fields.add(Exprs.field(old, fields.size(), b.solver.normalize(fieldType)));
    }
    fields.set(named.def().variants.get(0).indexOf(field), value);
    return Exprs.after(steps, new Expr.Construct(0, fields, type, span));
  }

  private static boolean isVariableOrField(Expr value) {
    return value instanceof Expr.Field field
        ? isVariableOrField(field.target())
        : value instanceof Expr.Get;
  }

  /**
   * Whether it is a built-in's result, as in {@code s.items = s.items.push(x)}, that can be
   * computed amid the other fields.
   */
  private static boolean extendsPlace(Expr value, Expr place) {
    return isVariableOrField(place)
        && value instanceof Expr.Call call
        && call.function().nativeName != null
        && call.function().isLibrary()
        && !call.keepsSelf()
        && call.arguments().stream().noneMatch(Places::acts);
  }

  private static boolean acts(Expr value) {
    return value instanceof Expr.Assign
        || value instanceof Expr.Break
        || Exprs.children(value).stream().anyMatch(Places::acts);
  }

  private static Expr withElement(Body b, Expr owner, Expr key, Expr value, Span span) {
    Type type = Types.head(owner.type());
    if (Types.elementOf(type) != null) {
      return Exprs.call("Lists.set", type, span, owner, key, value);
    } else if (Types.is(type, Types.ANY)) {
      return Exprs.call("host.Dynamics.updated", type, span, owner, key, value);
    } else if (type instanceof Type.Named map && map.def() == Types.MAP) {
      return Exprs.call(
          "Maps.insert", type, span, owner, key, Coercions.coerce(b, value, map.argument(1)));
    } else if (!Types.is(type, Types.STR) && Methods.find(b, type, "updated", span) != null) {
      return Coercions.coerce(
          b,
          Methods.call(
              b, owner, "updated", span, List.of(Argument.of(key), Argument.of(value)), type, span),
          type);
    }
    return b.fail(
        Problem.error("E2050", span, Types.quote(type) + " cannot be assigned into")
            .help(
                Types.is(type, Types.STR)
                    ? "build a new string instead."
                    : "implement `IndexSet` for it."));
  }
}
