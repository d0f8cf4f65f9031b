package dev.oriscript.tooling.cli;

import dev.oriscript.OriException;
import dev.oriscript.engine.embed.Version;
import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Spelling;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ori} command. Values go to standard output, and diagnostics to standard error. */
@Command(
    name = "ori",
    description = "Runs, checks, formats and tests Ori scripts.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:Success.", "1:The script is at fault.", "2:The call is wrong."})
public final class Main {
  static final int SUCCESS = 0;
  static final int SCRIPT_AT_FAULT = 1;
  static final int WRONG_CALL = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Unlike System.out, these report a closed pipe, so that a script that prints for ever stops.
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Screen.ofProcess());
    System.exit(execute(terminal, arguments));
  }

  /** Carries out one call, and gives its exit status. */
  static int execute(Terminal terminal, String... arguments) {
    CommandLine eval = new CommandLine(new EvalCommand(terminal));
    CommandLine ori =
        new CommandLine(new Main())
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(eval)
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new FormatCommand(terminal))
            .addSubcommand(new TreeCommand(terminal))
            .addSubcommand(new DocCommand(terminal))
            .addSubcommand(new ReplCommand(terminal))
            .addSubcommand(new LspCommand(terminal))
            .addSubcommand(new TestCommand(terminal));
    PrintWriter out = new PrintWriter(terminal.out());
    ori.setOut(out)
        .setErr(terminal.err())
        // A script's text may start with `@main` or with `-1`.
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((wrong, given) -> explain(wrong, terminal))
        .setExecutionExceptionHandler((thrown, command, parsed) -> report(thrown, terminal));
    eval.setUnmatchedOptionsArePositionalParams(true);
    String version = "ori " + Version.current();
    ori.getCommandSpec().version(version);
    ori.getSubcommands().values().forEach(command -> command.getCommandSpec().version(version));
    try {
      return LargeStack.ensure(() -> ori.execute(arguments));
    } catch (OutOfMemoryError e) {
      terminal.err().println("error: out of memory; give Java more with `-Xmx`");
      return SCRIPT_AT_FAULT;
    } finally {
      out.flush();
      terminal.err().flush();
    }
  }

  private static int explain(ParameterException wrong, Terminal terminal) {
    CommandSpec command = wrong.getCommandLine().getCommandSpec();
    terminal.err().println("error: " + wrong.getMessage());
    if (wrong instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      suggest(command, unknown.getUnmatched().get(0), terminal);
    }
    terminal.err().println("help: `" + command.qualifiedName() + " --help` shows the usage.");
    return WRONG_CALL;
  }

  /** Picocli's own suggestions miss swapped letters, and list every option that starts alike. */
  private static void suggest(CommandSpec command, String word, Terminal terminal) {
    boolean option = word.startsWith("-");
    String near =
        Spelling.nearest(
            word.replaceFirst("=.*", ""),
            option ? command.optionsMap().keySet() : command.subcommands().keySet());
    if (near != null) {
      terminal
          .err()
          .println(
              "help: did you mean `" + (option ? "" : command.qualifiedName() + " ") + near + "`?");
    }
  }

  private static int report(Exception thrown, Terminal terminal) {
    if (thrown instanceof OriException) {
      terminal.report(String.valueOf(thrown.getMessage()));
      return SCRIPT_AT_FAULT;
    }
    boolean expected = thrown instanceof WrongCall || thrown instanceof IOException;
    terminal.err().println("error: " + (expected ? thrown.getMessage() : "ori failed: " + thrown));
    return thrown instanceof WrongCall ? WRONG_CALL : SCRIPT_AT_FAULT;
  }
}
