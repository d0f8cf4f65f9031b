package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.async.Launcher;
import dev.oriscript.engine.host.Outbound;
import dev.oriscript.engine.runtime.Run;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Runs that hold no thread while they wait. Only a host that asks for one loads this class. */
final class AsyncRuns {
  private AsyncRuns() {}

  /**
   * A cold {@code Mono} of a run's Java value, which is empty for null.
   *
   * @param arguments asked once for each subscription, on the scheduler
   */
  static Mono<Object> of(
      Entry entry, Surroundings surroundings, Supplier<Object[]> arguments, Outbound result) {
    return Mono.<Object>create(
            sink -> {
              Run run = entry.newRun(surroundings);
              @Nullable Object[][] bound = new Object[1][];
              Launcher.launch(
                  run,
                  own -> {
                    if (!own.rewinding) {
                      bound[0] = arguments.get();
                    }
                    Object value = entry.executable.call(own, requireNonNull(bound[0]));
                    return own.unwinding ? value : Optional.ofNullable(result.convert(own, value));
                  },
                  () -> entry.report(run, surroundings),
                  sink);
            })
        .onErrorMap(entry::failure)
        .flatMap(value -> Mono.justOrEmpty((Optional<?>) value));
  }

  /** A run as what an interface's method returns. A future starts at once. */
  static Object as(
      Class<?> returned,
      Entry entry,
      Surroundings surroundings,
      Supplier<Object[]> arguments,
      Outbound result) {
    Mono<Object> run = of(entry, surroundings, arguments, result);
    return returned == Mono.class ? run : run.toFuture();
  }
}
