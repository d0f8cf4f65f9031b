package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.workloads.Build;
import dev.oriscript.benchmarks.workloads.Fib;
import dev.oriscript.benchmarks.workloads.Fresh;
import dev.oriscript.benchmarks.workloads.Json;
import dev.oriscript.benchmarks.workloads.Loop;
import dev.oriscript.benchmarks.workloads.NBody;
import dev.oriscript.benchmarks.workloads.Pipeline;
import dev.oriscript.benchmarks.workloads.Prices;
import dev.oriscript.benchmarks.workloads.Trees;
import dev.oriscript.benchmarks.workloads.TypedRule;
import dev.oriscript.benchmarks.workloads.UntypedRule;
import dev.oriscript.benchmarks.workloads.Words;
import dev.oriscript.benchmarks.workloads.Workload;
import java.util.Locale;
import java.util.function.Supplier;

/** What is measured: a row of the table. */
enum Row {
  RULE_TYPED("rule, typed", TypedRule::new),
  ALLOCATION("allocation", TypedRule::new),
  THREADS("two threads", TypedRule::new),
  RULE_UNTYPED("rule, untyped", UntypedRule::new),
  FIB("fib", Fib::new),
  LOOP("loop", Loop::new),
  PIPELINE("pipeline", Pipeline::new),
  BUILD("build, 100,000", Build::new),
  BUILD_LARGE("build, 1,000,000", Build.Large::new),
  N_BODY("n-body", NBody::new),
  TREES("trees", Trees::new),
  WORDS("words", Words::new),
  JSON("JSON", Json::new),
  PRICES("prices", Prices::new),
  FRESH("fresh", Fresh::new),
  COLD("cold", Fresh::new);

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor.
  private final Supplier<Workload> workload;

  Row(String title, Supplier<Workload> workload) {
    this.title = title;
    this.workload = workload;
  }

  /** Its name on the command line. */
  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The name of its JMH benchmark. */
  String benchmark() {
    return workload.get().getClass().getCanonicalName() + ".run";
  }

  boolean suits(Engine engine) {
    return (this == COLD && engine == Engine.JAVA) || workload.get().engines().contains(engine);
  }

  /** Whether it is one of the five programs that nothing was tuned for. */
  boolean isProgram() {
    return compareTo(N_BODY) >= 0 && compareTo(PRICES) <= 0;
  }

  /** Whether its figures are nanoseconds, and not bytes or a gain in throughput. */
  boolean isTime() {
    return this != ALLOCATION && this != THREADS;
  }

  /** Whether Java does the same work, so that a ratio means something. */
  boolean isRelative() {
    return isTime() && this != FRESH && this != COLD;
  }
}
