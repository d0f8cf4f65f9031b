package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TooComplex;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of checking one script with its imports, or of checking the library. */
final class Session {
  /** Expressions checked, counting each time over; it bounds what polymorphic lambdas can cost. */
  private static final long BASE_EFFORT = 200_000;

  final Environment environment;
  final Map<String, HostType> inputs;
  final boolean freeInputs;
  final boolean library;
  final Implementations implementations;
  final List<Problem> problems = new ArrayList<>();

  /** Every function of the script's modules, in the order of declaration. */
  final List<FunctionDef> functions = new ArrayList<>();

  /** What must wait until every module has declared its implementations. */
  final List<Runnable> afterDeclarations = new ArrayList<>();

  /** What must wait until every body is checked. */
  final List<Runnable> afterBodies = new ArrayList<>();

  /** How deep in expressions and bodies the checker is. */
  int depth;

  /** The sources of this compilation, as opposed to those of kept definitions. */
  final Set<Source> sources = new HashSet<>();

  long sourceSize;

  /**
   * The traits that have a {@code def impl}, which a {@code with} overrides without any {@code
   * uses}.
   */
  final Set<TraitDef> defaulted = new HashSet<>(0);

  @Nullable Observer observer;

  /** The functions that stand for the host's patterns, and the constants for its grants. */
  final Map<String, FunctionDef> patterns = new HashMap<>(0);

  final Map<TraitDef, FunctionDef> grantedObjects = new HashMap<>(0);
  private final Map<String, HostCapability> capabilities = new HashMap<>(0);
  private long effort;

  Session(
      Environment environment, Map<String, HostType> inputs, boolean freeInputs, boolean library) {
    this.environment = environment;
    this.inputs = inputs;
    this.freeInputs = freeInputs;
    this.library = library;
    this.implementations = library ? Implementations.shared() : Implementations.empty();
  }

  Problem error(String code, Span span, String message) {
    Problem problem = Problem.error(code, span, message);
    problems.add(problem);
    return problem;
  }

  Solver solver(Generics assumed, Unifier unifier) {
    return new Solver(library ? Map.of() : implementations.impls, assumed, unifier);
  }

  void spendEffort() {
    if (!library && ++effort > BASE_EFFORT + sourceSize * 8) {
      throw new TooComplex("checking this takes too many steps");
    }
  }

  void renewEffort() {
    effort = 0;
  }

  /** A type, trait, capset or alias, wherever a module can see it from. */
  @Nullable Symbol type(Namespace module, String name) {
    Symbol found = module.type(name);
    if (found == null
        || (module.library && found instanceof TraitDef && Types.builtIn().containsKey(name))) {
      found = Types.builtIn().get(name);
    }
    if (found == null && !library && hostCapability(name) == null) {
      HostClass host = environment.host().named(name);
      found = host != null ? HostTypes.defOf(host) : null;
    }
    return found != null ? found : trait(module, name);
  }

  /** Like {@link #type}, but {@code Iterator} is the trait. */
  @Nullable Symbol trait(Namespace module, String name) {
    Symbol found = module.type(name);
    if (found != null) {
      return found;
    }
    HostCapability host = hostCapability(name);
    return host != null ? host.trait : Library.preludeType(name);
  }

  @Nullable HostCapability hostCapability(String name) {
    HostCapability found = capabilities.get(name);
    if (found == null) {
      found = environment.extensions().capability(environment.host(), name);
      if (found != null) {
        capabilities.put(name, found);
        for (FunctionDef method : found.trait.methods.values()) {
          for (String each : Generics.both(List.of(method.name), method.otherNames)) {
            Namespace.add(implementations.traits, each, found.trait);
          }
        }
      }
    }
    return found;
  }

  /** The trait that a grant of this name has: the host's own, or a standard one. */
  @Nullable TraitDef grantable(String name) {
    HostCapability host = hostCapability(name);
    return host != null
        ? host.trait
        : Library.preludeType(name) instanceof TraitDef trait && trait.standard ? trait : null;
  }

  /**
   * The traits that have a method or associated type of this name: the script's, or the library's.
   */
  List<TraitDef> traitsWith(String member, boolean ofLibrary) {
    return (ofLibrary ? Library.implementations() : implementations)
        .traits.getOrDefault(member, List.of());
  }

  /** Completes the declarations and checks the bodies of all that has been loaded. */
  void finish(Runnable topLevel) {
    drain(afterDeclarations);
    for (int i = 0; i < functions.size(); i++) {
      if (observer == null || !observer.skips(functions.get(i))) {
        functions.get(i).completed();
      }
    }
    topLevel.run();
    drain(afterBodies);
  }

  /** Runs and removes the tasks, and those that they add. */
  static void drain(List<Runnable> tasks) {
    while (!tasks.isEmpty()) {
      List<Runnable> batch = List.copyOf(tasks);
      tasks.clear();
      batch.forEach(Runnable::run);
    }
  }

  /** Runs a part of checking, and reports it at the given place if it is too much. */
  void guarded(Span span, Runnable work) {
    try {
      work.run();
    } catch (TooComplex e) {
      problems.add(Messages.tooComplex(span, e));
    }
  }
}
