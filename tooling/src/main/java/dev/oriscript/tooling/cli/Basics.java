package dev.oriscript.tooling.cli;

import dev.oriscript.Ori;
import dev.oriscript.capabilities.CaffeineCache;
import dev.oriscript.capabilities.Randoms;
import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.Cache;
import dev.oriscript.capability.Clock;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The capabilities that need no flag. Each is made at its first use, so that other scripts start
 * sooner.
 */
final class Basics {
  private static final long CACHE_BYTES = 64L << 20;

  private Basics() {}

  static void grant(Ori.Builder builder, Terminal terminal) {
    Lazy<Random> random = new Lazy<>(Randoms::secure);
    builder
        .grant(Clock.class, new SystemClock())
        .grant(Random.class, () -> random.get().nextLong())
        .grant(Cache.class, new LazyCache())
        .grant(
            Logger.class,
            (level, message) -> terminal.err().println(level + " " + Lines.escape(message)));
  }

  private static final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
      this.maker = maker;
    }

    synchronized T get() {
      if (value == null) {
        value = maker.get();
      }
      return value;
    }
  }

  private static final class SystemClock implements Clock {
    @Override
    public Instant now() {
      return Instant.now();
    }

    @Override
    public ZoneId zone() {
      return ZoneId.systemDefault();
    }
  }

  private static final class LazyCache implements Cache {
    private final Lazy<Cache> cache = new Lazy<>(() -> CaffeineCache.holding(CACHE_BYTES));

    @Override
    public Optional<Object> get(String scope, String key) {
      return cache.get().get(scope, key);
    }

    @Override
    public void set(String scope, String key, Object value, long bytes, Duration ttl) {
      cache.get().set(scope, key, value, bytes, ttl);
    }

    @Override
    public void invalidate(String scope, String key) {
      cache.get().invalidate(scope, key);
    }

    @Override
    public void clear(String scope) {
      cache.get().clear(scope);
    }
  }
}
