package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;

/** Reports a failure, and gives up the rest of the source. */
final class Recovery {
  private final Cursor p;
  private final Problems problems;

  Recovery(Cursor p, Problems problems, int maxDepth, boolean sole) {
    this.p = p;
    this.problems = problems;
  }

  boolean mend(Failure failure) {
    Tokens tokens = p.tokens;
    String wanted = failure.wanted() != null ? failure.wanted() : Wording.token(failure.supply());
    problems.add(
        p.isTooDeep()
            ? Problem.error(Codes.NESTING, tokens.span(failure.index()), "this nests too deeply")
                .help("raise `ori.limits.nesting`")
            : Problem.error(
                Codes.UNEXPECTED,
                tokens.span(failure.index()),
                "expected " + wanted + ", but found " + Wording.found(tokens, failure.index())));
    int item = p.finishedItems();
    tokens.keepWritten();
    tokens.remove(p.itemStart(item), tokens.last());
    tokens.insert(tokens.last(), TokenKind.ERROR, true);
    p.restart(item);
    return true;
  }
}
