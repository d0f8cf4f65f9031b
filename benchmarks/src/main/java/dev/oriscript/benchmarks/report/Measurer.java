package dev.oriscript.benchmarks.report;

import static java.util.Objects.requireNonNull;

import dev.oriscript.benchmarks.engines.Engine;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Takes one figure at a time. A time is that of the fastest iteration in any round so far, since a
 * shared machine runs at half speed for seconds on end, and that is no fault of the engine's.
 */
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

  private record Subject(Row row, Engine engine) {}

  private final Map<Subject, Double> fastest = new HashMap<>();

  /** Iterations last {@code scale} times their usual time. */
  Measurer(double scale) {
    this.scale = scale;
  }

  double measure(Row row, Engine engine) throws IOException, InterruptedException, RunnerException {
    return switch (row) {
      case COLD -> Cold.measure(engine, COLD_RUNS);
      case ALLOCATION -> bytes(run(options(row, engine).addProfiler(GCProfiler.class)));
      case THREADS -> 2 * oneThread(engine) / nanos(row, engine, 2);
      default -> nanos(row, engine, 1);
    };
  }

  /** Whether a figure is close enough to a target to be taken in every round. */
  static boolean repeats(Row row, Engine engine) {
    return row != Row.ALLOCATION && row != Row.COLD && needsCare(row, engine);
  }

  private double oneThread(Engine engine) throws RunnerException {
    Double known = fastest.get(new Subject(Row.RULE_TYPED, engine));
    return known != null ? known : nanos(Row.RULE_TYPED, engine, 1);
  }

  private double nanos(Row row, Engine engine, int threads) throws RunnerException {
    double least =
        iterations(run(options(row, engine).threads(threads)))
            .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
            .min()
            .orElseThrow();
    return fastest.merge(new Subject(row, engine), least, Math::min);
  }

  private ChainedOptionsBuilder options(Row row, Engine engine) {
    boolean careful = needsCare(row, engine);
    // The more code a workload runs, the longer the JIT compiler takes over it.
    int warmUp = row == Row.FRESH ? 24 : row.isProgram() ? 9 : 3;
    return new OptionsBuilder()
        .include("^" + Pattern.quote(row.benchmark()) + "$")
        .param("engine", engine.id())
        .warmupIterations(careful ? warmUp : 3)
        .warmupTime(millis(careful ? 400 : 330))
        .measurementIterations(careful && row != Row.ALLOCATION ? 20 : 4)
        .measurementTime(millis(100))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** Of the other figures, it is the order of magnitude that counts. */
  private static boolean needsCare(Row row, Engine engine) {
    boolean rival = Target.of(row).stream().anyMatch(target -> target.other() == engine);
    return FAST.contains(engine) || (rival && !row.isProgram());
  }

  private TimeValue millis(int usual) {
    return TimeValue.milliseconds((long) Math.ceil(usual * scale));
  }

  private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
    if (Runtime.version().feature() >= 24) {
      // Each of JMH's JVMs would otherwise print a warning among the tables.
      options.jvmArgsAppend("--sun-misc-unsafe-memory-access=allow");
    }
    return new Runner(options.build()).runSingle();
  }

  private static double bytes(RunResult result) {
    return Results.median(
        iterations(result)
            .map(
                it -> requireNonNull(it.getSecondaryResults().get("gc.alloc.rate.norm")).getScore())
            .toList());
  }

  private static Stream<IterationResult> iterations(RunResult result) {
    return result.getAggregatedResult().getIterationResults().stream();
  }
}
