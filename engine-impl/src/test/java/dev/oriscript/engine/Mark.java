package dev.oriscript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A diagnostic at a place in a script: one that a comment expects, or one that the engine gave.
 *
 * @param kind {@code error}, {@code warning}, or {@code failure} for an error at run time
 * @param width the number of carets, or 0 if it does not matter
 * @param words what the diagnostic says, or a part of it
 */
record Mark(String kind, String code, String file, int line, int column, int width, String words) {
  private static final Pattern COMMENT =
      Pattern.compile("(\\s*)//\\s*(\\^+|<-) (error|warning|failure)\\[(\\w+)]: (.+)");
  private static final Pattern ATTEMPT = Pattern.compile("\\s*//\\s*(\\^|<-).*");
  private static final Pattern RENDERED =
      Pattern.compile(
          "(?s)\\w+\\[(\\w+)]: (.*?)\n *--> ([^\n]*):(\\d+):(\\d+)(?:\n.*?\n *\\| +(\\^+))?(.*)");

  /** The marks in a script's comments. Each is about the nearest line above that is no mark. */
  static List<Mark> allIn(String file, String source) {
    List<Mark> marks = new ArrayList<>();
    List<String> lines = source.lines().toList();
    int marked = 0;
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = COMMENT.matcher(lines.get(i));
      if (mark.matches()) {
        boolean arrow = mark.group(2).equals("<-");
        int column = 1 + (arrow ? mark.end(1) : mark.start(2));
        int width = arrow ? 0 : mark.group(2).length();
        marks.add(
            new Mark(mark.group(3), mark.group(4), file, marked, column, width, mark.group(5)));
      } else if (ATTEMPT.matcher(lines.get(i)).matches()) {
        throw new IllegalArgumentException(file + ":" + (i + 1) + " is a malformed mark");
      } else {
        marked = i + 1;
      }
    }
    return marks;
  }

  /** Reads a diagnostic as its reader sees it, leaving out the source that it quotes. */
  static Mark ofRendered(String kind, String rendered) {
    Matcher parts = RENDERED.matcher(rendered);
    if (!parts.matches()) {
      return new Mark(kind, "", "", 0, 0, 0, rendered);
    }
    String carets = parts.group(6);
    return new Mark(
        kind,
        parts.group(1),
        parts.group(3),
        Integer.parseInt(parts.group(4)),
        Integer.parseInt(parts.group(5)),
        carets == null ? 0 : carets.length(),
        parts.group(2) + "\n" + parts.group(7).replaceAll("\n *\\d+ \\|.*", ""));
  }

  boolean isMetBy(Mark actual) {
    return kind.equals(actual.kind)
        && code.equals(actual.code)
        && file.equals(actual.file)
        && line == actual.line
        && column == actual.column
        && (width == 0 || width == actual.width)
        && actual.words.contains(words);
  }

  @Override
  public String toString() {
    return "%s:%d:%d %s %s[%s]: %s"
        .formatted(file, line, column, "^".repeat(width), kind, code, words.strip());
  }
}
