package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oriscript.Limit;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the untrusted preset to its limits, in one JVM with a small heap and on a small stack. */
class RunawayTest {
  @TestFactory
  Stream<DynamicTest> eachEndsAtItsLimitAndTheNextScriptRuns() throws Exception {
    List<String> lines = ChildJvm.run(RunawayMain.class, "-Xms256m", "-Xmx256m");
    return RunawayMain.attempts().stream()
        .map(
            attempt ->
                dynamicTest(
                    attempt.toString(),
                    () ->
                        assertThat(lines.stream().filter(line -> line.startsWith(attempt + " ->")))
                            .containsExactly(attempt + " -> " + attempt.script().limit())));
  }

  @Test
  void everyLimitHasAScript() throws IOException {
    assertThat(Runaway.all())
        .extracting(script -> script.limit().toUpperCase(Locale.ROOT))
        .containsAll(Stream.of(Limit.values()).map(Limit::name).toList());
  }
}
