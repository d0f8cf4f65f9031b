package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. Its paths start at the project's root. */
@Command(
    name = "benchmarks/run",
    description = "Measures Ori beside Java and other engines.",
    sortOptions = false)
public final class Main implements Callable<Integer> {
  private static final String WAITING = "waiting";
  private static final Path PAGE = Path.of("docs", "performance.md");
  private static final int JAVA = Runtime.version().feature();

  @Parameters(paramLabel = "WORKLOAD", description = "Only the workloads whose names start so.")
  private List<String> workloads = new ArrayList<>();

  @Option(
      names = {"-e", "--engine"},
      split = ",",
      paramLabel = "ENGINE",
      description = "Only these engines, and Java.")
  private List<String> engines = new ArrayList<>();

  @Option(
      names = "--quick",
      description = "Only Ori's default tier and Java, in half the time each.")
  private boolean quick;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Multiplies the time of each iteration.")
  private double scale = 1;

  @Option(
      names = "--rounds",
      paramLabel = "COUNT",
      description = "How often Ori, Java and their close rivals are measured. The default is 2.")
  private int rounds = 2;

  @Option(
      names = "--write",
      description = "Puts the tables and the chart into docs/performance.md.")
  private boolean write;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this.")
  boolean help;

  private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
  private final PrintStream progress = new PrintStream(System.err, true, StandardCharsets.UTF_8);
  private int failures;

  Main() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Engine> chosen;
    try {
      chosen = chosenEngines();
      checkOptions();
    } catch (IllegalArgumentException e) {
      progress.println("error: " + e.getMessage());
      return 2;
    }
    Results results = measure(chosen);
    StringJoiner report = new StringJoiner("\n").add(machine());
    if (!results.rows().isEmpty()) {
      report.add(Tables.ratios(results)).add(Tables.targets(results));
    }
    if (wants(WAITING) && chosen.contains(Engine.ORI)) {
      try {
        report.add(Jvm.run(System.getProperty("java.class.path"), Waiting.class));
      } catch (IOException e) {
        fail(WAITING, e);
      }
    }
    out.print("\n" + report);
    save(report.toString(), Chart.svg(results));
    return failures == 0 ? 0 : 1;
  }

  private List<Engine> chosenEngines() {
    if (engines.isEmpty()) {
      return quick
          ? List.of(Engine.JAVA, Engine.JAVA_STREAMS, Engine.ORI)
          : List.of(Engine.values());
    }
    return Stream.concat(Stream.of(Engine.JAVA), engines.stream().map(Engine::named))
        .distinct()
        .toList();
  }

  /** Finds what is wrong before minutes are spent. */
  private void checkOptions() throws IOException {
    List<String> ids =
        Stream.concat(Stream.of(Row.values()).map(Row::id), Stream.of(WAITING)).toList();
    for (String start : workloads) {
      if (ids.stream().noneMatch(id -> id.startsWith(start))) {
        throw new IllegalArgumentException(
            "there is no workload `" + start + "`; choose from " + ids);
      }
    }
    if (!(scale > 0 && scale <= 1000)) {
      throw new IllegalArgumentException("--scale must be above 0, and at most 1000");
    }
    if (rounds < 1) {
      throw new IllegalArgumentException("--rounds must be at least 1");
    }
    if (write) {
      Page.rewrite(Files.readString(PAGE), JAVA, "");
    }
  }

  private boolean wants(String id) {
    return workloads.isEmpty() || workloads.stream().anyMatch(id::startsWith);
  }

  private Results measure(List<Engine> chosen) throws InterruptedException {
    Measurer measurer = new Measurer(quick ? scale / 2 : scale);
    Results results = new Results();
    for (int round = 0; round < rounds; round++) {
      for (Row row : Row.values()) {
        for (Engine engine : chosen) {
          if (wants(row.id())
              && row.suits(engine)
              && (round == 0 || Measurer.repeats(row, engine))) {
            measure(measurer, row, engine, results);
          }
        }
      }
    }
    return results;
  }

  private void measure(Measurer measurer, Row row, Engine engine, Results results)
      throws InterruptedException {
    String name = row.id() + " by " + engine.id();
    try {
      double figure = measurer.measure(row, engine);
      results.put(row, engine, figure);
      progress.println(name + ": " + Results.absolute(row, figure));
    } catch (IOException | RunnerException e) {
      fail(name, e);
    }
  }

  /** One failure does not cost the rest of the run. */
  private void fail(String name, Exception failure) {
    failures++;
    progress.println(name + " failed:");
    failure.printStackTrace(progress);
  }

  private String machine() {
    return String.format(
        Locale.ROOT,
        "%s %s on %s (%s), with %d cores.%s\n",
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        quick ? " Measured with `--quick`." : "");
  }

  private void save(String report, String chart) throws IOException {
    String chartName = "performance-" + JAVA + ".svg";
    Path target = Files.createDirectories(Path.of("benchmarks", "target"));
    Files.writeString(target.resolve("performance-" + JAVA + ".md"), report);
    Files.writeString(target.resolve(chartName), chart);
    progress.println("\nThe tables and the chart are in " + target + ".");
    if (write && failures > 0) {
      progress.println(PAGE + " is unchanged, since " + failures + " measurements failed.");
    } else if (write) {
      String section = report + "\n![The same times as a chart](" + chartName + ")\n";
      Files.writeString(PAGE.resolveSibling(chartName), chart);
      Files.writeString(PAGE, Page.rewrite(Files.readString(PAGE), JAVA, section));
    }
  }
}
