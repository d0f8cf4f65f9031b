package dev.oriscript.engine.tier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.Usage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytecode pays for a loop in strides, and closures pass by pass. */
class LoopStepsTest {
  private record Result(Object value, long steps) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for i in 0..END do sum += i",
        "for i in 0..99999 do { if i == END then break; sum += i }",
        "for i in 0..END do { if i % 2 == 0 then continue; sum += i }",
        "let _ = catch(expr: { for i in 0..99999 do sum += 7 / (END - i); 0 })",
        "for j in 0..5 do { for i in 0..END do sum += i; sum += j }",
        "for j in 0..5 do { for i in 0..99999 do { if i == END then break; sum += i }; sum += j }",
        "for:outer j in 0..5 do for i in 0..99999 do { if i == END then continue:outer; sum += i }",
        "for:outer j in 0..5 do for i in 0..99999 do { if i == END then break:outer; sum += i }",
        "for j in 0..5 do { let _ = catch(expr: { for i in 0..99999 do sum += 7 / (END - i); 0 }); }"
      })
  void aLoopTakesAStepForEachPassThatBeginsHoweverItEnds(String loop) {
    for (int end : List.of(0, 1, 100, 4095, 4096, 10_000)) {
      String source = "let sum = 0; " + loop.replace("END", "" + end) + "; sum";
      assertThat(run(Tier.BYTECODE, source)).as(source).isEqualTo(run(Tier.CLOSURES, source));
    }
  }

  private static Result run(Tier tier, String source) {
    List<Usage> usages = new ArrayList<>();
    Object value =
        Ori.builder().tier(tier).usageListener(usages::add).build().script(source).compile().run();
    return new Result(value, usages.get(0).steps());
  }
}
