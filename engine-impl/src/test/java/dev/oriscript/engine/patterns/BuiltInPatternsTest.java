package dev.oriscript.engine.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternCall;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import dev.oriscript.pattern.StagePattern.Action;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

@OnBothTiers
class BuiltInPatternsTest {
  /** A built-in stage's public definition, as a host's pattern of another name. */
  private record Copy(StagePattern original) implements StagePattern {
    @Override
    public String name() {
      return "defined_" + original.name();
    }

    @Override
    public List<PatternArgument> arguments() {
      return original.arguments();
    }

    @Override
    public String resultType() {
      return original.resultType();
    }

    @Override
    public List<String> typeParameters() {
      return original.typeParameters();
    }

    @Override
    public boolean canFuse(PatternDefinition next) {
      return original.canFuse(next);
    }

    @Override
    public Function<Element, Action> start(PatternCall call) {
      return original.start(call);
    }
  }

  private final Ori.Builder builder;

  BuiltInPatternsTest(Tier tier) {
    builder = Ori.builder().tier(tier);
  }

  @Test
  void theLoweringOfTheStagesAgreesWithTheirDefinitions() {
    for (PatternDefinition pattern : BuiltInPatterns.all()) {
      if (pattern instanceof StagePattern stage) {
        builder.pattern(new Copy(stage));
      }
    }
    Ori ori = builder.build();
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      String chain = "[3, 1, 4, 1, 5, 9, 2, 6]";
      for (int stages = 1 + random.nextInt(4); stages > 0; stages--) {
        int n = random.nextInt(6) - 1;
        chain =
            List.of(
                    "#map(over: %s, transform: x -> 60 / (x - %d))",
                    "#filter(over: %s, predicate: x -> x > %d)",
                    "#take(over: %s, count: %d)",
                    "#skip(over: %s, count: %d)")
                .get(random.nextInt(4))
                .formatted(chain, n);
      }
      String source = "catch(expr: " + chain + ")";
      assertThat(ori.script(source.replace("#", "defined_")).compile().run())
          .as(source)
          .isEqualTo(ori.script(source.replace("#", "")).compile().run());
    }
  }

  @Test
  void noHostCanTakeTheNameOfABuiltInPattern() {
    for (PatternDefinition pattern : BuiltInPatterns.all()) {
      if (pattern instanceof StagePattern) {
        assertThatThrownBy(() -> Ori.builder().pattern(pattern).build())
            .hasMessageContaining("built in");
      }
    }
  }
}
