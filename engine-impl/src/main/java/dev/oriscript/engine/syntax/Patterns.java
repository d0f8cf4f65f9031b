package dev.oriscript.engine.syntax;

/** The grammar of patterns, which is the same in arms, bindings, loops and parameters. */
final class Patterns {
  private Patterns() {}

  static void pattern(Cursor p) {
    if (!p.descend()) {
      return;
    }
    long mark = p.mark();
    alternative(p);
    if (p.at(TokenKind.BAR)) {
      while (p.eat(TokenKind.BAR)) {
        alternative(p);
      }
      p.finish(mark, NodeKind.OR_PATTERN);
    }
    p.ascend();
  }

  /** One word that is bound, or {@code _}. */
  static void binding(Cursor p) {
    long mark = p.mark();
    if (p.at(TokenKind.UNDERSCORE)) {
      p.leaf(NodeKind.WILDCARD_PATTERN);
    } else if (p.at(TokenKind.ERROR)) {
      p.leaf(NodeKind.ERROR);
    } else {
      p.word();
      p.finish(mark, NodeKind.NAME_PATTERN);
    }
  }

  private static void alternative(Cursor p) {
    long mark = p.mark();
    if (atLiteral(p)) {
      p.literal();
      if (atRange(p, 0)) {
        rangeEnd(p, mark);
      } else {
        p.finish(mark, NodeKind.LITERAL_PATTERN);
      }
    } else if (p.at(TokenKind.OPEN_PAREN)) {
      entries(p, TokenKind.OPEN_PAREN, false);
      p.finish(mark, NodeKind.TUPLE_PATTERN);
    } else if (p.at(TokenKind.OPEN_BRACKET)) {
      entries(p, TokenKind.OPEN_BRACKET, false);
      p.finish(mark, NodeKind.LIST_PATTERN);
    } else if (p.at(TokenKind.OPEN_BRACE)) {
      fields(p);
      p.finish(mark, NodeKind.STRUCT_PATTERN);
    } else if (p.kind().isName() || p.at(TokenKind.DOLLAR)) {
      named(p);
    } else {
      p.fail("a name or a pattern", TokenKind.ERROR);
    }
  }

  private static boolean atLiteral(Cursor p) {
    return p.kind().isLiteral() || (p.at(TokenKind.MINUS) && p.peek(1).isNumber());
  }

  private static boolean atRange(Cursor p, int ahead) {
    return p.peek(ahead) == TokenKind.DOT_DOT || p.peek(ahead) == TokenKind.DOT_DOT_EQUALS;
  }

  private static void rangeEnd(Cursor p, long mark) {
    p.leaf(NodeKind.OPERATOR);
    if (atLiteral(p)) {
      p.literal();
    } else if (p.kind().isName() || p.at(TokenKind.DOLLAR)) {
      p.name();
    } else {
      p.fail("the end of the range", TokenKind.ERROR);
    }
    p.finish(mark, NodeKind.RANGE_PATTERN);
  }

  private static void named(Cursor p) {
    long mark = p.mark();
    if (p.at(TokenKind.MUT) && p.peek(1).isName()) {
      p.bump();
      p.name();
      p.finish(mark, NodeKind.NAME_PATTERN);
      return;
    }
    int width = p.at(TokenKind.DOLLAR) ? 2 : 1;
    TokenKind next = p.peek(width);
    if (atRange(p, width) && (width == 2 || p.tokens.isCapitalised(p.index()))) {
      p.name();
      rangeEnd(p, mark);
    } else if (next == TokenKind.AT) {
      p.name();
      p.bump();
      if (p.descend()) {
        alternative(p);
        p.ascend();
      }
      p.finish(mark, NodeKind.AT_PATTERN);
    } else if (width == 1
        && (next == TokenKind.OPEN_PAREN
            || next == TokenKind.OPEN_BRACE
            || Types.continuesPath(p, 1))) {
      constructor(p);
    } else if (p.peek(width - 1).isName()) {
      binding(p);
    } else {
      p.name();
    }
  }

  private static void constructor(Cursor p) {
    long mark = p.mark();
    Types.path(p);
    if (p.at(TokenKind.OPEN_BRACE)) {
      fields(p);
      p.finish(mark, NodeKind.STRUCT_PATTERN);
      return;
    }
    if (p.at(TokenKind.OPEN_PAREN)) {
      entries(p, TokenKind.OPEN_PAREN, true);
    }
    p.finish(mark, NodeKind.VARIANT_PATTERN);
  }

  private static void entries(Cursor p, TokenKind opener, boolean named) {
    TokenKind closer = opener.closer();
    boolean list = opener == TokenKind.OPEN_BRACKET;
    p.expect(opener);
    while (p.before(closer)) {
      if (list && atRest(p)) {
        rest(p, true);
      } else if (named && p.kind().isWord() && p.peek(1) == TokenKind.COLON) {
        field(p);
      } else {
        pattern(p);
      }
      if (!list || !atRest(p)) {
        p.comma(closer);
      }
    }
    p.expect(closer);
  }

  private static void fields(Cursor p) {
    p.expect(TokenKind.OPEN_BRACE);
    while (p.before(TokenKind.CLOSE_BRACE) && !atRest(p)) {
      field(p);
      if (!atRest(p)) {
        p.comma(TokenKind.CLOSE_BRACE);
      }
    }
    if (atRest(p)) {
      rest(p, false);
      p.eat(TokenKind.COMMA);
    }
    p.expect(TokenKind.CLOSE_BRACE);
  }

  private static void field(Cursor p) {
    long mark = p.mark();
    if (p.at(TokenKind.MUT) && p.peek(1).isName()) {
      p.bump();
    }
    p.word();
    if (p.eat(TokenKind.COLON) && !p.at(TokenKind.COMMA) && !p.kind().closes()) {
      pattern(p);
    }
    p.finish(mark, NodeKind.FIELD_PATTERN);
  }

  private static boolean atRest(Cursor p) {
    return p.at(TokenKind.DOT_DOT) || p.at(TokenKind.ELLIPSIS);
  }

  private static void rest(Cursor p, boolean mayBind) {
    long mark = p.mark();
    p.bump();
    if (mayBind && !p.eat(TokenKind.UNDERSCORE) && (p.kind().isName() || p.at(TokenKind.DOLLAR))) {
      p.name();
    }
    p.finish(mark, NodeKind.REST_PATTERN);
  }
}
