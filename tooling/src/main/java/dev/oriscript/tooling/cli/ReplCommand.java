package dev.oriscript.tooling.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "repl",
    description = "Evaluates what you type, and keeps its definitions and variables.")
final class ReplCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private EngineOptions engine = new EngineOptions();

  ReplCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Repl repl = new Repl(terminal, engine.create(terminal, new FileResolver()));
    if (terminal.isInteractive()) {
      LineEditor.converse(repl, terminal);
      return Main.SUCCESS;
    }
    try {
      readPipe(repl);
    } catch (CharacterCodingException e) {
      throw new WrongCall("standard input is not UTF-8", e);
    }
    return repl.hasFailed() ? Main.SCRIPT_AT_FAULT : Main.SUCCESS;
  }

  /** Answers each entry as soon as it is whole, since a program may be waiting for that. */
  private void readPipe(Repl repl) throws IOException {
    BufferedReader in =
        new BufferedReader(
            new InputStreamReader(terminal.in(), StandardCharsets.UTF_8.newDecoder()));
    StringBuilder entry = new StringBuilder();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      entry.append(entry.isEmpty() ? "" : "\n").append(line);
      if (!Entries.isUnfinished(entry.toString())) {
        if (!repl.accept(entry.toString())) {
          return;
        }
        entry.setLength(0);
      }
    }
    if (!entry.isEmpty()) {
      repl.accept(entry.toString());
    }
  }
}
