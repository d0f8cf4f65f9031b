package dev.oriscript.engine.library;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Looks at a pattern before RE2/J does, which would expand nested repeats without bound, loops
 * forever on a few letters, and names no position in its errors. It must split a valid pattern as
 * RE2/J does; an invalid one is refused there before anything is expanded.
 */
final class RegexScan {
  static final int LONGEST = 10_000;
  private static final int LARGEST = 20_000;
  private static final int MOST_GROUPS = 100;

  /** A class such as {@code \pL} is one instruction, but has hundreds of ranges to sort. */
  private static final int UNICODE_CLASS_EFFORT = 200;

  /** Ignoring case in a range takes work for each of its characters, up to the last with a case. */
  private static final int LAST_CASED = 0x1F000;

  private static final int FOLDED_PER_STEP = 4;
  private static final int MOST_EFFORT = 100_000;

  /** RE2/J never finishes folding the case of these old Cyrillic letters. */
  private static final int FIRST_UNFOLDABLE = 0x1C80;

  private static final int LAST_UNFOLDABLE = 0x1C88;

  /** What an escape stands for if it is no single character. */
  private static final int MANY = -1;

  private record Group(int start, long sizeBefore) {}

  private final String pattern;
  private final Deque<Group> open = new ArrayDeque<>();
  private final BitSet itemStarts = new BitSet();
  private int at;
  private int groups;
  private boolean ignoresCase;
  private long effort;

  /** At least about the instructions of all that is read so far. */
  private long size;

  /** The part of the size that a repeat would multiply. */
  private long last;

  /**
   * Reads a pattern, in time linear in its length.
   *
   * @throws Invalid if it is too large, or has a mistake that RE2/J would explain badly
   */
  RegexScan(String pattern) {
    this.pattern = pattern;
    if (pattern.length() > LONGEST) {
      throw new Invalid("a regular expression can have at most " + LONGEST + " characters");
    }
    while (at < pattern.length()) {
      int start = at;
      itemStarts.set(start);
      item();
      if (size > LARGEST || effort > MOST_EFFORT) {
        throw mistake(start, "it is too large; use smaller repeat counts and fewer wide classes");
      }
    }
    if (!open.isEmpty()) {
      throw mistake(open.element().start(), "this `(` is never closed; write `\\(` for the sign");
    }
  }

  /** About the number of instructions, which also bounds how deep compiling recurses. */
  long size() {
    return size;
  }

  /** The steps that compiling costs. */
  long effort() {
    return size + effort;
  }

  /** The error for what RE2/J has said about a part of the pattern. */
  Invalid mistakeIn(String part, String reason) {
    int found = pattern.indexOf(part);
    for (int next = found; next >= 0 && !part.isEmpty(); next = pattern.indexOf(part, next + 1)) {
      if (itemStarts.get(next)) {
        found = next;
        break;
      }
    }
    return mistake(Math.max(0, found), reason + " " + Invalid.quote(part));
  }

  private void item() {
    switch (pattern.charAt(at)) {
      case '(' -> openGroup();
      case ')' -> closeGroup();
      case '[' -> characterClass();
      case '*', '+', '?', '|' -> {
        at++;
        size += 2;
        last += 2;
      }
      default -> {
        if (pattern.startsWith("\\Q", at)) {
          quoted();
        } else if (!countedRepeat()) {
          int start = at;
          int point = character();
          range(start, point, point);
          atom();
        }
      }
    }
  }

  private void atom() {
    size++;
    last = 1;
  }

  private void openGroup() {
    int start = at++;
    for (String look : List.of("?=", "?!", "?<=", "?<!")) {
      if (pattern.startsWith(look, at)) {
        throw mistake(start, "looking ahead or behind is not supported; capture the part you need");
      }
    }
    boolean named = pattern.startsWith("?<", at) || pattern.startsWith("?P<", at);
    if (named) {
      at = Math.max(at, pattern.indexOf('>', at) + 1);
    }
    if (!named && skip("?")) {
      while (at < pattern.length() && "imsU-".indexOf(pattern.charAt(at)) >= 0) {
        ignoresCase |= pattern.charAt(at++) == 'i';
      }
      if (skip(")")) {
        // Flags alone are no item, so a repeat after them applies to what came before.
        return;
      }
      skip(":");
    } else if (++groups > MOST_GROUPS) {
      throw mistake(
          start, "it captures more than " + MOST_GROUPS + " groups; `(?:...)` captures none");
    }
    open.push(new Group(start, size));
    size += 3;
  }

  private void closeGroup() {
    if (open.isEmpty()) {
      throw mistake(at, "this `)` closes nothing; write `\\)` for the sign");
    }
    at++;
    last = size - open.pop().sizeBefore();
  }

  private boolean countedRepeat() {
    int start = at;
    if (skip("{")) {
      long least = count();
      long most = skip(",") ? count() : least;
      if (least >= 0 && skip("}")) {
        long copies = Math.max(1, Math.max(least, most));
        if (copies > 1000) {
          throw mistake(start, "a repeat count can be at most 1000");
        }
        long repeated = (last + (most == least ? 0 : 1)) * copies + 2;
        size += repeated - last;
        last = repeated;
        return true;
      }
    }
    at = start;
    return false;
  }

  /** A number without leading zeros, or -1. */
  private long count() {
    int start = at;
    long value = 0;
    while (at < pattern.length() && pattern.charAt(at) >= '0' && pattern.charAt(at) <= '9') {
      value = Math.min(LARGEST, value * 10 + (pattern.charAt(at++) - '0'));
    }
    if (at == start || (at > start + 1 && pattern.charAt(start) == '0')) {
      at = start;
      return -1;
    }
    return value;
  }

  private void quoted() {
    at += 2;
    while (at < pattern.length() && !skip("\\E")) {
      range(at, pattern.charAt(at), pattern.charAt(at));
      atom();
      at++;
    }
  }

  private void characterClass() {
    int start = at++;
    skip("^");
    do {
      if (at == pattern.length()) {
        throw mistake(start, "this `[` is never closed; write `\\[` for the sign");
      }
      int member = at;
      int namedEnd = pattern.startsWith("[:", at) ? pattern.indexOf(":]", at) : -1;
      if (namedEnd >= 0) {
        at = namedEnd + 2;
      } else {
        int low = character();
        boolean spans =
            low != MANY && at + 1 < pattern.length() && !pattern.startsWith("-]", at) && skip("-");
        range(member, low, spans ? character() : low);
      }
    } while (!skip("]"));
    atom();
  }

  private void range(int start, int low, int high) {
    if (ignoresCase && low != MANY && low <= high) {
      if (low <= LAST_UNFOLDABLE && high >= FIRST_UNFOLDABLE) {
        throw mistake(
            start, "case cannot be ignored for U+1C80 to U+1C88; leave them or `(?i)` out");
      }
      effort += Math.max(0, Math.min(high, LAST_CASED) - low) / FOLDED_PER_STEP;
    }
  }

  /** Reads a character or an escape. */
  private int character() {
    int start = at;
    int point = next();
    if (point != '\\') {
      return point;
    }
    if (at == pattern.length()) {
      throw mistake(start, "it ends in `\\`; write `\\\\` for the sign");
    }
    int escaped = next();
    return switch (escaped) {
      case 'p', 'P' -> {
        effort += UNICODE_CLASS_EFFORT;
        operand(1);
        yield MANY;
      }
      case 'x' -> hexadecimal(operand(2));
      case 'd', 'D', 's', 'S', 'w', 'W' -> MANY;
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> octal(start, escaped - '0');
      default -> escaped;
    };
  }

  /** What follows an escape in braces, or else so many characters. */
  private String operand(int length) {
    int close = pattern.startsWith("{", at) ? pattern.indexOf('}', at) : -1;
    int start = close < 0 ? at : at + 1;
    at = close < 0 ? Math.min(at + length, pattern.length()) : close + 1;
    return pattern.substring(start, close < 0 ? at : close);
  }

  private static int hexadecimal(String digits) {
    try {
      return Integer.parseInt(digits, 16);
    } catch (NumberFormatException e) {
      return MANY;
    }
  }

  private int octal(int start, int first) {
    int value = first;
    while (at < Math.min(start + 4, pattern.length())
        && pattern.charAt(at) >= '0'
        && pattern.charAt(at) <= '7') {
      value = value * 8 + (pattern.charAt(at++) - '0');
    }
    if (first != 0 && at == start + 2) {
      throw mistake(start, "referring back to a group is not supported; compare the captures");
    }
    return value;
  }

  private int next() {
    int point = pattern.codePointAt(at);
    at += Character.charCount(point);
    return point;
  }

  private boolean skip(String expected) {
    boolean found = pattern.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private Invalid mistake(int offset, String reason) {
    return new Invalid(
        "invalid regular expression "
            + Invalid.quote(pattern)
            + " at "
            + Invalid.position(pattern, offset)
            + ": "
            + reason);
  }
}
