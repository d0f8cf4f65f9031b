package dev.oriscript.engine.types;

/** Checking would take too long, as with a type that doubles at each step. */
public final class TooComplex extends RuntimeException {
  private static final long serialVersionUID = 1;

  public TooComplex(String what) {
    super(what, null, false, false);
  }
}
