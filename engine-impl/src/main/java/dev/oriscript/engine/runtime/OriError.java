package dev.oriscript.engine.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An {@code Error}. Its trace plays no part when errors are compared. */
public final class OriError {
  /** What went wrong, in terms that a script can act on. */
  public enum Kind {
    NOT_FOUND,
    DENIED,
    TIMEOUT,
    CANCELLED,
    TOO_LARGE,
    INVALID,
    IO,
    OTHER;

    /** What {@code kind()} gives, such as {@code not_found}. */
    public String text() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A place that the error has passed. The function's name starts with {@code @}. */
  public record TraceEntry(String function, String file, long line, long column) {}

  private static final class Trace {
    final TraceEntry entry;
    final @Nullable Trace earlier;

    Trace(TraceEntry entry, @Nullable Trace earlier) {
      this.entry = entry;
      this.earlier = earlier;
    }
  }

  private final String message;
  private final Kind kind;
  private final @Nullable OriError source;
  private final @Nullable Trace trace;

  private OriError(String message, Kind kind, @Nullable OriError source, @Nullable Trace trace) {
    this.message = message;
    this.kind = kind;
    this.source = source;
    this.trace = trace;
  }

  public static OriError of(String message) {
    return of(message, Kind.OTHER);
  }

  public static OriError of(String message, Kind kind) {
    return new OriError(message, kind, null, null);
  }

  public String message() {
    return message;
  }

  public Kind kind() {
    return kind;
  }

  public @Nullable OriError source() {
    return source;
  }

  public OriError withSource(@Nullable OriError cause) {
    return new OriError(message, kind, cause, trace);
  }

  /** An error with another message that has this one as its source, and its kind and trace. */
  public OriError inContext(String context) {
    return new OriError(context, kind, this, trace);
  }

  public OriError withTrace(TraceEntry entry) {
    return new OriError(message, kind, source, new Trace(entry, trace));
  }

  public boolean hasTrace() {
    return trace != null;
  }

  /** The places passed, latest first. */
  public List<TraceEntry> trace() {
    List<TraceEntry> entries = new ArrayList<>();
    for (Trace link = trace; link != null; link = link.earlier) {
      entries.add(link.entry);
    }
    return entries;
  }

  @Override
  public String toString() {
    return message;
  }
}
