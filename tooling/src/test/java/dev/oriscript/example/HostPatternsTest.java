package dev.oriscript.example;

import static dev.oriscript.pattern.PatternArgument.eager;
import static dev.oriscript.pattern.PatternArgument.lazy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.RunException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.capability.Env;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.pattern.AsyncPattern;
import dev.oriscript.pattern.FunctionPattern;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternCall;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import dev.oriscript.pattern.StagePattern.Action;
import java.io.IOException;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import reactor.core.publisher.Mono;

/** Patterns that a host adds, with nothing but the public API. */
@ParameterizedClass
@EnumSource(names = {"CLOSURES", "BYTECODE"})
class HostPatternsTest {
  private abstract static class Declared implements PatternDefinition {
    private final String name;
    private final String result;
    private final List<PatternArgument> arguments;

    Declared(String name, String result, PatternArgument... arguments) {
      this.name = name;
      this.result = result;
      this.arguments = List.of(arguments);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public List<PatternArgument> arguments() {
      return arguments;
    }

    @Override
    public String resultType() {
      return result;
    }

    @Override
    public List<String> typeParameters() {
      return List.of("T", "K: Hashable");
    }
  }

  private class Unique extends Declared implements StagePattern {
    Unique(String name) {
      super(name, "[T]", eager("over", "[T]"), eager("key", "(T) -> K"));
    }

    @Override
    public Function<Element, Action> start(PatternCall call) {
      Set<Object> seen = new HashSet<>();
      return element -> {
        events.add(name() + " " + element.get("key"));
        element.chargeMemory(32);
        return seen.add(element.get("key")) ? Action.KEEP : Action.DROP;
      };
    }

    @Override
    public Optional<String> typeCheck(Map<String, String> types) {
      return types.get("key").endsWith("-> float")
          ? Optional.of("a `float` is no exact key")
          : Optional.empty();
    }

    @Override
    public boolean canFuse(PatternDefinition next) {
      return true;
    }
  }

  private final class Every extends Declared implements StagePattern {
    private final boolean bounded;

    Every(boolean bounded) {
      super("every", "[T]", eager("over", "[T]"), eager("nth", "int").withDefault("2"));
      this.bounded = bounded;
    }

    @Override
    public Function<Element, Action> start(PatternCall call) {
      long nth = call.get("nth", Long.class);
      long end = bounded ? nth * call.get("count", Long.class) : Long.MAX_VALUE;
      events.add(bounded ? "every with take" : "every");
      AtomicLong index = new AtomicLong();
      return element ->
          index.get() >= end
              ? Action.STOP
              : index.getAndIncrement() % nth == 0 ? Action.KEEP : Action.DROP;
    }

    @Override
    public boolean canFuse(PatternDefinition next) {
      return next.name().equals("take");
    }

    @Override
    public Optional<StagePattern> fuseWith(PatternDefinition next) {
      return Optional.of(new Every(true));
    }
  }

  /** Found through a service file. */
  public static final class Region extends Declared implements FunctionPattern {
    public Region() {
      super("in_region", "bool", eager("name", "str"));
    }

    @Override
    public Set<Class<?>> capabilities() {
      return Set.of(Env.class);
    }

    @Override
    public Object evaluate(PatternCall call) {
      return call.get("name").equals("?")
          ? "unsure"
          : call.capability(Env.class).get("REGION").equals(Optional.of(call.get("name")));
    }
  }

  private static final class Race extends Declared implements AsyncPattern {
    Race() {
      super("race", "T", lazy("first", "T"), eager("second", "(int) -> T"));
    }

    @Override
    public Mono<?> evaluate(Call call) {
      return Mono.firstWithSignal(call.run("first"), call.run("second", 7));
    }
  }

  private final List<String> events = new CopyOnWriteArrayList<>();
  private final Ori.Builder builder;

  HostPatternsTest(Tier tier) {
    builder =
        Ori.builder()
            .tier(tier)
            .pattern(new Unique("unique_by"))
            .pattern(new Unique("again_by"))
            .pattern(new Every(false))
            .pattern(new Race());
  }

  private Script<Object> script(String source) {
    return builder.build().script(source).compile(Object.class);
  }

  @Test
  void aStageKeepsTheScriptsOwnValues() {
    assertThat(
            script(
                    "type P = { n: int }\nunique_by(over: for n in 1..6 yield P { n }, key: p -> p.n % 2).map(p -> p.n)")
                .run())
        .isEqualTo(List.of(1L, 2L));
    assertThat(script("0..5 |> every()").run()).isEqualTo(List.of(0L, 2L, 4L));
  }

  @Test
  void aCallIsChecked() {
    assertThatThrownBy(() -> script("every(over: [1], nth: \"2\")"))
        .hasMessageContaining("expected `int`, found `str`");
    assertThatThrownBy(() -> script("every(over: [1], nht: 2)"))
        .hasMessageContaining("did you mean `nth`?");
    assertThatThrownBy(() -> script("unique_by(over: [1.5], key: x -> x)"))
        .hasMessageContaining("no exact key");
    assertThatThrownBy(() -> script("let $n: int = every(over: [1]); n"))
        .hasMessageContaining("found `[int]`");
  }

  @Test
  void stagesRunInOneLoop() {
    assertThat(
            script(
                    "again_by(over: unique_by(over: [1, 2], key: x -> x).map(x -> x * 10), key: x -> x)")
                .run())
        .isEqualTo(List.of(10L, 20L));
    assertThat(events).containsExactly("unique_by 1", "again_by 10", "unique_by 2", "again_by 20");
  }

  @Test
  void stagesWithEffectsDoNot() {
    builder.output(Writer.nullWriter());
    script(
            "again_by(over: unique_by(over: [1, 2], key: x -> { print(msg: \"\"); x }), key: x -> x)")
        .run();

    assertThat(events).containsExactly("unique_by 1", "unique_by 2", "again_by 1", "again_by 2");
  }

  @Test
  void aStageCanOfferOneForItselfAndTheNext() {
    assertThat(script("every(over: 0..100, nth: 3).take(count: 2)").run())
        .isEqualTo(List.of(0L, 3L));
    assertThat(events).containsExactly("every with take");
  }

  @Test
  void theStepLimitStopsAStage() {
    builder.maxSteps(1_500);

    assertThat(
            catchThrowableOfType(
                    LimitExceededException.class,
                    script("unique_by(over: 0..1000, key: x -> x)")::run)
                .limit())
        .isEqualTo(Limit.STEPS);
    assertThat(events).hasSizeBetween(1, 999);
  }

  @Test
  void theLambdaOfAStageMayWait() {
    Script<Object> script =
        script("unique_by(over: [1, 2, 3], key: x -> { sleep(duration: 1ms); x % 2 })");

    assertThat(script.runAsync().block()).isEqualTo(List.of(1L, 2L));
  }

  @Test
  void anAsyncPatternRunsItsArgumentsAsTasks() {
    String source =
        "type P = { n: int }\nrace(first: { sleep(duration: 1h); P { n: 1 } }, second: n -> { sleep(duration: 1ms); P { n } }).n";

    assertThat(List.of(script(source).run(), script(source).runAsync().block())).containsOnly(7L);
    assertThat(
            script(
                    "catch(expr: race(first: panic(msg: \"lost\"), second: n -> { sleep(duration: 1h); n })).unwrap_err()")
                .run())
        .isEqualTo("lost");
  }

  @Test
  void aFunctionNeedsItsCapabilitiesAndItsResultIsChecked() {
    builder.pattern(new Region());

    assertThat(script("in_region(name: \"eu\")").capabilities()).containsExactly("Env");
    assertThatThrownBy(script("in_region(name: \"eu\")")::run).hasMessageContaining("E1201");
    assertThatThrownBy(() -> script("@f () -> bool = in_region(name: \"eu\"); 1"))
        .hasMessageContaining("E0600");
    builder.grant(Env.class, name -> Optional.of("eu"));
    assertThat(script("in_region(name: \"eu\")").run()).isEqualTo(true);
    assertThatThrownBy(script("in_region(name: \"?\")")::run)
        .isInstanceOf(RunException.class)
        .hasMessageContaining("`bool`");
  }

  @Test
  void aClashIsRefusedWhenTheEngineIsBuilt() {
    assertThatThrownBy(builder.pattern(new Race())::build)
        .hasMessageContaining("two patterns are called `race`");
    assertThatThrownBy(Ori.builder().pattern(new Unique("retry"))::build)
        .hasMessageContaining("built in");
    assertThatThrownBy(Ori.builder().pattern(new Unique("print"))::build)
        .hasMessageContaining("built in");
  }

  @Test
  void aServiceFileAddsAPattern(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(PatternDefinition.class.getName()),
        Region.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      thread.setContextClassLoader(loader);
      Ori ori = Ori.builder().grant(Env.class, name -> Optional.empty()).build();

      assertThat(ori.script("in_region(name: \"eu\")").compile().run()).isEqualTo(false);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
