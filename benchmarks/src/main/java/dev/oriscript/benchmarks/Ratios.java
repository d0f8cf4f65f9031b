package dev.oriscript.benchmarks;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that JMH's arguments select, and prints a Markdown table of their ratios. */
public final class Ratios {
  private Ratios() {}

  public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.parent(new CommandLineOptions(arguments)).shouldFailOnError(true);
    System.out.print("\n" + table(times(new Runner(options.build()).run())));
  }

  private static Map<String, Map<String, Double>> times(Collection<RunResult> results) {
    Map<String, Map<String, Double>> times = new LinkedHashMap<>();
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      String[] path = run.getBenchmark().split("\\.", -1);
      StringBuilder workload = new StringBuilder(path[path.length - 2].toLowerCase(Locale.ROOT));
      run.getParamsKeys().forEach(key -> workload.append(' ').append(run.getParam(key)));
      double nanos = result.getPrimaryResult().getScore() * run.getTimeUnit().toNanos(1);
      times
          .computeIfAbsent(workload.toString(), unused -> new LinkedHashMap<>())
          .put(path[path.length - 1], nanos);
    }
    return times;
  }

  /** The table for each workload's nanoseconds by contender. */
  static String table(Map<String, Map<String, Double>> times) {
    StringBuilder table = new StringBuilder("| Workload | Contender | Time | Times Java's |\n");
    table.append("|---|---|--:|--:|\n");
    times.forEach(
        (workload, contenders) ->
            contenders.forEach(
                (contender, nanos) -> {
                  Double java = contenders.get("java");
                  String ratio =
                      java == null ? "" : String.format(Locale.ROOT, "%.2f", nanos / java);
                  table.append(
                      String.join(" | ", "| " + workload, contender, time(nanos), ratio + " |\n"));
                }));
    return table.toString();
  }

  private static String time(double nanos) {
    if (nanos < 1e3) {
      return String.format(Locale.ROOT, "%.1f ns", nanos);
    }
    return nanos < 1e6
        ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
        : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
  }
}
