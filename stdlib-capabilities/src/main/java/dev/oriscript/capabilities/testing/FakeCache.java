package dev.oriscript.capabilities.testing;

import static java.util.Objects.requireNonNull;

import dev.oriscript.capability.Cache;
import dev.oriscript.capability.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A cache that evicts nothing, and lets entries expire by a given clock. */
public final class FakeCache implements Cache {
  private record Key(String scope, String name) {}

  private record Entry(Object value, Instant written, Duration ttl) {}

  private final Map<Key, Entry> entries = new HashMap<>();
  private final Clock clock;

  /** Its time stands still. */
  public FakeCache() {
    this(new FakeClock(Instant.EPOCH));
  }

  /** Its time is that of the clock, such as a {@link FakeClock}. */
  public FakeCache(Clock clock) {
    this.clock = requireNonNull(clock, "clock");
  }

  /** The number of entries that have not expired, over all scopes. */
  public synchronized int size() {
    return (int) entries.values().stream().filter(this::alive).count();
  }

  @Override
  public synchronized Optional<Object> get(String scope, String key) {
    return Optional.ofNullable(entries.get(new Key(scope, key)))
        .filter(this::alive)
        .map(Entry::value);
  }

  @Override
  public synchronized void set(String scope, String key, Object value, long bytes, Duration ttl) {
    entries.put(new Key(scope, key), new Entry(value, clock.now(), ttl));
  }

  @Override
  public synchronized void invalidate(String scope, String key) {
    entries.remove(new Key(scope, key));
  }

  @Override
  public synchronized void clear(String scope) {
    entries.keySet().removeIf(key -> key.scope().equals(scope));
  }

  private boolean alive(Entry entry) {
    return Duration.between(entry.written(), clock.now()).compareTo(entry.ttl()) < 0;
  }
}
