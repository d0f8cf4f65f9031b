package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;

/** The grammar of blocks, and of the expressions that start with a keyword. */
final class Control {
  private Control() {}

  /** Reads such an expression, if one starts here. */
  static boolean keywordExpression(Cursor p) {
    long mark = p.mark();
    switch (p.kind()) {
      case LET -> p.finish(mark, binding(p));
      case IF -> conditional(p);
      case MATCH -> match(p);
      case FOR -> forLoop(p);
      case WHILE -> whileLoop(p);
      case LOOP -> loop(p);
      case BREAK -> jump(p, NodeKind.BREAK);
      case CONTINUE -> jump(p, NodeKind.CONTINUE);
      case WITH -> with(p);
      case RETURN -> foreignReturn(p);
      case RUN -> {
        if (!atSequence(p)) {
          return false;
        }
        p.bump();
        sequence(p, mark);
      }
      case TRY, UNSAFE -> {
        if (p.peek(1) != TokenKind.OPEN_BRACE && !atSequence(p)) {
          return false;
        }
        NodeKind kind = p.at(TokenKind.TRY) ? NodeKind.TRY : NodeKind.UNSAFE;
        p.bump();
        blockOrSequence(p);
        p.finish(mark, kind);
      }
      case BLOCK -> {
        if (!atLabel(p, 1) || p.peek(3) != TokenKind.OPEN_BRACE) {
          return false;
        }
        p.bump();
        label(p);
        block(p);
        p.finish(mark, NodeKind.LABELED_BLOCK);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  static void block(Cursor p) {
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_BRACE);
    while (p.before(TokenKind.CLOSE_BRACE)) {
      long entry = p.mark();
      boolean binds = Expressions.body(p);
      boolean ended = p.eat(TokenKind.SEMICOLON);
      boolean endsItself = !binds && p.peek(-1) == TokenKind.CLOSE_BRACE;
      if (!ended && !endsItself && !p.at(TokenKind.CLOSE_BRACE)) {
        p.fail("`;` or `}`", p.before(TokenKind.END) ? TokenKind.SEMICOLON : TokenKind.CLOSE_BRACE);
      }
      p.finish(entry, NodeKind.STATEMENT, !ended);
    }
    p.close(TokenKind.CLOSE_BRACE, outer);
    p.finish(mark, NodeKind.BLOCK);
  }

  /** Whether a parenthesis follows the word, and holds no named argument of a script's own call. */
  private static boolean atSequence(Cursor p) {
    return p.peek(1) == TokenKind.OPEN_PAREN
        && p.peek(2) != TokenKind.CLOSE_PAREN
        && !(p.peek(2).isWord() && Values.atKey(p, 2));
  }

  /** January's block: entries between commas, in parentheses. */
  private static void sequence(Cursor p, long mark) {
    int outer = p.open(TokenKind.OPEN_PAREN);
    while (p.before(TokenKind.CLOSE_PAREN)) {
      long entry = p.mark();
      Expressions.body(p);
      boolean last = p.peek(p.at(TokenKind.COMMA) ? 1 : 0) == TokenKind.CLOSE_PAREN;
      p.finish(entry, NodeKind.STATEMENT, last);
      p.comma(TokenKind.CLOSE_PAREN);
    }
    p.close(TokenKind.CLOSE_PAREN, outer);
    p.finish(mark, NodeKind.BLOCK);
  }

  private static void blockOrSequence(Cursor p) {
    if (p.at(TokenKind.OPEN_PAREN)) {
      sequence(p, p.mark());
    } else {
      block(p);
    }
  }

  /** The parts of a binding, for which it gives the kind. January's constants have no keyword. */
  static NodeKind binding(Cursor p) {
    boolean refutable = p.eat(TokenKind.LET) && p.eat(TokenKind.QUESTION);
    Patterns.pattern(p);
    Types.annotation(p);
    p.expect(TokenKind.EQUALS);
    Expressions.expression(p);
    return refutable ? NodeKind.TRY_LET : NodeKind.LET;
  }

  private static void conditional(Cursor p) {
    long mark = p.mark();
    while (p.eat(TokenKind.IF)) {
      Expressions.expression(p, Cursor.CONDITION);
      p.expect(TokenKind.THEN);
      Expressions.body(p);
      if (!p.eat(TokenKind.ELSE)) {
        break;
      }
      if (!p.at(TokenKind.IF)) {
        Expressions.body(p);
        break;
      }
    }
    p.finish(mark, NodeKind.IF);
  }

  private static void match(Cursor p) {
    long mark = p.mark();
    p.bump();
    if (p.at(TokenKind.OPEN_PAREN)
        && p.afterBrackets(0) != TokenKind.OPEN_BRACE
        && p.lookahead().holds(p.index(), TokenKind.COMMA)
        && p.lookahead().holds(p.index(), TokenKind.ARROW)) {
      int outer = p.open(TokenKind.OPEN_PAREN);
      Expressions.expression(p);
      p.expect(TokenKind.COMMA);
      arms(p, TokenKind.CLOSE_PAREN);
      p.close(TokenKind.CLOSE_PAREN, outer);
    } else {
      Expressions.expression(p, Cursor.BRACE_ENDS);
      int outer = p.open(TokenKind.OPEN_BRACE);
      arms(p, TokenKind.CLOSE_BRACE);
      p.close(TokenKind.CLOSE_BRACE, outer);
    }
    p.finish(mark, NodeKind.MATCH);
  }

  static void arms(Cursor p, TokenKind closer) {
    while (p.before(closer)) {
      arm(p);
      p.comma(closer);
    }
  }

  static void arm(Cursor p) {
    long mark = p.mark();
    Patterns.pattern(p);
    if (p.at(TokenKind.DOT) && p.peek(1) == TokenKind.MATCH) {
      long guard = p.mark();
      p.bump();
      p.bump();
      int outer = p.open(TokenKind.OPEN_PAREN);
      Expressions.expression(p);
      p.close(TokenKind.CLOSE_PAREN, outer);
      p.finish(guard, NodeKind.GUARD);
    } else {
      guard(p, Cursor.NO_LAMBDA);
    }
    p.expect(TokenKind.ARROW);
    Expressions.body(p);
    p.finish(mark, NodeKind.ARM);
  }

  /** An optional {@code if condition}. */
  static void guard(Cursor p, int context) {
    long mark = p.mark();
    if (p.eat(TokenKind.IF)) {
      Expressions.expression(p, context);
      p.finish(mark, NodeKind.GUARD);
    }
  }

  private static void forLoop(Cursor p) {
    long mark = p.mark();
    p.bump();
    if (atForPattern(p)) {
      Expressions.arguments(p, true);
      p.finish(mark, NodeKind.FOR_PATTERN);
      return;
    }
    label(p);
    do {
      long clause = p.mark();
      Patterns.pattern(p);
      p.expect(TokenKind.IN);
      Expressions.expression(p, Cursor.CONDITION);
      guard(p, Cursor.CONDITION);
      p.finish(clause, NodeKind.FOR_CLAUSE);
    } while (p.eat(TokenKind.FOR));
    if (!p.eat(TokenKind.DO) && !p.eat(TokenKind.YIELD)) {
      p.fail("`do` or `yield`", TokenKind.DO);
    }
    Expressions.body(p);
    p.finish(mark, NodeKind.FOR);
  }

  private static boolean atForPattern(Cursor p) {
    int name = p.peek(1) == TokenKind.DOT ? 2 : 1;
    return p.at(TokenKind.OPEN_PAREN)
        && p.peek(name).isWord()
        && p.peek(name + 1) == TokenKind.COLON;
  }

  private static void whileLoop(Cursor p) {
    long mark = p.mark();
    p.bump();
    label(p);
    Expressions.expression(p, Cursor.CONDITION);
    p.expect(TokenKind.DO);
    Expressions.body(p);
    p.finish(mark, NodeKind.WHILE);
  }

  private static void loop(Cursor p) {
    long mark = p.mark();
    p.bump();
    label(p);
    blockOrSequence(p);
    p.finish(mark, NodeKind.LOOP);
  }

  private static void jump(Cursor p, NodeKind kind) {
    long mark = p.mark();
    p.bump();
    label(p);
    if (atJumpValue(p)) {
      Expressions.expression(p);
    }
    p.finish(mark, kind);
  }

  private static boolean atJumpValue(Cursor p) {
    return !p.atItemBreak()
        && switch (p.kind()) {
          case IF, MATCH, FOR, LOOP, WITH -> true;
          default -> Expressions.startsOperand(p.kind());
        };
  }

  private static boolean atLabel(Cursor p, int ahead) {
    return p.peek(ahead) == TokenKind.COLON && p.peek(ahead + 1).isName();
  }

  private static void label(Cursor p) {
    long mark = p.mark();
    if (p.eat(TokenKind.COLON)) {
      p.name();
      p.finish(mark, NodeKind.LABEL);
    }
  }

  private static void with(Cursor p) {
    long mark = p.mark();
    if (p.peek(1) == TokenKind.OPEN_PAREN) {
      p.word();
      p.finish(mark, NodeKind.REFERENCE);
      return;
    }
    p.bump();
    do {
      long binding = p.mark();
      p.name();
      p.expect(TokenKind.EQUALS);
      if (p.at(TokenKind.HANDLER)
          && p.peek(1) == TokenKind.OPEN_PAREN
          && p.afterBrackets(1) == TokenKind.OPEN_BRACE) {
        handler(p);
      } else {
        Expressions.expression(p);
      }
      p.finish(binding, NodeKind.BINDING);
    } while (p.eat(TokenKind.COMMA) && !p.at(TokenKind.IN));
    p.expect(TokenKind.IN);
    Expressions.body(p);
    p.finish(mark, NodeKind.WITH);
  }

  private static void handler(Cursor p) {
    long mark = p.mark();
    p.bump();
    int outer = p.open(TokenKind.OPEN_PAREN);
    if (p.tokens.is(p.index(), "state") && p.peek(1) == TokenKind.COLON) {
      p.bump();
      p.bump();
    }
    Expressions.expression(p);
    p.eat(TokenKind.COMMA);
    p.close(TokenKind.CLOSE_PAREN, outer);
    Values.fields(p);
    p.finish(mark, NodeKind.HANDLER);
  }

  /** Takes the {@code ;} of a last {@code return x;} too, so that its block does not seem void. */
  private static void foreignReturn(Cursor p) {
    long mark = p.mark();
    int keyword = p.index();
    p.bump();
    boolean valued = atJumpValue(p);
    if (valued) {
      Expressions.expression(p);
    }
    int valueEnd = p.index();
    if (p.peek(1) == TokenKind.CLOSE_BRACE || p.peek(1) == TokenKind.END) {
      p.eat(TokenKind.SEMICOLON);
    }
    if (p.failure() == null) {
      Tokens tokens = p.tokens;
      Problem problem =
          Problem.error(Codes.FOREIGN_SYNTAX, tokens.span(keyword), "Ori has no `return`")
              .help(
                  "the last expression, without a `;`, is the value of a script, a function or a"
                      + " block; to leave early, use `if … then … else …` or `?`");
      if (valued && (p.at(TokenKind.CLOSE_BRACE) || p.at(TokenKind.END))) {
        String value = tokens.span(keyword + 1, valueEnd).text();
        problem.fix("Remove `return`", tokens.span(keyword, p.index()), value, false);
      }
      p.report(problem);
    }
    p.finish(mark, NodeKind.ERROR);
  }
}
