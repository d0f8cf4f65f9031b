package dev.oriscript.tooling.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Text with places where a line may break. Each document knows its widths from the start, so that
 * the {@link Printer} decides every break without looking ahead.
 */
final class Doc {
  enum Kind {
    TEXT,
    /** Text that is there only when its group is broken. */
    IF_BROKEN,
    SPACE,
    /** A line break when its group is broken, and otherwise a space or nothing. */
    LINE,
    /** The same, leaving an empty line. */
    GAP,
    /** A comment on a line of its own. */
    COMMENT,
    /** A comment after code. */
    REMARK,
    SEQUENCE,
    /** On one line if it fits, and otherwise broken at each of its own lines. */
    GROUP,
    /** On one line, whether it fits or not. */
    FLAT,
    INDENT,
    /** Two parts, of which the second is indented unless the first starts a line. */
    CONTINUE,
    /** After a space, unless its start fits only on the next line. */
    HUG,
    /** The same, but on the next line too if that keeps it in one piece. */
    HANG
  }

  /** The width of what cannot stand on one line. */
  static final int ENDLESS = Integer.MAX_VALUE / 4;

  static final int STEP = 4;

  static final Doc EMPTY = text("");
  static final Doc SPACE = leaf(Kind.SPACE, "", 1, 1, false);
  static final Doc LINE = leaf(Kind.LINE, "", 1, 0, true);
  static final Doc SOFT_LINE = leaf(Kind.LINE, "", 0, 0, true);
  static final Doc HARD_LINE = leaf(Kind.LINE, "", ENDLESS, 0, true);
  static final Doc GAP = leaf(Kind.GAP, "", 1, 0, true);
  static final Doc HARD_GAP = leaf(Kind.GAP, "", ENDLESS, 0, true);
  static final Doc COMMA = text(",");

  final Kind kind;
  final String text;
  final List<Doc> parts;

  /** The columns that it takes on one line. */
  final int width;

  /** The columns that it takes up to its first possible break. */
  final int head;

  /** Whether it has a possible break. */
  final boolean breaks;

  /** The columns that it adds to the indentation. */
  final int indent;

  private Doc(
      Kind kind, String text, List<Doc> parts, int width, int head, boolean breaks, int indent) {
    this.kind = kind;
    this.text = text;
    this.parts = parts;
    this.width = Math.min(width, ENDLESS);
    this.head = Math.min(head, ENDLESS);
    this.breaks = breaks;
    this.indent = indent;
  }

  private static Doc leaf(Kind kind, String text, int width, int head, boolean breaks) {
    return new Doc(kind, text, List.of(), width, head, breaks, 0);
  }

  private Doc within(Kind outer, int columns) {
    return new Doc(outer, "", List.of(this), width, head, breaks, columns);
  }

  /** Text that is printed as it is. Of several lines, only the first one counts. */
  static Doc text(String text) {
    int end = endOfFirstLine(text);
    int width = text.codePointCount(0, end);
    return leaf(Kind.TEXT, text, width, width, end < text.length());
  }

  static int endOfFirstLine(String text) {
    int end = 0;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** Text that may stand in the margin. */
  static Doc uncounted(String text) {
    return leaf(Kind.TEXT, text, 0, 0, false);
  }

  static Doc ifBroken(String text) {
    return leaf(Kind.IF_BROKEN, text, 0, text.length(), false);
  }

  static Doc comment(String text) {
    return leaf(Kind.COMMENT, text, ENDLESS, 0, true);
  }

  static Doc remark(String text) {
    return leaf(Kind.REMARK, text, ENDLESS, 0, true);
  }

  static Doc of(Doc... parts) {
    return of(Arrays.asList(parts));
  }

  static Doc of(List<Doc> parts) {
    List<Doc> kept = new ArrayList<>(parts.size());
    int width = 0;
    int head = 0;
    boolean breaks = false;
    for (Doc part : parts) {
      if (part.kind != Kind.TEXT || !part.text.isEmpty()) {
        kept.add(part);
        width = Math.min(width + part.width, ENDLESS);
        head = breaks ? head : Math.min(head + part.head, ENDLESS);
        breaks |= part.breaks;
      }
    }
    return switch (kept.size()) {
      case 0 -> EMPTY;
      case 1 -> kept.get(0);
      default -> new Doc(Kind.SEQUENCE, "", kept, width, head, breaks, 0);
    };
  }

  static Doc group(Doc... parts) {
    return of(parts).within(Kind.GROUP, 0);
  }

  static Doc indent(Doc... parts) {
    return of(parts).within(Kind.INDENT, STEP);
  }

  Doc indentedBy(int columns) {
    return within(Kind.INDENT, columns);
  }

  Doc continuedBy(Doc rest) {
    Doc both = of(this, rest);
    return new Doc(
        Kind.CONTINUE, "", List.of(this, rest), both.width, both.head, both.breaks, STEP);
  }

  Doc flat() {
    return new Doc(Kind.FLAT, "", List.of(this), width, width, false, 0);
  }

  Doc hugged() {
    return new Doc(Kind.HUG, "", List.of(this), width + 1, 0, true, STEP);
  }

  Doc hung() {
    return new Doc(Kind.HANG, "", List.of(this), width + 1, 0, true, STEP);
  }

  /** Lets what stands before it break first. */
  Doc stiff() {
    return isStacked() ? this : new Doc(Kind.SEQUENCE, "", List.of(this), width, width, false, 0);
  }

  /** Lets a group break together with the one around it. */
  Doc ungrouped() {
    return kind == Kind.GROUP ? parts.get(0) : this;
  }

  /** Whether it takes several lines at any width. */
  boolean isStacked() {
    return width == ENDLESS;
  }
}
