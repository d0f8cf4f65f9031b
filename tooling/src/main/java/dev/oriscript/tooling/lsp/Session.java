package dev.oriscript.tooling.lsp;

import static java.util.Objects.requireNonNull;

import dev.oriscript.tooling.ide.Document;
import dev.oriscript.tooling.ide.Refusal;
import dev.oriscript.tooling.ide.Workspace;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** What the parts of the server share. All but the worker and the client belong to its thread. */
final class Session {
  /** Where the conversation stands. */
  enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  /** Answers a question about a place. */
  interface At<T> {
    T answer(Workspace workspace, Document document, int offset);
  }

  final Worker worker = new Worker();
  final Workspace workspace = new Workspace(worker::checkpoint);
  final Uris uris = new Uris();

  /** The client's number for the text of each open document. */
  final Map<String, Integer> versions = new HashMap<>();

  volatile Stage stage = Stage.NEW;
  private volatile @Nullable LanguageClient client;
  private ClientCapabilities capabilities = new ClientCapabilities();

  void connect(LanguageClient connected) {
    client = connected;
  }

  LanguageClient client() {
    return requireNonNull(client);
  }

  void start(@Nullable ClientCapabilities declared) {
    capabilities = declared != null ? declared : capabilities;
    stage = Stage.RUNNING;
  }

  /** One of the client's capabilities in a document, if it has declared that one. */
  <T> Optional<T> textCapability(Function<TextDocumentClientCapabilities, T> part) {
    return Optional.ofNullable(capabilities.getTextDocument()).map(part);
  }

  <T> Optional<T> workspaceCapability(Function<WorkspaceClientCapabilities, T> part) {
    return Optional.ofNullable(capabilities.getWorkspace()).map(part);
  }

  /** Handles a notification. Before the start and after the end, the protocol has it dropped. */
  void tell(Runnable work) {
    worker.tell(
        () -> {
          if (stage == Stage.RUNNING) {
            work.run();
          }
        });
  }

  <T extends @Nullable Object> CompletableFuture<T> ask(
      Worker.Pace pace, @Nullable Object params, Supplier<T> work) {
    return worker.submit(
        pace,
        () -> {
          if (stage != Stage.RUNNING) {
            throw stage == Stage.NEW
                ? error(ResponseErrorCode.ServerNotInitialized, "Send `initialize` first.")
                : error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
          } else if (params == null) {
            throw error(ResponseErrorCode.InvalidParams, "The request has no `params`.");
          }
          try {
            return work.get();
          } catch (Refusal e) {
            throw error(ResponseErrorCode.RequestFailed, String.valueOf(e.getMessage()));
          }
        });
  }

  <T extends @Nullable Object> CompletableFuture<T> ask(@Nullable Object params, Supplier<T> work) {
    return ask(Worker.Pace.NORMAL, params, work);
  }

  /** The document of a URI, open or not. */
  Document document(String uri) {
    Document document = workspace.document(Uris.name(uri));
    if (document == null) {
      throw new Refusal(uri + " is not open, and cannot be read.");
    }
    return document;
  }

  Document document(TextDocumentIdentifier identifier) {
    return document(identifier.getUri());
  }

  <T> T at(TextDocumentPositionParams place, At<T> question) {
    return at(place.getTextDocument().getUri(), place.getPosition(), question);
  }

  <T> T at(String uri, Position position, At<T> question) {
    Document document = document(uri);
    return question.answer(workspace, document, Ranges.offset(document.source(), position));
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
