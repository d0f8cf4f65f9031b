package dev.oriscript.samples.flink;

import dev.oriscript.Diagnostic;
import dev.oriscript.ModuleResolver.Resolved;
import dev.oriscript.Ori;
import dev.oriscript.PortableScript;
import dev.oriscript.RunException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.util.Collector;

/** Runs a rule on each payment. Flink serializes this function, and the rule with it. */
final class Screen implements FlatMapFunction<Payment, Alert> {
  private static final long serialVersionUID = 1;

  private final PortableScript<String[]> rule;

  /** The engine's settings on every worker. A bound on steps gives the same verdict on a replay. */
  private record Limits(long steps) implements PortableScript.Setup {
    @Override
    public void configure(Ori.Builder builder) {
      builder.maxSteps(steps);
    }
  }

  Screen(PortableScript<String[]> rule) {
    this.rule = rule;
  }

  /** Reads a rule and its imports, and checks them against {@link Payment}. */
  static PortableScript<String[]> load(Path file) throws IOException {
    return PortableScript.builder(Files.readString(file))
        .fileName(file.toString())
        .moduleResolver(Screen::module)
        .input("payment", Payment.class)
        .setup(new Limits(10_000))
        .compile(String[].class);
  }

  private static Optional<Resolved> module(String importer, String path) throws IOException {
    Path file = Path.of(importer).resolveSibling(path + ".ori").normalize();
    return Files.isRegularFile(file)
        ? Optional.of(new Resolved(file.toString(), Files.readString(file)))
        : Optional.empty();
  }

  @Override
  public void flatMap(Payment payment, Collector<Alert> alerts) {
    try {
      for (String reason : rule.script().run(Map.of("payment", payment))) {
        alerts.collect(new Alert(payment.id(), reason));
      }
    } catch (RunException e) {
      // A failed job would restart, and meet the same payment again.
      Diagnostic fault = e.diagnostic();
      alerts.collect(
          new Alert(
              payment.id(), "the rule failed at " + fault.position() + ": " + fault.message()));
    }
  }
}
