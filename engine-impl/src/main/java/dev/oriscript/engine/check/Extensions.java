package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostModel;
import dev.oriscript.pattern.PatternDefinition;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The capabilities and patterns that a host has added to an engine. Thread-safe. */
public final class Extensions {
  public static final Extensions NONE = new Extensions(HostModel.DEFAULT, Map.of(), Map.of());

  /** The host's own interfaces, by the names that scripts use. */
  final Map<String, Class<?>> capabilities;

  final Map<String, PatternDefinition> patterns;

  private final HostModel base;

  /** One trait for all scripts of the engine's own model, since kept definitions refer to it. */
  private final Map<String, HostCapability> shared = new ConcurrentHashMap<>();

  public Extensions(
      HostModel base, Map<String, Class<?>> capabilities, Map<String, PatternDefinition> patterns) {
    this.base = base;
    this.capabilities = capabilities;
    this.patterns = patterns;
  }

  public Map<String, Class<?>> capabilities() {
    return Collections.unmodifiableMap(capabilities);
  }

  public Map<String, PatternDefinition> patterns() {
    return Collections.unmodifiableMap(patterns);
  }

  public @Nullable Class<?> capability(String name) {
    return capabilities.get(name);
  }

  @Nullable HostCapability capability(HostModel host, String name) {
    Class<?> type = capabilities.get(name);
    if (type == null) {
      return null;
    }
    return host.equals(base)
        ? shared.computeIfAbsent(name, key -> new HostCapability(host, name, type))
        : new HostCapability(host, name, type);
  }

  /**
   * Checks the patterns' declarations.
   *
   * @throws IllegalArgumentException if one is faulty, or has the name of something built in
   */
  public static void validate(Environment environment) {
    environment
        .extensions()
        .patterns
        .values()
        .forEach(pattern -> HostPatterns.validate(environment, pattern));
  }
}
