package dev.oriscript.promises;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fenced block of Java in a page, and the class that it becomes. An item starts in the first
 * column. Types and annotated methods become members, and the rest is the body of {@code call}.
 *
 * @param output the {@code text} block that directly follows, or else empty
 */
record JavaExample(String page, long line, String code, String output) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^( *)```java\\b[^\\n]*\\n(.*?)^ *```$(?:\\s*```text\\n(.*?)^ *```)?");
  private static final Pattern ITEM_START = Pattern.compile("(?m)^(?=[^\\s})])");
  private static final Pattern MEMBER =
      Pattern.compile("@|(public|private|static|sealed|class|interface|record|enum) ");
  private static final Pattern TYPE = Pattern.compile("\\b(?:class|interface|record|enum) (\\w+)");
  private static final Pattern FIELD = Pattern.compile("(\\w+) =");

  static List<JavaExample> in(String page, String text) {
    String lines = text.replace("\r\n", "\n");
    return BLOCK
        .matcher(lines)
        .results()
        .map(
            block ->
                new JavaExample(
                    page,
                    lines.substring(0, block.start(2)).lines().count(),
                    block.group(2).indent(-block.group(1).length()),
                    block.group(3) == null ? "" : block.group(3)))
        .toList();
  }

  /**
   * The source of {@code example.Example}.
   *
   * @param given imports, and declarations of which those are added that the block uses and lacks
   */
  String toClass(String given) {
    StringBuilder imports = new StringBuilder();
    StringBuilder members = new StringBuilder();
    StringBuilder body = new StringBuilder();
    for (String item : withWhatItUses(items(given))) {
      (item.startsWith("import ") ? imports : members).append(item);
    }
    for (String item : items(code)) {
      boolean member = MEMBER.matcher(item).lookingAt();
      (item.startsWith("import ") ? imports : member ? members : body).append(item);
    }
    return """
        package example;
        %s
        public class Example implements java.util.concurrent.Callable<Void> {
        %s
        public Void call() throws Exception {
        %s
        return null;
        }
        }
        """
        .formatted(imports, members, body);
  }

  /** A given declaration uses only those above it, so one pass upwards finds all. */
  private List<String> withWhatItUses(List<String> given) {
    List<String> declared = TYPE.matcher(code).results().map(type -> type.group(1)).toList();
    List<String> used = new ArrayList<>();
    for (int i = given.size() - 1; i >= 0; i--) {
      String item = given.get(i);
      Matcher name = (MEMBER.matcher(item).lookingAt() ? TYPE : FIELD).matcher(item);
      if (item.startsWith("import ")
          || (name.find() && !declared.contains(name.group(1)) && uses(name.group(1), used))) {
        used.add(0, item);
      }
    }
    return used;
  }

  private boolean uses(String name, List<String> added) {
    String text = (code + String.join("", added)).replaceAll("\"(\\\\.|[^\"\\\\])*\"|//.*", "");
    boolean declaredHere = Pattern.compile("[\\w>] " + name + " ?[=(]").matcher(text).find();
    return Pattern.compile("(?<![.\\w])" + name + "\\b").matcher(text).find()
        && (Character.isUpperCase(name.charAt(0)) || !declaredHere);
  }

  /** Splits source into items, each with the annotations above it, and drops comments between. */
  private static List<String> items(String source) {
    List<String> items = new ArrayList<>();
    String annotations = "";
    for (String part : ITEM_START.splitAsStream(source).toList()) {
      if (part.matches("@[\\w.]+(\\(.*\\))?\\s*")) {
        annotations += part;
      } else if (!part.matches("//.*\\s*")) {
        items.add(annotations + part);
        annotations = "";
      }
    }
    return items;
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
