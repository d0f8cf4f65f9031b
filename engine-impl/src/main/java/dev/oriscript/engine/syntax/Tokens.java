package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import java.util.Arrays;

/**
 * The tokens of a source, without trivia, ending in {@link TokenKind#END}. Only the lexer and
 * recovery change them, and neither does once a tree is handed out.
 */
final class Tokens {
  private static final int START = 0;
  private static final int END = 1;
  private static final int INDENT = 2;
  private static final int WIDTH = 3;

  final Source source;
  final String text;
  private TokenKind[] kinds;
  private int[] places;
  private int size;

  /** The tokens as they were read. They differ from these once recovery has changed any. */
  private Tokens written = this;

  Tokens(Source source, int capacity) {
    this.source = source;
    this.text = source.text();
    this.kinds = new TokenKind[capacity];
    this.places = new int[capacity * WIDTH];
  }

  /** The index of the final {@link TokenKind#END}. */
  int last() {
    return size - 1;
  }

  int size() {
    return size;
  }

  Tokens written() {
    return written;
  }

  /** The kind at an index, which is {@link TokenKind#END} outside the tokens. */
  TokenKind kind(int index) {
    return index >= 0 && index < size ? kinds[index] : TokenKind.END;
  }

  int start(int index) {
    return places[index * WIDTH + START];
  }

  int end(int index) {
    return places[index * WIDTH + END];
  }

  /** The width of the space before a token that is the first on its line, and otherwise -1. */
  int indent(int index) {
    return index < size ? places[index * WIDTH + INDENT] : -1;
  }

  boolean startsLine(int index) {
    return indent(index) >= 0;
  }

  /** Whether nothing stands between a token and the one before it. */
  boolean touches(int index) {
    return index > 0 && index < size && end(index - 1) == start(index);
  }

  /** Whether recovery made the token up. */
  boolean isSupplied(int index) {
    return start(index) == end(index);
  }

  Span span(int index) {
    return source.span(start(index), end(index));
  }

  /** The span from one token up to, but not including, another. */
  Span span(int from, int to) {
    return source.span(start(from), to > from ? end(to - 1) : start(from));
  }

  String text(int index) {
    String spelling = kinds[index].spelling();
    return spelling != null ? spelling : text.substring(start(index), end(index));
  }

  boolean is(int index, String word) {
    if (index < 0 || index >= size) {
      return false;
    }
    String spelling = kinds[index].spelling();
    return spelling != null
        ? spelling.equals(word)
        : end(index) - start(index) == word.length() && text.startsWith(word, start(index));
  }

  boolean isCapitalised(int index) {
    return kind(index) == TokenKind.NAME
        && !isSupplied(index)
        && Character.isUpperCase(text.codePointAt(start(index)));
  }

  /** The first token that starts at or after an offset. */
  int indexAt(int offset) {
    int low = 0;
    int high = last();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void add(TokenKind kind, int start, int end, int indent) {
    reserve(size + 1);
    set(size++, kind, start, end, indent);
  }

  /** Adds some tokens of another text, which stand so many characters further on in this one. */
  void addAll(Tokens others, int from, int to, int shift) {
    reserve(size + to - from);
    System.arraycopy(others.kinds, from, kinds, size, to - from);
    System.arraycopy(others.places, from * WIDTH, places, size * WIDTH, (to - from) * WIDTH);
    for (int end = size + to - from; size < end; size++) {
      places[size * WIDTH + START] += shift;
      places[size * WIDTH + END] += shift;
    }
  }

  void truncate(int length) {
    size = length;
  }

  /** A copy of some of the tokens, which recovery may try its repairs on. */
  Tokens slice(int from, int to) {
    Tokens copy = new Tokens(source, to - from + 4);
    System.arraycopy(kinds, from, copy.kinds, 0, to - from);
    System.arraycopy(places, from * WIDTH, copy.places, 0, (to - from) * WIDTH);
    copy.size = to - from;
    copy.add(TokenKind.END, start(to), start(to), 0);
    copy.written = written;
    return copy;
  }

  /** Remembers the tokens as they are, so that the tree can show those that recovery drops. */
  void keepWritten() {
    if (written == this) {
      written = slice(0, last());
      written.written = written;
    }
  }

  void remove(int from, int to) {
    if (to > from && startsLine(from) && !startsLine(to)) {
      places[to * WIDTH + INDENT] = indent(from);
    }
    move(to, from);
  }

  /** Puts one token in the place of some, and gives it their text. */
  void merge(int from, int to, TokenKind kind) {
    set(from, kind, start(from), end(to - 1), indent(from));
    move(to, from + 1);
  }

  /** Supplies a token without text, against the one that follows or the one before. */
  void insert(int index, TokenKind kind, boolean leading) {
    boolean leads = index == 0 || (leading && index < last());
    int offset = leads ? start(index) : end(index - 1);
    int indent = leads ? indent(index) : -1;
    move(index, index + 1);
    set(index, kind, offset, offset, indent);
    if (leads && index + 1 < last()) {
      places[(index + 1) * WIDTH + INDENT] = -1;
    }
  }

  private void move(int from, int to) {
    reserve(size + to - from);
    System.arraycopy(kinds, from, kinds, to, size - from);
    System.arraycopy(places, from * WIDTH, places, to * WIDTH, (size - from) * WIDTH);
    size += to - from;
  }

  private void set(int index, TokenKind kind, int start, int end, int indent) {
    kinds[index] = kind;
    places[index * WIDTH + START] = start;
    places[index * WIDTH + END] = end;
    places[index * WIDTH + INDENT] = indent;
  }

  private void reserve(int capacity) {
    if (capacity > kinds.length) {
      kinds = Arrays.copyOf(kinds, capacity + capacity / 2 + 4);
      places = Arrays.copyOf(places, kinds.length * WIDTH);
    }
  }
}
