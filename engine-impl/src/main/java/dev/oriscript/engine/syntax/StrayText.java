package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.Locale;

/** Names the cause of characters that have no place in code. Most come from pasting. */
final class StrayText {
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
