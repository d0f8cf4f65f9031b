package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Arithmetic;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Unit;
import java.lang.invoke.MethodType;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes constants, operators, and the making and reading of data. */
final class OperationWriter {
  private static final List<String> INLINE_FIELDS = List.of("first", "second", "third");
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

  /** Writes an operation that is not written as a jump. */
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
      case UNBOX_LONG, UNBOX_DOUBLE, UNBOX_BOOL -> code.unbox(op.result());
      case TAG -> {
        code.cast(Data.class);
        code.field(Opcodes.GETFIELD, Data.class, "shape", Shape.class);
        code.field(Opcodes.GETFIELD, Shape.class, "tag", int.class);
        code.op(Opcodes.I2L);
      }
      default -> throw new IllegalArgumentException(op + " is written as a jump");
    }
  }

  void makeData(Ir.MakeData data) {
    List<Ir> fields = data.fields();
    int inline = INLINE_FIELDS.size();
    if (fields.size() <= Data.MOST_MADE) {
      made(data);
      return;
    }
    code.allocate(Data.class);
    draft.pushConstant(code, data.shape(), Shape.class);
    for (int i = 0; i < inline; i++) {
      body.value(fields.get(i), Rep.REF);
    }
    code.newArray(fields.size() - inline, i -> body.value(fields.get(inline + i), Rep.REF));
    code.construct(
        Data.class, Shape.class, Object.class, Object.class, Object.class, Object[].class);
  }

  /**
   * Allocates once the fields are computed, so that storing them takes no barrier of the
   * collector's.
   */
  private void made(Ir.MakeData data) {
    int count = Math.max(data.fields().size(), INLINE_FIELDS.size());
    draft.pushConstant(code, data.shape(), Shape.class);
    for (int i = 0; i < count; i++) {
      if (i < data.fields().size()) {
        body.value(data.fields().get(i), Rep.REF);
      } else {
        code.field(Opcodes.GETSTATIC, Unit.class, "VALUE", Unit.class);
      }
    }
    code.invokeStatic(
        Data.class,
        "make",
        MethodType.genericMethodType(count)
            .insertParameterTypes(0, Shape.class)
            .changeReturnType(Data.class));
  }

  void field(Ir.Field field) {
    body.value(field.data(), Rep.REF);
    code.cast(Data.class);
    if (field.index() < INLINE_FIELDS.size()) {
      code.field(Opcodes.GETFIELD, Data.class, INLINE_FIELDS.get(field.index()), Object.class);
    } else {
      code.field(Opcodes.GETFIELD, Data.class, "more", Object[].class);
      code.push(field.index() - INLINE_FIELDS.size());
      code.op(Opcodes.AALOAD);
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
