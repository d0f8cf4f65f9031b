package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class of the tests in a JVM of its own, whose memory can be bounded. */
final class ChildJvm {
  /** Whether {@code -Dori.test.full=true} asks for the sizes that are too slow for each build. */
  static final boolean FULL = Boolean.getBoolean("ori.test.full");

  private ChildJvm() {}

  /** The lines that it prints. Fails unless it ends normally. */
  static List<String> run(Class<?> main, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Dori.test.full=" + FULL));
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      List<String> lines = child.inputReader(StandardCharsets.UTF_8).lines().toList();
      assertThat(child.waitFor()).as(() -> String.join("\n", lines)).isZero();
      return lines;
    } finally {
      child.destroyForcibly();
    }
  }
}
