package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of text is, for highlighting.
 *
 * @param span may cover several lines
 * @param fixed whether it is a variable that cannot be assigned to
 * @param builtIn whether the library declares it
 */
public record Colour(Span span, Kind kind, boolean declaration, boolean fixed, boolean builtIn) {
  /** The words, literals and comments that touch a span, in order. */
  public static List<Colour> in(Workspace workspace, Document document, Span span) {
    Analysis analysis = workspace.analysis(document);
    List<Colour> colours = new ArrayList<>();
    Trees.tokens(
        document.root(),
        (token, parent) -> {
          Span place = token.span();
          if (place.start() < place.end()
              && place.end() >= span.start()
              && place.start() <= span.end()) {
            Colour colour =
                parent.is(NodeKind.NAME) && token.kind().isWord()
                    ? ofName(analysis, document, place)
                    : plain(place, kindOf(token, parent));
            if (colour != null) {
              colours.add(colour);
            }
          }
        });
    return colours;
  }

  private static @Nullable Colour ofName(Analysis analysis, Document document, Span word) {
    String text = word.text();
    if (text.equals("self") || text.equals("Self")) {
      return plain(word, Kind.KEYWORD);
    }
    Occurrence name = analysis.at(word.start());
    if (name == null) {
      return plain(word, document.text().startsWith("#", word.start() - 1) ? Kind.ATTRIBUTE : null);
    }
    Kind kind = Kind.of(name.referent());
    Span declaration = name.referent().declaration();
    return new Colour(
        word,
        kind,
        name.isDeclaration(),
        kind == Kind.CONSTANT
            || kind == Kind.INPUT
            || (declaration != null && declaration.text().startsWith("$")),
        declaration != null
            ? declaration.source().isLibrary()
            : kind == Kind.PATTERN
                || (name.referent().kind() == Referent.Kind.TYPE
                    && Types.builtIn().containsKey(text)));
  }

  private static @Nullable Kind kindOf(Token token, Node parent) {
    return switch (token.kind()) {
      case COMMENT -> Kind.COMMENT;
      case STRING, CHAR, BYTE, TEMPLATE_START, TEMPLATE_TEXT, TEMPLATE_END -> Kind.STRING;
      case INT, FLOAT, DURATION, SIZE -> Kind.NUMBER;
      case ERROR, NAME, UNDERSCORE -> null;
      default ->
          token.kind().isWord() && !parent.is(NodeKind.SKIPPED) && !parent.is(NodeKind.ERROR)
              ? Kind.KEYWORD
              : null;
    };
  }

  private static @Nullable Colour plain(Span span, @Nullable Kind kind) {
    return kind == null ? null : new Colour(span, kind, false, false, false);
  }
}
