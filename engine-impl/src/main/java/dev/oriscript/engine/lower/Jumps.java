package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Lowers what leaves the straight path: labels, breaks, loops, {@code catch} and cleanups. */
final class Jumps {
  private static final long FAILED = -1;

  /** Where a break goes, and where it puts its value. */
  private static final class Landing {
    final Ir.Label label = new Ir.Label();
    final int cleanups;
    final Rep rep;
    @Nullable Variable result;
    boolean used;

    Landing(int cleanups, Rep rep) {
      this.cleanups = cleanups;
      this.rep = rep;
    }
  }

  /** A cleanup that is due. A break through it stops there, and notes where it was going. */
  private record Cleanup(Ir.Label label, Variable destination, List<Landing> landings) {}

  private final FunctionLowering f;
  private final Map<Expr.Exit, Landing> landings = new HashMap<>(4);
  private final List<Cleanup> cleanups = new ArrayList<>(0);

  Jumps(FunctionLowering f) {
    this.f = f;
  }

  Ir lower(Expr expr, Rep rep) {
    if (expr instanceof Expr.Labeled labeled) {
      return labeled(labeled, rep);
    } else if (expr instanceof Expr.Break jump) {
      Landing landing = Objects.requireNonNull(landings.get(jump.exit));
      return Irs.statements(store(landing, f.value(jump.value, landing.rep)), jump(landing));
    } else if (expr instanceof Expr.Loop loop) {
      return new Ir.Loop(
          Irs.statements(new Ir.Step(f.site(loop.span())), f.repeated(loop.body(), Rep.VOID)));
    } else if (expr instanceof Expr.Catch attempt) {
      Landing result = new Landing(0, rep);
      Ir body = store(result, f.value(attempt.body(), rep));
      Variable failure = f.variable(attempt.failure(), false);
      return load(
          result,
          new Ir.Try(
              body, failure, attempt.everything(), store(result, f.value(attempt.handler(), rep))));
    }
    return cleanedUp((Expr.Finally) expr, rep);
  }

  private Ir labeled(Expr.Labeled labeled, Rep rep) {
    if (labeled.body() instanceof Expr.Break only && only.exit.equals(labeled.exit())) {
      return f.value(only.value, rep);
    }
    Landing landing = new Landing(cleanups.size(), rep);
    landings.put(labeled.exit(), landing);
    Ir body = f.value(labeled.body(), rep);
    return landing.used ? load(landing, new Ir.Block(landing.label, store(landing, body))) : body;
  }

  private Ir store(Landing landing, Ir value) {
    if (landing.rep == Rep.VOID) {
      return value;
    }
    if (landing.result == null) {
      landing.result = f.target.addLocal("result", landing.rep);
    }
    return new Ir.Set(landing.result, value);
  }

  private static Ir load(Landing landing, Ir statement) {
    return landing.result == null
        ? statement
        : Irs.after(List.of(statement), new Ir.Get(landing.result));
  }

  private Ir jump(Landing landing) {
    if (landing.cleanups >= cleanups.size()) {
      landing.used = true;
      return new Ir.Break(landing.label);
    }
    Cleanup cleanup = cleanups.get(cleanups.size() - 1);
    if (!cleanup.landings().contains(landing)) {
      cleanup.landings().add(landing);
    }
    return Irs.statements(
        new Ir.Set(cleanup.destination(), Irs.integer(cleanup.landings().indexOf(landing) + 1L)),
        new Ir.Break(cleanup.label()));
  }

  private Ir cleanedUp(Expr.Finally guarded, Rep rep) {
    Variable destination = f.target.addLocal("destination", Rep.LONG);
    Variable failure = f.target.addLocal("failure", Rep.REF);
    Variable second = f.target.addLocal("failure", Rep.REF);
    Cleanup cleanup = new Cleanup(new Ir.Label(), destination, new ArrayList<>());
    Landing result = new Landing(0, rep);
    cleanups.add(cleanup);
    Ir body = store(result, f.value(guarded.body(), rep));
    cleanups.remove(cleanups.size() - 1);

    IntFunction<Ir> headsFor =
        index -> Irs.op(Op.EQUAL, new Ir.Get(destination), Irs.integer(index));
    List<Ir> steps = new ArrayList<>();
    steps.add(new Ir.Set(destination, Irs.integer(0)));
    steps.add(new Ir.Set(failure, Irs.UNIT));
    Ir failed = new Ir.Set(destination, Irs.integer(FAILED));
    steps.add(new Ir.Block(cleanup.label(), new Ir.Try(body, failure, true, failed)));
    steps.add(Irs.call("Intrinsics.startCleanup", new Ir.Get(failure)));
    Ir end = Irs.call("Intrinsics.endCleanup");
    steps.add(
        new Ir.Try(
            f.effect(guarded.cleanup()),
            second,
            true,
            Irs.statements(
                end, Irs.call("Intrinsics.failAfter", new Ir.Get(failure), new Ir.Get(second)))));
    steps.add(end);
    steps.add(
        Irs.when(
            headsFor.apply((int) FAILED), Irs.call("Intrinsics.rethrow", new Ir.Get(failure))));
    for (int i = 0; i < cleanup.landings().size(); i++) {
      steps.add(Irs.when(headsFor.apply(i + 1), jump(cleanup.landings().get(i))));
    }
    return load(result, Irs.statements(steps));
  }
}
