package dev.oriscript.engine.signature;

import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the writer and the reader of signature files agree on. */
final class Format {
  /** Raise it with any change that an earlier release would misread or refuse. */
  static final int VERSION = 1;

  static final String HEADER = "#!signature(version: " + VERSION + ")";

  private static final Pattern VERSION_LINE =
      Pattern.compile("(?m)^\\uFEFF?(#!signature\\(\\s*version:\\s*(\\d{1,9})\\b.*)");

  /** A type that takes no arguments, and a Java class that has it. */
  record Plain(String name, HostType type, Class<?> java) {}

  static final List<Plain> PLAIN =
      List.of(
          new Plain("int", HostType.Simple.INT, Long.class),
          new Plain("float", HostType.Simple.FLOAT, Double.class),
          new Plain("Decimal", HostType.Simple.DECIMAL, BigDecimal.class),
          new Plain("bool", HostType.Simple.BOOL, Boolean.class),
          new Plain("char", HostType.Simple.CHAR, Character.class),
          new Plain("str", HostType.Simple.STR, CharSequence.class),
          new Plain("[byte]", HostType.Simple.BYTES, byte[].class),
          new Plain("Duration", HostType.Simple.DURATION, Duration.class),
          new Plain("void", HostType.Simple.VOID, Void.class),
          new Plain("Any", HostType.Simple.ANY, Object.class),
          time("Instant", Instant.class),
          time("Date", LocalDate.class),
          time("Time", java.time.LocalTime.class),
          time("DateTime", java.time.ZonedDateTime.class),
          time("Timezone", ZoneId.class),
          time("Weekday", java.time.DayOfWeek.class));

  private static final Set<String> RESERVED =
      Set.of("Option", "Result", "Set", "Iterator", "Error", "byte");

  private Format() {}

  private static Plain time(String name, Class<?> type) {
    return new Plain(name, new HostType.Time(type), type);
  }

  static @Nullable Plain plain(String name) {
    return PLAIN.stream().filter(plain -> plain.name().equals(name)).findFirst().orElse(null);
  }

  /** Whether a file cannot give the name to a type of the host's. */
  static boolean isReserved(String name) {
    return RESERVED.contains(name) || plain(name) != null;
  }

  /** Why this release cannot read a file. It goes by the text, whose syntax may be a later one. */
  static @Nullable Problem refusal(Source file) {
    Matcher line = VERSION_LINE.matcher(file.text());
    if (!line.find() || Integer.parseInt(line.group(2)) == 0) {
      return fault(file.span(0, 0), "this signature file does not say which version it is")
          .help("start it with `" + HEADER + "`, or have the host write it anew.");
    }
    return Integer.parseInt(line.group(2)) <= VERSION
        ? null
        : Problem.error(
                "E7002",
                file.span(line.start(1), line.end(1)),
                "this signature file has version "
                    + line.group(2)
                    + ", and this release reads up to version "
                    + VERSION)
            .help("use a release of Ori that is at least as new as the host's.");
  }

  static Problem fault(Span where, String message) {
    return Problem.error("E7001", where, message);
  }

  /** A line of documentation, guarded if the formatter would take its start for a marker. */
  static String escape(String line) {
    return !line.isEmpty() && "\\*!>#".indexOf(line.charAt(0)) >= 0 ? "\\" + line : line;
  }

  static String unescape(String doc) {
    return doc.replaceAll("(?m)^\\\\", "");
  }
}
