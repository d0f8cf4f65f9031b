package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A name in a script, and what it stands for.
 *
 * @param span the word, without {@code @} or {@code $}
 * @param identity is equal for all names of one thing, and for a trait's method and the methods
 *     that implement it
 * @param label whether it says which field or parameter a value is for
 */
public record Occurrence(Span span, Referent referent, Identity identity, boolean label) {
  /**
   * Tells things apart across checks.
   *
   * @param home the name of the source that declares it; without one, its kind, owner and name
   * @param offset where it is declared there, or -1
   */
  public record Identity(String home, int offset) {}

  /** Its name where it is declared, or null if it has no source. */
  @Nullable Span declaration() {
    return referent.declaration() == null ? null : Trees.word(referent.declaration());
  }

  public boolean isDeclaration() {
    return span.equals(declaration());
  }
}
