package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.BuiltInOperators;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.ConstArithmetic;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns written types into types, given the module and the type parameters in sight. */
final class TypeScope {
  private static final Map<String, String> JAVA_NAMES =
      Map.of(
          "String",
          "str",
          "string",
          "str",
          "Integer",
          "int",
          "long",
          "int",
          "double",
          "float",
          "boolean",
          "bool",
          "BigDecimal",
          "Decimal",
          "Optional",
          "Option",
          "Object",
          "Any",
          "List",
          "[T]");

  final Session session;
  final Namespace module;
  final Map<String, Type> names;

  /** Grows as a declaration's generics are read. */
  Generics generics;

  /** The trait being declared or implemented, whose associated types {@code Self} has. */
  @Nullable TraitRef trait;

  /** Where errors go. */
  List<Problem> problems;

  /** Whether {@code _} and missing type arguments are left to inference. */
  boolean infers;

  private boolean namesOutput;

  TypeScope(Session session, Namespace module) {
    this.session = session;
    this.module = module;
    this.names = new HashMap<>();
    this.generics = Generics.NONE;
    this.problems = session.problems;
  }

  TypeScope inner() {
    TypeScope inner = new TypeScope(session, module);
    inner.names.putAll(names);
    inner.generics = generics;
    inner.trait = trait;
    inner.problems = problems;
    return inner;
  }

  Problem error(String code, Span span, String message) {
    Problem problem = Problem.error(code, span, message);
    problems.add(problem);
    return problem;
  }

  /** Brings a declaration's type parameters into sight, without their bounds. */
  List<Type.Parameter> declareParameters(Node declaration) {
    List<Type.Parameter> parameters = new ArrayList<>();
    for (Node node : declaration.get(NodeKind.GENERICS).nodes()) {
      Type.Parameter parameter = new Type.Parameter(node.name());
      if (node.is(NodeKind.CONST_PARAMETER)) {
        Node annotation = node.get(NodeKind.ANNOTATION);
        parameter.valueType =
            annotation.nodes().isEmpty() ? Types.ERROR : resolve(annotation.last());
        if (!List.of(Types.INT, Types.BOOL, Types.ERROR).contains(parameter.valueType)) {
          error("E1031", annotation.span(), "a const parameter must be an `int` or a `bool`");
        }
      }
      if (parameters.stream().anyMatch(other -> other.name.equals(parameter.name))) {
        error(
            "E2006", node.span(), "the type parameter `" + parameter.name + "` is declared twice");
      }
      parameters.add(parameter);
      names.put(parameter.name, parameter);
    }
    generics = generics.plus(Generics.of(parameters));
    return parameters;
  }

  /** Reads the defaults of the parameters just declared. */
  void declareDefaults(Node declaration) {
    for (Node node : declaration.get(NodeKind.GENERICS).nodes()) {
      Node fallback = node.find(NodeKind.DEFAULT);
      if (fallback != null && names.get(node.name()) instanceof Type.Parameter parameter) {
        parameter.fallback =
            parameter.valueType == null ? resolve(fallback.last()) : constant(fallback.last());
      }
    }
  }

  /** Reads their bounds, and the {@code where} clauses. */
  void declareBounds(Node declaration) {
    namesOutput =
        (declaration.find(NodeKind.GENERICS) != null || declaration.find(NodeKind.WHERE) != null)
            && declaration.span().text().contains("Output");
    for (Node node : declaration.get(NodeKind.GENERICS).nodes()) {
      bound(names.getOrDefault(node.name(), Types.ERROR), node.get(NodeKind.BOUNDS));
    }
    List<Node> constraints = new ArrayList<>();
    declaration.all(NodeKind.WHERE).forEach(where -> constraints.addAll(where.nodes()));
    // `T.Item` can be read only once the bounds of `T` are known.
    constraints.sort(
        Comparator.comparing(
            node -> node.nodes().isEmpty() || node.node(0).span().text().contains(".")));
    for (Node constraint : constraints) {
      switch (constraint.kind()) {
        case BOUND -> bound(resolve(constraint.node(0)), constraint.get(NodeKind.BOUNDS));
        case CONST_BOUND -> condition(constant(constraint.last()));
        case TYPE_EQUALITY -> {
          Type left = argument(constraint.node(0));
          Type right = argument(constraint.node(1));
          if (left instanceof Type.Projection) {
            equate(left, right);
          } else if (isConstant(left) || Types.is(left, Types.ERROR)) {
            condition(ConstArithmetic.apply("==", left, right));
          } else {
            error(
                "E2001",
                constraint.span(),
                "only an associated type, such as `T.Item`, can be set with `==`");
          }
        }
        default -> {}
      }
    }
  }

  void declareGenerics(Node declaration) {
    declareParameters(declaration);
    declareDefaults(declaration);
    declareBounds(declaration);
  }

  private void condition(Type condition) {
    generics = generics.plus(new Generics(List.of(), List.of(), List.of(), List.of(condition)));
  }

  private void equate(Type projection, Type value) {
    generics =
        generics.plus(
            new Generics(
                List.of(),
                List.of(),
                List.of(new Generics.Equality(projection, value)),
                List.of()));
  }

  void assume(Type subject, TraitRef bound) {
    generics =
        generics.plus(
            new Generics(
                List.of(), List.of(new Generics.Bound(subject, bound)), List.of(), List.of()));
  }

  private void bound(Type subject, Node bounds) {
    for (Node node : bounds.nodes()) {
      TraitRef bound = traitRef(node, subject);
      if (bound == null) {
        continue;
      }
      assume(subject, bound);
      // `T: Add` is meant as "T + T is a T", unless the declaration speaks of the `Output`.
      if (BuiltInOperators.ofTrait(bound.def()) != null
          && !namesOutput
          && !session.library
          && bound.def().associated.containsKey("Output")) {
        equate(new Type.Projection(subject, bound, "Output"), subject);
      }
      if (namesItem(bound.def(), node)) {
        equate(
            project(subject, "Item", node.span()),
            resolve(node.get(NodeKind.TYPE_ARGUMENTS).node(0)));
      }
    }
  }

  /** Whether it is written like {@code Iterator<int>}, whose argument is its {@code Item}. */
  private static boolean namesItem(TraitDef def, Node node) {
    return def.generics.parameters().isEmpty()
        && node.get(NodeKind.TYPE_ARGUMENTS).nodes().size() == 1
        && def.ref().withSupertraits(def.self).stream()
            .anyMatch(t -> t.def().associated.containsKey("Item"));
  }

  /** A trait as implemented by the given type, or null after a report. */
  @Nullable TraitRef traitRef(Node node, Type self) {
    if (!node.is(NodeKind.NAMED_TYPE)) {
      if (!node.is(NodeKind.ERROR)) {
        error("E2003", node.span(), "expected the name of a trait");
      }
      return null;
    }
    List<Node> path = node.get(NodeKind.PATH).nodes();
    String name = path.isEmpty() ? "" : path.get(path.size() - 1).name();
    Symbol symbol = path.size() == 1 ? session.trait(module, name) : qualified(path);
    if (!path.isEmpty()) {
      Index.type(this, path.get(0));
      Index.symbol(session, path.get(path.size() - 1), symbol);
    }
    if (symbol instanceof TraitDef def) {
      List<Node> written =
          namesItem(def, node) ? List.of() : node.get(NodeKind.TYPE_ARGUMENTS).nodes();
      return new TraitRef(
          def, arguments(def.name, def.generics, written, node.span(), Map.of(def.self, self)));
    }
    if (name.equals("Drop") && symbol == null) {
      problems.add(
          Messages.notAvailable(node.span(), "`Drop`", "use `with(acquire:, action:, release:)`."));
    } else if (symbol == null && !name.isEmpty() && session.type(module, name) == null) {
      error("E2002", node.span(), "unknown trait `" + name + "`").suggest(name, typeNames());
    } else if (!Namespace.BROKEN.equals(symbol) && !name.isEmpty()) {
      error("E2002", node.span(), "`" + name + "` is not a trait");
    }
    return null;
  }

  private @Nullable Symbol qualified(List<Node> path) {
    Symbol first = path.size() == 2 ? module.type(path.get(0).name()) : null;
    if (first instanceof Namespace.Alias alias) {
      String name = path.get(1).name();
      return alias.module().library || alias.module().exported.contains(name)
          ? alias.module().type(name)
          : null;
    }
    return Namespace.BROKEN.equals(first) ? first : null;
  }

  Type resolve(Node node) {
    return switch (node.kind()) {
      case NAMED_TYPE -> named(node);
      case LIST_TYPE ->
          node.nodes().size() == 1
              ? Types.list(resolve(node.node(0)))
              : Types.FIXED_LIST.of(resolve(node.node(0)), constant(node.node(1)));
      case MAP_TYPE -> Types.MAP.of(key(node.node(0)), resolve(node.node(1)));
      case TUPLE_TYPE -> {
        List<Type> fields = node.nodes().stream().map(this::resolve).toList();
        yield fields.isEmpty()
            ? Types.VOID
            : fields.size() == 1 ? fields.get(0) : Types.tuple(fields);
      }
      case FUNCTION_TYPE -> {
        List<Type> parameters = new ArrayList<>();
        for (Node part : node.nodes()) {
          if (!part.is(NodeKind.RETURN_TYPE) && !part.is(NodeKind.USES)) {
            parameters.add(resolve(part));
          }
        }
        yield new Type.Fun(
            parameters, inside(node.get(NodeKind.RETURN_TYPE)), uses(node.get(NodeKind.USES)));
      }
      case OBJECT_TYPE -> object(node.nodes());
      case OPAQUE_TYPE -> {
        Type iterator = iteratorOf(node);
        if (iterator == null) {
          error("E0810", node.span(), "`impl Trait` is only allowed as a function's return type")
              .help("use a type parameter, as in `<T: Trait>`, or the trait's name alone.");
        }
        yield iterator == null ? Types.ERROR : iterator;
      }
      case ERROR -> Types.ERROR;
      default -> {
        error("E2002", node.span(), "expected a type, but this is a value");
        yield Types.ERROR;
      }
    };
  }

  /** The type in an annotation or a return type. */
  Type inside(Node wrapper) {
    return wrapper.nodes().isEmpty() ? Types.ERROR : resolve(wrapper.last());
  }

  private Type key(Node node) {
    Type key = resolve(node);
    if (key instanceof Type.Fun
        || (key instanceof Type.Named named
            && named.def().span != null
            && named.arguments().isEmpty())) {
      List<Problem> sink = problems;
      Runnable check =
          () -> {
            if (session
                    .solver(Generics.NONE, new Unifier())
                    .probe(key, Library.trait("Hashable").ref())
                == Solver.Verdict.NO) {
              sink.add(Messages.notAKey(node.span(), key));
            }
          };
      if (infers) {
        check.run();
      } else {
        session.afterDeclarations.add(check);
      }
    }
    return key;
  }

  /**
   * {@code impl Iterator where Item == T} is the built-in iterator, which hides its source anyway.
   */
  @Nullable Type iteratorOf(Node opaque) {
    for (Node bound : opaque.get(NodeKind.BOUNDS).nodes()) {
      String name = bound.get(NodeKind.PATH).name();
      TypeDef def = Types.builtIn().get(name);
      if ((def == Types.ITERATOR || def == Types.DOUBLE_ENDED)
          && (module.library || module.type(name) == null)) {
        List<Node> written = bound.get(NodeKind.TYPE_ARGUMENTS).nodes();
        List<Node> equalities = opaque.get(NodeKind.WHERE).all(NodeKind.TYPE_EQUALITY);
        Node item =
            !written.isEmpty()
                ? written.get(0)
                : equalities.isEmpty() ? null : equalities.get(0).last();
        return def.of(item == null ? Types.ANY : resolve(item));
      }
    }
    return null;
  }

  Type object(List<Node> bounds) {
    List<TraitRef> traits = new ArrayList<>();
    for (Node bound : bounds) {
      TraitRef ref = traitRef(bound, Types.ANY);
      if (ref == null) {
        return Types.ERROR;
      }
      traits.add(ref);
      List<Problem> sink = problems;
      Runnable check = () -> TraitObjects.checkSafety(ref, bound.span(), sink);
      if (infers) {
        check.run();
      } else {
        session.afterDeclarations.add(check);
      }
    }
    traits.sort(Comparator.comparing(ref -> ref.def().name));
    return new Type.Dyn(traits);
  }

  private Type named(Node node) {
    List<Node> path = node.get(NodeKind.PATH).nodes();
    if (path.isEmpty() || path.stream().anyMatch(part -> part.is(NodeKind.ERROR))) {
      return Types.ERROR;
    }
    Index.type(this, path.get(0));
    String name = path.get(0).name();
    Type type = names.get(name);
    if (type instanceof Type.Parameter parameter && parameter.valueType != null) {
      error("E2002", node.span(), "`" + name + "` is a constant, not a type");
      return Types.ERROR;
    }
    if (name.equals("_") && infers) {
      return new Type.Unknown();
    }
    int used = 1;
    if (type == null) {
      Symbol symbol = session.type(module, name);
      if (symbol instanceof Namespace.Alias && path.size() > 1) {
        symbol = qualified(path.subList(0, 2));
        Index.typeOfModule(this, path, symbol);
        name = path.get(used++).name();
      }
      if (symbol instanceof TraitDef) {
        return object(List.of(node));
      }
      if (!(symbol instanceof TypeDef def)) {
        if (!Namespace.BROKEN.equals(symbol)) {
          unknown(name, path.get(used - 1).span());
        }
        return Types.ERROR;
      }
      type = apply(def, node.get(NodeKind.TYPE_ARGUMENTS).nodes(), node.span());
    }
    for (int i = used; i < path.size(); i++) {
      // In `C::Trait::Item`, the trait's name only says which `Item` is meant.
      boolean viaTrait =
          i + 1 < path.size() && session.trait(module, path.get(i).name()) instanceof TraitDef;
      String owner = viaTrait ? path.get(i++).name() : null;
      type = project(type, owner, path.get(i).name(), path.get(i).span());
    }
    return type;
  }

  void unknown(String name, Span span) {
    Problem problem = error("E2002", span, "unknown type `" + name + "`");
    if (JAVA_NAMES.containsKey(name)) {
      problem.label("Ori calls it `" + JAVA_NAMES.get(name) + "`");
    } else if (name.equals("Self")) {
      problem.help("`Self` has a meaning only inside a trait or an impl.");
    } else {
      problem.suggest(name, typeNames());
      problem.help("declare it with `type`, import it, or have the host register it.");
    }
  }

  Type apply(TypeDef def, List<Node> written, Span span) {
    if (def == Types.RANGE.def()) {
      if (written.size() == 1 && !new Unifier().unify(resolve(written.get(0)), Types.INT)) {
        error("E2001", span, "type mismatch: a range is always of `int`");
      }
      return Types.RANGE;
    }
    if (def == Types.SET && written.size() == 1) {
      return def.of(key(written.get(0)));
    }
    return new Type.Named(def, arguments(def.name, def.generics, written, span, Map.of()));
  }

  private List<Type> arguments(
      String owner,
      Generics declared,
      List<Node> written,
      Span span,
      Map<Type.Parameter, Type> outer) {
    List<Type.Parameter> parameters = declared.parameters();
    Map<Type.Parameter, Type> binding = new HashMap<>(outer);
    List<Type> arguments = new ArrayList<>();
    boolean fits = written.size() <= parameters.size();
    for (Type.Parameter parameter : parameters) {
      Type argument;
      if (arguments.size() < written.size()) {
        argument = argumentFor(parameter, written.get(arguments.size()));
      } else if (parameter.fallback != null) {
        argument = Types.substitute(parameter.fallback, binding);
      } else {
        argument = infers && written.isEmpty() ? new Type.Unknown() : Types.ERROR;
        fits &= argument instanceof Type.Unknown;
      }
      binding.put(parameter, argument);
      arguments.add(argument);
    }
    if (!fits) {
      error(
          "E2004",
          span,
          "`"
              + owner
              + "` expects "
              + Messages.count(parameters.size(), "type argument")
              + ", but got "
              + written.size());
    }
    return arguments;
  }

  Type argumentFor(Type.Parameter parameter, Node written) {
    if (parameter.valueType == null || (infers && written.span().text().equals("_"))) {
      return resolve(written);
    }
    Type constant = constant(written);
    if (constant instanceof Type.Constant known
        && known.value() instanceof Long != Types.is(parameter.valueType, Types.INT)) {
      error(
          "E2001",
          written.span(),
          "type mismatch: `"
              + parameter.name
              + "` is a constant of type "
              + Types.quote(parameter.valueType));
      return Types.ERROR;
    }
    return constant;
  }

  private Type argument(Node node) {
    return names.get(node.span().text()) instanceof Type.Parameter p && p.valueType != null
        ? p
        : resolve(node);
  }

  private static boolean isConstant(Type type) {
    return type instanceof Type.Parameter parameter && parameter.valueType != null;
  }

  Type constant(Node node) {
    return new ConstExpressions(this).evaluate(node);
  }

  Type project(Type base, String name, Span span) {
    return project(base, null, name, span);
  }

  private Type project(Type base, @Nullable String owner, String name, Span span) {
    List<TraitRef> candidates = new ArrayList<>();
    if (trait != null && base.equals(names.get("Self"))) {
      candidates.addAll(trait.withSupertraits(base));
    }
    candidates.addAll(session.solver(generics, new Unifier()).promises(base));
    if (base instanceof Type.Named) {
      for (TraitDef def :
          Generics.both(session.traitsWith(name, false), session.traitsWith(name, true))) {
        if (def.generics.parameters().isEmpty()) {
          candidates.add(def.ref());
        }
      }
    }
    for (TraitRef candidate : candidates) {
      if (candidate.def().associated.containsKey(name)
          && (owner == null || owner.equals(candidate.def().name))) {
        return new Type.Projection(base, candidate, name);
      }
    }
    if (!Types.is(base, Types.ERROR)) {
      error("E2002", span, Types.quote(base) + " has no associated type `" + name + "`")
          .help("give it a bound with such a type, as in `T: Iterator`.");
    }
    return Types.ERROR;
  }

  /** The capabilities of a {@code uses} clause, with capsets expanded, in a fixed order. */
  List<Capability> uses(Node clause) {
    return clause.nodes().isEmpty() ? List.of() : Capabilities.expand(this, clause);
  }

  List<String> typeNames() {
    List<String> all = module.typeNames();
    all.addAll(names.keySet());
    all.addAll(Types.builtIn().keySet());
    all.addAll(session.environment.host().names());
    all.addAll(session.environment.extensions().capabilities.keySet());
    all.addAll(Library.preludeNames(true));
    return all;
  }
}
