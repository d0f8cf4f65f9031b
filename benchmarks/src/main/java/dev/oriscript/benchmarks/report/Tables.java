package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results as Markdown. */
final class Tables {
  private Tables() {}

  /** A row for each workload, and a column for each engine that was measured. */
  static String ratios(Results results) {
    List<Engine> engines =
        Stream.of(Engine.values())
            .filter(
                engine ->
                    results.rows().stream().anyMatch(row -> results.of(row).containsKey(engine)))
            .toList();
    StringBuilder table = new StringBuilder(line("Workload", engines.stream().map(Engine::title)));
    table.append("|---|").append("--:|".repeat(engines.size())).append('\n');
    for (Row row : results.rows()) {
      table.append(line(row.title, engines.stream().map(engine -> results.show(row, engine))));
    }
    return table.toString();
  }

  /** The targets of each workload that was measured, each marked as met or missed. */
  static String targets(Results results) {
    StringBuilder table = new StringBuilder("| Workload | Must reach | Aim for |\n|---|---|---|\n");
    for (Row row : results.rows()) {
      table.append(line(row.title, Stream.of(cell(results, row, true), cell(results, row, false))));
    }
    return table.toString();
  }

  private static String cell(Results results, Row row, boolean must) {
    return Target.of(row).stream()
        .filter(target -> target.must() == must)
        .map(target -> target.judge(results))
        .collect(Collectors.joining("<br>"));
  }

  private static String line(String first, Stream<String> cells) {
    return Stream.concat(Stream.of(first), cells).collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
