package dev.oriscript.tooling.lsp;

import dev.oriscript.Ori;
import dev.oriscript.engine.embed.Version;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The language server: its start, what it can do, and its end. */
public final class Server {
  private static final Logger LOG = Logger.getLogger(Server.class.getName());

  private final Session session = new Session();
  private final Publisher publisher = new Publisher(session);
  private final DocumentRequests documents = new DocumentRequests(session);
  private final WorkspaceRequests workspace;

  private Server(Consumer<Ori.Builder> grants) {
    workspace = new WorkspaceRequests(session, grants);
  }

  /**
   * Serves one client until it sends {@code exit} or closes the input. The calling thread does the
   * work, and needs a large stack.
   *
   * @param grants gives capabilities to the engine of each test that the user runs
   * @return the protocol's exit status: 0 after a {@code shutdown}, and otherwise 1
   */
  public static int serve(InputStream in, OutputStream out, Consumer<Ori.Builder> grants)
      throws InterruptedException {
    return new Server(grants).run(in, out);
  }

  private int run(InputStream in, OutputStream out) throws InterruptedException {
    ExecutorService threads = Executors.newCachedThreadPool(Server::daemon);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(new Lifecycle())
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(in))
            .setOutput(new BufferedOutputStream(out))
            .setExecutorService(threads)
            .setExceptionHandler(Server::errorOf)
            // Only what comes in is validated, since that takes reflection over the whole message.
            .wrapMessages(
                next ->
                    next instanceof RemoteEndpoint ? new ReflectiveMessageValidator(next) : next)
            .create();
    session.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(() -> stopAfter(listening));
    try {
      session.worker.run(publisher);
    } finally {
      threads.shutdown();
      workspace.stopTests();
    }
    return session.stage == Session.Stage.SHUT_DOWN ? 0 : 1;
  }

  /** LSP4J knows all the protocol's requests, and throws for those that are not implemented. */
  private static ResponseError errorOf(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsupportedOperationException
          && cause.getStackTrace().length > 0
          && cause
              .getStackTrace()[0]
              .getClassName()
              .startsWith(LanguageServer.class.getPackageName())) {
        return new ResponseError(
            ResponseErrorCode.MethodNotFound, "This server does not have that feature.", null);
      }
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(thrown);
  }

  private void stopAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (ExecutionException e) {
      LOG.log(Level.SEVERE, "cannot read from the client", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      session.worker.stop();
    }
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "ori-lsp");
    thread.setDaemon(true);
    return thread;
  }

  @SuppressWarnings("deprecation") // Clients without workspace folders still send `rootUri`.
  private InitializeResult start(@Nullable InitializeParams params) {
    if (params == null) {
      throw Session.error(ResponseErrorCode.InvalidParams, "The request has no `params`.");
    } else if (session.stage != Session.Stage.NEW) {
      throw Session.error(ResponseErrorCode.InvalidRequest, "`initialize` has been sent already.");
    }
    session.start(params.getCapabilities());
    workspace.configure(params.getInitializationOptions());
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      params.getWorkspaceFolders().forEach(folder -> workspace.addRoot(folder.getUri()));
    } else if (params.getRootUri() != null) {
      workspace.addRoot(params.getRootUri());
    }
    return new InitializeResult(capabilities(), new ServerInfo("ori", Version.current()));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);

    ServerCapabilities can = new ServerCapabilities();
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(sync);
    can.setWorkspace(new WorkspaceServerCapabilities(folders));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setTypeDefinitionProvider(true);
    can.setImplementationProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setCompletionProvider(new CompletionOptions(true, List.of(".", "/", "\"")));
    can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(":")));
    can.setDocumentSymbolProvider(true);
    can.setWorkspaceSymbolProvider(true);
    can.setCallHierarchyProvider(true);
    can.setTypeHierarchyProvider(true);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Tokens.legend(), true, true));
    can.setInlayHintProvider(true);
    can.setCodeLensProvider(new CodeLensOptions(true));
    can.setFoldingRangeProvider(true);
    can.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, Actions.FIX_ALL)));
    can.setDocumentFormattingProvider(true);
    can.setDocumentRangeFormattingProvider(true);
    can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Actions.RUN_TEST)));
    return can;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // If the client refuses, the folders are polled.
  private void watch() {
    session.workspace.scan();
    if (session
        .workspaceCapability(can -> can.getDidChangeWatchedFiles())
        .map(can -> can.getDynamicRegistration())
        .orElse(false)) {
      // A folder that is moved or removed is one event, which `**/*.ori` would not match.
      List<FileSystemWatcher> watchers =
          List.of(
              new FileSystemWatcher(Either.forLeft("**/*.ori"), WatchKind.Change),
              new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
      Registration registration =
          new Registration(
              "scripts",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(watchers));
      session
          .client()
          .registerCapability(new RegistrationParams(List.of(registration)))
          .thenRun(publisher::relyOnWatcher);
    }
  }

  private final class Lifecycle implements LanguageServer {
    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
      return session.worker.submit(Worker.Pace.URGENT, () -> start(params));
    }

    @Override
    public void initialized(InitializedParams params) {
      session.tell(Server.this::watch);
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
      return session.<@Nullable Object>ask(
          Worker.Pace.URGENT,
          this,
          () -> {
            session.stage = Session.Stage.SHUT_DOWN;
            return null;
          });
    }

    @Override
    public void exit() {
      session.worker.stop();
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
      return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
      return workspace;
    }
  }
}
