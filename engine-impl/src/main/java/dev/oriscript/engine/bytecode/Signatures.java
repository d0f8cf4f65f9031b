package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Frame;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/** The types of the methods that are generated for a function. */
public final class Signatures {
  private Signatures() {}

  /** How Java code calls it: the run, the parameters and the captures. */
  public static MethodType entry(IrFunction function) {
    return MethodType.methodType(function.result().javaClass(), Run.class)
        .appendParameterTypes(classes(inputs(function)));
  }

  /** How bytecode calls it: like {@link #entry}, with the room after the run. */
  public static MethodType body(IrFunction function) {
    return entry(function).insertParameterTypes(1, long.class);
  }

  /** From the captures to a closure. */
  public static MethodType maker(IrFunction function) {
    return MethodType.methodType(Object.class, classes(function.captures()));
  }

  static MethodType region(Rep result) {
    return MethodType.methodType(result.javaClass(), Frame.class);
  }

  /** The parameters, and then the captures. */
  static List<Variable> inputs(IrFunction function) {
    List<Variable> inputs = new ArrayList<>(function.parameters());
    inputs.addAll(function.captures());
    return inputs;
  }

  private static List<Class<?>> classes(List<Variable> variables) {
    List<Class<?>> classes = new ArrayList<>(variables.size());
    for (Variable variable : variables) {
      classes.add(variable.rep().javaClass());
    }
    return classes;
  }
}
