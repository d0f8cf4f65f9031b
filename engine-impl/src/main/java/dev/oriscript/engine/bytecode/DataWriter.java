package dev.oriscript.engine.bytecode;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Flat;
import dev.oriscript.engine.runtime.FlatLayout;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Unit;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/** Writes the making and reading of structs, tuples and variants. */
final class DataWriter {
  private final BodyWriter body;
  private final ClassDraft draft;
  private final Code code;

  /** The name of the method that makes the values of each layout, or of each plain size. */
  private final Map<Object, String> makers = new HashMap<>();

  DataWriter(BodyWriter body, ClassDraft draft, Code code) {
    this.body = body;
    this.draft = draft;
    this.code = code;
  }

  /** Allocates once the fields are computed, so that storing them takes no collector's barrier. */
  void make(Ir.MakeData data) {
    FlatLayout layout = data.shape().layout();
    List<Rep> reps =
        layout == null ? Collections.nCopies(data.fields().size(), Rep.REF) : layout.reps();
    draft.pushConstant(code, data.shape(), Shape.class);
    MethodType signature = methodType(Data.class, Shape.class);
    for (int i = 0; i < reps.size(); i++) {
      push(data.fields().get(i), reps.get(i));
      signature = signature.appendParameterTypes(reps.get(i).javaClass());
    }
    Object key = layout == null ? (Object) reps.size() : layout;
    String name = makers.get(key);
    if (name == null) {
      name = "make" + makers.size();
      makers.put(key, name);
      draft.method(Opcodes.ACC_STATIC, name, signature, maker -> writeMaker(maker, reps));
    }
    code.invokeOwn(name, signature);
  }

  /** Pushes what a node gives boxed, where possible without making the box. */
  void push(Ir boxed, Rep rep) {
    if (boxed instanceof Ir.Apply apply && apply.op().boxes() && apply.op().operand() == rep) {
      body.value(apply.operands().get(0), rep);
    } else if (boxed instanceof Ir.Field field && repOf(field) == rep) {
      read(field);
    } else {
      body.value(boxed, Rep.REF);
      code.unbox(rep);
    }
  }

  void field(Ir.Field field) {
    read(field);
    code.box(repOf(field));
  }

  private static Rep repOf(Ir.Field field) {
    return field.layout() == null ? Rep.REF : field.layout().reps().get(field.index());
  }

  private void read(Ir.Field field) {
    body.value(field.data(), Rep.REF);
    FlatLayout layout = field.layout();
    int slot = layout == null ? field.index() : layout.slot(field.index());
    if (field.isNumber()) {
      Class<?> holder = Flat.classFor(requireNonNull(layout).numbers());
      code.cast(holder);
      code.field(Opcodes.GETFIELD, holder, "n" + slot, long.class);
      if (repOf(field) == Rep.DOUBLE) {
        code.invokeStatic(Double.class, "longBitsToDouble", methodType(double.class, long.class));
      }
      return;
    }
    Class<?> holder = layout != null ? Flat.class : slot < 2 ? Data.class : Data.Wide.class;
    List<String> inline = inlineFields(layout != null || slot < 2);
    code.cast(holder);
    if (slot < inline.size()) {
      code.field(Opcodes.GETFIELD, holder, inline.get(slot), Object.class);
    } else {
      code.field(Opcodes.GETFIELD, holder, "more", Object[].class);
      code.push(slot - inline.size());
      code.op(Opcodes.AALOAD);
    }
  }

  private static List<String> inlineFields(boolean two) {
    return two ? List.of("first", "second") : List.of("first", "second", "third");
  }

  /** Writes a method from the shape and the fields to the value. */
  private static void writeMaker(Code code, List<Rep> reps) {
    List<Integer> references = new ArrayList<>();
    int end = 1;
    for (Rep rep : reps) {
      if (rep == Rep.REF) {
        references.add(end);
      }
      end += Code.width(rep);
    }
    int numbers = reps.size() - references.size();
    Class<?> type =
        numbers > 0 ? Flat.classFor(numbers) : reps.size() > 2 ? Data.Wide.class : Data.class;
    int inline = inlineFields(type != Data.Wide.class).size();
    List<Class<?>> parameters = new ArrayList<>(List.of(Shape.class));
    parameters.addAll(Collections.nCopies(inline, Object.class));
    if (references.size() > inline) {
      code.newArray(
          references.size() - inline, i -> code.load(Rep.REF, references.get(inline + i)));
      code.store(Rep.REF, end);
    }
    code.allocate(type);
    code.load(Rep.REF, 0);
    for (int i = 0; i < inline; i++) {
      if (i < references.size()) {
        code.load(Rep.REF, references.get(i));
      } else {
        code.field(Opcodes.GETSTATIC, Unit.class, "VALUE", Unit.class);
      }
    }
    if (type != Data.class) {
      parameters.add(Object[].class);
      if (references.size() > inline) {
        code.load(Rep.REF, end);
      } else {
        code.field(Opcodes.GETSTATIC, Data.class, "NO_MORE", Object[].class);
      }
    }
    code.construct(type, parameters.toArray(new Class<?>[0]));
    int local = 1;
    int slot = 0;
    for (Rep rep : reps) {
      if (rep != Rep.REF) {
        code.op(Opcodes.DUP);
        code.load(rep, local);
        if (rep == Rep.DOUBLE) {
          code.invokeStatic(
              Double.class, "doubleToRawLongBits", methodType(long.class, double.class));
        }
        code.field(Opcodes.PUTFIELD, type, "n" + slot++, long.class);
      }
      local += Code.width(rep);
    }
    code.returnValue(Rep.REF);
  }
}
