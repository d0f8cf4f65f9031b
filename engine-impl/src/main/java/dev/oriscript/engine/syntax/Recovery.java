package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import java.util.List;

/**
 * Reports a failure of the grammar, changes the tokens so that it gets further, and sets the cursor
 * back. It tries a known habit, one token, finishing what is unfinished, and blanking a stretch, in
 * that order. All of this draws on one allowance; without it, the item that failed is blanked.
 */
final class Recovery {
  private static final int MOST_FAILURES = 2 * Problems.MOST;

  /** Each failure may cost a pass over the whole source, so a huge one gets fewer. */
  private static final int MOST_TOKENS_REREAD = 20_000_000;

  private static final long BASE_ALLOWANCE = 8_000_000;
  private static final int ALLOWANCE_PER_TOKEN = 10;

  /** How many tokens of earlier items may be read again, in case the slip is in one of them. */
  private static final int LOOK_BACK = 1500;

  private final Cursor p;
  private final Tokens tokens;
  private final Problems problems;
  private final int maxDepth;
  private final boolean sole;
  private final int mostFailures;
  private long allowance;
  private int failures;
  private boolean nestingReported;

  /** The offset up to which a failure counts as a part of the mistake before it. */
  private int quietUntil = -1;

  /** The offset of the last item that was blanked but for its header. */
  private int headerKept = -1;

  Recovery(Cursor p, Problems problems, int maxDepth, boolean sole) {
    this.p = p;
    this.tokens = p.tokens;
    this.problems = problems;
    this.maxDepth = maxDepth;
    this.sole = sole;
    this.mostFailures = Math.min(MOST_FAILURES, MOST_TOKENS_REREAD / tokens.size());
    this.allowance = BASE_ALLOWANCE + (long) ALLOWANCE_PER_TOKEN * tokens.size();
    tokens.keepWritten();
  }

  /** Gives false if a repair could not be judged, because it nested too deeply. */
  boolean mend(Failure failure) {
    failures++;
    if (p.isTooDeep()) {
      reportNesting(failure);
      abandonItem(failure);
      return true;
    }
    int item = firstSuspect(failure);
    Window window = new Window(tokens, p.itemStart(item), failure.index(), maxDepth, sole);
    Complaints complaints = new Complaints(tokens, failure, window.start);
    boolean affordable = failures < mostFailures && allowance > 50L * (window.end - window.start);
    List<Edit> edits = affordable ? repair(window, failure, complaints) : List.of();
    allowance -= window.work();
    if (edits.isEmpty()) {
      report(complaints.plain(), failure, failure.index());
      abandonItem(failure);
    } else {
      Edit.apply(edits, tokens, 0);
      p.restart(item);
    }
    return !window.wasTooDeep();
  }

  /** The last item that starts at the margin before the failure: a slip may end one too soon. */
  private int firstSuspect(Failure failure) {
    int failed = p.finishedItems();
    int best = failed;
    int bestIndent = Integer.MAX_VALUE;
    for (int item = failed; item >= 0 && p.itemStart(item) > failure.index() - LOOK_BACK; item--) {
      int start = p.itemStart(item);
      int indent = tokens.indent(start);
      if (indent >= 0 && indent < bestIndent && (start < failure.index() || item == 0)) {
        best = item;
        bestIndent = indent;
      }
      if (bestIndent == 0) {
        break;
      }
    }
    return best;
  }

  private List<Edit> repair(Window window, Failure failure, Complaints complaints) {
    int at = failure.index();
    for (Habits.Habit habit : Habits.around(window, failure)) {
      int edited = habit.edits().get(habit.edits().size() - 1).to();
      int reach = window.reach(habit.edits());
      if (reach == window.success() || reach > Math.max(at, edited)) {
        problems.add(habit.problem());
        quietUntil = Trivia.lineEnd(tokens.text, habit.problem().span().start());
        return habit.edits();
      }
    }
    Repairs repairs = new Repairs(window, failure);
    List<Edit> edits = repairs.oneToken();
    List<Edit> ending = edits == null || repairs.undoesTyping(edits) ? repairs.completion() : null;
    if (ending != null) {
      report(complaints.unfinished(ending), failure, at);
      return ending;
    }
    if (edits != null) {
      report(complaints.explain(edits), failure, edits.get(0).from());
      return edits;
    }
    edits = repairs.blanking();
    if (edits != null) {
      report(complaints.plain(), failure, at);
      return edits;
    }
    return List.of();
  }

  private void report(Problem problem, Failure failure, int repaired) {
    if (problem.span().start() > quietUntil
        && !followsProblem(failure.index())
        && !followsProblem(repaired)) {
      problems.add(problem);
    }
  }

  /** Whether a token, the one before it, or the text between them has been reported already. */
  private boolean followsProblem(int index) {
    int start = index == 0 ? 0 : tokens.start(index - 1);
    boolean apart = index > 0 && tokens.startsLine(index);
    if (apart && tokens.kind(index - 1) != TokenKind.ERROR) {
      start = tokens.end(index - 1);
    }
    return problems.anyBetween(start, tokens.start(index));
  }

  private void reportNesting(Failure failure) {
    if (nestingReported) {
      return;
    }
    nestingReported = true;
    String advice = "name some of the inner parts with `let`, or move them into functions";
    problems.add(
        Problem.error(
                Codes.NESTING,
                tokens.span(failure.index()),
                "this is nested more than "
                    + maxDepth
                    + " levels deep, the limit `ori.limits.nesting`")
            .help(
                maxDepth < Parser.DEEPEST
                    ? advice + "; the host can raise `ori.limits.nesting`"
                    : advice + "; the limit cannot be raised further"));
  }

  /** Blanks the item that failed. If it can, it keeps the header, whose name others may use. */
  private void abandonItem(Failure failure) {
    int item = p.finishedItems();
    int start = p.itemStart(item);
    int end = tokens.last();
    if (!sole && failures < mostFailures) {
      end = endOfItem(start, failure.index());
      int value = afterHeader(start, failure.index());
      if (value > start && headerKept != tokens.start(start)) {
        headerKept = tokens.start(start);
        start = value;
      }
    }
    Edit.apply(List.of(Edit.blank(start, end)), tokens, 0);
    p.restart(item);
  }

  private int afterHeader(int start, int failure) {
    int depth = 0;
    for (int i = start; i < failure; i++) {
      TokenKind kind = tokens.kind(i);
      depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
      if (depth == 0 && kind == TokenKind.EQUALS && !tokens.touches(i)) {
        return i + 1;
      }
    }
    return start;
  }

  private int endOfItem(int start, int failure) {
    int margin = Math.max(0, tokens.indent(start));
    int depth = 0;
    for (int i = start; i < tokens.last(); i++) {
      if (i > start
          && i >= failure
          && Window.startsItem(tokens, i, margin)
          && (Window.startsDeclaration(tokens, i)
              || (depth <= 0 && endsItem(tokens.kind(i - 1))))) {
        return i;
      }
      depth += tokens.kind(i).opens() ? 1 : tokens.kind(i).closes() ? -1 : 0;
    }
    return tokens.last();
  }

  private static boolean endsItem(TokenKind kind) {
    return kind.endsValue() || kind == TokenKind.SEMICOLON;
  }
}
