package dev.oriscript.benchmarks.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class in a new JVM of the same Java installation. */
final class Jvm {
  private Jvm() {}

  /**
   * Gives what it printed.
   *
   * @throws IOException if it fails, with its error output
   */
  static String run(String classPath, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath, main.getName()));
    command.addAll(List.of(arguments));
    Path errors = Files.createTempFile("ori-benchmarks", ".txt");
    try {
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(new String(Files.readAllBytes(errors), StandardCharsets.UTF_8));
      }
      return output;
    } finally {
      Files.delete(errors);
    }
  }
}
