package dev.oriscript.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ori.jar} as a process, from another folder and in the C locale. */
class RunnableJarIT {
  private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");
  private static final String JAR = Path.of("target/ori.jar").toAbsolutePath().toString();
  private static final Path SAMPLE = Path.of("../samples/pricing").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void pricesTheSampleOrderOnEachTier() throws Exception {
    String rule = SAMPLE.resolve("pricing.ori").toString();
    String order = "order=" + SAMPLE.resolve("order.json");

    for (String tier : List.of("-Dori.tier=closures", "-Dori.tier=bytecode")) {
      assertThat(call("java", tier, "-jar", JAR, "run", rule, "--input", order, "--json"))
          .isEqualTo(
              Call.printing(
                  "{\"subtotal\":115.73,\"discount\":11.57,\"shipping\":0,\"total\":104.16}\n"));
      assertThat(call("java", tier, "-jar", JAR, "test", SAMPLE.toString()))
          .isEqualTo(Call.printing("3 passed, 0 failed\n"));
    }
  }

  @Test
  void readsAndWritesUtf8WhateverTheLocale() throws Exception {
    Files.writeString(folder.resolve("a.ori"), "\"é日\"");

    assertThat(call("java", "-jar", JAR, "run", "a.ori")).isEqualTo(Call.printing("é日\n"));
  }

  @Test
  void aScriptThatWaitsWritesOnlyItsOwnLogToStandardError() throws Exception {
    Files.writeString(folder.resolve("a.txt"), "text");
    String script =
        "Logger.info(message: \"hi\"); timeout(op: FileSystem.read(path: \"a.txt\"), after: 1h).unwrap()";
    Files.writeString(folder.resolve("a.ori"), script);

    assertThat(call("java", "-jar", JAR, "run", "--allow-read", ".", "a.ori"))
        .isEqualTo(new Call(0, "text\n", "INFO hi" + System.lineSeparator()));
  }

  @Test
  void propertiesSetLimits() throws Exception {
    call("java", "-Dori.limits.time=50ms", "-jar", JAR, "eval", "loop { () }")
        .assertRefused(1, "time limit of 50ms");
    call("java", "-Dori.limits.time=soon", "-jar", JAR, "eval", "1")
        .assertRefused(2, "ori.limits.time");
  }

  @Test
  void isAnEngineForJrunscript() throws Exception {
    assumeTrue(Files.exists(TOOLS.resolve("jrunscript")), "this JDK has no jrunscript");

    Call call = call("jrunscript", "-cp", JAR, "-l", "ori", "-e", "print(msg: \"hi\")");

    assertThat(call.out()).as(call.err()).isEqualTo("hi\n");
  }

  private Call call(String tool, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, TOOLS.resolve(tool).toString());
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().put("LC_ALL", "C");
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Call(process.waitFor(), out, Files.readString(err));
  }
}
