package dev.oriscript.engine.embed;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;

/**
 * Writes a problem as plain text.
 *
 * <pre>
 * error[E2003]: `Order` has no field `totl`
 *  --&gt; rule.ori:1:17
 * 1 | let due = order.totl + 5;
 *   |                 ^^^^ did you mean `total`?
 * help: the fields of `Order` are `customer`, `items` and `total`.
 * </pre>
 */
final class Renderer {
  /**
   * How much of a long line is shown: this many characters before the mark, and after its start.
   */
  private static final int BEFORE = 80;

  private static final int AFTER = 120;
  private static final String CUT = "...";
  private static final int TAB = 4;

  private final StringBuilder out = new StringBuilder();
  private final int gutter;

  private Renderer(int gutter) {
    this.gutter = gutter;
  }

  static String render(Problem problem) {
    int lastLine = problem.span().line();
    for (Problem.Label related : problem.related()) {
      lastLine = Math.max(lastLine, related.span().line());
    }
    return new Renderer(Integer.toString(lastLine).length()).write(problem);
  }

  private String write(Problem problem) {
    out.append(problem.isError() ? "error[" : "warning[").append(problem.code()).append("]: ");
    out.append(problem.message());
    Source shown = problem.span().source();
    location(problem.span());
    excerpt(problem.span(), "^", problem.label());
    for (Problem.Label related : problem.related()) {
      if (!related.span().source().equals(shown)) {
        shown = related.span().source();
        location(related.span());
      }
      excerpt(related.span(), "-", related.text());
    }
    if (problem.help() != null) {
      out.append("\nhelp: ").append(problem.help());
    }
    return out.toString();
  }

  private void location(Span span) {
    out.append('\n').append(" ".repeat(gutter)).append("--> ").append(span);
  }

  /** Shows the first line of a span, with marks under the part of it that the span covers. */
  private void excerpt(Span span, String mark, String label) {
    String text = span.source().text();
    int lineStart = span.source().lineStart(span.line());
    int start = Math.min(span.start(), text.length());
    int from = boundary(text, Math.max(lineStart, start - BEFORE));
    int to = start;
    while (to < text.length() && to < start + AFTER && !isLineBreak(text.charAt(to))) {
      to++;
    }
    to = boundary(text, to);
    int markEnd = Math.max(start, Math.min(span.end(), to));

    String number = Integer.toString(span.line());
    out.append('\n').append(" ".repeat(gutter - number.length())).append(number).append(" | ");
    String opening = from > lineStart ? CUT : "";
    out.append(opening);
    int indent = opening.length() + show(text, from, start);
    int marks = show(text, start, markEnd);
    show(text, markEnd, to);
    if (to < text.length() && !isLineBreak(text.charAt(to))) {
      out.append(CUT);
    }
    out.append('\n').append(" ".repeat(gutter)).append(" | ").append(" ".repeat(indent));
    out.append(mark.repeat(Math.max(1, marks)));
    if (!label.isEmpty()) {
      out.append(' ').append(label);
    }
  }

  /**
   * Writes source so that it cannot steer a terminal, and gives the columns that it takes there.
   */
  private int show(String text, int from, int to) {
    int columns = 0;
    int at = from;
    while (at < to) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '\t') {
        out.append(" ".repeat(TAB));
        columns += TAB;
      } else if (isLineBreak(c) || (c == 0xFEFF && at == 1)) {
        // The end of a CRLF pair, or a byte-order mark: neither is seen in an editor.
      } else {
        int visible = Character.isISOControl(c) || reordersText(c) ? 0xFFFD : c;
        out.appendCodePoint(visible);
        columns += columns(visible);
      }
    }
    return columns;
  }

  private static int columns(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0xFFE0 && c <= 0xFFE6)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  private static boolean reordersText(int c) {
    return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
  }

  private static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** The offset, or the one before it if it splits a surrogate pair. */
  private static int boundary(String text, int offset) {
    boolean splits =
        offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    return splits ? offset - 1 : offset;
  }
}
