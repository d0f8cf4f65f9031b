package dev.oriscript.engine.bytecode;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the nodes of a region, and their control flow. The IR puts jumps and handlers only where
 * no operand is waiting, so the JVM's operand stack is empty at each.
 */
final class BodyWriter {
  /** A block that is being written, or the method itself. */
  private static final class Scope {
    final @Nullable Scope outer;
    final Ir.@Nullable Label label;
    final Label end = new Label();

    /** Where a jump arrives whose label is in the frame, once there is such a jump. */
    @Nullable Label unwind;

    Scope(@Nullable Scope outer, Ir.@Nullable Label label) {
      this.outer = outer;
      this.label = label;
    }

    Label unwind() {
      if (unwind == null) {
        unwind = new Label();
      }
      return unwind;
    }
  }

  private final ClassDraft draft;
  private final Code code;
  private final Locals locals;
  private final Meter meter;
  private final Positions positions;
  private final OperationWriter operations;
  private final DataWriter data;
  private final CallWriter calls;
  private final Scope method = new Scope(null, null);
  private Scope scope = method;

  /** Starts on a method, which is the body of {@code self} unless that is null. */
  BodyWriter(
      ClassDraft draft, Code code, Locals locals, Callees callees, @Nullable IrFunction self) {
    this.draft = draft;
    this.code = code;
    this.locals = locals;
    this.positions = new Positions(draft, code);
    this.meter = new Meter(code, locals, positions);
    this.operations = new OperationWriter(this, draft, code, positions);
    this.data = new DataWriter(this, draft, code);
    this.calls = new CallWriter(this, draft, code, positions, locals, callees, self);
  }

  void write(Region region) {
    value(region.body(), region.result());
    code.returnValue(region.result());
    if (method.unwind != null) {
      code.mark(method.unwind);
      code.pushAny(region.result());
      code.returnValue(region.result());
    }
    positions.flush(0);
  }

  /**
   * Pushes a node's value, or drops it for VOID. A statement that never completes may be a value.
   */
  void value(Ir node, Rep wanted) {
    Rep rep = node.rep();
    if (rep != wanted && rep != Rep.VOID && wanted != Rep.VOID) {
      throw new IllegalStateException(
          "a " + node.getClass().getSimpleName() + " gives " + rep + " for " + wanted);
    }
    Rep given = wanted == Rep.VOID ? Rep.VOID : rep;
    if (node instanceof Ir.Sequence sequence) {
      Ir last = allButLast(sequence);
      if (last != null) {
        value(last, given);
      }
    } else if (node instanceof Ir.If choice) {
      choice(choice, given);
    } else {
      evaluate(node);
      code.drop(wanted == Rep.VOID ? rep : Rep.VOID);
    }
    code.pushAny(rep == Rep.VOID ? wanted : Rep.VOID);
  }

  /** Jumps if a condition has the given value, and otherwise falls through. */
  private void branch(Ir node, boolean when, Label target) {
    if (node instanceof Ir.Logic logic) {
      branchOnLogic(logic, when, target);
    } else if (node instanceof Ir.Apply apply && apply.op() == Op.NOT) {
      branch(apply.operands().get(0), !when, target);
    } else if (node instanceof Ir.Apply apply && OperationWriter.isComparison(apply.op())) {
      operations.compare(apply, when, target);
    } else if (node instanceof Ir.Const constant && constant.value() instanceof Boolean truth) {
      if (truth == when) {
        code.jump(GOTO, target);
      }
    } else if (node instanceof Ir.Sequence sequence && sequence.rep() == Rep.BOOL) {
      Ir last = allButLast(sequence);
      if (last != null) {
        branch(last, when, target);
      }
    } else {
      value(node, Rep.BOOL);
      code.jump(when ? IFNE : IFEQ, target);
    }
  }

  private void branchOnLogic(Ir.Logic logic, boolean when, Label target) {
    List<Ir> operands = logic.operands();
    boolean decisive = !logic.all();
    if (when == decisive) {
      operands.forEach(operand -> branch(operand, when, target));
    } else if (operands.isEmpty()) {
      code.jump(GOTO, target);
    } else {
      Label decided = new Label();
      int last = operands.size() - 1;
      operands.subList(0, last).forEach(operand -> branch(operand, decisive, decided));
      branch(operands.get(last), when, target);
      code.mark(decided);
    }
  }

  private @Nullable Ir allButLast(Ir.Sequence sequence) {
    List<Ir> items = sequence.items();
    for (int i = 0; i < items.size() - 1; i++) {
      value(items.get(i), Rep.VOID);
    }
    return items.isEmpty() ? null : items.get(items.size() - 1);
  }

  private void choice(Ir.If choice, Rep wanted) {
    Label end = new Label();
    for (int i = 0; i < choice.conditions().size(); i++) {
      Label next = new Label();
      branch(choice.conditions().get(i), false, next);
      value(choice.branches().get(i), wanted);
      code.jump(GOTO, end);
      code.mark(next);
    }
    value(choice.otherwise(), wanted);
    code.mark(end);
  }

  private void evaluate(Ir node) {
    Region region = Region.calledBy(node);
    if (region != null) {
      callRegion(region);
    } else if (node instanceof Ir.Get get) {
      locals.push(get.variable());
    } else if (node instanceof Ir.Const constant) {
      operations.constant(constant);
    } else if (node instanceof Ir.Apply apply) {
      if (apply.op() == Op.NOT || OperationWriter.isComparison(apply.op())) {
        truthOf(apply);
      } else if (apply.op().unboxes()) {
        data.push(apply.operands().get(0), apply.rep());
      } else {
        operations.apply(apply);
      }
    } else if (node instanceof Ir.Logic) {
      truthOf(node);
    } else if (node instanceof Ir.MakeData made) {
      data.make(made);
    } else if (node instanceof Ir.Field field) {
      data.field(field);
    } else if (node instanceof Ir.Statement statement) {
      statement(statement);
    } else {
      calls.write(node);
    }
  }

  private void truthOf(Ir condition) {
    Label fails = new Label();
    Label end = new Label();
    branch(condition, false, fails);
    code.push(1);
    code.jump(GOTO, end);
    code.mark(fails);
    code.push(0);
    code.mark(end);
  }

  private void statement(Ir.Statement node) {
    if (node instanceof Ir.Set set) {
      value(set.value(), set.variable().rep());
      locals.store(set.variable());
    } else if (node instanceof Ir.Step step) {
      meter.step(step.site());
    } else if (node instanceof Ir.Block block) {
      block(block);
    } else if (node instanceof Ir.Loop loop) {
      meter.loop(loop, statement -> value(statement, Rep.VOID));
    } else if (node instanceof Ir.Break jump) {
      jump(jump.label());
    } else {
      attempt((Ir.Try) node);
    }
  }

  private void block(Ir.Block block) {
    Scope outer = scope;
    Scope inner = new Scope(outer, block.label());
    scope = inner;
    value(block.body(), Rep.VOID);
    scope = outer;
    if (inner.unwind != null) {
      code.jump(GOTO, inner.end);
      code.mark(inner.unwind);
      pushJump();
      draft.pushConstant(code, block.label(), Object.class);
      code.jump(IF_ACMPNE, outer.unwind());
      locals.pushFrame();
      code.op(ACONST_NULL);
      code.field(PUTFIELD, Frame.class, "jump", Object.class);
    }
    code.mark(inner.end);
  }

  private void jump(Ir.Label label) {
    meter.leave(label);
    for (Scope open = scope; open != null; open = open.outer) {
      if (open.label == label) {
        code.jump(GOTO, open.end);
        return;
      }
    }
    locals.pushFrame();
    draft.pushConstant(code, label, Object.class);
    code.field(PUTFIELD, Frame.class, "jump", Object.class);
    code.jump(GOTO, method.unwind());
  }

  private void callRegion(Region region) {
    draft.pushConstant(code, region.method(), MethodHandle.class);
    locals.pushFrame();
    code.invokeVirtual(MethodHandle.class, "invokeExact", Signatures.region(region.result()));
    if (region.usage().jumpsOut()) {
      Label completed = new Label();
      pushJump();
      code.jump(IFNULL, completed);
      code.drop(region.result());
      code.jump(GOTO, scope.unwind());
      code.mark(completed);
    }
  }

  private void pushJump() {
    locals.pushFrame();
    code.field(GETFIELD, Frame.class, "jump", Object.class);
  }

  private void attempt(Ir.Try attempt) {
    Label end = new Label();
    Label start = code.here();
    int outerPositions = positions.pending();
    value(attempt.body(), Rep.VOID);
    code.jump(GOTO, end);
    positions.flush(outerPositions);
    Label handler = code.here();
    code.handle(start, handler, handler, attempt.everything() ? Failure.class : Panic.class);
    locals.store(attempt.caught());
    value(attempt.handler(), Rep.VOID);
    code.mark(end);
  }
}
