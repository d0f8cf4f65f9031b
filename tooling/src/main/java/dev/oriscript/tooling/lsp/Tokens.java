package dev.oriscript.tooling.lsp;

import dev.oriscript.engine.source.Source;
import dev.oriscript.tooling.ide.Colour;
import dev.oriscript.tooling.ide.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Colours as semantic tokens. */
final class Tokens {
  private static final List<String> TYPES =
      List.of(
          "variable",
          "parameter",
          "function",
          "method",
          "macro",
          "property",
          "enumMember",
          "type",
          "enum",
          "typeParameter",
          "interface",
          "namespace",
          "keyword",
          "decorator",
          "comment",
          "string",
          "number");

  private Tokens() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of("declaration", "readonly", "defaultLibrary"));
  }

  /** Five numbers for each line of each colour, since not every client takes a token of several. */
  static SemanticTokens of(List<Colour> colours) {
    List<Integer> data = new ArrayList<>(colours.size() * 5);
    Position last = new Position(0, 0);
    for (Colour colour : colours) {
      Source source = colour.span().source();
      String text = source.text();
      int modifiers =
          (colour.declaration() ? 1 : 0) | (colour.fixed() ? 2 : 0) | (colour.builtIn() ? 4 : 0);
      int start = colour.span().start();
      while (start < colour.span().end()) {
        int end = start;
        while (end < colour.span().end() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
          end++;
        }
        if (end > start) {
          Position next = Ranges.position(source, start);
          int lines = next.getLine() - last.getLine();
          int columns = next.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
          Collections.addAll(
              data, lines, columns, end - start, TYPES.indexOf(type(colour.kind())), modifiers);
          last = next;
        }
        start = end + 1;
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Kind kind) {
    return switch (kind) {
      case VARIABLE, CONSTANT -> "variable";
      case PARAMETER, INPUT -> "parameter";
      case FUNCTION -> "function";
      case METHOD -> "method";
      case PATTERN -> "macro";
      case FIELD -> "property";
      case VARIANT -> "enumMember";
      case TYPE, IMPL -> "type";
      case SUM_TYPE -> "enum";
      case TYPE_PARAMETER -> "typeParameter";
      case TRAIT -> "interface";
      case MODULE, FILE, FOLDER -> "namespace";
      case KEYWORD -> "keyword";
      case ATTRIBUTE -> "decorator";
      case COMMENT -> "comment";
      case STRING -> "string";
      case NUMBER -> "number";
    };
  }
}
