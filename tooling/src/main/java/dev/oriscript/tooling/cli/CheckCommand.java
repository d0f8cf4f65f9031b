package dev.oriscript.tooling.cli;

import dev.oriscript.Ori;
import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.embed.Inspection;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final FileResolver modules = new FileResolver();
  private final SignatureFiles signatures =
      new SignatureFiles(file -> Source.of(modules.nameOf(file.toString()), TextFiles.read(file)));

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

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "`text`, or `json` for an array of the problems on standard output.")
  private String format = "text";

  @Option(
      names = "--fix",
      description = "Applies the safe fixes in place, and reports what is left.")
  private boolean fix;

  /** What was found in one file. */
  private record Findings(List<Problem> problems, List<String> capabilities) {
    boolean hasErrors() {
      return problems.stream().anyMatch(Problem::isError);
    }
  }

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    boolean json = format.equals("json");
    if (!json && !format.equals("text")) {
      throw new WrongCall("`--format` takes `text` or `json`, but got `" + format + "`");
    }
    if (fix && paths.contains(Terminal.STANDARD_INPUT)) {
      throw new WrongCall("`--fix` rewrites files, so it cannot take `-`");
    }
    List<String> files = ScriptPaths.expand(paths);
    Ori ori = Engines.create(terminal, modules);
    int status = fix ? fix(ori, files) : Main.SUCCESS;
    // A faulty module or signature file is met again in each script that stands on it.
    Map<String, Problem> distinct = new LinkedHashMap<>();
    for (Map.Entry<String, Findings> file : check(ori, files).entrySet()) {
      Findings found = file.getValue();
      for (Problem problem : found.problems()) {
        if (distinct.putIfAbsent(problem.toString(), problem) == null && !json) {
          terminal.report(Diagnostics.of(problem));
        }
      }
      if (found.hasErrors()) {
        status = Math.max(status, Main.SCRIPT_AT_FAULT);
      } else if (!json && !found.capabilities().isEmpty()) {
        terminal.println(
            Terminal.nameOf(file.getKey()) + ": uses " + String.join(", ", found.capabilities()));
      }
    }
    if (json) {
      terminal.println(ProblemJson.of(distinct.values()));
    }
    return status;
  }

  /** A module that a host's script imports sees that host's types, so it is not checked alone. */
  private Map<String, Findings> check(Ori ori, List<String> files) {
    Map<String, Findings> hosted = new HashMap<>();
    for (String file : files) {
      HostSignature signature = signatureOf(file);
      if (!signature.files().isEmpty()) {
        hosted.put(file, check(ori, signature, file));
      }
    }
    Set<String> covered = modules.imported();
    Map<String, Findings> all = new LinkedHashMap<>();
    for (String file : files) {
      if (hosted.containsKey(file)) {
        all.put(file, hosted.get(file));
      } else if (!covered.contains(modules.nameOf(file))) {
        all.put(file, check(ori, HostSignature.NONE, file));
      }
    }
    return all;
  }

  private Findings check(Ori ori, HostSignature signature, String file) {
    if (SignatureFiles.isSignature(file)) {
      return new Findings(signature.problems(), List.of());
    }
    String name = modules.nameOf(file);
    try {
      return check(ori, signature, Source.of(name, terminal.read(file)));
    } catch (TextFiles.BadEncoding e) {
      return new Findings(
          List.of(
              Problem.error(
                  "E7003", Source.of(name, "").span(0, 0), String.valueOf(e.getMessage()))),
          List.of());
    }
  }

  private Findings check(Ori ori, HostSignature signature, Source source) {
    if (!signature.problems().isEmpty()) {
      // Every use of the host would be an error, so only the syntax can be judged.
      List<Problem> problems = new ArrayList<>(signature.problems());
      problems.addAll(Parser.parse(source, signature.environment(null).maxNesting()).problems());
      return new Findings(problems, List.of());
    }
    Inspection script = new Inspection(ori, signature, source, InputOption.parse(inputs).keySet());
    return new Findings(script.problems(), script.capabilities());
  }

  private HostSignature signatureOf(String file) {
    return file.equals(Terminal.STANDARD_INPUT)
        ? HostSignature.NONE
        : signatures.of(Terminal.path(file));
  }

  /** A file that cannot be written does not keep the others from being fixed. */
  private int fix(Ori ori, List<String> files) {
    int status = Main.SUCCESS;
    for (String file : files) {
      if (SignatureFiles.isSignature(file)) {
        continue;
      }
      try {
        byte[] bytes = terminal.bytes(file);
        Source source = Source.of(modules.nameOf(file), TextFiles.decode(file, bytes));
        Fixes fixed = Fixes.apply(source, text -> check(ori, signatureOf(file), text).problems());
        if (fixed.count() > 0) {
          AtomicFiles.replace(Terminal.path(file), TextFiles.encodeLike(bytes, fixed.text()));
          terminal
              .err()
              .println(
                  file + ": applied " + fixed.count() + (fixed.count() == 1 ? " fix" : " fixes"));
        }
      } catch (TextFiles.BadEncoding e) {
        // The check that follows says so.
        status = Math.max(status, Main.SCRIPT_AT_FAULT);
      } catch (WrongCall e) {
        terminal.err().println("error: " + e.getMessage());
        status = Main.WRONG_CALL;
      }
    }
    return status;
  }
}
