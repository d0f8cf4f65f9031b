package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Limit;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.Usage;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Extensions;
import dev.oriscript.engine.grants.CapabilityMethod;
import dev.oriscript.engine.grants.Grants;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.pattern.PatternDefinition;
import java.io.Writer;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import reactor.core.scheduler.Scheduler;

/** Collects an engine's settings, and completes them from system properties and defaults. */
public final class EngineBuilder implements Ori.Builder {
  private static final long DEFAULT_SOURCE = 4_000_000;
  private static final long UNTRUSTED_SOURCE = 256_000;

  private final Function<Engine, ScriptEngineFactory> factory;
  private final Map<String, Class<?>> types = new LinkedHashMap<>();
  private final Set<String> exposed = new HashSet<>();
  private final Set<String> features = new HashSet<>();
  private final Map<Limit, Long> limits = new HashMap<>();
  private @Nullable ModuleResolver resolver;
  private Writer output = new StandardOutput();
  private @Nullable Tier tier;
  private final Map<String, Class<?>> capabilities = new LinkedHashMap<>();
  private final Map<String, Object> grants = new HashMap<>();
  private final List<PatternDefinition> patterns = new ArrayList<>();
  private @Nullable ClassLoader services = Thread.currentThread().getContextClassLoader();
  private @Nullable String cacheScope;
  private @Nullable Object scheduler;
  private @Nullable Consumer<Usage> onUsage;
  private @Nullable Predicate<String> masked;
  private boolean untrusted;

  /** The function gives an engine its JSR 223 face, which this package does not know. */
  public EngineBuilder(Function<Engine, ScriptEngineFactory> factory) {
    this.factory = factory;
  }

  /** Sets where the service files of patterns are looked for. */
  public void findServicesIn(@Nullable ClassLoader loader) {
    services = loader;
  }

  EngineBuilder copy() {
    EngineBuilder copy = new EngineBuilder(factory);
    copy.types.putAll(types);
    copy.exposed.addAll(exposed);
    copy.features.addAll(features);
    copy.limits.putAll(limits);
    copy.capabilities.putAll(capabilities);
    copy.grants.putAll(grants);
    copy.patterns.addAll(patterns);
    copy.resolver = resolver;
    copy.output = output;
    copy.tier = tier;
    copy.services = services;
    copy.cacheScope = cacheScope;
    copy.scheduler = scheduler;
    copy.onUsage = onUsage;
    copy.masked = masked;
    copy.untrusted = untrusted;
    return copy;
  }

  @Override
  public Ori.Builder capability(Class<?> type) {
    String name = Grants.nameOf(type);
    if (!type.isInterface() || type.isAnnotation()) {
      throw new IllegalArgumentException(
          "a capability must be an interface, but was " + type.getName());
    }
    if (!InputNames.isValid(name)
        || !Character.isUpperCase(name.codePointAt(0))
        || List.of("Print", "Async", "Suspend", "Unsafe").contains(name)) {
      throw new IllegalArgumentException(
          "`"
              + name
              + "` cannot be the name of a capability: give "
              + type.getName()
              + " another, that starts with a capital, with @Capability");
    }
    Class<?> other = capabilities.get(name);
    if (other != null && other != type) {
      throw new IllegalArgumentException(
          "scripts could not tell "
              + type.getName()
              + " from "
              + other.getName()
              + ": give one another name with @Capability");
    }
    if (!Grants.isStandard(type)) {
      CapabilityMethod.methodsOf(type);
    }
    capabilities.put(name, type);
    return this;
  }

  @Override
  public <C> Ori.Builder grant(Class<C> capability, C implementation) {
    Settings.requireInstance(capability, implementation);
    capability(capability);
    grants.put(Grants.nameOf(capability), implementation);
    return this;
  }

  @Override
  public Ori.Builder pattern(PatternDefinition pattern) {
    patterns.add(requireNonNull(pattern, "pattern"));
    return this;
  }

  @Override
  public Ori.Builder sharedCache(String name) {
    cacheScope = requireNonNull(name, "name");
    return this;
  }

  @Override
  public Ori.Builder scheduler(Scheduler given) {
    scheduler = requireNonNull(given, "scheduler");
    return this;
  }

  @Override
  public Ori.Builder usageListener(Consumer<Usage> listener) {
    onUsage = requireNonNull(listener, "listener");
    return this;
  }

  @Override
  public Ori.Builder mask(Predicate<String> names) {
    masked = masked == null ? requireNonNull(names, "names") : masked.or(names);
    return this;
  }

  @Override
  public Ori.Builder untrusted() {
    untrusted = true;
    return this;
  }

  @Override
  public Ori.Builder maxTasks(int tasks) {
    return limit(Limit.TASKS, "maxTasks", tasks);
  }

  @Override
  public Ori.Builder maxCalls(long calls) {
    return limit(Limit.CALLS, "maxCalls", calls);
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
    boolean closed = untrusted || isUntrustedByProperty();
    RunLimits defaults = closed ? RunLimits.UNTRUSTED : RunLimits.DEFAULT;
    RunLimits run =
        new RunLimits(
            valueOf(Limit.STEPS, defaults.steps()),
            valueOf(Limit.TIME, defaults.nanos()),
            valueOf(Limit.MEMORY, defaults.memory()),
            valueOf(Limit.DEPTH, defaults.depth()),
            valueOf(Limit.OUTPUT, defaults.output()),
            valueOf(Limit.NESTING, defaults.nesting()),
            valueOf(Limit.TASKS, defaults.tasks()),
            valueOf(Limit.CALLS, defaults.calls()));
    EngineBuilder complete = copy();
    Map<String, PatternDefinition> allPatterns = complete.allPatterns();
    Map<String, Class<?>> own = new HashMap<>();
    for (Map.Entry<String, Class<?>> capability : complete.capabilities.entrySet()) {
      if (!Grants.isStandard(capability.getValue())) {
        own.put(capability.getKey(), capability.getValue());
      }
    }
    HostModel host = host(own.values(), closed);
    Environment environment =
        new Environment(
            host,
            null,
            Set.copyOf(features),
            valueOf(Limit.SOURCE, closed ? UNTRUSTED_SOURCE : DEFAULT_SOURCE),
            (int) Math.min(run.nesting(), Integer.MAX_VALUE),
            own.isEmpty() && allPatterns.isEmpty()
                ? Extensions.NONE
                : new Extensions(host, own, allPatterns));
    if (!allPatterns.isEmpty()) {
      Extensions.validate(environment);
    }
    Settings settings =
        new Settings(
            environment,
            resolver,
            run,
            tier == null ? tierProperty() : tier,
            output,
            Map.copyOf(grants),
            cacheScope,
            scheduler,
            onUsage,
            masked);
    return new Engine(settings, copy(), factory);
  }

  /**
   * The patterns of the builder and of the service files. It declares the capabilities that they
   * need.
   */
  private Map<String, PatternDefinition> allPatterns() {
    List<PatternDefinition> all = new ArrayList<>(patterns);
    for (PatternDefinition found :
        ServiceLoader.load(PatternDefinition.class, Loaders.seeingApi(services))) {
      all.add(found);
    }
    Map<String, PatternDefinition> byName = new LinkedHashMap<>();
    for (PatternDefinition pattern : all) {
      PatternDefinition other = byName.put(pattern.name(), pattern);
      if (other != null) {
        throw new IllegalArgumentException(
            "two patterns are called `"
                + pattern.name()
                + "`: "
                + other.getClass().getName()
                + " and "
                + pattern.getClass().getName());
      }
      for (Class<?> capability : pattern.capabilities()) {
        capability(capability);
      }
    }
    return byName;
  }

  private static boolean isUntrustedByProperty() {
    String preset = System.getProperty("ori.preset", "default").strip();
    if (!preset.equalsIgnoreCase("default") && !preset.equalsIgnoreCase("untrusted")) {
      throw new IllegalArgumentException(
          "ori.preset must be `default` or `untrusted`, but was `" + preset + "`");
    }
    return preset.equalsIgnoreCase("untrusted");
  }

  private long valueOf(Limit limit, long otherwise) {
    Long set = limits.get(limit);
    if (set != null) {
      return set;
    }
    String property = System.getProperty(limit.property());
    return property == null ? otherwise : LimitText.parse(limit, property);
  }

  private HostModel host(Collection<Class<?>> own, boolean closed) {
    Set<String> callable = new HashSet<>(exposed);
    StringTokenizer listed = new StringTokenizer(System.getProperty("ori.expose", ""), ", \t\r\n");
    while (listed.hasMoreTokens()) {
      callable.add(listed.nextToken());
    }
    if (types.isEmpty() && callable.isEmpty() && own.isEmpty() && !closed) {
      return HostModel.DEFAULT;
    }
    List<Class<?>> granted = List.copyOf(own);
    HostModel model =
        HostModel.of(
            types.values(),
            callable,
            type -> granted.stream().anyMatch(capability -> capability.isAssignableFrom(type)),
            closed);
    List<Class<?>> declared = new ArrayList<>();
    for (Class<?> capability : granted) {
      for (Method method : CapabilityMethod.methodsOf(capability)) {
        declared.addAll(new Callback(model, capability, method).classes());
      }
    }
    return model.withDeclared(declared);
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
