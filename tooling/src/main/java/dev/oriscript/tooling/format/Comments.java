package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.tooling.format.Part.Comment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spacing of comments, and the order of the lines that document a declaration. */
final class Comments {
  private static final Pattern BARE_MARKER = Pattern.compile("//[*!>]\\p{L}");
  private static final Pattern DESCRIPTION = Pattern.compile("// #\\p{Lu}");
  private static final Pattern MEMBER = Pattern.compile("// \\* ?([\\p{L}\\p{M}\\p{N}_]+):");
  private static final Pattern WARNING = Pattern.compile("// ! ?\\p{L}");
  private static final Pattern EXAMPLE = Pattern.compile("// > ?\\p{L}");

  private enum Section {
    DESCRIPTION,
    MEMBERS,
    WARNINGS,
    EXAMPLES,
    /** Lines without a marker, where the description has the older marker {@code #}. */
    ASIDES
  }

  private record Line(String text, Section section, int position) {}

  private Comments() {}

  /** A comment with one space after its slashes. */
  static String spaced(String comment) {
    return spaced(comment, margin(comment));
  }

  /** Spaces each paragraph as a whole, so that its lines keep their indentation to each other. */
  static List<Comment> spaced(List<Comment> comments) {
    List<Comment> result = new ArrayList<>(comments.size());
    for (int from = 0, to; from < comments.size(); from = to) {
      int margin = Integer.MAX_VALUE;
      to = from;
      do {
        margin = Math.min(margin, margin(comments.get(to++).text()));
      } while (to < comments.size() && !comments.get(to).afterBlank());
      for (Comment comment : comments.subList(from, to)) {
        result.add(new Comment(spaced(comment.text(), margin), comment.afterBlank()));
      }
    }
    return result;
  }

  /** The spaces after the slashes, at least one. An empty comment sets no margin. */
  private static int margin(String comment) {
    int end = 2;
    while (comment.startsWith(" ", end)) {
      end++;
    }
    return end == comment.length() ? Integer.MAX_VALUE : Math.max(1, end - 2);
  }

  private static String spaced(String comment, int margin) {
    if (comment.startsWith("// ")) {
      return "// " + comment.substring(2 + margin);
    }
    if (BARE_MARKER.matcher(comment).lookingAt()) {
      return "// " + comment.charAt(2) + " " + comment.substring(3);
    }
    boolean stays =
        comment.length() == 2
            || comment.startsWith("#!")
            || comment.startsWith("///")
            || comment.startsWith("//\t");
    return stays ? comment : "// " + comment.substring(2);
  }

  /** Puts the paragraph right above a function or a type in the order of its markers. */
  static Part ordered(Part part) {
    List<Comment> comments = part.comments();
    if (comments.size() < 2
        || part.afterBlank()
        || !(part.is(NodeKind.FUNCTION) || part.is(NodeKind.TYPE_DECLARATION))) {
      return part;
    }
    int from = comments.size() - 1;
    while (from > 0
        && !comments.get(from).afterBlank()
        && !comments.get(from - 1).text().startsWith("#!")) {
      from--;
    }
    List<Line> lines = classify(comments.subList(from, comments.size()), members(part.node()));
    lines.sort(Comparator.comparing(Line::section).thenComparingInt(Line::position));
    List<Comment> result = new ArrayList<>(comments.subList(0, from));
    for (Line line : lines) {
      result.add(new Comment(line.text(), comments.get(result.size()).afterBlank()));
    }
    return part.withComments(result);
  }

  /** A line without a marker goes on from the one before, and moves with it. */
  private static List<Line> classify(List<Comment> paragraph, Map<String, Integer> members) {
    boolean marked = paragraph.stream().anyMatch(line -> starts(DESCRIPTION, line.text()));
    Section section = marked ? Section.ASIDES : Section.DESCRIPTION;
    int position = 0;
    List<Line> lines = new ArrayList<>();
    for (Comment comment : paragraph) {
      String text = comment.text();
      Matcher member = MEMBER.matcher(text);
      if (member.lookingAt() && members.containsKey(member.group(1))) {
        section = Section.MEMBERS;
        position = members.getOrDefault(member.group(1), 0);
      } else if (starts(DESCRIPTION, text)) {
        section = Section.DESCRIPTION;
      } else if (starts(WARNING, text)) {
        section = Section.WARNINGS;
      } else if (starts(EXAMPLE, text)) {
        section = Section.EXAMPLES;
      } else if (marked && !text.startsWith("//  ")) {
        section = Section.ASIDES;
      }
      lines.add(new Line(text, section, section == Section.MEMBERS ? position : 0));
    }
    return lines;
  }

  private static boolean starts(Pattern marker, String text) {
    return marker.matcher(text).lookingAt();
  }

  /** The position of each parameter or field. */
  private static Map<String, Integer> members(Node declaration) {
    boolean function = declaration.is(NodeKind.FUNCTION);
    Map<String, Integer> positions = new HashMap<>();
    for (Node member :
        declaration.get(function ? NodeKind.PARAMETERS : NodeKind.STRUCT_BODY).nodes()) {
      positions.putIfAbsent((function ? member.node(0) : member).name(), positions.size());
    }
    return positions;
  }
}
