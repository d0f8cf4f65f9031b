package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Recognises syntax from Java, JavaScript, Python and SpEL around a failure, and advises. */
final class Habits {
  /** A possible explanation. It holds if the grammar gets past the failure after its edits. */
  record Habit(Problem problem, List<Edit> edits) {}

  /** How far back the start of a foreign construct is looked for. */
  private static final int REACH = 200;

  private final Window window;
  private final Tokens tokens;
  private final Failure failure;
  private final int at;
  private final Lookahead lookahead;
  private final List<Habit> found = new ArrayList<>();

  private Habits(Window window, Failure failure) {
    this.window = window;
    this.tokens = window.tokens;
    this.failure = failure;
    this.at = failure.index();
    this.lookahead = new Lookahead(tokens.slice(window.start, window.end));
  }

  /** The habits that might explain a failure, the likeliest first. */
  static List<Habit> around(Window window, Failure failure) {
    Habits habits = new Habits(window, failure);
    for (int index = failure.index();
        index >= Math.max(window.start, failure.index() - 2);
        index--) {
      if (index < window.end) {
        habits.word(index);
        habits.sign(index);
      }
    }
    habits.conditionalOperator();
    habits.parenthesizedHead();
    habits.bracedBody();
    habits.misplacedDeclaration();
    return habits.found;
  }

  private void word(int index) {
    if (!kind(index).isWord() || kind(index - 1) == TokenKind.DOT || index < at - 1) {
      return;
    }
    boolean leads = index == at - 1 && kind(at).isName() && !tokens.startsLine(at);
    switch (tokens.text(index)) {
      case "and", "AND" -> operator(index, TokenKind.AND, "&&");
      case "or", "OR" -> operator(index, TokenKind.OR, "||");
      case "eq" -> operator(index, TokenKind.EQUALS_EQUALS, "==");
      case "ne" -> operator(index, TokenKind.NOT_EQUALS, "!=");
      case "lt" -> operator(index, TokenKind.LESS, "<");
      case "le" -> operator(index, TokenKind.LESS_EQUALS, "<=");
      case "gt" -> operator(index, TokenKind.MISSING_OPERATOR, ">");
      case "ge" -> operator(index, TokenKind.MISSING_OPERATOR, ">=");
      case "mod" -> operator(index, TokenKind.PERCENT, "%");
      case "not", "NOT" -> negation(index);
      case "elif", "elsif", "elseif" ->
          add(
              respell(tokens.span(index), "else if", true),
              Edit.replace(index, TokenKind.ELSE),
              Edit.insert(index + 1, TokenKind.IF));
      case "instanceof" -> blankOperator(index, "use `match`, or convert with `as?`");
      case "matches" -> blankOperator(index, "use `Regex` from `std.text.regex`");
      case "in" -> membership(index);
      case "for" -> comprehension(index);
      case "var", "val", "const", "final" -> variable(index);
      case "function", "fn", "fun", "func", "def" -> function(index);
      case "new" -> {
        if (leads) {
          blankRest(
              index, "build a struct as in `Point { x: 1, y: 2 }`; no Java class is in reach");
        }
      }
      case "throw" -> blankRest(index, "give `Err(…)` as the result, or call `panic(msg: …)`");
      case "import" -> blankRest(index, "import as in `use std.math { sqrt }`");
      case "class", "struct", "enum", "record", "interface" -> {
        if (leads) {
          blankRest(
              index, "declare `type Point = { x: int }`, `type Suit = Red | Black` or a `trait`");
        }
      }
      default -> {
        if (leads && kind(at + 1) == TokenKind.EQUALS && isTypeName(index)) {
          Problem problem =
              foreign(tokens.span(index), "a variable is declared with `let`, not with its type")
                  .help(
                      "write `let "
                          + tokens.text(at)
                          + " = …`; a type may follow the name, after `:`")
                  .fix("Change to `let`", tokens.span(index), "let", false);
          add(problem, Edit.replace(index, TokenKind.LET));
        }
      }
    }
  }

  private boolean isTypeName(int index) {
    return (tokens.isCapitalised(index) && !tokens.text(index).equalsIgnoreCase("let"))
        || Types.isBuiltIn(tokens, index)
        || List.of("long", "double", "boolean").contains(tokens.text(index));
  }

  private void operator(int index, TokenKind kind, String meant) {
    if (followsValue(index)) {
      add(respell(tokens.span(index), meant, true), Edit.replace(index, kind));
    }
  }

  private void blankOperator(int index, String help) {
    if (followsValue(index)) {
      add(absent(tokens.span(index)).help(help), Edit.replace(index, TokenKind.MISSING_OPERATOR));
    }
  }

  private void membership(int index) {
    Edit edit = Edit.replace(index, TokenKind.MISSING_OPERATOR);
    if (index == at && followsValue(index) && window.reach(List.of(edit)) == window.success()) {
      Problem problem = foreign(tokens.span(index), "`in` does not test membership in Ori");
      add(problem.help("write `items.contains(value: x)`"), edit);
    }
  }

  private void comprehension(int index) {
    if (index == at && failure.construct() == NodeKind.LIST && followsValue(index)) {
      Problem problem = foreign(tokens.span(index), "a list cannot have a `for` after its element");
      int closer = closer(failure.constructStart());
      add(
          problem.help("write `for x in items yield …`, without the brackets"),
          Edit.blank(failure.constructStart(), Math.min(closer + 1, window.end)));
    }
  }

  private void negation(int index) {
    if (index == at - 1) {
      Span withSpace = tokens.source.span(tokens.start(index), tokens.start(at));
      // Where it comes from, `not` may bind more loosely than a comparison, so the fix needs a
      // look.
      Problem problem =
          absent(tokens.span(index)).help("write `!`").fix("Change to `!`", withSpace, "!", false);
      add(problem, Edit.replace(index, TokenKind.BANG));
    }
  }

  private void variable(int index) {
    if (index == at - 1) {
      Problem problem =
          absent(tokens.span(index))
              .help("declare a variable with `let x = …`, or with `let $x = …` if it never changes")
              .fix("Change to `let`", tokens.span(index), "let", kind(at + 1) == TokenKind.EQUALS);
      add(problem, Edit.replace(index, TokenKind.LET));
    }
  }

  private void function(int index) {
    if (index != at - 1 || kind(at + 1) != TokenKind.OPEN_PAREN || !kind(at).isWord()) {
      return;
    }
    Problem problem =
        foreign(tokens.span(index), "a function is declared with `@`, not " + quoted(index))
            .help("write `@" + tokens.text(at) + " (a: int) -> int = …`, at the top level");
    int result = Math.min(closer(at + 1) + 1, window.end);
    int body = result;
    while (body < window.end && kind(body) != TokenKind.OPEN_BRACE && !tokens.startsLine(body)) {
      body++;
    }
    List<Edit> edits = new ArrayList<>(List.of(Edit.replace(index, TokenKind.AT)));
    String header = "@" + tokens.text(at) + " " + tokens.span(at + 1, result).text();
    int end = result;
    if (kind(result) == TokenKind.COLON && body > result + 1) {
      edits.add(Edit.replace(result, TokenKind.ARROW));
      header += " ->";
      end++;
    }
    if (kind(body) == TokenKind.OPEN_BRACE && kind(body - 1) != TokenKind.EQUALS) {
      edits.add(Edit.insert(body, TokenKind.EQUALS));
      header += (body > end ? " " + tokens.span(end, body).text() : "") + " =";
      end = body;
    }
    if (window.reach(edits) > end) {
      problem.fix("Declare it with `@`", tokens.span(index, end), header, false);
    }
    found.add(new Habit(problem, edits));
    blankStatement(problem, index);
  }

  private void sign(int index) {
    TokenKind kind = kind(index);
    TokenKind next = tokens.touches(index + 1) ? kind(index + 1) : TokenKind.END;
    Span pair = tokens.span(index, index + 2);
    if ((kind == TokenKind.PLUS || kind == TokenKind.MINUS) && next == kind) {
      String meant = tokens.text(index) + "= 1";
      Problem problem = absent(pair).help("write `x " + meant + "` as a statement of its own");
      if (followsValue(index)) {
        problem.fix("Change to `" + meant + "`", pair, " " + meant, false);
      }
      add(problem, Edit.delete(index, index + 2));
    } else if (kind == TokenKind.LESS && next == TokenKind.GREATER && followsValue(index)) {
      add(respell(pair, "!=", true), new Edit(index, index + 2, TokenKind.NOT_EQUALS));
    } else if (kind == TokenKind.QUESTION && next == TokenKind.COLON) {
      add(respell(pair, "??", false), new Edit(index, index + 2, TokenKind.COALESCE));
    } else if (kind == TokenKind.DOT && index == at && next == TokenKind.INT) {
      if (!followsValue(index)) {
        Problem problem =
            Problem.error(Codes.BAD_NUMBER, pair, "a number needs a digit before its point")
                .help("write `0" + pair.text() + "`")
                .fix("Add the zero", pair, "0" + pair.text(), true);
        add(problem, Edit.blank(index, index + 2));
      }
    } else if (kind == TokenKind.INT && next == TokenKind.DOT && index == at - 2) {
      Problem problem =
          Problem.error(Codes.BAD_NUMBER, pair, "a number needs a digit after its point")
              .help("write `" + pair.text() + "0`")
              .fix("Add the zero", pair, pair.text() + "0", false);
      add(problem, Edit.blank(index, index + 2));
    } else if (kind == TokenKind.HASH) {
      hash(index, next);
    } else if ((kind == TokenKind.OR || kind == TokenKind.BAR) && index == at) {
      if (!followsValue(index) && kind(index - 1) != kind && opensValue(kind(index - 1))) {
        Problem problem = foreign(tokens.span(index), "a lambda is not written with bars in Ori");
        blankEntry(problem.help("write `() -> …` or `x -> …`"), index);
      }
    }
  }

  private static boolean opensValue(TokenKind kind) {
    return kind == TokenKind.OPEN_PAREN || kind == TokenKind.COMMA || kind == TokenKind.COLON;
  }

  private void hash(int index, TokenKind next) {
    Span span = tokens.span(index);
    if (next == TokenKind.NAME && kind(index + 2) != TokenKind.OPEN_PAREN) {
      Problem problem =
          foreign(span, "a variable takes no `#` in Ori").help("write the name alone");
      add(problem.fix("Remove `#`", span, "", false), Edit.delete(index, index + 1));
    } else if (next == TokenKind.END && tokens.startsLine(index) && index == at - 1) {
      int end = at;
      while (!tokens.startsLine(end)) {
        end++;
      }
      Problem problem =
          foreign(span, "a comment does not start with `#` in Ori").help("write `//`");
      add(problem.fix("Change to `//`", span, "//", false), Edit.delete(index, end));
    }
  }

  /** {@code a ? b : c}, in which the grammar has taken {@code a?} for a value. */
  private void conditionalOperator() {
    int question = at;
    do {
      question = before(question);
    } while (question >= 0 && kind(question) != TokenKind.QUESTION);
    int colon = question < 0 ? -1 : endOfValue(question + 1);
    boolean inTemplate = kind(colon) == TokenKind.FORMAT;
    if (colon <= question + 1 || colon < at || (kind(colon) != TokenKind.COLON && !inTemplate)) {
      return;
    }
    int start = question;
    while (before(start) >= 0 && !startsStatement(start)) {
      start = before(start);
    }
    int end = endOfValue(colon + 1);
    Problem problem =
        foreign(tokens.span(question), "Ori has no `? :` operator")
            .help("write `if condition then a else b`");
    if (inTemplate) {
      add(problem, Edit.blank(start, colon + 1));
      return;
    }
    if (start < question && end > colon + 1 && kind(end) != TokenKind.COLON) {
      String rewritten =
          "if "
              + tokens.span(start, question).text()
              + " then "
              + tokens.span(question + 1, colon).text()
              + " else "
              + tokens.span(colon + 1, end).text();
      problem.fix("Change to `if … then … else`", tokens.span(start, end), rewritten, false);
    }
    add(
        problem,
        Edit.insert(start, TokenKind.IF),
        Edit.replace(question, TokenKind.THEN),
        Edit.replace(colon, TokenKind.ELSE));
  }

  private boolean startsStatement(int index) {
    return tokens.startsLine(index)
        && followsValue(index)
        && Expressions.startsOperand(kind(index))
        && kind(index) != TokenKind.MINUS;
  }

  /** The token or bracketed group before an index in the same value, or else -1. */
  private int before(int index) {
    int depth = 0;
    for (int i = index - 1; i >= Math.max(window.start, at - REACH); i--) {
      depth += kind(i).closes() ? 1 : kind(i).opens() ? -1 : 0;
      if (depth <= 0) {
        return depth < 0 || separates(i) ? -1 : i;
      }
    }
    return -1;
  }

  /** The index after the value that starts at an index. */
  private int endOfValue(int from) {
    int index = from;
    while (index < window.end
        && !kind(index).closes()
        && !separates(index)
        && (index == from || !startsStatement(index))) {
      index = kind(index).opens() ? closer(index) + 1 : index + 1;
    }
    return Math.min(index, window.end);
  }

  private boolean separates(int index) {
    return switch (kind(index)) {
      case COMMA, SEMICOLON, COLON, ARROW, COMPOUND_ASSIGN, FORMAT, ELLIPSIS -> true;
      case EQUALS -> kind(index - 1) != TokenKind.GREATER || !tokens.touches(index);
      case IF, THEN, ELSE, IN, DO, YIELD, LET, RETURN -> kind(index - 1) != TokenKind.DOT;
      default -> false;
    };
  }

  /** A word and its parentheses, in or right after which the grammar failed. */
  private void parenthesizedHead() {
    int from = Math.max(window.start, at - REACH);
    List<Integer> open = new Brackets(tokens, from, Math.max(from, at - 1)).unclosed();
    int paren = kind(at - 1) == TokenKind.OPEN_PAREN ? at - 1 : open.isEmpty() ? -1 : open.get(0);
    if (paren <= window.start || kind(paren) != TokenKind.OPEN_PAREN) {
      return;
    }
    int head = paren - 1;
    int after = closer(paren) + 1;
    boolean braced = kind(after) == TokenKind.OPEN_BRACE;
    if (kind(head) == TokenKind.FOR && braced) {
      Problem problem = foreign(tokens.span(head), "a `for` loop takes no parentheses in Ori");
      blankStatement(problem.help("write `for item in items do …`, or `for i in 0..n do …`"), head);
    } else if (tokens.is(head, "switch") && braced) {
      blankStatement(absent(tokens.span(head)).help("write `match n { 0 -> …, _ -> … }`"), head);
    } else if (tokens.is(head, "catch") && braced) {
      Problem problem = foreign(tokens.span(head), "`try` has no `catch` block in Ori");
      blankStatement(problem.help("`try { … }` gives a `Result`; use `match` or `??` on it"), head);
    } else if (tokens.is(head, "function") && braced) {
      Problem problem = absent(tokens.span(head)).help("write a lambda as in `(a, b) -> a + b`");
      String lambda = tokens.span(paren, after).text() + " ->";
      problem.fix("Change to a lambda", tokens.span(head, after), lambda, false);
      add(problem, Edit.delete(head, paren), Edit.insert(after, TokenKind.ARROW));
    }
  }

  /** A brace right after the head of an {@code if} or a loop. */
  private void bracedBody() {
    TokenKind wanted = failure.supply();
    if (kind(at) != TokenKind.OPEN_BRACE || (wanted != TokenKind.THEN && wanted != TokenKind.DO)) {
      return;
    }
    String word = Wording.token(wanted);
    int offset = tokens.start(at);
    String help =
        switch (failure.construct()) {
          case IF -> "write `if condition then { … } else { … }`; the parentheses are not needed";
          case FOR -> "write `for item in items do { … }`, or `yield` to collect the values";
          default -> "write `while condition do { … }`";
        };
    String construct = Wording.construct(failure.construct());
    Problem problem =
        foreign(tokens.span(at), "this " + construct + " needs " + word + " before its block")
            .help(help)
            .fix(
                "Add " + word,
                tokens.source.span(offset, offset),
                (tokens.touches(at) ? " " : "") + wanted.spelling() + " ",
                failure.construct() != NodeKind.FOR);
    add(problem, Edit.insert(at, wanted));
  }

  /** A declaration that is indented inside a block, and so follows no forgotten brace. */
  private void misplacedDeclaration() {
    int start = kind(at) == TokenKind.AT ? at : at - 1;
    if (start > window.start
        && failure.construct() == NodeKind.BLOCK
        && tokens.indent(start) > Math.max(0, tokens.indent(window.start))
        && Window.startsDeclaration(tokens, start)
        && kind(start + 1).isName()
        && (start < at || kind(at + 2) == TokenKind.OPEN_PAREN)
        && new Brackets(tokens, window.start, window.end).oddities() == 0) {
      Problem problem =
          Problem.error(Codes.UNEXPECTED, tokens.span(start), "a declaration cannot be in a block")
              .help("move it to the top level; a local function is `let f = x -> …`");
      blankStatement(problem, start);
    }
  }

  private void blankRest(int index, String help) {
    if (index == at - 1 && !tokens.startsLine(at)) {
      Problem problem = absent(tokens.span(index)).help(help);
      blankEntry(problem, index);
      blankStatement(problem, index);
    }
  }

  private void blankEntry(Problem problem, int from) {
    add(problem, Edit.blank(from, Math.max(from + 1, endOfValue(from + 1))));
  }

  /** Blanks to the next {@code ;} or line, or through the next braces. */
  private void blankStatement(Problem problem, int from) {
    int end = from + 1;
    while (end < window.end && kind(end) != TokenKind.SEMICOLON && !kind(end).closes()) {
      boolean brace = kind(end) == TokenKind.OPEN_BRACE;
      if (!brace && tokens.startsLine(end) && followsValue(end)) {
        break;
      }
      end = Math.min(window.end, (kind(end).opens() ? closer(end) : end) + 1);
      if (brace) {
        break;
      }
    }
    add(problem, Edit.blank(from, end));
    add(problem, Edit.blank(from, end), Edit.insert(end, TokenKind.SEMICOLON));
  }

  private boolean followsValue(int index) {
    return tokens.kind(index - 1).endsValue();
  }

  private TokenKind kind(int index) {
    return index < window.start || index >= window.end ? TokenKind.END : tokens.kind(index);
  }

  private int closer(int opener) {
    return lookahead.closer(opener - window.start) + window.start;
  }

  private String quoted(int index) {
    return Wording.found(tokens, index);
  }

  private void add(Problem problem, Edit... edits) {
    found.add(new Habit(problem, List.of(edits)));
  }

  private static Problem respell(Span span, String meant, boolean safe) {
    return absent(span)
        .help("write `" + meant + "`")
        .fix("Change to `" + meant + "`", span, meant, safe);
  }

  private static Problem absent(Span span) {
    return foreign(span, "Ori has no `" + span.text() + "`");
  }

  private static Problem foreign(Span span, String message) {
    return Problem.error(Codes.FOREIGN_SYNTAX, span, message);
  }
}
