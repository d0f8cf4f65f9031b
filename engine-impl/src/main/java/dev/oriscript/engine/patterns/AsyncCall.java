package dev.oriscript.engine.patterns;

import dev.oriscript.engine.async.Launcher;
import dev.oriscript.engine.async.Wait;
import dev.oriscript.engine.host.Dynamics;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.pattern.AsyncPattern;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;

/** One evaluation of an {@link AsyncPattern}. It has a share of the budget, as a task has. */
final class AsyncCall extends Arguments implements AsyncPattern.Call {
  private final Run waiting;

  private AsyncCall(Run waiting, PatternSite site, Data values) {
    super(waiting.fork(), site, values);
    this.waiting = waiting;
  }

  static Object start(Run run, PatternSite site, Data values) {
    Launcher.prepare(run);
    AsyncCall call = new AsyncCall(run, site, values);
    Mono<?> result = ((AsyncPattern) site.definition()).evaluate(call);
    if (result == null) {
      throw new HostFailure("the host's pattern `" + site.definition().name() + "` returned null");
    }
    return new Wait() {
      @Override
      protected Mono<?> source() {
        return result;
      }

      @Override
      protected Object finish(Run resumed, @Nullable Object value, @Nullable Throwable error) {
        synchronized (call.run) {
          call.run.settle();
          resumed.adopt(call.run);
        }
        if (error != null) {
          throw Failure.of(error);
        }
        return call.toOri(value);
      }
    };
  }

  @Override
  public Mono<Object> run(String name, @Nullable Object... arguments) {
    if (!(argument(name) instanceof Fn function)) {
      throw new IllegalArgumentException("`" + name + "` is neither lazy nor a function");
    }
    OriList given = OriList.of(Arrays.stream(arguments).map(this::toOri).toArray());
    return Launcher.task(
            waiting,
            run,
            task -> {
              Object value = Dynamics.callWaiting(task, function, given);
              return task.unwinding
                  ? value
                  : Optional.ofNullable(toJava(task, value, Object.class));
            })
        .flatMap(outcome -> Mono.justOrEmpty((Optional<?>) outcome));
  }

  @Override
  public Scheduler scheduler() {
    return Launcher.scheduler(waiting);
  }
}
