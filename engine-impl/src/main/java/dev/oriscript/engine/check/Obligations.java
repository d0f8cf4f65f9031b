package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What must hold of types that may still be unknown. Each is settled as soon as it can be. */
final class Obligations {
  private static final class Obligation {
    final Type subject;
    final @Nullable TraitRef trait;

    /** What the subject must equal, if there is no trait. */
    final Type value;

    final Span span;
    final @Nullable Supplier<Problem> failure;
    boolean settled;

    Obligation(
        Type subject,
        @Nullable TraitRef trait,
        Type value,
        Span span,
        @Nullable Supplier<Problem> failure) {
      this.subject = subject;
      this.trait = trait;
      this.value = value;
      this.span = span;
      this.failure = failure;
    }
  }

  private final Body b;
  private final List<Obligation> all = new ArrayList<>(0);

  Obligations(Body b) {
    this.b = b;
  }

  int mark() {
    return all.size();
  }

  void require(Type subject, TraitRef trait, Span span, @Nullable Supplier<Problem> failure) {
    add(new Obligation(subject, trait, subject, span, failure));
  }

  /**
   * Requires one of the traits that the engine implements, without loading it for a simple type.
   */
  void require(Type subject, Structural trait, Span span, Supplier<Problem> failure) {
    if (!(Types.head(subject) instanceof Type.Named named
        && named.arguments().isEmpty()
        && named.def().derives.contains(trait))) {
      require(subject, Library.trait(trait.traitName()).ref(), span, failure);
    }
  }

  /** Requires what a declaration asks of its type arguments. */
  void require(Generics generics, Map<Type.Parameter, Type> binding, Span span) {
    for (Generics.Bound bound : generics.bounds()) {
      require(
          instantiate(bound.subject(), binding, span),
          bound.trait().map(type -> instantiate(type, binding, span)),
          span,
          null);
    }
    for (Generics.Equality equality : generics.equalities()) {
      Type projection = Types.substitute(equality.projection(), binding);
      add(
          new Obligation(
              projection, null, instantiate(equality.value(), binding, span), span, null));
    }
    for (Type condition : generics.conditions()) {
      b.atEnd.add(
          () -> {
            if (Types.substitute(condition, binding).equals(new Type.Constant(false))) {
              b.error(
                  "E1032",
                  span,
                  "the const bound `" + Types.show(condition) + "` does not hold here");
            }
          });
    }
  }

  /** A declared type at one use. An associated type that is not known yet becomes an unknown. */
  Type instantiate(Type declared, Map<Type.Parameter, Type> binding, Span span) {
    if (declared instanceof Type.Named named && named.arguments().isEmpty()) {
      return declared;
    }
    return Types.rewrite(
        b.solver.normalize(Types.substitute(declared, binding)),
        part -> {
          if (!(part instanceof Type.Projection) || !Types.hasUnknown(part)) {
            return part;
          }
          Type value = new Type.Unknown();
          add(new Obligation(part, null, value, span, null));
          return value;
        });
  }

  private void add(Obligation obligation) {
    all.add(obligation);
    b.unifier.onRollBack(() -> obligation.settled = true);
  }

  /** Settles what can be of those added since the mark. */
  void solve(int mark) {
    for (boolean progress = true; progress; ) {
      progress = false;
      for (int i = mark; i < all.size(); i++) {
        Obligation obligation = all.get(i);
        if (!obligation.settled && settle(obligation)) {
          obligation.settled = true;
          b.unifier.onRollBack(() -> obligation.settled = false);
          progress = true;
        }
      }
    }
  }

  private boolean settle(Obligation obligation) {
    Type subject = b.solver.normalize(obligation.subject);
    if (obligation.trait == null) {
      if (subject instanceof Type.Projection && Types.hasUnknown(subject)) {
        return false;
      }
      boolean stuck =
          subject instanceof Type.Projection p
              && b.solver.probe(p.base(), p.trait()) == Solver.Verdict.NO;
      // A missing implementation is reported by the obligation that asks for it.
      if (!b.unifier.unify(stuck ? Types.ERROR : subject, obligation.value)) {
        b.problems.add(Messages.mismatch(obligation.span, subject, obligation.value));
      }
      return true;
    }
    int mark = b.unifier.mark();
    Solver.Verdict verdict = b.solver.solve(subject, obligation.trait).verdict();
    if (verdict == Solver.Verdict.NO) {
      b.unifier.rollBack(mark);
      if (!Types.hasError(subject)) {
        b.problems.add(
            obligation.failure != null
                ? obligation.failure.get()
                : Messages.unsatisfied(obligation.span, subject, obligation.trait));
      }
    }
    return verdict != Solver.Verdict.UNSURE;
  }

  /** Settles the rest. What nothing has fixed is {@code Any}. */
  void finish() {
    solve(0);
    for (int i = 0; i < all.size(); i++) {
      Obligation obligation = all.get(i);
      if (obligation.settled) {
        continue;
      }
      Types.contains(
          obligation.subject,
          part -> part instanceof Type.Unknown && !b.unifier.unify(part, Types.ANY));
      if (!settle(obligation) && obligation.trait != null) {
        b.error(
                "E2021",
                obligation.span,
                "cannot tell which implementation of `"
                    + obligation.trait.def().name
                    + "` is meant for "
                    + Types.quote(obligation.subject))
            .help("add a type annotation, or remove one of the implementations.");
      }
    }
  }
}
