package dev.oriscript.engine.embed;

import dev.oriscript.Explanation;
import dev.oriscript.RunException;
import dev.oriscript.Usage;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.explain.Notes;
import dev.oriscript.engine.explain.Trace;
import dev.oriscript.engine.runtime.Run;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Surroundings that have each run in them recorded. */
record Explaining(Surroundings outer, Trace trace) implements Surroundings {
  /** Does some work, whose runs must be of programs that are built for it, and explains that. */
  static <T extends @Nullable Object> Explanation<T> of(
      Settings settings, Surroundings outer, Function<Surroundings, T> work) {
    Trace trace = settings.newTrace();
    try {
      T value = work.apply(new Explaining(outer, trace));
      return trace.explain(() -> value, null);
    } catch (RunException e) {
      return trace.explain(
          () -> {
            throw e;
          },
          e);
    }
  }

  /** Checks a script so that its programs record their runs. */
  static Compilation check(Environment environment, Request request) {
    return Compilation.of(environment, request, new Notes());
  }

  @Override
  public void prepare(Run run) {
    trace.attach(run);
  }

  @Override
  public Writer get() {
    return outer.get();
  }

  @Override
  public @Nullable Object offer(String capability) {
    return outer.offer(capability);
  }

  @Override
  public @Nullable Consumer<Usage> usageListener() {
    return outer.usageListener();
  }
}
