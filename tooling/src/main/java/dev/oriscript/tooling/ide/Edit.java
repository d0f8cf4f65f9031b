package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Span;
import java.util.List;

/** The text of a span is to be replaced. */
public record Edit(Span span, String replacement) {
  /** The text after edits that are in order and do not overlap. */
  static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      result.append(text, done, edit.span().start()).append(edit.replacement());
      done = edit.span().end();
    }
    return result.append(text, done, text.length()).toString();
  }
}
