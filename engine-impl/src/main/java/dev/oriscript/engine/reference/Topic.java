package dev.oriscript.engine.reference;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What is said of an error code or a built-in pattern.
 *
 * @param title a few words for a code, and how it is called for a pattern
 * @param doc a paragraph of Markdown
 * @param examples scripts by their role: {@code faulty} and {@code mended} for a code, unless no
 *     script can show it, and a single one, which is true, for a pattern. A line {@code // input
 *     name: json} gives an input, and {@code // file name} starts another file. The mended script
 *     keeps the inputs and files of the faulty one, unless it gives them anew.
 */
public record Topic(String name, String title, String doc, Map<String, String> examples) {
  private static final String HEAD =
      """
      # Errors and warnings

      Each diagnostic has a code, which `ori doc CODE` explains too. `W` marks a warning. Codes from \
      E6000 to E6999 are failures of a run, and the others are found before it starts, though E6100 \
      can be either.

      In an example, `// input` gives an input as JSON, and `// file` starts another file. The mended \
      script keeps them, unless it gives them anew. The page is generated from \
      `engine-impl/src/main/resources/dev/oriscript/engine/reference/errors.txt`.
      """;

  /** Every code of an error or a warning, in order. */
  public static List<Topic> codes() {
    return read("errors");
  }

  /** The built-in patterns, by name. */
  public static List<Topic> patterns() {
    return read("patterns");
  }

  /** The page on {@link #codes()}. */
  static String page() {
    StringBuilder page = new StringBuilder(HEAD);
    for (Topic code : codes()) {
      page.append("\n## ").append(code.name).append("\n\n**").append(code.title).append(".** ");
      page.append(code.doc).append('\n');
      code.examples.forEach(
          (role, script) ->
              page.append(role.equals("mended") ? "\nMended:\n" : "")
                  .append("\n```text\n")
                  .append(script)
                  .append("\n```\n"));
    }
    return page.toString();
  }

  private static List<Topic> read(String file) {
    String text = Reference.text("reference/" + file + ".txt").replace("\r\n", "\n");
    return Stream.of(text.split("(?m)^== ", -1)).skip(1).map(Topic::parse).toList();
  }

  private static Topic parse(String entry) {
    String[] parts = entry.split("(?m)^-- ", -1);
    String[] head = parts[0].split("[ \n]", 2);
    String[] words = head[1].split("\n", 2);
    Map<String, String> examples = new LinkedHashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] example = parts[i].split("\n", 2);
      examples.put(example[0], example[1].strip());
    }
    return new Topic(head[0], words[0], words[1].strip(), Collections.unmodifiableMap(examples));
  }
}
