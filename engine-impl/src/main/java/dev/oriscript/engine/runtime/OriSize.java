package dev.oriscript.engine.runtime;

/** A {@code Size}, which is never negative. */
public record OriSize(long bytes) {
  public static OriSize of(long bytes) {
    return new OriSize(bytes);
  }

  @Override
  public String toString() {
    return Units.size(bytes);
  }
}
