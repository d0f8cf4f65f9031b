package dev.oriscript.engine.runtime;

/** A {@code char}: one Unicode code point. */
public record OriChar(int codePoint) {
  private static final OriChar[] ASCII = new OriChar[128];

  static {
    for (int i = 0; i < ASCII.length; i++) {
      ASCII[i] = new OriChar(i);
    }
  }

  public static OriChar of(int codePoint) {
    return codePoint < ASCII.length ? ASCII[codePoint] : new OriChar(codePoint);
  }

  /** The character as text. */
  @Override
  public String toString() {
    return Character.toString(codePoint);
  }
}
