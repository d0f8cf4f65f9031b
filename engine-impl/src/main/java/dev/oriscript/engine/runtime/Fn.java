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

  /** Calls it from Java code that could not go on after a wait. */
  public final Object callWhole(Run run, Object... arguments) {
    run.barriers++;
    try {
      return call(run, arguments);
    } finally {
      run.barriers--;
    }
  }

  /** The same function, for Java code that could not go on after a wait. */
  public final Fn whole() {
    Fn function = this;
    return new Fn() {
      @Override
      public List<Conversion> parameters() {
        return function.parameters();
      }

      @Override
      public Object call(Run run, Object[] arguments) {
        return function.callWhole(run, arguments);
      }
    };
  }
}
