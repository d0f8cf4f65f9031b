package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.source.Spelling;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Declares a module's impls, extensions and default impls, and checks them against their traits.
 */
final class ImplDeclarations {
  private record Pending(Impl impl, Map<String, FunctionDef> written, Node node) {}

  private final Session session;
  private final Namespace names;
  private final List<Pending> pending = new ArrayList<>();

  ImplDeclarations(Session session, Namespace names) {
    this.session = session;
    this.names = names;
  }

  void declare(List<Node> items) {
    for (Node item : items) {
      switch (item.kind()) {
        case IMPL, EXTEND -> session.guarded(item.span(), () -> impl(item));
        case DEF_IMPL -> defaultImpl(item);
        default -> {}
      }
    }
    for (Pending written : List.copyOf(pending)) {
      session.guarded(written.impl().span, () -> implySupertraits(written));
    }
    for (Pending each : pending) {
      session.guarded(each.impl().span, () -> complete(each));
      session.afterDeclarations.add(
          () ->
              session.guarded(
                  each.impl().span, () -> new ImplChecker(session, each.impl()).check()));
    }
  }

  private void impl(Node node) {
    TypeScope scope = new TypeScope(session, names);
    scope.declareParameters(node);
    Node subject = node.get(NodeKind.IMPL_TYPE);
    Type self = selfType(node, subject, scope);
    scope.names.put("Self", self);
    Node traitNode = node.find(NodeKind.IMPL_TRAIT);
    // Upstream's `impl T: Error` only marks a type, and any type can be an error here.
    scope.trait =
        traitNode == null
                || (traitNode.last().span().text().equals("Error") && names.type("Error") == null)
            ? null
            : scope.traitRef(traitNode.last(), self);
    scope.declareBounds(node);
    Map<String, FunctionDef> methods = new LinkedHashMap<>();
    for (List<Node> clauses : Signatures.clausesByName(node)) {
      FunctionDef method = new Signatures(scope).function(clauses, false);
      methods.put(method.name, method);
    }
    TraitRef trait = scope.trait;
    if (trait != null) {
      Impl impl = new Impl(scope.generics, self, trait, subject.span());
      for (Node associated : node.all(NodeKind.ASSOCIATED_TYPE)) {
        impl.associated.put(associated.name(), scope.inside(associated.get(NodeKind.DEFAULT)));
      }
      register(impl);
      pending.add(new Pending(impl, methods, node));
      return;
    }
    for (FunctionDef method : methods.values()) {
      if (node.is(NodeKind.EXTEND)) {
        Namespace.add(names.extensions, method.name, new Namespace.Method(method, self));
        if (node.has("pub")) {
          names.exported.add("." + method.name);
        }
      } else {
        inherent(method, self);
      }
    }
  }

  private Type selfType(Node node, Node subject, TypeScope scope) {
    if (subject.nodes().isEmpty()) {
      return Types.ERROR;
    }
    Node written = subject.last();
    String name = written.get(NodeKind.PATH).name();
    if (node.is(NodeKind.EXTEND)
        && !scope.names.containsKey(name)
        && written.nodes().size() == 1
        && session.trait(names, name) instanceof TraitDef) {
      Type.Parameter self = new Type.Parameter("Self");
      scope.generics = scope.generics.plus(Generics.of(List.of(self)));
      TraitRef bound = scope.traitRef(written, self);
      if (bound != null) {
        scope.assume(self, bound);
      }
      return self;
    }
    // In `extend [T]`, a single letter that names nothing is a type parameter.
    Syntax.visit(
        written,
        part -> {
          String letter = part.is(NodeKind.PATH) ? part.name() : "";
          if (letter.length() == 1
              && !letter.equals(name)
              && !scope.names.containsKey(letter)
              && session.type(names, letter) == null) {
            Type.Parameter parameter = new Type.Parameter(letter);
            scope.names.put(letter, parameter);
            scope.generics = scope.generics.plus(Generics.of(List.of(parameter)));
          }
        });
    return scope.resolve(written);
  }

  private void inherent(FunctionDef method, Type self) {
    for (String name : Generics.both(List.of(method.name), method.otherNames)) {
      Namespace.Method earlier =
          session.implementations.replace(name, new Namespace.Method(method, self));
      if (earlier != null
          && session.functions.contains(earlier.function())
          && !Types.hasError(self)) {
        session.problems.add(Messages.declaredTwice(method.span, name, earlier.function().span));
      }
    }
  }

  private void register(Impl impl) {
    TraitDef trait = impl.trait.def();
    if (session.library) {
      trait.libraryImpls.add(impl);
      return;
    }
    if (trait.structural() == Structural.SENDABLE || trait.structural() == Structural.VALUE) {
      session.error("E2033", impl.span, "`" + trait.name + "` cannot be implemented by hand");
    }
    Impl earlier = session.implementations.replace(impl);
    if (earlier != null
        && session.sources.contains(earlier.span.source())
        && !Types.hasError(impl.self)) {
      session
          .error(
              "E2010",
              impl.span,
              "duplicate trait implementation: `" + trait.name + "` for " + Types.quote(impl.self))
          .related(earlier.span, "the first is here");
    }
  }

  /** One impl serves for all supertraits that the type does not implement otherwise. */
  private void implySupertraits(Pending source) {
    Impl impl = source.impl();
    Solver solver = session.solver(impl.generics, new Unifier());
    for (TraitRef above : impl.trait.withSupertraits(impl.self)) {
      if (above.def() == impl.trait.def() || solver.probe(impl.self, above) != Solver.Verdict.NO) {
        continue;
      }
      Impl implied = new Impl(impl.generics, impl.self, above, impl.span);
      implied.associated.putAll(impl.associated);
      Map<String, FunctionDef> methods = new LinkedHashMap<>(source.written());
      methods.keySet().removeIf(name -> above.def().method(name) == null);
      source.written().keySet().removeAll(methods.keySet());
      if (above.def().structural() == Structural.EQ
          && methods.isEmpty()
          && impl.self instanceof Type.Named named
          && named.def().span != null) {
        session
            .error(
                "E2011",
                impl.span,
                "`"
                    + impl.trait.def().name
                    + "` needs `Eq`, which "
                    + Types.quote(impl.self)
                    + " lacks")
            .help("put `#derive(Eq)` before the type, or implement `Eq`.");
        continue;
      }
      register(implied);
      pending.add(new Pending(implied, methods, source.node()));
    }
  }

  /** Gives an impl its defaults. A method that its trait does not declare belongs to the type. */
  private void complete(Pending source) {
    Impl impl = source.impl();
    TraitDef trait = impl.trait.def();
    trait.associated.forEach(
        (name, declared) -> {
          if (!impl.associated.containsKey(name) && declared.fallback() != null) {
            impl.associated.put(
                name, Types.substitute(declared.fallback(), impl.trait.bind(impl.self)));
          } else if (!impl.associated.containsKey(name)) {
            session
                .error(
                    "E2018",
                    impl.span,
                    "missing associated type `"
                        + name
                        + "` in this implementation of `"
                        + trait.name
                        + "`")
                .help("add `type " + name + " = ...`.");
          }
        });
    for (FunctionDef method : source.written().values()) {
      FunctionDef declared = trait.method(method.name);
      if (declared == null) {
        String meant = Spelling.nearest(method.name, trait.methods.keySet());
        if (meant != null && !source.written().containsKey(meant) && !session.library) {
          session.problems.add(
              Problem.warning(
                      "W2006",
                      method.span,
                      "`" + trait.name + "` has no method `" + method.name + "`")
                  .suggest(method.name, List.of(meant)));
        }
        inherent(method, impl.self);
      } else {
        impl.methods.put(
            declared.name, new Impl.Target(method, List.copyOf(impl.generics.parameters())));
      }
    }
    for (FunctionDef declared : trait.methods.values()) {
      if (!impl.methods.containsKey(declared.name)) {
        inherit(impl, declared);
      }
    }
    reportConflicts(source);
  }

  /** Takes the default of the lowest trait that the type implements. */
  private void inherit(Impl impl, FunctionDef declared) {
    List<TraitRef> offers = new ArrayList<>();
    for (Pending other : pending) {
      TraitRef below = other.impl().trait;
      if (other.impl().self.equals(impl.self)
          && below.def().overrides.containsKey(declared.name)
          && isBelow(below, impl.trait.def())) {
        offers.add(below);
      }
    }
    List<TraitRef> lowest =
        offers.stream()
            .filter(
                offer ->
                    offers.stream()
                        .noneMatch(
                            other -> other.def() != offer.def() && isBelow(other, offer.def())))
            .toList();
    if (lowest.size() > 1) {
      conflict(impl, declared.name, lowest.get(0).def(), lowest.get(1).def());
    }
    TraitRef owner = lowest.isEmpty() ? impl.trait : lowest.get(0);
    FunctionDef chosen = owner.def().overrides.getOrDefault(declared.name, declared);
    if (chosen.hasBody) {
      impl.methods.put(
          declared.name, new Impl.Target(chosen, owner.methodArguments(impl.self, List.of())));
    } else if (!Capabilities.isStandard(impl.trait.def())) {
      session
          .error(
              "E2011",
              impl.span,
              Types.quote(impl.self)
                  + " lacks the method `"
                  + declared.name
                  + "` of `"
                  + impl.trait.def().name
                  + "`")
          .related(declared.span, "declared here")
          .help("add `@" + declared.name + "` to this impl.");
    }
  }

  private static boolean isBelow(TraitRef trait, TraitDef above) {
    return trait.withSupertraits(Types.ANY).stream().anyMatch(other -> other.def() == above);
  }

  /** Two unrelated supertraits with defaults of one name leave a call ambiguous. */
  private void reportConflicts(Pending source) {
    Map<String, TraitDef> owners = new HashMap<>();
    for (TraitRef above : source.impl().trait.withSupertraits(source.impl().self)) {
      for (FunctionDef method : above.def().methods.values()) {
        TraitDef other = method.hasBody ? owners.put(method.name, above.def()) : null;
        boolean settled =
            source.node().all(NodeKind.FUNCTION).stream()
                .anyMatch(f -> f.name().equals(method.name));
        if (other != null && other != above.def() && !settled) {
          conflict(source.impl(), method.name, other, above.def());
        }
      }
    }
  }

  private void conflict(Impl impl, String method, TraitDef one, TraitDef other) {
    session
        .error(
            "E2022",
            impl.span,
            "conflicting defaults for `"
                + method
                + "`, from `"
                + one.name
                + "` and `"
                + other.name
                + "`")
        .help("write `@" + method + "` in this impl.");
  }

  private void defaultImpl(Node node) {
    Span span = node.get(NodeKind.NAME).span();
    Map<String, FunctionDef> methods = new LinkedHashMap<>();
    for (List<Node> clauses : Signatures.clausesByName(node)) {
      methods.put(
          clauses.get(0).name(),
          new Signatures(new TypeScope(session, names)).function(clauses, false));
    }
    if (!(session.trait(names, node.name()) instanceof TraitDef trait)) {
      session
          .error("E2002", span, "unknown trait `" + node.name() + "`")
          .suggest(node.name(), names.typeNames());
      return;
    }
    session.defaulted.add(trait);
    Namespace.DefaultImpl earlier =
        names.defaults.putIfAbsent(trait, new Namespace.DefaultImpl(methods, span));
    if (earlier != null && earlier.span().source() == span.source()) {
      session
          .error(
              "E1001", span, "`" + trait.name + "` has two default implementations in this module")
          .related(earlier.span(), "the first is here");
    }
    session.afterDeclarations.add(
        () -> session.guarded(span, () -> ImplChecker.checkDefault(session, trait, methods, span)));
  }
}
