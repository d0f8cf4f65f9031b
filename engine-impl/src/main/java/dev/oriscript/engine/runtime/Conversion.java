package dev.oriscript.engine.runtime;

/**
 * A static type at run time: the checked way from {@code Any} to it. The other way needs no work,
 * since every boxed value says what it is.
 */
public abstract class Conversion {
  protected Conversion() {}

  /** The type as a script writes it. */
  public abstract String typeName();

  /**
   * The value as one of this type.
   *
   * @throws Panic if it is none
   */
  public abstract Object convert(Run run, Object value);
}
