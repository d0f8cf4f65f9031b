package dev.oriscript.engine.bytecode;

import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Frame;
import java.lang.invoke.MethodHandle;

/** A loop in bytecode that works on the frame of a call that is running on closures. */
public final class LoopMethod {
  private final MethodHandle method;
  private final int numbers;
  private final int references;

  LoopMethod(MethodHandle method, int numbers, int references) {
    this.method = method;
    this.numbers = numbers;
    this.references = references;
  }

  /** Runs from the start of a pass until the loop ends, and leaves its label in the frame. */
  public void run(Frame frame) {
    frame.grow(numbers, references);
    try {
      method.invokeExact(frame);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw Failure.of(e);
    }
  }
}
