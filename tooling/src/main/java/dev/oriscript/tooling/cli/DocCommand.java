package dev.oriscript.tooling.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "doc", description = "Explains a built-in, a module, a pattern or an error code.")
final class DocCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description =
          "Such as `print`, `str.split`, `list`, `std.time`, `retry` or `E2003`. Without one, lists what there is.")
  private String name = "";

  DocCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.println(new Manual().lookUp(name));
    return Main.SUCCESS;
  }
}
