package dev.oriscript.engine.ir;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A function with no type parameters left. Lowering fills it in; nothing changes it after its
 * program is built. Parameters and captures may be assigned, which only the one call sees.
 */
public final class IrFunction {
  private final String name;
  private final Rep result;
  private final boolean metered;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Variable> parameters = new ArrayList<>();
  private final List<Variable> captures = new ArrayList<>(0);
  private List<Conversion> parameterTypes = List.of();
  private Ir body = new Ir.Const(Rep.VOID, "");

  /**
   * Starts a function.
   *
   * @param result never VOID
   * @param metered whether a call takes a step and a level of depth; an entry point's does not
   */
  public IrFunction(String name, Rep result, boolean metered) {
    this.name = name;
    this.result = result;
    this.metered = metered;
  }

  public Variable addLocal(String variableName, Rep rep) {
    Variable variable = new Variable(variableName, rep, variables.size());
    variables.add(variable);
    return variable;
  }

  public Variable addParameter(String variableName, Rep rep) {
    Variable variable = addLocal(variableName, rep);
    parameters.add(variable);
    return variable;
  }

  /** Makes a local the next parameter. */
  public void promote(Variable local) {
    parameters.add(local);
  }

  public Variable addCapture(String variableName, Rep rep) {
    Variable variable = addLocal(variableName, rep);
    captures.add(variable);
    return variable;
  }

  public void setBody(Ir body) {
    this.body = body;
  }

  public void setParameterTypes(List<Conversion> types) {
    parameterTypes = List.copyOf(types);
  }

  public String name() {
    return name;
  }

  public Rep result() {
    return result;
  }

  public boolean metered() {
    return metered;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Variable> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  public List<Variable> captures() {
    return Collections.unmodifiableList(captures);
  }

  /** What {@code Fn.parameters()} gives for a closure of this function. */
  public List<Conversion> parameterTypes() {
    return parameterTypes;
  }

  /** An expression with the representation of the result. */
  public Ir body() {
    return body;
  }

  @Override
  public String toString() {
    return name;
  }
}
