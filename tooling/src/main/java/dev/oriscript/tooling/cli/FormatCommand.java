package dev.oriscript.tooling.cli;

import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.source.Source;
import dev.oriscript.tooling.format.Formatted;
import dev.oriscript.tooling.format.Formatter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fmt", description = "Formats scripts in place.")
final class FormatCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A script, a folder of them, or `-` for standard input and output.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Changes nothing, lists the files that would change, and fails if any would.")
  private boolean check;

  FormatCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** A file that fails does not keep the others from being formatted. */
  @Override
  public Integer call() throws IOException {
    int status = Main.SUCCESS;
    for (String file : ScriptPaths.expand(paths)) {
      try {
        status = Math.max(status, format(file));
      } catch (TextFiles.BadEncoding e) {
        status = Math.max(status, refuse(e.getMessage(), Main.SCRIPT_AT_FAULT));
      } catch (WrongCall e) {
        status = Math.max(status, refuse(e.getMessage(), Main.WRONG_CALL));
      }
    }
    return status;
  }

  private int format(String file) throws IOException {
    String name = Terminal.nameOf(file);
    byte[] bytes = terminal.bytes(file);
    Formatted result = Formatter.format(Source.of(name, TextFiles.decode(name, bytes)));
    if (!(result instanceof Formatted.Change change)) {
      return refuse("`" + name + "` is left as it is, " + why(result), Main.SCRIPT_AT_FAULT);
    }
    if (check) {
      if (change.changesText()) {
        terminal.println(name + " is not formatted");
        return Main.SCRIPT_AT_FAULT;
      }
    } else if (file.equals(Terminal.STANDARD_INPUT)) {
      terminal.write(TextFiles.encodeLike(bytes, change.text()));
    } else if (change.changesText()) {
      AtomicFiles.replace(Terminal.path(file), TextFiles.encodeLike(bytes, change.text()));
    }
    return Main.SUCCESS;
  }

  private String why(Formatted refusal) {
    if (refusal instanceof Formatted.Faulty faulty) {
      Diagnostics.of(faulty.problems()).forEach(terminal::report);
      return "since it has syntax errors; mend those first";
    }
    return "since formatting would change how it is read at "
        + ((Formatted.Unsafe) refusal).place()
        + "; this is a fault of the formatter, which parentheses or a `;` there may avoid";
  }

  private int refuse(@Nullable String message, int status) {
    terminal.err().println("error: " + message);
    return status;
  }
}
