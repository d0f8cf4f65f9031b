package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The problems of one parse. Text may be read more than once, so each place keeps its first. */
final class Problems {
  static final int MOST = 100;

  private @Nullable NavigableMap<Integer, Problem> byOffset;

  void add(Problem problem) {
    if (byOffset == null) {
      byOffset = new TreeMap<>();
    }
    if (byOffset.size() < MOST) {
      byOffset.putIfAbsent(problem.span().start(), problem);
    } else if (byOffset.size() == MOST) {
      byOffset.putIfAbsent(
          problem.span().start(),
          Problem.error(Codes.TOO_MANY, problem.span(), "there are too many mistakes to list")
              .help("check that this is an Ori script, and mend the first mistakes first"));
    }
  }

  boolean isFull() {
    return byOffset != null && byOffset.size() > MOST;
  }

  /** Forgets what was reported from an offset on. */
  void dropFrom(int offset) {
    if (byOffset != null) {
      byOffset.tailMap(offset, true).clear();
    }
  }

  /** Whether a problem starts between two offsets, both included. */
  boolean anyBetween(int start, int end) {
    Integer next = byOffset == null ? null : byOffset.ceilingKey(start);
    return next != null && next <= end;
  }

  List<Problem> inSourceOrder() {
    return byOffset == null ? List.of() : List.copyOf(byOffset.values());
  }
}
