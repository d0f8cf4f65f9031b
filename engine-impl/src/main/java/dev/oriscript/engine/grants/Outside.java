package dev.oriscript.engine.grants;

import dev.oriscript.engine.async.Wait;
import dev.oriscript.engine.async.Waits;
import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Run;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Makes the calls that take long: at once where that may block, and otherwise as a wait. */
final class Outside {
  /** Makes the script's value of what a call has given, which is null if it gave nothing. */
  interface Receiver {
    Object receive(Run run, @Nullable Object value);
  }

  private Outside() {}

  /**
   * Calls blocking code.
   *
   * @param fallible whether a checked exception is an {@code Err}, and a value an {@code Ok}
   */
  static Object blocking(
      Run run, boolean fallible, Callable<@Nullable Object> call, Receiver receiver) {
    if (!Waits.mayBlock(run)) {
      return Waiting.offloaded(fallible, call, receiver);
    }
    return direct(run, fallible, call, receiver);
  }

  static Object direct(
      Run run, boolean fallible, Callable<@Nullable Object> call, Receiver receiver) {
    Object value;
    try {
      value = call.call();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Breach.interrupted();
    } catch (Exception e) {
      run.checkTime();
      return failed(run, fallible, e);
    }
    run.checkTime();
    return succeeded(run, fallible, receiver, value);
  }

  private static Object succeeded(
      Run run, boolean fallible, Receiver receiver, @Nullable Object value) {
    Object received = receiver.receive(run, value);
    return fallible ? Data.ok(received) : received;
  }

  private static Object failed(Run run, boolean fallible, Throwable thrown) {
    if (!fallible || thrown instanceof RuntimeException) {
      throw Failure.of(thrown);
    }
    return Grants.err(run, thrown);
  }

  /** A class of its own, so that a call that does not wait loads nothing of Reactor. */
  static final class Waiting extends Wait {
    private final Mono<?> source;
    private final boolean fallible;
    private final boolean asynchronous;
    private final Receiver receiver;

    private Waiting(Mono<?> source, boolean fallible, boolean asynchronous, Receiver receiver) {
      this.source = source;
      this.fallible = fallible;
      this.asynchronous = asynchronous;
      this.receiver = receiver;
    }

    /**
     * Waits for a {@code Mono} or a {@code CompletionStage}, any exception of which is an {@code
     * Err}.
     */
    static Object on(Object promise, Receiver receiver) {
      return new Waiting(mono(promise), true, true, receiver);
    }

    private static Mono<?> mono(Object promise) {
      return promise instanceof CompletionStage<?> stage
          ? Mono.fromCompletionStage(stage)
          : (Mono<?>) promise;
    }

    /** The same, where the call that gives the promise blocks too. */
    static Object onOffloaded(Callable<Object> call, Receiver receiver) {
      return new Waiting(
          Mono.fromCallable(call).subscribeOn(Schedulers.boundedElastic()).flatMap(Waiting::mono),
          true,
          true,
          receiver);
    }

    static Object offloaded(boolean fallible, Callable<@Nullable Object> call, Receiver receiver) {
      // An exception is carried as a value, so that one after a cancellation is not logged.
      Mono<Object> outcome =
          Mono.fromCallable(
              () -> {
                try {
                  return call.call();
                } catch (Exception | LinkageError e) {
                  return new Thrown(e);
                }
              });
      return new Waiting(
          outcome.subscribeOn(Schedulers.boundedElastic()), fallible, false, receiver);
    }

    private record Thrown(Throwable cause) {}

    @Override
    protected Mono<?> source() {
      return source;
    }

    @Override
    protected Object finish(Run run, @Nullable Object value, @Nullable Throwable error) {
      Throwable thrown = value instanceof Thrown carried ? carried.cause() : error;
      if (thrown == null) {
        return succeeded(run, fallible, receiver, value);
      }
      return asynchronous ? Grants.err(run, thrown) : failed(run, fallible, thrown);
    }
  }
}
