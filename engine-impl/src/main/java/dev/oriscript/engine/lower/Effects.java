package dev.oriscript.engine.lower;

import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells, erring on the safe side, whether code can fail and whether its running can be seen. */
final class Effects {
  private final Lowering program;
  private final Map<FunctionDef, Boolean> known = new HashMap<>();
  private @Nullable Boolean hooksAreSeen;

  Effects(Lowering program) {
    this.program = program;
  }

  static boolean contains(Expr root, Predicate<Expr> test) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expr expr = pending.pop();
      if (test.test(expr)) {
        return true;
      }
      Exprs.children(expr).forEach(pending::push);
    }
    return false;
  }

  /** Whether it can end in a panic or a host's exception. Any code can run into a limit. */
  static boolean canFail(Expr code) {
    return contains(
        code,
        expr ->
            (expr instanceof Expr.Primitive primitive && primitive.op().canFail())
                || expr instanceof Expr.Native
                || expr instanceof Expr.Call
                || expr instanceof Expr.CallValue
                || expr instanceof Expr.Recur
                || expr instanceof Expr.Constant
                || expr instanceof Expr.Convert
                || expr instanceof Expr.Range
                || expr instanceof Expr.Each);
  }

  /** Whether it prints, uses a capability or calls the host. */
  boolean isSeen(Expr code) {
    if (hooksAreSeen == null) {
      hooksAreSeen = false;
      // Built-ins call these without any call showing in the code.
      hooksAreSeen =
          program.script.impls().entrySet().stream()
              .filter(entry -> Structural.named(entry.getKey().name) != null)
              .flatMap(entry -> entry.getValue().stream())
              .flatMap(impl -> impl.methods.values().stream())
              .anyMatch(target -> reaches(target.function()));
    }
    return hooksAreSeen || contains(code, expr -> isSeenItself(expr, false, this::reaches));
  }

  /** Whether a function, or any that it calls, is seen. */
  private boolean reaches(FunctionDef start) {
    Set<FunctionDef> visited = new HashSet<>(List.of(start));
    Deque<FunctionDef> pending = new ArrayDeque<>(visited);
    Predicate<FunctionDef> follow =
        callee ->
            known.containsKey(callee)
                ? known.get(callee)
                : visited.add(callee) && !pending.add(callee);
    boolean seen = known.getOrDefault(start, false);
    while (!seen && !pending.isEmpty()) {
      FunctionDef function = pending.pop();
      FunctionDef.Code code = function.completed();
      seen =
          function.nativeName != null
              ? Natives.hasEffects(function.nativeName)
              : code != null
                  && contains(
                      code.body(), expr -> isSeenItself(expr, function.isLibrary(), follow));
    }
    for (FunctionDef function : seen ? List.of(start) : visited) {
      known.put(function, seen);
    }
    return seen;
  }

  /**
   * The library calls only the functions that it is given, and those are judged where they are
   * given.
   */
  private boolean isSeenItself(Expr expr, boolean inLibrary, Predicate<FunctionDef> callee) {
    if (expr instanceof Expr.Native call) {
      return call.effects();
    } else if (expr instanceof Expr.Constant constant) {
      return callee.test(constant.def());
    } else if (expr instanceof Expr.Each each) {
      return !inLibrary && isUnknownCode(each.source());
    } else if (expr instanceof Expr.Call call) {
      FunctionDef function = call.function();
      if (function.stage != null) {
        return true;
      }
      if (!inLibrary
          && function.isLibrary()
          && call.arguments().stream().anyMatch(Effects::isUnknownCode)) {
        return true;
      }
      if (!call.dispatch()) {
        return callee.test(function);
      }
      List<Impl> impls = program.solver.implsOf(Objects.requireNonNull(function.trait));
      return !function.isLibrary()
          || function.trait.standard
          || impls.stream()
              .map(impl -> impl.methods.get(function.name))
              .anyMatch(target -> target != null && callee.test(target.function()));
    }
    return !inLibrary && (expr instanceof Expr.CallValue || expr instanceof Expr.Recur);
  }

  private static boolean isUnknownCode(Expr argument) {
    boolean holdsCode =
        Types.contains(
            argument.type(),
            part ->
                part instanceof Type.Fun || part instanceof Type.Dyn || Types.itemOf(part) != null);
    return holdsCode
        && !(argument instanceof Expr.Lambda)
        && !(argument instanceof Expr.Call call && call.function().isLibrary());
  }
}
