package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the code of one method uses: variables, labels, regions and calls.
 *
 * <p>It follows which variables are certainly set. It never sees more than the JVM's verifier will
 * see in the code that {@link BodyWriter} writes, so only the others need a first value.
 */
final class Usage {
  /** In a state, the bit for code that cannot be reached. The variables' bits follow it. */
  private static final int DEAD = 0;

  private final Map<Variable, Integer> bits = new LinkedHashMap<>();
  private final Set<Variable> readUnset = new HashSet<>();
  private final Set<Ir.Label> exits = new HashSet<>();
  private final Set<IrFunction> callees = new HashSet<>();
  private final List<Region> regions = new ArrayList<>();

  /** For each block that is open, the state in which jumps arrive at its end. */
  private final Map<Ir.Label, BitSet> arrivals = new HashMap<>();

  private BitSet state = new BitSet();
  private boolean loops;
  private boolean calls;

  Usage(Ir body) {
    visit(body);
  }

  /** Whether the node itself hands the run to other code, which may take steps and make calls. */
  static boolean passesRun(Ir node) {
    return node instanceof Ir.Call
        || node instanceof Ir.CallValue
        || (node instanceof Ir.Native call && call.routine().takesRun())
        || Region.calledBy(node) != null;
  }

  Set<Variable> variables() {
    return bits.keySet();
  }

  /** Whether the method may read the variable before it has set it. */
  boolean readsUnset(Variable variable) {
    return readUnset.contains(variable);
  }

  /** Whether a jump may leave the method. */
  boolean jumpsOut() {
    return !exits.isEmpty();
  }

  List<Region> regions() {
    return regions;
  }

  boolean loops() {
    return loops;
  }

  /** Whether any node {@linkplain #passesRun passes the run}. */
  boolean calls() {
    return calls;
  }

  boolean calls(IrFunction function) {
    return callees.contains(function);
  }

  private void visit(Ir node) {
    calls |= passesRun(node);
    if (node instanceof Ir.Call call) {
      callees.add(call.function());
    }
    Region region = Region.calledBy(node);
    if (region != null) {
      visitRegion(region);
    } else if (node instanceof Ir.Get get) {
      if (!state.get(bit(get.variable())) && !state.get(DEAD)) {
        readUnset.add(get.variable());
      }
    } else if (node instanceof Ir.If choice) {
      visitChoice(choice);
    } else if (node instanceof Ir.Logic) {
      BitSet otherwise = visitCondition(node);
      meet(state, otherwise);
    } else if (node instanceof Ir.Statement statement) {
      visitStatement(statement);
    } else {
      IrWalk.children(node).forEach(this::visit);
    }
  }

  private void visitStatement(Ir.Statement node) {
    if (node instanceof Ir.Set set) {
      visit(set.value());
      state.set(bit(set.variable()));
    } else if (node instanceof Ir.Block block) {
      BitSet arriving = dead();
      arrivals.put(block.label(), arriving);
      visit(block.body());
      arrivals.remove(block.label());
      meet(state, arriving);
    } else if (node instanceof Ir.Loop loop) {
      loops = true;
      visit(loop.body());
      state = dead();
    } else if (node instanceof Ir.Break jump) {
      BitSet arriving = arrivals.get(jump.label());
      if (arriving == null) {
        exits.add(jump.label());
      } else {
        meet(arriving, state);
      }
      state = dead();
    } else if (node instanceof Ir.Try attempt) {
      BitSet before = copy(state);
      visit(attempt.body());
      BitSet completed = state;
      state = before;
      state.set(bit(attempt.caught()));
      visit(attempt.handler());
      meet(state, completed);
    }
  }

  private void visitChoice(Ir.If choice) {
    BitSet after = dead();
    for (int i = 0; i < choice.conditions().size(); i++) {
      BitSet otherwise = visitCondition(choice.conditions().get(i));
      visit(choice.branches().get(i));
      meet(after, state);
      state = otherwise;
    }
    visit(choice.otherwise());
    meet(state, after);
  }

  /** Leaves the state in which the condition holds, and gives that in which it does not. */
  private BitSet visitCondition(Ir node) {
    if (!(node instanceof Ir.Logic logic)) {
      visit(node);
      return copy(state);
    }
    BitSet decided = dead();
    for (Ir operand : logic.operands()) {
      BitSet otherwise = visitCondition(operand);
      meet(decided, logic.all() ? otherwise : state);
      state = logic.all() ? state : otherwise;
    }
    if (logic.all()) {
      return decided;
    }
    BitSet otherwise = state;
    state = decided;
    return otherwise;
  }

  /** A jump out of a region is tried against each open block in turn. */
  private void visitRegion(Region region) {
    regions.add(region);
    if (region.usage().jumpsOut()) {
      arrivals.values().forEach(arriving -> meet(arriving, state));
      for (Ir.Label label : region.usage().exits) {
        if (!arrivals.containsKey(label)) {
          exits.add(label);
        }
      }
    }
  }

  private int bit(Variable variable) {
    Integer known = bits.putIfAbsent(variable, bits.size() + 1);
    return known == null ? bits.size() : known;
  }

  /** Keeps in the first state only what also holds in the second. */
  private static void meet(BitSet into, BitSet other) {
    if (other.get(DEAD)) {
      return;
    }
    if (into.get(DEAD)) {
      into.clear();
      into.or(other);
    } else {
      into.and(other);
    }
  }

  private static BitSet dead() {
    BitSet dead = new BitSet();
    dead.set(DEAD);
    return dead;
  }

  private static BitSet copy(BitSet state) {
    return (BitSet) state.clone();
  }
}
