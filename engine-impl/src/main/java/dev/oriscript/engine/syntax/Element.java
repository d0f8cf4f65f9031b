package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Span;

/** A part of a node: a token or another node. */
public sealed interface Element permits Node, Token {
  Span span();
}
