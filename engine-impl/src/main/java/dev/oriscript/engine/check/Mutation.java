package dev.oriscript.engine.check;

import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** Finds out which methods change their {@code self}, and stores it back after a call of one. */
final class Mutation {
  private Mutation() {}

  static boolean isMutating(Body b, FunctionDef method, boolean dispatch) {
    if (!method.hasSelf || returnsSelf(method)) {
      return false;
    }
    if (method.isLibrary()) {
      return method.mutating;
    }
    if (dispatch) {
      if (!method.classified) {
        method.classified = true;
        method.storesSelf = anyImplMutates(b, method);
      }
      return method.storesSelf;
    }
    if (method.code == null && method.completer instanceof FunctionChecker checker) {
      if (checker.clauses.stream().anyMatch(clause -> Syntax.assigned(clause).contains("self"))) {
        method.mutating = true;
      } else if (checker.clauses.stream()
          .anyMatch(clause -> !Syntax.calledOnSelf(clause).isEmpty())) {
        method.completed();
      }
    }
    return method.mutating;
  }

  private static boolean anyImplMutates(Body b, FunctionDef method) {
    for (Impl impl : b.solver.implsOf(Objects.requireNonNull(method.trait))) {
      Impl.Target target = impl.methods.get(method.name);
      if (target != null && isMutating(b, target.function(), false)) {
        return true;
      }
    }
    return false;
  }

  /** Such a method hands its {@code self} over as its result, and stores nothing back. */
  private static boolean returnsSelf(FunctionDef method) {
    return method.parameters.get(0).type().equals(method.result);
  }

  /** Notes that the method being checked assigns to {@code self}. */
  static void note(Body b) {
    if (!b.function.mutating && !returnsSelf(b.function) && !b.function.isLibrary()) {
      b.function.mutating = true;
      b.repeatPass(); // A recursive call before this point took it for non-mutating.
    }
  }

  /**
   * Calls a mutating method. The receiver is read after the arguments, which may have changed it.
   *
   * @param call makes the call from the arguments and the type of the tuple that it gives
   */
  static Expr call(
      Body b,
      List<Expr> arguments,
      List<Expr> steps,
      BiFunction<List<Expr>, Type, Expr> call,
      Type result,
      String name) {
    Expr receiver = arguments.get(0);
    boolean stored = Places.isPlace(b, receiver);
    Expr place = stored ? Places.pin(b, receiver, steps) : Exprs.hold(receiver, steps);
    List<Expr> all = new ArrayList<>(List.of(place));
    arguments.stream().skip(1).forEach(argument -> all.add(Exprs.hold(argument, steps)));
    Expr pair = Exprs.hold(call.apply(all, Types.tuple(List.of(receiver.type(), result))), steps);
    if (stored) {
      steps.add(
          Places.store(
              b,
              place,
              new Expr.Field(pair, 0, receiver.type(), receiver.span()),
              "`" + name + "` changes its receiver"));
    }
    return Exprs.field(pair, 1, result);
  }
}
