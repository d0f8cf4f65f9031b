package dev.oriscript.tooling.lsp;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.ide.CallHierarchy;
import dev.oriscript.tooling.ide.Colour;
import dev.oriscript.tooling.ide.Document;
import dev.oriscript.tooling.ide.Fold;
import dev.oriscript.tooling.ide.Formatting;
import dev.oriscript.tooling.ide.Hint;
import dev.oriscript.tooling.ide.Navigation;
import dev.oriscript.tooling.ide.Occurrence;
import dev.oriscript.tooling.ide.Outline;
import dev.oriscript.tooling.ide.Rename;
import dev.oriscript.tooling.ide.Tooltip;
import dev.oriscript.tooling.ide.TypeHierarchy;
import dev.oriscript.tooling.ide.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.CallHierarchyOutgoingCallsParams;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.TypeHierarchyPrepareParams;
import org.eclipse.lsp4j.TypeHierarchySubtypesParams;
import org.eclipse.lsp4j.TypeHierarchySupertypesParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The messages about a document, each handed to the feature that answers it. */
final class DocumentRequests implements TextDocumentService {
  private final Session session;
  private final Workspace workspace;
  private final Uris uris;
  private final Assistance assistance;
  private final Actions actions;

  DocumentRequests(Session session) {
    this.session = session;
    this.workspace = session.workspace;
    this.uris = session.uris;
    this.assistance = new Assistance(session);
    this.actions = new Actions(session);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    session.tell(
        () -> {
          TextDocumentItem item = params.getTextDocument();
          String name = uris.remember(item.getUri());
          session.versions.put(name, item.getVersion());
          workspace.edit(name, item.getText());
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    session.tell(
        () -> {
          String name = Uris.name(params.getTextDocument().getUri());
          if (workspace.isOpen(name)) {
            Source source = requireNonNull(workspace.document(name)).source();
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
              source = Source.of(name, changed(source, change));
            }
            Integer version = params.getTextDocument().getVersion();
            session.versions.merge(name, version == null ? 0 : version, (old, next) -> next);
            workspace.edit(name, source.text());
          }
        });
  }

  private static String changed(Source source, TextDocumentContentChangeEvent change) {
    if (change.getRange() == null) {
      return change.getText();
    }
    Span span = Ranges.span(source, change.getRange());
    return source.text().substring(0, span.start())
        + change.getText()
        + source.text().substring(span.end());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.tell(
        () -> {
          String name = Uris.name(params.getTextDocument().getUri());
          session.versions.remove(name);
          workspace.close(name);
        });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.tell(() -> workspace.touched(List.of(Uris.name(params.getTextDocument().getUri()))));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return session.<@Nullable Hover>ask(
        params,
        () -> {
          Tooltip tip = session.at(params, Tooltip::at).orElse(null);
          return tip == null
              ? null
              : new Hover(Assistance.markdown(tip.markdown()), Ranges.of(tip.span()));
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return places(params, Navigation::definition);
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      typeDefinition(TypeDefinitionParams params) {
    return places(params, Navigation::typeDefinition);
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      implementation(ImplementationParams params) {
    return places(params, Navigation::implementations);
  }

  private CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> places(
      TextDocumentPositionParams params, Session.At<List<Span>> question) {
    return session.ask(params, () -> Either.forLeft(uris.locations(session.at(params, question))));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return session.ask(
        params,
        () ->
            uris.locations(
                params.getContext().isIncludeDeclaration()
                    ? session.at(params, Navigation::references).stream()
                        .map(Occurrence::span)
                        .distinct()
                        .toList()
                    : session.at(params, Navigation::uses)));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return session.ask(
        params,
        () ->
            session.at(params, Navigation::highlights).stream()
                .map(name -> new DocumentHighlight(Ranges.of(name.span())))
                .distinct()
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return session.ask(
        params, () -> Either3.forFirst(Ranges.of(session.at(params, Rename::prepare))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return session.ask(
        params,
        () ->
            session.at(
                params,
                (all, document, offset) ->
                    uris.edit(Rename.edits(all, document, offset, params.getNewName()))));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return session.ask(
        Worker.Pace.URGENT, params, () -> Either.forRight(assistance.complete(params)));
  }

  @Override
  public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
    return session.ask(item, () -> assistance.describe(item));
  }

  @Override
  public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return session.<@Nullable SignatureHelp>ask(
        Worker.Pace.URGENT, params, () -> assistance.signature(params));
  }

  @Override
  @SuppressWarnings("deprecation") // Flat symbols are for the clients that know no others.
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return session.ask(
        params,
        () -> {
          Document document = session.document(params.getTextDocument());
          boolean nested =
              session
                  .textCapability(can -> can.getDocumentSymbol())
                  .map(can -> can.getHierarchicalDocumentSymbolSupport())
                  .orElse(false);
          List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
          if (nested) {
            Outline.of(document)
                .forEach(each -> symbols.add(Either.forRight(Symbols.nested(each))));
          } else {
            Outline.flat(document)
                .forEach(each -> symbols.add(Either.forLeft(Symbols.flat(uris, each))));
          }
          return symbols;
        });
  }

  @Override
  public CompletableFuture<List<CallHierarchyItem>> prepareCallHierarchy(
      CallHierarchyPrepareParams params) {
    return session.ask(
        params,
        () ->
            session.at(params, CallHierarchy::at).stream()
                .map(each -> Symbols.function(uris, each))
                .toList());
  }

  @Override
  public CompletableFuture<List<CallHierarchyIncomingCall>> callHierarchyIncomingCalls(
      CallHierarchyIncomingCallsParams params) {
    return session.ask(
        params,
        () ->
            calls(
                params.getItem(),
                CallHierarchy::incoming,
                (all, document, offset) -> List.of(),
                CallHierarchyIncomingCall::new));
  }

  @Override
  public CompletableFuture<List<CallHierarchyOutgoingCall>> callHierarchyOutgoingCalls(
      CallHierarchyOutgoingCallsParams params) {
    return session.ask(
        params,
        () ->
            calls(
                params.getItem(),
                CallHierarchy::outgoing,
                (all, document, offset) -> CallHierarchy.ofTopLevel(all, document),
                CallHierarchyOutgoingCall::new));
  }

  private <T> List<T> calls(
      CallHierarchyItem item,
      Session.At<List<CallHierarchy.Calls>> ofFunction,
      Session.At<List<CallHierarchy.Calls>> ofFile,
      BiFunction<CallHierarchyItem, List<Range>, T> answer) {
    return session
        .at(
            item.getUri(),
            item.getSelectionRange().getStart(),
            item.getKind() == SymbolKind.File ? ofFile : ofFunction)
        .stream()
        .map(
            each ->
                answer.apply(
                    Symbols.function(uris, each.other()),
                    each.sites().stream().map(Ranges::of).toList()))
        .toList();
  }

  @Override
  public CompletableFuture<List<TypeHierarchyItem>> prepareTypeHierarchy(
      TypeHierarchyPrepareParams params) {
    return session.ask(params, () -> types(session.at(params, TypeHierarchy::at)));
  }

  @Override
  public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySupertypes(
      TypeHierarchySupertypesParams params) {
    return session.ask(params, () -> types(params.getItem(), TypeHierarchy::supertypes));
  }

  @Override
  public CompletableFuture<List<TypeHierarchyItem>> typeHierarchySubtypes(
      TypeHierarchySubtypesParams params) {
    return session.ask(params, () -> types(params.getItem(), TypeHierarchy::subtypes));
  }

  private List<TypeHierarchyItem> types(TypeHierarchyItem item, Session.At<List<Outline>> related) {
    return types(session.at(item.getUri(), item.getSelectionRange().getStart(), related));
  }

  private List<TypeHierarchyItem> types(List<Outline> found) {
    return found.stream().map(each -> Symbols.type(uris, each)).toList();
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return session.ask(
        params,
        () -> {
          Document document = session.document(params.getTextDocument());
          return Tokens.of(
              Colour.in(workspace, document, document.source().span(0, document.text().length())));
        });
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    return session.ask(
        params,
        () -> {
          Document document = session.document(params.getTextDocument());
          return Tokens.of(
              Colour.in(workspace, document, Ranges.span(document.source(), params.getRange())));
        });
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return session.ask(
        params,
        () -> {
          Document document = session.document(params.getTextDocument());
          return Hint.in(workspace, document, Ranges.span(document.source(), params.getRange()))
              .stream()
              .map(hint -> inlay(document.source(), hint))
              .toList();
        });
  }

  private static InlayHint inlay(Source source, Hint hint) {
    InlayHint inlay =
        new InlayHint(Ranges.position(source, hint.offset()), Either.forLeft(hint.text()));
    inlay.setKind(hint.isType() ? InlayHintKind.Type : InlayHintKind.Parameter);
    inlay.setPaddingRight(!hint.isType());
    return inlay;
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return session.ask(params, () -> actions.lenses(params));
  }

  @Override
  public CompletableFuture<CodeLens> resolveCodeLens(CodeLens lens) {
    // A count needs the checks of all importers, and typing must not wait for those.
    return session.ask(Worker.Pace.LAST, lens, () -> actions.count(lens));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return session.ask(
        params,
        () -> actions.fixes(params).stream().map(Either::<Command, CodeAction>forRight).toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return session.ask(
        params,
        () ->
            Fold.of(session.document(params.getTextDocument())).stream()
                .map(DocumentRequests::folding)
                .toList());
  }

  private static FoldingRange folding(Fold fold) {
    FoldingRange range = new FoldingRange(fold.first() - 1, fold.last() - 1);
    range.setKind(
        switch (fold.sort()) {
          case CODE -> null;
          case COMMENT -> FoldingRangeKind.Comment;
          case IMPORTS -> FoldingRangeKind.Imports;
        });
    return range;
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return session.ask(
        params,
        () ->
            Formatting.of(session.document(params.getTextDocument())).stream()
                .map(Ranges::edit)
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return session.ask(
        params,
        () -> {
          Document document = session.document(params.getTextDocument());
          return Formatting.of(document, Ranges.span(document.source(), params.getRange())).stream()
              .map(Ranges::edit)
              .toList();
        });
  }
}
