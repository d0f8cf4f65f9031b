package dev.oriscript.tooling.cli;

import dev.oriscript.tooling.lsp.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves an editor over standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
  boolean stdio;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    return Server.serve(
        terminal.rawIn(), terminal.rawOut(), engine -> Basics.grant(engine, terminal));
  }
}
