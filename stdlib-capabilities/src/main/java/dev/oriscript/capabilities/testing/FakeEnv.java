package dev.oriscript.capabilities.testing;

import dev.oriscript.capability.Env;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Variables that a test sets. */
public final class FakeEnv implements Env {
  private final Map<String, String> values = new ConcurrentHashMap<>();

  /** Has no variables yet. */
  public FakeEnv() {}

  /** Sets a variable. */
  public FakeEnv put(String name, String value) {
    values.put(name, value);
    return this;
  }

  @Override
  public Optional<String> get(String name) {
    return Optional.ofNullable(values.get(name));
  }
}
