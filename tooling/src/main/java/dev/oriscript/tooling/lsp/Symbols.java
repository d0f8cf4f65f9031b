package dev.oriscript.tooling.lsp;

import dev.oriscript.tooling.ide.Kind;
import dev.oriscript.tooling.ide.Outline;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Declarations, as each request wants them. */
final class Symbols {
  private Symbols() {}

  static DocumentSymbol nested(Outline outline) {
    return new DocumentSymbol(
        outline.name(),
        kind(outline.kind()),
        Ranges.of(outline.span()),
        Ranges.of(outline.nameSpan()),
        outline.detail(),
        outline.members().stream().map(Symbols::nested).toList());
  }

  /** For a client that knows no nested symbols. */
  @SuppressWarnings("deprecation")
  static SymbolInformation flat(Uris uris, Outline outline) {
    return new SymbolInformation(
        outline.name(), kind(outline.kind()), uris.location(outline.span()), outline.owner());
  }

  static WorkspaceSymbol inWorkspace(Uris uris, Outline outline) {
    return new WorkspaceSymbol(
        outline.name(),
        kind(outline.kind()),
        Either.forLeft(uris.location(outline.nameSpan())),
        outline.owner());
  }

  static CallHierarchyItem function(Uris uris, Outline outline) {
    CallHierarchyItem item =
        new CallHierarchyItem(
            outline.name(),
            kind(outline.kind()),
            uris.of(outline.span()),
            Ranges.of(outline.span()),
            Ranges.of(outline.nameSpan()));
    item.setDetail(outline.detail());
    return item;
  }

  static TypeHierarchyItem type(Uris uris, Outline outline) {
    return new TypeHierarchyItem(
        outline.name(),
        kind(outline.kind()),
        uris.of(outline.span()),
        Ranges.of(outline.span()),
        Ranges.of(outline.nameSpan()));
  }

  private static SymbolKind kind(Kind kind) {
    return switch (kind) {
      case CONSTANT -> SymbolKind.Constant;
      case FUNCTION, PATTERN -> SymbolKind.Function;
      case METHOD -> SymbolKind.Method;
      case FIELD -> SymbolKind.Field;
      case VARIANT -> SymbolKind.EnumMember;
      case TYPE -> SymbolKind.Struct;
      case SUM_TYPE -> SymbolKind.Enum;
      case TYPE_PARAMETER -> SymbolKind.TypeParameter;
      case TRAIT -> SymbolKind.Interface;
      case IMPL -> SymbolKind.Object;
      case FILE -> SymbolKind.File;
      default -> SymbolKind.Variable;
    };
  }
}
