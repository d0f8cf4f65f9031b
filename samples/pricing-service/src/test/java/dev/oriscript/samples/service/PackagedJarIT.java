package dev.oriscript.samples.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT {
  private static final Pattern STARTED = Pattern.compile("started on port (\\d+) ");

  @TempDir Path folder;

  @Test
  void servesItsPackedRuleAndThenOneFromAFolder() throws Exception {
    Path log = folder.resolve("log");
    Process service =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of("target", "pricing-service.jar").toAbsolutePath().toString(),
                "--server.port=0",
                "--ori.limits.time=none",
                "--ori.locations=file:" + folder + ",classpath:ori/")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await()
          .atMost(Duration.ofMinutes(3))
          .until(() -> !service.isAlive() || STARTED.matcher(read(log)).find());
      Matcher started = STARTED.matcher(read(log));
      assertThat(started.find()).as(read(log)).isTrue();
      Client client = new Client(started.group(1));

      assertThat(client.quote().get("total").asDouble()).isEqualTo(52.80);
      assertThat(client.explain())
          .containsPattern("subtotal >= 100.*false")
          .contains("skipped: order.customer.email")
          .contains("47.90")
          .doesNotContain("ada@");
      assertThat(client.post("/quote", "{\"lines\": []}", 400)).contains("needs a `customer`");
      assertThat(client.actuator("ori").at("/rules/0/state").asString()).isEqualTo("CURRENT");

      Files.writeString(
          folder.resolve("shipping.ori"), "pub @shipping_for (goods: Decimal) -> Decimal = 1;");
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> client.quote().get("total").asDouble() == 48.90);
    } finally {
      service.destroyForcibly().waitFor();
    }
  }

  private static String read(Path log) throws IOException {
    return Files.readString(log, StandardCharsets.ISO_8859_1);
  }
}
