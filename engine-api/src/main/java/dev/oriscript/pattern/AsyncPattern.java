package dev.oriscript.pattern;

import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;

/** A pattern that decides when its lazy arguments and its functions are run, and may wait. */
public interface AsyncPattern extends PatternDefinition {
  /**
   * Gives the result; an empty {@code Mono} stands for {@code void} or {@code None}. An error
   * signal ends the run, unless it is a panic from {@link Call#run}, which goes on as that.
   */
  Mono<?> evaluate(Call call);

  /** One evaluation. Thread-safe. */
  interface Call extends PatternCall {
    /**
     * Evaluates a lazy argument, or calls one that is a function, as a task of the run, once for
     * each subscription. A panic is the error signal, and cancelling ends the task.
     *
     * @throws IllegalArgumentException if the argument is neither
     */
    Mono<Object> run(String name, @Nullable Object... arguments);

    /** The engine's scheduler, for timers that tests can run in virtual time. */
    Scheduler scheduler();
  }
}
