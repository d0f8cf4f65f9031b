package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each feature, on a module and a script that imports it. */
class FeaturesTest extends EditorSession {
  private static final String SHAPES =
      """
      // A place on a map.
      pub type Point: Eq = {
          // From the left.
          x: int,
          y: int,
      }
      pub type Shape = Dot | Circle(radius: int);
      pub trait Named { @name (self) -> str; }
      pub trait Priced: Named { @cents (self, tax: int) -> int; }
      impl Point: Named { @name (self) -> str = "point"; }
      impl Point: Priced { @cents (self, tax: int) -> int = self.x + tax; }

      // Moves a point.
      // > shift(point: p, by: 1)
      pub @shift (point: Point, dx: int, dy: int = 0) -> Point =
          Point { x: point.x + dx, y: point.y + dy };
      pub @stamp () uses Clock = Clock.now();
      """;
  private static final String MAIN =
      """
      use "./shapes" { Point, Shape, shift };
      @twice (dx: int) -> Point = {
          let x = dx * 2;
          let start = Point { x, y: 0 };
          shift(shift(point: start, dx:), 1)
      }
      let moved = twice(dx: 1);
      moved.cents(tax: 2) + [1].map(n -> n + 1).len()
      """;
  private static final Map<String, Object> OPTIONS = Map.of("tabSize", 4, "insertSpaces", true);

  private Buffer shapes;
  private Buffer main;

  @BeforeEach
  void openBoth() throws IOException {
    save("shapes.ori", SHAPES);
    shapes = open("shapes.ori", SHAPES);
    main = open("main.ori", MAIN);
    assertThat(shapes.problems()).isEmpty();
    assertThat(main.problems()).isEmpty();
  }

  @Test
  void hoverGivesTypesDocsAndCapabilities() {
    assertThat(hover(main, "shi‸ft(shift"))
        .isEqualTo(
            """
            ```ori
            pub @shift (point: Point, dx: int, dy: int = 0) -> Point
            ```

            Moves a point.

            ```ori
            shift(point: p, by: 1)
            ```\
            """);
    assertThat(hover(shapes, "‸@stamp"))
        .contains("pub @stamp () -> Instant uses Clock", "Capabilities: `Clock`.");
    assertThat(hover(shapes, "point.‸x")).contains("x: int", "Field of `Point`.", "From the left.");
    assertThat(hover(main, "-> Poi‸nt")).contains("pub type Point: Eq = {", "A place on a map.");
    assertThat(hover(main, "mov‸ed.")).contains("let moved: Point");
    assertThat(hover(main, ".ma‸p")).contains("@map<", "Method of `[T]`.");
    assertThat(hover(open("p.ori", "catch(expr: 1)"), "cat‸ch")).contains("catch(expr:", "panic");
    assertThat(hover(main, "dx ‸* 2")).isEqualTo("```ori\nint\n```");
    assertThat(shapes.ask("hover", "A pla‸ce").isJsonNull()).isTrue();
    assertThat(hover(open("t.ori", "@f (a: str = \"```\") -> str = a;"), "@‸f"))
        .startsWith("````ori");
  }

  @Test
  void goesToDefinitionsAndImplementations() {
    assertThat(Json.places(main.ask("definition", "shi‸ft(shift")))
        .containsExactly("shapes.ori:14:5");
    assertThat(Json.places(main.ask("definition", "poi‸nt: start")))
        .containsExactly("shapes.ori:14:12");
    assertThat(Json.places(main.ask("definition", "point: st‸art")))
        .containsExactly("main.ori:3:8");
    assertThat(Json.places(main.ask("definition", "./sha‸pes"))).containsExactly("shapes.ori:0:0");
    assertThat(Json.places(main.ask("definition", ".le‸n"))).isEmpty();
    assertThat(Json.places(main.ask("typeDefinition", "mov‸ed.")))
        .containsExactly("shapes.ori:1:9");
    assertThat(Json.places(main.ask("implementation", ".ce‸nts")))
        .containsExactly("shapes.ori:10:22");
    assertThat(Json.places(shapes.ask("implementation", "trait Na‸med")))
        .containsExactly("shapes.ori:9:12");
  }

  @Test
  void findsReferencesAlsoInFilesThatAreNotOpen() throws IOException {
    save("other.ori", "use \"./shapes\" { shift as move };\nlet f = move;\nf");

    assertThat(
            Json.places(
                shapes.ask("references", "@sh‸ift", "context", Map.of("includeDeclaration", true))))
        .containsExactlyInAnyOrder(
            "shapes.ori:14:5",
            "main.ori:0:31",
            "main.ori:4:4",
            "main.ori:4:10",
            "other.ori:0:17",
            "other.ori:0:26",
            "other.ori:1:8");
    assertThat(Json.texts(main.ask("documentHighlight", "(d‸x: int"), "range.start.line"))
        .containsExactly("1", "2", "4", "6");
  }

  @Test
  void renamesAcrossFilesAndWritesOutShortForms() {
    assertThat(shapes.textAt(shapes.ask("prepareRename", "self.‸x"))).isEqualTo("x");

    JsonElement field = shapes.ask("rename", "self.‸x", "newName", "left");
    assertThat(Json.edited(main, field)).isEqualTo(MAIN.replace("{ x,", "{ left: x,"));
    assertThat(Json.edited(shapes, field))
        .isEqualTo(SHAPES.replace(" x:", " left:").replace(".x", ".left"));

    assertThat(Json.edited(main, main.ask("rename", "let ‸x", "newName", "far")))
        .isEqualTo(MAIN.replace("let x", "let far").replace("{ x,", "{ x: far,"));
    assertThat(Json.edited(main, shapes.ask("rename", "d‸x: int", "newName", "right")))
        .isEqualTo(MAIN.replace("dx:)", "right: dx)"));

    JsonElement method = main.ask("rename", ".cen‸ts", "newName", "@price");
    assertThat(Json.edited(shapes, method)).isEqualTo(SHAPES.replace("cents", "price"));
    assertThat(Json.edited(shapes, main.ask("rename", "ta‸x", "newName", "vat")))
        .isEqualTo(SHAPES.replace("tax", "vat"));
  }

  @Test
  void refusesARenameThatWouldChangeTheMeaning() {
    String rename = "textDocument/rename";
    assertThat(client.refusal(rename, main.at("let ‸x", "newName", "dx")))
        .contains("would mix it up with another `dx`");
    assertThat(client.refusal(rename, shapes.at("self.‸x", "newName", "y")))
        .contains("would break");
    assertThat(client.refusal(rename, main.at("let ‸x", "newName", "match")))
        .contains("is not a name");
    assertThat(client.refusal(rename, main.at("let ‸x", "newName", "a b")))
        .contains("is not a name");
    assertThat(client.refusal("textDocument/prepareRename", main.at(".le‸n")))
        .contains("belongs to the library");
  }

  @Test
  void completesUnfinishedCode() {
    String start =
        "use \"./shapes\" { Point, Shape, shift };\n@f (p: Point, s: Shape) -> int = {\n";
    String end = "\n}\n@g () -> int = 1;\n";
    Function<String, List<String>> inBody = code -> completions("new.ori", start + code + end);

    assertThat(inBody.apply("p.‸")).startsWith("x", "y", "cents", "name");
    assertThat(inBody.apply("let a = shift(p, 1).‸\nlet b = 2;")).startsWith("x", "y");
    assertThat(inBody.apply("[p].map(q -> q.na‸")).contains("name");
    assertThat(inBody.apply("\"😀\".to_up‸")).contains("to_uppercase").doesNotContain("x");
    assertThat(inBody.apply("`at {p.‸}`")).startsWith("x", "y");
    assertThat(inBody.apply("shift(dy: 1, ‸"))
        .startsWith("dx:", "point:", "p", "s")
        .doesNotContain("dy:");
    assertThat(inBody.apply("shift(p, ‸)")).startsWith("dx:", "dy:", "p");
    assertThat(inBody.apply("Point { x: 1, ‸ }")).containsExactly("y");
    assertThat(inBody.apply("let q = Point { ‸ };")).containsExactly("x", "y");
    assertThat(inBody.apply("Shape.‸")).startsWith("Circle", "Dot");
    assertThat(inBody.apply("match s { Dot -> 1, ‸ }")).containsExactly("Circle", "Dot");
    assertThat(inBody.apply("let q: ‸")).contains("Point", "int", "Option").doesNotContain("p");
    assertThat(inBody.apply("let near = 1; in‸"))
        .startsWith("near", "p", "s")
        .contains("g", "print", "if");
    assertThat(inBody.apply("print(msg: `at {[p.‸")).startsWith("x", "y");
    assertThat(inBody.apply("timeout(op: p.‸)")).startsWith("x", "y");
    assertThat(completions("new.ori", "let $TOP = 1;\n@f () -> int = $‸")).contains("TOP");
    assertThat(completions("new.ori", "order.total > 1 && ‸")).startsWith("order");
    assertThat(completions("new.ori", "type A = {}\nimpl A: ‸"))
        .contains("Printable")
        .doesNotContain("int");
    assertThat(inBody.apply("// p.‸")).isEmpty();
    assertThat(inBody.apply("\"p.‸\"")).isEmpty();
    assertThat(inBody.apply("let ‸")).isEmpty();
    assertThat(completions("new.ori", "@f () -> int uses ‸"))
        .contains("Clock")
        .doesNotContain("int");
    assertThat(completions("new.ori", "‸")).contains("let", "type", "print");
  }

  @Test
  void completesImports() throws IOException {
    save("tax/rates.ori", "");

    assertThat(completions("new.ori", "use \"./‸")).containsExactly("main", "shapes", "tax");
    assertThat(completions("new.ori", "use \"./tax/r‸\" { }")).containsExactly("rates");
    assertThat(completions("new.ori", "use \"./shapes\" { Point, ‸"))
        .containsExactly("Circle", "Dot", "Named", "Priced", "Shape", "shift", "stamp");
    assertThat(completions("new.ori", "use std.‸")).contains("json", "text.regex");
    assertThat(completions("new.ori", "use std.math { ‸ };")).contains("sin");
  }

  @Test
  void describesACompletionOnRequest() {
    JsonElement items = Json.get(main.ask("completion", "    sh‸ift"), "items");
    JsonElement shift = items.getAsJsonArray().get(Json.texts(items, "label").indexOf("shift"));

    assertThat(Json.text(shift, "detail"))
        .isEqualTo("(point: Point, dx: int, dy: int = 0) -> Point");
    assertThat(Json.text(client.ask("completionItem/resolve", shift), "documentation.value"))
        .contains("Moves a point.");
  }

  @Test
  void signatureHelpFollowsNamedAndPositionalArguments() {
    Function<String, String> active =
        code -> {
          JsonElement help =
              open("new.ori", MAIN + code.replace("‸", "")).ask("signatureHelp", code);
          JsonElement place =
              Json.get(
                  help, "signatures.0.parameters." + Json.text(help, "activeParameter") + ".label");
          return Json.text(help, "signatures.0.label")
              .substring(Json.get(place, "0").getAsInt(), Json.get(place, "1").getAsInt());
        };

    assertThat(active.apply("; shift(‸")).isEqualTo("point: Point");
    assertThat(active.apply("; shift(moved, ‸)")).isEqualTo("dx: int");
    assertThat(active.apply("; shift(dy: ‸")).isEqualTo("dy: int = 0");
    assertThat(active.apply("; shift(point: twice(1), 2‸")).isEqualTo("dx: int");
    assertThat(active.apply("; shift(moved, moved.cents(‸))")).isEqualTo("tax: int");
    assertThat(active.apply("; Circle(‸)")).isEqualTo("radius: int");
    assertThat(Json.text(main.ask("signatureHelp", "shift(‸"), "signatures.0.documentation.value"))
        .startsWith("Moves a point.");
    assertThat(main.ask("signatureHelp", "twice(dx: 1)‸").isJsonNull()).isTrue();
  }

  @Test
  void listsSymbols() {
    JsonElement outline = shapes.askAll("documentSymbol");
    assertThat(Json.texts(outline, "name"))
        .containsExactly(
            "Point",
            "Shape",
            "Named",
            "Priced",
            "impl Point: Named",
            "impl Point: Priced",
            "shift",
            "stamp");
    assertThat(Json.texts(Json.get(outline, "1.children"), "name"))
        .containsExactly("Dot", "Circle");
    assertThat(shapes.textAt(Json.get(outline, "0.children.1.range"))).isEqualTo("y: int");

    assertThat(Json.texts(client.ask("workspace/symbol", Map.of("query", "ce")), "name"))
        .containsExactly("cents", "cents", "Priced", "twice", "Circle");
  }

  @Test
  void walksTheCallHierarchy() {
    JsonElement shift = Json.get(main.ask("prepareCallHierarchy", "shi‸ft(shift"), "0");
    JsonElement callers = client.ask("callHierarchy/incomingCalls", Map.of("item", shift));
    assertThat(Json.texts(callers, "from.name")).containsExactly("twice");
    assertThat(Json.texts(Json.get(callers, "0.fromRanges"), "start.character"))
        .containsExactly("4", "10");

    Map<String, Object> twice = Map.of("item", Json.get(callers, "0.from"));
    assertThat(Json.texts(client.ask("callHierarchy/outgoingCalls", twice), "to.name"))
        .containsExactly("shift");
    JsonElement script = Json.get(client.ask("callHierarchy/incomingCalls", twice), "0.from");
    assertThat(Json.text(script, "name")).isEqualTo("main.ori");
    assertThat(
            Json.texts(
                client.ask("callHierarchy/outgoingCalls", Map.of("item", script)), "to.name"))
        .containsExactly("twice", "cents", "map", "len");
  }

  @Test
  void walksTheTypeHierarchy() throws IOException {
    save(
        "more.ori",
        "use \"./shapes\" { Named };\nimpl int: Named { @name (self) -> str = \"int\"; }");
    JsonElement point = Json.get(main.ask("prepareTypeHierarchy", "-> Po‸int"), "0");

    JsonElement above = client.ask("typeHierarchy/supertypes", Map.of("item", point));
    assertThat(Json.texts(above, "name")).containsExactly("Eq", "Named", "Priced");
    assertThat(
            Json.texts(
                client.ask("typeHierarchy/supertypes", Map.of("item", Json.get(above, "2"))),
                "name"))
        .containsExactly("Named");
    assertThat(
            Json.texts(
                client.ask("typeHierarchy/subtypes", Map.of("item", Json.get(above, "1"))), "name"))
        .containsExactly("Priced", "Point", "int");
  }

  @Test
  void coloursByMeaning() {
    Buffer buffer = open("t.ori", "let $type = `😀\nb`; // c\n@f (n: int) = print(type);");

    assertThat(tokens(buffer, buffer.askAll("semanticTokens/full")))
        .containsExactly(
            "let keyword 0",
            "type variable 3",
            "` string 0",
            "😀 string 0",
            "b string 0",
            "` string 0",
            "// c comment 0",
            "f function 1",
            "n parameter 1",
            "int type 4",
            "print function 4",
            "type variable 2");
    assertThat(
            tokens(buffer, buffer.askAll("semanticTokens/range", "range", buffer.range("n: int"))))
        .containsExactly("n parameter 1", "int type 4");
  }

  private static List<String> tokens(Buffer buffer, JsonElement answer) {
    int[] data = new Gson().fromJson(Json.get(answer, "data"), int[].class);
    List<String> lines = buffer.text().lines().toList();
    List<String> tokens = new ArrayList<>();
    for (int i = 0, line = 0, column = 0; i < data.length; i += 5) {
      line += data[i];
      column = data[i + 1] + (data[i] == 0 ? column : 0);
      String text = lines.get(line).substring(column, column + data[i + 2]);
      tokens.add(text + " " + Tokens.legend().getTokenTypes().get(data[i + 3]) + " " + data[i + 4]);
    }
    return tokens;
  }

  @Test
  void hintsAtTypesAndArgumentNames() {
    assertThat(
            Json.each(
                main.askAll("inlayHint", "range", main.range(MAIN)),
                hint ->
                    Json.text(hint, "position.line")
                        + ":"
                        + Json.text(hint, "position.character")
                        + " "
                        + Json.text(hint, "label")))
        .containsExactly("2:9 : int", "4:10 point:", "4:36 dx:", "6:9 : Point", "7:31 : int");
    assertThat(
            Json.texts(
                shapes.askAll("inlayHint", "range", shapes.range("@stamp () uses")), "label"))
        .containsExactly(" -> Instant");
  }

  @Test
  void lensesCountReferences() {
    assertThat(
            Json.each(
                shapes.askAll("codeLens"),
                lens ->
                    shapes.textAt(lens.get("range"))
                        + ": "
                        + Json.text(client.ask("codeLens/resolve", lens), "command.title")))
        .contains(
            "Shape: 1 reference",
            "shift: 3 references",
            "stamp: 0 references",
            "cents: 1 reference");
  }

  @Test
  void aLensRunsItsTestOnUnsavedText() {
    Buffer tests =
        open(
            "tests.ori",
            """
            use "./shapes" { Point, shift };
            @moves tests _ () -> void = {
                print(msg: "moving");
                Clock.now();
                assert_eq(actual: shift(Point { x: 1, y: 1 }, 2).x, expected: 3);
            }
            @spins tests _ () -> void = loop { () };
            """);
    JsonElement lenses = tests.askAll("codeLens");
    JsonElement command = Json.get(lenses, "0.command");
    assertThat(Json.text(command, "title")).isEqualTo("Run test");

    assertThat(client.ask("workspace/executeCommand", command).getAsString()).isEqualTo("passed");
    client.await(
        "window/logMessage", log -> Json.text(log, "message").equals("moves passed\nmoving"));

    int spinning = client.post("workspace/executeCommand", Json.get(lenses, "1.command"));
    assertThat(hover(tests, "sh‸ift(")).contains("@shift");
    client.tell("$/cancelRequest", Map.of("id", spinning));
    assertThat(Json.text(client.answer(spinning), "error.code")).isEqualTo("-32800");

    shapes.replace("x + dx", "x - dx");
    assertThat(client.ask("workspace/executeCommand", command).getAsString()).isEqualTo("failed");
    client.await(
        "window/showMessage",
        shown -> Json.text(shown, "message").matches("(?s)moves failed.*-1.*"));
  }

  @Test
  void folds() {
    assertThat(
            Json.each(
                shapes.askAll("foldingRange"),
                fold ->
                    fold.get("startLine")
                        + "-"
                        + fold.get("endLine")
                        + (fold.has("kind") ? Json.text(fold, "kind") : "")))
        .containsExactly("1-4", "12-13comment", "14-15");
  }

  @Test
  void offersQuickFixes() {
    configure(Map.of("freeInputs", false));
    assertThat(fixed("let total = 1;\ntotl", "totl")).containsExactly("let total = 1;\ntotal");
    assertThat(fixed("// Now.\nstamp", "stamp"))
        .contains("use \"./shapes\" { stamp };\n// Now.\nstamp");
    assertThat(fixed("sin(1.0)", "sin")).contains("use std.math { sin };\nsin(1.0)");
    assertThat(fixed("use \"./shapes\" { Point, shift };", "shift"))
        .containsExactly("use \"./shapes\" { Point };");
    assertThat(fixed("@f () = { let idle = 1; 2 }", "idle"))
        .containsExactly("@f () = { let _idle = 1; 2 }");

    Buffer habits = open("new.ori", "let a: Option<int> = null;\na === None");
    JsonElement all =
        habits.askAll(
            "codeAction",
            "range",
            habits.range("let"),
            "context",
            Map.of("diagnostics", List.of(), "only", List.of("source.fixAll")));
    assertThat(Json.edited(habits, Json.get(all, "0.edit")))
        .isEqualTo("let a: Option<int> = None;\na == None");
  }

  private List<String> fixed(String text, String marked) {
    Buffer buffer = open("new.ori", text);
    return Json.each(
        buffer.askAll(
            "codeAction",
            "range",
            buffer.range(marked),
            "context",
            Map.of("diagnostics", List.of())),
        action -> Json.edited(buffer, action.get("edit")));
  }

  @Test
  void formatsADocumentOrARange() {
    String text = "let a=\"😀\";\r\nlet b=2;\r\nlet c=3;\r\n";
    Buffer buffer = open("t.ori", text);

    assertThat(Json.edited(text, buffer.askAll("formatting", "options", OPTIONS)))
        .isEqualTo(text.replace("=", " = "));
    assertThat(
            Json.edited(
                text,
                buffer.askAll(
                    "rangeFormatting", "options", OPTIONS, "range", buffer.range("let b=2;\r\n"))))
        .isEqualTo(text.replace("b=", "b = "));

    buffer.replace("2", "(2");
    assertThat(client.refusal("textDocument/formatting", buffer.params("options", OPTIONS)))
        .contains("syntax error on line 2");
  }
}
