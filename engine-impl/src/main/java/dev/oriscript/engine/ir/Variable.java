package dev.oriscript.engine.ir;

import dev.oriscript.engine.runtime.Rep;

/** A parameter, capture or local of one function, known by its identity. Never VOID. */
public final class Variable {
  private final String name;
  private final Rep rep;
  private final int index;

  Variable(String name, Rep rep, int index) {
    this.name = name;
    this.rep = rep;
    this.index = index;
  }

  public String name() {
    return name;
  }

  public Rep rep() {
    return rep;
  }

  /** Its position in {@link IrFunction#variables()}. */
  public int index() {
    return index;
  }

  @Override
  public String toString() {
    return name + "#" + index;
  }
}
