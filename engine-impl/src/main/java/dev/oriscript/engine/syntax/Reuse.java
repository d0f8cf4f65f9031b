package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier tree still tells about an edited text. The lexer takes the tokens on both sides
 * of the edit from it, and the grammar each sound item that it would read from the same tokens.
 * Recovery runs as ever, so the result is that of a fresh parse.
 */
final class Reuse {
  /** An item up to this height is copied on the caller's stack. */
  private static final int LOW = 64;

  private final List<Node> items;

  /** The earlier tokens, as recovery left them and as they were read. */
  private final Tokens mended;

  private final Tokens written;

  /** The written tokens after which a template is still open. */
  private final BitSet inTemplate = new BitSet();

  /** Where the earlier problems start. What has one is read again, which reports it again. */
  private final NavigableSet<Integer> problems = new TreeSet<>();

  /** The stretch of the earlier text that was replaced. */
  private final int editStart;

  private final int editEnd;

  /** How much further on the text after the edit stands now. */
  private final int shift;

  /** The written tokens that the lexer did not take over, from one index up to another. */
  private int rereadFrom;

  private int rereadTo = Integer.MAX_VALUE;
  private int itemsReused;

  Reuse(SyntaxTree earlier, Source edited) {
    items = earlier.root().nodes();
    mended = earlier.root().tokens;
    written = mended.written();
    earlier.problems().forEach(problem -> problems.add(problem.span().start()));
    String before = written.text;
    String after = edited.text();
    shift = after.length() - before.length();
    // With too many problems to list, no part of the text is known to be sound.
    int common = problems.size() < Problems.MOST ? Math.min(before.length(), after.length()) : 0;
    int start = 0;
    while (start < common && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int end = before.length();
    int least = end - (common - start);
    while (end > least && before.charAt(end - 1) == after.charAt(end - 1 + shift)) {
      end--;
    }
    editStart = start;
    editEnd = end;
    for (int i = 0, depth = 0; i < written.last(); i++) {
      TokenKind kind = written.kind(i);
      depth += kind == TokenKind.TEMPLATE_START ? 1 : kind == TokenKind.TEMPLATE_END ? -1 : 0;
      if (depth > 0) {
        inTemplate.set(i);
      }
    }
  }

  /**
   * Adds the tokens of the lines above the edit and above all problems, and gives the offset after
   * them. Outside templates, no token depends on a later line.
   */
  int addLeadingTokens(Tokens tokens) {
    int sound = problems.isEmpty() ? editStart : Math.min(editStart, problems.first());
    int count = written.indexAt(sound) - 1;
    while (count > 0 && (!written.startsLine(count) || inTemplate.get(count - 1))) {
      count--;
    }
    if (count <= 0) {
      return 0;
    }
    rereadFrom = count;
    tokens.addAll(written, 0, count, 0);
    return written.end(count - 1);
  }

  /**
   * Adds all the remaining tokens, if the last one, which is outside templates, shows that the
   * lexer is in step with the earlier text again.
   */
  boolean addTrailingTokens(Tokens tokens) {
    int last = tokens.last();
    int start = tokens.start(last) - shift;
    if (start < editEnd || (!problems.isEmpty() && start <= problems.last())) {
      return false;
    }
    int index = written.indexAt(start);
    if (!isSame(written, index, tokens, last) || inTemplate.get(index)) {
      return false;
    }
    rereadTo = index + 1;
    tokens.addAll(written, index + 1, written.size(), shift);
    return true;
  }

  /** The item that starts at a token, if it is known. */
  @Nullable Node itemAt(Tokens tokens, int index) {
    int start = tokens.start(index) - (tokens.start(index) < editStart ? 0 : shift);
    Node item = itemFrom(mended.indexAt(start));
    if (item == null || item.horizon == 0 || hasProblem(item.span())) {
      return null;
    }
    int count = item.to - item.from + item.horizon;
    if (!areSame(mended, item.from, tokens, index, count)
        || (written != mended && !areSame(written, written.indexAt(start), tokens, index, count))) {
      return null;
    }
    itemsReused++;
    return item.height() <= LOW
        ? item.moved(tokens, index - item.from)
        : LargeStack.ensure(() -> item.moved(tokens, index - item.from));
  }

  int itemsReused() {
    return itemsReused;
  }

  private @Nullable Node itemFrom(int token) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (items.get(middle).from < token) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < items.size() && items.get(low).from == token ? items.get(low) : null;
  }

  private boolean hasProblem(Span span) {
    Integer next = problems.ceiling(span.start());
    return next != null && next <= span.end();
  }

  /** Compares so many tokens, or up to the end, and the kind of the one before them. */
  private boolean areSame(Tokens earlier, int from, Tokens tokens, int index, int count) {
    boolean takenOver =
        from + count <= rereadFrom
            ? index == from
            : from > rereadTo && tokens.size() - index == written.size() - from;
    if (takenOver && earlier == written && tokens.written() == tokens) {
      return true;
    }
    if (earlier.kind(from - 1) != tokens.kind(index - 1)) {
      return false;
    }
    for (int i = 0; i < count && from + i < earlier.size(); i++) {
      if (!isSame(earlier, from + i, tokens, index + i)
          || earlier.indent(from + i) != tokens.indent(index + i)
          || earlier.touches(from + i) != tokens.touches(index + i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a token is an earlier one that the edit has left alone. */
  private boolean isSame(Tokens earlier, int old, Tokens tokens, int index) {
    int start = earlier.start(old);
    int end = earlier.end(old);
    int moved = start >= editEnd ? shift : 0;
    return (start >= editEnd || end <= editStart)
        && earlier.kind(old) == tokens.kind(index)
        && start + moved == tokens.start(index)
        && end + moved == tokens.end(index);
  }
}
