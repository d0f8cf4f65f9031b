package dev.oriscript.tooling.lsp;

import com.google.gson.JsonPrimitive;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.ide.Document;
import dev.oriscript.tooling.ide.Lens;
import dev.oriscript.tooling.ide.Navigation;
import dev.oriscript.tooling.ide.QuickFix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;

/** What the user can click on: quick fixes and code lenses. */
final class Actions {
  static final String FIX_ALL = CodeActionKind.SourceFixAll;

  /** The server's command. It takes a URI and a test's name. */
  static final String RUN_TEST = "ori.runTest";

  /** The client's command. It takes a URI, a position and a list of locations. */
  static final String SHOW_REFERENCES = "ori.showReferences";

  private final Session session;

  Actions(Session session) {
    this.session = session;
  }

  List<CodeAction> fixes(CodeActionParams params) {
    Document document = session.document(params.getTextDocument());
    List<String> only = params.getContext().getOnly();
    List<CodeAction> actions = new ArrayList<>();
    if (only == null || only.isEmpty() || only.contains(CodeActionKind.QuickFix)) {
      Span span = Ranges.span(document.source(), params.getRange());
      QuickFix.in(session.workspace, document, span)
          .forEach(fix -> actions.add(action(fix, CodeActionKind.QuickFix)));
    }
    if (only != null && (only.contains(FIX_ALL) || only.contains(CodeActionKind.Source))) {
      Stream.ofNullable(QuickFix.all(session.workspace, document))
          .forEach(fix -> actions.add(action(fix, FIX_ALL)));
    }
    return actions;
  }

  private CodeAction action(QuickFix fix, String kind) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(kind);
    action.setIsPreferred(fix.safe());
    action.setDiagnostics(
        fix.problems().stream().map(each -> Publisher.diagnostic(session, each)).toList());
    action.setEdit(session.uris.edit(fix.edits()));
    return action;
  }

  /** A count of references is left for {@link #count}, which is asked only about those in sight. */
  List<CodeLens> lenses(CodeLensParams params) {
    String uri = params.getTextDocument().getUri();
    return Lens.of(session.workspace, session.document(uri)).stream()
        .map(
            lens ->
                lens.isTest()
                    ? new CodeLens(
                        Ranges.of(lens.name()),
                        new Command("Run test", RUN_TEST, List.of(uri, lens.name().text())),
                        null)
                    : new CodeLens(Ranges.of(lens.name()), null, uri))
        .toList();
  }

  CodeLens count(CodeLens lens) {
    if (lens.getData() instanceof JsonPrimitive data) {
      Position position = lens.getRange().getStart();
      List<Location> uses =
          session.uris.locations(session.at(data.getAsString(), position, Navigation::uses));
      lens.setCommand(
          new Command(
              uses.size() + (uses.size() == 1 ? " reference" : " references"),
              SHOW_REFERENCES,
              List.of(data, position, uses)));
    }
    return lens;
  }
}
