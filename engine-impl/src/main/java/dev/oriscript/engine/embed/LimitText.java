package dev.oriscript.engine.embed;

import dev.oriscript.Limit;
import dev.oriscript.engine.runtime.RunLimits;
import java.util.List;
import java.util.Locale;

/**
 * Reads the value of a limit as a system property writes it: {@code 30s}, {@code 64kb}, {@code
 * none}.
 */
public final class LimitText {
  private record Suffix(String text, long factor) {}

  private static final List<Suffix> COUNT = List.of(new Suffix("", 1));
  private static final List<Suffix> TIME =
      List.of(
          new Suffix("ns", 1),
          new Suffix("us", 1_000),
          new Suffix("ms", 1_000_000),
          new Suffix("s", 1_000_000_000),
          new Suffix("m", 60_000_000_000L),
          new Suffix("h", 3_600_000_000_000L));
  private static final List<Suffix> SIZE =
      List.of(
          new Suffix("", 1),
          new Suffix("b", 1),
          new Suffix("kb", 1_000),
          new Suffix("mb", 1_000_000),
          new Suffix("gb", 1_000_000_000),
          new Suffix("tb", 1_000_000_000_000L));

  private LimitText() {}

  /**
   * The limit in its own unit, nanoseconds for time. What is too large to count is no limit.
   *
   * @throws IllegalArgumentException if the text is malformed, or is zero
   */
  static long parse(Limit limit, String text) {
    return parse(limit, limit.property(), text);
  }

  /** The same for a value from elsewhere, such as a flag, which a failure then names. */
  public static long parse(Limit limit, String setting, String text) {
    String value = text.strip().toLowerCase(Locale.ROOT);
    if (value.equals("none")) {
      return RunLimits.NONE;
    }
    long amount = 0;
    int at = 0;
    for (; at < value.length(); at++) {
      char c = value.charAt(at);
      if (c >= '0' && c <= '9') {
        amount = amount >= RunLimits.NONE / 10 ? RunLimits.NONE : amount * 10 + (c - '0');
      } else if (c != '_' || at == 0) {
        break;
      }
    }
    String unit = value.substring(at).strip();
    List<Suffix> suffixes =
        switch (limit) {
          case TIME -> TIME;
          case MEMORY, OUTPUT, SOURCE -> SIZE;
          case STEPS, DEPTH, NESTING, TASKS, CALLS -> COUNT;
        };
    for (Suffix suffix : suffixes) {
      if (amount > 0 && suffix.text().equals(unit)) {
        return amount > RunLimits.NONE / suffix.factor()
            ? RunLimits.NONE
            : amount * suffix.factor();
      }
    }
    throw new IllegalArgumentException(
        setting + " must be `none` or " + example(limit) + ", but was `" + text + "`");
  }

  private static String example(Limit limit) {
    return switch (limit) {
      case TIME -> "a positive whole time with its unit, such as `30s` or `500ms`";
      case MEMORY, OUTPUT, SOURCE -> "a positive whole size, such as `256mb` or `64kb`";
      case STEPS, DEPTH, NESTING, TASKS, CALLS -> "a positive whole number, such as `1000`";
    };
  }
}
