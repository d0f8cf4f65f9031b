package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** The layout of conditionals, loops and capability bindings. */
final class Control {
  private Control() {}

  /** If it is too long, each {@code else} starts a line, and each block is stacked. */
  static Doc conditional(List<Part> parts) {
    List<Doc> docs = new ArrayList<>();
    boolean blocks = false;
    for (int i = 3; i < parts.size(); i++) {
      if (parts.get(i).is(TokenKind.ELSE)) {
        docs.add(Doc.of(Doc.LINE, Layout.part(parts.get(i++))));
      }
      if (parts.get(i).is(TokenKind.IF)) {
        docs.add(Doc.of(Doc.SPACE, condition(parts.subList(i, i + 2), parts.get(i + 2))));
        i += 3;
      }
      Part branch = parts.get(i);
      Doc bare = Layout.bare(branch);
      docs.add(Expressions.value(branch, branch.is(NodeKind.BLOCK) ? bare.ungrouped() : bare));
      blocks |= Expressions.isBraced(branch.node());
    }
    Doc first = condition(parts.subList(0, 2), parts.get(2));
    boolean hasElse = parts.size() > 4;
    return Doc.group(
        hasElse && !blocks ? first.continuedBy(Doc.of(docs)) : Doc.of(first, Doc.of(docs)));
  }

  /** The keyword after a condition starts a line if the condition breaks at its operators. */
  private static Doc condition(List<Part> head, Part keyword) {
    Doc condition = Layout.spaced(head);
    Doc line = Part.last(head).is(NodeKind.BINARY) ? Doc.LINE : Doc.SPACE;
    return Doc.of(
        Doc.group(condition, Doc.indent(line, Layout.part(keyword.withoutRemark()))),
        keyword.behind());
  }

  static Doc whileLoop(List<Part> parts) {
    int keyword = parts.size() - 2;
    return loop(condition(parts.subList(0, keyword), parts.get(keyword)), Part.last(parts));
  }

  private static Doc loop(Doc head, Part body) {
    return Expressions.isBraced(body.node())
        ? Doc.of(head, Expressions.value(body))
        : Doc.group(head, Doc.indent(Doc.LINE, Layout.part(body)));
  }

  /** With a guard or several clauses, each of those starts a line if it is too long. */
  static Doc forLoop(List<Part> parts) {
    int keyword = parts.size() - 2;
    int first = parts.get(1).is(NodeKind.LABEL) ? 2 : 1;
    Part body = Part.last(parts);
    if (keyword == first + 1 && parts.get(first).node().find(NodeKind.GUARD) == null) {
      return loop(Layout.spaced(parts.subList(0, keyword + 1)), body);
    }
    List<Doc> clauses = new ArrayList<>();
    for (Part part : parts.subList(first, keyword)) {
      clauses.add(
          part.is(TokenKind.FOR)
              ? Doc.indent(Doc.LINE, Layout.part(part))
              : Doc.of(Doc.SPACE, Layout.part(part, clause(Part.of(part.node())))));
    }
    Doc head = Doc.of(Layout.spaced(parts.subList(0, first)), Doc.of(clauses));
    Part word = parts.get(keyword);
    if (Expressions.isBraced(body.node())) {
      Doc header = Doc.group(head, Doc.LINE, Layout.part(word.withoutRemark()));
      return Doc.of(header, word.behind(), Expressions.value(body));
    }
    return Doc.group(head, Doc.indent(Doc.LINE, Layout.part(word), Expressions.value(body)));
  }

  private static Doc clause(List<Part> parts) {
    Part last = Part.last(parts);
    return last.is(NodeKind.GUARD)
        ? Doc.of(
            Layout.spaced(parts.subList(0, parts.size() - 1)),
            Doc.indent(Doc.LINE, Layout.part(last)))
        : Layout.spaced(parts);
  }

  /** If it is too long, the bindings line up and {@code in} starts a line. */
  static Doc with(List<Part> parts) {
    int keyword = parts.size() - 2;
    Doc bindings = Layout.afterCommas(parts.subList(1, keyword));
    Part word = parts.get(keyword);
    Doc head =
        Doc.of(
            Layout.part(parts.get(0)),
            Doc.SPACE,
            keyword > 2 ? bindings.indentedBy("with ".length()) : bindings,
            Doc.LINE,
            Layout.part(word.withoutRemark()));
    Part body = Part.last(parts);
    Doc rest = Doc.of(word.behind(), Expressions.value(body));
    return Expressions.isBraced(body.node())
        ? Doc.of(Doc.group(head), rest)
        : Doc.group(head, rest);
  }
}
