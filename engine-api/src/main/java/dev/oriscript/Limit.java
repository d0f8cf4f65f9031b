package dev.oriscript;

import java.util.Locale;

/** A bound on what a script may use. More may be added. */
public enum Limit {
  /** Calls, loop passes, and built-ins by the size of their work. By default there is none. */
  STEPS,
  /** Wall-clock time, written as {@code 500ms} or {@code 30s}, which is the default. */
  TIME,
  /** Bytes by which values grow, written as {@code 64kb} or {@code 256mb}, which is the default. */
  MEMORY,
  /** The depth of calls; by default 1,024. */
  DEPTH,
  /** The tasks that are alive at once; by default 20,000. */
  TASKS,

  /** The calls of granted capabilities. By default there is none. */
  CALLS,

  /** Characters printed and logged; by default {@code 16mb}. */
  OUTPUT,
  /**
   * Characters of source, imports included; by default {@code 4mb}. A breach is a compile error.
   */
  SOURCE,
  /** The nesting of source and of data; by default 256. A breach in source is a compile error. */
  NESTING;

  /** The system property that sets it, such as {@code ori.limits.time}; {@code none} lifts it. */
  public String property() {
    return "ori.limits.".concat(name().toLowerCase(Locale.ROOT));
  }
}
