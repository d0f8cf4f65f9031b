package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The grammar's place in the tokens, and the nodes it has built. At the first token that does not
 * fit, the cursor notes the {@link Failure} and jumps to the end, so that every rule returns at
 * once. The grammar holds no recovery: {@link Recovery} mends the tokens and runs it again.
 */
final class Cursor {
  /** Outside all brackets, where a line break may end an item. */
  static final int LINE_ENDS = 1;

  /** In an arm's guard, which {@code ->} ends. */
  static final int NO_LAMBDA = 2;

  /** In a header, which {@code =} ends. */
  static final int NO_ASSIGNMENT = 4;

  /** In a scrutinee or a header, which a brace ends. */
  static final int BRACE_ENDS = 8;

  /** In the head of an {@code if} or a loop, where a brace is likelier a habit than a struct. */
  static final int CONDITION = 16;

  /** How far the grammar peeks past the cursor, or past a token that it has scanned for. */
  private static final int PEEK = 6;

  final Tokens tokens;

  /** Which of the above hold here. Brackets lift them all. */
  int context;

  /** Whether a type is being tried where an expression might stand instead. */
  boolean guessing;

  /** Null in a trial, which builds nothing and reports nothing. */
  private final @Nullable Problems problems;

  private final int maxDepth;
  private int index;
  private TokenKind kind;
  private int depth;
  private boolean tooDeep;
  private @Nullable Failure failure;
  private Node[] built;
  private int count;
  private long item;
  private int furthest;
  private @Nullable Lookahead lookahead;

  Cursor(Tokens tokens, int maxDepth, @Nullable Problems problems) {
    this.tokens = tokens;
    this.maxDepth = maxDepth;
    this.problems = problems;
    this.kind = tokens.kind(0);
    this.built = new Node[problems == null ? 0 : 8];
  }

  int index() {
    return index;
  }

  TokenKind kind() {
    return kind;
  }

  TokenKind peek(int ahead) {
    return tokens.kind(index + ahead);
  }

  boolean at(TokenKind wanted) {
    return kind == wanted;
  }

  boolean startsLine() {
    return tokens.startsLine(index);
  }

  /** Whether the token so far ahead touches the one before it. */
  boolean touches(int ahead) {
    return tokens.touches(index + ahead);
  }

  boolean in(int flag) {
    return (context & flag) != 0;
  }

  /** Whether a line break before this token ends the item. */
  boolean atItemBreak() {
    return in(LINE_ENDS) && startsLine();
  }

  Lookahead lookahead() {
    if (lookahead == null) {
      lookahead = new Lookahead(tokens);
    }
    return lookahead;
  }

  /** The token after the bracket that closes the one so far ahead. */
  TokenKind afterBrackets(int ahead) {
    return tokens.kind(lookahead().closer(index + ahead) + 1);
  }

  void bump() {
    if (kind != TokenKind.END) {
      kind = tokens.kind(++index);
    }
  }

  boolean eat(TokenKind wanted) {
    if (kind != wanted) {
      return false;
    }
    bump();
    return true;
  }

  void expect(TokenKind wanted) {
    if (!eat(wanted)) {
      fail(null, wanted);
    }
  }

  /** Steps into a bracket, and gives the context that {@link #close} restores. */
  int open(TokenKind opener) {
    expect(opener);
    int outer = context;
    context = 0;
    return outer;
  }

  void close(TokenKind closer, int outer) {
    expect(closer);
    context = outer;
  }

  /** Whether another entry stands before the closing bracket. */
  boolean before(TokenKind closer) {
    return kind != closer && kind != TokenKind.END;
  }

  /** Ends an entry of a list, in which the last comma is optional. */
  void comma(TokenKind closer) {
    if (!eat(TokenKind.COMMA) && kind != closer) {
      fail(failure == null ? "`,` or `" + closer.spelling() + "`" : null, closer);
    }
  }

  /** A place to finish a node from, or to go back to. */
  long mark() {
    return (long) count << Integer.SIZE | index;
  }

  /** Wraps all since the mark in a node. */
  void finish(long mark, NodeKind nodeKind) {
    finish(mark, nodeKind, false);
  }

  void finish(long mark, NodeKind nodeKind, boolean tail) {
    int from = (int) mark;
    if (failure != null) {
      blame(failure, nodeKind, from);
      return;
    }
    if (problems == null) {
      return;
    }
    int first = (int) (mark >>> Integer.SIZE);
    int height = 0;
    for (int i = first; i < count; i++) {
      height = Math.max(height, built[i].height());
    }
    List<Node> nodes =
        switch (count - first) {
          case 0 -> List.of();
          case 1 -> List.of(built[first]);
          case 2 -> List.of(built[first], built[first + 1]);
          case 3 -> List.of(built[first], built[first + 1], built[first + 2]);
          default -> List.of(Arrays.copyOfRange(built, first, count));
        };
    if (first == built.length) {
      built = Arrays.copyOf(built, first * 2);
    }
    built[first] = new Node(nodeKind, tokens, from, index, nodes, height + 1, tail);
    count = first + 1;
  }

  private void blame(Failure known, NodeKind construct, int from) {
    if (known.construct() == NodeKind.FILE
        && from < known.index()
        && !Wording.construct(construct).isEmpty()) {
      failure = new Failure(known.index(), known.wanted(), known.supply(), construct, from);
    }
  }

  /** Makes a node of the next token. */
  void leaf(NodeKind nodeKind) {
    long mark = mark();
    bump();
    finish(mark, nodeKind);
  }

  /** A name that is no reserved word, perhaps after {@code $}. */
  void name() {
    long mark = mark();
    eat(TokenKind.DOLLAR);
    nameFrom(mark, kind.isName());
  }

  /** A name where reserved words are allowed too. */
  void word() {
    long mark = mark();
    eat(TokenKind.DOLLAR);
    nameFrom(mark, kind.isWord());
  }

  private void nameFrom(long mark, boolean fits) {
    if (!fits) {
      fail("a name", TokenKind.ERROR);
      return;
    }
    NodeKind nodeKind = kind == TokenKind.ERROR ? NodeKind.ERROR : NodeKind.NAME;
    bump();
    finish(mark, nodeKind);
  }

  /** A literal, perhaps after a minus sign. */
  void literal() {
    long mark = mark();
    boolean negative = eat(TokenKind.MINUS);
    // No shorter int can overflow, even in hexadecimal.
    if (kind == TokenKind.INT && problems != null && tokens.end(index) - tokens.start(index) > 17) {
      new LiteralReader(tokens, index, problems).read(negative);
    }
    bump();
    finish(mark, NodeKind.LITERAL);
  }

  Node lastNode() {
    return built[count - 1];
  }

  /** Reports a mistake that the grammar can read past. */
  void report(Problem problem) {
    if (problems != null && failure == null) {
      problems.add(problem);
    }
  }

  void fail(@Nullable String wanted, TokenKind supply) {
    if (failure == null) {
      failure = new Failure(index, wanted, supply, NodeKind.FILE, index);
      index = tokens.last();
      kind = TokenKind.END;
    }
  }

  @Nullable Failure failure() {
    return failure;
  }

  /** Enters a rule that may recur, unless that would nest too deeply or the parse has failed. */
  boolean descend() {
    if (failure != null) {
      return false;
    }
    if (depth > maxDepth) {
      tooDeep = true;
      fail(null, TokenKind.ERROR);
      return false;
    }
    depth++;
    return true;
  }

  void ascend() {
    depth--;
  }

  boolean isTooDeep() {
    return tooDeep;
  }

  /** Takes back a guess that was made at the mark, unless it nested too deeply. */
  void rewind(long mark) {
    if (!tooDeep) {
      saw(failure == null ? index : failure.index());
      failure = null;
      index = (int) mark;
      count = (int) (mark >>> Integer.SIZE);
      kind = tokens.kind(index);
    }
  }

  void startItem() {
    item = mark();
  }

  /** Notes that a token, however far ahead, has had a say in how the item is read. */
  void saw(int ahead) {
    furthest = Math.max(furthest, ahead);
  }

  /** Marks the item that was just read with how far the grammar has looked. */
  void endItem() {
    if (problems != null && failure == null) {
      saw(lookahead == null ? index : Math.max(index, lookahead.furthest()));
      built[count - 1] = lastNode().withHorizon(furthest - index + PEEK);
    }
  }

  /** Steps over an item that is known already. */
  void adopt(Node known) {
    if (count == built.length) {
      built = Arrays.copyOf(built, count * 2);
    }
    built[count++] = known;
    index = known.to;
    kind = tokens.kind(index);
  }

  /** The number of items that were read before the one that failed. */
  int finishedItems() {
    return (int) (item >>> Integer.SIZE);
  }

  /** The first token of a finished item, or of the one that failed. */
  int itemStart(int number) {
    return number < finishedItems() ? built[number].from : (int) item;
  }

  /** Starts again from an item, once the tokens from there on have changed. */
  void restart(int number) {
    tooDeep = false;
    lookahead = null;
    rewind((long) number << Integer.SIZE | itemStart(number));
    furthest = 0;
  }
}
