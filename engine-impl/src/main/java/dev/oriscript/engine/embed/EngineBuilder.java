package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Limit;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.RunLimits;
import java.io.Writer;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Function;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Collects an engine's settings, and completes them from system properties and defaults. */
public final class EngineBuilder implements Ori.Builder {
  private static final long DEFAULT_SOURCE = 4_000_000;

  private final Function<Engine, ScriptEngineFactory> factory;
  private final Map<String, Class<?>> types = new LinkedHashMap<>();
  private final Set<String> exposed = new HashSet<>();
  private final Set<String> features = new HashSet<>();
  private final Map<Limit, Long> limits = new HashMap<>();
  private @Nullable ModuleResolver resolver;
  private Writer output = new StandardOutput();
  private @Nullable Tier tier;

  /** The function gives an engine its JSR 223 face, which this package does not know. */
  public EngineBuilder(Function<Engine, ScriptEngineFactory> factory) {
    this.factory = factory;
  }

  @Override
  public Ori.Builder type(Class<?> type) {
    if (type.isPrimitive() || type.isArray() || type.isAnonymousClass() || type.isHidden()) {
      throw new IllegalArgumentException(
          "type must be a named class or interface, but was " + type.getTypeName());
    }
    Class<?> other = types.putIfAbsent(type.getSimpleName(), type);
    if (other != null && other != type) {
      throw new IllegalArgumentException(
          "scripts could not tell "
              + type.getName()
              + " from "
              + other.getName()
              + ": register only one class of that name");
    }
    return this;
  }

  @Override
  public Ori.Builder expose(Class<?> type) {
    exposed.add(type.getName());
    return this;
  }

  @Override
  public Ori.Builder feature(String name) {
    features.add(requireNonNull(name, "name"));
    return this;
  }

  @Override
  public Ori.Builder moduleResolver(ModuleResolver resolver) {
    this.resolver = requireNonNull(resolver, "resolver");
    return this;
  }

  @Override
  public Ori.Builder output(Writer writer) {
    this.output = requireNonNull(writer, "writer");
    return this;
  }

  @Override
  public Ori.Builder tier(Tier tier) {
    this.tier = requireNonNull(tier, "tier");
    return this;
  }

  @Override
  public Ori.Builder maxSteps(long steps) {
    return limit(Limit.STEPS, "maxSteps", steps);
  }

  @Override
  public Ori.Builder maxTime(Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("maxTime must be positive, but was " + time);
    }
    boolean countable = time.compareTo(Duration.ofNanos(RunLimits.NONE)) < 0;
    return limit(Limit.TIME, "maxTime", countable ? time.toNanos() : RunLimits.NONE);
  }

  @Override
  public Ori.Builder maxMemory(long bytes) {
    return limit(Limit.MEMORY, "maxMemory", bytes);
  }

  @Override
  public Ori.Builder maxDepth(int calls) {
    return limit(Limit.DEPTH, "maxDepth", calls);
  }

  @Override
  public Ori.Builder maxOutput(long characters) {
    return limit(Limit.OUTPUT, "maxOutput", characters);
  }

  @Override
  public Ori.Builder maxSource(long characters) {
    return limit(Limit.SOURCE, "maxSource", characters);
  }

  @Override
  public Ori.Builder maxNesting(int levels) {
    return limit(Limit.NESTING, "maxNesting", levels);
  }

  @Override
  public Ori.Builder unlimited(Limit limit) {
    limits.put(requireNonNull(limit, "limit"), RunLimits.NONE);
    return this;
  }

  private Ori.Builder limit(Limit limit, String method, long value) {
    if (value <= 0) {
      throw new IllegalArgumentException(method + " must be positive, but was " + value);
    }
    limits.put(limit, value);
    return this;
  }

  @Override
  public Engine build() {
    RunLimits defaults = RunLimits.DEFAULT;
    RunLimits run =
        new RunLimits(
            valueOf(Limit.STEPS, defaults.steps()),
            valueOf(Limit.TIME, defaults.nanos()),
            valueOf(Limit.MEMORY, defaults.memory()),
            valueOf(Limit.DEPTH, defaults.depth()),
            valueOf(Limit.OUTPUT, defaults.output()),
            valueOf(Limit.NESTING, defaults.nesting()));
    Environment environment =
        new Environment(
            host(),
            null,
            Set.copyOf(features),
            valueOf(Limit.SOURCE, DEFAULT_SOURCE),
            (int) Math.min(run.nesting(), Integer.MAX_VALUE));
    Settings settings =
        new Settings(environment, resolver, run, tier == null ? tierProperty() : tier, output);
    return new Engine(settings, factory);
  }

  private long valueOf(Limit limit, long otherwise) {
    Long set = limits.get(limit);
    if (set != null) {
      return set;
    }
    String property = System.getProperty(limit.property());
    return property == null ? otherwise : LimitText.parse(limit, property);
  }

  private HostModel host() {
    Set<String> callable = new HashSet<>(exposed);
    StringTokenizer listed = new StringTokenizer(System.getProperty("ori.expose", ""), ", \t\r\n");
    while (listed.hasMoreTokens()) {
      callable.add(listed.nextToken());
    }
    return types.isEmpty() && callable.isEmpty()
        ? HostModel.DEFAULT
        : HostModel.of(types.values(), callable, type -> false, false);
  }

  private static Tier tierProperty() {
    String name = System.getProperty("ori.tier", "auto");
    for (Tier tier : Tier.values()) {
      if (tier.name().equalsIgnoreCase(name.strip())) {
        return tier;
      }
    }
    throw new IllegalArgumentException(
        "ori.tier must be `auto`, `closures` or `bytecode`, but was `" + name + "`");
  }
}
