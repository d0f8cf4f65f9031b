package dev.oriscript.tooling.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "eval", description = "Runs text, and prints its value unless it is void.")
final class EvalCommand implements Callable<Integer> {
  /** What the JVM puts in an argument for each byte that the locale's encoding lacks. */
  private static final char UNDECODED = 0xFFFD;

  private final Terminal terminal;

  @Parameters(paramLabel = "TEXT", description = "The script's text; `-` is standard input.")
  private String text = "";

  @Mixin private Evaluation evaluation = new Evaluation();

  EvalCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (text.equals(Terminal.STANDARD_INPUT)) {
      return run(Terminal.nameOf(text), terminal.read(text));
    }
    if (text.matches("--[a-z][a-z-]*(=.*)?")) {
      throw new WrongCall("`ori eval` has no option `" + text + "`");
    }
    if (text.indexOf(UNDECODED) >= 0) {
      throw new WrongCall(
          "the text has characters that this locale cannot pass to Java; set `LC_ALL=C.UTF-8`, or"
              + " pipe the text to `ori eval -`");
    }
    return run("<eval>", text);
  }

  private int run(String name, String source) throws IOException {
    return evaluation.run(terminal, new FileResolver(), name, source, List.of());
  }
}
