package dev.oriscript.tooling.ide;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.Optional;

/** What the name or expression under the pointer is, in Markdown. */
public record Tooltip(Span span, String markdown) {
  public static Optional<Tooltip> at(Workspace workspace, Document document, int offset) {
    Occurrence name = workspace.analysis(document).at(offset);
    if (name != null) {
      return Optional.of(new Tooltip(name.span(), Descriptions.of(workspace, name.referent())));
    }
    Node path = document.around(offset, NodeKind.PATH);
    if (path != null && Imports.isPath(document, path)) {
      String about = Library.aboutModule(path.name());
      return about.isEmpty() ? Optional.empty() : Optional.of(new Tooltip(path.span(), about));
    }
    if (offset >= document.text().length() || isTrivia(document.around(offset).get(0), offset)) {
      return Optional.empty();
    }
    Check check = Check.at(workspace, document, offset);
    Node expression = check.expression;
    Type type = check.expressionType;
    return expression == null || type == null || !Signatures.isKnown(type)
        ? Optional.empty()
        : Optional.of(new Tooltip(expression.span(), Descriptions.code(Types.show(type))));
  }

  private static boolean isTrivia(Node innermost, int offset) {
    return offset == innermost.span().end()
        || innermost.children().stream()
            .anyMatch(
                child ->
                    child instanceof Token token
                        && token.kind().isTrivia()
                        && token.span().start() <= offset
                        && offset < token.span().end());
  }
}
