package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The figures of one run. */
final class Results {
  private final Map<Row, Map<Engine, Double>> figures = new EnumMap<>(Row.class);

  void put(Row row, Engine engine, double figure) {
    figures.computeIfAbsent(row, unused -> new EnumMap<>(Engine.class)).put(engine, figure);
  }

  Set<Row> rows() {
    return figures.keySet();
  }

  Map<Engine, Double> of(Row row) {
    return figures.getOrDefault(row, Map.of());
  }

  Optional<Double> get(Row row, Engine engine) {
    return Optional.ofNullable(of(row).get(engine));
  }

  /** One engine's figure as a multiple of another's, if both were measured. */
  Optional<Double> ratio(Row row, Engine engine, Engine other) {
    return get(row, engine).flatMap(mine -> get(row, other).map(theirs -> mine / theirs));
  }

  /** The figure for a reader: a multiple of Java's time where there is one. */
  String show(Row row, Engine engine) {
    Optional<Double> ratio =
        row.isRelative() && engine != Engine.JAVA
            ? ratio(row, engine, Engine.JAVA)
            : Optional.empty();
    return ratio
        .map(Results::times)
        .or(() -> get(row, engine).map(figure -> absolute(row, figure)))
        .orElse("");
  }

  static String absolute(Row row, double figure) {
    if (row == Row.ALLOCATION) {
      return String.format(Locale.ROOT, "%.1f B", figure);
    }
    if (row == Row.THREADS) {
      return times(figure);
    }
    String[] units = {" ns", " µs", " ms", " s"};
    int unit = 0;
    for (; figure >= 999.5 && unit < units.length - 1; unit++) {
      figure /= 1000;
    }
    return digits(figure) + units[unit];
  }

  static String times(double ratio) {
    return digits(ratio) + "×";
  }

  private static String digits(double figure) {
    return String.format(
        Locale.ROOT, figure < 10 ? "%.2f" : figure < 100 ? "%.1f" : "%,.0f", figure);
  }

  static double median(List<Double> figures) {
    List<Double> sorted = figures.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
