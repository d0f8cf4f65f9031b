package dev.oriscript.engine.ir;

import dev.oriscript.engine.runtime.FlatLayout;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression or statement. Operands are evaluated from left to right, and have exactly the
 * representation that their parent needs.
 *
 * <p>{@link Block}, {@link Loop}, {@link Break} and {@link Try} stand only where no operand is
 * waiting: never inside an operand of {@link Apply}, {@link Native}, {@link Call}, {@link
 * CallValue}, {@link MakeData}, {@link Field} or {@link MakeClosure}. They may be anywhere in the
 * other nodes.
 *
 * <p>A node with a site adds it to whatever is thrown by the operation itself, through {@code
 * Failure.at}; what its operands throw passes by. Lists may be thousands long; nesting follows the
 * source's.
 */
public sealed interface Ir {
  Rep rep();

  /** The value is boxed, whatever the representation. A VOID constant does nothing. */
  record Const(Rep rep, Object value) implements Ir {}

  /** Lowering sets a variable before reading it, though not always in a way a verifier can see. */
  record Get(Variable variable) implements Ir {
    @Override
    public Rep rep() {
      return variable.rep();
    }
  }

  /** A node that gives no value. */
  sealed interface Statement extends Ir {
    @Override
    default Rep rep() {
      return Rep.VOID;
    }
  }

  record Set(Variable variable, Ir value) implements Statement {}

  /** Gives the value of its last item, and drops any others. Items after a jump are dead code. */
  record Sequence(List<Ir> items, Rep rep) implements Ir {}

  /** Takes the first branch whose condition holds. When VOID, it drops the branches' values. */
  record If(List<Ir> conditions, List<Ir> branches, Ir otherwise, Rep rep) implements Ir {}

  /** A short-circuit {@code &&} if {@code all}, otherwise {@code ||}. */
  record Logic(boolean all, List<Ir> operands) implements Ir {
    @Override
    public Rep rep() {
      return Rep.BOOL;
    }
  }

  /** The target of a {@link Break}, known by its identity. */
  final class Label {}

  /** Drops the value of its body. */
  record Block(Label label, Ir body) implements Statement {}

  /** Repeats its body until something jumps out of it. */
  record Loop(Ir body) implements Statement {}

  /** Jumps to the end of an enclosing block of the same function. */
  record Break(Label label) implements Statement {}

  /**
   * Runs the handler, with the failure in {@code caught}, when the body throws a {@code Panic}, or
   * any {@code Failure} if {@code everything}. Variables keep what the body had set. Both values
   * are dropped.
   */
  record Try(Ir body, Variable caught, boolean everything, Ir handler) implements Statement {}

  /** Charges the run one step. */
  record Step(Site site) implements Statement {}

  record Apply(Op op, List<Ir> operands, Site site) implements Ir {
    @Override
    public Rep rep() {
      return op.result();
    }
  }

  record Native(Routine routine, List<Ir> arguments, Site site) implements Ir {
    @Override
    public Rep rep() {
      return routine.result();
    }
  }

  /** Calls a function that has no captures. */
  record Call(IrFunction function, List<Ir> arguments, Site site) implements Ir {
    @Override
    public Rep rep() {
      return function.result();
    }
  }

  /** A node that gives a reference. */
  sealed interface Reference extends Ir {
    @Override
    default Rep rep() {
      return Rep.REF;
    }
  }

  /** Calls an {@code Fn} with boxed arguments. */
  record CallValue(Ir function, List<Ir> arguments, Site site) implements Reference {}

  /** Makes an {@code Fn}. Each capture has the representation of the function's variable. */
  record MakeClosure(IrFunction function, List<Ir> captures) implements Reference {}

  /** Makes a {@code Data} of boxed fields. */
  record MakeData(Shape shape, List<Ir> fields) implements Reference {}

  /** A boxed field of a {@code Data}, which is flat if there is a layout, and otherwise not. */
  record Field(Ir data, int index, @Nullable FlatLayout layout) implements Reference {
    public Field(Ir data, int index) {
      this(data, index, null);
    }

    /** Whether its struct holds it unboxed. */
    public boolean isNumber() {
      return layout != null && layout.isNumber(index);
    }
  }
}
