package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is reported, when it is cleared, and what bad input does to the server. */
class DiagnosticsTest extends EditorSession {
  private static final String LIBRARY = "pub @rate () -> int = 1;\n";
  private static final String USER = "use \"./lib\" { rate };\nrate() + 1\n";
  private static final String SIGNATURE =
      """
      #!signature(version: 1)

      #script
      @script (
          // The order to judge.
          order: Order,
      ) -> bool

      #capability
      trait Rates {
          // Today's rate.
          @rateOf (self, currency: str) -> Decimal
      }

      #enum
      pub type Level = BASIC | GOLD

      #record
      pub type Order = {
          // Before tax.
          netTotal: Decimal,
          level: Level,
      }

      impl Order {
          @weigh (self, unit: str) -> int
      }
      """;

  @Test
  void countsUtf16UnitsAndClearsWhatIsMended() {
    Buffer buffer = open("a.ori", "let a = \"😀é\"; let b: int = \"😀\";\r\n(a, b)\r\n");
    JsonElement found = buffer.diagnostics();

    assertThat(Json.get(found, "0.range").toString())
        .isEqualTo(
            "{\"start\":{\"line\":0,\"character\":28},\"end\":{\"line\":0,\"character\":32}}");
    assertThat(Json.text(found, "0.message")).contains("`int`", "`str`");
    assertThat(Json.text(found, "0.severity")).isEqualTo("1");

    buffer.replace("\"😀\"", "1");
    assertThat(buffer.problems()).isEmpty();
  }

  @Test
  void anEditInOneBodyCanStillBreakAnother() {
    Buffer buffer =
        open(
            "a.ori",
            """
            type Tally = { count: int }
            impl Tally { @bump (self) -> void = { (); } }
            @f (tally: Tally) -> void = tally.bump();
            @g () -> int = 1;
            """);
    assertThat(buffer.problems()).isEmpty();

    buffer.replace("= 1", "= true");
    assertThat(buffer.problems()).containsExactly("E2001 true");

    buffer.replace("{ (); }", "{ self.count += 1; }");
    client.await(
        "textDocument/publishDiagnostics",
        params -> params.getAsJsonArray("diagnostics").size() == 2);
  }

  @Test
  void reportsWarningsRelatedPlacesAndErrorsAfterASyntaxError() {
    JsonElement found =
        open(
                "a.ori",
                "type A = int;\ntype A = str;\n@f () -> int = { let idle = 1; 2 }\n@g () -> int = (1;\n@h () -> int = true;\n")
            .diagnostics();

    assertThat(Json.texts(found, "range.start.line")).containsExactly("1", "2", "3", "4");
    assertThat(Json.text(found, "0.relatedInformation.0.location.range.start.line")).isEqualTo("0");
    assertThat(Json.text(found, "1.severity") + Json.text(found, "1.tags.0")).isEqualTo("21");
  }

  @Test
  void anUnsavedBufferTakesThePlaceOfItsFileUntilItIsClosed() throws IOException {
    save("lib.ori", LIBRARY);
    save("user.ori", USER);
    Buffer library = open("lib.ori", LIBRARY);

    library.replace("rate", "fee");
    awaitCodes("user.ori", "E2040");

    library.close();
    awaitCodes("user.ori");
  }

  @Test
  void followsFilesThatComeAndGo() throws IOException {
    open("user.ori", USER);
    awaitCodes("user.ori", "E2042");

    save("lib/mod.ori", "pub @rate () -> int = true;");
    awaitCodes("user.ori");
    awaitCodes("lib/mod.ori", "E2001");

    Files.move(folder.resolve("lib"), folder.resolve(".old"));
    touch("lib");
    awaitCodes("lib/mod.ori");
    awaitCodes("user.ori", "E2042");
  }

  @Test
  void noticesTheDiskWithoutAWatcher() throws IOException {
    open("user.ori", USER);
    awaitCodes("user.ori", "E2042");

    Files.writeString(folder.resolve("lib.ori"), LIBRARY);
    Files.write(folder.resolve("latin.ori"), new byte[] {'"', (byte) 0xE9, '"'});

    awaitCodes("user.ori");
    awaitCodes("latin.ori", "E7003");
  }

  @Test
  void showsInAModuleWhatOnlyItsImporterFinds() throws IOException {
    save("lib.ori", LIBRARY + "print(msg: \"hi\");\n");
    Buffer user = open("user.ori", USER);
    awaitCodes("lib.ori", "E2048");

    user.set("1");
    awaitCodes("lib.ori");
  }

  @Test
  void freeNamesAreInputsUnlessASettingSaysOtherwise() {
    Buffer buffer = open("untitled:Untitled-1", "order.total > 1");
    assertThat(buffer.problems()).isEmpty();
    assertThat(hover(buffer, "ord‸er")).contains("order: Any", "An input");

    configure(Map.of("freeInputs", false));
    assertThat(buffer.problems()).containsExactly("E2003 order");

    configure(Map.of("freeInputs", "yes"));
    client.await(
        "window/showMessage",
        shown -> Json.text(shown, "message").contains("`ori.freeInputs` must be true or false"));
  }

  @Test
  void knowsTheHostsTypesFromItsSignatureFile() throws IOException {
    save("host.sig.ori", SIGNATURE);
    Buffer rule =
        open(
            "rule.ori",
            "order.net_total * Rates.rate_of(currency: \"SEK\") > 1 && order.weigh(\"kg\") > 1");

    assertThat(rule.problems()).isEmpty();
    assertThat(hover(rule, "ord‸er")).contains("order: Order", "The order to judge.");
    assertThat(hover(rule, "net‸_total")).contains("netTotal: Decimal", "Before tax.");
    assertThat(hover(rule, "rate‸_of"))
        .contains("@rateOf (currency: str) -> Decimal", "Today's rate.");
    assertThat(hover(rule, "wei‸gh")).contains("@weigh (unit: str) -> int");
    assertThat(Json.places(rule.ask("definition", "net‸_total")))
        .containsExactly("host.sig.ori:20:4");
    assertThat(Json.places(rule.ask("typeDefinition", "ord‸er")))
        .containsExactly("host.sig.ori:18:9");
    assertThat(Json.text(rule.ask("signatureHelp", "weigh(‸"), "signatures.0.label"))
        .isEqualTo("weigh(unit: str) -> int");
    assertThat(completions("b.ori", "order.‸")).startsWith("level", "netTotal", "weigh");
    assertThat(completions("c.ori", "order.level == Level.‸")).startsWith("BASIC", "GOLD");
    assertThat(completions("d.ori", "Rates.‸")).containsExactly("rate_of");
    assertThat(client.refusal("textDocument/rename", rule.at("net‸_total", "newName", "net")))
        .contains("the host");

    Buffer signature = open("host.sig.ori", SIGNATURE);
    assertThat(
            Json.places(
                signature.ask(
                    "references", "net‸Total", "context", Map.of("includeDeclaration", false))))
        .containsExactly("rule.ori:0:6");
  }

  @Test
  void followsTheSignatureFile() throws IOException {
    open("rule.ori", "order.gross > 1");
    awaitCodes("rule.ori");

    save("host.sig.ori", SIGNATURE);
    awaitCodes("rule.ori", "E2003");

    Buffer signature = open("host.sig.ori", SIGNATURE);
    signature.replace("netTotal", "gross");
    awaitCodes("rule.ori");

    signature.replace("#enum", "#choice");
    assertThat(signature.problems()).contains("E7001 #choice");
    assertThat(Json.text(awaitCodes("rule.ori", "E7001"), "0.message"))
        .contains("only the syntax is checked");

    signature.close();
    awaitCodes("rule.ori", "E2003");
    Files.delete(folder.resolve("host.sig.ori"));
    awaitCodes("rule.ori");
  }

  @Test
  void aModuleSeesTheHostOfItsImporter() throws IOException {
    save("host.sig.ori", SIGNATURE);
    Buffer module = open("lib/big.ori", "pub @big (o: Order) -> bool = o.netTotal > 100;");
    assertThat(module.problems()).isNotEmpty();

    save("rule.ori", "use \"./lib/big\" { big };\nbig(order)");
    awaitCodes("lib/big.ori");
    assertThat(Json.texts(Json.get(module.ask("completion", "o.‸"), "items"), "label"))
        .contains("level");
  }

  @Test
  void survivesAnyText() {
    Buffer buffer = open("a.ori", "");
    for (String text :
        List.of(
            "\0\uFEFF\uD83D",
            "(".repeat(50_000),
            "`{".repeat(999),
            "@",
            "use \"\0\" { ",
            "\r\r\n\r")) {
      buffer.set(text);
      buffer.diagnostics();
      for (String feature :
          List.of("semanticTokens/full", "foldingRange", "documentSymbol", "codeLens")) {
        assertThat(buffer.askAll(feature).isJsonNull()).isFalse();
      }
    }
    buffer.set("1 + true");
    assertThat(buffer.problems()).hasSize(1);
  }

  @Test
  void takesAStalePositionForTheNearestOne() {
    Buffer buffer = open("a.ori", "let a = 1;\na");
    Map<String, Integer> far = Map.of("line", 900, "character", 900);

    assertThat(Json.text(buffer.askAll("hover", "position", far), "contents.value"))
        .contains("let a: int");
    assertThat(
            buffer.askAll("definition", "position", Map.of("line", -1, "character", -1)).toString())
        .isEqualTo("[]");

    buffer.change(Map.of("range", Map.of("start", far, "end", far), "text", " + true"));
    assertThat(Json.text(buffer.diagnostics(), "0.range.start.line")).isEqualTo("1");
  }

  @Test
  void answersMalformedRequestsAndGoesOn() {
    Buffer buffer = open("a.ori", "let a = 1;\na");
    client.send("{ not json");
    client.send("[]");
    client.send("");
    client.write("Colour: blue\r\n\r\n");
    client.tell("textDocument/didChange", Map.of("textDocument", 1));
    client.tell("textDocument/didOpen", Map.of());

    assertThat(client.refusal("textDocument/hover", buffer.params())).startsWith("-32602");
    assertThat(client.refusal("textDocument/hover", null)).startsWith("-32602");
    assertThat(client.refusal("textDocument/hover", buffer.params("position", "here")))
        .matches("-32(602|700) .*");
    assertThat(client.refusal("textDocument/dance", Map.of())).startsWith("-32601");
    assertThat(client.refusal("textDocument/documentColor", buffer.params())).startsWith("-32601");
    assertThat(client.refusal("workspace/executeCommand", Map.of("command", "ori.runTest")))
        .startsWith("-32602");
    assertThat(
            client.refusal(
                "textDocument/foldingRange", Map.of("textDocument", Map.of("uri", "file://%/:"))))
        .contains("is not open");
    assertThat(hover(buffer, "let ‸a")).contains("let a: int");
  }
}
