package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies {@link Ownership} to a program, and makes each {@link Borrower} that it asks for. */
final class Loans {
  /** Through how many calls a token is handed on. */
  private static final int DEEPEST = 3;

  /** Bounds the code that is copied, for a function with many parameters. */
  private static final int MOST_POSITIONS = 4;

  /**
   * A function that takes a token, after its own parameters, for each of these parts of one of
   * them.
   */
  record Loan(IrFunction borrower, List<Place> places) {}

  private final Map<IrFunction, Ir> bodies = new HashMap<>();
  private final Map<IrFunction, Map<Integer, Optional<Loan>>> known = new HashMap<>();
  private final List<IrFunction> borrowers = new ArrayList<>();
  private int depth;

  private Loans() {}

  /** Adds the borrowers to the functions. */
  static void apply(List<IrFunction> functions) {
    Loans loans = new Loans();
    functions.forEach(function -> loans.bodies.put(function, function.body()));
    functions.forEach(function -> Ownership.apply(function, loans));
    functions.addAll(loans.borrowers);
  }

  /** Null if the function would change nothing of that argument in place. */
  @Nullable Loan of(IrFunction function, int position) {
    Map<Integer, Optional<Loan>> loans = known.computeIfAbsent(function, key -> new HashMap<>());
    Ir body = bodies.get(function);
    if (!loans.containsKey(position)) {
      // The answer for a recursive call meanwhile.
      loans.put(position, Optional.empty());
      if (body != null
          && function.result() == Rep.REF
          && depth < DEEPEST
          && loans.size() <= MOST_POSITIONS) {
        depth++;
        Borrower borrower = Borrower.of(function, body, position);
        List<Place> places = Ownership.apply(borrower, this);
        depth--;
        if (!places.isEmpty()) {
          borrowers.add(borrower.function());
          loans.put(position, Optional.of(new Loan(borrower.function(), places)));
        }
      }
    }
    return loans.getOrDefault(position, Optional.empty()).orElse(null);
  }
}
