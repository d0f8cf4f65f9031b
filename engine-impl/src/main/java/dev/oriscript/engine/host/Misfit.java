package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Panic;
import org.jspecify.annotations.Nullable;

/**
 * A part of a value is not what its type needs. It collects the path to the part on its way out, so
 * a conversion that succeeds pays nothing for paths. It never leaves this package.
 */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String expected;
  private final transient Object found;
  private final @Nullable String help;
  private String path = "";

  /** {@code expected} completes "must be", as in "an `int`". */
  Misfit(String expected, Object found, @Nullable String help) {
    super(null, null, false, false);
    this.expected = expected;
    this.found = found;
    this.help = help;
  }

  Misfit inField(String name) {
    path = "." + name + path;
    return this;
  }

  Misfit atIndex(long index) {
    path = "[" + index + "]" + path;
    return this;
  }

  Misfit atKey(Object key) {
    path = "[" + Descriptions.key(key) + "]" + path;
    return this;
  }

  /** The panic for the whole value, which is called by a phrase or by a path in backquotes. */
  Panic panic(String whole) {
    String subject = whole;
    if (whole.startsWith("`")) {
      subject = whole.substring(0, whole.length() - 1) + path + "`";
    } else if (!path.isEmpty()) {
      subject = "`" + (path.startsWith(".") ? path.substring(1) : path) + "` of " + whole;
    }
    if (!(found instanceof Absent absent)) {
      String message = subject + " must be " + expected + ", but is " + Descriptions.of(found);
      return new Panic(Errors.MISFIT, message, help);
    }
    if (path.isEmpty() && !absent.path().isEmpty()) {
      return absent.failure();
    }
    return new Panic(
        Errors.ABSENT,
        subject + (absent.missing() ? " is missing" : " is null") + ", but must be " + expected,
        path.isEmpty()
            ? "give it a fallback with `??`."
            : "make it an `Option` if it may be left out.");
  }
}
