package dev.oriscript.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items around a failure, on copies of which repairs are tried. */
final class Window {
  /** How far beyond a failure a repair is followed, at most and at least. */
  private static final int FURTHEST = 1500;

  private static final int NEAREST = 30;

  final Tokens tokens;
  final int start;
  final int end;

  /** Whether the window surely ends between items, so that nothing may be open there. */
  private final boolean whole;

  private final int maxDepth;
  private final boolean sole;
  private long work;
  private boolean tooDeep;

  Window(Tokens tokens, int start, int failure, int maxDepth, boolean sole) {
    this.tokens = tokens;
    this.start = start;
    this.maxDepth = maxDepth;
    this.sole = sole;
    int margin = Math.max(0, tokens.indent(start));
    int index = Math.min(failure + 1, tokens.last());
    while (index < tokens.last()
        && index < failure + FURTHEST
        && (sole
            || !startsItem(tokens, index, margin)
            || followsAttribute(index)
            || (index < failure + NEAREST && !startsDeclaration(tokens, index)))) {
      index++;
    }
    this.end = index;
    this.whole = index == tokens.last() || (!sole && startsDeclaration(tokens, index));
  }

  private boolean followsAttribute(int index) {
    int first = index - 1;
    while (first > start && !tokens.startsLine(first)) {
      first--;
    }
    return tokens.kind(first) == TokenKind.HASH;
  }

  /** Whether, to judge by the layout, an item starts at a token. */
  static boolean startsItem(Tokens tokens, int index, int margin) {
    if (!tokens.startsLine(index) || tokens.indent(index) > margin) {
      return false;
    }
    TokenKind kind = tokens.kind(index);
    return switch (kind) {
      case AT, LET, IF, MATCH, FOR, WHILE, LOOP, WITH, RETURN -> true;
      case MINUS, OPEN_BRACE -> false;
      default -> Expressions.startsOperand(kind);
    };
  }

  static boolean startsDeclaration(Tokens tokens, int index) {
    return switch (tokens.kind(index)) {
      case AT, HASH, PUB, TYPE, TRAIT, IMPL, USE, EXTEND -> tokens.startsLine(index);
      default -> false;
    };
  }

  /** The reach of edits after which the whole window parses. */
  int success() {
    return end + 1;
  }

  /** The index, counted without the edits, of the token at which the grammar stops after them. */
  int reach(List<Edit> edits) {
    Tokens copy = edited(edits);
    Failure failure = parse(copy);
    return failure == null ? success() : end - (copy.last() - failure.index());
  }

  /** The token that the grammar asks for after some edits. */
  TokenKind wanted(List<Edit> edits) {
    Failure failure = parse(edited(edits));
    return failure == null ? TokenKind.SEMICOLON : failure.supply();
  }

  int oddities(List<Edit> edits) {
    Tokens copy = edited(edits);
    return new Brackets(copy, 0, copy.last()).oddities();
  }

  /** Whether a reach is so far past a token that the next failure is a mistake of its own. */
  boolean isClearOf(int reach, int index) {
    if (reach >= end) {
      return reach == success() || (!whole && reach > index);
    }
    for (int i = index; i <= reach; i++) {
      if (i - index >= 10 || (tokens.startsLine(i) && reach > i && reach - index >= 2)) {
        return true;
      }
    }
    return false;
  }

  /** The number of tokens that the trials have gone through. */
  long work() {
    return work;
  }

  boolean wasTooDeep() {
    return tooDeep;
  }

  private Tokens edited(List<Edit> edits) {
    Tokens copy = tokens.slice(start, end);
    Edit.apply(edits, copy, start);
    work += copy.size();
    return copy;
  }

  private @Nullable Failure parse(Tokens copy) {
    Cursor trial = new Cursor(copy, maxDepth, null);
    Failure failure = Declarations.items(trial, sole, null);
    tooDeep |= trial.isTooDeep();
    return failure;
  }
}
