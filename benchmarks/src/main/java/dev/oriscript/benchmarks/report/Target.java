package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * What Ori's default tier is to reach in one row.
 *
 * @param must whether it is a "must reach", and not an "aim for"
 * @param other the engine whose time Ori's is divided by, or null to judge Ori's own figure
 */
record Target(Row row, boolean must, String text, @Nullable Engine other, DoublePredicate holds) {
  private static final boolean MUST = true;
  private static final boolean AIM = false;

  static List<Target> of(Row row) {
    return switch (row) {
      case RULE_TYPED ->
          List.of(
              ofJava(row, MUST, 2), ahead(row, MUST, Engine.SPEL_COMPILED), ofJava(row, AIM, 1.2));
      case RULE_UNTYPED ->
          List.of(
              new Target(
                  row, MUST, "twice as fast as Nashorn", Engine.NASHORN, ratio -> ratio <= 0.5),
              ahead(row, MUST, Engine.MVEL),
              new Target(row, AIM, "4 times as fast as MVEL", Engine.MVEL, ratio -> ratio <= 0.25));
      case FIB, LOOP -> List.of(ofJava(row, MUST, 2), ofJava(row, AIM, 1.2));
      case PIPELINE ->
          List.of(
              new Target(
                  row, MUST, "level with Java streams", Engine.JAVA_STREAMS, ratio -> ratio <= 1),
              ofJava(row, AIM, 1.2));
      case BUILD, BUILD_LARGE -> List.of(ofJava(row, MUST, 10), ofJava(row, AIM, 2));
      case N_BODY, TREES, WORDS, JSON, PRICES ->
          List.of(
              ofJava(row, MUST, 3),
              ahead(row, MUST, Engine.GROOVY),
              ahead(row, MUST, Engine.NASHORN));
      case FRESH ->
          List.of(
              ahead(row, MUST, Engine.JEXL),
              new Target(row, AIM, "10 µs", null, nanos -> nanos <= 10_000));
      case COLD -> List.of(ahead(row, MUST, Engine.NASHORN), ahead(row, AIM, Engine.MVEL));
      // What JMH itself allocates comes to a small fraction of a byte for each call.
      case ALLOCATION -> List.of(new Target(row, MUST, "nothing", null, bytes -> bytes < 0.05));
      case THREADS ->
          List.of(new Target(row, MUST, "1.8× the throughput", null, gain -> gain >= 1.8));
    };
  }

  private static Target ofJava(Row row, boolean must, double most) {
    String text = BigDecimal.valueOf(most).stripTrailingZeros().toPlainString() + "× Java";
    return new Target(row, must, text, Engine.JAVA, ratio -> ratio <= most);
  }

  private static Target ahead(Row row, boolean must, Engine other) {
    return new Target(row, must, "ahead of " + other.title(), other, ratio -> ratio < 1);
  }

  /** The target, and whether these results meet it. */
  String judge(Results results) {
    Optional<Double> figure =
        other == null ? results.get(row, Engine.ORI) : results.ratio(row, Engine.ORI, other);
    return text + ": " + figure.map(this::verdict).orElse("not measured");
  }

  private String verdict(double figure) {
    String shown = other == null ? Results.absolute(row, figure) : Results.times(figure);
    return (holds.test(figure) ? "met" : "**missed**") + " (" + shown + ")";
  }
}
