package dev.oriscript.tooling.cli;

import dev.oriscript.Limit;
import dev.oriscript.Ori;
import dev.oriscript.engine.embed.LimitText;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set up the engine of {@code run}, {@code eval}, {@code test} and {@code repl}. */
final class EngineOptions {
  @Mixin private AllowOptions allowed = new AllowOptions();

  @Option(
      names = "--untrusted",
      description = "Starts from the tight limits for a script that is not your own.")
  private boolean untrusted;

  @Option(names = "--max-steps", paramLabel = "N", description = "Limits calls and loop passes.")
  private @Nullable String steps;

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Limits time, as in 500ms or 30s.")
  private @Nullable String time;

  @Option(names = "--max-memory", paramLabel = "SIZE", description = "Limits memory, as in 64mb.")
  private @Nullable String memory;

  @Option(names = "--max-depth", paramLabel = "N", description = "Limits how deep calls nest.")
  private @Nullable String depth;

  Ori create(Terminal terminal, FileResolver modules) {
    Ori.Builder builder = Ori.builder().output(terminal.out()).moduleResolver(modules);
    try {
      boolean tight =
          untrusted || System.getProperty("ori.preset", "").strip().equalsIgnoreCase("untrusted");
      if (tight) {
        builder.untrusted();
      } else {
        Engines.trust(builder);
      }
      Basics.grant(builder, terminal);
      allowed.grant(builder, tight);
      limit(builder, Limit.STEPS, steps, builder::maxSteps);
      limit(builder, Limit.TIME, time, nanos -> builder.maxTime(Duration.ofNanos(nanos)));
      limit(builder, Limit.MEMORY, memory, builder::maxMemory);
      limit(
          builder,
          Limit.DEPTH,
          depth,
          calls -> builder.maxDepth((int) Math.min(calls, Integer.MAX_VALUE)));
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new WrongCall(String.valueOf(e.getMessage()), e);
    }
  }

  private static void limit(
      Ori.Builder builder, Limit limit, @Nullable String text, LongConsumer set) {
    if (text == null) {
      return;
    }
    long value =
        LimitText.parse(limit, "`--max-" + limit.name().toLowerCase(Locale.ROOT) + "`", text);
    if (value == Long.MAX_VALUE) {
      builder.unlimited(limit);
    } else {
      set.accept(value);
    }
  }
}
