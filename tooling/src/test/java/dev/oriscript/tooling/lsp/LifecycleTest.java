package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start and the end of the process. */
class LifecycleTest {
  @TempDir Path folder;

  @Test
  void servesBetweenInitializeAndShutdown() throws Exception {
    Files.writeString(folder.resolve("a.ori"), "@f () -> int = true;");
    Files.writeString(
        Files.createDirectory(folder.resolve("target")).resolve("a.ori"), "@f () -> int = 1;");
    Map<String, Object> query = Map.of("query", "");
    try (Client client = Client.quick()) {
      assertThat(client.refusal("workspace/symbol", query)).startsWith("-32002");

      JsonObject capabilities =
          client.initialize(
              folder,
              "{\"workspace\": {\"didChangeWatchedFiles\": {\"dynamicRegistration\": true}}}");
      assertThat(Json.text(capabilities, "positionEncoding")).isEqualTo("utf-16");
      client.await("client/registerCapability", params -> params.toString().contains("**/*.ori"));
      client.await(
          "textDocument/publishDiagnostics", params -> params.toString().contains("E2001"));
      assertThat(Json.texts(client.ask("workspace/symbol", query), "name")).containsExactly("f");
      JsonElement flat =
          new Buffer(client, "untitled:1", "type A = { b: int }").askAll("documentSymbol");
      assertThat(Json.texts(flat, "containerName")).containsExactly("", "A");

      assertThat(client.ask("shutdown", null).isJsonNull()).isTrue();
      assertThat(client.refusal("workspace/symbol", query)).startsWith("-32600");
      client.send("{\"jsonrpc\": \"2.0\", \"method\": \"exit\"}");
      assertThat(client.exitStatus()).isZero();
    }
  }

  @Test
  void endsWhenTheEditorIsGone() throws Exception {
    try (Client client = Client.quick()) {
      client.initialize(folder, "{}");
      client.hangUp();
      assertThat(client.exitStatus()).isEqualTo(1);
    }
  }
}
