package dev.oriscript.tooling.lsp;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.ide.Edit;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Between offsets and the protocol's positions, which count lines from 0 and UTF-16 units. */
final class Ranges {
  private Ranges() {}

  /** A position beyond its line means the line's end, and one beyond the text the text's end. */
  static int offset(Source source, Position position) {
    int length = source.text().length();
    if (position.getLine() < 0) {
      return 0;
    } else if (position.getLine() >= source.line(length)) {
      return length;
    }
    int line = position.getLine() + 1;
    return source.lineStart(line)
        + Math.max(0, Math.min(position.getCharacter(), source.lineText(line).length()));
  }

  static Span span(Source source, Range range) {
    int start = offset(source, range.getStart());
    int end = offset(source, range.getEnd());
    return source.span(Math.min(start, end), Math.max(start, end));
  }

  static Position position(Source source, int offset) {
    int line = source.line(offset);
    return new Position(line - 1, offset - source.lineStart(line));
  }

  static Range of(Span span) {
    return new Range(position(span.source(), span.start()), position(span.source(), span.end()));
  }

  static TextEdit edit(Edit edit) {
    return new TextEdit(of(edit.span()), edit.replacement());
  }
}
