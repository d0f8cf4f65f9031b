package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A document that is open in the editor. A place in it is some of its text, with {@code ‸} in it.
 */
final class Buffer {
  final String uri;
  private final Client client;
  private String text;
  private int version = 1;

  Buffer(Client client, String uri, String text) {
    this.client = client;
    this.uri = uri;
    this.text = text;
    client.tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", "ori", "version", version, "text", text)));
  }

  String text() {
    return text;
  }

  /** Replaces the first occurrence of some text, as an incremental change. */
  void replace(String old, String replacement) {
    Map<String, Object> change = Map.of("range", range(old), "text", replacement);
    int start = text.indexOf(old);
    text = text.substring(0, start) + replacement + text.substring(start + old.length());
    change(change);
  }

  void set(String whole) {
    text = whole;
    change(Map.of("text", whole));
  }

  void change(Map<String, Object> change) {
    client.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "version", ++version),
            "contentChanges",
            List.of(change)));
  }

  void close() {
    client.tell("textDocument/didClose", params());
  }

  /** The parameters of a request about it, with more names and values in turn. */
  Map<String, Object> params(Object... more) {
    Map<String, Object> params = new HashMap<>(Map.of("textDocument", Map.of("uri", uri)));
    for (int i = 0; i < more.length; i += 2) {
      params.put((String) more[i], more[i + 1]);
    }
    return params;
  }

  Map<String, Object> at(String place, Object... more) {
    Map<String, Object> params = params(more);
    params.put("position", position(find(place.replace("‸", "")) + place.indexOf('‸')));
    return params;
  }

  JsonElement ask(String feature, String place, Object... more) {
    return client.ask("textDocument/" + feature, at(place, more));
  }

  JsonElement askAll(String feature, Object... more) {
    return client.ask("textDocument/" + feature, params(more));
  }

  Map<String, Object> range(String piece) {
    return Map.of("start", position(find(piece)), "end", position(find(piece) + piece.length()));
  }

  private int find(String piece) {
    assertThat(text).contains(piece);
    return text.indexOf(piece);
  }

  private Map<String, Integer> position(int offset) {
    int line = (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return Map.of("line", line, "character", offset - text.lastIndexOf('\n', offset - 1) - 1);
  }

  /** The next diagnostics for the present version. */
  JsonArray diagnostics() {
    return client
        .await(
            "textDocument/publishDiagnostics",
            params ->
                params.get("uri").getAsString().equals(uri)
                    && new JsonPrimitive(version).equals(params.get("version")))
        .getAsJsonArray("diagnostics");
  }

  /** Each of them as its code and the text that it marks. */
  List<String> problems() {
    return Json.each(
        diagnostics(), each -> Json.text(each, "code") + " " + textAt(each.get("range")));
  }

  String textAt(JsonElement range) {
    return text.substring(
        Json.offset(text, Json.get(range, "start")), Json.offset(text, Json.get(range, "end")));
  }
}
