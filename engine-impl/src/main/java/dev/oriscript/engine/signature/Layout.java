package dev.oriscript.engine.signature;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the text of declarations, as the formatter would lay them out. */
final class Layout {
  private static final int WIDTH = 100;
  private static final String STEP = "    ";

  /** A field, parameter or variant. */
  record Entry(String text, String doc) {}

  private final List<String> lines = new ArrayList<>();
  private String margin = "";
  private boolean opened = true;

  /** Starts a declaration. */
  Layout next(String doc) {
    if (!opened) {
      lines.add("");
    }
    opened = false;
    comment(margin, doc);
    return this;
  }

  Layout line(String text) {
    lines.add(margin + text);
    return this;
  }

  /** An attribute with arguments. */
  Layout attribute(String head, List<String> arguments) {
    list(head + "(", arguments.stream().map(text -> new Entry(text, "")).toList(), "", ")");
    return this;
  }

  /** A trait or an impl, whose members the action adds. */
  void block(String head, boolean empty, Runnable members) {
    line(head + (empty ? " {}" : " {"));
    if (!empty) {
      margin = STEP;
      opened = true;
      members.run();
      margin = "";
      line("}");
    }
  }

  void struct(String head, List<Entry> fields) {
    // Without its comma, this would be a map type.
    boolean likeMap = fields.size() == 1 && fields.get(0).text().matches("(str|int): .*");
    list(head + " = {", fields, fields.isEmpty() ? "" : " ", "}");
    String last = lines.get(lines.size() - 1);
    if (likeMap && last.endsWith(" }")) {
      lines.set(lines.size() - 1, last.substring(0, last.length() - 2) + ", }");
    }
  }

  void sum(String head, List<Entry> variants) {
    String flat = head + (variants.size() == 1 ? " = | " : " = ") + join(variants, " | ");
    if (fits(flat, variants)) {
      line(flat);
      return;
    }
    line(head + " =");
    for (Entry variant : variants) {
      comment(STEP, variant.doc());
      line(STEP + "| " + variant.text());
    }
  }

  void function(String name, List<Entry> parameters, String result, List<String> uses) {
    String head = "@" + name + " (";
    String tail = ") -> " + result;
    String clause = uses.isEmpty() ? "" : " uses " + String.join(", ", uses);
    String flat = head + join(parameters, ", ") + tail + clause;
    if (fits(flat, parameters)) {
      line(flat);
      return;
    }
    list(head, parameters, "", tail);
    if (!uses.isEmpty()) {
      line(STEP + clause.strip());
    }
  }

  private void list(String open, List<Entry> entries, String padding, String close) {
    String flat = open + padding + join(entries, ", ") + padding + close;
    if (entries.isEmpty() || fits(flat, entries)) {
      line(flat);
      return;
    }
    line(open);
    for (Entry entry : entries) {
      comment(margin + STEP, entry.doc());
      line(STEP + entry.text() + ",");
    }
    line(close);
  }

  private boolean fits(String flat, List<Entry> entries) {
    return margin.length() + flat.codePointCount(0, flat.length()) <= WIDTH
        && entries.stream().allMatch(entry -> entry.doc().isBlank());
  }

  private static String join(List<Entry> entries, String separator) {
    return entries.stream().map(Entry::text).collect(Collectors.joining(separator));
  }

  private void comment(String indent, String doc) {
    if (!doc.isBlank()) {
      for (String line : doc.strip().split("\\R", -1)) {
        String plain = line.replaceAll("[\\p{Cntrl}\\p{Cf}]", " ");
        lines.add((indent + "// " + Format.escape(plain)).stripTrailing());
      }
    }
  }

  static String quote(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  @Override
  public String toString() {
    return String.join("\n", lines) + "\n";
  }
}
