package dev.oriscript.engine.runtime;

/** A {@code byte}, from 0 to 255. */
public record OriByte(int value) {
  private static final OriByte[] ALL = new OriByte[256];

  static {
    for (int i = 0; i < ALL.length; i++) {
      ALL[i] = new OriByte(i);
    }
  }

  /** The byte with the low eight bits of the value, so that a signed Java byte fits too. */
  public static OriByte of(int value) {
    return ALL[value & 0xFF];
  }

  @Override
  public String toString() {
    return Integer.toString(value);
  }
}
