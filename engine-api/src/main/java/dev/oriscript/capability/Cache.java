package dev.oriscript.capability;

import java.time.Duration;
import java.util.Optional;

/**
 * Lets scripts keep plain data between runs. A scope stands for one version of one script, or for a
 * name under which the host lets scripts share. Values are the engine's own immutable objects, and
 * are kept in memory as they are. Implementations are thread-safe and do not block.
 */
@Capability
public interface Cache {
  /** The value that was set and has neither expired nor been evicted. */
  Optional<Object> get(String scope, String key);

  /**
   * Keeps a value for at most the given time.
   *
   * @param bytes an estimate of the memory that key and value take
   */
  void set(String scope, String key, Object value, long bytes, Duration ttl);

  /** Drops one value. */
  void invalidate(String scope, String key);

  /** Drops all values of a scope. */
  void clear(String scope);
}
