package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.source.Spelling;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TreeSet;

/** The methods of {@code Timezone}. */
public final class Zones {
  private static final int LONGEST_NAME = 64;
  private static final Duration FURTHEST = Duration.ofHours(18);

  /** About one for each zone that a wrong name is compared with. */
  private static final int SUGGESTION_STEPS = 600;

  private Zones() {}

  public static ZoneId utc() {
    return ZoneOffset.UTC;
  }

  /** Gives a {@code Result}. The names of one fixed offset, such as UTC and Z, give one value. */
  public static Data named(Run run, String name) {
    Cost.scan(run, name.length());
    return Invalid.result(run, () -> find(run, name));
  }

  private static ZoneId find(Run run, String name) {
    String unknown = "there is no time zone " + Invalid.quote(name) + "; ";
    String advice = "write a name such as \"Europe/Paris\", or an offset such as \"+02:00\"";
    if (name.length() > LONGEST_NAME) {
      throw new Invalid(unknown + advice);
    }
    try {
      return ZoneId.of(name).normalized();
    } catch (DateTimeException e) {
      run.charge(SUGGESTION_STEPS);
      String near = Spelling.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()));
      throw new Invalid(unknown + (near == null ? advice : "did you mean \"" + near + "\"?"));
    }
  }

  public static ZoneId fixed(Duration offset) {
    if (offset.getNano() != 0
        || offset.compareTo(FURTHEST) > 0
        || offset.compareTo(FURTHEST.negated()) < 0) {
      throw new Panic("the offset of a time zone must be whole seconds, from -18h to 18h");
    }
    return ZoneOffset.ofTotalSeconds((int) offset.getSeconds());
  }

  public static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }

  public static Duration offsetAt(ZoneId zone, Instant instant) {
    return Duration.ofSeconds(Moments.inZone(instant, zone).getOffset().getTotalSeconds());
  }
}
