package dev.oriscript.tooling.cli;

import static dev.oriscript.tooling.cli.Call.ori;
import static dev.oriscript.tooling.cli.Call.piping;
import static dev.oriscript.tooling.cli.Call.printing;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class MainTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  @Test
  void evalPrintsTheValueUnlessItIsVoid() {
    assertThat(ori("eval", "[1, 2].map(x -> x * 2)")).isEqualTo(printing("[2, 4]\n"));
    assertThat(ori("eval", "print(msg: \"é\"); \"ü\"")).isEqualTo(printing("é\nü\n"));
    assertThat(ori("eval", "let x = 1")).isEqualTo(printing(""));
    assertThat(ori("eval", "")).isEqualTo(printing(""));
  }

  @Test
  void textMayLookLikeAnOptionOrAnArgumentFile() {
    assertThat(ori("eval", "-1 + 3")).isEqualTo(printing("2\n"));
    assertThat(ori("eval", "@main () -> int = 3")).isEqualTo(printing("3\n"));
  }

  @Test
  void jsonGoesInAndOutWithItsDigits() throws IOException {
    String order = "order=" + file("order.json", "{\"total\": 10.50, \"note\": null}");

    assertThat(ori("eval", "--json", "--input", order, "(order.total * 2, order.note ?? \"-\")"))
        .isEqualTo(printing("[21.00,\"-\"]\n"));
  }

  @Test
  void aDashIsStandardInput() {
    assertThat(piping("6 * 7", "run", "-")).isEqualTo(printing("42\n"));
    assertThat(piping("6 * 7", "eval", "-")).isEqualTo(printing("42\n"));
    assertThat(piping("[7]", "eval", "n[0]", "--input", "n=-")).isEqualTo(printing("7\n"));
    piping("1 +", "check", "-").assertRefused(1, "<stdin>:1:");
    piping("1", "run", "-", "--input", "n=-").assertRefused(2, "only once");
  }

  @Test
  void mainGetsTheArguments() throws IOException {
    String script = file("a.ori", "@main (args: [str]) -> void = print(msg: args[1]);");

    assertThat(ori("run", script, "--", "a", "-b")).isEqualTo(printing("-b\n"));
  }

  @Test
  void importsAreFoundBesideTheirImporterAndAreOneModuleByAnyPath() throws IOException {
    file("shapes/mod.ori", "pub type Dot = { x: int }");
    file("lib/make.ori", "use \"../shapes\" { Dot };\npub @make () -> Dot = Dot { x: 4 }");
    String script =
        file(
            "main.ori",
            "use \"./shapes\" { Dot };\nuse \"./lib/make\" { make };\nlet d: Dot = make(); d.x");

    assertThat(ori("run", script)).isEqualTo(printing("4\n"));
  }

  @Test
  void recursionMayGoDeeperThanInAHost() {
    assertThat(ori("eval", "@f (n: int) -> int = if n == 0 then 0 else 1 + f(n - 1);\nf(50000)"))
        .isEqualTo(printing("50000\n"));
    ori("eval", "@f () -> int = 1 + f();\nf()").assertRefused(1, "depth limit");
  }

  @Test
  void aFaultyScriptExitsWithOne() {
    ori("eval", "let total = 1; totl").assertRefused(1, "<eval>:1:16", "did you mean `total`?");
    ori("eval", "@f (n: int) -> int = 1 / n;\nf(0)").assertRefused(1, "by zero", "in f at");
    ori("eval", "--json", "(x: int) -> x").assertRefused(1, "function");
  }

  @Test
  void aWrongCallExitsWithTwo() throws IOException {
    ori().assertRefused(2, "--help");
    ori("rnu", "a.ori").assertRefused(2, "ori run");
    ori("run", "a.ori", "--jsno").assertRefused(2, "did you mean `--json`?");
    ori("run").assertRefused(2, "FILE");
    ori("eval", "--jsn").assertRefused(2, "--jsn");
    ori("eval", "1", "--jsn").assertRefused(2, "--jsn");
    ori("run", "nowhere.ori").assertRefused(2, "`nowhere.ori`", "no such file");
    ori("run", folder.toString()).assertRefused(2, "is a folder");
    ori("check", folder.toString()).assertRefused(2, "no `.ori` file");
    ori("test", "nowhere").assertRefused(2, "no such file");
    ori("eval", "1", "--input", "a").assertRefused(2, "a=data.json");
    ori("eval", "1", "--input", "a.json").assertRefused(2, "a name");
    ori("eval", "1", "--input", "a=" + file("a.json", "{\n\"a\": }"))
        .assertRefused(2, "a.json", "line 2");
    ori("test", "--junit-xml", file("a.ori", "1"), file("b.ori", "2"))
        .assertRefused(2, "is a script");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(ori("--help").out()).contains("run", "eval", "check", "test", "Exit status");
    assertThat(ori("eval", "--help").out()).contains("--input", "--json");
    assertThat(ori("--version").out()).matches("ori \\d+\\.\\d+\\.\\S+\\R");
  }

  @Test
  void filesAreReadByTheirByteOrderMarkAndNeverMisread() throws IOException {
    Path wide = Files.writeString(folder.resolve("wide.ori"), "\"é\"\r\n", UTF_16);
    Path legacy = Files.writeString(folder.resolve("legacy.ori"), "\"é\"", ISO_8859_1);
    String importer = file("importer.ori", "use \"./legacy\" { x };");

    assertThat(ori("run", wide.toString())).isEqualTo(printing("é\n"));
    ori("run", legacy.toString()).assertRefused(1, "legacy.ori:1:2", "UTF-8");
    ori("run", importer).assertRefused(1, "importer.ori:1:", "legacy.ori:1:2");
  }

  @Test
  void checkRunsNothingAndReportsEachMistakeOnce() throws IOException {
    String good = file("good.ori", "print(msg: order.name)");
    file("lib.ori", "pub @f () -> int = oops;");
    file("deep/user.ori", "use \"../lib\" { f };\nf() + true");
    file(".hidden/skipped.ori", "1 +");

    assertThat(ori("check", good, "--input", "order")).isEqualTo(printing(""));
    Call all = ori("check", folder.toString(), "--input", "order=unread.json");
    all.assertRefused(1, "lib.ori:1:20", "user.ori:2:");
    assertThat(all.err().lines().filter(line -> line.startsWith("error"))).hasSize(2);
  }

  @Test
  void testCountsAndWritesAReportInWhichTextStaysText() throws Exception {
    String script =
        file(
            "a&b.ori",
            """
            @test_passes () -> void = ();
            @test_fails () -> void = panic(msg: "</failure> & ]]> \\"\\0\\n é");
            @test_broken () -> void = oops;
            #skip("<later>")
            @test_skipped () -> void = ();
            """);
    String report = folder.resolve("reports/out.xml").toString();

    Call call = ori("test", "--junit-xml", report, script);

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).isEqualTo("1 passed, 2 failed, 1 skipped\n");
    assertThat(call.err()).contains("FAILED test_fails", "FAILED test_broken");
    Document xml =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File(report));
    assertThat(select(xml, "//testcase[not(*)]/@file")).isEqualTo(script);
    assertThat(select(xml, "//failure/@message")).endsWith("</failure> & ]]> \"\\u{0}\n é");
    assertThat(select(xml, "//error/../@name")).isEqualTo("test_broken");
    assertThat(select(xml, "//skipped/@message")).isEqualTo("<later>");
    assertThat(select(xml, "//testsuite/@tests")).isEqualTo("4");
  }

  @Test
  void testDoesNotPassOverErrorsThatNoTestReaches() throws IOException {
    Call unreached = ori("test", file("a.ori", "@f () -> int = true;\n@test_a () -> void = ();"));
    Call noTests = ori("test", file("b.ori", "let = 1"));

    assertThat(unreached.status()).isEqualTo(1);
    assertThat(unreached.out()).isEqualTo("1 passed, 0 failed\n");
    assertThat(unreached.err()).contains("a.ori:1:");
    assertThat(noTests.out()).isEqualTo("0 passed, 1 failed\n");
  }

  private static String select(Document xml, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, xml);
  }
}
