package dev.oriscript.engine.syntax;

import org.jspecify.annotations.Nullable;

/** The kinds of token. Their order matters: names, then reserved words, then literals. */
public enum TokenKind {
  /** Text that is reported already, or a missing name or value. It fits wherever a name does. */
  ERROR,
  NAME,

  // Words with a meaning in some places, and plain names everywhere else.
  BLOCK("block"),
  BY("by"),
  CAPSET("capset"),
  DEF("def"),
  DYN("dyn"),
  EXTEND("extend"),
  EXTENSION("extension"),
  EXTERN("extern"),
  HANDLER("handler"),
  IMPL("impl"),
  MAX("max"),
  MUT("mut"),
  POST("post"),
  PRE("pre"),
  PUB("pub"),
  RUN("run"),
  TESTS("tests"),
  TRAIT("trait"),
  TRY("try"),
  TYPE("type"),
  UNDERSCORE("_"),
  UNSAFE("unsafe"),
  USE("use"),
  USES("uses"),
  WHERE("where"),
  WITHOUT("without"),

  AS("as"),
  BREAK("break"),
  CONTINUE("continue"),
  DIV("div"),
  DO("do"),
  ELSE("else"),
  FOR("for"),
  IF("if"),
  IN("in"),
  LET("let"),
  LOOP("loop"),
  MATCH("match"),
  RETURN("return"),
  THEN("then"),
  WHILE("while"),
  WITH("with"),
  YIELD("yield"),

  TRUE("true"),
  FALSE("false"),
  INT,
  FLOAT,
  DURATION,
  SIZE,
  STRING,
  CHAR,
  BYTE,

  TEMPLATE_START("`"),
  TEMPLATE_END("`"),
  TEMPLATE_TEXT,
  INTERPOLATION_START("{"),
  INTERPOLATION_END("}"),
  /** A format specifier, with its colon. */
  FORMAT,

  OPEN_PAREN("("),
  CLOSE_PAREN(")"),
  OPEN_BRACKET("["),
  CLOSE_BRACKET("]"),
  OPEN_BRACE("{"),
  CLOSE_BRACE("}"),
  COMMA(","),
  SEMICOLON(";"),
  COLON(":"),
  COLON_COLON("::"),
  DOT("."),
  DOT_DOT(".."),
  DOT_DOT_EQUALS("..="),
  ELLIPSIS("..."),
  ARROW("->"),
  AT("@"),
  DOLLAR("$"),
  HASH("#"),
  QUESTION("?"),
  COALESCE("??"),
  PIPE("|>"),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  POWER("**"),
  SLASH("/"),
  PERCENT("%"),
  BANG("!"),
  TILDE("~"),
  AMPERSAND("&"),
  BAR("|"),
  CARET("^"),
  AND("&&"),
  OR("||"),
  EQUALS("="),
  EQUALS_EQUALS("=="),
  NOT_EQUALS("!="),
  LESS("<"),
  LESS_EQUALS("<="),
  SHIFT_LEFT("<<"),
  /** Always alone, since it may close type arguments. The parser joins {@code >=} and the like. */
  GREATER(">"),
  /** {@code +=} and its kin, except {@code >>=}. */
  COMPOUND_ASSIGN,
  /** What recovery puts between two values that no operator joins. */
  MISSING_OPERATOR,

  /** Spaces and line breaks, a byte order mark, and stray characters that are reported already. */
  WHITESPACE,
  /** A comment or a shebang line, without its line break. */
  COMMENT,
  END;

  private final @Nullable String spelling;

  TokenKind() {
    this.spelling = null;
  }

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** The text of every token of this kind, or null if it varies. */
  public @Nullable String spelling() {
    return spelling;
  }

  public boolean isTrivia() {
    return this == WHITESPACE || this == COMMENT;
  }

  /** Whether it can name a variable. */
  public boolean isName() {
    return compareTo(AS) < 0;
  }

  /** Whether it is a name or a reserved word, and so can name a field or an argument. */
  public boolean isWord() {
    return compareTo(FALSE) <= 0;
  }

  public boolean isLiteral() {
    return compareTo(TRUE) >= 0 && compareTo(BYTE) <= 0;
  }

  boolean isNumber() {
    return compareTo(INT) >= 0 && compareTo(SIZE) <= 0;
  }

  boolean opens() {
    return this == OPEN_PAREN
        || this == OPEN_BRACKET
        || this == OPEN_BRACE
        || this == INTERPOLATION_START;
  }

  boolean closes() {
    return this == CLOSE_PAREN
        || this == CLOSE_BRACKET
        || this == CLOSE_BRACE
        || this == INTERPOLATION_END;
  }

  /** The bracket that closes this one. */
  TokenKind closer() {
    return switch (this) {
      case OPEN_PAREN -> CLOSE_PAREN;
      case OPEN_BRACKET -> CLOSE_BRACKET;
      case OPEN_BRACE -> CLOSE_BRACE;
      case INTERPOLATION_START -> INTERPOLATION_END;
      default -> throw new IllegalStateException(this + " opens nothing");
    };
  }

  /** Whether a value can end with it. */
  boolean endsValue() {
    return isName() || isLiteral() || closes() || this == TEMPLATE_END;
  }
}
