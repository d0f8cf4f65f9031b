package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Limit;
import dev.oriscript.Ori;
import dev.oriscript.RunException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import java.io.StringWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Properties of whole scripts, from source to result. */
class GeneratedScriptsTest {
  private static final String TWO_CALLS = "[catch(expr: top(1)).debug(), top(2).debug()]";

  /** Enough calls, and then enough passes of one loop, for both to be compiled on the way. */
  private static final String HOT =
      """
      let hash = 0;
      for i in 0..11000 do if i % 5 == 0 then hash = hash_combine(hash, catch(expr: top(i % 7)).debug().hash());
      hash
      """;

  private record Outcome(Object result, String printed, long steps) {}

  private static Outcome outcome(Ori.Builder builder, String source, boolean async) {
    StringWriter printed = new StringWriter();
    AtomicLong steps = new AtomicLong();
    Script<Object> script =
        builder
            .unlimited(Limit.TIME)
            .unlimited(Limit.OUTPUT)
            .output(printed)
            .usageListener(usage -> steps.set(usage.steps()))
            .build()
            .script(source)
            .compile();
    Object result;
    try {
      result = async ? script.runAsync().block() : script.run();
    } catch (RunException e) {
      assertThat(e.getCause()).as("an internal error in%n%s", source).isNull();
      result = e.getMessage();
    }
    return new Outcome(result, printed.toString(), steps.get());
  }

  private static Ori.Builder on(Tier tier) {
    return Ori.builder().tier(tier);
  }

  private static String withoutWaits(String source) {
    return source.replace(SourceGenerator.WAIT, " ".repeat(SourceGenerator.WAIT.length()));
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void bothTiersAgreeWhetherTheCallerWaitsOrNot(@ForAll long seed) {
    String source = SourceGenerator.functions(seed) + TWO_CALLS;
    Outcome expected = outcome(on(Tier.CLOSURES), source, false);
    assertThat(outcome(on(Tier.CLOSURES), source, true)).as(source).isEqualTo(expected);
    assertThat(outcome(on(Tier.BYTECODE), source, seed % 2 == 0)).as(source).isEqualTo(expected);

    long limit = 1 + Math.floorMod(seed, expected.steps());
    assertThat(outcome(on(Tier.BYTECODE).maxSteps(limit), source, false))
        .as("with %d steps:%n%s", limit, source)
        .isEqualTo(outcome(on(Tier.CLOSURES).maxSteps(limit), source, false));
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void waitingChangesNeitherValuesNorTheOrderOfEffects(@ForAll long seed) {
    String source = SourceGenerator.functions(seed) + "catch(expr: [top(1), top(2)]).debug()";
    Outcome plain = outcome(on(Tier.CLOSURES), withoutWaits(source), false);
    assertThat(outcome(on(Tier.BYTECODE), withoutWaits(source), false)).as(source).isEqualTo(plain);
    Outcome waiting = outcome(on(Tier.CLOSURES), source, true);
    assertThat(waiting.result()).as(source).isEqualTo(plain.result());
    assertThat(waiting.printed()).as(source).isEqualTo(plain.printed());
  }

  @Property(tries = 4, seed = "3", shrinking = ShrinkingMode.OFF)
  void aChangeOfTierChangesNothing(@ForAll long seed) {
    String waiting = SourceGenerator.functions(seed) + HOT;
    String source = seed % 2 == 0 ? waiting : withoutWaits(waiting);
    assertThat(outcome(on(Tier.AUTO), source, false))
        .as(source)
        .isEqualTo(outcome(on(Tier.CLOSURES), source, false));
  }

  @Provide
  Arbitrary<Object> javaValues() {
    Arbitrary<Object> scalars =
        Arbitraries.<Object>oneOf(
            Arbitraries.longs(),
            Arbitraries.doubles(),
            Arbitraries.bigDecimals(),
            Arbitraries.strings().ofMaxLength(200),
            Arbitraries.of(true, false),
            Arbitraries.longs().map(Duration::ofNanos),
            Arbitraries.integers().between(-99_999, 99_999).map(LocalDate::ofEpochDay));
    return Arbitraries.recursive(
        () -> scalars,
        inner ->
            Arbitraries.<Object>oneOf(
                inner.list().ofMaxSize(4),
                Arbitraries.maps(Arbitraries.strings().ofMaxLength(5), inner).ofMaxSize(4)),
        0,
        3);
  }

  private static final List<Script<Object>> ROUND_TRIPS =
      Stream.of(Tier.CLOSURES, Tier.BYTECODE)
          .map(
              tier ->
                  on(tier)
                      .build()
                      .script(
                          "let box = { \"in\": [x] }; let back: Any = box[\"in\"].unwrap()[0]; back")
                      .input("x", Object.class)
                      .compile())
          .toList();

  @Property(tries = 200, seed = "4")
  void javaValuesSurviveTheRoundTrip(@ForAll("javaValues") Object value) {
    for (Script<Object> script : ROUND_TRIPS) {
      assertThat(script.run(Map.of("x", value))).isEqualTo(value);
    }
  }
}
