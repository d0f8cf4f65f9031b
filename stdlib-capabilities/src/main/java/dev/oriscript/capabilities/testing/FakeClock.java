package dev.oriscript.capabilities.testing;

import static java.util.Objects.requireNonNull;

import dev.oriscript.capability.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicReference;

/** A clock that moves only when told to. */
public final class FakeClock implements Clock {
  private final AtomicReference<Instant> now;
  private final ZoneId zone;

  /** Stands at that moment, in UTC. */
  public FakeClock(Instant start) {
    this(start, ZoneId.of("UTC"));
  }

  /** Stands at that moment, in that zone. */
  public FakeClock(Instant start, ZoneId zone) {
    this.now = new AtomicReference<>(requireNonNull(start, "start"));
    this.zone = requireNonNull(zone, "zone");
  }

  /** Moves it on, or back for a negative time. */
  public void advance(Duration time) {
    now.updateAndGet(before -> before.plus(time));
  }

  @Override
  public Instant now() {
    return requireNonNull(now.get());
  }

  @Override
  public ZoneId zone() {
    return zone;
  }
}
