package dev.oriscript.tooling.cli;

import static dev.oriscript.tooling.cli.Call.ori;
import static dev.oriscript.tooling.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands tell beyond a value: explanations, docs, colour, progress and diffs. */
class FeedbackTest {
  private static final String TESTS =
      """
      @adds tests _ () -> void = assert_eq(actual: 1 + 1, expected: 2);
      #skip("later")
      @waits tests _ () -> void = ();
      #compile_fail("mismatch")
      @refuses tests _ () -> void = { let _n: int = "a"; }
      """;

  @Test
  void explainShowsWhichConditionFailed() {
    Call call =
        piping(
            "{\"total\": 50}",
            "eval",
            "--explain",
            "--input",
            "order=-",
            "order.total > 0 && order.total > 100 && order.total < 900");
    assertThat(call.status()).isZero();
    assertThat(call.out())
        .contains("order.total > 100  => false", "order.total  => 50", "skipped: order.total < 900")
        .endsWith("\n\nfalse\n");
  }

  @Test
  void explainAsJsonHasTheValueOrTheError() {
    assertThat(piping("[1 + 1]", "run", "--explain", "--json", "-").out())
        .startsWith("{\"value\":[2],")
        .contains("\"steps\":[{");
    Call failed = ori("eval", "--explain", "--json", "let n = 0; 1 / n");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).startsWith("{\"error\":\"division by zero\"");
    assertThat(failed.err()).contains("E6000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      e2014 ~ Mended:
      retry ~ attempts: 2
      str.split ~ .split(sep:
      list.push ~ .push(value:
      print ~ print(msg:
      std.math ~ @clamp
      std.math.floor ~ use std.math { floor }
      Date.new ~ use std.time { Date }
      '' ~ Patterns:
      """)
  void docExplainsEachKindOfName(String name, String words) {
    assertThat(ori("doc", name).out()).contains(words);
  }

  @Test
  void docSuggestsANearName() {
    ori("doc", "splt").assertRefused(2, "did you mean `split`?");
    ori("doc", "E4242").assertRefused(2, "no error or warning");
  }

  @Test
  void colourIsForATerminalWhoseUserWantsIt() {
    String plain = piping("totl", "check", "-").err();
    String coloured = onTerminal(Map.of(), "totl", "check");
    assertThat(plain).doesNotContain("\u001b");
    assertThat(coloured).startsWith("\u001b[1;31merror[E2003]");
    assertThat(coloured.replaceAll("\u001b\\[[0-9;]*m", "")).isEqualTo(plain);
    assertThat(onTerminal(Map.of("NO_COLOR", "1"), "totl", "check")).isEqualTo(plain);
    assertThat(onTerminal(Map.of("TERM", "dumb"), "totl", "check")).isEqualTo(plain);
  }

  @Test
  void progressIsErasedBeforeOtherOutput() {
    assertThat(onTerminal(Map.of(), TESTS, "test"))
        .contains("file 1/1, test 2/3: waits")
        .endsWith("\r\u001b[K2 passed, 0 failed, 1 skipped\n");
    assertThat(piping(TESTS, "test", "--verbose", "-").out())
        .startsWith("passed adds (<stdin>:1)\nskipped waits (")
        .contains("): later\n");
  }

  private static String onTerminal(Map<String, String> environment, String input, String command) {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    Main.execute(
        new Terminal(in, shown, shown, Screen.of(environment, () -> false, () -> true)),
        command,
        "-");
    return shown.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aFilterChoosesTestsByName() {
    assertThat(piping(TESTS, "test", "--filter", "add", "-"))
        .isEqualTo(Call.printing("1 passed, 0 failed\n"));
    piping(TESTS, "test", "--filter", "nothing", "-").assertRefused(2, "no test has `nothing`");
  }

  @Test
  void aFailedComparisonShowsWhatDiffers() {
    assertThat(diff("(0..5000).collect()", "(0..5000).filter(n -> n != 3000)"))
        .isEqualTo("  ...\n    2998,\n    2999,\n+   3000,\n    3001,\n    3002,\n  ...");
    assertThat(diff("\"a, got b\"", "\"a, got c\""))
        .isEqualTo("- \"a, got c\"\n+ \"a, got b\"\n          ^");
    assertThat(diff("\"one\\ntwo\"", "\"one\\n2\"")).isEqualTo("  \"one\\n\n- 2\"\n+ two\"");
    assertThat(diff("(0..3000).collect()", "(3000..6000).collect()"))
        .endsWith("and more differences");
  }

  private static String diff(String actual, String expected) {
    String err =
        piping(
                "@t tests _ () -> void = assert_eq(actual: "
                    + actual
                    + ", expected: "
                    + expected
                    + ");",
                "test",
                "-")
            .err();
    String heading = "diff (- expected, + actual):\n";
    assertThat(err).contains(heading);
    return err.substring(err.indexOf(heading) + heading.length()).replace("\r", "").stripTrailing();
  }
}
