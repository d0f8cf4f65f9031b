package dev.oriscript.engine.bytecode;

/**
 * How large generated methods may be.
 *
 * @param methodBytes the code for a function's own nodes in one method
 * @param operands the parameters of a method, and the operands of a node; more are passed in arrays
 */
public record Bounds(int methodBytes, int operands) {
  /** With its prologue, a method stays below the 8,000 bytes past which HotSpot only interprets. */
  public static final int MOST_METHOD_BYTES = 6_000;

  /** A JVM method has 255 slots for parameters, and a number takes two. */
  public static final int MOST_OPERANDS = 64;

  /** Below these, splitting a node would not make it smaller. */
  private static final int LEAST_METHOD_BYTES = 100;

  private static final int LEAST_OPERANDS = 3;

  public Bounds {
    check("methodBytes", methodBytes, LEAST_METHOD_BYTES, MOST_METHOD_BYTES);
    check("operands", operands, LEAST_OPERANDS, MOST_OPERANDS);
  }

  private static void check(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", but was " + value);
    }
  }
}
