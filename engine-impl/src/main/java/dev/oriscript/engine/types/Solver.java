package dev.oriscript.engine.types;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether a type implements a trait, and how. The checker and lowering both ask it. */
public final class Solver {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_QUESTIONS = 100_000;

  /** What is known of a type and a trait. */
  public enum Verdict {
    YES,
    NO,
    /** It depends on types that are still unknown, or several implementations are equally good. */
    UNSURE
  }

  /**
   * An answer.
   *
   * @param impl null if the engine implements the trait itself, or if a bound promises it
   * @param binding the impl's type arguments
   */
  public record Answer(Verdict verdict, @Nullable Impl impl, Map<Type.Parameter, Type> binding) {
    private static Answer of(Verdict verdict) {
      return new Answer(verdict, null, Map.of());
    }

    public boolean holds() {
      return verdict == Verdict.YES;
    }
  }

  private final Map<TraitDef, List<Impl>> impls;
  private final Generics assumed;
  private final Unifier unifier;
  private int depth;
  private int questions;

  /** Takes the scripts' implementations, and what the enclosing declaration promises. */
  public Solver(Map<TraitDef, List<Impl>> impls, Generics assumed, Unifier unifier) {
    this.impls = impls;
    this.assumed = assumed;
    this.unifier = unifier;
  }

  public List<Impl> implsOf(TraitDef trait) {
    return Generics.both(impls.getOrDefault(trait, List.of()), trait.libraryImpls);
  }

  /** Answers, and solves the unknowns that the one possible implementation settles. */
  public Answer solve(Type subject, TraitRef trait) {
    Type self = Types.head(subject);
    if (self instanceof Type.Unknown) {
      return Answer.of(Verdict.UNSURE);
    }
    if (Types.is(self, Types.ERROR)) {
      trait.arguments().forEach(argument -> unifier.unify(argument, Types.ERROR));
      return Answer.of(Verdict.YES);
    }
    questions = depth == 0 ? 0 : questions + 1;
    if (questions > MAX_QUESTIONS) {
      throw new TooComplex(
          "finding an implementation of `" + trait.def().name + "` takes too long");
    }
    if (depth > MAX_DEPTH) {
      return Answer.of(Verdict.NO);
    }
    depth++;
    try {
      Verdict promised = promised(self, trait);
      if (promised != Verdict.NO) {
        return Answer.of(promised);
      }
      Answer written = written(self, trait);
      return written.verdict() != Verdict.NO ? written : Answer.of(builtIn(self, trait));
    } finally {
      depth--;
    }
  }

  /** Answers without solving any unknown. */
  public Verdict probe(Type subject, TraitRef trait) {
    int mark = unifier.mark();
    Verdict verdict = solve(subject, trait).verdict();
    unifier.rollBack(mark);
    return verdict;
  }

  /** The traits that a parameter, trait object or opaque type is declared to have. */
  public List<TraitRef> promises(Type self) {
    List<TraitRef> direct = new ArrayList<>();
    if (self instanceof Type.Dyn dyn) {
      direct.addAll(dyn.traits());
    } else if (self instanceof Type.Named named && named.def().kind == TypeDef.Kind.OPAQUE) {
      named
          .def()
          .promised
          .forEach(
              trait -> direct.add(trait.substitute(named.def().generics.bind(named.arguments()))));
    } else if (self instanceof Type.Projection projection) {
      TraitDef.Associated declared = projection.trait().def().associated.get(projection.name());
      if (declared != null) {
        declared
            .bounds()
            .forEach(
                trait -> direct.add(trait.substitute(projection.trait().bind(projection.base()))));
      }
    }
    for (Generics.Bound bound : assumed.bounds()) {
      if (Types.resolve(self).equals(assume(bound.subject()))) {
        direct.add(bound.trait());
      }
    }
    Set<TraitRef> all = new LinkedHashSet<>();
    direct.forEach(trait -> all.addAll(trait.withSupertraits(self)));
    return List.copyOf(all);
  }

  private Verdict promised(Type self, TraitRef trait) {
    TraitRef only = null;
    for (TraitRef promise : promises(self)) {
      int mark = unifier.mark();
      boolean fits =
          promise.def() == trait.def() && unifier.unify(promise.arguments(), trait.arguments());
      unifier.rollBack(mark);
      if (fits && only != null) {
        return Verdict.UNSURE;
      }
      only = fits ? promise : only;
    }
    return only != null && unifier.unify(only.arguments(), trait.arguments())
        ? Verdict.YES
        : Verdict.NO;
  }

  private Answer written(Type self, TraitRef trait) {
    boolean open = Types.hasUnknown(self) || trait.arguments().stream().anyMatch(Types::hasUnknown);
    Impl best = null;
    boolean tied = false;
    for (Impl impl : implsOf(trait.def())) {
      int mark = unifier.mark();
      boolean possible = apply(impl, self, trait).verdict() != Verdict.NO;
      unifier.rollBack(mark);
      if (!possible) {
        continue;
      }
      int order = best == null ? 1 : Integer.compare(rank(impl), rank(best));
      tied = best != null && (open || order == 0 || (order < 0 && tied));
      best = order > 0 ? impl : best;
    }
    if (best == null) {
      return Answer.of(Verdict.NO);
    }
    // An operator's built-in meaning competes with an implementation for another right operand.
    boolean contested =
        open && BuiltInOperators.ofTrait(trait.def()) != null && BuiltInOperators.hasAny(self);
    return tied || contested ? Answer.of(Verdict.UNSURE) : apply(best, self, trait);
  }

  /** A script's implementation wins over the library's. */
  private static int rank(Impl impl) {
    return impl.specificity() * 2 + (impl.span.source().isLibrary() ? 0 : 1);
  }

  private Answer apply(Impl impl, Type self, TraitRef trait) {
    if (impl.self instanceof Type.Named named && Types.as(self, named.def()) == null) {
      return Answer.of(Verdict.NO);
    }
    Map<Type.Parameter, Type> binding = impl.generics.bind(impl.generics.unknowns());
    if (!unifier.unify(Types.substitute(impl.self, binding), self)
        || !unifier.unify(impl.trait.substitute(binding).arguments(), trait.arguments())) {
      return Answer.of(Verdict.NO);
    }
    Verdict verdict = Verdict.YES;
    for (Generics.Bound bound : impl.generics.bounds()) {
      Type subject = normalize(Types.substitute(bound.subject(), binding));
      verdict = both(verdict, solve(subject, bound.trait().substitute(binding)).verdict());
    }
    for (Generics.Equality equality : impl.generics.equalities()) {
      Type actual = normalize(Types.substitute(equality.projection(), binding));
      if (actual instanceof Type.Projection && Types.hasUnknown(actual)) {
        verdict = both(verdict, Verdict.UNSURE);
      } else if (!unifier.unify(actual, normalize(Types.substitute(equality.value(), binding)))) {
        verdict = Verdict.NO;
      }
    }
    return new Answer(verdict, impl, binding);
  }

  private static Verdict both(Verdict a, Verdict b) {
    return a == Verdict.NO || b == Verdict.YES ? a : b;
  }

  private Verdict builtIn(Type self, TraitRef trait) {
    TraitDef def = trait.def();
    Structural structural = def.structural();
    if (structural != null) {
      return structural(self, structural, trait);
    }
    if (def.isLibrary() && (def.name.equals("Len") || def.name.equals("IsEmpty"))) {
      return Types.asTuple(self) != null ? Verdict.YES : Verdict.NO;
    }
    String operator = BuiltInOperators.ofTrait(def);
    if (operator == null) {
      return Verdict.NO;
    }
    Type right = trait.arguments().isEmpty() ? null : trait.arguments().get(0);
    if (right != null
        && Types.isUnknown(right)
        && BuiltInOperators.resultOf(operator, self, self) != null) {
      unifier.unify(right, self);
    }
    return BuiltInOperators.resultOf(operator, self, right) != null ? Verdict.YES : Verdict.NO;
  }

  private Verdict structural(Type self, Structural which, TraitRef trait) {
    if (which == Structural.SENDABLE) {
      return Verdict.YES; // Every value is immutable.
    }
    if (!(self instanceof Type.Named named)) {
      boolean copyable = self instanceof Type.Fun || self instanceof Type.Dyn;
      return self instanceof Type.Constant || (copyable && which == Structural.CLONE)
          ? Verdict.YES
          : Verdict.NO;
    }
    TypeDef def = named.def();
    if (!def.derives.contains(which)) {
      return Verdict.NO;
    }
    Verdict verdict = Verdict.YES;
    boolean empty =
        which == Structural.DEFAULT && def.span == null && def.kind != TypeDef.Kind.TUPLE;
    for (int i = 0; i < named.arguments().size() && !empty; i++) {
      if (def.generics.parameters().get(i).valueType == null) {
        verdict = both(verdict, solve(named.argument(i), trait).verdict());
      }
    }
    return verdict;
  }

  /** Replaces each associated type by what it is, where that is known. */
  public Type normalize(Type type) {
    return Types.rewrite(type, part -> part instanceof Type.Projection p ? project(p) : part);
  }

  private Type assume(Type subject) {
    for (Generics.Equality equality : assumed.equalities()) {
      if (equality.projection().equals(subject)) {
        return equality.value();
      }
    }
    return subject;
  }

  private Type project(Type.Projection projection) {
    Type assumption = assume(projection);
    if (!assumption.equals(projection)) {
      return assumption;
    }
    Answer answer = solve(projection.base(), projection.trait());
    if (Types.is(projection.base(), Types.ERROR)) {
      return Types.ERROR;
    }
    if (answer.verdict() == Verdict.NO) {
      return projection;
    }
    Impl impl = answer.impl();
    if (impl != null) {
      if (depth > MAX_DEPTH) {
        throw new TooComplex(
            "the associated type `" + projection.name() + "` is defined by itself");
      }
      depth++;
      try {
        return normalize(
            Types.substitute(
                impl.associated.getOrDefault(projection.name(), Types.ERROR), answer.binding()));
      } finally {
        depth--;
      }
    }
    String operator = BuiltInOperators.ofTrait(projection.trait().def());
    if (operator != null && answer.holds()) {
      List<Type> arguments = projection.trait().arguments();
      Type result =
          BuiltInOperators.resultOf(
              operator, projection.base(), arguments.isEmpty() ? null : arguments.get(0));
      return result == null ? assume(Types.resolve(projection)) : result;
    }
    return projection;
  }
}
