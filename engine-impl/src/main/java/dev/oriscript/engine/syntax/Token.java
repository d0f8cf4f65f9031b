package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Span;

/** A word, a sign, a literal, or trivia. A token that recovery supplied has no text. */
public record Token(TokenKind kind, Span span) implements Element {
  public String text() {
    return span.text();
  }
}
