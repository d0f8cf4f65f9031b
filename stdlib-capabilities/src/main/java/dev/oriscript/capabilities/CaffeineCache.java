package dev.oriscript.capabilities;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.Ticker;
import dev.oriscript.capability.Cache;
import java.time.Duration;
import java.util.Optional;

/**
 * A cache in memory that is bounded by the size of its entries. It is thread-safe, and has no
 * thread.
 */
public final class CaffeineCache implements Cache {
  /** What an entry takes besides its key and value. */
  private static final int OVERHEAD = 128;

  /** It is comparable, so that keys whose hashes collide are still found quickly. */
  private record Key(String scope, String name) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int byScope = scope.compareTo(other.scope);
      return byScope != 0 ? byScope : name.compareTo(other.name);
    }
  }

  private record Entry(Object value, int weight, Duration ttl) {}

  private final com.github.benmanes.caffeine.cache.Cache<Key, Entry> entries;
  private final long largestEntry;

  CaffeineCache(long maxBytes, Ticker ticker) {
    largestEntry =
        Math.min(Settings.positive("the size of a cache", maxBytes), Integer.MAX_VALUE) - OVERHEAD;
    entries =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .ticker(ticker)
            .maximumWeight(maxBytes)
            .weigher((Key key, Entry entry) -> entry.weight())
            .expireAfter(Expiry.writing((Key key, Entry entry) -> entry.ttl()))
            .build();
  }

  /** Holds about so many bytes over all scopes, and then drops what is used least. */
  public static CaffeineCache holding(long maxBytes) {
    return new CaffeineCache(maxBytes, Ticker.systemTicker());
  }

  @Override
  public Optional<Object> get(String scope, String key) {
    return Optional.ofNullable(entries.getIfPresent(new Key(scope, key))).map(Entry::value);
  }

  /** A value that is too large, or has no time to live, only drops the old one. */
  @Override
  public void set(String scope, String key, Object value, long bytes, Duration ttl) {
    if (bytes > largestEntry || ttl.isNegative() || ttl.isZero()) {
      invalidate(scope, key);
    } else {
      entries.put(
          new Key(scope, key),
          new Entry(
              value, (int) Math.max(bytes, 0) + OVERHEAD, Duration.ofNanos(Settings.nanos(ttl))));
    }
  }

  @Override
  public void invalidate(String scope, String key) {
    entries.invalidate(new Key(scope, key));
  }

  @Override
  public void clear(String scope) {
    entries.asMap().keySet().removeIf(key -> key.scope().equals(scope));
  }
}
