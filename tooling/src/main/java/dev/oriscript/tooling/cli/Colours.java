package dev.oriscript.tooling.cli;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Colours rendered diagnostics for a terminal. It adds nothing but escape sequences. */
final class Colours {
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";
  private static final String CYAN = "1;36";

  private static final Pattern HEAD = Pattern.compile("(error|warning)\\[\\w+]|FAILED\\b");
  private static final Pattern GUTTER = Pattern.compile(" *(\\d+ \\||\\||-->)");

  private Colours() {}

  static String paint(String diagnostics) {
    StringJoiner painted = new StringJoiner("\n");
    String severity = RED;
    boolean inDiff = false;
    for (String line : diagnostics.split("\n", -1)) {
      Matcher head = HEAD.matcher(line);
      Matcher gutter = GUTTER.matcher(line);
      inDiff = line.startsWith("diff (") || (inDiff && !line.isEmpty());
      if (inDiff) {
        painted.add(
            line.startsWith("-") ? in("31", line) : line.startsWith("+") ? in("32", line) : line);
      } else if (head.lookingAt()) {
        severity = line.startsWith("warning") ? YELLOW : RED;
        painted.add(in(severity, head.group()) + in("1", line.substring(head.end())));
      } else if (gutter.lookingAt()) {
        String rest = line.substring(gutter.end());
        boolean marks = gutter.group(1).equals("|");
        painted.add(
            in(BLUE, gutter.group())
                + (marks ? in(rest.strip().startsWith("^") ? severity : BLUE, rest) : rest));
      } else {
        painted.add(
            line.startsWith("help:") ? in(CYAN, "help:") + line.substring("help:".length()) : line);
      }
    }
    return painted.toString();
  }

  private static String in(String colour, String text) {
    return "\u001b[" + colour + "m" + text + "\u001b[0m";
  }
}
