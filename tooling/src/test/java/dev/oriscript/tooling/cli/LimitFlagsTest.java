package dev.oriscript.tooling.cli;

import static dev.oriscript.tooling.cli.Call.ori;
import static dev.oriscript.tooling.cli.Call.piping;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitFlagsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      steps  | 1000 | loop { () }
      time   | 20ms | loop { () }
      memory | 64kb | let s = "a"; loop { s = s + s }
      depth  | 50   | @f (n: int) -> int = f(n: n + 1) + 1; f(n: 0)
      """)
  void aBreachNamesItsFlag(String limit, String value, String script) {
    ori("eval", "--max-" + limit, value, script)
        .assertRefused(
            1,
            limit + " limit of " + value.replace("1000", "1"),
            "raise it with `--max-" + limit + "`");
    assertThat(ori("eval", "--max-" + limit, "none", "1 + 1")).isEqualTo(Call.printing("2\n"));
  }

  @Test
  void eachTestHasTheLimits() {
    Call call =
        piping(
            "@test_a () -> void = loop { () };\n@test_b () -> void = ();",
            "test",
            "--max-steps=1000",
            "-");
    assertThat(call.out()).isEqualTo("1 passed, 1 failed\n");
    assertThat(call.err()).contains("`--max-steps`");
  }

  @Test
  void untrustedSetsTightLimitsThatAFlagCanRaise() {
    String deep = "@f (n: int) -> int = if n == 0 then 0 else f(n: n - 1) + 1; f(n: 500)";
    ori("eval", "--untrusted", "--max-time=none", deep).assertRefused(1, "depth limit of 256");
    assertThat(ori("eval", "--untrusted", "--max-time=none", "--max-depth=600", deep))
        .isEqualTo(Call.printing("500\n"));
  }

  @Test
  void aMalformedLimitIsAWrongCall() {
    ori("eval", "--max-time", "5", "1").assertRefused(2, "`--max-time`", "`30s`");
    ori("eval", "--max-steps", "0", "1").assertRefused(2, "`--max-steps`", "positive");
    ori("eval", "--max-memory=lots", "1").assertRefused(2, "`--max-memory`", "`lots`");
  }
}
