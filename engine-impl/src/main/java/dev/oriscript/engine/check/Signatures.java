package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Declares functions: their parameters, results and capabilities. */
final class Signatures {
  private final TypeScope outer;

  /** Takes the scope of the module, trait or impl that holds the functions. */
  Signatures(TypeScope outer) {
    this.outer = outer;
  }

  /** The functions of a trait or impl, with the clauses of each together. */
  static Collection<List<Node>> clausesByName(Node owner) {
    Map<String, List<Node>> clauses = new LinkedHashMap<>();
    for (Node function : owner.all(NodeKind.FUNCTION)) {
      clauses.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(function);
    }
    return clauses.values();
  }

  FunctionDef function(List<Node> clauses, boolean test) {
    FunctionDef def =
        declare(
            clauses,
            clauses.get(0).get(NodeKind.NAME),
            null,
            test ? FunctionChecker.Role.TEST : FunctionChecker.Role.FUNCTION);
    if (test && def.result == null) {
      def.result = Types.VOID;
    }
    return def;
  }

  FunctionDef traitMethod(List<Node> clauses, TraitDef trait) {
    FunctionDef def =
        declare(clauses, clauses.get(0).get(NodeKind.NAME), trait, FunctionChecker.Role.FUNCTION);
    if (def.result == null) {
      def.result = def.hasBody ? Types.ANY : Types.VOID;
    }
    return def;
  }

  /** A top-level {@code let}: a constant, or a function if it is a const function. */
  FunctionDef constant(Node let, Node binder) {
    if (TopLevelLets.isConstFunction(let)) {
      FunctionDef def =
          start(binder, let.last(), FunctionChecker.Role.FUNCTION, List.of(let.last()));
      // Its signature may name types that are not declared yet.
      signature(def, let.last(), scopeOf(def));
      return def;
    }
    FunctionDef def = start(binder, let, FunctionChecker.Role.CONSTANT, List.of(let));
    def.constant = true;
    Node annotation = let.find(NodeKind.ANNOTATION);
    def.result = annotation == null ? null : scopeOf(def).inside(annotation);
    return def;
  }

  private static TypeScope scopeOf(FunctionDef def) {
    return ((FunctionChecker) Objects.requireNonNull(def.completer)).scope;
  }

  private FunctionDef start(
      Node name, Node declaration, FunctionChecker.Role role, List<Node> clauses) {
    FunctionDef def = new FunctionDef(name.name(), name.span());
    TypeScope scope = outer.inner();
    def.completer = new FunctionChecker(scope, role, clauses);
    def.hasBody = !declaration.is(NodeKind.FUNCTION) || declaration.find(NodeKind.BODY) != null;
    def.generics = scope.generics;
    def.outerParameters = scope.generics.parameters().size();
    outer.session.functions.add(def);
    return def;
  }

  private FunctionDef declare(
      List<Node> clauses, Node name, @Nullable TraitDef trait, FunctionChecker.Role role) {
    Node first = clauses.get(0);
    FunctionDef def = start(name, first, role, clauses);
    def.trait = trait;
    def.docs = first.docs();
    Session session = outer.session;
    int reported = session.problems.size();
    session.guarded(def.span, () -> signature(def, first, scopeOf(def)));
    if (session.library) {
      def.nativeName = Attributes.text(first, "native");
      def.field = Attributes.has(first, "field");
      def.mutating =
          def.hasSelf
              && first.span().text().contains("=")
              && Syntax.assigned(first).contains("self")
              && !def.parameters.get(0).type().equals(def.result);
      def.hidden = Attributes.has(first, "hidden");
      def.otherNames = Attributes.words(first, "also");
      def.aliases = Objects.requireNonNullElse(Attributes.entries(first, "alias", ""), Map.of());
    }
    if (!def.hasBody
        && trait == null
        && def.nativeName == null
        && !Syntax.contains(first, NodeKind.ERROR)) {
      session
          .error("E2008", def.span, "the function `" + def.name + "` has no body")
          .help("add `= ...` after its signature.");
    }
    def.errors.addAll(session.problems.subList(reported, session.problems.size()));
    return def;
  }

  private void signature(FunctionDef def, Node node, TypeScope scope) {
    scope.declareGenerics(node);
    def.generics = scope.generics;
    List<FunctionDef.Parameter> parameters = new ArrayList<>();
    for (Node parameter : node.get(NodeKind.PARAMETERS).nodes()) {
      if (!parameters.isEmpty() && parameters.get(parameters.size() - 1).variadic()) {
        scope.error("E2009", parameter.span(), "no parameter can follow a variadic one");
      }
      FunctionDef.Parameter declared = parameter(def, parameter, parameters.size(), scope);
      if (parameters.stream().anyMatch(other -> other.name().equals(declared.name()))) {
        scope.error(
            "E2006", parameter.span(), "the parameter `" + declared.name() + "` is declared twice");
      }
      parameters.add(declared);
    }
    if (!def.hasSelf && def.trait == null && takesSelfSilently(def, node, scope)) {
      def.hasSelf = true;
      parameters.add(
          0, FunctionDef.Parameter.of("self", Objects.requireNonNull(scope.names.get("Self"))));
    }
    def.parameters = parameters;
    def.uses = scope.uses(node.get(NodeKind.USES));
    Node result = node.find(NodeKind.RETURN_TYPE);
    if (result != null) {
      def.result =
          result.last().is(NodeKind.OPAQUE_TYPE)
              ? opaque(def, result.last(), scope)
              : scope.inside(result);
    }
  }

  /** A capability's methods are written without {@code self}, and a mock still reads its fields. */
  private static boolean takesSelfSilently(FunctionDef def, Node node, TypeScope scope) {
    if (scope.trait == null || scope.session.library || !scope.names.containsKey("Self")) {
      return false;
    }
    FunctionDef declared = scope.trait.def().method(def.name);
    return declared != null
        && (!declared.hasSelf || scope.trait.def().standard)
        && ((FunctionChecker) Objects.requireNonNull(def.completer)).isPlain()
        && selfIn(node) != null;
  }

  /** The first {@code self} whose field or method the declaration uses. */
  static @Nullable Node selfIn(Node declaration) {
    List<Node> found = new ArrayList<>();
    Syntax.visit(
        declaration,
        node -> {
          if (node.is(NodeKind.POSTFIX)
              && node.node(0).is(NodeKind.REFERENCE)
              && node.node(0).name().equals("self")
              && !node.node(1).is(NodeKind.ARGUMENTS)) {
            found.add(node.node(0));
          }
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private FunctionDef.Parameter parameter(
      FunctionDef def, Node node, int position, TypeScope scope) {
    String name = parameterName(def, position);
    Node annotation = node.find(NodeKind.ANNOTATION);
    if (position == 0 && name.equals("self") && annotation == null) {
      Type self = scope.names.get("Self");
      def.hasSelf = true;
      return FunctionDef.Parameter.of(name, self == null ? Types.ANY : self);
    }
    def.hasSelf |= position == 0 && name.equals("self") && scope.names.containsKey("Self");
    Type type = annotation == null ? Types.ANY : scope.inside(annotation);
    boolean variadic = annotation != null && annotation.has("...");
    Node written = node.find(NodeKind.DEFAULT);
    FunctionDef fallback = null;
    if (written != null && variadic) {
      scope.error("E2009", written.span(), "a variadic parameter cannot have a default");
    } else if (written != null) {
      fallback = new FunctionDef(def.name, written.span());
      fallback.generics = def.generics;
      fallback.result = type;
      fallback.hasBody = true;
      fallback.hidden = true;
      fallback.completer =
          new FunctionChecker(scope, FunctionChecker.Role.DEFAULT, List.of(written));
      scope.session.functions.add(fallback);
    }
    return new FunctionDef.Parameter(name, variadic ? Types.list(type) : type, fallback, variadic);
  }

  /** The name that the first clause to have one gives the parameter, or its position. */
  private static String parameterName(FunctionDef def, int position) {
    List<Node> clauses = ((FunctionChecker) Objects.requireNonNull(def.completer)).clauses;
    for (Node clause : clauses) {
      List<Node> parameters = clause.get(NodeKind.PARAMETERS).nodes();
      Node pattern = position < parameters.size() ? parameters.get(position).node(0) : clause;
      if (pattern.is(NodeKind.NAME_PATTERN)
          && (clauses.size() == 1 || !Syntax.isCapitalized(pattern.name()))) {
        return pattern.name();
      }
    }
    return Integer.toString(position);
  }

  private static Type opaque(FunctionDef function, Node node, TypeScope scope) {
    Type iterator = scope.iteratorOf(node);
    if (iterator != null) {
      return iterator;
    }
    List<Node> bounds = node.get(NodeKind.BOUNDS).nodes();
    if (function.trait != null) {
      return scope.object(bounds); // Each implementation may hide another type.
    }
    TypeDef def =
        new TypeDef(
            "impl " + node.get(NodeKind.BOUNDS).span().text(), TypeDef.Kind.OPAQUE, node.span());
    def.generics = Generics.of(scope.generics.parameters());
    def.promised =
        bounds.stream()
            .map(bound -> scope.traitRef(bound, def.self()))
            .filter(Objects::nonNull)
            .toList();
    return def.self();
  }
}
