package dev.oriscript.tooling.format;

import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Formats scripts, in time that grows with their length. It keeps their meaning, comments, dialect
 * and line ends, and formatting its result changes nothing. Thread-safe.
 */
public final class Formatter {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private Formatter() {}

  /** Formats a whole text. */
  public static Formatted format(Source source) {
    return format(parse(source));
  }

  /** Formats the whole text of a tree. */
  public static Formatted format(SyntaxTree tree) {
    return guarded(tree, () -> whole(tree));
  }

  /**
   * Formats the top-level items that a range of offsets touches, its ends included, and any that
   * share a line with those. A range that touches none gives an empty change.
   */
  public static Formatted format(SyntaxTree tree, int start, int end) {
    return guarded(tree, () -> range(tree, start, end));
  }

  private static SyntaxTree parse(Source source) {
    return Parser.parse(source, Integer.MAX_VALUE);
  }

  private static Formatted guarded(SyntaxTree tree, Supplier<Formatted.Change> layout) {
    if (!tree.problems().isEmpty()) {
      return new Formatted.Faulty(tree.problems());
    }
    return LargeStack.ensure(() -> checked(tree, layout.get()));
  }

  /** The change, unless the text that it leads to is read differently. */
  static Formatted checked(SyntaxTree tree, Formatted.Change change) {
    if (!change.changesText()) {
      return change;
    }
    SyntaxTree result = parse(Source.of(tree.source().name(), change.text()));
    Span difference = Meaning.difference(tree.root(), result.root());
    if (difference == null && !result.problems().isEmpty()) {
      difference = change.span();
    }
    return difference == null ? change : new Formatted.Unsafe(difference);
  }

  private static Formatted.Change whole(SyntaxTree tree) {
    Source source = tree.source();
    String lineEnd = lineEnd(tree);
    String text = Printer.print(Blocks.file(Part.of(tree.root())), lineEnd);
    return new Formatted.Change(
        source.span(textStart(source), source.text().length()),
        text.isEmpty() ? text : text + lineEnd);
  }

  private static Formatted.Change range(SyntaxTree tree, int start, int end) {
    Source source = tree.source();
    List<Node> nodes = tree.root().nodes();
    int from = 0;
    while (from < nodes.size() && nodes.get(from).span().end() < start) {
      from++;
    }
    int to = from;
    while (to < nodes.size() && nodes.get(to).span().start() <= end) {
      to++;
    }
    if (from == to) {
      return new Formatted.Change(source.span(0, 0), "");
    }
    while (sharesLineWithLast(nodes, from)) {
      from--;
    }
    while (sharesLineWithLast(nodes, to)) {
      to++;
    }
    List<Part> items = new ArrayList<>(Part.of(tree.root()).subList(from, to));
    items.set(0, items.get(0).withoutComments());
    items.set(to - from - 1, Part.last(items).withoutRemark());
    int lineStart = Math.max(textStart(source), source.lineStart(nodes.get(from).span().line()));
    return new Formatted.Change(
        source.span(lineStart, nodes.get(to - 1).span().end()),
        Printer.print(Blocks.items(items), lineEnd(tree)));
  }

  private static boolean sharesLineWithLast(List<Node> items, int index) {
    if (index == 0 || index == items.size()) {
      return false;
    }
    Span span = items.get(index).span();
    return span.line() == span.source().line(items.get(index - 1).span().end());
  }

  private static int textStart(Source source) {
    return source.text().startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  /** The first line end between items, where no template can hold it, or else the first of all. */
  private static String lineEnd(SyntaxTree tree) {
    for (Element child : tree.root().children()) {
      String found = child instanceof Token token ? firstLineEnd(token.text()) : "";
      if (!found.isEmpty()) {
        return found;
      }
    }
    String found = firstLineEnd(tree.source().text());
    return found.isEmpty() ? "\n" : found;
  }

  private static String firstLineEnd(String text) {
    int end = Doc.endOfFirstLine(text);
    return text.startsWith("\r\n", end)
        ? "\r\n"
        : text.substring(end, Math.min(end + 1, text.length()));
  }
}
