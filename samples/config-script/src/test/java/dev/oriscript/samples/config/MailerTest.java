package dev.oriscript.samples.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts a JVM for each case, since a test cannot set its own environment. */
class MailerTest {
  @TempDir Path folder;

  @Test
  void productionScalesTheSettingsAndNeedsAHost() throws Exception {
    assertThat(run(Map.of("SPRING_PROFILES_ACTIVE", "prod", "MAIL_HOST", "mail.example.com"), 0))
        .contains("host=mail.example.com, workers=16, queueSize=800, timeout=PT5S");
    assertThat(run(Map.of("SPRING_PROFILES_ACTIVE", "prod"), 1))
        .contains("APPLICATION FAILED TO START", "set MAIL_HOST", "app.ori:6:");
  }

  @Test
  void developmentNeedsNothing() throws Exception {
    assertThat(run(Map.of(), 0))
        .contains(
            "host=localhost, workers=2, queueSize=100, timeout=PT1M, retryDelays=[PT0.1S, PT0.2S, PT0.4S]");
  }

  private String run(Map<String, String> environment, int status) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Mailer.class.getName());
    command.environment().remove("MAIL_HOST");
    command.environment().remove("SPRING_PROFILES_ACTIVE");
    command.environment().putAll(environment);
    int ended = command.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    String output = Files.readString(log, StandardCharsets.ISO_8859_1);
    assertThat(ended).as(output).isEqualTo(status);
    return output;
  }
}
