package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runnable jar holds all that the server needs. */
class ServerJarIT {
  @Test
  void checksABuffer(@TempDir Path folder) throws IOException {
    try (Client client = Client.ofJar(Path.of("target/ori.jar"))) {
      client.initialize(folder, "{}");

      assertThat(new Buffer(client, "untitled:1", "@f () -> int = true;").problems())
          .containsExactly("E2001 true");
    }
  }
}
