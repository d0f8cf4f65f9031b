package dev.oriscript.capability;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A failure of the outside world. The script gets it as an {@code Err} with its message and kind.
 */
public final class CapabilityException extends IOException {
  private static final long serialVersionUID = 1;

  /** What a script's {@code error.kind()} gives, in lower case. */
  public enum Kind {
    /** There is no such file or other resource. */
    NOT_FOUND,
    /** The grant, or the system behind it, does not allow it. */
    DENIED,
    /** It took too long. */
    TIMEOUT,
    /** It was stopped before its end. */
    CANCELLED,
    /** A size or a quota was exceeded. */
    TOO_LARGE,
    /** The request or the data is malformed. */
    INVALID,
    /** Reading, writing or connecting failed. */
    IO,
    /** None of the above. */
    OTHER
  }

  private final Kind kind;

  /** The message is for the script, and should hold nothing that it must not see. */
  public CapabilityException(Kind kind, String message) {
    this(kind, message, null);
  }

  /** The same with a cause, which the script does not see. */
  public CapabilityException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = requireNonNull(kind, "kind");
  }

  /** What went wrong, in terms that a script can act on. */
  public Kind kind() {
    return kind;
  }
}
