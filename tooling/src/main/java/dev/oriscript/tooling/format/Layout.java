package dev.oriscript.tooling.format;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Makes the document of a node: picks its rule, and spaces those that never break. */
final class Layout {
  private Layout() {}

  static Doc of(Node node) {
    List<Part> parts = Part.of(node);
    return switch (node.kind()) {
      case FUNCTION,
          TYPE_DECLARATION,
          TRAIT,
          IMPL,
          DEF_IMPL,
          EXTEND,
          USE,
          EXTENSION_USE,
          CAPSET,
          EXTERN,
          ASSOCIATED_TYPE,
          LET,
          TRY_LET ->
          Declarations.of(node, parts);
      case WHERE -> Declarations.where(parts);
      case PARAMETERS,
          GENERICS,
          TYPE_ARGUMENTS,
          STRUCT_BODY,
          VARIANT,
          TUPLE_TYPE,
          FUNCTION_TYPE,
          TUPLE,
          LIST,
          MAP,
          STRUCT,
          ARGUMENTS,
          MATCH,
          METHOD_MATCH,
          HANDLER,
          VARIANT_PATTERN,
          STRUCT_PATTERN,
          TUPLE_PATTERN,
          LIST_PATTERN ->
          Lists.of(node, parts);
      case BLOCK -> Blocks.block(parts, false);
      case TRY -> Doc.of(part(parts.get(0)), Blocks.stacked(parts.get(1)));
      case IF -> Control.conditional(parts);
      case FOR -> Control.forLoop(parts);
      case WHILE -> Control.whileLoop(parts);
      case WITH -> Control.with(parts);
      case ASSIGNMENT, ARM, LAMBDA -> Expressions.endingInValue(parts);
      case BINARY -> Expressions.binary(parts);
      case OR_PATTERN -> Doc.group(beforeSigns(parts));
      case OBJECT_TYPE -> Doc.group(beforeSigns(parts).indentedBy(Doc.STEP));
      case OPAQUE_TYPE -> Declarations.opaqueType(parts);
      case POSTFIX -> Expressions.postfix(node, parts);
      case INTERPOLATION -> Expressions.interpolation(parts);
      case TEMPLATE -> Expressions.template(parts);
      case NAME,
          PATH,
          ATTRIBUTE,
          FILE_ATTRIBUTE,
          OPERATOR,
          LITERAL,
          LABEL,
          UNARY,
          RANGE,
          RANGE_PATTERN,
          REST_PATTERN ->
          joined(parts, (left, right) -> right.is(NodeKind.RANGE_STEP));
      case AT_PATTERN -> joined(parts, (left, right) -> true);
      default -> spaced(parts);
    };
  }

  /** A part without its comments. */
  static Doc bare(Part part) {
    return part.element() instanceof Token token ? Doc.text(token.text()) : of(part.node());
  }

  static Doc part(Part part) {
    return part(part, bare(part));
  }

  static Doc part(Part part, Doc bare) {
    return Doc.of(part.above(), bare, part.behind());
  }

  /** Parts on one line, with the usual spaces. */
  static Doc spaced(List<Part> parts) {
    return joined(parts, Layout::spaceBetween);
  }

  private static Doc joined(List<Part> parts, BiPredicate<Part, Part> spaced) {
    List<Doc> docs = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Part next = i + 1 < parts.size() ? parts.get(i + 1) : null;
      boolean comma = part.separated() && next != null && !next.is(TokenKind.CLOSE_PAREN);
      docs.add(part(part, Doc.of(bare(part), comma ? Doc.COMMA : Doc.EMPTY)));
      if (next != null && spaced.test(part, next)) {
        docs.add(Doc.SPACE);
      }
    }
    return Doc.of(docs);
  }

  static boolean spaceBetween(Part left, Part right) {
    if (left.element() instanceof Token token && clingsToNext(token.kind())) {
      return false;
    }
    if (right.element() instanceof Token token) {
      return !clingsToLast(token.kind());
    }
    return switch (right.node().kind()) {
      case ANNOTATION, LABEL, GENERICS, TYPE_ARGUMENTS, ARGUMENTS -> false;
      case BOUNDS -> !right.startsWith(":");
      case GUARD -> !right.startsWith(".");
      case BLOCK -> !right.startsWith("(");
      default -> true;
    };
  }

  private static boolean clingsToNext(TokenKind kind) {
    return switch (kind) {
      case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, AT, DOT, ELLIPSIS, COLON_COLON -> true;
      default -> false;
    };
  }

  private static boolean clingsToLast(TokenKind kind) {
    return switch (kind) {
      case OPEN_PAREN, CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, COLON, SEMICOLON, QUESTION, DOT ->
          true;
      default -> false;
    };
  }

  /** Operands with a possible break before each sign between them. */
  static Doc beforeSigns(List<Part> parts) {
    List<Doc> docs = new ArrayList<>();
    for (Part part : parts) {
      if (!docs.isEmpty()) {
        boolean sign = part.element() instanceof Token || part.is(NodeKind.OPERATOR);
        docs.add(sign ? Doc.LINE : Doc.SPACE);
      }
      docs.add(part(part));
    }
    return Doc.of(docs);
  }

  /** Entries with a possible break after each comma between them. */
  static Doc afterCommas(List<Part> entries) {
    List<Doc> docs = new ArrayList<>();
    for (Part entry : entries.subList(0, entries.size() - 1)) {
      docs.add(part(entry, Doc.of(bare(entry), Doc.COMMA)));
      docs.add(Doc.LINE);
    }
    docs.add(part(Part.last(entries)));
    return Doc.of(docs);
  }
}
