package dev.oriscript.capabilities;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CaffeineCacheTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private final AtomicLong now = new AtomicLong();
  private final CaffeineCache cache = new CaffeineCache(100_000, now::get);

  @Test
  void eachEntryHasItsOwnTimeWhichReadingDoesNotExtend() {
    cache.set("s", "short", 1, 8, MINUTE);
    cache.set("s", "long", 2, 8, Duration.ofSeconds(Long.MAX_VALUE));
    now.set(MINUTE.toNanos() - 1);
    assertThat(cache.get("s", "short")).contains(1);
    now.incrementAndGet();
    assertThat(cache.get("s", "short")).isEmpty();
    assertThat(cache.get("s", "long")).contains(2);
  }

  @Test
  void scopesAreApart() {
    cache.set("a", "bc", 1, 8, MINUTE);
    cache.set("ab", "c", 2, 8, MINUTE);
    cache.clear("a");
    assertThat(cache.get("a", "bc")).isEmpty();
    assertThat(cache.get("ab", "c")).contains(2);
    cache.invalidate("ab", "c");
    assertThat(cache.get("ab", "c")).isEmpty();
  }

  @Test
  void isBoundedByWeight() {
    IntStream.range(0, 100).forEach(i -> cache.set("s", "k" + i, i, 10_000, MINUTE));
    assertThat(IntStream.range(0, 100).filter(i -> cache.get("s", "k" + i).isPresent()).count())
        .isBetween(1L, 10L);
  }

  @Test
  void aValueThatCannotBeKeptLeavesNoStaleOne() {
    cache.set("s", "huge", 1, 8, MINUTE);
    cache.set("s", "huge", 2, Long.MAX_VALUE, MINUTE);
    cache.set("s", "past", 1, 8, MINUTE);
    cache.set("s", "past", 2, 8, MINUTE.negated());
    assertThat(cache.get("s", "huge")).isEmpty();
    assertThat(cache.get("s", "past")).isEmpty();
  }
}
