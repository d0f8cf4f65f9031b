package dev.oriscript.tooling.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oriscript.Ori;
import dev.oriscript.engine.testing.TestResult;
import dev.oriscript.tooling.ide.Outline;
import dev.oriscript.tooling.ide.Settings;
import dev.oriscript.tooling.ide.TestRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The messages that concern no one document. */
final class WorkspaceRequests implements WorkspaceService {
  private final Session session;
  private final Consumer<Ori.Builder> grants;
  private final ExecutorService tests = Executors.newSingleThreadExecutor(Server::daemon);

  WorkspaceRequests(Session session, Consumer<Ori.Builder> grants) {
    this.grants = grants;
    this.session = session;
  }

  void addRoot(String uri) {
    Path folder = Uris.path(uri);
    if (folder != null) {
      session.workspace.addRoot(folder);
    }
  }

  /**
   * Takes {@code {"ori": {...}}}, or the inner object. A setting that is left out stays as it is.
   */
  void configure(@Nullable Object given) {
    if (!(given instanceof JsonObject all)) {
      return;
    }
    JsonObject own = all.get("ori") instanceof JsonObject section ? section : all;
    Settings before = session.workspace.settings();
    session.workspace.configure(
        new Settings(
            setting(own, "freeInputs", "true or false", WorkspaceRequests::flag)
                .orElse(before.freeInputs()),
            setting(own, "exclude", "a list of folder names", WorkspaceRequests::names)
                .orElse(before.exclude())));
  }

  private <T> Optional<T> setting(
      JsonObject settings, String name, String expected, Function<JsonElement, Optional<T>> read) {
    JsonElement value = settings.get(name);
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    }
    Optional<T> result = read.apply(value);
    if (result.isEmpty()) {
      show(
          MessageType.Warning,
          "The setting `ori." + name + "` must be " + expected + ", and is ignored.");
    }
    return result;
  }

  private static Optional<Boolean> flag(JsonElement value) {
    return value instanceof JsonPrimitive flag && flag.isBoolean()
        ? Optional.of(flag.getAsBoolean())
        : Optional.empty();
  }

  private static Optional<Set<String>> names(JsonElement value) {
    return value instanceof JsonArray list
            && list.asList().stream().allMatch(JsonElement::isJsonPrimitive)
        ? Optional.of(
            list.asList().stream().map(JsonElement::getAsString).collect(Collectors.toSet()))
        : Optional.empty();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    session.tell(
        () -> {
          configure(params.getSettings());
          session.workspace.scan();
        });
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.tell(
        () -> {
          params.getEvent().getRemoved().stream()
              .flatMap(folder -> Stream.ofNullable(Uris.path(folder.getUri())))
              .forEach(session.workspace::removeRoot);
          params.getEvent().getAdded().forEach(folder -> addRoot(folder.getUri()));
          session.workspace.scan();
        });
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.tell(
        () ->
            session.workspace.touched(
                params.getChanges().stream().map(change -> Uris.name(change.getUri())).toList()));
  }

  @Override
  @SuppressWarnings("deprecation") // The list is on the other side of the Either.
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return session.ask(
        params,
        () ->
            Either.forRight(
                Outline.search(session.workspace, params.getQuery()).stream()
                    .map(found -> Symbols.inWorkspace(session.uris, found))
                    .toList()));
  }

  /** Runs a test beside the other work. The answer is its outcome, such as {@code "passed"}. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome goes to `answer`.
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    CompletableFuture<Object> answer = new CompletableFuture<>();
    session
        .ask(params, () -> testOf(params))
        .whenComplete(
            (test, failure) -> {
              if (failure != null) {
                answer.completeExceptionally(failure);
              } else {
                Future<?> running = tests.submit(() -> run(test, answer));
                answer.whenComplete((outcome, thrown) -> running.cancel(answer.isCancelled()));
              }
            });
    return answer;
  }

  private TestRun testOf(ExecuteCommandParams params) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (params.getCommand().equals(Actions.RUN_TEST)
        && arguments.size() == 2
        && arguments.get(0) instanceof JsonPrimitive uri
        && arguments.get(1) instanceof JsonPrimitive name) {
      return TestRun.of(
          session.workspace, session.document(uri.getAsString()), name.getAsString(), grants);
    }
    throw Session.error(
        ResponseErrorCode.InvalidParams,
        "The one command is `" + Actions.RUN_TEST + "`, with a document's URI and a test's name.");
  }

  private void run(TestRun test, CompletableFuture<Object> answer) {
    try {
      TestResult result = test.run();
      String outcome = result.outcome().name().toLowerCase(Locale.ROOT);
      String summary =
          result.name()
              + switch (result.outcome()) {
                case PASSED -> " passed";
                case FAILED -> " failed";
                case BROKEN -> " cannot run";
                case SKIPPED -> " is skipped";
              };
      String log = (summary + "\n" + test.printed() + result.details()).strip();
      session.client().logMessage(new MessageParams(MessageType.Log, log));
      boolean fine =
          result.outcome() == TestResult.Outcome.PASSED
              || result.outcome() == TestResult.Outcome.SKIPPED;
      show(
          fine ? MessageType.Info : MessageType.Error,
          summary + (result.message().isEmpty() ? "" : ": " + result.message()));
      answer.complete(outcome);
    } catch (RuntimeException | VirtualMachineError e) {
      answer.completeExceptionally(e);
    }
  }

  void stopTests() {
    tests.shutdownNow();
  }

  private void show(MessageType type, String message) {
    session.client().showMessage(new MessageParams(type, message));
  }
}
