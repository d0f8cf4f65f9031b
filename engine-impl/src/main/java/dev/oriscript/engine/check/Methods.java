package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.source.Spelling;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds methods. A script's own come first, so that a new built-in changes no script: inherent
 * ones, then its traits', then its extensions. The library's follow.
 */
final class Methods {
  /**
   * A function to call.
   *
   * @param outerArguments the type arguments of its impl or trait
   * @param dispatch whether it is a trait's method, whose implementation is found later
   */
  record Found(FunctionDef function, List<Type> outerArguments, boolean dispatch) {
    static Found plain(FunctionDef function) {
      return new Found(function, List.of(), false);
    }
  }

  private static final Map<String, String> JAVA_NAMES =
      Map.of(
          "size",
          "len",
          "toString",
          "to_str",
          "add",
          "push",
          "put",
          "insert",
          "stream",
          "iter",
          "orElse",
          "unwrap_or",
          "isPresent",
          "is_some",
          "includes",
          "contains",
          "compareTo",
          "compare",
          "hashCode",
          "hash");

  private static final Set<String> SEARCHES = Set.of("contains", "index_of");

  private record Keyed(String method, String parameter) {}

  /** What a method means when it is given a function under a name that it does not have. */
  private static final Map<String, Keyed> KEYED =
      Map.of(
          "min by",
          new Keyed("min_by_key", "key"),
          "max by",
          new Keyed("max_by_key", "key"),
          "sum op",
          new Keyed("sum_by", "op"));

  private Methods() {}

  static Expr call(
      Body b,
      Expr receiver,
      String name,
      Span nameSpan,
      List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    return call(b, receiver, name, nameSpan, List.of(), arguments, expected, span);
  }

  static Expr call(
      Body b,
      Expr receiver,
      String name,
      Span nameSpan,
      List<Node> written,
      List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    Type type = b.known(receiver.type());
    if (Types.is(type, Types.ERROR) || name.isEmpty()) {
      return Argument.abandon(b, arguments, span);
    }
    if (Types.is(type, Types.NEVER)) {
      return receiver;
    }
    Expr spawned = name.equals("spawn") ? Concurrency.spawnIn(b, receiver, arguments, span) : null;
    if (spawned != null) {
      return spawned;
    }
    if (name.equals("sort_by") && Types.elementOf(type) != null && takesKey(arguments)) {
      return call(b, receiver, "sort_by_key", nameSpan, written, arguments, expected, span);
    }
    Keyed keyed = arguments.size() == 1 ? KEYED.get(name + " " + arguments.get(0).name()) : null;
    if (keyed != null && (Types.elementOf(type) != null || Types.itemOf(type) != null)) {
      return call(
          b,
          receiver,
          keyed.method(),
          nameSpan,
          written,
          List.of(arguments.get(0).named(keyed.parameter())),
          expected,
          span);
    }
    int reported = b.problems.size();
    Type element =
        Types.as(type, Types.SET) != null ? ((Type.Named) type).argument(0) : Types.elementOf(type);
    if (element != null
        && SEARCHES.contains(name)
        && arguments.size() == 1
        && Operations.isPlain(element)
        && !Types.is(element, Types.ANY)) {
      Argument sought = arguments.get(0).with(arguments.get(0).infer(b, element));
      // What is sought under `Any` need not have the type of the elements, as 9.99 among `int`s.
      Type.Named general = (Types.elementOf(type) != null ? Types.LIST : Types.SET).of(Types.ANY);
      if (arguments.get(0).checked() == null || Types.is(sought.infer(b, null).type(), Types.ANY)) {
        return call(
            b,
            Types.is(sought.infer(b, null).type(), Types.ANY)
                ? Exprs.retype(receiver, general)
                : receiver,
            name,
            nameSpan,
            written,
            List.of(sought),
            expected,
            span);
      }
    }
    // The dates under `Any` have a `format` of their own.
    Found found =
        Types.is(type, Types.ANY) && name.equals("format") ? null : find(b, type, name, nameSpan);
    if (found != null && found.function().hasSelf) {
      List<Argument> all = Generics.both(List.of(Argument.of(receiver)), arguments);
      if (!arguments.isEmpty() && arguments.get(0).piped()) {
        all.set(1, Argument.of(Objects.requireNonNull(arguments.get(0).checked())));
      }
      return Calls.function(b, found, written, all, true, expected, span);
    }
    if (b.problems.size() > reported) {
      return Argument.abandon(b, arguments, span);
    }
    if (Types.is(type, Types.ANY)) {
      return DynamicCalls.call(b, receiver, name, nameSpan, arguments, span);
    }
    if (type instanceof Type.Dyn dyn && found != null) {
      return TraitObjects.call(b, receiver, dyn, name, written, arguments, expected, span);
    }
    HostClass host = HostTypes.classOf(type);
    if (host != null && !host.methods(name).isEmpty()) {
      return DynamicCalls.exposed(b, receiver, host.methods(name), arguments, span);
    }
    if (Members.fieldNames(b, type).contains(name) && host == null) {
      Expr field = Members.field(b, receiver, name, nameSpan, receiver.span().to(nameSpan));
      if (Types.head(field.type()) instanceof Type.Fun || Types.is(field.type(), Types.ANY)) {
        return Calls.value(b, field, List.of(), arguments, span);
      }
    }
    Expr wider = wider(b, receiver, type);
    if (wider != null
        && (find(b, wider.type(), name, nameSpan) != null
            || wider(b, wider, wider.type()) != null)) {
      return call(b, wider, name, nameSpan, written, arguments, expected, span);
    }
    b.problems.add(
        found != null
            ? Problem.error("E2003", nameSpan, "`" + name + "` takes no `self`")
                .help("call it on the type, as `" + Types.show(type) + "." + name + "(...)`.")
            : missing(b, type, name, nameSpan));
    return Argument.abandon(b, arguments, span);
  }

  private static boolean takesKey(List<Argument> arguments) {
    Node function = arguments.size() == 1 ? arguments.get(0).node() : null;
    return function != null
        && (arguments.get(0).name().equals("key")
            || (arguments.get(0).name().isEmpty()
                && function.is(NodeKind.LAMBDA)
                && function.get(NodeKind.PARAMETERS).nodes().size() == 1));
  }

  /** The value as the more general type whose methods it has too. */
  private static @Nullable Expr wider(Body b, Expr receiver, Type type) {
    if (type instanceof Type.Named named
        && (named.def() == Types.FIXED_LIST || named.def() == Types.DOUBLE_ENDED)) {
      return Exprs.retype(
          receiver,
          (named.def() == Types.FIXED_LIST ? Types.LIST : Types.ITERATOR).of(named.argument(0)));
    }
    return Iteration.fromCustom(b, receiver);
  }

  static @Nullable Found find(Body b, Type type, String name, Span span) {
    // Inside a script's own `len` for a built-in type, `self.len()` is the built-in.
    boolean wraps = b.function.name.equals(name) && b.function.hasSelf;
    Found found =
        b.session.library
            ? null
            : inherent(
                b, type, b.session.implementations.methods.getOrDefault(name, List.of()), span);
    if (found == null && wraps) {
      found = builtIn(b, type, name, span);
    }
    if (found == null && !b.session.library) {
      found = ofTraits(b, type, name, b.session.traitsWith(name, false), span);
    }
    if (found == null) {
      found = inherent(b, type, b.module.extensionsNamed(name), span);
    }
    if (found == null) {
      found = builtIn(b, type, name, span);
    }
    return found != null ? found : ofTraits(b, type, name, b.session.traitsWith(name, true), span);
  }

  private static @Nullable Found builtIn(Body b, Type type, String name, Span span) {
    if (!(Types.head(type) instanceof Type.Named named)) {
      return null;
    }
    Found found = inherent(b, type, Library.methods(named.def(), name), span);
    return found == null || (found.function().hidden && !b.session.library) ? null : found;
  }

  private static @Nullable Found inherent(
      Body b, Type type, List<Namespace.Method> methods, Span span) {
    Namespace.Method chosen = null;
    for (Namespace.Method method : methods) {
      int mark = b.unifier.mark();
      boolean fits = match(b, method, type) != null;
      b.unifier.rollBack(mark);
      if (!fits) {
        continue;
      }
      int order =
          chosen == null
              ? -1
              : Integer.compare(
                  method.function().outerParameters, chosen.function().outerParameters);
      order =
          order != 0 || chosen == null
              ? order
              : Integer.compare(depth(chosen.self()), depth(method.self()));
      if (chosen != null
          && order == 0
          && !method.function().isLibrary()
          && !Types.hasUnknown(type)) {
        b.error(
                "E2023",
                span,
                "ambiguous method `" + method.function().name + "` on " + Types.quote(type))
            .related(chosen.function().span, "it could be this one")
            .related(method.function().span, "or this one");
      }
      chosen = order < 0 ? method : chosen;
    }
    return chosen == null
        ? null
        : new Found(chosen.function(), Objects.requireNonNull(match(b, chosen, type)), false);
  }

  /** Of two methods that fit, the one for {@code [[T]]} comes before the one for {@code [T]}. */
  private static int depth(Type self) {
    return 1 + Types.parts(self).stream().mapToInt(Methods::depth).max().orElse(0);
  }

  /** The outer type arguments with which a method takes this receiver, or null. */
  private static @Nullable List<Type> match(Body b, Namespace.Method method, Type type) {
    if (method.self() instanceof Type.Named named && Types.as(type, named.def()) == null) {
      return null;
    }
    Generics generics = method.function().generics;
    List<Type> arguments = generics.unknowns();
    Map<Type.Parameter, Type> binding = generics.bind(arguments);
    if (!b.unifier.unify(Types.substitute(method.self(), binding), type)) {
      return null;
    }
    for (Generics.Bound bound : generics.bounds()) {
      if (bound.subject().equals(method.self())
          && b.solver.probe(type, bound.trait().substitute(binding)) == Solver.Verdict.NO) {
        return null;
      }
    }
    return arguments.subList(0, method.function().outerParameters);
  }

  private static @Nullable Found ofTraits(
      Body b, Type type, String name, List<TraitDef> traits, Span span) {
    TraitRef chosen = null;
    for (TraitDef trait : traits) {
      TraitRef ref = new TraitRef(trait, trait.generics.unknowns());
      FunctionDef method = trait.method(name);
      if (method == null
          || (method.hidden && !b.session.library)
          || b.solver.probe(type, ref) == Solver.Verdict.NO) {
        continue;
      }
      if (chosen != null && !trait.isLibrary()) {
        b.error(
                "E2023",
                span,
                "ambiguous method `"
                    + name
                    + "`: "
                    + Types.quote(type)
                    + " has it from `"
                    + chosen.def().name
                    + "` and from `"
                    + trait.name
                    + "`")
            .help("say which, as in `" + trait.name + "." + name + "(value)`.");
        return null;
      }
      chosen = chosen == null ? ref : chosen;
    }
    return chosen == null
        ? null
        : implementation(b, type, chosen, Objects.requireNonNull(chosen.def().method(name)));
  }

  /**
   * The type's own implementation if it is known here, with its own parameter names and
   * capabilities.
   */
  static Found implementation(Body b, Type type, TraitRef trait, FunctionDef method) {
    int mark = b.unifier.mark();
    Solver.Answer answer = b.solver.solve(type, trait);
    Impl.Target target = answer.impl() == null ? null : answer.impl().methods.get(method.name);
    if (target != null
        && target.function().trait == null
        && answer.holds()
        && !(type instanceof Type.Parameter)) {
      return new Found(
          target.function(),
          Types.each(
              target.outerArguments(), argument -> Types.substitute(argument, answer.binding())),
          false);
    }
    b.unifier.rollBack(mark);
    return new Found(method, trait.methodArguments(type, List.of()), true);
  }

  /** The methods that a type has, for suggestions. */
  static List<String> names(Body b, Type type) {
    Set<String> names = new TreeSet<>();
    if (Types.head(type) instanceof Type.Named named) {
      names.addAll(Library.methodNames(named.def()));
      if (named.def() == Types.FIXED_LIST || named.def() == Types.DOUBLE_ENDED) {
        names.addAll(
            Library.methodNames(named.def() == Types.FIXED_LIST ? Types.LIST : Types.ITERATOR));
      }
    }
    for (Map<String, List<Namespace.Method>> methods :
        List.of(b.session.implementations.methods, b.module.extensions)) {
      methods.forEach(
          (name, candidates) -> {
            int mark = b.unifier.mark();
            if (candidates.stream().anyMatch(method -> match(b, method, type) != null)) {
              names.add(name);
            }
            b.unifier.rollBack(mark);
          });
    }
    for (Implementations known : List.of(b.session.implementations, Library.implementations())) {
      known.traits.forEach(
          (name, traits) -> {
            for (TraitDef trait : traits) {
              FunctionDef method = trait.methods.get(name);
              if (method != null
                  && !method.hidden
                  && b.solver.probe(type, new TraitRef(trait, trait.generics.unknowns()))
                      != Solver.Verdict.NO) {
                names.add(name);
              }
            }
          });
    }
    return List.copyOf(names);
  }

  /** How a type could get a method that some trait has. */
  static @Nullable String howToGet(Body b, Type type, String name) {
    TraitDef trait = traitWith(b, name);
    return trait == null ? null : Messages.howToGet(type, trait);
  }

  private static @Nullable TraitDef traitWith(Body b, String name) {
    return Generics.both(b.session.traitsWith(name, false), b.session.traitsWith(name, true))
        .stream()
        .filter(trait -> trait.method(name) != null && !trait.standard)
        .findFirst()
        .orElse(null);
  }

  private static Problem missing(Body b, Type type, String name, Span span) {
    if (Types.as(type, Types.ITERATOR) != null
        && Library.methodNames(Types.DOUBLE_ENDED).contains(name)) {
      return Problem.error(
              "E2020",
              span,
              "`" + name + "` requires a DoubleEndedIterator, but this one runs only forwards")
          .help("`collect()` it into a list first.");
    }
    Problem problem =
        Problem.error("E2003", span, Types.quote(type) + " has no method `" + name + "`");
    List<String> fields = Members.fieldNames(b, type);
    String getter = Spelling.nearest(name.replaceFirst("^(get|is)", "_"), fields);
    String field = fields.contains(name) ? name : name.matches("(get|is)[A-Z_].*") ? getter : null;
    List<String> names = names(b, type);
    TraitDef trait = traitWith(b, name);
    if (field != null) {
      Span call =
          span.source().text().startsWith("()", span.end())
              ? span.source().span(span.start(), span.end() + 2)
              : span;
      return problem
          .label("did you mean the field `" + field + "`?")
          .help("a field is read without parentheses: `." + field + "`.")
          .fix("Change to `" + field + "`", call, field, true);
    }
    if (names.contains(JAVA_NAMES.getOrDefault(name, ""))) {
      return problem.label("did you mean `" + JAVA_NAMES.get(name) + "`?");
    }
    if (trait != null) {
      return problem
          .label(Types.quote(type) + " does not implement `" + trait.name + "`")
          .help(Messages.howToGet(type, trait));
    }
    problem.suggest(name, names);
    if (HostTypes.classOf(type) != null) {
      problem.help(
          "a script reads only the fields of the host's objects, unless the host lists their class in `ori.expose`.");
    } else if (Types.as(type, Types.OPTION) != null || Types.as(type, Types.RESULT) != null) {
      problem.help(
          "to call it on the value inside, get at that first, with `?`, `??`, `match` or `.unwrap()`.");
    }
    return problem;
  }
}
