package dev.oriscript.engine.host;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.engine.runtime.OriError;

/** The codes of this package's panics, and Java's checked exceptions as values of {@code Error}. */
public final class Errors {
  static final String ABSENT = "E6010";
  static final String MISFIT = "E6011";
  static final String NO_FIELD = "E6012";
  static final String OPAQUE = "E6013";
  static final String NO_METHOD = "E6014";
  static final String OPERAND = "E6015";
  static final String JSON = "E6016";

  private Errors() {}

  /** The {@code Error} that a script gets for an exception of the host. */
  public static OriError of(Throwable thrown) {
    String message = thrown.getMessage();
    return OriError.of(message == null ? Names.of(thrown.getClass()) : message, kind(thrown));
  }

  private static OriError.Kind kind(Throwable thrown) {
    if (thrown instanceof CapabilityException given) {
      return OriError.Kind.valueOf(given.kind().name());
    }
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      OriError.Kind kind =
          switch (type.getName()) {
            case "java.io.FileNotFoundException", "java.nio.file.NoSuchFileException" ->
                OriError.Kind.NOT_FOUND;
            case "java.nio.file.AccessDeniedException" -> OriError.Kind.DENIED;
            case "java.util.concurrent.TimeoutException",
                "java.net.SocketTimeoutException",
                "java.net.http.HttpTimeoutException",
                "java.sql.SQLTimeoutException" ->
                OriError.Kind.TIMEOUT;
            case "java.util.concurrent.CancellationException" -> OriError.Kind.CANCELLED;
            case "java.text.ParseException" -> OriError.Kind.INVALID;
            case "java.io.IOException" -> OriError.Kind.IO;
            default -> null;
          };
      if (kind != null) {
        return kind;
      }
    }
    return OriError.Kind.OTHER;
  }
}
