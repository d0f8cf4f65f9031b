package dev.oriscript.engine.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change to the tokens: those from one index up to another give way to at most one. */
record Edit(int from, int to, @Nullable TokenKind kind) {
  static Edit insert(int index, TokenKind kind) {
    return new Edit(index, index, kind);
  }

  static Edit delete(int from, int to) {
    return new Edit(from, to, null);
  }

  static Edit replace(int index, TokenKind kind) {
    return new Edit(index, index + 1, kind);
  }

  /** Turns tokens into one that the grammar takes for any name, value, type or declaration. */
  static Edit blank(int from, int to) {
    return new Edit(from, to, TokenKind.ERROR);
  }

  /** Applies edits, given in source order, to tokens whose first has the index {@code base}. */
  static void apply(List<Edit> edits, Tokens tokens, int base) {
    for (int i = edits.size() - 1; i >= 0; i--) {
      Edit edit = edits.get(i);
      int from = edit.from - base;
      int to = edit.to - base;
      if (edit.kind == null) {
        tokens.remove(from, to);
      } else if (edit.kind == TokenKind.ERROR && to > from) {
        tokens.merge(from, to, TokenKind.ERROR);
      } else {
        tokens.insert(from, edit.kind, to > from || leads(edit.kind));
        tokens.remove(from + 1, to + 1);
      }
    }
  }

  /** Whether a missing token belongs with the one that follows, rather than the one before. */
  static boolean leads(TokenKind kind) {
    return switch (kind) {
      case AT, HASH, DOT, LET, IF, MATCH, FOR, WITH, TYPE, IMPL, USE -> true;
      default -> false;
    };
  }
}
