package dev.oriscript.benchmarks.report;

import static java.util.Objects.requireNonNull;

import dev.oriscript.benchmarks.engines.Engine;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes one figure at a time. Each is the median of its iterations, which shrugs off a hiccup. */
final class Measurer {
  private static final int COLD_RUNS = 5;
  private static final Set<Engine> FAST =
      Set.of(
          Engine.JAVA,
          Engine.JAVA_STREAMS,
          Engine.ORI,
          Engine.ORI_BYTECODE,
          Engine.GROOVY_STATIC,
          Engine.SPEL_COMPILED);

  private final double scale;

  /** The typed rule on one thread, which three rows draw on. */
  private final Map<Engine, RunResult> typedRules = new EnumMap<>(Engine.class);

  /** Iterations last {@code scale} times their usual time. */
  Measurer(double scale) {
    this.scale = scale;
  }

  double measure(Row row, Engine engine) throws IOException, InterruptedException, RunnerException {
    return switch (row) {
      case COLD -> Cold.measure(engine, COLD_RUNS);
      case RULE_TYPED -> nanos(typedRule(engine));
      case ALLOCATION ->
          median(
              typedRule(engine),
              it -> requireNonNull(it.getSecondaryResults().get("gc.alloc.rate.norm")).getScore());
      case THREADS -> 2 * nanos(typedRule(engine)) / nanos(run(options(row, engine).threads(2)));
      default -> nanos(run(options(row, engine)));
    };
  }

  private RunResult typedRule(Engine engine) throws RunnerException {
    RunResult result = typedRules.get(engine);
    if (result == null) {
      result = run(options(Row.RULE_TYPED, engine).addProfiler(GCProfiler.class));
      typedRules.put(engine, result);
    }
    return result;
  }

  private ChainedOptionsBuilder options(Row row, Engine engine) {
    boolean careful = needsCare(row, engine);
    // The more code a workload runs, the longer the JIT compiler takes over it.
    int warmUp = row == Row.FRESH ? 12 : row.isProgram() ? 8 : 4;
    return new OptionsBuilder()
        .include("^" + Pattern.quote(row.benchmark()) + "$")
        .param("engine", engine.id())
        .warmupIterations(careful ? warmUp : 3)
        .warmupTime(millis(careful ? 400 : 330))
        .measurementIterations(careful ? 5 : 2)
        .measurementTime(millis(careful ? 200 : 250))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** Of the other figures, it is the order of magnitude that counts. */
  private static boolean needsCare(Row row, Engine engine) {
    boolean rival = Target.of(row).stream().anyMatch(target -> target.other() == engine);
    return FAST.contains(engine) || (rival && engine != Engine.GROOVY);
  }

  private TimeValue millis(int usual) {
    return TimeValue.milliseconds((long) Math.ceil(usual * scale));
  }

  private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build()).runSingle();
  }

  private static double nanos(RunResult result) {
    return median(result, iteration -> iteration.getPrimaryResult().getScore());
  }

  private static double median(RunResult result, Function<IterationResult, Double> figure) {
    return Results.median(
        result.getAggregatedResult().getIterationResults().stream().map(figure).toList());
  }
}
