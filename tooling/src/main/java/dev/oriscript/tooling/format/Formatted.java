package dev.oriscript.tooling.format;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.List;

/** What came of formatting. */
public sealed interface Formatted {
  /** The text of {@code span} is to be replaced. It may be the same already. */
  record Change(Span span, String replacement) implements Formatted {
    /** The whole text after the change. */
    public String text() {
      String before = span.source().text();
      return before.substring(0, span.start()) + replacement + before.substring(span.end());
    }

    public boolean changesText() {
      return !replacement.equals(span.text());
    }
  }

  /** The text has these syntax errors, and so its meaning is not known. */
  record Faulty(List<Problem> problems) implements Formatted {}

  /** The formatted text would be read differently at this place of the original. */
  record Unsafe(Span place) implements Formatted {}
}
