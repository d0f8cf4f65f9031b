package dev.oriscript.capability;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;

/** Lets scripts read the time. Implementations are thread-safe. */
@Capability
public interface Clock {
  /** The present moment. */
  Instant now();

  /** The zone of a script's {@code today()} and {@code local_timezone()}. */
  ZoneId zone();

  /** The system's clock, in its default zone. */
  static Clock system() {
    return of(java.time.Clock.system(ZoneId.systemDefault()));
  }

  /** Reads a clock of the JDK. */
  static Clock of(java.time.Clock clock) {
    requireNonNull(clock, "clock");
    return new Clock() {
      @Override
      public Instant now() {
        return clock.instant();
      }

      @Override
      public ZoneId zone() {
        return clock.getZone();
      }
    };
  }
}
