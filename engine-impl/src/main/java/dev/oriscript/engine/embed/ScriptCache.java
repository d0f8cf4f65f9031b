package dev.oriscript.engine.embed;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The checked scripts of one engine, faulty ones included, bounded by the length of their source.
 * Thread-safe; two threads that miss together both compile, which is harmless.
 *
 * <p>Loading Caffeine takes longer than compiling a rule, so the first few scripts are kept in a
 * plain map, and a host that has no more never loads it.
 */
final class ScriptCache {
  /** In characters. With {@link #ENTRY} it allows 2,000 short rules. */
  static final int CAPACITY = 1_000_000;

  /** What a script weighs before any of its text. */
  static final int ENTRY = 500;

  private static final int FEW = 8;

  private volatile Map<ScriptKey, Compiled> scripts = new ConcurrentHashMap<>();

  /** The weight put in the plain map, or -1 once that has been replaced. */
  private volatile long early;

  @Nullable Compiled get(ScriptKey key) {
    return scripts.get(key);
  }

  void put(ScriptKey key, Compiled script) {
    if (early >= 0) {
      synchronized (this) {
        if (early >= 0) {
          long total = early + weight(script);
          if (scripts.size() < FEW && total <= CAPACITY) {
            early = total;
            scripts.put(key, script);
            return;
          }
          scripts = Evicting.copyOf(scripts);
          early = -1;
        }
      }
    }
    scripts.put(key, script);
  }

  private static int weight(Compiled script) {
    return (int) Math.min(ENTRY + script.length(), Integer.MAX_VALUE);
  }

  /** A class of its own, so that verifying the cache does not load Caffeine. */
  private static final class Evicting {
    static Map<ScriptKey, Compiled> copyOf(Map<ScriptKey, Compiled> scripts) {
      Cache<ScriptKey, Compiled> cache =
          Caffeine.newBuilder()
              // Evicting in the caller's thread keeps the bound, and needs no pool of the host's.
              .executor(Runnable::run)
              .maximumWeight(CAPACITY)
              .<ScriptKey, Compiled>weigher((key, script) -> weight(script))
              .build();
      cache.putAll(scripts);
      return cache.asMap();
    }
  }
}
