package dev.oriscript.engine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Shows how the two values of a failed {@code assert_eq} differ, line by line. */
final class Difference {
  private static final String OPENING = "assertion failed: expected ";
  private static final String MIDDLE = ", got ";
  private static final Pattern ESCAPE = Pattern.compile("\\\\.");
  private static final int CONTEXT = 2;
  private static final int MOST_LINES = 60;
  private static final int WIDTH = 120;

  /** Beyond this many pairs of lines, all that lies between the common ends counts as changed. */
  private static final long MOST_PAIRS = 1_000_000;

  private Difference() {}

  /** The lines to add to a failure's message, each after a line break; none for another failure. */
  static String of(String message) {
    if (!message.startsWith(OPENING) || message.startsWith(OPENING + "anything but ")) {
      return "";
    }
    int middle = middle(message);
    if (middle < 0) {
      return "";
    }
    List<String> expected = lines(message.substring(OPENING.length(), middle));
    List<String> actual = lines(message.substring(middle + MIDDLE.length()));
    if (expected.equals(actual)) {
      return "";
    }
    List<String> shown =
        expected.size() == 1 && actual.size() == 1
            ? single(expected.get(0), actual.get(0))
            : trimmed(compare(expected, actual));
    return "\ndiff (- expected, + actual):\n" + String.join("\n", shown);
  }

  /** Where the first value ends: at the first comma outside its brackets and quotes. */
  private static int middle(String message) {
    int depth = 0;
    for (int i = OPENING.length(); i < message.length(); i = next(message, i)) {
      depth += nesting(message.charAt(i));
      if (depth == 0 && message.startsWith(MIDDLE, i)) {
        return i;
      }
    }
    return -1;
  }

  private static int nesting(char c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  /** The end of the quoted text, or else of the character, that starts here. */
  private static int next(String text, int start) {
    char quote = text.charAt(start);
    if (quote != '"' && quote != '\'') {
      return start + 1;
    }
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != quote) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, text.length());
  }

  /** A value with a line for each element, field, and line of its strings. */
  private static List<String> lines(String value) {
    StringBuilder out = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < value.length(); i = next(value, i)) {
      char c = value.charAt(i);
      boolean empty =
          nesting(c) > 0
              ? i + 1 < value.length() && nesting(value.charAt(i + 1)) < 0
              : i > 0 && nesting(value.charAt(i - 1)) > 0;
      depth = Math.max(0, depth + nesting(c));
      String lineBreak = "\n" + "  ".repeat(Math.min(depth, 20));
      if (nesting(c) < 0 && !empty) {
        out.append(',').append(lineBreak).append(c);
      } else if ((nesting(c) > 0 && !empty) || c == ',') {
        out.append(c).append(lineBreak);
      } else if (c == '"') {
        out.append(
            ESCAPE
                .matcher(value.substring(i, next(value, i)))
                .replaceAll(escape -> "$0" + (escape.group().equals("\\n") ? lineBreak : "")));
      } else if (c != ' ' || !isPadding(value, i)) {
        out.append(value, i, next(value, i));
      }
    }
    return out.toString().lines().toList();
  }

  private static boolean isPadding(String value, int at) {
    return (at > 0 && (value.charAt(at - 1) == ',' || nesting(value.charAt(at - 1)) > 0))
        || (at + 1 < value.length() && nesting(value.charAt(at + 1)) < 0);
  }

  /** Two lines, around the first place at which they differ, with a mark under it. */
  private static List<String> single(String expected, String actual) {
    int same = Arrays.mismatch(expected.codePoints().toArray(), actual.codePoints().toArray());
    int from = Math.max(0, same - WIDTH / 2);
    String cut = from > 0 ? "..." : "";
    return List.of(
        clipped("- " + cut + expected.substring(expected.offsetByCodePoints(0, from))),
        clipped("+ " + cut + actual.substring(actual.offsetByCodePoints(0, from))),
        " ".repeat(2 + cut.length() + same - from) + "^");
  }

  private static String clipped(String line) {
    return line.codePointCount(0, line.length()) <= WIDTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, WIDTH)) + "...";
  }

  /** All lines of both, marked by way of their longest common subsequence. */
  private static List<String> compare(List<String> expected, List<String> actual) {
    int start = 0;
    int rows = expected.size();
    int columns = actual.size();
    while (start < Math.min(rows, columns) && expected.get(start).equals(actual.get(start))) {
      start++;
    }
    while (start < Math.min(rows, columns)
        && expected.get(rows - 1).equals(actual.get(columns - 1))) {
      rows--;
      columns--;
    }
    List<String> marked = new ArrayList<>();
    expected.subList(0, start).forEach(line -> marked.add("  " + line));
    align(expected.subList(start, rows), actual.subList(start, columns), marked);
    expected.subList(rows, expected.size()).forEach(line -> marked.add("  " + line));
    return marked;
  }

  private static void align(List<String> old, List<String> now, List<String> marked) {
    int i = 0;
    int j = 0;
    if ((long) old.size() * now.size() <= MOST_PAIRS) {
      int[][] common = new int[old.size() + 1][now.size() + 1];
      for (int a = old.size() - 1; a >= 0; a--) {
        for (int b = now.size() - 1; b >= 0; b--) {
          common[a][b] =
              old.get(a).equals(now.get(b))
                  ? common[a + 1][b + 1] + 1
                  : Math.max(common[a + 1][b], common[a][b + 1]);
        }
      }
      while (i < old.size() && j < now.size()) {
        if (old.get(i).equals(now.get(j))) {
          marked.add("  " + old.get(i++));
          j++;
        } else {
          marked.add(
              common[i + 1][j] >= common[i][j + 1] ? "- " + old.get(i++) : "+ " + now.get(j++));
        }
      }
    }
    old.subList(i, old.size()).forEach(line -> marked.add("- " + line));
    now.subList(j, now.size()).forEach(line -> marked.add("+ " + line));
  }

  /** The changes, and the lines near them. */
  private static List<String> trimmed(List<String> marked) {
    List<String> shown = new ArrayList<>();
    boolean skipping = false;
    for (int i = 0; i < marked.size(); i++) {
      boolean near =
          marked
              .subList(Math.max(0, i - CONTEXT), Math.min(marked.size(), i + CONTEXT + 1))
              .stream()
              .anyMatch(line -> line.charAt(0) != ' ');
      if (near && shown.size() >= MOST_LINES) {
        shown.add("  ... and more differences");
        break;
      } else if (near || !skipping) {
        shown.add(near ? clipped(marked.get(i)) : "  ...");
      }
      skipping = !near;
    }
    return shown;
  }
}
