package dev.oriscript.tooling.lsp;

import dev.oriscript.engine.source.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Sends the diagnostics that have changed, a file at a time, and notices changes on the disk. */
final class Publisher implements Worker.Chores {
  private static final Set<String> UNUSED = Set.of("W2007", "W2008", "W2009");

  /** Looking at the disk takes at most about one part in so many of the time. */
  private static final int THRIFT = 100;

  private final Session session;

  /** The documents that the client has diagnostics for. */
  private final Map<String, List<Diagnostic>> published = new HashMap<>();

  /** The versions whose first look has been published, and whose whole check has not. */
  private final Map<String, Integer> glanced = new HashMap<>();

  /** Whether a document has changed that is not the only one in sight. */
  private boolean othersAffected;

  private volatile boolean watched;
  private long nextLook = System.nanoTime();

  Publisher(Session session) {
    this.session = session;
  }

  /** The client will tell of new files, so the folders need not be searched again. */
  void relyOnWatcher() {
    watched = true;
  }

  @Override
  public boolean step() {
    String name = session.stage == Session.Stage.RUNNING ? session.workspace.nextStale() : null;
    if (name == null) {
      return false;
    }
    List<Problem> first = session.workspace.glance(name);
    List<Diagnostic> diagnostics =
        (first != null ? first : session.workspace.settle(name))
            .stream().map(problem -> diagnostic(session, problem)).toList();
    List<Diagnostic> before =
        diagnostics.isEmpty() ? published.remove(name) : published.put(name, diagnostics);
    Integer version = session.versions.get(name);
    // Each version of a buffer gets an answer, but a whole check need not repeat the first look.
    boolean owed = version != null && !version.equals(glanced.remove(name));
    if (first != null && version != null) {
      glanced.put(name, version);
    }
    if (owed || !diagnostics.equals(before == null ? List.of() : before)) {
      session
          .client()
          .publishDiagnostics(
              new PublishDiagnosticsParams(session.uris.of(name), diagnostics, version));
    }
    othersAffected |= session.versions.size() > (version == null ? 0 : 1);
    return true;
  }

  @Override
  public void idle() {
    if (session.stage != Session.Stage.RUNNING) {
      return;
    }
    if (othersAffected) {
      othersAffected = false;
      refresh();
    }
    long start = System.nanoTime();
    if (start - nextLook >= 0) {
      // Even a watcher does not see imports and signature files outside the workspace's folders.
      session.workspace.poll();
      if (!watched) {
        session.workspace.scan();
      }
      nextLook = start + (System.nanoTime() - start) * THRIFT;
    }
  }

  /** A client asks anew about the document that is edited, and about others only when told to. */
  @SuppressWarnings("FutureReturnValueIgnored") // The answers say nothing.
  private void refresh() {
    LanguageClient client = session.client();
    if (session
        .workspaceCapability(can -> can.getCodeLens())
        .map(can -> can.getRefreshSupport())
        .orElse(false)) {
      client.refreshCodeLenses();
    }
    if (session
        .workspaceCapability(can -> can.getInlayHint())
        .map(can -> can.getRefreshSupport())
        .orElse(false)) {
      client.refreshInlayHints();
    }
    if (session
        .workspaceCapability(can -> can.getSemanticTokens())
        .map(can -> can.getRefreshSupport())
        .orElse(false)) {
      client.refreshSemanticTokens();
    }
  }

  static Diagnostic diagnostic(Session session, Problem problem) {
    String message =
        problem.message()
            + (problem.label().isEmpty() ? "" : "\n" + problem.label())
            + (problem.help() == null ? "" : "\nhelp: " + problem.help());
    Diagnostic diagnostic =
        new Diagnostic(
            Ranges.of(problem.span()),
            message,
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "ori");
    if (!problem.code().isEmpty()) {
      diagnostic.setCode(problem.code());
    }
    if (UNUSED.contains(problem.code())) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    List<DiagnosticRelatedInformation> related =
        problem.related().stream()
            .filter(label -> session.workspace.has(label.span()))
            .map(
                label ->
                    new DiagnosticRelatedInformation(
                        session.uris.location(label.span()), label.text()))
            .toList();
    if (!related.isEmpty()) {
      diagnostic.setRelatedInformation(related);
    }
    return diagnostic;
  }
}
