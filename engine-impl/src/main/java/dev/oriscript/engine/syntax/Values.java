package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;

/** The grammar of the values that operators work on: names, literals, collections and lambdas. */
final class Values {
  private Values() {}

  static void primary(Cursor p) {
    TokenKind kind = p.kind();
    if (p.guessing && !fitsInConstant(kind)) {
      p.fail("a constant", TokenKind.ERROR);
      return;
    }
    switch (kind) {
      case NAME, DOLLAR -> named(p);
      case INT, FLOAT, STRING, CHAR, BYTE, DURATION, SIZE, TRUE, FALSE, MINUS -> p.literal();
      case OPEN_PAREN -> parenthesized(p);
      case OPEN_BRACKET -> list(p);
      case OPEN_BRACE -> {
        if (atMap(p)) {
          map(p);
        } else {
          Control.block(p);
        }
      }
      case TEMPLATE_START -> template(p);
      case HASH -> p.leaf(NodeKind.LENGTH);
      case ERROR -> {
        if (atShortLambda(p)) {
          lambda(p);
        } else {
          p.leaf(NodeKind.ERROR);
        }
      }
      default -> {
        if (Control.keywordExpression(p)) {
          return;
        }
        if (kind.isName()) {
          named(p);
        } else {
          p.fail("a value", TokenKind.ERROR);
        }
      }
    }
  }

  private static boolean fitsInConstant(TokenKind kind) {
    return switch (kind) {
      case NAME, DOLLAR, INT, TRUE, FALSE, MINUS, OPEN_PAREN -> true;
      default -> false;
    };
  }

  private static void named(Cursor p) {
    long mark = p.mark();
    if (atShortLambda(p)) {
      lambda(p);
      return;
    }
    if (atStruct(p) && struct(p)) {
      return;
    }
    boolean capitalised = p.peek(1) == TokenKind.LESS && p.tokens.isCapitalised(p.index());
    p.name();
    if (p.at(TokenKind.LESS)) {
      TokenKind after = Types.afterArguments(p);
      if (after == TokenKind.OPEN_PAREN || (capitalised && after == TokenKind.DOT)) {
        Types.guessArguments(p);
      }
    }
    p.finish(mark, NodeKind.REFERENCE);
  }

  private static boolean atStruct(Cursor p) {
    Tokens tokens = p.tokens;
    int last = p.index();
    while (tokens.kind(last + 1) == TokenKind.DOT && tokens.kind(last + 2).isName()) {
      last += 2;
    }
    int brace = last + 1;
    if (tokens.kind(brace) == TokenKind.LESS && tokens.isCapitalised(last)) {
      brace = p.lookahead().angleCloser(brace) + 1;
    }
    if (tokens.kind(brace) != TokenKind.OPEN_BRACE || p.guessing || p.at(TokenKind.DOLLAR)) {
      return false;
    }
    int ahead = brace - p.index();
    boolean fields =
        p.peek(ahead + 1) == TokenKind.ELLIPSIS
            || (p.peek(ahead + 1).isWord()
                && (atKey(p, ahead + 1) || p.peek(ahead + 2) == TokenKind.COMMA));
    if (tokens.startsLine(brace)) {
      return fields && tokens.isCapitalised(last) && !p.in(Cursor.LINE_ENDS);
    }
    if (fields || !tokens.isCapitalised(last) || p.in(Cursor.BRACE_ENDS)) {
      return fields;
    }
    return !p.in(Cursor.CONDITION) || continuesCondition(p.afterBrackets(ahead));
  }

  private static boolean continuesCondition(TokenKind kind) {
    return switch (kind) {
      case THEN, DO, YIELD, DOT, EQUALS_EQUALS, NOT_EQUALS, AND, OR -> true;
      default -> false;
    };
  }

  private static boolean struct(Cursor p) {
    long mark = p.mark();
    Types.path(p);
    if (p.at(TokenKind.LESS) && !Types.guessArguments(p)) {
      p.rewind(mark);
      return false;
    }
    p.finish(mark, NodeKind.NAMED_TYPE);
    fields(p);
    p.finish(mark, NodeKind.STRUCT);
    return true;
  }

  /** The braces of a struct or a handler. */
  static void fields(Cursor p) {
    int outer = p.open(TokenKind.OPEN_BRACE);
    while (p.before(TokenKind.CLOSE_BRACE)) {
      if (p.at(TokenKind.ELLIPSIS)) {
        spread(p);
      } else {
        long mark = p.mark();
        dottedName(p);
        p.word();
        if (p.eat(TokenKind.COLON)) {
          Expressions.expression(p);
        }
        p.finish(mark, NodeKind.FIELD_VALUE);
      }
      p.comma(TokenKind.CLOSE_BRACE);
    }
    p.close(TokenKind.CLOSE_BRACE, outer);
  }

  /** Reports and passes the dot of {@code .name: value}, which Ori's first documents wrote. */
  static void dottedName(Cursor p) {
    if (p.at(TokenKind.DOT) && p.peek(1).isWord() && p.peek(2) == TokenKind.COLON) {
      Span dot = p.tokens.span(p.index());
      String name = p.tokens.text(p.index() + 1);
      p.report(
          Problem.error(Codes.DOTTED_NAME, dot, "a name before `:` takes no dot")
              .help("write `" + name + ":` instead of `." + name + ":`")
              .fix("Remove the dot", dot, "", true));
      p.bump();
    }
  }

  static void spread(Cursor p) {
    long mark = p.mark();
    p.bump();
    Expressions.expression(p);
    p.finish(mark, NodeKind.SPREAD);
  }

  /** Whether a colon follows the token so far ahead, and starts no label. */
  static boolean atKey(Cursor p, int ahead) {
    if (p.peek(ahead + 1) != TokenKind.COLON) {
      return false;
    }
    boolean label = p.touches(ahead + 1) && p.touches(ahead + 2) && p.peek(ahead + 2).isName();
    TokenKind next = p.peek(ahead + 3);
    return switch (p.peek(ahead)) {
      case BREAK, CONTINUE -> !label;
      case BLOCK -> !label || next != TokenKind.OPEN_BRACE;
      case LOOP, FOR, WHILE -> !label || next == TokenKind.COMMA || next.closes();
      default -> true;
    };
  }

  private static boolean atMap(Cursor p) {
    TokenKind first = p.peek(1);
    return switch (first) {
      case CLOSE_BRACE, ELLIPSIS -> true;
      case OPEN_BRACKET -> p.afterBrackets(1) == TokenKind.COLON;
      case MINUS -> p.peek(2) == TokenKind.INT && p.peek(3) == TokenKind.COLON;
      default -> (first.isWord() || first.isLiteral()) && atKey(p, 1);
    };
  }

  private static void map(Cursor p) {
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_BRACE);
    while (p.before(TokenKind.CLOSE_BRACE)) {
      if (p.at(TokenKind.ELLIPSIS)) {
        spread(p);
      } else {
        mapEntry(p);
      }
      p.comma(TokenKind.CLOSE_BRACE);
    }
    p.close(TokenKind.CLOSE_BRACE, outer);
    p.finish(mark, NodeKind.MAP);
  }

  private static void mapEntry(Cursor p) {
    long mark = p.mark();
    if (p.kind().isLiteral() || (p.at(TokenKind.MINUS) && p.peek(1) == TokenKind.INT)) {
      p.literal();
    } else if (p.eat(TokenKind.OPEN_BRACKET)) {
      Expressions.expression(p);
      p.expect(TokenKind.CLOSE_BRACKET);
      p.finish(mark, NodeKind.COMPUTED_KEY);
    } else if (p.kind().isWord()) {
      p.word();
    } else {
      p.fail("a key (a name, a literal, or a value in `[ ]`)", TokenKind.ERROR);
    }
    p.expect(TokenKind.COLON);
    Expressions.expression(p);
    p.finish(mark, NodeKind.MAP_ENTRY);
  }

  private static void list(Cursor p) {
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_BRACKET);
    while (p.before(TokenKind.CLOSE_BRACKET)) {
      if (p.at(TokenKind.ELLIPSIS)) {
        spread(p);
      } else {
        Expressions.expression(p);
      }
      p.comma(TokenKind.CLOSE_BRACKET);
    }
    p.close(TokenKind.CLOSE_BRACKET, outer);
    p.finish(mark, NodeKind.LIST);
  }

  private static void parenthesized(Cursor p) {
    if (atLambdaParameters(p)) {
      lambda(p);
      return;
    }
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_PAREN);
    int count = 0;
    while (p.before(TokenKind.CLOSE_PAREN)) {
      Expressions.expression(p);
      p.comma(TokenKind.CLOSE_PAREN);
      count++;
    }
    p.close(TokenKind.CLOSE_PAREN, outer);
    p.finish(mark, count == 1 ? NodeKind.PARENTHESIZED : NodeKind.TUPLE);
  }

  private static boolean atShortLambda(Cursor p) {
    return p.peek(1) == TokenKind.ARROW && !p.in(Cursor.NO_LAMBDA) && !p.guessing;
  }

  private static boolean atLambdaParameters(Cursor p) {
    return !p.in(Cursor.NO_LAMBDA) && !p.guessing && p.afterBrackets(0) == TokenKind.ARROW;
  }

  private static void lambda(Cursor p) {
    long mark = p.mark();
    boolean parenthesized = p.at(TokenKind.OPEN_PAREN);
    if (parenthesized) {
      Declarations.parameters(p);
    } else {
      Patterns.binding(p);
      p.finish(mark, NodeKind.PARAMETER);
      p.finish(mark, NodeKind.PARAMETERS);
    }
    if (!parenthesized || !Types.guessLambdaResult(p)) {
      p.expect(TokenKind.ARROW);
    }
    Expressions.body(p);
    p.finish(mark, NodeKind.LAMBDA);
  }

  private static void template(Cursor p) {
    long mark = p.mark();
    p.bump();
    while (p.at(TokenKind.TEMPLATE_TEXT) || p.at(TokenKind.INTERPOLATION_START)) {
      if (p.at(TokenKind.TEMPLATE_TEXT)) {
        p.leaf(NodeKind.TEMPLATE_TEXT);
        continue;
      }
      long part = p.mark();
      int outer = p.open(TokenKind.INTERPOLATION_START);
      Expressions.expression(p);
      if (p.at(TokenKind.FORMAT)) {
        p.leaf(NodeKind.FORMAT);
      }
      p.close(TokenKind.INTERPOLATION_END, outer);
      p.finish(part, NodeKind.INTERPOLATION);
    }
    p.expect(TokenKind.TEMPLATE_END);
    p.finish(mark, NodeKind.TEMPLATE);
  }
}
