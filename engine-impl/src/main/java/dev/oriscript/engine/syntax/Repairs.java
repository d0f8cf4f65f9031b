package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Searches for the smallest change to the tokens with which the grammar gets past a failure. */
final class Repairs {
  private static final int LOOK_BACK = 8;
  private static final int MOST_SUPPLIED = 12;
  private static final int MOST_LEVELS = 4;
  private static final int ODDITY_COST = 4;

  /** The tokens that the trials of single-token repairs may go through, after the first few. */
  private static final int MOST_WORK = 600_000;

  private static final int FEWEST_TRIALS = 40;

  private static final Set<TokenKind> SUPPLIES =
      EnumSet.of(
          TokenKind.ERROR,
          TokenKind.MISSING_OPERATOR,
          TokenKind.COMMA,
          TokenKind.SEMICOLON,
          TokenKind.COLON,
          TokenKind.EQUALS,
          TokenKind.ARROW,
          TokenKind.OPEN_PAREN,
          TokenKind.CLOSE_PAREN,
          TokenKind.OPEN_BRACKET,
          TokenKind.CLOSE_BRACKET,
          TokenKind.OPEN_BRACE,
          TokenKind.CLOSE_BRACE,
          TokenKind.LESS,
          TokenKind.GREATER,
          TokenKind.AT,
          TokenKind.HASH,
          TokenKind.LET,
          TokenKind.IF,
          TokenKind.THEN,
          TokenKind.ELSE,
          TokenKind.MATCH,
          TokenKind.FOR,
          TokenKind.IN,
          TokenKind.DO,
          TokenKind.WITH,
          TokenKind.TYPE,
          TokenKind.IMPL,
          TokenKind.USE,
          TokenKind.TESTS);

  /** Edits, and how unlikely a slip they undo. */
  private record Candidate(List<Edit> edits, int cost) {}

  private final Window window;
  private final Tokens tokens;
  private final Failure failure;
  private final int at;
  private final List<Integer> unclosed;

  Repairs(Window window, Failure failure) {
    this.window = window;
    this.tokens = window.tokens;
    this.failure = failure;
    this.at = failure.index();
    this.unclosed = new Brackets(tokens, window.start, at).unclosed();
  }

  /**
   * Inserts, deletes, replaces or moves one token. The repair that gets furthest wins, and among
   * those the likeliest, where each disagreement with the indentation counts against it.
   */
  @Nullable List<Edit> oneToken() {
    List<Edit> best = null;
    int bestReach = at;
    int bestCost = Integer.MAX_VALUE;
    int trials = 0;
    for (Candidate candidate : candidates()) {
      if ((bestReach == window.success() && candidate.cost >= bestCost)
          || (++trials > FEWEST_TRIALS && window.work() > MOST_WORK)) {
        break;
      }
      int reach = window.reach(candidate.edits);
      int edited = Math.max(at, candidate.edits.get(0).from());
      if (reach >= bestReach && window.isClearOf(reach, edited)) {
        int cost = candidate.cost + ODDITY_COST * window.oddities(candidate.edits);
        if (reach > bestReach || cost < bestCost) {
          best = candidate.edits;
          bestReach = reach;
          bestCost = cost;
        }
      }
    }
    return best;
  }

  private List<Candidate> candidates() {
    List<Candidate> all = new ArrayList<>();
    all.add(
        new Candidate(
            List.of(Edit.insert(at, failure.supply())), insertionCost(at, failure.supply())));
    for (Map.Entry<Integer, Integer> place : places().entrySet()) {
      int index = place.getKey();
      int distance = place.getValue();
      if (index < window.start || index > window.end) {
        continue;
      }
      for (TokenKind kind : SUPPLIES) {
        all.add(
            new Candidate(
                List.of(Edit.insert(index, kind)), distance + insertionCost(index, kind)));
      }
      if (index < window.end
          && !tokens.isSupplied(index)
          && tokens.kind(index) != TokenKind.ERROR) {
        changes(index, distance, all);
      }
    }
    all.sort(Comparator.comparingInt(Candidate::cost));
    return all;
  }

  /** Where the slip may be, each place with a cost for being far from the failure. */
  private Map<Integer, Integer> places() {
    Map<Integer, Integer> places = new LinkedHashMap<>();
    for (int back = 0; back <= LOOK_BACK; back++) {
      places.put(at - back, back);
    }
    for (int suspect : new Brackets(tokens, window.start, window.end).suspects()) {
      places.merge(suspect, 1, Math::min);
      places.merge(suspect - 1, 2, Math::min);
    }
    for (int near = 1; near <= 3; near++) {
      places.putIfAbsent(at + near, 2 + near);
      places.putIfAbsent(failure.constructStart() + near - 1, 4 + near);
    }
    int lineStart = at;
    while (lineStart > window.start && !tokens.startsLine(lineStart)) {
      lineStart--;
    }
    for (int index : new int[] {lineStart, lineStart + 1, window.start, window.start + 1}) {
      places.putIfAbsent(index, 5);
    }
    // The grammar looks at what follows a bracket before it reads what is inside.
    Lookahead lookahead = new Lookahead(tokens.slice(window.start, window.end));
    for (int opener : unclosed.subList(0, Math.min(unclosed.size(), 2))) {
      int closer = lookahead.closer(opener - window.start) + window.start;
      for (int index : new int[] {opener - 1, opener, opener + 1, closer, closer + 1}) {
        places.putIfAbsent(index, 6);
      }
    }
    return places;
  }

  private int insertionCost(int index, TokenKind kind) {
    boolean atLineEnd = tokens.startsLine(index);
    if (kind == TokenKind.SEMICOLON && !atLineEnd) {
      return 6;
    }
    if (index == at && kind == failure.supply()) {
      return 1;
    }
    return switch (kind) {
      case COMMA, SEMICOLON -> 2;
      case MISSING_OPERATOR -> atLineEnd ? 6 : 3;
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> 3;
      case AT -> atLineEnd ? 2 : 8;
      default -> 4;
    };
  }

  private void changes(int index, int distance, List<Candidate> all) {
    TokenKind kind = tokens.kind(index);
    boolean doubled = index > 0 && tokens.text(index).equals(tokens.text(index - 1));
    boolean content = kind.isWord() || kind.isLiteral();
    int deletion = doubled && !kind.isLiteral() ? 0 : content ? 5 : 3;
    all.add(new Candidate(List.of(Edit.delete(index, index + 1)), distance + deletion));
    for (TokenKind other : SUPPLIES) {
      if (other != kind) {
        all.add(replacement(index, other, distance + replacementCost(kind, other)));
      }
    }
    if (kind == TokenKind.EQUALS) {
      all.add(replacement(index, TokenKind.EQUALS_EQUALS, distance + 2));
    } else if (kind == TokenKind.NAME) {
      for (TokenKind keyword : TokenKind.values()) {
        if (keyword.isWord() && isMisspelt(tokens.text(index), keyword)) {
          all.add(replacement(index, keyword, distance - 1));
        }
      }
    }
    if (index + 1 < window.end && !tokens.isSupplied(index + 1)) {
      TokenKind next = tokens.kind(index + 1);
      int cost = distance + (tokens.startsLine(index + 1) ? 10 : 6);
      if (next.spelling() != null) {
        List<Edit> swap = List.of(Edit.insert(index, next), Edit.delete(index + 1, index + 2));
        all.add(new Candidate(swap, cost));
      } else if (kind.spelling() != null) {
        List<Edit> swap = List.of(Edit.delete(index, index + 1), Edit.insert(index + 2, kind));
        all.add(new Candidate(swap, cost));
      }
    }
  }

  private static boolean isMisspelt(String word, TokenKind keyword) {
    String spelling = keyword.spelling();
    return spelling != null && Spelling.nearest(word, List.of(spelling)) != null;
  }

  private static Candidate replacement(int index, TokenKind kind, int cost) {
    return new Candidate(List.of(Edit.replace(index, kind)), cost);
  }

  private static int replacementCost(TokenKind written, TokenKind meant) {
    boolean confusable =
        switch (written) {
          case COMMA -> meant == TokenKind.SEMICOLON;
          case SEMICOLON -> meant == TokenKind.COMMA;
          case EQUALS -> meant == TokenKind.COLON;
          case COLON -> meant == TokenKind.EQUALS || meant == TokenKind.ARROW;
          case EQUALS_EQUALS -> meant == TokenKind.EQUALS;
          default -> (written.closes() && meant.closes()) || (written.opens() && meant.opens());
        };
    // A reserved word in the place of a name is blanked.
    return confusable ? 1 : written.isWord() && meant == TokenKind.ERROR ? 4 : 7;
  }

  /** Whether a repair drops the last thing typed, from code that may just be unfinished. */
  boolean undoesTyping(List<Edit> edits) {
    Edit edit = edits.get(edits.size() - 1);
    TokenKind dropped = tokens.kind(edit.from());
    boolean afterDot = tokens.kind(at - 1) == TokenKind.DOT;
    return edit.to() > edit.from()
        && (dropped != TokenKind.NAME || edit.kind() == null)
        && !dropped.opens()
        && !dropped.closes()
        && (at == tokens.last() || (afterDot && (edit.to() == at || tokens.startsLine(at))));
  }

  /** Supplies the several tokens that unfinished code lacks, as in {@code f(order.}. */
  @Nullable List<Edit> completion() {
    List<Edit> edits = new ArrayList<>();
    int closed = 0;
    while (edits.size() < MOST_SUPPLIED) {
      TokenKind closer =
          closed < unclosed.size() ? tokens.kind(unclosed.get(closed)).closer() : TokenKind.END;
      TokenKind best = null;
      int bestReach = at - 1;
      int bestOddities = 0;
      for (TokenKind kind : List.of(closer, window.wanted(edits), TokenKind.SEMICOLON)) {
        edits.add(Edit.insert(at, kind));
        int reach = kind == TokenKind.END ? bestReach : window.reach(edits);
        int oddities = reach > at ? window.oddities(edits) : 0;
        edits.remove(edits.size() - 1);
        if (reach > bestReach || (reach == bestReach && reach > at && oddities <= bestOddities)) {
          best = kind;
          bestOddities = oddities;
          bestReach = reach;
        }
      }
      if (best == null) {
        return null;
      }
      edits.add(Edit.insert(at, best));
      closed += best == closer ? 1 : 0;
      if (bestReach > at) {
        return window.isClearOf(bestReach, at) ? edits : null;
      }
    }
    return null;
  }

  /** Blanks the smallest stretch around the failure that lets the rest be read. */
  @Nullable List<Edit> blanking() {
    List<Edit> stretches = new ArrayList<>();
    for (int level = 0; level <= Math.min(unclosed.size(), MOST_LEVELS); level++) {
      int first = level < unclosed.size() ? unclosed.get(level) + 1 : window.start;
      for (int from : starts(first, level == 0 ? at : unclosed.get(level - 1))) {
        for (int to : ends(level)) {
          if (from < to) {
            stretches.add(Edit.blank(from, to));
          }
        }
      }
    }
    stretches.sort(Comparator.comparingInt(edit -> edit.to() - edit.from()));
    for (Edit stretch : stretches) {
      Edit semicolon = Edit.insert(stretch.to(), TokenKind.SEMICOLON);
      for (List<Edit> edits : List.of(List.of(stretch), List.of(stretch, semicolon))) {
        if (window.isClearOf(window.reach(edits), Math.max(at, stretch.to()))) {
          return edits;
        }
      }
    }
    return null;
  }

  /** Where the last value, entry, line and statement before a token start, inside one bracket. */
  private List<Integer> starts(int first, int before) {
    int value = first;
    int entry = first;
    int line = first;
    int statement = first;
    int depth = 0;
    for (int i = first; i < before; i++) {
      TokenKind kind = tokens.kind(i);
      line =
          depth == 0 && tokens.startsLine(i) && Window.startsItem(tokens, i, Integer.MAX_VALUE)
              ? i
              : line;
      depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
      if (depth == 0) {
        value = kind == TokenKind.EQUALS || kind == TokenKind.ARROW ? i + 1 : value;
        entry = kind == TokenKind.COMMA ? i + 1 : entry;
        statement = kind == TokenKind.SEMICOLON ? i + 1 : statement;
      }
    }
    Set<Integer> starts = new TreeSet<>(List.of(value, entry, line, statement));
    if (tokens.startsLine(before)) {
      starts.add(before);
    }
    return List.copyOf(starts);
  }

  /** Where the entry, line and statement of the failure end, so many brackets further out. */
  private List<Integer> ends(int level) {
    List<Integer> ends = new ArrayList<>();
    int depth = level;
    boolean entryEnded = false;
    boolean lineEnded = false;
    int lines = 0;
    for (int i = at; i <= window.end; i++) {
      TokenKind kind = tokens.kind(i);
      if (i == window.end || (depth == 0 && (kind == TokenKind.SEMICOLON || kind.closes()))) {
        ends.add(i);
        break;
      }
      boolean endsEntry = depth == 0 && kind == TokenKind.COMMA && !entryEnded;
      boolean endsLine =
          i > at && tokens.startsLine(i) && (!lineEnded || (depth == 0 && lines++ < 2));
      if (endsEntry || endsLine) {
        ends.add(i);
      }
      entryEnded |= endsEntry;
      lineEnded |= endsLine;
      depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
    }
    return ends;
  }
}
