package dev.oriscript.tooling.cli;

import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.engine.embed.Standalone;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Reports the mistakes and capabilities of scripts, without running them.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A script, a folder of them, or `-` for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "NAME[=FILE]",
      description = "Declares NAME as an input of type Any. FILE is not read. Repeatable.")
  private List<String> inputs = new ArrayList<>();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Set<String> names = InputOption.parse(inputs).keySet();
    FileResolver modules = new FileResolver();
    Ori ori = Engines.create(terminal, modules);
    // A faulty module is met again in each script that imports it.
    Set<Diagnostic> reported = new HashSet<>();
    boolean faulty = false;
    for (String file : ScriptPaths.expand(paths)) {
      try {
        String source = terminal.read(file);
        Standalone script = Standalone.check(ori, modules.nameOf(file), source, names);
        script.diagnostics().stream().filter(reported::add).forEach(terminal::report);
        faulty |= script.hasErrors();
        List<String> uses = script.hasErrors() ? List.of() : script.capabilities();
        if (!uses.isEmpty()) {
          terminal.println(Terminal.nameOf(file) + ": uses " + String.join(", ", uses));
        }
      } catch (TextFiles.BadEncoding e) {
        terminal.err().println("error: " + e.getMessage());
        faulty = true;
      }
    }
    return faulty ? Main.SCRIPT_AT_FAULT : Main.SUCCESS;
  }
}
