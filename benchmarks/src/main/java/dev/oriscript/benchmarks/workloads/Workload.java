package dev.oriscript.benchmarks.workloads;

import static java.util.Objects.requireNonNull;

import dev.oriscript.benchmarks.engines.Engine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What all workloads share. A JVM measures one engine, so that no other spoils its profile. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public abstract class Workload {
  /** The id of any of {@link #engines()}. */
  @Param({"java", "ori"})
  public String engine = "java";

  /** The engines that can express this workload. */
  public abstract Set<Engine> engines();

  /**
   * Gets ready to measure {@link #engine}.
   *
   * @throws IllegalStateException if it does not give Java's answers
   */
  @Setup
  public void setUp() {
    Engine chosen = Engine.named(engine);
    if (!engines().contains(chosen)) {
      throw new IllegalArgumentException(chosen.title() + " has no form of this workload");
    }
    prepare(chosen);
  }

  abstract void prepare(Engine chosen);

  final void requireSame(Object answer, Object javas) {
    if (!answer.equals(javas)) {
      throw new IllegalStateException(engine + " gives " + answer + ", but Java " + javas);
    }
  }

  static String script(String name, Engine engine) {
    String file = name + "." + engine.extension();
    try (InputStream in = requireNonNull(Workload.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ori in each of its modes, and these. */
  static Set<Engine> oriAnd(Engine... others) {
    Set<Engine> engines = EnumSet.of(Engine.ORI, Engine.ORI_BYTECODE, Engine.ORI_CLOSURES);
    engines.addAll(List.of(others));
    return engines;
  }
}
