package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.format.Formatted;
import dev.oriscript.tooling.format.Formatter;
import java.util.List;

/** Formats a document, or a part of it, by edits. */
public final class Formatting {
  private Formatting() {}

  /**
   * Formats the whole text.
   *
   * @throws Refusal if it has syntax errors
   */
  public static List<Edit> of(Document document) {
    return edits(Formatter.format(document.tree()));
  }

  /** The same for the top-level items that a span touches. */
  public static List<Edit> of(Document document, Span span) {
    // A selection of whole lines ends at the start of a line that it does not mean.
    boolean lines = span.end() > span.start() && document.text().charAt(span.end() - 1) == '\n';
    return edits(Formatter.format(document.tree(), span.start(), span.end() - (lines ? 1 : 0)));
  }

  private static List<Edit> edits(Formatted formatted) {
    if (formatted instanceof Formatted.Faulty faulty) {
      Problem first = faulty.problems().get(0);
      throw new Refusal(
          "Not formatted, because of a syntax error on line "
              + first.span().line()
              + ": "
              + first.message()
              + ".");
    } else if (formatted instanceof Formatted.Unsafe unsafe) {
      throw new Refusal(
          "Not formatted, because line " + unsafe.place().line() + " would be read differently.");
    }
    Formatted.Change change = (Formatted.Change) formatted;
    return change.changesText()
        ? List.of(narrowed(change.span(), change.replacement()))
        : List.of();
  }

  /** Leaves out the lines at both ends that stay the same, so that marks in them stay in place. */
  private static Edit narrowed(Span span, String after) {
    String before = span.text();
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    for (int i = 0; i < shorter && before.charAt(i) == after.charAt(i); i++) {
      head = before.charAt(i) == '\n' ? i + 1 : head;
    }
    int tail = 0;
    for (int i = 1;
        i <= shorter - head
            && before.charAt(before.length() - i) == after.charAt(after.length() - i);
        i++) {
      tail = before.charAt(before.length() - i) == '\n' ? i - 1 : tail;
    }
    return new Edit(
        span.source().span(span.start() + head, span.end() - tail),
        after.substring(head, after.length() - tail));
  }
}
