package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a source into tokens. Nested templates cost it no stack. */
final class Lexer {
  static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Every other template may be as broken, so reading on after one is tried only so often. */
  private static final int MOST_RESTARTS = 4;

  private static final int TAB_WIDTH = 4;
  private static final int[] NO_TEMPLATES = {};
  private static final @Nullable TokenKind[] KEYWORDS = keywords();

  private final String text;
  private final Tokens tokens;
  private final Problems problems;
  private int offset;
  private int start;
  private int indent;

  /** For each open interpolation, the number of brackets open in it. */
  private int[] brackets = NO_TEMPLATES;

  private int interpolations;
  private boolean inText;
  private int outermostTemplate;
  private int restarts;

  private Lexer(Source source, Problems problems) {
    this.text = source.text();
    this.tokens = new Tokens(source, text.length() / 4 + 6);
    this.problems = problems;
  }

  static Tokens read(Source source, Problems problems, @Nullable Reuse reuse) {
    return new Lexer(source, problems).all(reuse);
  }

  private Tokens all(@Nullable Reuse reuse) {
    offset = reuse == null ? 0 : reuse.addLeadingTokens(tokens);
    if (offset > 0) {
      indent = -1;
    } else {
      skip(BYTE_ORDER_MARK);
      if (peek(0) == '#') {
        offset = Trivia.commentEnd(text, offset);
      }
    }
    while (true) {
      start = offset;
      if (offset < text.length()) {
        if (inText) {
          templateText();
        } else {
          int known = tokens.size();
          token(text.charAt(offset++));
          if (reuse != null
              && tokens.size() > known
              && !inText
              && interpolations == 0
              && reuse.addTrailingTokens(tokens)) {
            return tokens;
          }
        }
      } else if (inText || interpolations > 0) {
        unclosedTemplate();
      } else {
        tokens.add(TokenKind.END, offset, offset, 0);
        return tokens;
      }
    }
  }

  private void token(char c) {
    switch (c) {
      case ' ' -> indent += indent < 0 ? 0 : 1;
      case '\t' -> indent += indent < 0 ? 0 : TAB_WIDTH;
      case '\n', '\r' -> indent = 0;
      case '(' -> open(TokenKind.OPEN_PAREN);
      case '[' -> open(TokenKind.OPEN_BRACKET);
      case '{' -> open(TokenKind.OPEN_BRACE);
      case ')' -> close(TokenKind.CLOSE_PAREN);
      case ']' -> close(TokenKind.CLOSE_BRACKET);
      case '}' -> closeBrace();
      case ',' -> add(TokenKind.COMMA);
      case ';' -> add(TokenKind.SEMICOLON);
      case '$' -> add(TokenKind.DOLLAR);
      case '#' -> add(TokenKind.HASH);
      case '~' -> add(TokenKind.TILDE);
      case '>' -> add(TokenKind.GREATER);
      case ':' -> colon();
      case '.' -> dot();
      case '?' -> add(skip('?') ? TokenKind.COALESCE : TokenKind.QUESTION);
      case '@' -> operator(TokenKind.AT);
      case '+' -> operator(TokenKind.PLUS);
      case '%' -> operator(TokenKind.PERCENT);
      case '^' -> operator(TokenKind.CARET);
      case '*' -> operator(skip('*') ? TokenKind.POWER : TokenKind.STAR);
      case '&' -> operator(skip('&') ? TokenKind.AND : TokenKind.AMPERSAND);
      case '-' -> unlessArrowHead(TokenKind.ARROW, TokenKind.MINUS);
      case '|' -> {
        if (skip('|')) {
          operator(TokenKind.OR);
        } else {
          unlessArrowHead(TokenKind.PIPE, TokenKind.BAR);
        }
      }
      case '<' -> {
        if (skip('<')) {
          operator(TokenKind.SHIFT_LEFT);
        } else {
          add(skip('=') ? TokenKind.LESS_EQUALS : TokenKind.LESS);
        }
      }
      case '=' -> equalsSign();
      case '!' -> add(skip('=') ? equality(TokenKind.NOT_EQUALS) : TokenKind.BANG);
      case '/' -> slash();
      case '"' -> quoted('"', TokenKind.STRING, true);
      case '\'' -> quoted('\'', atModulePath() ? TokenKind.STRING : TokenKind.CHAR, true);
      case '`' -> backtick();
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(c);
      default -> wordOrStray(c);
    }
  }

  /** January put the path of a module in single quotes. */
  private boolean atModulePath() {
    return indent < 0 && (previous() == TokenKind.USE || previous() == TokenKind.EXTENSION);
  }

  private void operator(TokenKind kind) {
    add(skip('=') ? TokenKind.COMPOUND_ASSIGN : kind);
  }

  private void unlessArrowHead(TokenKind arrow, TokenKind plain) {
    if (skip('>')) {
      add(arrow);
    } else {
      operator(plain);
    }
  }

  private void equalsSign() {
    if (skip('>')) {
      Span span = here();
      boolean compares = comparesHere();
      String meant = compares ? ">=" : "->";
      problems.add(
          Problem.error(Codes.FOREIGN_SYNTAX, span, "Ori has no `=>`")
              .help("write `->` in a lambda or a match arm, and `>=` to compare")
              .fix("Change to `" + meant + "`", span, meant, false));
      add(compares ? TokenKind.MISSING_OPERATOR : TokenKind.ARROW);
    } else {
      add(skip('=') ? equality(TokenKind.EQUALS_EQUALS) : TokenKind.EQUALS);
    }
  }

  /** Whether a {@code =>} follows a field or the first name of a condition, as no arrow does. */
  private boolean comparesHere() {
    TokenKind before = tokens.kind(tokens.last() - 1);
    return before == TokenKind.DOT
        ? !tokens.isCapitalised(tokens.last())
        : before == TokenKind.IF || before == TokenKind.AND || before == TokenKind.OR;
  }

  private TokenKind equality(TokenKind kind) {
    if (skip('=')) {
      Span span = here();
      String meant = text.substring(start, start + 2);
      problems.add(
          Problem.error(Codes.FOREIGN_SYNTAX, span, "Ori has no `" + span.text() + "`")
              .help("write `" + meant + "`, which compares by value and never converts")
              .fix("Change to `" + meant + "`", span, meant, true));
    }
    return kind;
  }

  private void dot() {
    if (!skip('.')) {
      add(TokenKind.DOT);
    } else if (skip('.')) {
      add(TokenKind.ELLIPSIS);
    } else {
      add(skip('=') ? TokenKind.DOT_DOT_EQUALS : TokenKind.DOT_DOT);
    }
  }

  private void slash() {
    if (peek(0) == '/') {
      offset = Trivia.lineEnd(text, offset);
    } else if (peek(0) == '*') {
      offset = Trivia.commentEnd(text, start);
      problems.add(StrayText.blockComment(here()));
      if (Trivia.lineEnd(text.substring(start, offset), 0) < offset - start) {
        indent = 0;
      }
    } else {
      operator(TokenKind.SLASH);
    }
  }

  private void wordOrStray(char first) {
    if (first == 'r' && skip('"')) {
      quoted('"', TokenKind.STRING, false);
    } else if (first == 'b' && skip('\'')) {
      quoted('\'', TokenKind.BYTE, true);
    } else if (isAsciiWordPart(first) || Character.isLetter(text.codePointAt(start))) {
      offset = start;
      skipWord();
      add(wordKind());
    } else if (StrayText.isCurlyQuote(first)) {
      int lineEnd = offset;
      while (!endsLine(lineEnd) && !closesCurly(text.charAt(lineEnd))) {
        lineEnd++;
      }
      boolean closed = !endsLine(lineEnd);
      offset = closed ? lineEnd + 1 : lineEnd;
      problems.add(StrayText.curlyQuotes(here(), closed));
      add(TokenKind.ERROR);
    } else if (first == StrayText.ESCAPE && skip('[')) {
      while (isDigit(peek(0)) || peek(0) == ';') {
        offset++;
      }
      skip('m');
      problems.add(StrayText.colourCode(here()));
    } else {
      int stray = text.codePointAt(start);
      offset = start;
      while (offset < text.length() && text.codePointAt(offset) == stray) {
        offset += Character.charCount(stray);
      }
      if (!problems.isFull()) {
        problems.add(StrayText.character(here()));
      }
    }
  }

  private static boolean closesCurly(char c) {
    return c == '"' || StrayText.isCurlyQuote(c);
  }

  private void skipWord() {
    while (offset < text.length()) {
      char c = text.charAt(offset);
      if (isAsciiWordPart(c)) {
        offset++;
        continue;
      }
      int point = c < 128 ? 0 : text.codePointAt(offset);
      if (point == 0 || !(isWordPart(point) || joinsLetters())) {
        return;
      }
      offset += Character.charCount(point);
    }
  }

  /** Persian and the scripts of India spell words with the zero-width joiner and non-joiner. */
  private boolean joinsLetters() {
    return (peek(0) == 0x200C || peek(0) == 0x200D) && isJoinable(peek(-1)) && isJoinable(peek(1));
  }

  /** Whether it is a letter or a mark from Arabic up to Sinhala. */
  private static boolean isJoinable(char c) {
    return c >= 0x0600 && c <= 0x0DFF && isWordPart(c);
  }

  private static boolean isWordPart(int c) {
    return Character.isLetter(c)
        || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  private static boolean isAsciiWordPart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private TokenKind wordKind() {
    for (int slot = slot(text, start, offset); ; slot = (slot + 1) % KEYWORDS.length) {
      TokenKind keyword = KEYWORDS[slot];
      String spelling = keyword == null ? null : keyword.spelling();
      if (keyword == null || spelling == null) {
        return TokenKind.NAME;
      }
      if (spelling.length() == offset - start && text.startsWith(spelling, start)) {
        return keyword;
      }
    }
  }

  private static @Nullable TokenKind[] keywords() {
    @Nullable TokenKind[] table = new TokenKind[256];
    for (TokenKind kind : TokenKind.values()) {
      String spelling = kind.spelling();
      if (kind.isWord() && spelling != null) {
        int slot = slot(spelling, 0, spelling.length());
        while (table[slot] != null) {
          slot = (slot + 1) % table.length;
        }
        table[slot] = kind;
      }
    }
    return table;
  }

  private static int slot(String text, int start, int end) {
    return (text.charAt(start) * 31 + text.charAt(end - 1) * 7 + end - start) & 0xFF;
  }

  private void number(char first) {
    int mark = first == '0' ? peek(0) | ' ' : 0;
    int radix = mark == 'x' ? 16 : mark == 'b' ? 2 : 10;
    boolean prefixed = radix != 10 && peek(1) < 128 && Character.digit(peek(1), radix) >= 0;
    boolean fraction = false;
    boolean exponent = false;
    if (prefixed) {
      offset++;
      skipDigits(radix);
    } else {
      skipDigits(10);
      // After a dot it is a tuple index, as in `t.0.1`.
      if (previous() != TokenKind.DOT && peek(0) == '.' && isDigit(peek(1))) {
        fraction = true;
        offset++;
        skipDigits(10);
      }
      int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
      if ((peek(0) | ' ') == 'e' && isDigit(peek(1 + sign))) {
        exponent = true;
        offset += 1 + sign;
        skipDigits(10);
      }
    }
    int digitsEnd = offset;
    skipWord();
    if (offset > digitsEnd) {
      suffixed(text.substring(digitsEnd, offset), !prefixed && !exponent);
    } else if (fraction || exponent) {
      add(TokenKind.FLOAT);
      // Only the parser knows an int's sign, and a short plain fraction is always in range.
      if (exponent || offset - start > 300) {
        check();
      }
    } else {
      add(TokenKind.INT);
    }
  }

  private void suffixed(String suffix, boolean decimal) {
    if (decimal && (LiteralReader.nanosIn(suffix) != 0 || LiteralReader.bytesIn(suffix) != 0)) {
      add(LiteralReader.nanosIn(suffix) != 0 ? TokenKind.DURATION : TokenKind.SIZE);
      check();
      return;
    }
    problems.add(
        Problem.error(Codes.BAD_NUMBER, here(), Wording.quote(here().text()) + " is not a number")
            .help(
                "a decimal number may end only in a unit of time (ns, us, ms, s, m, h) or of size"
                    + " (b, kb, mb, gb, tb), and a name cannot start with a digit"));
    add(TokenKind.ERROR);
  }

  private void skipDigits(int radix) {
    while (peek(0) == '_' || (peek(0) < 128 && Character.digit(peek(0), radix) >= 0)) {
      offset++;
    }
  }

  private void quoted(char quote, TokenKind kind, boolean escapes) {
    boolean plain = kind == TokenKind.STRING;
    while (!endsLine(offset)) {
      char c = text.charAt(offset++);
      if (c == quote) {
        add(kind);
        if (!plain) {
          check();
        }
        return;
      }
      if (c == '\\' && escapes && !endsLine(offset)) {
        plain = false;
        offset++;
      }
    }
    problems.add(StrayText.unclosed(here(), quote));
    add(TokenKind.ERROR);
  }

  private void open(TokenKind kind) {
    if (interpolations > 0) {
      brackets[interpolations - 1]++;
    }
    add(kind);
  }

  private void close(TokenKind kind) {
    if (interpolations > 0 && brackets[interpolations - 1] > 0) {
      brackets[interpolations - 1]--;
    }
    add(kind);
  }

  private void closeBrace() {
    if (directlyInInterpolation()) {
      interpolations--;
      inText = true;
      add(TokenKind.INTERPOLATION_END);
    } else {
      close(TokenKind.CLOSE_BRACE);
    }
  }

  private boolean directlyInInterpolation() {
    return interpolations > 0 && brackets[interpolations - 1] == 0;
  }

  private void colon() {
    TokenKind before = previous();
    boolean label =
        before == TokenKind.LOOP || before == TokenKind.FOR || before == TokenKind.WHILE;
    if (directlyInInterpolation() && (!label || tokens.kind(tokens.last() - 1) == TokenKind.DOT)) {
      while (!endsLine(offset) && peek(0) != '}' && peek(0) != '`') {
        offset++;
      }
      add(TokenKind.FORMAT);
    } else {
      add(skip(':') ? TokenKind.COLON_COLON : TokenKind.COLON);
    }
  }

  private void backtick() {
    boolean afterValue = previous().endsValue() && tokens.end(tokens.last()) == start;
    if (interpolations > 0 && (afterValue || previous() == TokenKind.FORMAT)) {
      // No template can start here, so the interpolation lacks its `}`. The parser says so.
      interpolations--;
      add(TokenKind.TEMPLATE_END);
      return;
    }
    if (interpolations == 0) {
      outermostTemplate = tokens.size();
    }
    inText = true;
    add(TokenKind.TEMPLATE_START);
  }

  private void templateText() {
    boolean plain = true;
    while (offset < text.length() && peek(0) != '`' && (peek(0) != '{' || peek(1) == '{')) {
      char c = text.charAt(offset++);
      plain &= c != '\\' && c != '}';
      if (c == '\\' && peek(0) == 'u' && peek(1) == '{') {
        offset += 2;
      } else if (c == '{' || (c == '\\' && offset < text.length())) {
        offset++;
      }
    }
    if (offset > start) {
      add(TokenKind.TEMPLATE_TEXT);
      if (!plain) {
        check();
      }
    } else if (text.charAt(offset++) == '`') {
      inText = false;
      add(TokenKind.TEMPLATE_END);
    } else {
      if (interpolations == brackets.length) {
        brackets = Arrays.copyOf(brackets, interpolations * 2 + 2);
      }
      brackets[interpolations++] = 0;
      inText = false;
      add(TokenKind.INTERPOLATION_START);
    }
  }

  /** Gives up the line on which the template started, and reads what follows as code. */
  private void unclosedTemplate() {
    start = tokens.start(outermostTemplate);
    indent = tokens.indent(outermostTemplate);
    offset = ++restarts > MOST_RESTARTS ? text.length() : Trivia.lineEnd(text, start);
    tokens.truncate(outermostTemplate);
    problems.dropFrom(start);
    problems.add(
        Problem.error(Codes.UNCLOSED_TEXT, here(), "this template is never closed")
            .help("end it with a backtick, close each `{` with `}`, and write `{{` for a brace"));
    interpolations = 0;
    inText = false;
    add(TokenKind.ERROR);
  }

  private void check() {
    new LiteralReader(tokens, tokens.last(), problems).read(false);
  }

  private void add(TokenKind kind) {
    tokens.add(kind, start, offset, indent);
    indent = -1;
  }

  private TokenKind previous() {
    return tokens.kind(tokens.last());
  }

  private Span here() {
    return tokens.source.span(start, offset);
  }

  private boolean endsLine(int at) {
    return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  private char peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : '\0';
  }

  private boolean skip(char c) {
    boolean found = peek(0) == c;
    if (found) {
      offset++;
    }
    return found;
  }
}
