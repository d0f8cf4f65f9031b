package dev.oriscript.engine.syntax;

/** The grammar of operators: from an assignment down to a value with its postfix operations. */
final class Expressions {
  private static final int NONE = 0;
  private static final int MISSING = 1;
  private static final int PIPE = 2;
  private static final int COALESCE = 3;
  private static final int OR = 4;
  private static final int AND = 5;
  private static final int BIT_OR = 6;
  private static final int BIT_XOR = 7;
  private static final int BIT_AND = 8;
  private static final int EQUALITY = 9;
  private static final int COMPARISON = 10;
  private static final int RANGE = 11;
  private static final int SHIFT = 12;
  private static final int SUM = 13;
  private static final int PRODUCT = 14;

  private Expressions() {}

  /** An expression or an assignment. Tells whether it was an assignment or a binding. */
  static boolean body(Cursor p) {
    long mark = p.mark();
    boolean binds = p.at(TokenKind.LET);
    expression(p);
    int width = binds || p.in(Cursor.NO_ASSIGNMENT) ? 0 : assignmentWidth(p);
    if (width > 0) {
      operator(p, width);
      expression(p);
      p.finish(mark, NodeKind.ASSIGNMENT);
    }
    return binds || width > 0;
  }

  static void expression(Cursor p) {
    nested(p, MISSING);
  }

  /** An expression under further restrictions. */
  static void expression(Cursor p, int context) {
    int outer = p.context;
    p.context |= context;
    expression(p);
    p.context = outer;
  }

  /** A constant among type arguments, which {@code >} ends. */
  static void constant(Cursor p) {
    nested(p, SUM);
  }

  private static void nested(Cursor p, int weakest) {
    if (p.descend()) {
      binary(p, weakest);
      p.ascend();
    }
  }

  private static void binary(Cursor p, int weakest) {
    long mark = p.mark();
    unary(p);
    int level = precedence(p);
    while (level >= weakest) {
      int run = level;
      if (run == RANGE) {
        range(p);
        p.finish(mark, NodeKind.RANGE);
        level = precedence(p);
        if (level >= RANGE) {
          p.fail("the end of the range", TokenKind.CLOSE_PAREN);
          return;
        }
        continue;
      }
      while (level == run) {
        operator(p, operatorWidth(p));
        if (run == PIPE && p.at(TokenKind.DOT)) {
          pipedStep(p);
        } else {
          binary(p, run + 1);
        }
        level = precedence(p);
      }
      p.finish(mark, run == MISSING ? NodeKind.ERROR : NodeKind.BINARY);
      if (level > run) {
        // Only a step that starts with a dot leaves a tighter operator unread.
        p.fail("`|>` or the end of the pipe", TokenKind.SEMICOLON);
        return;
      }
    }
  }

  private static void pipedStep(Cursor p) {
    long mark = p.mark();
    p.finish(mark, NodeKind.PIPED);
    postfixOperations(p, mark);
  }

  private static void range(Cursor p) {
    operator(p, 1);
    boolean stepNext = p.at(TokenKind.BY) && startsOperand(p.peek(1)) && p.peek(1) != TokenKind.BY;
    boolean armsNext = p.at(TokenKind.OPEN_BRACE) && p.in(Cursor.BRACE_ENDS | Cursor.CONDITION);
    if (startsOperand(p.kind()) && !stepNext && !armsNext && !p.atItemBreak()) {
      binary(p, SHIFT);
    }
    if (p.at(TokenKind.BY)) {
      long mark = p.mark();
      p.bump();
      binary(p, SHIFT);
      p.finish(mark, NodeKind.RANGE_STEP);
    }
  }

  /** Whether a value starts with it, other than one that starts with a reserved word. */
  static boolean startsOperand(TokenKind kind) {
    return switch (kind) {
      case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, TEMPLATE_START, DOLLAR, HASH, MINUS, BANG, TILDE ->
          true;
      default -> kind.isName() || kind.isLiteral();
    };
  }

  private static int precedence(Cursor p) {
    return switch (p.kind()) {
      case MISSING_OPERATOR -> MISSING;
      case PIPE -> PIPE;
      case COALESCE -> COALESCE;
      case OR -> OR;
      case AND -> AND;
      case BAR -> BIT_OR;
      case CARET -> BIT_XOR;
      case AMPERSAND -> BIT_AND;
      case EQUALS_EQUALS, NOT_EQUALS -> EQUALITY;
      case LESS, LESS_EQUALS -> COMPARISON;
      case GREATER -> !joins(p, 1, TokenKind.GREATER) ? COMPARISON : shiftsOnly(p) ? SHIFT : NONE;
      case DOT_DOT, DOT_DOT_EQUALS -> RANGE;
      case SHIFT_LEFT -> SHIFT;
      case PLUS -> SUM;
      case MINUS -> followsBlockOnNewLine(p) && p.touches(1) ? NONE : SUM;
      case STAR, SLASH, PERCENT, DIV -> PRODUCT;
      case AT -> Declarations.atFunction(p) ? NONE : PRODUCT;
      default -> NONE;
    };
  }

  private static boolean shiftsOnly(Cursor p) {
    return !joins(p, 2, TokenKind.EQUALS);
  }

  private static boolean followsBlockOnNewLine(Cursor p) {
    return p.startsLine() && p.peek(-1) == TokenKind.CLOSE_BRACE;
  }

  private static boolean joins(Cursor p, int ahead, TokenKind kind) {
    return p.peek(ahead) == kind && p.touches(ahead);
  }

  private static int operatorWidth(Cursor p) {
    return p.at(TokenKind.GREATER)
            && (joins(p, 1, TokenKind.GREATER) || joins(p, 1, TokenKind.EQUALS))
        ? 2
        : 1;
  }

  private static int assignmentWidth(Cursor p) {
    return switch (p.kind()) {
      case EQUALS, COMPOUND_ASSIGN -> 1;
      case GREATER -> joins(p, 1, TokenKind.GREATER) && !shiftsOnly(p) ? 3 : 0;
      default -> 0;
    };
  }

  private static void operator(Cursor p, int width) {
    long mark = p.mark();
    for (int i = 0; i < width; i++) {
      p.bump();
    }
    p.finish(mark, NodeKind.OPERATOR);
  }

  private static boolean atPrefix(Cursor p) {
    return switch (p.kind()) {
      case BANG, TILDE -> true;
      case MINUS -> p.peek(1) != TokenKind.INT || p.peek(2) == TokenKind.POWER;
      default -> false;
    };
  }

  private static void unary(Cursor p) {
    long mark = p.mark();
    if (atPrefix(p)) {
      operator(p, 1);
      if (p.descend()) {
        unary(p);
        p.ascend();
      }
      p.finish(mark, NodeKind.UNARY);
      return;
    }
    postfix(p);
    if (p.at(TokenKind.POWER)) {
      while (p.at(TokenKind.POWER)) {
        operator(p, 1);
        if (atPrefix(p)) {
          unary(p);
        } else {
          postfix(p);
        }
      }
      p.finish(mark, NodeKind.BINARY);
    }
  }

  private static void postfix(Cursor p) {
    long mark = p.mark();
    Values.primary(p);
    postfixOperations(p, mark);
  }

  private static void postfixOperations(Cursor p, long mark) {
    boolean any = false;
    while (postfixOperation(p)) {
      any = true;
    }
    if (any) {
      p.finish(mark, NodeKind.POSTFIX);
    }
  }

  private static boolean postfixOperation(Cursor p) {
    long mark = p.mark();
    switch (p.kind()) {
      case DOT -> member(p);
      case QUESTION -> p.leaf(NodeKind.PROPAGATE);
      case AS -> {
        p.bump();
        boolean fallible = p.eat(TokenKind.QUESTION);
        Types.castTarget(p);
        p.finish(mark, fallible ? NodeKind.TRY_CAST : NodeKind.CAST);
      }
      case OPEN_PAREN, OPEN_BRACKET -> {
        if (p.atItemBreak() || followsBlockOnNewLine(p)) {
          return false;
        }
        if (p.at(TokenKind.OPEN_PAREN)) {
          arguments(p, false);
        } else {
          int outer = p.open(TokenKind.OPEN_BRACKET);
          expression(p);
          p.close(TokenKind.CLOSE_BRACKET, outer);
          p.finish(mark, NodeKind.INDEX);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void member(Cursor p) {
    long mark = p.mark();
    p.bump();
    if (p.at(TokenKind.MATCH)
        && p.peek(1) == TokenKind.OPEN_PAREN
        && p.lookahead().holds(p.index() + 1, TokenKind.ARROW)) {
      p.bump();
      int outer = p.open(TokenKind.OPEN_PAREN);
      Control.arms(p, TokenKind.CLOSE_PAREN);
      p.close(TokenKind.CLOSE_PAREN, outer);
      p.finish(mark, NodeKind.METHOD_MATCH);
      return;
    }
    if (p.at(TokenKind.INT)) {
      p.leaf(NodeKind.NAME);
      p.finish(mark, NodeKind.MEMBER);
      return;
    }
    // An unfinished `order.` must not take the `let` of the next line for its field.
    if (p.kind().isWord() ? startsStatement(p) : !p.at(TokenKind.DOLLAR)) {
      p.fail("the name of a field or method", TokenKind.ERROR);
    }
    p.word();
    if (p.at(TokenKind.LESS) && Types.afterArguments(p) == TokenKind.OPEN_PAREN) {
      Types.guessArguments(p);
    }
    if (p.at(TokenKind.OPEN_PAREN) && (!p.atItemBreak() || p.peek(-1) == TokenKind.GREATER)) {
      arguments(p, false);
      p.finish(mark, NodeKind.METHOD_CALL);
    } else {
      p.finish(mark, NodeKind.MEMBER);
    }
  }

  private static boolean startsStatement(Cursor p) {
    return p.startsLine()
        && !p.kind().isName()
        && !(p.peek(1) == TokenKind.OPEN_PAREN && p.touches(1));
  }

  /** The arguments of a call, or of {@code for(...)}, whose {@code match:} takes an arm. */
  static void arguments(Cursor p, boolean forPattern) {
    long mark = p.mark();
    int outer = p.open(TokenKind.OPEN_PAREN);
    while (p.before(TokenKind.CLOSE_PAREN)) {
      argument(p, forPattern);
      p.comma(TokenKind.CLOSE_PAREN);
    }
    p.close(TokenKind.CLOSE_PAREN, outer);
    p.finish(mark, NodeKind.ARGUMENTS);
  }

  private static void argument(Cursor p, boolean forPattern) {
    long mark = p.mark();
    Values.dottedName(p);
    boolean named = p.kind().isWord() && Values.atKey(p, 0);
    boolean arm = forPattern && named && p.at(TokenKind.MATCH);
    if (named) {
      p.word();
      p.bump();
    }
    if (arm) {
      Control.arm(p);
    } else if (p.at(TokenKind.ELLIPSIS)) {
      Values.spread(p);
    } else if (atLoneOperator(p)) {
      operator(p, operatorWidth(p));
    } else if (!named || !endsArgument(p.kind())) {
      expression(p);
    }
    p.finish(mark, NodeKind.ARGUMENT);
  }

  private static boolean atLoneOperator(Cursor p) {
    int level = p.at(TokenKind.POWER) ? PRODUCT : precedence(p);
    return level > PIPE && level != RANGE && endsArgument(p.peek(operatorWidth(p)));
  }

  private static boolean endsArgument(TokenKind kind) {
    return kind == TokenKind.COMMA || kind == TokenKind.CLOSE_PAREN;
  }
}
