package dev.oriscript.engine.grants;

import dev.oriscript.capability.Cache;
import dev.oriscript.capability.Clock;
import dev.oriscript.capability.Env;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.PlainData;
import dev.oriscript.engine.runtime.Run;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** The standard capabilities that never wait. */
public final class QuickCalls {
  private QuickCalls() {}

  public static Object now(Run run) {
    return Grants.given(Grants.enter(run, "Clock", Clock.class).now(), "Clock.now");
  }

  public static Object zone(Run run) {
    return Grants.given(Grants.enter(run, "Clock", Clock.class).zone(), "Clock.zone");
  }

  public static Object today(Run run) {
    Clock clock = Grants.enter(run, "Clock", Clock.class);
    return LocalDate.ofInstant(
        Grants.given(clock.now(), "Clock.now"), Grants.given(clock.zone(), "Clock.zone"));
  }

  public static long timestamp(Run run) {
    return ((Instant) now(run)).getEpochSecond();
  }

  /** Each number from one bound to the other, both included, is equally likely. */
  public static long randomInt(Run run, long min, long max) {
    if (min > max) {
      throw new Panic("`min` must not be greater than `max`, but they are " + min + " and " + max);
    }
    Random random = Grants.enter(run, "Random", Random.class);
    long count = max - min + 1;
    if (count == 0) {
      return random.nextLong();
    }
    long biased = Long.remainderUnsigned(-count, count);
    for (int draws = 1; ; draws++) {
      long bits = random.nextLong();
      // The last, incomplete round of the range is drawn again, unless the source is stuck there.
      if (Long.compareUnsigned(bits, -1 - biased) <= 0 || draws == Long.SIZE) {
        return min + Long.remainderUnsigned(bits, count);
      }
      run.step();
    }
  }

  public static double randomFloat(Run run) {
    return (Grants.enter(run, "Random", Random.class).nextLong() >>> 11) * 0x1.0p-53;
  }

  public static Object randomBytes(Run run, long count) {
    if (count < 0) {
      throw new Panic("the number of bytes cannot be negative, but is " + count);
    }
    Cost.elements(run, count);
    Random random = Grants.enter(run, "Random", Random.class);
    byte[] bytes = new byte[(int) count];
    long bits = 0;
    for (int i = 0; i < bytes.length; i++) {
      bits = i % Long.BYTES == 0 ? random.nextLong() : bits >>> Byte.SIZE;
      bytes[i] = (byte) bits;
    }
    return HostModel.DEFAULT.toAny(bytes);
  }

  public static void log(Run run, String level, String message) {
    run.chargeOutput(message.length() + 1L);
    Grants.enter(run, "Logger", Logger.class).log(Logger.Level.valueOf(level), message);
  }

  public static Data setting(Run run, String name) {
    Cost.scan(run, name.length());
    Optional<String> value = Grants.given(Grants.enter(run, "Env", Env.class).get(name), "Env.get");
    Cost.text(run, value.orElse("").length());
    return value.map(Data::some).orElse(Data.NONE);
  }

  public static Data cached(Run run, String key) {
    Optional<Object> value =
        Grants.given(cache(run, key).get(run.provisions.cacheScope(), key), "Cache.get");
    return value.orElse(null) instanceof PlainData data ? Data.some(data.receive(run)) : Data.NONE;
  }

  public static void store(Run run, String key, Object value, Duration ttl) {
    if (ttl.isNegative()) {
      throw new Panic("E0992", "a `ttl` cannot be negative", null);
    }
    PlainData data = PlainData.copyOrNull(run, value);
    if (data == null) {
      throw new Panic(
          "E6000",
          "only plain data can be cached",
          "leave out functions, iterators, channels and those of the host's objects that are not records.");
    }
    Cache cache = cache(run, key);
    if (ttl.isZero()) {
      cache.invalidate(run.provisions.cacheScope(), key);
    } else {
      cache.set(
          run.provisions.cacheScope(),
          key,
          data,
          data.bytes() + (long) Cost.CHAR * key.length(),
          ttl);
    }
  }

  public static void invalidate(Run run, String key) {
    cache(run, key).invalidate(run.provisions.cacheScope(), key);
  }

  public static void clear(Run run) {
    cache(run, "").clear(run.provisions.cacheScope());
  }

  private static Cache cache(Run run, String key) {
    Cost.scan(run, key.length());
    return Grants.enter(run, "Cache", Cache.class);
  }
}
