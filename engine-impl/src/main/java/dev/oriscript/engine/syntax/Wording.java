package dev.oriscript.engine.syntax;

/** The author's words for tokens and constructs. */
final class Wording {
  private static final int LONGEST_QUOTE = 30;

  private Wording() {}

  static String quote(String text) {
    if (text.equals("`")) {
      return "a backtick";
    }
    int end = Trivia.lineEnd(text, 0);
    if (text.codePointCount(0, end) > LONGEST_QUOTE) {
      end = text.offsetByCodePoints(0, LONGEST_QUOTE);
    }
    return "`" + text.substring(0, end) + (end < text.length() ? "…`" : "`");
  }

  static String token(TokenKind kind) {
    String spelling = kind.spelling();
    if (spelling != null) {
      return quote(spelling);
    }
    return kind == TokenKind.MISSING_OPERATOR ? "an operator" : "a name or a value";
  }

  static String found(Tokens tokens, int index) {
    return switch (tokens.kind(index)) {
      case END -> "the end of the script";
      case TEMPLATE_START -> "a template";
      case TEMPLATE_END -> "the end of the template";
      default -> quote(tokens.text(index));
    };
  }

  /** What to call a construct, or nothing if its parent says more. */
  static String construct(NodeKind kind) {
    return switch (kind) {
      case ATTRIBUTE, FILE_ATTRIBUTE -> "attribute";
      case USE, EXTENSION_USE -> "import";
      case FUNCTION -> "function";
      case PARAMETERS -> "parameter list";
      case USES -> "list of capabilities";
      case PRE, POST -> "contract";
      case GENERICS -> "list of type parameters";
      case WHERE -> "`where` clause";
      case TYPE_DECLARATION -> "type declaration";
      case TRAIT -> "trait";
      case IMPL, DEF_IMPL -> "`impl`";
      case EXTEND -> "`extend` block";
      case CAPSET -> "capset";
      case EXTERN -> "`extern` block";
      case TYPE_ARGUMENTS -> "list of type arguments";
      case LIST_TYPE, MAP_TYPE, TUPLE_TYPE, FUNCTION_TYPE -> "type";
      case LET, TRY_LET -> "`let`";
      case ASSIGNMENT -> "assignment";
      case INTERPOLATION, TEMPLATE -> "template";
      case PARENTHESIZED -> "pair of parentheses";
      case TUPLE -> "tuple";
      case LIST -> "list";
      case MAP -> "map";
      case STRUCT -> "struct";
      case BLOCK -> "block";
      case IF -> "`if`";
      case MATCH, METHOD_MATCH -> "`match`";
      case ARM -> "match arm";
      case FOR -> "`for` loop";
      case WHILE -> "`while` loop";
      case LOOP -> "`loop`";
      case LAMBDA -> "lambda";
      case WITH -> "`with`";
      case HANDLER -> "handler";
      case ARGUMENTS -> "call";
      case INDEX -> "index";
      case CAST, TRY_CAST -> "conversion";
      case VARIANT_PATTERN, STRUCT_PATTERN, TUPLE_PATTERN, LIST_PATTERN, RANGE_PATTERN -> "pattern";
      default -> "";
    };
  }

  /** How a construct is written, for a mistake that no small repair explains. */
  static String example(NodeKind kind) {
    return switch (kind) {
      case ATTRIBUTE, FILE_ATTRIBUTE -> "#derive(Eq)";
      case USE -> "use std.math { sqrt }";
      case FUNCTION, PARAMETERS -> "@double (n: int) -> int = n * 2";
      case TYPE_DECLARATION -> "type Point = { x: int, y: int }";
      case TRAIT -> "trait Named { @name (self) -> str }";
      case IMPL -> "impl Point: Named { @name (self) -> str = \"point\" }";
      case LET, TRY_LET -> "let total = 100";
      case LIST -> "[1, 2, 3]";
      case MAP -> "{\"a\": 1, \"b\": 2}";
      case STRUCT -> "Point { x: 1, y: 2 }";
      case BLOCK -> "{ let n = 1; n + 1 }";
      case IF -> "if total > 100 then 10 else 0";
      case MATCH, ARM -> "match n { 0 -> \"none\", _ -> \"some\" }";
      case FOR -> "for item in items yield item.price";
      case WHILE -> "while n > 0 do n -= 1";
      case LAMBDA -> "(a, b) -> a + b";
      case WITH -> "with Clock = fixed in report()";
      case ARGUMENTS -> "round(places: 2)";
      default -> "";
    };
  }
}
