package dev.oriscript.tooling.cli;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.syntax.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Tells where an entry of the REPL ends. */
final class Entries {
  private static final int MAX_NESTING = 256;

  private Entries() {}

  static boolean isCommand(String entry) {
    return entry.stripLeading().startsWith(":");
  }

  /** Whether more lines could make it whole. A mistake that none would mend ends it. */
  static boolean isUnfinished(String entry) {
    if (isCommand(entry)) {
      return entry.matches("(?s)\\s*:t\\w*\\s.*")
          && isUnfinished(entry.replaceFirst("\\s*:\\w+", ""));
    }
    SyntaxTree tree = Parser.parse(Source.of("", entry), MAX_NESTING);
    List<Token> tokens = new ArrayList<>();
    collect(tree.root(), tokens);
    for (Problem problem : tree.problems()) {
      if (problem.code().equals("E0001")) {
        return entry.startsWith("`", problem.span().start());
      }
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (Token token : tokens) {
      int bracket = token.text().length() == 1 ? "([{)]}".indexOf(token.text()) : -1;
      if (bracket >= 0 && bracket < 3) {
        open.push(bracket);
      } else if (bracket >= 0 && !Objects.equals(open.poll(), bracket - 3)) {
        return false;
      }
    }
    if (!open.isEmpty()) {
      return true;
    }
    if (tree.problems().isEmpty()) {
      Node last = tree.root().nodes().isEmpty() ? tree.root() : tree.root().last();
      return last.is(NodeKind.FUNCTION) && last.find(NodeKind.BODY) == null && !last.has(";");
    }
    // It is unfinished if some plain ending mends it.
    return Stream.of("x", "X", "then x", "do x", "= x", "in x", "{}", "X = x", "@x () = x")
        .anyMatch(
            ending ->
                Parser.parse(Source.of("", entry + "\n  " + ending), MAX_NESTING)
                    .problems()
                    .isEmpty());
  }

  private static void collect(Element element, List<Token> tokens) {
    if (element instanceof Node node) {
      if (!node.is(NodeKind.TEMPLATE)) {
        node.children().forEach(child -> collect(child, tokens));
      }
    } else if (element instanceof Token token) {
      tokens.add(token);
    }
  }
}
