package dev.oriscript.engine.syntax;

/** The grammar of types, type parameters and their constraints. */
final class Types {
  /** Where a type stands, which decides what may follow it as a part of it. */
  private enum Place {
    ANYWHERE,
    /** A {@code uses} that follows belongs to the function. */
    RESULT,
    /** A {@code +} or {@code <} that follows may be an operator. */
    CAST
  }

  private Types() {}

  static void type(Cursor p) {
    type(p, Place.ANYWHERE);
  }

  static void castTarget(Cursor p) {
    type(p, Place.CAST);
  }

  /** An optional {@code : type}. */
  static void annotation(Cursor p) {
    long mark = p.mark();
    if (p.eat(TokenKind.COLON)) {
      p.eat(TokenKind.ELLIPSIS);
      type(p);
      p.finish(mark, NodeKind.ANNOTATION);
    }
  }

  /** A function's {@code -> type}. */
  static void result(Cursor p) {
    result(p, Place.RESULT);
  }

  private static void result(Cursor p, Place place) {
    long mark = p.mark();
    p.expect(TokenKind.ARROW);
    type(p, place);
    p.finish(mark, NodeKind.RETURN_TYPE);
  }

  private static void type(Cursor p, Place place) {
    if (!p.descend()) {
      return;
    }
    long mark = p.mark();
    if (p.at(TokenKind.OPEN_BRACKET)) {
      list(p);
    } else if (p.eat(TokenKind.OPEN_BRACE)) {
      type(p);
      p.expect(TokenKind.COLON);
      type(p);
      p.expect(TokenKind.CLOSE_BRACE);
      p.finish(mark, NodeKind.MAP_TYPE);
    } else if (p.at(TokenKind.OPEN_PAREN)) {
      tupleOrFunction(p, place);
    } else if (p.at(TokenKind.ERROR) && p.peek(1) != TokenKind.LESS) {
      p.leaf(NodeKind.ERROR);
    } else if (p.eat(TokenKind.IMPL)) {
      bounds(p, p.mark());
      if (p.at(TokenKind.WHERE) && p.peek(2) == TokenKind.EQUALS_EQUALS) {
        where(p);
      }
      p.finish(mark, NodeKind.OPAQUE_TYPE);
    } else {
      boolean object = p.peek(1).isName() && p.eat(TokenKind.DYN);
      named(p, place);
      while (place != Place.CAST && p.eat(TokenKind.PLUS)) {
        object = true;
        named(p, place);
      }
      if (object) {
        p.finish(mark, NodeKind.OBJECT_TYPE);
      }
    }
    p.ascend();
  }

  private static void list(Cursor p) {
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_BRACKET);
    type(p);
    if (p.eat(TokenKind.COMMA)) {
      p.expect(TokenKind.MAX);
      constant(p);
    }
    p.close(TokenKind.CLOSE_BRACKET, outer);
    p.finish(mark, NodeKind.LIST_TYPE);
  }

  private static void tupleOrFunction(Cursor p, Place place) {
    long mark = p.mark();
    p.bump();
    while (p.before(TokenKind.CLOSE_PAREN)) {
      type(p);
      p.comma(TokenKind.CLOSE_PAREN);
    }
    p.expect(TokenKind.CLOSE_PAREN);
    if (!p.at(TokenKind.ARROW)) {
      p.finish(mark, NodeKind.TUPLE_TYPE);
      return;
    }
    result(p, place);
    if (place != Place.RESULT && p.at(TokenKind.USES)) {
      long uses = p.mark();
      do {
        p.bump();
        p.name();
      } while (p.at(TokenKind.COMMA)
          && p.tokens.isCapitalised(p.index() + 1)
          && p.peek(2) != TokenKind.COLON);
      p.finish(uses, NodeKind.USES);
    }
    p.finish(mark, NodeKind.FUNCTION_TYPE);
  }

  private static void named(Cursor p, Place place) {
    long mark = p.mark();
    if (!p.kind().isName()) {
      p.fail("a type", TokenKind.ERROR);
      return;
    }
    if (place == Place.CAST && isBuiltIn(p.tokens, p.index())) {
      p.name();
      p.finish(mark, NodeKind.PATH);
    } else {
      path(p, place == Place.CAST);
      if (p.guessing && p.failure() == null && !looksLikeType(p.tokens, p.index() - 1)) {
        p.fail("a type", TokenKind.ERROR);
      }
      if (p.at(TokenKind.LESS) && (place != Place.CAST || closesAngle(p))) {
        arguments(p);
      }
    }
    p.finish(mark, NodeKind.NAMED_TYPE);
  }

  static void path(Cursor p) {
    path(p, false);
  }

  private static void path(Cursor p, boolean beforeMethods) {
    long mark = p.mark();
    p.name();
    while (continuesPath(p, 0) && !(beforeMethods && p.peek(2) == TokenKind.OPEN_PAREN)) {
      p.bump();
      p.name();
    }
    p.finish(mark, NodeKind.PATH);
  }

  static boolean continuesPath(Cursor p, int ahead) {
    return (p.peek(ahead) == TokenKind.DOT || p.peek(ahead) == TokenKind.COLON_COLON)
        && p.peek(ahead + 1) != TokenKind.MATCH;
  }

  static boolean isBuiltIn(Tokens tokens, int index) {
    return tokens.kind(index) == TokenKind.NAME
        && switch (tokens.text(index)) {
          case "int", "float", "bool", "str", "char", "byte", "void" -> true;
          default -> false;
        };
  }

  /** Whether a name is likelier a type's than a variable's. Some alphabets have no case. */
  private static boolean looksLikeType(Tokens tokens, int index) {
    return tokens.isSupplied(index)
        || !Character.isLowerCase(tokens.text.codePointAt(tokens.start(index)))
        || isBuiltIn(tokens, index);
  }

  private static void arguments(Cursor p) {
    long mark = p.mark();
    p.bump();
    do {
      if (atConstant(p)) {
        constant(p);
      } else {
        type(p);
      }
      p.comma(TokenKind.GREATER);
    } while (p.before(TokenKind.GREATER));
    p.expect(TokenKind.GREATER);
    p.finish(mark, NodeKind.TYPE_ARGUMENTS);
  }

  private static boolean atConstant(Cursor p) {
    int first = p.at(TokenKind.OPEN_PAREN) ? 1 : 0;
    return switch (p.peek(first)) {
      case INT, TRUE, FALSE, DOLLAR, MINUS, BANG, TILDE -> true;
      case NAME ->
          switch (p.peek(first + 1)) {
            case MINUS, STAR, SLASH, PERCENT, DIV -> true;
            case PLUS -> !p.peek(first + 2).isName();
            default -> false;
          };
      default -> false;
    };
  }

  private static void constant(Cursor p) {
    long mark = p.mark();
    Expressions.constant(p);
    p.finish(mark, NodeKind.CONST_ARGUMENT);
  }

  private static boolean closesAngle(Cursor p) {
    return p.tokens.kind(p.lookahead().angleCloser(p.index())) == TokenKind.GREATER;
  }

  /** The token after the type arguments that this {@code <} might start, or else the end. */
  static TokenKind afterArguments(Cursor p) {
    return p.guessing ? TokenKind.END : p.tokens.kind(p.lookahead().angleCloser(p.index()) + 1);
  }

  /** Reads type arguments in an expression, unless they prove to be a comparison. */
  static boolean guessArguments(Cursor p) {
    long mark = p.mark();
    int start = p.index();
    p.guessing = true;
    arguments(p);
    p.guessing = false;
    Failure failure = p.failure();
    if (failure != null) {
      p.lookahead().ruleOutAngles(start, failure.index());
      p.rewind(mark);
    }
    return failure == null;
  }

  /** Reads a lambda's {@code -> type =}, unless what follows the arrow is its body. */
  static boolean guessLambdaResult(Cursor p) {
    if (!p.at(TokenKind.ARROW)
        || p.tokens.kind(p.lookahead().afterType(p.index())) != TokenKind.EQUALS) {
      return false;
    }
    long mark = p.mark();
    p.guessing = true;
    result(p, Place.RESULT);
    p.guessing = false;
    if (p.eat(TokenKind.EQUALS)) {
      return true;
    }
    p.rewind(mark);
    return false;
  }

  /** An optional {@code : A + B}, or {@code : A, B} where commas can mean nothing else. */
  static void optionalBounds(Cursor p, boolean commas) {
    long mark = p.mark();
    if (p.eat(TokenKind.COLON)) {
      do {
        named(p, Place.ANYWHERE);
      } while (p.eat(TokenKind.PLUS) || (commas && p.eat(TokenKind.COMMA)));
      p.finish(mark, NodeKind.BOUNDS);
    }
  }

  private static void bounds(Cursor p, long mark) {
    do {
      named(p, Place.ANYWHERE);
    } while (p.eat(TokenKind.PLUS));
    p.finish(mark, NodeKind.BOUNDS);
  }

  /** An optional {@code = type}. */
  static void optionalDefault(Cursor p) {
    long mark = p.mark();
    if (p.eat(TokenKind.EQUALS)) {
      type(p);
      p.finish(mark, NodeKind.DEFAULT);
    }
  }

  /** Optional type parameters. */
  static void generics(Cursor p) {
    long mark = p.mark();
    if (!p.eat(TokenKind.LESS)) {
      return;
    }
    do {
      long parameter = p.mark();
      boolean constant = p.at(TokenKind.DOLLAR);
      p.name();
      if (constant) {
        constantParameter(p);
      } else {
        optionalBounds(p, false);
        optionalDefault(p);
      }
      p.finish(parameter, constant ? NodeKind.CONST_PARAMETER : NodeKind.TYPE_PARAMETER);
      p.comma(TokenKind.GREATER);
    } while (p.before(TokenKind.GREATER));
    p.expect(TokenKind.GREATER);
    p.finish(mark, NodeKind.GENERICS);
  }

  private static void constantParameter(Cursor p) {
    if (!p.at(TokenKind.COLON)) {
      p.expect(TokenKind.COLON);
    }
    annotation(p);
    long mark = p.mark();
    if (p.eat(TokenKind.EQUALS)) {
      Expressions.constant(p);
      p.finish(mark, NodeKind.DEFAULT);
    }
  }

  static void whereClauses(Cursor p) {
    while (p.at(TokenKind.WHERE)) {
      where(p);
    }
  }

  private static void where(Cursor p) {
    long mark = p.mark();
    p.bump();
    do {
      constraint(p);
    } while (p.eat(TokenKind.COMMA) && !p.at(TokenKind.EQUALS) && !p.at(TokenKind.OPEN_BRACE));
    p.finish(mark, NodeKind.WHERE);
  }

  private static void constraint(Cursor p) {
    long mark = p.mark();
    int after = p.index();
    while (p.tokens.kind(after).isName() || p.tokens.kind(after) == TokenKind.DOT) {
      after++;
    }
    if (p.tokens.kind(after) == TokenKind.LESS) {
      after = p.lookahead().angleCloser(after) + 1;
    } else if (p.kind().opens()) {
      after = p.lookahead().closer(after) + 1;
    }
    p.saw(Math.min(after, p.tokens.last()));
    if (p.tokens.kind(after) == TokenKind.COLON) {
      type(p);
      optionalBounds(p, false);
      p.finish(mark, NodeKind.BOUND);
    } else if (p.tokens.kind(after) != TokenKind.EQUALS_EQUALS || !guessEquality(p)) {
      Expressions.expression(p, Cursor.NO_ASSIGNMENT | Cursor.BRACE_ENDS);
      p.finish(mark, NodeKind.CONST_BOUND);
    }
  }

  private static boolean guessEquality(Cursor p) {
    long mark = p.mark();
    boolean outer = p.guessing;
    p.guessing = true;
    type(p);
    p.expect(TokenKind.EQUALS_EQUALS);
    type(p, Place.RESULT);
    p.guessing = outer;
    boolean operatorFollows =
        switch (p.kind()) {
          case AND, OR, MINUS, STAR, SLASH, PERCENT, DIV, AMPERSAND, BAR, CARET, SHIFT_LEFT -> true;
          default -> false;
        };
    if (p.failure() != null || operatorFollows) {
      p.rewind(mark);
      return false;
    }
    p.finish(mark, NodeKind.TYPE_EQUALITY);
    return true;
  }
}
