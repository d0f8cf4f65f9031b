package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout of declarations and bindings. A {@code ;} is neither added nor removed. */
final class Declarations {
  /** A body up to this width would look lost on a line of its own, so the parameters break. */
  private static final int SHORT_BODY = 20;

  private Declarations() {}

  /** The attributes, one to a line, and then the declaration. */
  static Doc of(Node node, List<Part> all) {
    int first = all.size();
    while (first > 0 && !all.get(first - 1).is(NodeKind.ATTRIBUTE)) {
      first--;
    }
    List<Doc> docs = new ArrayList<>();
    for (Part modifier : all.subList(0, first)) {
      docs.add(Layout.part(modifier));
      docs.add(modifier.is(NodeKind.ATTRIBUTE) ? Doc.HARD_LINE : Doc.SPACE);
    }
    Part end = Part.last(all);
    boolean ended = end.is(TokenKind.SEMICOLON);
    List<Part> parts = new ArrayList<>(all.subList(first, all.size() - (ended ? 1 : 0)));
    docs.add(parts.get(0).above());
    parts.set(0, parts.get(0).withoutComments());
    docs.add(declaration(node, parts));
    if (ended) {
      docs.add(Layout.part(end, Doc.uncounted(";")));
    }
    return Doc.of(docs);
  }

  private static Doc declaration(Node node, List<Part> parts) {
    return switch (node.kind()) {
      case FUNCTION -> function(parts);
      case TYPE_DECLARATION -> type(parts);
      case TRAIT, IMPL, DEF_IMPL, EXTEND -> withMembers(parts);
      case USE, EXTENSION_USE -> Lists.of(node, parts);
      case CAPSET -> capset(parts);
      case EXTERN -> asWritten(parts);
      case LET, TRY_LET -> Expressions.endingInValue(parts);
      default -> Layout.spaced(parts);
    };
  }

  private static Doc function(List<Part> parts) {
    Part last = Part.last(parts);
    if (!last.is(NodeKind.BODY)) {
      return header(parts, null);
    }
    List<Part> body = Part.of(last.node());
    Part sign = body.get(0);
    Doc header = header(parts.subList(0, parts.size() - 1), last);
    return Doc.of(header, sign.behind(), body(body.get(1)), last.behind());
  }

  private static Doc body(Part value) {
    Node node = value.node();
    if (node.is(NodeKind.BLOCK) && value.comments().isEmpty()) {
      return Blocks.stacked(value);
    }
    Doc bare = Layout.bare(value);
    Doc below = Doc.group(Doc.indent(Doc.LINE, value.above(), bare));
    Doc placed =
        switch (node.kind()) {
          case IF, FOR, WHILE -> Doc.group(Doc.indent(Doc.LINE, value.above(), bare.ungrouped()));
          case BINARY -> below;
          case POSTFIX -> Expressions.isChain(node) ? below : Expressions.value(value, bare);
          default -> Expressions.value(value, bare);
        };
    return bare.width <= SHORT_BODY ? placed.stiff() : placed;
  }

  /**
   * A header, and the first character of the part that ends it. If it has clauses and is too long,
   * each clause starts a line, and so does that sign.
   */
  private static Doc header(List<Part> parts, @Nullable Part sign) {
    List<Doc> docs = new ArrayList<>();
    boolean clauses = false;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (isClause(part)) {
        clauses = true;
        docs.add(Doc.indent(Doc.LINE, Layout.part(part)));
        continue;
      }
      if (i > 0 && Layout.spaceBetween(parts.get(i - 1), part)) {
        docs.add(Doc.SPACE);
      }
      Doc bare = Layout.bare(part);
      docs.add(Layout.part(part, part.is(NodeKind.RETURN_TYPE) ? bare.stiff() : bare));
    }
    if (sign != null) {
      docs.add(clauses ? Doc.LINE : Doc.SPACE);
      docs.add(sign.above());
      docs.add(sign.is(TokenKind.OPEN_BRACE) ? Doc.EMPTY : Doc.text("="));
    }
    return Doc.group(Doc.of(docs));
  }

  private static boolean isClause(Part part) {
    return part.element() instanceof Node node
        && switch (node.kind()) {
          case WHERE, USES, GUARD, PRE, POST -> true;
          default -> false;
        };
  }

  /** Its constraints line up under the first when the header around it breaks. */
  static Doc where(List<Part> parts) {
    Doc constraints = Layout.afterCommas(parts.subList(1, parts.size()));
    return Doc.of(Layout.part(parts.get(0)), Doc.SPACE, constraints.indentedBy("where ".length()));
  }

  static Doc opaqueType(List<Part> parts) {
    return header(parts, null);
  }

  private static Doc type(List<Part> parts) {
    Part sign = parts.get(parts.size() - 2);
    Part body = Part.last(parts);
    Doc header = Doc.of(header(parts.subList(0, parts.size() - 2), sign), sign.behind());
    return Doc.of(header, body.is(NodeKind.SUM_BODY) ? sum(body) : Expressions.value(body));
  }

  private static Doc sum(Part body) {
    List<Part> variants = Part.of(body.node());
    boolean sole = variants.size() == 1;
    List<Doc> docs = new ArrayList<>();
    for (Part variant : variants) {
      boolean first = docs.isEmpty();
      docs.add(!first && variant.standsApart() ? Doc.GAP : Doc.LINE);
      docs.add(Doc.of(first ? body.above() : Doc.EMPTY, variant.above()));
      // Without its bar, a sole name would be another name for a type.
      boolean optional = first && (!sole || variant.node().has("("));
      docs.add(optional ? Doc.ifBroken("| ") : Doc.text("| "));
      docs.add(Layout.part(variant.withoutComments()));
    }
    return Doc.of(Doc.group(Doc.indent(Doc.of(docs))), body.behind());
  }

  private static Doc withMembers(List<Part> parts) {
    int open = Part.indexOf(parts, TokenKind.OPEN_BRACE);
    List<Part> braces = new ArrayList<>(parts.subList(open, parts.size()));
    braces.set(0, braces.get(0).withoutComments());
    Doc members = Blocks.items(braces.subList(1, braces.size() - 1));
    return Doc.of(
        header(parts.subList(0, open), parts.get(open)),
        Lists.enclosed(braces, Doc.HARD_LINE, members));
  }

  private static Doc capset(List<Part> parts) {
    Part members = Part.last(parts);
    Doc names = Layout.afterCommas(Part.of(members.node()));
    return Doc.of(
        Layout.spaced(parts.subList(0, parts.size() - 1)),
        Doc.group(Doc.indent(Doc.LINE, members.above(), names)),
        members.behind());
  }

  /** The grammar does not look into an {@code extern} block. */
  private static Doc asWritten(List<Part> parts) {
    Part last = Part.last(parts);
    return Doc.of(
        Doc.text(parts.get(0).element().span().to(last.element().span()).text()), last.behind());
  }
}
