package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses every dialect of Ori. Any text gives a tree that prints back exactly. */
public final class Parser {
  /** The nesting that fits on a caller's stack, which may be small. */
  private static final int SHALLOW = 24;

  /** The nesting that fits on a large stack, and so holds even when the limit is lifted. */
  static final int DEEPEST = 20_000;

  private Parser() {}

  /** Parses a script or a module. Nesting deeper than {@code maxNesting} is reported. */
  public static SyntaxTree parse(Source source, int maxNesting) {
    return parse(source, maxNesting, false, null);
  }

  /** Parses one expression, as a FILE with one STATEMENT. Anything after it is reported. */
  public static SyntaxTree parseExpression(Source source, int maxNesting) {
    return parse(source, maxNesting, true, null);
  }

  /**
   * Gives what {@link #parse} would for an edited text, with the limit of the earlier tree. It
   * reads again only the top-level items that have mistakes or that the edit can affect, and copies
   * the others. The edit is all that lies between the common start and end of the two texts. The
   * earlier tree stays valid, and the new one does not refer to it.
   */
  public static SyntaxTree reparse(SyntaxTree earlier, Source edited) {
    return parse(edited, earlier.maxNesting(), false, new Reuse(earlier, edited));
  }

  static SyntaxTree parse(Source source, int maxNesting, boolean sole, @Nullable Reuse reuse) {
    int limit = Math.max(0, Math.min(maxNesting, DEEPEST));
    SyntaxTree tree = attempt(source, Math.min(limit, SHALLOW), limit, sole, reuse);
    // Starting again costs one change of thread, where a wide and deep tree would cost many.
    return tree != null
        ? tree
        : LargeStack.ensure(
            () -> Objects.requireNonNull(attempt(source, limit, limit, sole, reuse)));
  }

  /** Gives null if the source nests deeper than allowed here, and that is not the real limit. */
  private static @Nullable SyntaxTree attempt(
      Source source, int maxDepth, int limit, boolean sole, @Nullable Reuse reuse) {
    boolean isLimit = maxDepth == limit;
    Problems problems = new Problems();
    Cursor p = new Cursor(Lexer.read(source, problems, reuse), maxDepth, problems);
    long start = p.mark();
    Recovery recovery = null;
    while (true) {
      Failure failure = Declarations.items(p, sole, reuse);
      if (failure == null) {
        p.finish(start, NodeKind.FILE);
        return new SyntaxTree(source, p.lastNode(), problems.inSourceOrder(), limit);
      }
      if (p.isTooDeep() && !isLimit) {
        return null;
      }
      if (recovery == null) {
        recovery = new Recovery(p, problems, maxDepth, sole);
      }
      if (!recovery.mend(failure) && !isLimit) {
        return null;
      }
    }
  }
}
