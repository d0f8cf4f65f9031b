package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.runtime.Closure;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * The routines of {@link Narrowing}. Their operands are the leaves of a tree of tuples that has the
 * given number of levels.
 */
public final class Packed {
  private Packed() {}

  public static Object makeData(Shape shape, Data fields, long levels) {
    return Data.of(shape, leaves(fields, levels));
  }

  public static Object bind(Closure function, Data captures, long levels) {
    return function.bind(leaves(captures, levels));
  }

  public static Object call(Run run, Fn function, Data arguments, long levels) {
    return function.call(run, leaves(arguments, levels));
  }

  public static Object invoke(Run run, Routine routine, Data arguments, long levels)
      throws Throwable {
    return routine.invoke(run, leaves(arguments, levels));
  }

  public static Object element(Object[] array, long index) {
    return array[(int) index];
  }

  private static Object[] leaves(Data tree, long levels) {
    List<Object> leaves = new ArrayList<>();
    addLeaves(tree, levels, leaves);
    return leaves.toArray();
  }

  private static void addLeaves(Data tree, long levels, List<Object> leaves) {
    for (int i = 0; i < tree.size(); i++) {
      if (levels == 1) {
        leaves.add(tree.get(i));
      } else {
        addLeaves((Data) tree.get(i), levels - 1, leaves);
      }
    }
  }
}
