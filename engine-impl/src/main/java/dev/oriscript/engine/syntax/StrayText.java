package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.Locale;

/** Names the cause of characters that have no place in code. Most come from pasting. */
final class StrayText {
  static final char ESCAPE = 0x1B;

  private StrayText() {}

  static boolean isCurlyQuote(int c) {
    return (c >= 0x2018 && c <= 0x201E) || c == 0xAB || c == 0xBB;
  }

  static Problem curlyQuotes(Span span, boolean closed) {
    Problem problem =
        Problem.error(Codes.STRAY_CHARACTER, span, "curly quotes cannot enclose text in a script")
            .help("a word processor or a chat may have put them in; use straight quotes, `\"`");
    if (closed) {
      String inner = span.text().substring(1, span.end() - span.start() - 1);
      problem.fix("Use straight quotes", span, '"' + inner + '"', true);
    }
    return problem;
  }

  /** Text that runs to the end of its line, perhaps because its closing quote is a curly one. */
  static Problem unclosed(Span span, char quote) {
    Problem problem =
        Problem.error(Codes.UNCLOSED_TEXT, span, "this text has no closing `" + quote + "`");
    int curly = span.text().lastIndexOf(quote == '"' ? '”' : '’');
    if (curly < 0) {
      return problem.help(
          "close it on the same line; text of several lines goes between backticks");
    }
    Span place = span.source().span(span.start() + curly, span.start() + curly + 1);
    return problem
        .help("a curly quote does not close it; use a straight one")
        .fix("Use a straight quote", place, String.valueOf(quote), false);
  }

  static Problem colourCode(Span span) {
    return error(span, "a terminal's colour code cannot stand in code")
        .help("it comes with text that was saved from a terminal; remove it")
        .fix("Remove it", span, "", true);
  }

  static Problem blockComment(Span span) {
    return Problem.error(
            Codes.FOREIGN_SYNTAX,
            span.source().span(span.start(), span.start() + 2),
            "Ori has no `/* */` comments")
        .help("start each line of the comment with `//`");
  }

  /** The problem with a run of one character. */
  static Problem character(Span span) {
    int c = span.text().codePointAt(0);
    String number = String.format(Locale.ROOT, "U+%04X", c);
    if (c == 0xFFFD || Character.getType(c) == Character.SURROGATE) {
      return error(span, "a character here was lost in decoding (" + number + ")")
          .help("the script was probably read in the wrong encoding; save it as UTF-8");
    }
    if (Character.isSpaceChar(c)) {
      boolean noBreak = c == 0xA0 || c == 0x202F || c == 0x2007;
      String what = noBreak ? "a no-break space" : "an unusual space";
      return error(span, "this is " + what + " (" + number + "), which only looks like a space")
          .help("it often comes with text from a web page; type an ordinary space")
          .fix("Use an ordinary space", span, " ", true);
    }
    if (Character.isISOControl(c)) {
      return error(span, "a control character (" + number + ") cannot stand in code")
          .help(c == 0 ? "if the file is in UTF-16, save it as UTF-8" : "remove it")
          .fix("Remove it", span, "", false);
    }
    if (Character.getType(c) == Character.FORMAT) {
      return error(span, "an invisible character (" + number + ") cannot stand in code")
          .help("it often comes with pasted text; remove it")
          .fix("Remove it", span, "", true);
    }
    Problem problem =
        error(span, "`" + Character.toString(c) + "` (" + number + ") has no meaning in code");
    String meant = lookalike(c);
    return meant.isEmpty()
        ? problem.help("remove it, or put it in a string")
        : problem.help("write `" + meant + "`").fix("Use `" + meant + "`", span, meant, false);
  }

  private static String lookalike(int c) {
    return switch (c) {
      case '–', '—', '−' -> "-";
      case '×' -> "*";
      case '÷' -> "/";
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "!=";
      case '→' -> "->";
      case '…' -> "...";
      // The full-width forms of East Asian keyboards.
      default -> c >= 0xFF01 && c <= 0xFF5E ? Character.toString(c - 0xFF01 + '!') : "";
    };
  }

  private static Problem error(Span span, String message) {
    return Problem.error(Codes.STRAY_CHARACTER, span, message);
  }
}
