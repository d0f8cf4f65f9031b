package dev.oriscript.tooling.cli;

import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.syntax.TreePrinter;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "tree", description = "Prints the syntax tree of a script as S-expressions.")
final class TreeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A script, or `-` for standard input.")
  private String file = "";

  TreeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** A script with syntax errors has a tree too, which shows how they were mended. */
  @Override
  public Integer call() throws IOException {
    Source source = Source.of(Terminal.nameOf(file), terminal.read(file));
    SyntaxTree tree = Parser.parse(source, Integer.MAX_VALUE);
    terminal.println(TreePrinter.indented(tree.root()));
    Diagnostics.of(tree.problems()).forEach(terminal::report);
    return tree.problems().isEmpty() ? Main.SUCCESS : Main.SCRIPT_AT_FAULT;
  }
}
