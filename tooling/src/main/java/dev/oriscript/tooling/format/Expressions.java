package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The layout of operators, chains of calls and templates, and the place of a value. */
final class Expressions {
  /** The calls whose arguments stand one to a line at any width. */
  private static final Set<String> STACKED_CALLS =
      Set.of("recurse", "parallel", "spawn", "nursery");

  /** A taller interpolation stays as it is written, which keeps nested templates linear. */
  private static final int SIMPLE_HEIGHT = 64;

  private Expressions() {}

  /** Whether it is a short head and a body in brackets, which can open at the end of a line. */
  static boolean isBraced(Node node) {
    return switch (node.kind()) {
      case BLOCK, LABELED_BLOCK, TRY, UNSAFE, LOOP, MATCH -> true;
      default -> false;
    };
  }

  /** A binding, an assignment, an arm or a lambda. */
  static Doc endingInValue(List<Part> parts) {
    return Doc.of(Layout.spaced(parts.subList(0, parts.size() - 1)), value(Part.last(parts)));
  }

  /** The value after a sign or a keyword, with the space or the line break before it. */
  static Doc value(Part value) {
    return value(value, Layout.bare(value));
  }

  static Doc value(Part value, Doc bare) {
    Node node = value.node();
    Doc placed;
    if (!value.comments().isEmpty()) {
      placed = Doc.indent(Doc.HARD_LINE, value.above(), bare);
    } else if (node.is(NodeKind.WITH)) {
      placed = Doc.group(Doc.indent(Doc.LINE, bare));
    } else if (node.is(NodeKind.BLOCK) || node.is(NodeKind.STRUCT_BODY)) {
      placed = Doc.of(Doc.SPACE, bare);
    } else {
      placed = staysWhole(node) ? bare.hung() : bare.hugged();
    }
    return Doc.of(placed, value.behind());
  }

  /** Whether it reads better whole on the next line than broken where it starts. */
  private static boolean staysWhole(Node node) {
    return switch (node.kind()) {
      case POSTFIX -> {
        List<Node> calls = node.nodes().stream().filter(Expressions::isCall).toList();
        yield calls.isEmpty() || (calls.size() == 1 && arguments(calls.get(0)) <= 1);
      }
      case ASSIGNMENT, BREAK, CONTINUE, UNARY, RANGE, NAMED_TYPE, FUNCTION_TYPE -> true;
      default -> false;
    };
  }

  static boolean isChain(Node postfix) {
    return postfix.nodes().stream().filter(Expressions::isCall).count() > 1;
  }

  private static boolean isCall(Node step) {
    return step.is(NodeKind.ARGUMENTS)
        || step.is(NodeKind.METHOD_CALL)
        || step.is(NodeKind.METHOD_MATCH);
  }

  private static int arguments(Node call) {
    return (call.is(NodeKind.METHOD_CALL) ? call.last() : call).nodes().size();
  }

  static Doc binary(List<Part> parts) {
    if (parts.size() == 3 && isBraced(Part.last(parts).node())) {
      return Layout.spaced(parts);
    }
    Doc first = Layout.part(parts.get(0));
    Doc rest = Layout.beforeSigns(parts.subList(1, parts.size()));
    return Doc.group(first, Doc.indent(Doc.LINE, rest));
  }

  /** A chain of several calls that is too long breaks at every dot after its receiver. */
  static Doc postfix(Node node, List<Part> parts) {
    int start = endOfReceiver(node, parts);
    List<Doc> receiver = new ArrayList<>();
    List<Doc> steps = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      List<Doc> docs = i < start ? receiver : steps;
      if (i > 0) {
        Part before = parts.get(i - 1);
        boolean breaks = i >= start && isDotted(part) && !before.is(NodeKind.MEMBER);
        docs.add(needsSpace(before, part) ? Doc.SPACE : Doc.EMPTY);
        docs.add(breaks || i == start ? Doc.SOFT_LINE : Doc.EMPTY);
      }
      docs.add(
          i == 1 && isStackedCall(parts)
              ? Layout.part(part, Lists.stacked(Part.of(part.node())))
              : Layout.part(part));
    }
    return Doc.group(Doc.of(receiver), Doc.indent(Doc.of(steps)));
  }

  /** The first step that may start a line: none if there is only one call and no comment. */
  private static int endOfReceiver(Node node, List<Part> parts) {
    Node first = parts.get(0).node();
    boolean type =
        first.is(NodeKind.REFERENCE) && Character.isUpperCase(first.name().codePointAt(0));
    boolean chain = isChain(node);
    boolean called = false;
    for (int i = 1; i < parts.size(); i++) {
      Part part = parts.get(i);
      boolean call = isCall(part.node());
      boolean joined = i == 1 && (type || first.is(NodeKind.PIPED));
      boolean commented = !part.comments().isEmpty() || !parts.get(i - 1).remark().isEmpty();
      if (isDotted(part) && (commented || (chain && !joined && (call || called)))) {
        return i;
      }
      called |= call;
    }
    return parts.size();
  }

  private static boolean isDotted(Part step) {
    return step.startsWith(".");
  }

  /** Apart from casts, {@code ? ?} must not become {@code ??}, nor {@code 1 .0} a float. */
  private static boolean needsSpace(Part before, Part step) {
    return switch (step.node().kind()) {
      case CAST, TRY_CAST -> true;
      case PROPAGATE -> before.is(NodeKind.PROPAGATE);
      case MEMBER -> before.is(NodeKind.LITERAL) && Character.isDigit(step.node().name().charAt(0));
      default -> false;
    };
  }

  private static boolean isStackedCall(List<Part> parts) {
    return parts.get(0).is(NodeKind.REFERENCE)
        && STACKED_CALLS.contains(parts.get(0).node().name())
        && parts.get(1).is(NodeKind.ARGUMENTS);
  }

  /** A template never breaks. An interpolation that would have to stays as it is written. */
  static Doc template(List<Part> parts) {
    List<Doc> docs = new ArrayList<>();
    for (Part part : parts) {
      Doc doc =
          part.is(NodeKind.INTERPOLATION) && part.node().height() <= SIMPLE_HEIGHT
              ? Layout.bare(part)
              : null;
      docs.add(doc == null || doc.isStacked() ? Doc.text(part.element().span().text()) : doc);
    }
    return Doc.of(docs);
  }

  static Doc interpolation(List<Part> parts) {
    // Two braces in a row would be an escaped one.
    Doc pad = parts.get(1).startsWith("{") ? Doc.SPACE : Doc.EMPTY;
    Doc format = parts.get(2).is(NodeKind.FORMAT) ? Layout.part(parts.get(2)) : pad;
    Doc value = Doc.of(pad, Layout.part(parts.get(1)), format);
    return Doc.of(Layout.part(parts.get(0)), value, Layout.part(Part.last(parts))).flat();
  }
}
