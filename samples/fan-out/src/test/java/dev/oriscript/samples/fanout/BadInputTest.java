package dev.oriscript.samples.fanout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.capabilities.RootedFileSystem;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.capability.Http;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each failure of the outside world reaches the script as an {@code Err} with its kind. */
@Timeout(60)
class BadInputTest {
  @AutoClose private final Server server = new Server();
  private final JdkHttp http = JdkHttp.allowing(server.url(""));

  BadInputTest() throws IOException {}

  /** The kind of a call's error, which is the same on both tiers, and whether or not it blocks. */
  private static <C> String kindOf(Class<C> type, C grant, String call) {
    Set<String> kinds = new HashSet<>();
    for (Tier tier : List.of(Tier.CLOSURES, Tier.BYTECODE)) {
      Script<String> script =
          Ori.builder()
              .tier(tier)
              .grant(type, grant)
              .build()
              .script("match " + call + " { Ok(_) -> \"ok\", Err(error) -> error.kind() }")
              .compile(String.class);
      kinds.add(script.run(Map.of()));
      kinds.add(script.runAsync().block());
    }
    return String.join(" or ", kinds);
  }

  private static String kindOfGet(Http grant, String url) {
    return kindOf(Http.class, grant, "Http.get(url: \"" + url + "\")");
  }

  @Test
  void aRefusedConnection() throws IOException {
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String origin = "http://127.0.0.1:" + deaf.getLocalPort();
      assertThat(kindOfGet(JdkHttp.allowing(origin), origin)).isEqualTo("io");
    }
  }

  @Test
  void aStalledBody() {
    assertThat(kindOfGet(http.withTimeout(Duration.ofMillis(100)), server.url("/stalled")))
        .isEqualTo("timeout");
    assertThat(
            kindOf(
                Http.class,
                http,
                "timeout(op: Http.get(url: \"" + server.url("/stalled") + "\"), after: 100ms)"))
        .isEqualTo("timeout");
  }

  @ParameterizedTest
  @CsvSource({"/endless,too_large", "/away,denied", "/a b,invalid", "/gone,ok"})
  void aBadAnswerOrUrl(String path, String kind) {
    assertThat(kindOfGet(http.withMaxBodySize(64_000), server.url(path))).isEqualTo(kind);
  }

  @Test
  void aHeaderWithALineBreak() {
    String request =
        "Request { method: GET, url: \""
            + server.url("/")
            + "\", headers: { \"X\": \"a\\r\\nY: b\" } }";
    assertThat(kindOf(Http.class, http, "Http.request(req: " + request + ")")).isEqualTo("invalid");
  }

  @ParameterizedTest
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It makes a link.")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      read(path: "../outside")                | denied
      read(path: "link")                      | denied
      write(path: "link", content: "new")     | denied
      read(path: "missing")                   | not_found
      write(path: "old", content: "too long") | too_large
      """)
  void aBadFileCallChangesNothing(String call, String kind, @TempDir Path folder)
      throws IOException {
    Path root = Files.createDirectory(folder.resolve("root"));
    Path old = Files.writeString(root.resolve("old"), "old");
    Path outside = Files.writeString(folder.resolve("outside"), "out");
    Files.createSymbolicLink(root.resolve("link"), outside);

    assertThat(
            kindOf(
                FileSystem.class,
                RootedFileSystem.writing(root).withMaxFileSize(4),
                "FileSystem." + call))
        .isEqualTo(kind);
    assertThat(old).hasContent("old");
    assertThat(outside).hasContent("out");
  }
}
