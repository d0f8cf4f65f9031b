package dev.oriscript.engine.library;

import com.google.re2j.Matcher;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.util.ArrayList;
import java.util.List;

/** Text in which <code>$1</code>, <code>${1}</code> and <code>${name}</code> stand for groups. */
final class Replacement {
  private static final int PLAIN = -1;

  /** A group, or else a range of the template. */
  private record Piece(int group, int start, int end) {}

  private final String template;
  private final List<Piece> pieces = new ArrayList<>();

  /** Panics if the template names a group that the expression lacks. */
  Replacement(Run run, Regex regex, String template) {
    Cost.scan(run, template.length());
    this.template = template;
    int plain = 0;
    for (int at = template.indexOf('$'); at >= 0; at = template.indexOf('$', plain)) {
      Cost.elements(run, 2);
      int end = referenceEnd(at + 1);
      if (end == at + 1) {
        pieces.add(new Piece(PLAIN, plain, end));
        plain = template.startsWith("$", end) ? end + 1 : end;
      } else {
        pieces.add(new Piece(PLAIN, plain, at));
        pieces.add(new Piece(group(regex, template.substring(at, end)), 0, 0));
        plain = end;
      }
    }
    pieces.add(new Piece(PLAIN, plain, template.length()));
  }

  /** A number ends at its last digit, and a bare name at its last letter, digit or underscore. */
  private int referenceEnd(int start) {
    if (template.startsWith("{", start)) {
      int close = template.indexOf('}', start);
      return close < 0 ? template.length() : close + 1;
    }
    int end = start;
    while (end < template.length() && continues(template.charAt(start), template.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean continues(char first, char next) {
    return isDigit(first)
        ? isDigit(next)
        : next == '_' || (next < 128 && Character.isLetterOrDigit(next));
  }

  private static boolean isDigit(int unit) {
    return unit >= '0' && unit <= '9';
  }

  private static int group(Regex regex, String reference) {
    boolean braced = reference.startsWith("${") && reference.endsWith("}");
    String name = braced ? reference.substring(2, reference.length() - 1) : reference.substring(1);
    boolean number =
        !name.isEmpty() && name.length() < 4 && name.chars().allMatch(Replacement::isDigit);
    int group = number ? Integer.parseInt(name) : regex.namedGroups().getOrDefault(name, PLAIN);
    if (group == PLAIN || group > regex.groupCount()) {
      throw new Panic(
          "E6000",
          "the replacement has "
              + Invalid.quote(reference)
              + ", but the regular expression has no such group",
          "write `$$` for a dollar sign.");
    }
    return group;
  }

  /** Adds the text for one match. A group that took no part in it is empty. */
  void expand(Run run, StringBuilder out, String text, Matcher match) {
    run.charge(pieces.size());
    for (Piece piece : pieces) {
      if (piece.group() == PLAIN) {
        append(run, out, template, piece.start(), piece.end());
      } else if (match.start(piece.group()) >= 0) {
        append(run, out, text, match.start(piece.group()), match.end(piece.group()));
      }
    }
  }

  static void append(Run run, StringBuilder out, String text, int start, int end) {
    Cost.text(run, end - start);
    Cost.checkLength((long) out.length() + end - start);
    out.append(text, start, end);
  }
}
