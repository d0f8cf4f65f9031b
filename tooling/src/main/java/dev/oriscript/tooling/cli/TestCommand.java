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

  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      description = "Runs only the tests whose names contain TEXT. Repeatable.")
  private List<String> filters = new ArrayList<>();

  @Option(names = "--verbose", description = "Lists each test as it ends.")
  private boolean verbose;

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
      String place = "file " + (suites.size() + 1) + "/" + files.size();
      suites.add(test(ori, modules, file, place));
    }
    if (!filters.isEmpty() && suites.stream().allMatch(suite -> suite.results().isEmpty())) {
      throw new WrongCall("no test has `" + String.join("` or `", filters) + "` in its name");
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

  private Suite test(Ori ori, FileResolver modules, String file, String place) throws IOException {
    String name = Terminal.nameOf(file);
    terminal.progress(place + ": " + name);
    TestFile tests;
    try {
      String source = terminal.read(file);
      tests = TestFile.check(ori, modules.nameOf(file), source);
    } catch (TextFiles.BadEncoding e) {
      return broken(name, "error: " + e.getMessage());
    }
    List<TestResult> results = new ArrayList<>();
    List<TestFile.Test> chosen =
        tests.tests().stream()
            .filter(test -> filters.isEmpty() || filters.stream().anyMatch(test.name()::contains))
            .toList();
    for (TestFile.Test test : chosen) {
      terminal.progress(
          place + ", test " + (results.size() + 1) + "/" + chosen.size() + ": " + test.name());
      results.add(show(name, test.run()));
    }
    if (chosen.size() < tests.tests().size()) {
      // The errors that are left may be those that the other tests expect.
      return new Suite(name, results, "");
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

  private Suite broken(String file, String errors) throws IOException {
    String summary = errors.lines().findFirst().orElseThrow();
    TestResult result =
        new TestResult(WHOLE_FILE, 1, Outcome.BROKEN, summary, errors, Duration.ZERO);
    return new Suite(file, List.of(show(file, result)), "");
  }

  private TestResult show(String file, TestResult result) throws IOException {
    String test = result.name() + " (" + file + ":" + result.line() + ")";
    if (result.outcome() == Outcome.FAILED || result.outcome() == Outcome.BROKEN) {
      terminal.report("FAILED " + test + "\n" + result.details() + "\n");
    } else if (verbose) {
      terminal.println(
          result.outcome() == Outcome.PASSED
              ? "passed " + test
              : "skipped " + test + ": " + result.message());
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
