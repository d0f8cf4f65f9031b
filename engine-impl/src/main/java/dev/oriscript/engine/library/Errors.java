package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.Values;
import dev.oriscript.engine.source.Span;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Error}, and panics. */
public final class Errors {
  private static final int ERROR_BYTES = 96;

  private Errors() {}

  /** Never returns. */
  public static Object panic(Run run, String message) {
    Cost.scan(run, message.length());
    throw new Panic(message);
  }

  public static OriError of(Run run, String message) {
    return make(run, message, Data.NONE);
  }

  public static OriError make(Run run, String message, Data source) {
    run.allocate(ERROR_BYTES);
    Cost.scan(run, message.length());
    return OriError.of(message).withSource(source.first instanceof OriError cause ? cause : null);
  }

  /** An error of the kind {@code invalid}. */
  public static OriError invalid(Run run, String message) {
    run.allocate(ERROR_BYTES);
    Cost.text(run, message.length());
    return OriError.of(message, OriError.Kind.INVALID);
  }

  public static String message(OriError error) {
    return error.message();
  }

  public static String kind(OriError error) {
    return error.kind().text();
  }

  public static Data source(OriError error) {
    OriError source = error.source();
    return source == null ? Data.NONE : Data.some(source);
  }

  /** What {@code ?} passes on: an {@code Err} of an {@code Error} notes the {@link Site}. */
  public static Object traced(Run run, Object result, Object site) {
    OriError error = result instanceof Data data && data.shape == Shapes.ERR ? errorIn(data) : null;
    if (error == null) {
      return result;
    }
    String name = ((Site) site).function();
    Span span = ((Site) site).span();
    String function = name.startsWith("@") ? name : "@".concat(name);
    return Data.err(
        withTrace(run, error, function, span.source().name(), span.line(), span.column()));
  }

  public static OriError withTrace(
      Run run, OriError error, String function, String file, long line, long column) {
    run.allocate(ERROR_BYTES);
    Cost.scan(run, (long) function.length() + file.length());
    return error.withTrace(new OriError.TraceEntry(function, file, line, column));
  }

  public static boolean hasTrace(OriError error) {
    return error.hasTrace();
  }

  /** The trace, latest first, as tuples of function, file, line and column. */
  public static OriList traceEntries(Run run, OriError error) {
    OriList.Builder entries = OriList.builder(run);
    for (OriError.TraceEntry entry : error.trace()) {
      run.allocate(ERROR_BYTES);
      entries.add(Data.tuple(entry.function(), entry.file(), entry.line(), entry.column()));
    }
    return entries.build();
  }

  /** The {@code Error} of a result that has failed with one, as an {@code Option}. */
  public static Data held(Data result) {
    OriError error = result.shape == Shapes.ERR ? errorIn(result) : null;
    return error == null ? Data.NONE : Data.some(error);
  }

  /** An error with a message, whose source is a failure of any type. */
  public static OriError inContext(Run run, Object failure, String message) {
    OriError source =
        failure instanceof OriError error ? error : of(run, Values.display(run, failure));
    run.allocate(ERROR_BYTES);
    Cost.scan(run, message.length());
    return source.inContext(message);
  }

  private static @Nullable OriError errorIn(Data result) {
    return result.first instanceof OriError error ? error : null;
  }
}
