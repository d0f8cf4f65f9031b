package dev.oriscript.engine.syntax;

import java.util.Arrays;

/**
 * Finds closing brackets for the grammar. One scan answers for every bracket it passes, so that
 * looking ahead stays linear however they nest.
 */
final class Lookahead {
  private final Tokens tokens;

  /**
   * For each opener its closer, and for each arrow its type's end, or 0 if that is not known yet.
   */
  private final int[] closers;

  private int furthest;

  Lookahead(Tokens tokens) {
    this.tokens = tokens;
    this.closers = new int[tokens.size()];
  }

  /** The bracket, of any shape, that closes the one at an index, or else the end. */
  int closer(int opener) {
    if (closers[opener] == 0) {
      int[] open = {opener, 0, 0, 0};
      int depth = 1;
      for (int i = opener + 1; depth > 0; i++) {
        TokenKind kind = see(i);
        if (kind == TokenKind.END) {
          closers[open[--depth]] = tokens.last();
        } else if (kind.closes()) {
          closers[open[--depth]] = i;
        } else if (kind.opens() && closers[i] != 0) {
          i = closers[i];
        } else if (kind.opens()) {
          open = push(open, depth++, i);
        }
      }
    }
    return closers[opener];
  }

  /** The {@code >} that closes a {@code <} over tokens that types can hold, or else the end. */
  int angleCloser(int opener) {
    if (closers[opener] == 0) {
      int[] open = {opener, 0, 0, 0};
      int depth = 1;
      for (int i = opener + 1; depth > 0; i++) {
        TokenKind kind = see(i);
        if (kind == TokenKind.LESS) {
          open = push(open, depth++, i);
        } else if (kind == TokenKind.GREATER) {
          closers[open[--depth]] = i;
        } else if (kind.opens()) {
          i = closer(i);
        } else if (!fitsInTypeArguments(kind)) {
          while (depth > 0) {
            closers[open[--depth]] = tokens.last();
          }
        }
      }
    }
    return closers[opener];
  }

  /** Notes that each {@code <} in a range that is still open at its end starts no types. */
  void ruleOutAngles(int from, int to) {
    for (int i = from; i < to; i++) {
      if (tokens.kind(i) == TokenKind.LESS && angleCloser(i) >= to) {
        closers[i] = tokens.last();
      }
    }
  }

  /** Whether a token stands directly inside a bracket, and not in a nested one. */
  boolean holds(int opener, TokenKind wanted) {
    int end = closer(opener);
    for (int i = opener + 1; i < end; i++) {
      if (tokens.kind(i) == wanted) {
        return true;
      }
      if (tokens.kind(i).opens()) {
        i = closer(i);
      }
    }
    return false;
  }

  /** The first token after an arrow that can be no part of a type. */
  int afterType(int arrow) {
    if (closers[arrow] == 0) {
      int[] arrows = {arrow, 0};
      int count = 1;
      int index = arrow + 1;
      while (continuesType(index)) {
        TokenKind kind = see(index);
        if (kind.opens()) {
          index = closer(index);
        } else if (kind == TokenKind.LESS) {
          index = angleCloser(index);
        } else if (kind == TokenKind.ARROW) {
          arrows = push(arrows, count++, index);
        }
        index++;
      }
      while (count > 0) {
        closers[arrows[--count]] = Math.min(index, tokens.last());
      }
    }
    return closers[arrow];
  }

  private boolean continuesType(int index) {
    TokenKind kind = see(index);
    if (kind.isName()) {
      return !tokens.startsLine(index) || tokens.kind(index - 1) == TokenKind.ARROW;
    }
    return kind.opens()
        || kind == TokenKind.LESS
        || kind == TokenKind.DOT
        || kind == TokenKind.ARROW
        || kind == TokenKind.PLUS;
  }

  /** The last token on which any answer so far depends. */
  int furthest() {
    return furthest;
  }

  private TokenKind see(int index) {
    // An index past the end comes from a bracket that proved not to be one.
    if (index > furthest && index < tokens.size()) {
      furthest = index;
    }
    return tokens.kind(index);
  }

  private static boolean fitsInTypeArguments(TokenKind kind) {
    return switch (kind) {
      case COMMA, DOT, ARROW, DOLLAR, PLUS, MINUS, STAR, SLASH, PERCENT, INT, TRUE, FALSE -> true;
      default -> kind.isName();
    };
  }

  private static int[] push(int[] stack, int depth, int value) {
    int[] larger = depth < stack.length ? stack : Arrays.copyOf(stack, depth * 2);
    larger[depth] = value;
    return larger;
  }
}
