package dev.oriscript.spring;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import java.util.List;

/** What a file is, by its syntax alone. */
enum Outline {
  /** Nothing but space and comments. */
  EMPTY,
  /** Declarations, and nothing to run. */
  MODULE,
  SCRIPT,
  /** Unreadable, or with mistakes of syntax. */
  UNCLEAR;

  /** The engine's default. A deeper file is unclear here, and is left to the engine to judge. */
  static final int NESTING = 256;

  static Outline of(ScriptFile file) {
    if (!file.readable()) {
      return UNCLEAR;
    }
    SyntaxTree tree = Parser.parse(Source.of("", file.content()), NESTING);
    if (tree.problems().stream().anyMatch(Problem::isError)) {
      return UNCLEAR;
    }
    List<Node> items = tree.root().nodes();
    return items.isEmpty() ? EMPTY : items.stream().anyMatch(Outline::runs) ? SCRIPT : MODULE;
  }

  private static boolean runs(Node item) {
    return item.is(NodeKind.STATEMENT)
        ? !item.node(0).is(NodeKind.LET)
        : item.is(NodeKind.FUNCTION) && item.name().equals("main");
  }
}
