package dev.oriscript.spring;

import dev.oriscript.Limit;
import dev.oriscript.Ori;
import dev.oriscript.engine.embed.LimitText;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.util.PatternMatchUtils;

/** Turns the properties that grant nothing into an engine's settings. */
final class EngineSettings {
  private EngineSettings() {}

  static Ori.Builder builder(OriProperties properties) {
    Ori.Builder builder = bounded(properties.preset(), properties.limits()).tier(properties.tier());
    properties.types().forEach(builder::type);
    properties.expose().forEach(builder::expose);
    properties.features().forEach(builder::feature);
    for (String pattern : properties.mask()) {
      String plain = plain(pattern);
      builder.mask(name -> PatternMatchUtils.simpleMatch(plain, plain(name)));
    }
    return builder;
  }

  /** A builder with only its limits set. */
  static Ori.Builder bounded(OriProperties.Preset preset, OriProperties.Limits limits) {
    Ori.Builder builder = Ori.builder();
    if (preset == OriProperties.Preset.UNTRUSTED) {
      builder.untrusted();
    }
    limit(builder, Limit.STEPS, limits.steps(), builder::maxSteps);
    limit(builder, Limit.TIME, limits.time(), n -> builder.maxTime(Duration.ofNanos(n)));
    limit(builder, Limit.MEMORY, limits.memory(), builder::maxMemory);
    limit(builder, Limit.DEPTH, limits.depth(), n -> builder.maxDepth(narrow(n)));
    limit(builder, Limit.TASKS, limits.tasks(), n -> builder.maxTasks(narrow(n)));
    limit(builder, Limit.CALLS, limits.calls(), builder::maxCalls);
    limit(builder, Limit.OUTPUT, limits.output(), builder::maxOutput);
    limit(builder, Limit.SOURCE, limits.source(), builder::maxSource);
    limit(builder, Limit.NESTING, limits.nesting(), n -> builder.maxNesting(narrow(n)));
    return builder;
  }

  private static void limit(
      Ori.Builder builder, Limit limit, @Nullable String text, LongConsumer setter) {
    if (text == null) {
      return;
    }
    long value;
    try {
      value = LimitText.parse(limit, "it", text);
    } catch (IllegalArgumentException e) {
      throw new InvalidConfigurationPropertyValueException(limit.property(), text, e.getMessage());
    }
    if (value == Long.MAX_VALUE) {
      builder.unlimited(limit);
    } else {
      setter.accept(value);
    }
  }

  private static int narrow(long value) {
    return (int) Math.min(value, Integer.MAX_VALUE);
  }

  /** A script may spell a field {@code cardNumber} or {@code card_number}, and both must hide. */
  private static String plain(String name) {
    return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }
}
