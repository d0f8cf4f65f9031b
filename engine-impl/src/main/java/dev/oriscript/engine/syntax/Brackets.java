package dev.oriscript.engine.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Compares brackets with indentation, which shows what the author meant them to be. */
final class Brackets {
  /** A bracket, and the indentation of its line. */
  private record Open(int index, int indent) {}

  private static final int MOST_SUSPECTS = 8;

  private final Tokens tokens;
  private final int from;
  private final Deque<Open> open = new ArrayDeque<>();
  private final List<Integer> suspects = new ArrayList<>();
  private int oddities;

  /** Reads the tokens from one index up to another. */
  Brackets(Tokens tokens, int from, int to) {
    this.tokens = tokens;
    this.from = from;
    int margin = Math.max(0, tokens.indent(from));
    int indent = margin;
    int blamed = -1;
    for (int i = from; i < to; i++) {
      TokenKind kind = tokens.kind(i);
      Open top = open.peek();
      if (tokens.startsLine(i)) {
        indent = tokens.indent(i);
        if (top == null && indent > margin && tokens.kind(i - 1) == TokenKind.SEMICOLON) {
          odd(afterLineAbove(i, margin), i);
        } else if (top != null && !kind.closes() && indent <= top.indent && blamed != top.index) {
          blamed = top.index;
          odd(i, top.index);
        }
      }
      if (kind.opens()) {
        open.push(new Open(i, indent));
      } else if (kind.closes()) {
        close(i, indent);
      }
    }
  }

  private void close(int index, int indent) {
    Open top = open.poll();
    if (top == null) {
      odd(index, afterLineAbove(index, indent));
    } else if (tokens.kind(top.index).closer() != tokens.kind(index)) {
      odd(index, top.index);
    } else if (tokens.startsLine(index) && indent != top.indent) {
      odd(index, indent > top.indent ? afterLineAbove(index, indent) : top.index);
    } else if (tokens.startsLine(top.index + 1)
        && !tokens.startsLine(index)
        && !tokens.isSupplied(index)) {
      odd(index, afterLineAbove(index + 1, Integer.MAX_VALUE));
    }
  }

  /** The token after the nearest line above that is indented no deeper than given. */
  private int afterLineAbove(int index, int indent) {
    int after = index;
    for (int i = index - 1; i >= from && suspects.size() < MOST_SUSPECTS; i--) {
      if (tokens.startsLine(i)) {
        if (tokens.indent(i) <= indent) {
          break;
        }
        after = i;
      }
    }
    return after;
  }

  private void odd(int one, int other) {
    oddities++;
    if (suspects.size() < MOST_SUSPECTS) {
      suspects.add(one);
      suspects.add(other);
    }
  }

  /** How often the brackets and the indentation disagree. */
  int oddities() {
    return oddities;
  }

  /** The first few tokens at which a bracket may be missing, or be one too many. */
  List<Integer> suspects() {
    return suspects;
  }

  /** The brackets that are still open, the innermost first. */
  List<Integer> unclosed() {
    List<Integer> indexes = new ArrayList<>();
    for (Open bracket : open) {
      indexes.add(bracket.index);
    }
    return indexes;
  }
}
