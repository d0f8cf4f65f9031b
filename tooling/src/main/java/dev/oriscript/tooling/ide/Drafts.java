package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes copies of unfinished code that can be checked. The parser's own recovery has to guess where
 * the mistake is, but here it is known: the author has not typed beyond the cursor yet.
 */
final class Drafts {
  static final String PLACEHOLDER = "ori_cursor";

  private static final String OPENERS = "([{`";
  private static final String CLOSERS = ")]}`";

  private Drafts() {}

  /** A copy that has a name at an offset, or a longer one. The text before it stays as it is. */
  static Document withPlaceholder(Document document, int offset) {
    return finished(inserted(document, offset, PLACEHOLDER), offset + PLACEHOLDER.length());
  }

  /** A copy with what is most likely to follow the word at an offset, if its item needs that. */
  static Document finished(Document document, int offset) {
    int end = Trees.wordAt(document.source(), offset).end();
    Document best = document;
    for (String ending : endings(document.source(), end)) {
      if (isSound(best, end)) {
        break;
      }
      Document next = inserted(document, end, ending);
      best = mistakes(next) < mistakes(best) ? next : best;
    }
    return best;
  }

  /** For brackets, an arm of a match, the head of an impl or a match, and that of a function. */
  private static List<String> endings(Source source, int offset) {
    int line = source.line(offset);
    String text = source.lineText(line);
    int column = Math.min(offset - source.lineStart(line), text.length());
    if (!text.substring(column).matches("[\\s,;)\\]}]*")) {
      return List.of();
    }
    String closers = text.substring(column).isBlank() ? closers(text.substring(0, column)) : "";
    return Stream.of(closers, " -> 0" + closers, closers + " {}", closers + " = 0;", " -> 0,")
        .filter(ending -> !ending.isEmpty())
        .toList();
  }

  /** What closes the brackets and templates that a line leaves open. */
  private static String closers(String line) {
    StringBuilder open = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      char awaited = open.isEmpty() ? '\n' : open.charAt(open.length() - 1);
      boolean inText = awaited == '"' || awaited == '`';
      if (inText && c == '\\') {
        i++;
      } else if (c == awaited) {
        open.setLength(open.length() - 1);
      } else if (inText ? awaited == '`' && c == '{' : c == '"' || OPENERS.indexOf(c) >= 0) {
        open.append(c == '"' ? c : CLOSERS.charAt(OPENERS.indexOf(c)));
      }
    }
    return open.reverse().toString();
  }

  /** Whether no mistake lies in the top-level item at an offset, or on the token after it. */
  private static boolean isSound(Document document, int offset) {
    if (mistakes(document) == 0) {
      return true;
    }
    List<Node> items = document.root().nodes();
    int start = 0;
    int end = document.text().length();
    for (Node item : items) {
      if (item.span().start() > offset) {
        end = item.span().start();
        break;
      }
      start = item.span().start();
    }
    Span near = document.source().span(start, end);
    return document.tree().problems().stream()
        .noneMatch(problem -> Trees.touches(near, problem.span().start()));
  }

  private static int mistakes(Document document) {
    return document.tree().problems().size();
  }

  private static Document inserted(Document document, int offset, String text) {
    return document.with(
        document.text().substring(0, offset) + text + document.text().substring(offset));
  }
}
