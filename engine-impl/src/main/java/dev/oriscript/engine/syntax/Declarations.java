package dev.oriscript.engine.syntax;

import org.jspecify.annotations.Nullable;

/** The grammar of a file's items: declarations, and the statements between them. */
final class Declarations {
  private Declarations() {}

  /** Reads to the end, or to the first failure. A sole expression may have nothing after it. */
  static @Nullable Failure items(Cursor p, boolean sole, @Nullable Reuse reuse) {
    if (sole) {
      p.startItem();
      soleExpression(p);
    }
    while (!p.at(TokenKind.END)) {
      p.startItem();
      Node known = reuse == null ? null : reuse.itemAt(p.tokens, p.index());
      if (known != null) {
        p.adopt(known);
      } else {
        item(p);
        p.endItem();
      }
    }
    return p.failure();
  }

  private static void item(Cursor p) {
    p.context = Cursor.LINE_ENDS;
    long mark = p.mark();
    int start = p.index();
    if (p.at(TokenKind.HASH) && p.peek(1) == TokenKind.BANG) {
      attribute(p);
      return;
    }
    modifiers(p);
    NodeKind kind = declarationAt(p);
    if (kind == NodeKind.LET && p.at(TokenKind.LET) && p.index() == start) {
      kind = NodeKind.STATEMENT;
    }
    switch (kind) {
      case FUNCTION -> function(p);
      case USE -> use(p);
      case EXTENSION_USE -> extensionUse(p);
      case TYPE_DECLARATION -> typeDeclaration(p);
      case TRAIT -> trait(p);
      case IMPL -> impl(p);
      case DEF_IMPL -> defaultImpl(p);
      case EXTEND -> extend(p);
      case CAPSET -> capset(p);
      case EXTERN -> extern(p);
      case LET -> Control.binding(p);
      default -> {
        if (p.index() > start && !p.at(TokenKind.ERROR)) {
          p.fail("a declaration", TokenKind.ERROR);
        } else if (p.index() > start) {
          p.bump();
          kind = NodeKind.ERROR;
        } else {
          Expressions.body(p);
        }
      }
    }
    boolean ended = end(p);
    p.finish(mark, kind, kind == NodeKind.STATEMENT && !ended);
  }

  private static void soleExpression(Cursor p) {
    p.context = 0;
    long mark = p.mark();
    Expressions.expression(p);
    if (!p.at(TokenKind.END)) {
      p.fail("an operator or the end of the expression", TokenKind.MISSING_OPERATOR);
    }
    p.finish(mark, NodeKind.STATEMENT, true);
  }

  /** Tells whether the item ends in a {@code ;}, rather than in what may stand for one. */
  private static boolean end(Cursor p) {
    if (p.eat(TokenKind.SEMICOLON)) {
      return true;
    }
    if (!p.startsLine()
        && !p.at(TokenKind.END)
        && !p.at(TokenKind.CLOSE_BRACE)
        && !p.at(TokenKind.AT)
        && p.peek(-1) != TokenKind.CLOSE_BRACE) {
      p.fail("an operator, `;` or a new line", TokenKind.SEMICOLON);
    }
    return false;
  }

  /** The kind of declaration that starts here, or STATEMENT. Most keywords are names as well. */
  private static NodeKind declarationAt(Cursor p) {
    TokenKind next = p.peek(1);
    boolean named = next.isName() && !p.tokens.startsLine(p.index() + 1);
    boolean typed = named || next == TokenKind.LESS || next.opens();
    NodeKind statement = NodeKind.STATEMENT;
    return switch (p.kind()) {
      case AT -> NodeKind.FUNCTION;
      case LET -> next == TokenKind.QUESTION ? statement : NodeKind.LET;
      case DOLLAR -> constantAt(p);
      case USE -> named || next == TokenKind.STRING ? NodeKind.USE : statement;
      case EXTENSION -> named || next == TokenKind.STRING ? NodeKind.EXTENSION_USE : statement;
      case TYPE -> named ? NodeKind.TYPE_DECLARATION : statement;
      case TRAIT -> named ? NodeKind.TRAIT : statement;
      case CAPSET -> named ? NodeKind.CAPSET : statement;
      case IMPL -> typed ? NodeKind.IMPL : statement;
      case EXTEND -> typed && !atCallOfExtend(p) ? NodeKind.EXTEND : statement;
      case DEF -> next == TokenKind.IMPL ? NodeKind.DEF_IMPL : statement;
      case EXTERN -> next == TokenKind.STRING ? NodeKind.EXTERN : statement;
      default -> statement;
    };
  }

  private static boolean atCallOfExtend(Cursor p) {
    return p.peek(1) == TokenKind.OPEN_PAREN && p.touches(1);
  }

  private static NodeKind constantAt(Cursor p) {
    return switch (p.peek(2)) {
      case EQUALS, COLON -> NodeKind.LET;
      case OPEN_PAREN ->
          p.afterBrackets(2) == TokenKind.ARROW ? NodeKind.FUNCTION : NodeKind.STATEMENT;
      default -> NodeKind.STATEMENT;
    };
  }

  /** Whether this {@code @}, which follows a value, starts a function instead of a product. */
  static boolean atFunction(Cursor p) {
    if (!p.peek(1).isWord() || !p.touches(1)) {
      return false;
    }
    if (p.atItemBreak() || p.peek(2) == TokenKind.TESTS) {
      return true;
    }
    if (p.peek(2) == TokenKind.LESS) {
      int closer = p.index() + 3;
      return p.startsLine()
          || p.tokens.kind(closer) == TokenKind.DOLLAR
          || (p.tokens.isCapitalised(closer) && p.touches(2));
    }
    return p.peek(2) == TokenKind.OPEN_PAREN
        && (p.afterBrackets(2) == TokenKind.EQUALS
            || (p.afterBrackets(2) == TokenKind.ARROW && !p.in(Cursor.NO_LAMBDA)));
  }

  private static void modifiers(Cursor p) {
    while (true) {
      if (p.at(TokenKind.HASH) && atAttribute(p)) {
        attribute(p);
      } else if (p.at(TokenKind.PUB) && startsDeclaration(p.peek(1))) {
        p.bump();
      } else {
        return;
      }
    }
  }

  private static boolean atAttribute(Cursor p) {
    return p.peek(1) == TokenKind.OPEN_BRACKET || (p.peek(1).isWord() && p.touches(1));
  }

  private static boolean startsDeclaration(TokenKind kind) {
    return kind.isName()
        || kind == TokenKind.AT
        || kind == TokenKind.LET
        || kind == TokenKind.DOLLAR
        || kind == TokenKind.HASH;
  }

  private static void attribute(Cursor p) {
    long mark = p.mark();
    p.bump();
    boolean file = p.eat(TokenKind.BANG);
    boolean bracketed = p.eat(TokenKind.OPEN_BRACKET);
    p.word();
    if (p.at(TokenKind.OPEN_PAREN) && !p.startsLine()) {
      Expressions.arguments(p, false);
    }
    if (bracketed) {
      p.expect(TokenKind.CLOSE_BRACKET);
    }
    p.finish(mark, file ? NodeKind.FILE_ATTRIBUTE : NodeKind.ATTRIBUTE);
  }

  private static void function(Cursor p) {
    int margin = marginAt(p);
    p.eat(TokenKind.AT);
    p.word();
    Types.generics(p);
    if (p.at(TokenKind.TESTS)) {
      targets(p);
    }
    parameters(p);
    if (p.at(TokenKind.ARROW)) {
      Types.result(p);
    }
    Types.whereClauses(p);
    if (p.at(TokenKind.USES)) {
      long uses = p.mark();
      p.bump();
      names(p, uses);
      Types.whereClauses(p);
    }
    if (!p.startsLine() || p.tokens.indent(p.index()) > margin) {
      Control.guard(p, Cursor.NO_ASSIGNMENT);
    }
    while ((p.at(TokenKind.PRE) || p.at(TokenKind.POST)) && p.peek(1) == TokenKind.OPEN_PAREN) {
      contract(p);
    }
    long body = p.mark();
    if (p.eat(TokenKind.EQUALS)) {
      Expressions.body(p);
      p.finish(body, NodeKind.BODY);
    } else if (atBody(p, margin)) {
      p.expect(TokenKind.EQUALS);
    }
  }

  /** The indentation of the line that a function starts, with or without {@code pub}. */
  private static int marginAt(Cursor p) {
    int first = p.peek(-1) == TokenKind.PUB ? p.index() - 1 : p.index();
    return Math.max(0, p.tokens.indent(first));
  }

  /** Whether what follows a header without {@code =} is meant as its body. */
  private static boolean atBody(Cursor p, int margin) {
    return switch (p.kind()) {
      case SEMICOLON, AT, CLOSE_BRACE, END -> false;
      default ->
          !p.startsLine()
              || (p.tokens.indent(p.index()) > margin
                  && !p.at(TokenKind.HASH)
                  && !p.at(TokenKind.PUB)
                  && declarationAt(p) == NodeKind.STATEMENT);
    };
  }

  private static void targets(Cursor p) {
    long mark = p.mark();
    while (p.eat(TokenKind.TESTS)) {
      if (!p.eat(TokenKind.UNDERSCORE)) {
        p.expect(TokenKind.AT);
        p.word();
      }
    }
    p.finish(mark, NodeKind.TESTS);
  }

  private static void names(Cursor p, long mark) {
    do {
      p.name();
    } while (p.eat(TokenKind.COMMA));
    p.finish(mark, NodeKind.USES);
  }

  private static void contract(Cursor p) {
    long mark = p.mark();
    NodeKind kind = p.at(TokenKind.PRE) ? NodeKind.PRE : NodeKind.POST;
    p.bump();
    int outer = p.open(TokenKind.OPEN_PAREN);
    Expressions.expression(p);
    p.eat(TokenKind.COMMA);
    p.close(TokenKind.CLOSE_PAREN, outer);
    p.finish(mark, kind);
  }

  static void parameters(Cursor p) {
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_PAREN);
    while (p.before(TokenKind.CLOSE_PAREN)) {
      long parameter = p.mark();
      if (p.kind().isWord() && !p.kind().isLiteral() && p.peek(1) == TokenKind.COLON) {
        Patterns.binding(p);
      } else {
        Patterns.pattern(p);
      }
      Types.annotation(p);
      long value = p.mark();
      if (p.eat(TokenKind.EQUALS)) {
        Expressions.expression(p);
        p.finish(value, NodeKind.DEFAULT);
      }
      p.finish(parameter, NodeKind.PARAMETER);
      p.comma(TokenKind.CLOSE_PAREN);
    }
    p.close(TokenKind.CLOSE_PAREN, outer);
    p.finish(mark, NodeKind.PARAMETERS);
  }

  private static void use(Cursor p) {
    modulePath(p);
    if (p.at(TokenKind.AS)) {
      alias(p);
    } else if (p.eat(TokenKind.OPEN_BRACE)) {
      while (p.before(TokenKind.CLOSE_BRACE)) {
        useItem(p);
        p.comma(TokenKind.CLOSE_BRACE);
      }
      p.expect(TokenKind.CLOSE_BRACE);
    }
  }

  private static void modulePath(Cursor p) {
    p.bump();
    if (p.at(TokenKind.STRING)) {
      p.literal();
      return;
    }
    long mark = p.mark();
    do {
      p.word();
    } while (p.eat(TokenKind.DOT) || p.eat(TokenKind.COLON_COLON));
    p.finish(mark, NodeKind.PATH);
  }

  private static void useItem(Cursor p) {
    long mark = p.mark();
    p.eat(TokenKind.COLON_COLON);
    p.word();
    long without = p.mark();
    if (p.eat(TokenKind.WITHOUT)) {
      p.expect(TokenKind.DEF);
      p.finish(without, NodeKind.WITHOUT_DEF);
    }
    if (p.at(TokenKind.AS)) {
      alias(p);
    }
    p.finish(mark, NodeKind.USE_ITEM);
  }

  private static void alias(Cursor p) {
    long mark = p.mark();
    p.bump();
    p.name();
    p.finish(mark, NodeKind.ALIAS);
  }

  private static void extensionUse(Cursor p) {
    modulePath(p);
    p.expect(TokenKind.OPEN_BRACE);
    while (p.before(TokenKind.CLOSE_BRACE)) {
      long mark = p.mark();
      p.name();
      p.expect(TokenKind.DOT);
      p.word();
      p.finish(mark, NodeKind.EXTENSION_ITEM);
      p.comma(TokenKind.CLOSE_BRACE);
    }
    p.expect(TokenKind.CLOSE_BRACE);
  }

  private static void header(Cursor p) {
    p.bump();
    p.name();
    Types.generics(p);
    Types.optionalBounds(p, true);
    Types.whereClauses(p);
  }

  private static void typeDeclaration(Cursor p) {
    header(p);
    p.expect(TokenKind.EQUALS);
    long mark = p.mark();
    if (atStructBody(p)) {
      fields(p, TokenKind.OPEN_BRACE);
      p.finish(mark, NodeKind.STRUCT_BODY);
    } else if (p.eat(TokenKind.BAR) || atVariant(p)) {
      do {
        long variant = p.mark();
        p.name();
        if (p.at(TokenKind.OPEN_PAREN) && !p.startsLine()) {
          fields(p, TokenKind.OPEN_PAREN);
        }
        p.finish(variant, NodeKind.VARIANT);
      } while (p.eat(TokenKind.BAR));
      p.finish(mark, NodeKind.SUM_BODY);
    } else {
      Types.type(p);
    }
  }

  /** A lone entry whose key is {@code str} or {@code int} makes a map type instead. */
  private static boolean atStructBody(Cursor p) {
    if (!p.at(TokenKind.OPEN_BRACE) || p.peek(1).opens()) {
      return false;
    }
    int first = p.index() + 1;
    boolean keyType = p.tokens.is(first, "str") || p.tokens.is(first, "int");
    return !keyType || p.lookahead().holds(p.index(), TokenKind.COMMA);
  }

  private static boolean atVariant(Cursor p) {
    return p.kind().isName()
        && (p.peek(1) == TokenKind.BAR
            || (p.peek(1) == TokenKind.OPEN_PAREN && !p.tokens.startsLine(p.index() + 1)));
  }

  private static void fields(Cursor p, TokenKind opener) {
    TokenKind closer = opener.closer();
    p.bump();
    while (p.before(closer)) {
      long mark = p.mark();
      if (opener == TokenKind.OPEN_BRACE || p.peek(1) == TokenKind.COLON) {
        if (p.peek(1).isWord()) {
          p.eat(TokenKind.PUB);
        }
        p.word();
        p.expect(TokenKind.COLON);
      }
      Types.type(p);
      p.finish(mark, NodeKind.FIELD);
      p.comma(closer);
    }
    p.expect(closer);
  }

  private static void trait(Cursor p) {
    header(p);
    members(p, true);
  }

  private static void impl(Cursor p) {
    p.bump();
    Types.generics(p);
    long first = p.mark();
    Types.type(p);
    boolean traitFirst = p.at(TokenKind.FOR);
    p.finish(first, traitFirst ? NodeKind.IMPL_TRAIT : NodeKind.IMPL_TYPE);
    if (p.eat(TokenKind.FOR) || p.eat(TokenKind.COLON)) {
      long second = p.mark();
      Types.type(p);
      p.finish(second, traitFirst ? NodeKind.IMPL_TYPE : NodeKind.IMPL_TRAIT);
    }
    Types.whereClauses(p);
    members(p, true);
  }

  private static void defaultImpl(Cursor p) {
    p.bump();
    p.bump();
    p.name();
    members(p, false);
  }

  private static void extend(Cursor p) {
    p.bump();
    Types.generics(p);
    long mark = p.mark();
    Types.type(p);
    p.finish(mark, NodeKind.IMPL_TYPE);
    Types.whereClauses(p);
    members(p, false);
  }

  private static void members(Cursor p, boolean types) {
    p.expect(TokenKind.OPEN_BRACE);
    while (p.before(TokenKind.CLOSE_BRACE)) {
      long mark = p.mark();
      modifiers(p);
      NodeKind kind = NodeKind.ERROR;
      if (p.at(TokenKind.AT)) {
        kind = NodeKind.FUNCTION;
        function(p);
      } else if (types && p.eat(TokenKind.TYPE)) {
        kind = NodeKind.ASSOCIATED_TYPE;
        p.name();
        Types.optionalBounds(p, false);
        Types.optionalDefault(p);
      } else if (!p.eat(TokenKind.ERROR)) {
        p.fail("a method, which starts with `@`, or `}`", TokenKind.CLOSE_BRACE);
      }
      end(p);
      p.finish(mark, kind);
    }
    p.expect(TokenKind.CLOSE_BRACE);
  }

  private static void capset(Cursor p) {
    p.bump();
    p.name();
    p.expect(TokenKind.EQUALS);
    names(p, p.mark());
  }

  private static void extern(Cursor p) {
    p.bump();
    p.bump();
    if (p.at(TokenKind.NAME) && p.peek(1) == TokenKind.STRING) {
      p.bump();
      p.bump();
    }
    int closer = p.at(TokenKind.OPEN_BRACE) ? p.lookahead().closer(p.index()) : p.index();
    p.expect(TokenKind.OPEN_BRACE);
    // A block that is never closed must not take the rest of the file with it.
    boolean closed = closer < p.tokens.last();
    while (p.index() < closer && (closed || p.tokens.indent(p.index()) != 0)) {
      p.bump();
    }
    p.expect(TokenKind.CLOSE_BRACE);
  }
}
