package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Run;

/**
 * Finds a text that is not empty in another, in time linear in their lengths. The JDK's own search
 * takes their product at worst, so a long pattern goes by Knuth, Morris and Pratt.
 */
final class Search {
  private static final int SHORT = 16;

  private final String text;
  private final String pattern;

  /** For each prefix of a long pattern, the length of the longest that also ends it. */
  private final int[] borders;

  /** Pays for one pass over the text. */
  Search(Run run, String text, String pattern) {
    Cost.scan(run, (long) text.length() + pattern.length());
    this.text = text;
    this.pattern = pattern;
    this.borders = new int[pattern.length() > SHORT ? pattern.length() : 0];
    for (int i = 1; i < borders.length; i++) {
      borders[i] = advance(borders[i - 1], pattern.charAt(i));
    }
  }

  /** The offset of the first match that starts at an offset or after it, or -1. */
  int next(int from) {
    if (borders.length == 0) {
      return text.indexOf(pattern, from);
    }
    int matched = 0;
    for (int i = from; i < text.length(); i++) {
      matched = advance(matched, text.charAt(i));
      if (matched == pattern.length()) {
        return i + 1 - matched;
      }
    }
    return -1;
  }

  /** The offset of the last match, or -1. */
  int last() {
    if (borders.length == 0) {
      return text.lastIndexOf(pattern);
    }
    int last = -1;
    int matched = 0;
    for (int i = 0; i < text.length(); i++) {
      matched = advance(matched, text.charAt(i));
      if (matched == pattern.length()) {
        last = i + 1 - matched;
        matched = borders[matched - 1];
      }
    }
    return last;
  }

  private int advance(int matched, char unit) {
    int length = matched;
    while (length > 0 && pattern.charAt(length) != unit) {
      length = borders[length - 1];
    }
    return pattern.charAt(length) == unit ? length + 1 : 0;
  }
}
