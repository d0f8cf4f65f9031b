package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Limit;
import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Large but honest scripts fit the default limits. Only time is lifted, for busy machines. */
@OnBothTiers
class HonestWorkTest {
  private final Ori ori;

  HonestWorkTest(Tier tier) {
    ori = Ori.builder().tier(tier).unlimited(Limit.TIME).build();
  }

  private Object run(String source) {
    return ori.script(source).compile().run();
  }

  @Test
  void aMillionPushes() {
    assertThat(run("let xs: [int] = []; for n in 0..1000000 do xs = xs.push(n); xs.len()"))
        .isEqualTo(1_000_000L);
  }

  @Test
  void aMillionMapInserts() {
    assertThat(run("let m: {str: int} = {}; for n in 0..1000000 do m[`k{n}`] = n; m.len()"))
        .isEqualTo(1_000_000L);
  }

  @Test
  void aHundredThousandAppends() {
    assertThat(run("let s = \"\"; for n in 0..100000 do s = s + \"line \" + \"of text\"; s"))
        .isEqualTo("line of text".repeat(100_000));
  }

  @Test
  void tenMillionDecimalAdditions() {
    assertThat(run("let sum: Decimal = 0; for n in 0..10000000 do sum += 0.01; sum"))
        .isEqualTo(new BigDecimal("100000.00"));
  }

  @Test
  void gigabytesOfChurnFromWhichOnlyNumbersEscape() {
    assertThat(
            run(
                """
                @width (n: int) -> int = "a".repeat(100000 + n).len();
                let sum = 0;
                for n in 0..3000 do sum += width(n) - n;
                sum
                """))
        .isEqualTo(300_000_000L);
  }

  @Test
  void aRuleOfTenThousandTerms() throws Exception {
    Script<Object> rule = compileOnASmallStack(Runaway.repeated(10_000, "n == <n> ||") + " false");
    assertThat(rule.run(Map.of("n", 10_000L))).isEqualTo(true);
    assertThat(rule.run(Map.of("n", 0L))).isEqualTo(false);
  }

  @Test
  void twoThousandBranches() throws Exception {
    Script<Object> rule =
        compileOnASmallStack(Runaway.repeated(2_000, "if n == <n> then \"r<n>\" else") + " \"-\"");
    assertThat(rule.run(Map.of("n", 1_999L))).isEqualTo("r1999");
    assertThat(rule.run(Map.of("n", 0L))).isEqualTo("-");
  }

  @Test
  void aLiteralOfSeventyThousandCharacters() throws Exception {
    String text = "aé€😀 b ".repeat(10_000);
    assertThat(compileOnASmallStack('"' + text + '"').run()).isEqualTo(text);
  }

  @Test
  void twentyThousandLines() throws Exception {
    String source = "let a0 = n;\n" + Runaway.repeated(20_000, "let a<n> = a<p> + 2;") + " a20000";
    assertThat(compileOnASmallStack(source).run(Map.of("n", 1L))).isEqualTo(40_001L);
  }

  private Script<Object> compileOnASmallStack(String source) throws Exception {
    var task =
        new FutureTask<>(
            () -> {
              Script<Object> script = ori.script(source).input("n", long.class).compile();
              script.run(Map.of("n", 0L));
              return script;
            });
    new Thread(null, task, "small", 256 * 1024).start();
    return task.get();
  }
}
