package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Checks that an impl's methods have the signatures that its trait declares. */
final class ImplChecker {
  private final Session session;
  private final Impl impl;

  ImplChecker(Session session, Impl impl) {
    this.session = session;
    this.impl = impl;
  }

  void check() {
    TraitDef trait = impl.trait.def();
    for (FunctionDef declared : trait.methods.values()) {
      Impl.Target target = impl.methods.get(declared.name);
      if (target != null && !target.function().equals(declared)) {
        check(declared, target);
      }
    }
    Solver solver = session.solver(impl.generics, new Unifier());
    impl.associated.forEach(
        (name, type) -> {
          TraitDef.Associated declared = trait.associated.get(name);
          for (TraitRef bound : declared == null ? List.<TraitRef>of() : declared.bounds()) {
            TraitRef applied = bound.substitute(impl.trait.bind(impl.self)).map(solver::normalize);
            if (solver.probe(solver.normalize(type), applied) == Solver.Verdict.NO) {
              session.problems.add(Messages.unsatisfied(impl.span, type, applied));
            }
          }
        });
  }

  private void check(FunctionDef declared, Impl.Target target) {
    FunctionDef method = target.function();
    List<Type.Parameter> all = method.generics.parameters();
    List<Type> own = List.copyOf(all.subList(method.outerParameters, all.size()));
    if (own.size() != declared.generics.parameters().size() - declared.outerParameters) {
      mismatch(session, method, declared, "it has another number of type parameters");
      return;
    }
    Unifier unifier = new Unifier();
    Solver solver = session.solver(method.trait == null ? method.generics : impl.generics, unifier);
    Map<Type.Parameter, Type> wanted =
        declared.generics.bind(impl.trait.methodArguments(impl.self, own));
    Map<Type.Parameter, Type> given =
        method.generics.bind(Generics.both(target.outerArguments(), own));
    UnaryOperator<Type> asDeclared = type -> solver.normalize(Types.substitute(type, wanted));
    UnaryOperator<Type> asWritten = type -> solver.normalize(Types.substitute(type, given));
    if (method.hasSelf
        && !unifier.unify(asWritten.apply(method.parameters.get(0).type()), impl.self)) {
      mismatch(session, method, declared, "`self` must be " + Types.quote(impl.self));
    }
    if (!own.isEmpty()) {
      checkBounds(method, declared, wanted, own);
    }
    if (declared.hasSelf && !method.hasSelf && !impl.trait.def().standard) {
      mismatch(session, method, declared, "it must take `self`");
    }
    if (!checkParameters(session, method, declared, asDeclared, asWritten)) {
      return;
    }
    Type result = asDeclared.apply(declared.declaredResult());
    if (method.result == null) {
      method.result = result;
    } else if (!unifier.unify(asWritten.apply(method.result), result)) {
      if (method.trait == null && (result instanceof Type.Dyn || Types.itemOf(result) != null)) {
        impl.methods.put(
            declared.name, new Impl.Target(bridge(method, result), target.outerArguments()));
      } else {
        mismatch(session, method, declared, "it must return " + Types.quote(result));
      }
    }
    if (impl.trait.def().structural() != null && !method.uses.isEmpty()) {
      mismatch(session, method, declared, "it cannot use capabilities");
    }
  }

  /** A caller knows only the trait, so a method cannot ask more of its type parameters. */
  private void checkBounds(
      FunctionDef method, FunctionDef declared, Map<Type.Parameter, Type> binding, List<Type> own) {
    List<Generics.Bound> promised =
        declared.generics.bounds().stream()
            .map(
                bound ->
                    new Generics.Bound(
                        Types.substitute(bound.subject(), binding),
                        bound.trait().substitute(binding)))
            .toList();
    Solver solver =
        session.solver(
            impl.generics.plus(new Generics(List.of(), promised, List.of(), List.of())),
            new Unifier());
    for (Generics.Bound bound : method.generics.bounds()) {
      if (own.contains(bound.subject())
          && solver.probe(bound.subject(), bound.trait()) == Solver.Verdict.NO) {
        mismatch(
            session,
            method,
            declared,
            "the trait does not ask `"
                + Types.show(bound.subject())
                + ": "
                + Types.show(bound.trait())
                + "`");
      }
    }
  }

  /** A method with its result made into the iterator or trait object that the trait declares. */
  private FunctionDef bridge(FunctionDef method, Type result) {
    FunctionDef bridge = new FunctionDef(method.name, method.span);
    bridge.generics = method.generics;
    bridge.outerParameters = method.outerParameters;
    bridge.parameters = method.parameters;
    bridge.hasSelf = method.hasSelf;
    bridge.uses = method.uses;
    bridge.result = result;
    bridge.hasBody = true;
    TypeScope scope = ((FunctionChecker) Objects.requireNonNull(method.completer)).scope;
    bridge.completer =
        FunctionChecker.generated(
            scope,
            (b, parameters) -> {
              List<Type> arguments = List.copyOf(method.generics.parameters());
              return Coercions.coerce(
                  b,
                  Calls.emit(
                      b,
                      method,
                      arguments,
                      Exprs.gets(parameters, method.span),
                      false,
                      method.span),
                  result);
            });
    session.functions.add(bridge);
    return bridge;
  }

  /** Compares all parameters but {@code self}, which a capability's trait may leave out. */
  private static boolean checkParameters(
      Session session,
      FunctionDef method,
      FunctionDef declared,
      UnaryOperator<Type> asDeclared,
      UnaryOperator<Type> asWritten) {
    int skipped = method.hasSelf ? 1 : 0;
    List<FunctionDef.Parameter> wanted =
        declared.parameters.subList(declared.hasSelf ? 1 : 0, declared.parameters.size());
    if (method.parameters.size() - skipped != wanted.size()) {
      mismatch(
          session, method, declared, "it must take " + Messages.count(wanted.size(), "argument"));
      return false;
    }
    List<FunctionDef.Parameter> parameters = new ArrayList<>(method.parameters);
    Map<String, String> aliases = new HashMap<>(declared.aliases);
    for (int i = 0; i < wanted.size(); i++) {
      FunctionDef.Parameter written = parameters.get(i + skipped);
      Type type = asDeclared.apply(wanted.get(i).type());
      if (Types.is(written.type(), Types.ANY) && method.trait == null) {
        parameters.set(
            i + skipped, new FunctionDef.Parameter(written.name(), type, null, written.variadic()));
      } else if (!new Unifier().unify(asWritten.apply(written.type()), type)) {
        mismatch(
            session, method, declared, "`" + written.name() + "` must be " + Types.quote(type));
        return false;
      }
      aliases.put(wanted.get(i).name(), written.name());
    }
    if (method.trait == null) {
      method.parameters = parameters;
      method.aliases = aliases;
    }
    return true;
  }

  static void checkDefault(
      Session session, TraitDef trait, Map<String, FunctionDef> methods, Span span) {
    for (TraitRef above : trait.ref().withSupertraits(Types.ANY)) {
      for (FunctionDef declared : above.def().methods.values()) {
        FunctionDef method = methods.get(declared.name);
        if (method == null && !declared.hasBody && !Capabilities.isStandard(trait)) {
          session.error(
              "E2011",
              span,
              "this default implementation lacks the method `" + declared.name + "`");
        } else if (method != null && method.generics.parameters().isEmpty()) {
          UnaryOperator<Type> erase =
              type ->
                  Types.rewrite(type, part -> part instanceof Type.Parameter ? Types.ANY : part);
          Type result = erase.apply(declared.declaredResult());
          method.result = method.result == null ? result : method.result;
          if (checkParameters(session, method, declared, erase, erase)
              && !new Unifier().unify(method.result, result)) {
            mismatch(session, method, declared, "it must return " + Types.quote(result));
          }
        }
      }
    }
  }

  private static void mismatch(
      Session session, FunctionDef method, FunctionDef declared, String reason) {
    Problem problem =
        session
            .error(
                "E2012", method.span, "type mismatch: `" + method.name + "` does not fit its trait")
            .label(reason);
    if (!declared.isLibrary()) {
      problem.related(declared.span, "declared here");
    }
    method.errors.add(problem);
  }
}
