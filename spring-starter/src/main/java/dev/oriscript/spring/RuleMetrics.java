package dev.oriscript.spring;

import dev.oriscript.LimitExceededException;
import dev.oriscript.OriException;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Records calls, failures and reloads in one registry of Micrometer's. */
final class RuleMetrics implements RuleListener {
  private record Key(String rule, String method, boolean failed) {}

  private final MeterRegistry meters;
  private final Map<Key, Timer> timers = new ConcurrentHashMap<>();

  RuleMetrics(MeterRegistry meters, RuleRegistry rules) {
    this.meters = meters;
    Gauge.builder("ori.rule.faults", rules, all -> all.faults().size())
        .description("Rules and sources whose latest change was not taken")
        .register(meters);
  }

  @Override
  public void called(String rule, String method, long nanos, @Nullable Throwable failure) {
    timers
        .computeIfAbsent(new Key(rule, method, failure != null), this::timer)
        .record(nanos, TimeUnit.NANOSECONDS);
    if (failure != null) {
      Counter.builder("ori.rule.failures")
          .description("Calls of a rule that failed")
          .tags("rule", rule, "reason", reason(failure))
          .register(meters)
          .increment();
    }
  }

  @Override
  public void reloaded(String rule, boolean taken) {
    Counter.builder("ori.rule.reloads")
        .description("Changes of a rule's files")
        .tags("rule", rule, "outcome", taken ? "success" : "failure")
        .register(meters)
        .increment();
  }

  private Timer timer(Key key) {
    return Timer.builder("ori.rule.calls")
        .description("Calls of a rule")
        .tags("rule", key.rule(), "method", key.method())
        .tag("outcome", key.failed() ? "failure" : "success")
        .register(meters);
  }

  /** One of a few words, since a message could make any number of series. */
  private static String reason(Throwable failure) {
    if (failure instanceof LimitExceededException exceeded) {
      return exceeded.limit().property();
    }
    return failure instanceof OriException script
        ? script.diagnostic().code()
        : failure.getClass().getSimpleName();
  }
}
