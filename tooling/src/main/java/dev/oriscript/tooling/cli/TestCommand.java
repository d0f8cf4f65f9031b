package dev.oriscript.tooling.cli;

import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.testing.TestFile;
import dev.oriscript.engine.testing.TestResult;
import dev.oriscript.engine.testing.TestResult.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Runs the tests that scripts declare.")
final class TestCommand implements Callable<Integer> {
  /** The name under which a file is reported whose tests could not even be found. */
  private static final String WHOLE_FILE = "(file)";

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A script, a folder of them, or `-` for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--junit-xml",
      paramLabel = "REPORT",
      description = "Also writes the results to REPORT, as JUnit XML.")
  private @Nullable String report;

  @Mixin private EngineOptions engine = new EngineOptions();

  TestCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<String> files =
        ScriptPaths.expand(paths).stream()
            .filter(file -> !file.endsWith(HostSignature.SUFFIX))
            .toList();
    Path reportFile = report == null ? null : reportFile(report);
    FileResolver modules = new FileResolver();
    Ori ori = engine.create(terminal, modules);
    List<Suite> suites = new ArrayList<>();
    for (String file : files) {
      suites.add(test(ori, modules, file));
    }

    long passed = count(suites, Outcome.PASSED);
    long failed = count(suites, Outcome.FAILED) + count(suites, Outcome.BROKEN);
    long skipped = count(suites, Outcome.SKIPPED);
    terminal.println(
        passed
            + " passed, "
            + failed
            + " failed"
            + (skipped > 0 ? ", " + skipped + " skipped" : ""));
    if (reportFile != null) {
      write(reportFile, JunitXml.of(suites));
    }
    boolean faulty = failed > 0 || suites.stream().anyMatch(suite -> !suite.errors().isEmpty());
    return faulty ? Main.SCRIPT_AT_FAULT : Main.SUCCESS;
  }

  private Suite test(Ori ori, FileResolver modules, String file) {
    String name = Terminal.nameOf(file);
    TestFile tests;
    try {
      String source = terminal.read(file);
      tests = TestFile.check(ori, modules.nameOf(file), source);
    } catch (TextFiles.BadEncoding e) {
      return broken(name, "error: " + e.getMessage());
    }
    List<TestResult> results = new ArrayList<>();
    for (TestFile.Test test : tests.tests()) {
      results.add(show(name, test.run()));
    }
    String errors =
        tests.otherErrors().stream().map(Diagnostic::render).collect(Collectors.joining("\n\n"));
    if (!errors.isEmpty()) {
      if (results.isEmpty()) {
        return broken(name, errors);
      }
      terminal.report(errors + "\n");
    }
    return new Suite(name, results, errors);
  }

  private Suite broken(String file, String errors) {
    String summary = errors.lines().findFirst().orElseThrow();
    TestResult result =
        new TestResult(WHOLE_FILE, 1, Outcome.BROKEN, summary, errors, Duration.ZERO);
    return new Suite(file, List.of(show(file, result)), "");
  }

  private TestResult show(String file, TestResult result) {
    if (result.outcome() == Outcome.FAILED || result.outcome() == Outcome.BROKEN) {
      terminal.err().println("FAILED " + result.name() + " (" + file + ":" + result.line() + ")");
      terminal.report(result.details() + "\n");
    }
    return result;
  }

  private static long count(List<Suite> suites, Outcome outcome) {
    return suites.stream().mapToLong(suite -> suite.count(outcome)).sum();
  }

  /** Refuses before any test runs a report that would destroy a script, or cannot be a file. */
  private static Path reportFile(String name) {
    Path file = Terminal.path(name);
    if (name.endsWith(".ori") || Files.isDirectory(file)) {
      throw new WrongCall(
          "`--junit-xml` takes the file to write, such as `report.xml`, but `"
              + name
              + (Files.isDirectory(file) ? "` is a folder" : "` is a script"));
    }
    return file;
  }

  private static void write(Path file, String xml) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.exists(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, xml);
    } catch (IOException e) {
      throw new WrongCall("cannot write `" + file + "`: " + TextFiles.reason(e), e);
    }
  }
}
