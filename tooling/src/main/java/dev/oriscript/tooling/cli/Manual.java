package dev.oriscript.tooling.cli;

import dev.oriscript.engine.reference.Chapter;
import dev.oriscript.engine.reference.Item;
import dev.oriscript.engine.reference.Reference;
import dev.oriscript.engine.reference.Topic;
import dev.oriscript.engine.source.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference of the library, the patterns and the error codes, as text for a terminal. */
final class Manual {
  private static final int WIDTH = 80;
  private static final String INDENT = "    ";

  private final List<Chapter> chapters = Reference.chapters();
  private final List<Topic> patterns = Topic.patterns();
  private final List<Topic> codes = Topic.codes();

  /**
   * All that goes by a name, or an overview for the empty name.
   *
   * @throws WrongCall if nothing does
   */
  String lookUp(String written) {
    String name = written.strip().replaceAll("^[@$]|\\(\\)$", "");
    if (name.isEmpty()) {
      return overview();
    }
    List<String> found = new ArrayList<>();
    codes.stream()
        .filter(code -> code.name().equalsIgnoreCase(name))
        .forEach(code -> found.add(topic(code.name() + ": " + code.title(), code)));
    patterns.stream()
        .filter(pattern -> pattern.name().equals(name))
        .forEach(pattern -> found.add(topic(pattern.title(), pattern)));
    List<String> members = new ArrayList<>();
    for (Chapter chapter : chapters) {
      for (Item item : chapter.items()) {
        if (namesOf(chapter, item).contains(name)) {
          found.add(item(chapter, item));
        }
        if (item.owner().isEmpty()
            ? chapter.module().equals(name)
            : ownersOf(chapter, item).contains(name)) {
          members.add(INDENT + item.signature());
        }
      }
      if ((chapter.module().equals(name) || chapter.file().equals("methods/" + name))
          && !chapter.doc().isEmpty()) {
        found.add(wrap(chapter.doc(), ""));
      }
    }
    if (!members.isEmpty()) {
      found.add(
          "`"
              + name
              + "` has these, and `ori doc "
              + name
              + ".NAME` explains each:\n"
              + String.join("\n", members));
    }
    if (found.isEmpty()) {
      throw unknown(name);
    }
    return String.join("\n\n", found);
  }

  /** The owner as it is declared, as in {@code [T]}, and by its file, as in {@code list}. */
  private static List<String> ownersOf(Chapter chapter, Item item) {
    List<String> owners = new ArrayList<>(List.of(item.owner()));
    if (chapter.file().startsWith("methods/")) {
      String file = chapter.file().substring("methods/".length());
      owners.addAll(List.of(file, Character.toUpperCase(file.charAt(0)) + file.substring(1)));
    } else if (!chapter.module().isEmpty()) {
      owners.add(chapter.module() + "." + item.owner());
    }
    return owners;
  }

  private static List<String> namesOf(Chapter chapter, Item item) {
    List<String> bare = new ArrayList<>(item.otherNames());
    bare.add(item.name());
    List<String> names = new ArrayList<>(bare);
    for (String owner :
        item.owner().isEmpty() ? List.of(chapter.module()) : ownersOf(chapter, item)) {
      bare.stream().filter(name -> !owner.isEmpty()).forEach(name -> names.add(owner + "." + name));
    }
    return names;
  }

  private static String item(Chapter chapter, Item item) {
    StringBuilder text =
        new StringBuilder(item.owner().isEmpty() ? "" : item.owner() + ": ")
            .append(item.signature());
    String also =
        item.otherNames().isEmpty()
            ? ""
            : " Also called `" + String.join("`, `", item.otherNames()) + "`.";
    text.append('\n').append(wrap(item.doc() + also, INDENT));
    if (!chapter.module().isEmpty() || !item.examples().isEmpty()) {
      text.append('\n');
    }
    if (!chapter.module().isEmpty()) {
      String imported = item.owner().isEmpty() ? item.name() : item.owner();
      boolean declared =
          chapter.items().stream()
              .anyMatch(each -> each.owner().isEmpty() && each.name().equals(imported));
      text.append('\n')
          .append(INDENT)
          .append(
              declared
                  ? "use " + chapter.module() + " { " + imported + " }"
                  : "// In " + chapter.module());
    }
    item.examples().forEach(example -> text.append('\n').append(indented(example)));
    return text.toString();
  }

  private static String topic(String heading, Topic topic) {
    StringBuilder text = new StringBuilder(heading).append('\n').append(wrap(topic.doc(), INDENT));
    topic
        .examples()
        .forEach(
            (role, script) ->
                text.append("\n\n")
                    .append(
                        role.equals("faulty")
                            ? "Faulty:\n"
                            : role.equals("mended") ? "Mended:\n" : "")
                    .append(indented(script)));
    return text.toString();
  }

  private String overview() {
    Map<String, Stream<String>> groups = new LinkedHashMap<>();
    groups.put(
        "Functions",
        chapters.stream()
            .filter(chapter -> chapter.module().isEmpty())
            .flatMap(chapter -> chapter.items().stream())
            .filter(item -> item.owner().isEmpty() && item.kind() == Item.Kind.FUNCTION)
            .map(Item::name));
    groups.put(
        "Types",
        chapters.stream()
            .map(Chapter::file)
            .filter(file -> file.startsWith("methods/"))
            .map(file -> file.substring("methods/".length())));
    groups.put("Patterns", patterns.stream().map(Topic::name));
    groups.put(
        "Modules", chapters.stream().map(Chapter::module).filter(module -> !module.isEmpty()));
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (title, names) ->
            text.append(title)
                .append(":\n")
                .append(wrap(names.distinct().sorted().collect(Collectors.joining(", ")), INDENT))
                .append("\n\n"));
    return text
        + "`ori doc NAME` explains one of these, a method such as `str.split`, or a code such as `E2003`.";
  }

  private WrongCall unknown(String name) {
    if (name.matches("(?i)[EW]\\d+")) {
      return new WrongCall("there is no error or warning with the code `" + name + "`");
    }
    Set<String> known = new TreeSet<>();
    patterns.forEach(pattern -> known.add(pattern.name()));
    for (Chapter chapter : chapters) {
      known.add(chapter.module());
      for (Item item : chapter.items()) {
        known.addAll(namesOf(chapter, item));
        known.addAll(ownersOf(chapter, item));
      }
    }
    known.removeIf(each -> each.isEmpty() || each.endsWith("."));
    String near = Spelling.nearest(name, known);
    return new WrongCall(
        "nothing built in is called `"
            + name
            + "`\nhelp: "
            + (near == null ? "`ori doc` lists what there is." : "did you mean `" + near + "`?"));
  }

  private static String indented(String code) {
    return code.indent(INDENT.length()).stripTrailing();
  }

  private static String wrap(String prose, String indent) {
    StringJoiner lines = new StringJoiner("\n");
    // A list item or a table row starts a line of its own.
    for (String paragraph : prose.split("\n(?=[\n|*-])|(?<=\n)\n?(?<=\n\n)", -1)) {
      StringBuilder line = new StringBuilder();
      for (String word : paragraph.strip().split("\\s+", -1)) {
        if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > WIDTH) {
          lines.add(indent + line);
          line.setLength(0);
        }
        line.append(line.isEmpty() ? "" : " ").append(word);
      }
      lines.add((indent + line).stripTrailing());
    }
    return lines.toString();
  }
}
