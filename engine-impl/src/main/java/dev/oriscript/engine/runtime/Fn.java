package dev.oriscript.engine.runtime;

import java.util.List;

/** A function as a value. Arguments and results are boxed, and the arguments are not checked. */
public abstract class Fn {
  protected Fn() {}

  /** What the arguments must be, so that a call through {@code Any} can check them first. */
  public abstract List<Conversion> parameters();

  public abstract Object call(Run run, Object[] arguments);

  public Object call0(Run run) {
    return call(run, new Object[0]);
  }

  public Object call1(Run run, Object first) {
    return call(run, new Object[] {first});
  }

  public Object call2(Run run, Object first, Object second) {
    return call(run, new Object[] {first, second});
  }
}
