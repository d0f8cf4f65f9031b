package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Reads what lies between the tokens of a tree, for those who ask. */
final class Trivia {
  private Trivia() {}

  /** Adds the whitespace, the comments and the tokens that recovery dropped. */
  static void between(Tokens tokens, int start, int end, List<Element> into) {
    Tokens written = tokens.written();
    int offset = start;
    if (written != tokens && start < end) {
      int from = written.indexAt(start);
      int to = written.indexAt(end);
      if (from < to) {
        split(tokens.source, start, written.start(from), into);
        into.add(new Node(NodeKind.SKIPPED, written, from, to, List.of(), 1, false));
        offset = written.end(to - 1);
      }
    }
    split(tokens.source, offset, end, into);
  }

  private static void split(Source source, int start, int end, List<Element> into) {
    String text = source.text();
    int offset = start;
    while (offset < end) {
      int next = commentEnd(text, offset);
      TokenKind kind = next > offset ? TokenKind.COMMENT : TokenKind.WHITESPACE;
      if (kind == TokenKind.WHITESPACE) {
        do {
          next++;
        } while (next < end && commentEnd(text, next) == next);
      }
      next = Math.min(next, end);
      into.add(new Token(kind, source.span(offset, next)));
      offset = next;
    }
  }

  /** The end of the comment or shebang at an offset, or that offset if there is none. */
  static int commentEnd(String text, int offset) {
    if (text.startsWith("/*", offset)) {
      int close = text.indexOf("*/", offset + 2);
      return close < 0 ? text.length() : close + 2;
    }
    boolean first = offset == 0 || (offset == 1 && text.charAt(0) == Lexer.BYTE_ORDER_MARK);
    boolean shebang = first && (text.startsWith("#!/", offset) || text.startsWith("#! ", offset));
    return shebang || text.startsWith("//", offset) ? lineEnd(text, offset) : offset;
  }

  static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** The text of the unbroken comment lines above a token that starts its line. */
  static String commentAbove(Tokens tokens, int index) {
    if (!tokens.startsLine(index)) {
      return "";
    }
    Source source = tokens.source;
    int floor = index == 0 ? 0 : source.line(tokens.end(index - 1));
    Deque<String> lines = new ArrayDeque<>();
    for (int line = source.line(tokens.start(index)) - 1; line > floor; line--) {
      String text = source.lineText(line).replace(Lexer.BYTE_ORDER_MARK, ' ').strip();
      if (!text.startsWith("//")) {
        break;
      }
      int start = text.startsWith("///") ? 3 : 2;
      lines.addFirst(text.substring(text.startsWith(" ", start) ? start + 1 : start));
    }
    return String.join("\n", lines);
  }
}
