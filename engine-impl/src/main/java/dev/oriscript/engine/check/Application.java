package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the arguments of one call to its parameters, and checks them. */
final class Application {
  private final Body b;
  private final String callee;
  private final List<FunctionDef.Parameter> parameters;
  private final List<Argument> arguments;
  private final Span span;

  /** For each argument, the position of its parameter. */
  private final int[] targets;

  /** How many leading parameters the caller did not write: one for a method's receiver. */
  int implicit;

  Map<String, String> aliases = Map.of();

  /** What is called, if it is declared, for an editor. */
  @Nullable FunctionDef function;

  Constructors.@Nullable Constructor constructor;

  /** Whether names are unknown, so that arguments bind by position alone. */
  boolean unnamed;

  /** What must be evaluated before the call, to keep the written order. */
  final List<Expr> steps = new ArrayList<>(0);

  /** Takes the callee as a message names it, such as "function `add`". */
  Application(
      Body b,
      String callee,
      List<FunctionDef.Parameter> parameters,
      List<Argument> arguments,
      Span span) {
    this.b = b;
    this.callee = callee;
    this.parameters = parameters;
    this.arguments = arguments;
    this.span = span;
    this.targets = new int[arguments.size()];
  }

  int targetOf(int argument) {
    return targets[argument];
  }

  /** Finds each argument's parameter. False after a report. */
  boolean bind() {
    if (b.session.observer != null && !unnamed) {
      Index.call(
          b,
          span,
          callee,
          IntStream.range(implicit, parameters.size()).mapToObj(this::referent).toList(),
          arguments);
    }
    boolean[] taken = new boolean[parameters.size()];
    Arrays.fill(targets, -1);
    for (int i = 0; i < targets.length && !unnamed; i++) {
      if (!arguments.get(i).name().isEmpty() && !bindByName(i, taken)) {
        return false;
      }
    }
    int next = 0;
    for (int i = 0; i < targets.length; i++) {
      if (targets[i] >= 0 || (arguments.get(i).piped() && !unnamed)) {
        continue;
      }
      while (next < taken.length && taken[next] && !parameters.get(next).variadic()) {
        next++;
      }
      if (next == taken.length) {
        return wrongCount(null);
      }
      if (arguments.get(i).isSpread() && !parameters.get(next).variadic()) {
        b.error(
            "E2004",
            arguments.get(i).span(),
            "`...` spreads a list only into a variadic parameter");
        return false;
      }
      taken[next] = true;
      targets[i] = next;
    }
    List<Integer> open = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      if (!taken[i] && parameters.get(i).fallback() == null && !parameters.get(i).variadic()) {
        open.add(i);
      }
    }
    if (targets.length > 0 && targets[0] < 0) {
      return bindPiped(open);
    }
    return open.isEmpty() || wrongCount(open.stream().map(i -> parameters.get(i).name()).toList());
  }

  private Referent referent(int index) {
    return function != null
        ? Referent.parameter(function, index + function.parameters.size() - parameters.size())
        : constructor != null
            ? Referent.field(constructor, index)
            : Referent.bare(
                Referent.Kind.PARAMETER,
                parameters.get(index).name(),
                parameters.get(index).type());
  }

  private boolean bindByName(int index, boolean[] taken) {
    Argument argument = arguments.get(index);
    List<String> names = parameters.stream().map(FunctionDef.Parameter::name).toList();
    int target =
        names.contains(argument.name())
            ? names.indexOf(argument.name())
            : names.indexOf(aliases.getOrDefault(argument.name(), ""));
    if (target < implicit) {
      List<String> own = names.subList(implicit, names.size());
      b.error("E2004", argument.span(), callee + " has no parameter `" + argument.name() + "`")
          .suggest(argument.name(), own)
          .help(own.isEmpty() ? "it takes no arguments." : "it takes " + Messages.list(own) + ".");
      return false;
    }
    if (taken[target]) {
      b.error("E2004", argument.span(), "`" + names.get(target) + "` is given twice");
      return false;
    }
    taken[target] = true;
    targets[index] = target;
    return true;
  }

  private boolean bindPiped(List<Integer> open) {
    if (open.size() == 1) {
      targets[0] = open.get(0);
      return true;
    }
    b.error(
            "E2004",
            span,
            open.isEmpty()
                ? "nothing for pipe to fill: " + callee + " has all its arguments"
                : "ambiguous pipe target in " + callee)
        .help("leave out exactly one argument that has no default.");
    return false;
  }

  private boolean wrongCount(@Nullable List<String> missing) {
    int most = parameters.size() - implicit;
    long least =
        parameters.stream().filter(p -> p.fallback() == null && !p.variadic()).count() - implicit;
    String wanted =
        missing == null
            ? (least == most ? "" : "at most ") + Messages.count(most, "argument")
            : (least == most ? "" : "at least ") + Messages.count((int) least, "argument");
    int given = arguments.size() - implicit;
    b.error("E2004", span, callee + " expects " + wanted + ", but got " + given)
        .label("expected " + wanted)
        .help(
            missing == null || unnamed
                ? null
                : "add " + Messages.list(missing.stream().map(name -> name + ":").toList()) + ".");
    return false;
  }

  /**
   * Checks the bound arguments, and gives a value for each parameter, in order. Functions are
   * checked last, so that the other arguments tell their parameter types.
   *
   * @param types the parameters' types at this call
   * @param fallback gives the default of the parameter at a position
   */
  List<Expr> check(List<Type> types, IntFunction<Expr> fallback) {
    int pending = b.obligations.mark();
    Expr[] values = new Expr[targets.length];
    Map<Type, List<Integer>> open = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Type type = Types.head(typeOf(i, types));
      if (type instanceof Type.Unknown && !arguments.get(i).isFunction(b)) {
        open.computeIfAbsent(type, key -> new ArrayList<>()).add(i);
      }
    }
    for (int i = 0; i < values.length; i++) {
      Type type = typeOf(i, types);
      if (!arguments.get(i).isFunction(b)
          && !isOpen(open, i)
          && !(Types.head(type) instanceof Type.Fun)) {
        values[i] = Coercions.coerce(b, arguments.get(i).infer(b, type), type);
      }
    }
    for (int i = 0; i < values.length; i++) {
      // A function that is checked already has types of its own to offer.
      if (values[i] == null && arguments.get(i).checked() != null && !isOpen(open, i)) {
        values[i] = Coercions.coerce(b, arguments.get(i).infer(b, null), typeOf(i, types));
      }
    }
    open.forEach((type, indexes) -> join(type, indexes, values));
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null) {
        b.obligations.solve(Math.min(pending, earliest));
        values[i] = Coercions.coerce(b, function(i, typeOf(i, types)), typeOf(i, types));
      }
    }
    return inOrder(values, types, fallback);
  }

  /** The first obligation of this call, if it has some from before its arguments. */
  int earliest = Integer.MAX_VALUE;

  private static boolean isOpen(Map<Type, List<Integer>> open, int index) {
    for (List<Integer> indexes : open.values()) {
      if (Collections.binarySearch(indexes, index) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Arguments of one type parameter agree as branches do: {@code max(0, price)} is a price. */
  private void join(Type type, List<Integer> indexes, Expr[] values) {
    Join join = new Join(b, type);
    indexes.forEach(i -> join.add(arguments.get(i).infer(b, join.hint())));
    List<Expr> joined = join.settle();
    for (int i = 0; i < indexes.size(); i++) {
      values[indexes.get(i)] = Coercions.coerce(b, joined.get(i), type);
    }
  }

  private Expr function(int index, Type type) {
    Node node = arguments.get(index).node();
    Node seed = null;
    if (parameters.get(targets[index]).type() instanceof Type.Fun declared
        && declared.result() instanceof Type.Parameter) {
      for (int i = 0; i < targets.length; i++) {
        Node other = arguments.get(i).node();
        if (other != null
            && Syntax.isNumber(other)
            && parameters.get(targets[i]).type().equals(declared.result())) {
          seed = other;
        }
      }
    }
    if (seed != null && node != null && Syntax.unwrap(node).is(NodeKind.LAMBDA)) {
      return Lambdas.lambda(b, Syntax.unwrap(node), type, seed);
    }
    Expr function = arguments.get(index).infer(b, type);
    if (Types.head(type) instanceof Type.Fun wanted
        && Types.head(function.type()) instanceof Type.Fun given) {
      NumberLiterals.widen(b, seed, wanted.result(), given.result());
    }
    return function;
  }

  private Type typeOf(int argument, List<Type> types) {
    Type type = types.get(targets[argument]);
    boolean element =
        parameters.get(targets[argument]).variadic()
            && !arguments.get(argument).isSpread()
            && arguments.get(argument).name().isEmpty();
    return element ? Objects.requireNonNullElse(Types.elementOf(type), Types.ERROR) : type;
  }

  private List<Expr> inOrder(Expr[] values, List<Type> types, IntFunction<Expr> fallback) {
    boolean reordered = false;
    for (int i = 1; i < targets.length; i++) {
      reordered |= targets[i] < targets[i - 1];
    }
    Expr[] ordered = new Expr[parameters.size()];
    List<Aggregates.Part> rest = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      boolean stays = !reordered || i < implicit || values[i] instanceof Expr.Lambda;
      Expr value = stays ? values[i] : Exprs.hold(values[i], steps);
      if (parameters.get(targets[i]).variadic()) {
        rest.add(
            new Aggregates.Part(
                value, arguments.get(i).isSpread() || !arguments.get(i).name().isEmpty()));
      } else {
        ordered[targets[i]] = value;
      }
      if (reordered
          && i < implicit
          && !(value instanceof Expr.Get)
          && !b.accesses.containsKey(value)) {
        ordered[targets[i]] = Exprs.hold(value, steps);
      }
    }
    for (int i = 0; i < ordered.length; i++) {
      if (ordered[i] == null) {
        ordered[i] =
            parameters.get(i).variadic()
                ? Aggregates.list(rest, types.get(i), span)
                : fallback.apply(i);
      }
    }
    return new ArrayList<>(Arrays.asList(ordered));
  }
}
