package dev.oriscript.engine.reference;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the library's reference as Markdown. */
public final class ReferencePage {
  private static final String HEAD =
      """
      # The library

      The prelude and the methods of the built-in types need no import. A module's items do, as in
      `use std.time { Date }`. Every example is true. A member without `self` is called on its type,
      as in `Date.new(...)`, and one without `@` is read without parentheses.

      The page is generated from the declarations under
      `engine-impl/src/main/resources/dev/oriscript/engine/library/`.

      """;

  private final StringBuilder out = new StringBuilder(HEAD);

  private ReferencePage() {}

  /**
   * The page, with a section for the prelude, one for the built-in types and one for each module.
   */
  public static String markdown(List<Chapter> chapters) {
    Map<String, List<Chapter>> sections = new LinkedHashMap<>();
    for (Chapter chapter : chapters) {
      if (!chapter.items().isEmpty() || !chapter.doc().isEmpty()) {
        sections.computeIfAbsent(title(chapter), title -> new ArrayList<>()).add(chapter);
      }
    }
    ReferencePage page = new ReferencePage();
    sections.keySet().forEach(page::link);
    sections.forEach(page::section);
    return page.out.toString();
  }

  private static String title(Chapter chapter) {
    if (!chapter.module().isEmpty()) {
      return chapter.module();
    }
    return chapter.file().startsWith("methods/") ? "Built-in types" : "Prelude";
  }

  private void link(String title) {
    String anchor = title.toLowerCase(Locale.ROOT).replace(' ', '-').replace(".", "");
    out.append("- [").append(title).append("](#").append(anchor).append(")\n");
  }

  private void section(String title, List<Chapter> chapters) {
    out.append("\n## ").append(title).append('\n');
    Map<String, List<Item>> tables = new LinkedHashMap<>();
    for (Chapter chapter : chapters) {
      if (!chapter.doc().isEmpty()) {
        out.append('\n').append(chapter.doc()).append('\n');
      }
      Set<String> traits =
          chapter.items().stream()
              .filter(item -> item.kind() == Item.Kind.TRAIT)
              .map(Item::name)
              .collect(Collectors.toSet());
      for (Item item : chapter.items()) {
        tables.computeIfAbsent(heading(item, traits), heading -> new ArrayList<>()).add(item);
      }
    }
    tables.forEach(
        (heading, items) -> {
          out.append(tables.size() > 1 ? "\n### " + heading + "\n" : "");
          out.append("\n| Declaration | Meaning | Example |\n|---|---|---|\n");
          items.forEach(this::row);
        });
  }

  /** A trait's methods follow it in one table, since most traits have just one. */
  private static String heading(Item item, Set<String> traits) {
    if (item.kind() == Item.Kind.TRAIT || traits.contains(item.owner())) {
      return "Traits";
    }
    if (!item.owner().isEmpty()) {
      return code(item.owner());
    }
    return switch (item.kind()) {
      case TYPE -> "Types";
      case CONSTANT -> "Constants";
      default -> "Functions";
    };
  }

  private void row(Item item) {
    String also =
        item.otherNames().isEmpty() ? "" : " Also " + codes(item.otherNames(), ", ") + ".";
    String meaning = item.doc().replace('\n', ' ') + also;
    for (String cell : List.of(code(item.signature()), meaning, codes(item.examples(), "<br>"))) {
      out.append("| ").append(cell.replace("|", "\\|")).append(cell.isEmpty() ? "" : " ");
    }
    out.append("|\n");
  }

  private static String codes(List<String> texts, String separator) {
    return texts.stream().map(ReferencePage::code).collect(Collectors.joining(separator));
  }

  private static String code(String text) {
    String line = Items.oneLine(text);
    return line.contains("`") ? "`` " + line + " ``" : "`" + line + "`";
  }
}
