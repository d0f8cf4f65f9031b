package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.types.Generics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable, or a part of its value.
 *
 * @param path an {@code Integer} for each field, and for each element the IR of its index
 */
record Place(Variable variable, List<Object> path) {
  /** Stands for an index that is not known. */
  private static final Object ANY = new Object();

  static Place of(Variable variable) {
    return new Place(variable, List.of());
  }

  /** The place whose value a node gives, or null if it does anything else. */
  static @Nullable Place readBy(Ir node) {
    if (node instanceof Ir.Get get) {
      return of(get.variable());
    }
    if (node instanceof Ir.Field field) {
      Place whole = readBy(field.data());
      return whole == null ? null : whole.field(field.index());
    }
    if (node instanceof Ir.Native call && Irs.nameOf(call).equals("Lists.at")) {
      Place whole = readBy(call.arguments().get(0));
      Ir index = call.arguments().get(1);
      return whole == null ? null : whole.with(isKey(index) ? index : ANY);
    }
    return null;
  }

  /** Whether equal nodes of this kind give equal indexes, as long as no variable is set. */
  static boolean isKey(Ir index) {
    return index instanceof Ir.Get || index instanceof Ir.Const;
  }

  Place field(int index) {
    return with(index);
  }

  Place element(Ir key) {
    return with(key);
  }

  /** What is to this place as the other is to its variable. */
  Place part(Place other) {
    return new Place(variable, Generics.both(path, other.path));
  }

  private Place with(Object step) {
    return new Place(variable, Generics.both(path, List.of(step)));
  }

  /** The same at any indexes. */
  Place anyElement() {
    return path.isEmpty()
        ? this
        : new Place(
            variable, path.stream().map(step -> step instanceof Integer ? step : ANY).toList());
  }

  /** Whether, at some indexes, it is the other place or a part of it. */
  boolean isWithin(Place other) {
    int length = other.path.size();
    return variable.equals(other.variable)
        && length <= path.size()
        && anyElement().path.subList(0, length).equals(other.anyElement().path);
  }

  /** Whether the code sets the variable, or one that is an index. */
  boolean isChangedBy(Ir code) {
    if (code instanceof Ir.Set set
        && (set.variable().equals(variable) || path.contains(new Ir.Get(set.variable())))) {
      return true;
    }
    for (Ir child : IrWalk.children(code)) {
      if (isChangedBy(child)) {
        return true;
      }
    }
    return false;
  }
}
