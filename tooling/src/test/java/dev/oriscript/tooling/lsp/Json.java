package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Reads the server's answers. */
final class Json {
  private Json() {}

  /** The value at a path of names and indexes, such as {@code signatures.0.label}. */
  static JsonElement get(JsonElement json, String path) {
    JsonElement found = json;
    for (String step : path.split("\\.", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.getAsJsonObject().get(step);
      assertThat(found).as(() -> path + " in " + json).isNotNull();
    }
    return found;
  }

  static String text(JsonElement json, String path) {
    return get(json, path).getAsString();
  }

  static <T> List<T> each(JsonElement array, Function<JsonObject, T> read) {
    return array.getAsJsonArray().asList().stream()
        .map(each -> read.apply(each.getAsJsonObject()))
        .toList();
  }

  static List<String> texts(JsonElement array, String path) {
    return each(array, each -> text(each, path));
  }

  /** Each location as its file's name, line and column, counted from 0. */
  static List<String> places(JsonElement locations) {
    return each(
        locations,
        each ->
            text(each, "uri").replaceFirst(".*/", "")
                + ":"
                + text(each, "range.start.line")
                + ":"
                + text(each, "range.start.character"));
  }

  static int offset(String text, JsonElement position) {
    int offset = 0;
    for (int line = get(position, "line").getAsInt(); line > 0; line--) {
      offset = text.indexOf('\n', offset) + 1;
    }
    return offset + get(position, "character").getAsInt();
  }

  static String edited(String text, JsonElement edits) {
    StringBuilder result = new StringBuilder(text);
    each(edits, edit -> edit).stream()
        .sorted(Comparator.comparingInt(edit -> -offset(text, get(edit, "range.start"))))
        .forEach(
            edit ->
                result.replace(
                    offset(text, get(edit, "range.start")),
                    offset(text, get(edit, "range.end")),
                    text(edit, "newText")));
    return result.toString();
  }

  /** The text of a buffer after a workspace edit. */
  static String edited(Buffer buffer, JsonElement workspaceEdit) {
    return edited(buffer.text(), get(workspaceEdit, "changes").getAsJsonObject().get(buffer.uri));
  }
}
