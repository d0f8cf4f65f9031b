package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** What stands one under another: statements, members, and the items of a file. */
final class Blocks {
  /** Items of the same sort may stand together, except declarations. */
  private enum Sort {
    FILE_ATTRIBUTE,
    IMPORT,
    ASSOCIATED_TYPE,
    STATEMENT,
    DECLARATION
  }

  private Blocks() {}

  /** A block of one entry may stay on its line, unless it is told to stack. */
  static Doc block(List<Part> parts, boolean stacked) {
    if (!parts.get(0).is(TokenKind.OPEN_BRACE)) {
      int open = Part.indexOf(parts, TokenKind.OPEN_PAREN);
      return Doc.of(
          Layout.spaced(parts.subList(0, open)), Lists.stacked(parts.subList(open, parts.size())));
    }
    List<Part> entries = parts.subList(1, parts.size() - 1);
    List<Doc> docs = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Part entry = entries.get(i);
      if (i > 0) {
        boolean result = i >= 2 && i == entries.size() - 1 && entry.node().isTail();
        docs.add(result || entry.standsApart() ? Doc.HARD_GAP : Doc.HARD_LINE);
      }
      docs.add(Layout.part(entry));
    }
    return Doc.group(Lists.enclosed(parts, stacked ? Doc.HARD_LINE : Doc.LINE, Doc.of(docs)));
  }

  /** A block that is stacked whatever its width, with the space before it. */
  static Doc stacked(Part block) {
    Doc space = block.startsWith("(") ? Doc.EMPTY : Doc.SPACE;
    return Doc.of(space, Layout.part(block, block(Part.of(block.node()), true)));
  }

  /** The parts of a file, down to its last comments. */
  static Doc file(List<Part> parts) {
    Part end = Part.last(parts);
    return Doc.of(
        items(parts.subList(0, parts.size() - 1)),
        end.standsApart() ? Doc.HARD_GAP : Doc.HARD_LINE,
        end.commentLines());
  }

  /** The items of a file, or the members of a trait or an impl. */
  static Doc items(List<Part> items) {
    List<Doc> docs = new ArrayList<>();
    Sort last = null;
    for (Part item : items) {
      Sort sort = sort(item.node());
      boolean apart = sort != last || sort == Sort.DECLARATION || item.standsApart();
      if (last != null) {
        docs.add(apart ? Doc.HARD_GAP : Doc.HARD_LINE);
      }
      docs.add(Layout.part(Comments.ordered(item)));
      last = sort;
    }
    return Doc.of(docs);
  }

  private static Sort sort(Node item) {
    NodeKind kind = item.kind();
    return switch (kind) {
      case FILE_ATTRIBUTE -> Sort.FILE_ATTRIBUTE;
      case USE, EXTENSION_USE -> Sort.IMPORT;
      case ASSOCIATED_TYPE -> Sort.ASSOCIATED_TYPE;
      case STATEMENT, LET -> Sort.STATEMENT;
      default -> Sort.DECLARATION;
    };
  }
}
