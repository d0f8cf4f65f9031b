package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shape;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes constants and operators. */
final class OperationWriter {
  private static final MethodType UNARY = methodType(long.class, long.class);
  private static final MethodType BINARY = methodType(long.class, long.class, long.class);

  private final BodyWriter body;
  private final ClassDraft draft;
  private final Code code;
  private final Positions positions;

  OperationWriter(BodyWriter body, ClassDraft draft, Code code, Positions positions) {
    this.body = body;
    this.draft = draft;
    this.code = code;
    this.positions = positions;
  }

  static boolean isComparison(Op op) {
    return op.result() == Rep.BOOL && op.arity() == 2;
  }

  void constant(Ir.Const constant) {
    Object value = constant.value();
    switch (constant.rep()) {
      case LONG -> code.pushLong((Long) value);
      case DOUBLE -> code.pushDouble((Double) value);
      case BOOL -> code.push((Boolean) value ? 1 : 0);
      case REF -> draft.pushConstant(code, value, Object.class);
      case VOID -> {}
    }
  }

  /** Jumps if a comparison has the given value. */
  void compare(Ir.Apply apply, boolean when, Label target) {
    operands(apply);
    Op op = apply.op();
    if (op.operand() == Rep.LONG) {
      code.op(Opcodes.LCMP);
    } else if (op.operand() == Rep.DOUBLE) {
      // NaN compares as whichever side makes the test false.
      code.op(op == Op.FLOAT_LESS || op == Op.FLOAT_LESS_OR_EQUAL ? Opcodes.DCMPG : Opcodes.DCMPL);
    }
    int jump =
        switch (op) {
          case EQUAL, FLOAT_EQUAL -> when ? Opcodes.IFEQ : Opcodes.IFNE;
          case LESS, FLOAT_LESS -> when ? Opcodes.IFLT : Opcodes.IFGE;
          case LESS_OR_EQUAL, FLOAT_LESS_OR_EQUAL -> when ? Opcodes.IFLE : Opcodes.IFGT;
          case GREATER, FLOAT_GREATER -> when ? Opcodes.IFGT : Opcodes.IFLE;
          case GREATER_OR_EQUAL, FLOAT_GREATER_OR_EQUAL -> when ? Opcodes.IFGE : Opcodes.IFLT;
          case BOOL_EQUAL -> when ? Opcodes.IF_ICMPEQ : Opcodes.IF_ICMPNE;
          case SAME -> when ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE;
          default -> throw new IllegalArgumentException(op + " is no comparison");
        };
    code.jump(jump, target);
  }

  /** Writes an operation that is neither a jump nor an unboxing. */
  void apply(Ir.Apply apply) {
    operands(apply);
    Op op = apply.op();
    switch (op) {
      case ADD -> exact(apply, "addExact", "addition");
      case SUBTRACT -> exact(apply, "subtractExact", "subtraction");
      case MULTIPLY -> exact(apply, "multiplyExact", "multiplication");
      case NEGATE -> exact(apply, "negateExact", "negation");
      case DIVIDE -> divide(apply, Opcodes.LDIV, "divide");
      case REMAINDER -> divide(apply, Opcodes.LREM, "remainder");
      case WRAPPING_ADD -> code.op(Opcodes.LADD);
      case BIT_AND -> code.op(Opcodes.LAND);
      case BIT_OR -> code.op(Opcodes.LOR);
      case BIT_XOR -> code.op(Opcodes.LXOR);
      case TO_FLOAT -> code.op(Opcodes.L2D);
      case FLOAT_ADD -> code.op(Opcodes.DADD);
      case FLOAT_SUBTRACT -> code.op(Opcodes.DSUB);
      case FLOAT_MULTIPLY -> code.op(Opcodes.DMUL);
      case FLOAT_DIVIDE -> code.op(Opcodes.DDIV);
      case FLOAT_NEGATE -> code.op(Opcodes.DNEG);
      case BOX_LONG, BOX_DOUBLE, BOX_BOOL -> code.box(op.operand());
      case TAG -> {
        code.cast(Data.class);
        code.field(Opcodes.GETFIELD, Data.class, "shape", Shape.class);
        code.field(Opcodes.GETFIELD, Shape.class, "tag", int.class);
        code.op(Opcodes.I2L);
      }
      default -> throw new IllegalArgumentException(op + " is written elsewhere");
    }
  }

  private void operands(Ir.Apply apply) {
    for (Ir operand : apply.operands()) {
      body.value(operand, apply.op().operand());
    }
  }

  /**
   * Calls the intrinsic itself, so that one script's overflows do not deoptimize another's sums.
   */
  private void exact(Ir.Apply apply, String method, String operation) {
    MethodType type = apply.op().arity() == 1 ? UNARY : BINARY;
    positions.guard(
        new Links.Exact(apply.site(), operation),
        () -> code.invokeStatic(Math.class, method, type));
  }

  private void divide(Ir.Apply apply, int opcode, String checked) {
    if (apply.operands().get(1) instanceof Ir.Const constant
        && constant.value() instanceof Long divisor
        && divisor != 0
        && divisor != -1) {
      code.op(opcode);
    } else {
      positions.guard(apply.site(), () -> code.invokeStatic(Arithmetic.class, checked, BINARY));
    }
  }
}
