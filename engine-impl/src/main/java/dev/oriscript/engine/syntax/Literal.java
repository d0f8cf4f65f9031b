package dev.oriscript.engine.syntax;

import java.math.BigDecimal;

/** The value of a literal. The parser has already reported each one that is {@link Invalid}. */
public sealed interface Literal {
  /** Decodes a LITERAL or a TEMPLATE_TEXT. Any other node is {@link Invalid}. */
  static Literal of(Node node) {
    if (!node.is(NodeKind.LITERAL) && !node.is(NodeKind.TEMPLATE_TEXT)) {
      return new Invalid();
    }
    return new LiteralReader(node.tokens, node.to - 1, null).read(node.to - node.from > 1);
  }

  /** A whole number. */
  record Int(long value) implements Literal {}

  /** A number with a fraction or an exponent: the nearest float, and exactly what was written. */
  record Fraction(double value, BigDecimal exact) implements Literal {}

  /** A string, a raw string, or a piece of a template. */
  record Str(String value) implements Literal {}

  /** A code point. */
  record Char(int value) implements Literal {}

  /** A byte, from 0 to 255. */
  record Octet(int value) implements Literal {}

  /** True or false. */
  record Bool(boolean value) implements Literal {}

  /** A length of time. */
  record Duration(long nanos) implements Literal {}

  /** An amount of data. */
  record Size(long bytes) implements Literal {}

  /** A literal without a value. */
  record Invalid() implements Literal {}
}
