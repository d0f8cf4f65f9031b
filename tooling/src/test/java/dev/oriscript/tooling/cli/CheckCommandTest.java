package dev.oriscript.tooling.cli;

import static dev.oriscript.tooling.cli.Call.ori;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Doc;
import dev.oriscript.Ori;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reactor.core.publisher.Mono;

class CheckCommandTest {
  @Doc("An order.\n! Not a warning.\n* total: not a member either.\n  Indented.")
  record Order(@Doc("With tax.") BigDecimal total, Level level, Lone lone) {}

  record Lone(String str) {}

  enum Level {
    BASIC,
    @Doc("The best.")
    GOLD
  }

  interface Stock {
    Mono<Map<String, List<Order>>> ordersThatAreWaitingForAnItem(
        String stockKeepingUnit, int atMost);
  }

  interface Pricing {
    BigDecimal price(Order order);
  }

  private static final Ori HOST = Ori.builder().capability(Stock.class).feature("a \"b\"").build();
  private static final String RULE =
      HOST.script("").input("order", Order.class, "Doc.").signature(Boolean.class);

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aScriptIsCheckedAgainstTheSignatureBesideIt() throws IOException {
    write("price.sig.ori", HOST.signature(Pricing.class));
    write("rules.sig.ori", RULE);
    write("shared.ori", "pub @half (o: Order) -> Decimal = o.total / 2;");
    String price = write("price.ori", "use \"./shared\" { half }\nhalf(o: order)");
    write("large.ori", "order.total > 100");
    assertThat(ori("check", folder.toString())).isEqualTo(Call.printing(""));

    write("large.ori", "order.totl > 100");
    write("price.ori", "order.level");
    ori("check", folder.toString())
        .assertRefused(1, "did you mean `total`?", "expected `Decimal`, found `Level`");
    assertThat(ori("check", price).err()).doesNotContain("totl");
  }

  @Test
  void aModuleSeesTheTypesOfTheScriptThatImportsIt() throws IOException {
    write("price.sig.ori", HOST.signature(Pricing.class));
    write("a.ori", "pub @half (o: Order) -> Decimal = o.total / 2;");
    write(
        "price.ori",
        "use \"./a\" { half }\nlet _ = Stock.orders_that_are_waiting_for_an_item(\"a\", 1)\nhalf(o: order)");
    assertThat(ori("check", folder.toString()))
        .isEqualTo(Call.printing(folder.resolve("price.ori") + ": uses Stock\n"));
  }

  @Test
  void aFaultySignatureIsReportedOnceInPlaceOfWhatFollowsFromIt() throws IOException {
    write("host.sig.ori", RULE.replace("level: Level", "level: Levl"));
    write("a.ori", "order.total > 1");
    write("b.ori", "order.total > 2");
    Call call = ori("check", folder.toString());
    call.assertRefused(1, "host.sig.ori:", "did you mean `Level`?");
    assertThat(call.err()).containsOnlyOnce("error[");
  }

  @Test
  void signatureFilesAreFormattedAndHoldNoTests() throws IOException {
    write("a.sig.ori", RULE);
    write("b.sig.ori", HOST.signature(Pricing.class));
    assertThat(ori("fmt", "--check", folder.toString())).isEqualTo(Call.printing(""));
    assertThat(ori("test", folder.toString())).isEqualTo(Call.printing("0 passed, 0 failed\n"));
  }

  @Test
  void jsonListsEachProblemWithItsPlace() {
    Call call =
        Call.piping(
            "let total = 1\ntotal + totl + \"\\\"\".len()", "check", "--format", "json", "-");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).isEmpty();
    assertThat(call.out())
        .startsWith(
            "[{\"file\":\"<stdin>\",\"line\":2,\"column\":9,\"endLine\":2,\"endColumn\":13,\"severity\":\"error\",\"code\":\"E2003\",\"message\":\"")
        .contains("\"replacement\":\"total\",\"safe\":false");
    assertThat(Call.piping("Env.get(\"A\")", "check", "--format=json", "-"))
        .isEqualTo(Call.printing("[]\n"));
    ori("check", "--format", "xml", "-").assertRefused(2, "`text` or `json`");
  }

  @Test
  void jsonTellsOfAFileThatIsNoText() throws IOException {
    Path file = Files.write(folder.resolve("a.ori"), new byte[] {'1', (byte) 0xFF});
    assertThat(ori("check", "--format", "json", file.toString()).out())
        .contains("\"code\":\"E7003\"");
  }

  @Test
  void fixAppliesWhatIsSafeAndKeepsTheEncoding() throws IOException {
    String before = "\uFEFFlet total = 1\r\ntotal === 1 and totl > 0 // \u00e9\r\n";
    Path file = Files.write(folder.resolve("a.ori"), before.getBytes(StandardCharsets.UTF_16LE));
    Call call = ori("check", "--fix", file.toString());
    call.assertRefused(1, "applied 2 fixes", "did you mean `total`?");
    assertThat(Files.readString(file, StandardCharsets.UTF_16LE))
        .isEqualTo(before.replace("===", "==").replace("and", "&&"));
    assertThat(ori("check", "--fix", file.toString()).err()).doesNotContain("applied");
    ori("check", "--fix", "-").assertRefused(2, "cannot take `-`");
  }
}
