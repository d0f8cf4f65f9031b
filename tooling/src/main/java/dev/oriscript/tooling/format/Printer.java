package dev.oriscript.tooling.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Prints a document in one pass, without recursion. */
final class Printer {
  private static final int WIDTH = 100;

  /** Deeper nesting is indented no further, or the text would grow with the square of its depth. */
  private static final int DEEPEST_INDENT = 120;

  /** A document to print, before {@code following} columns that must share its last line. */
  private record Task(Doc doc, int indent, boolean flat, int following) {}

  private final StringBuilder out = new StringBuilder();
  private final Deque<Task> tasks = new ArrayDeque<>();
  private final String lineEnd;
  private int column;

  // Space and line breaks are owed until text follows, so they merge and none is left trailing.
  private boolean owesSpace;
  private int owedBreaks;
  private int owedIndent;

  private Printer(String lineEnd) {
    this.lineEnd = lineEnd;
  }

  /** The text, without a line break at either end. */
  static String print(Doc doc, String lineEnd) {
    Printer printer = new Printer(lineEnd);
    printer.tasks.push(new Task(doc, 0, false, 0));
    while (!printer.tasks.isEmpty()) {
      printer.run(printer.tasks.pop());
    }
    return printer.out.toString();
  }

  private void run(Task task) {
    Doc doc = task.doc();
    int indent = task.indent();
    switch (doc.kind) {
      case TEXT -> write(doc);
      case IF_BROKEN -> {
        if (!task.flat()) {
          write(doc);
        }
      }
      case SPACE -> owesSpace = true;
      case LINE, GAP -> {
        if (!task.flat() || owedBreaks > 0) {
          breakLine(doc.kind == Doc.Kind.GAP ? 2 : 1, indent);
        } else {
          owesSpace |= doc.width > 0;
        }
      }
      case COMMENT -> {
        if (!atLineStart()) {
          breakLine(1, indent + Doc.STEP);
        }
        write(doc);
        breakLine(1, owedIndent);
      }
      case REMARK -> {
        owesSpace = true;
        write(doc);
        breakLine(1, indent + Doc.STEP);
      }
      case SEQUENCE -> sequence(task);
      case GROUP -> enter(task, indent, task.flat() || fits(column(), doc, task));
      case FLAT -> enter(task, indent, true);
      case INDENT -> enter(task, indent + doc.indent, task.flat());
      case CONTINUE -> {
        Doc rest = doc.parts.get(1);
        int inner = atLineStart() ? indent : indent + doc.indent;
        tasks.push(new Task(rest, inner, task.flat(), task.following()));
        tasks.push(new Task(doc.parts.get(0), indent, task.flat(), start(rest, task.following())));
      }
      case HUG, HANG -> hang(task);
    }
  }

  private void enter(Task task, int indent, boolean flat) {
    tasks.push(new Task(task.doc().parts.get(0), indent, flat, task.following()));
  }

  private void sequence(Task task) {
    List<Doc> parts = task.doc().parts;
    int following = task.following();
    for (int i = parts.size() - 1; i >= 0; i--) {
      Doc part = parts.get(i);
      tasks.push(new Task(part, task.indent(), task.flat(), following));
      following = start(part, following);
    }
  }

  private void hang(Task task) {
    Doc value = task.doc().parts.get(0);
    int here = column() + 1;
    int below = task.indent() + task.doc().indent;
    int start = start(value, task.following());
    boolean moves =
        !task.flat()
            && !fits(here, value, task)
            && ((task.doc().kind == Doc.Kind.HANG && fits(below, value, task))
                || (here + start > WIDTH && below + start <= WIDTH));
    if (moves || owedBreaks > 0) {
      breakLine(1, below);
      enter(task, below, false);
    } else {
      owesSpace = true;
      enter(task, task.indent(), task.flat());
    }
  }

  /** The columns from the start of a document to the next possible break. */
  private static int start(Doc doc, int following) {
    return doc.breaks ? doc.head : Math.min(doc.head + following, Doc.ENDLESS);
  }

  private static boolean fits(int column, Doc doc, Task task) {
    return (long) column + doc.width + task.following() <= WIDTH;
  }

  private boolean atLineStart() {
    return owedBreaks > 0 || out.isEmpty();
  }

  private int column() {
    return atLineStart() ? owedIndent : column + (owesSpace ? 1 : 0);
  }

  private void breakLine(int count, int indent) {
    owedBreaks = Math.max(owedBreaks, count);
    owedIndent = Math.min(indent, DEEPEST_INDENT);
  }

  private void write(Doc doc) {
    String text = doc.text;
    if (text.isEmpty()) {
      return;
    }
    column = column();
    if (!atLineStart()) {
      out.append(owesSpace ? " " : "");
    } else if (!out.isEmpty()) {
      out.append(lineEnd.repeat(owedBreaks)).append(" ".repeat(owedIndent));
    }
    owedBreaks = 0;
    owesSpace = false;
    out.append(text);
    int lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    column = (lastLine > 0 ? 0 : column) + text.codePointCount(lastLine, text.length());
  }
}
