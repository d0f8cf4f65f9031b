package dev.oriscript.engine.runtime;

/** A function of the script together with the values that it has captured. */
public abstract class Closure extends Fn {
  protected Closure() {}

  /** The same function with other captures, which are boxed. It may keep the array. */
  public abstract Closure bind(Object[] captures);
}
