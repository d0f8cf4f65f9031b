package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import java.util.function.Supplier;

/** Input that a native cannot read. It becomes an {@code Err} or a panic before it leaves. */
final class Invalid extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED = 60;

  Invalid(String reason) {
    super(reason, null, false, false);
  }

  /** {@code Ok} of what the reader gives, or an {@code Err} of the kind {@code invalid}. */
  static Data result(Run run, Supplier<Object> reader) {
    try {
      return Data.ok(reader.get());
    } catch (Invalid invalid) {
      return Data.err(Errors.invalid(run, invalid.reason()));
    }
  }

  /** The start of a text, as a literal. */
  static String quote(String text) {
    if (text.length() <= QUOTED) {
      return '"' + Text.escape(text, '"') + '"';
    }
    int end = Character.isLowSurrogate(text.charAt(QUOTED)) ? QUOTED - 1 : QUOTED;
    return '"' + Text.escape(text.substring(0, end), '"') + "...\"";
  }

  /** Names a place as people count it, in characters from 1. */
  static String position(String text, int offset) {
    return "position " + (text.codePointCount(0, offset) + 1);
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  Panic panic() {
    return new Panic(reason());
  }
}
