package dev.oriscript.tooling.lsp;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One server for the tests of a class, with a new workspace folder for each. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EditorSession {
  private static final String CAPABILITIES =
      """
      {"textDocument": {
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
        "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}}
      }}
      """;

  Client client;
  Path folder;
  private final List<Buffer> buffers = new ArrayList<>();

  @BeforeAll
  void startServer(@TempDir Path empty) throws IOException {
    client = Client.quick();
    client.initialize(empty, CAPABILITIES);
  }

  @AfterAll
  void stopServer() {
    client.close();
  }

  @BeforeEach
  void addFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("my rules"));
    changeFolders("added", "removed");
    configure(Map.of("freeInputs", true));
  }

  @AfterEach
  void removeFolder() {
    buffers.forEach(Buffer::close);
    buffers.clear();
    changeFolders("removed", "added");
    client.forget();
  }

  private void changeFolders(String changed, String empty) {
    List<Object> folders = List.of(Map.of("uri", folder.toUri().toString(), "name", "rules"));
    client.tell(
        "workspace/didChangeWorkspaceFolders",
        Map.of("event", Map.of(changed, folders, empty, List.of())));
  }

  void configure(Map<String, Object> settings) {
    client.tell("workspace/didChangeConfiguration", Map.of("settings", Map.of("ori", settings)));
  }

  String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  /** Opens a buffer that has not been saved. */
  Buffer open(String name, String text) {
    Buffer buffer = new Buffer(client, name.contains(":") ? name : uri(name), text);
    buffers.add(buffer);
    return buffer;
  }

  /** Writes a file, and says so as a client's watcher would. */
  void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    touch(name);
  }

  void touch(String name) {
    client.tell(
        "workspace/didChangeWatchedFiles",
        Map.of("changes", List.of(Map.of("uri", uri(name), "type", 2))));
  }

  /** Waits until a file has diagnostics of just these codes. */
  JsonElement awaitCodes(String name, String... codes) {
    return client
        .await(
            "textDocument/publishDiagnostics",
            params ->
                Json.text(params, "uri").equals(uri(name))
                    && Json.texts(params.get("diagnostics"), "code").equals(List.of(codes)))
        .get("diagnostics");
  }

  /** The labels that are offered at the {@code ‸} in a text, likeliest first. */
  List<String> completions(String name, String marked) {
    Buffer buffer = open(name, marked.replace("‸", ""));
    return Json.each(Json.get(buffer.ask("completion", marked), "items"), item -> item).stream()
        .sorted(Comparator.comparing(item -> Json.text(item, "sortText")))
        .map(item -> Json.text(item, "label"))
        .toList();
  }

  static String hover(Buffer buffer, String place) {
    return Json.text(buffer.ask("hover", place), "contents.value");
  }
}
