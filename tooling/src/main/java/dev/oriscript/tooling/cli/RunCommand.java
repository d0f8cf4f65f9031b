package dev.oriscript.tooling.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a script, and prints its value unless it is void.")
final class RunCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "FILE", description = "The script; `-` is standard input.")
  private String file = "";

  @Parameters(
      index = "1..*",
      paramLabel = "ARGUMENT",
      description = "For `@main (args: [str])`. Put `--` before any that start with `-`.")
  private List<String> arguments = new ArrayList<>();

  @Mixin private Evaluation evaluation = new Evaluation();

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String source = terminal.read(file);
    FileResolver modules = new FileResolver();
    return evaluation.run(terminal, modules, modules.nameOf(file), source, arguments);
  }
}
