package dev.oriscript.engine.runtime;

import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/** Runs and shapes for the tests of values. */
public final class TestRuns {
  private static final long NONE = RunLimits.NONE;

  private TestRuns() {}

  public static Run usual() {
    return with(RunLimits.DEFAULT);
  }

  public static Run untrusted() {
    return with(new RunLimits(1_000_000, NONE, 16_000_000, 256, 64_000, 128));
  }

  public static Run unlimited() {
    return with(new RunLimits(NONE, NONE, NONE, NONE, NONE, NONE));
  }

  private static Run with(RunLimits limits) {
    return new Run(limits, HostAccess.CLOSED, Writer::nullWriter);
  }

  public static Shape struct(String name, String... fields) {
    return new Shape(
        Shape.Form.STRUCT, name, name, name, name, 0, List.of(fields), new Shape.Hooks());
  }

  public static Shape variant(String type, String name, int tag, String... fields) {
    return new Shape(
        Shape.Form.VARIANT, type, type, type, name, tag, List.of(fields), new Shape.Hooks());
  }

  public static Fn function(Function<Object[], Object> body) {
    return new Fn() {
      @Override
      public List<Conversion> parameters() {
        return List.of();
      }

      @Override
      public Object call(Run run, Object[] arguments) {
        return body.apply(arguments);
      }
    };
  }
}
