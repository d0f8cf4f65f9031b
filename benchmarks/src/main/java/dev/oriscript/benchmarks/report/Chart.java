package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The times as SVG: a panel for each workload, in which each engine is a dot on one logarithmic
 * scale. It has no background, and its colours have enough contrast on white and on black.
 */
final class Chart {
  private static final String GREY = "#7a828c";
  private static final String ACCENT = "#dd5a12";
  private static final int COLUMNS = 2;
  private static final int PANEL = 420;
  private static final int LABELS = 120;
  private static final int SCALE = 225;
  private static final int LINE = 17;

  private final Results results;
  private final List<Row> rows;
  private final int decades;
  private final StringBuilder shapes = new StringBuilder();

  private Chart(Results results) {
    this.results = results;
    this.rows =
        results.rows().stream().filter(row -> row.isTime() && !engines(row).isEmpty()).toList();
    double widest = 10;
    for (Row row : rows) {
      for (Engine engine : engines(row)) {
        widest = Math.max(widest, behind(row, engine));
      }
    }
    this.decades = (int) Math.ceil(Math.log10(widest));
  }

  static String svg(Results results) {
    return new Chart(results).draw();
  }

  private String draw() {
    text(
        0,
        14,
        "start",
        GREY,
        false,
        "Time, as a multiple of Java's where Java does the same work. Left is faster, and each upright line is ten times the last.");
    int top = 44;
    for (int first = 0; first < rows.size(); first += COLUMNS) {
      int lines = 0;
      for (int i = first; i < Math.min(first + COLUMNS, rows.size()); i++) {
        lines = Math.max(lines, panel(rows.get(i), (i - first) * PANEL, top));
      }
      top += (lines + 2) * LINE;
    }
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
        role="img" font-family="sans-serif" font-size="12">
        <title>The time of Ori and of other engines in each workload</title>
        %3$s</svg>
        """,
        COLUMNS * PANEL,
        top - LINE,
        shapes);
  }

  /** Draws one workload, and gives the number of its engines. */
  private int panel(Row row, int left, int top) {
    List<Engine> engines = engines(row);
    int start = left + LABELS + 10;
    text(start - 4, top, "start", GREY, true, row.title);
    for (int decade = 0; decade <= decades; decade++) {
      shape(
          "<rect x=\"%d\" y=\"%d\" width=\"1\" height=\"%d\" fill=\"%s\" fill-opacity=\"0.25\"/>",
          start + decade * SCALE / decades, top + 6, engines.size() * LINE, GREY);
    }
    int y = top;
    for (Engine engine : engines) {
      y += LINE;
      boolean ori = engine == Engine.ORI;
      String colour = ori ? ACCENT : GREY;
      int length = (int) Math.round(Math.log10(behind(row, engine)) / decades * SCALE);
      boolean idle = row == Row.COLD && engine == Engine.JAVA;
      text(left + LABELS, y, "end", colour, ori, idle ? "No engine" : engine.title());
      shape(
          "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"2\" fill=\"%s\"/>",
          start, y - 5, length, colour);
      shape("<circle cx=\"%d\" cy=\"%d\" r=\"4\" fill=\"%s\"/>", start + length, y - 4, colour);
      text(start + length + 9, y, "start", colour, ori, results.show(row, engine));
    }
    return engines.size();
  }

  /** The fastest first. Ori's single tiers are left to the table. */
  private List<Engine> engines(Row row) {
    return results.of(row).entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(engine -> engine != Engine.ORI_BYTECODE && engine != Engine.ORI_CLOSURES)
        .toList();
  }

  private double behind(Row row, Engine engine) {
    return results.ratio(row, engine, engines(row).get(0)).orElseThrow();
  }

  private void text(int x, int y, String anchor, String colour, boolean bold, String text) {
    shape(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\"%s>%s</text>",
        x, y, anchor, colour, bold ? " font-weight=\"bold\"" : "", text);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of this module.
  private void shape(String format, Object... values) {
    shapes.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
