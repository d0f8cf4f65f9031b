package dev.oriscript.engine.jsr223;

import static javax.script.ScriptContext.ENGINE_SCOPE;
import static javax.script.ScriptContext.GLOBAL_SCOPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.RunException;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import dev.oriscript.engine.embed.SystemProperty;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;

/** The ways in which real JSR 223 clients drive an engine. Each test names those that do so. */
@OnBothTiers
class HostsTest {
  record Order(double total) {}

  static class Account {
    final RuntimeException locked = new IllegalStateException("locked");

    public long getBalance() {
      throw locked;
    }

    public String close() {
      return "closed";
    }
  }

  interface Greeter {
    String greet(String name);
  }

  /** Bindings that resolve names on demand, and can neither be listed nor written. */
  private static final class Lazy extends AbstractMap<String, Object> implements Bindings {
    final List<Object> asked = new ArrayList<>();
    private final Function<Object, Object> resolver;

    Lazy(Function<Object, Object> resolver) {
      this.resolver = resolver;
    }

    @Override
    public Object get(Object name) {
      asked.add(name);
      return resolver.apply(name);
    }

    @Override
    public boolean containsKey(Object name) {
      return get(name) != null;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
      throw new AssertionError("the bindings were listed");
    }
  }

  private final ScriptEngineFactory factory;
  private final ScriptEngine engine;

  HostsTest(Tier tier) {
    factory = Ori.builder().tier(tier).maxSteps(100_000).build().scriptEngineFactory();
    engine = factory.getScriptEngine();
  }

  private static Bindings bindings(String name, Object value) {
    return new SimpleBindings(Collections.singletonMap(name, value));
  }

  private CompiledScript compile(String source) throws ScriptException {
    return ((Compilable) engine).compile(source);
  }

  private ScriptException failureOf(String source, Bindings bindings) {
    return catchThrowableOfType(ScriptException.class, () -> engine.eval(source, bindings));
  }

  @Test
  void jmeterCompilesFirstAndSharesTheScriptBetweenThreadsAndEngines() throws Exception {
    CompiledScript script = compile("let twice = n * 2; twice");
    List<Callable<Object>> calls = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      ScriptEngine other = factory.getScriptEngine();
      other.put("n", i);
      calls.add(
          i % 2 == 0
              ? () -> script.eval(other.getContext())
              : () -> script.eval(other.getBindings(ENGINE_SCOPE)));
    }

    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<Object>> answers = pool.invokeAll(calls);
      for (int i = 0; i < answers.size(); i++) {
        assertThat(answers.get(i).get()).isEqualTo(2L * i);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void camundaResolvesLazilyAndIsAskedOnlyForTheNamesUsed() throws ScriptException {
    Lazy variables = new Lazy(Map.of("order", new Order(120), "other", 1)::get);

    assertThat(compile("order.total > 100").eval(variables)).isEqualTo(true);
    assertThat(variables.asked).containsExactly("order");
    assertThat(failureOf("ordr.total", variables).getCause()).isInstanceOf(CompileException.class);
  }

  @Test
  void camundaAndSpringSeeNothingWrittenIntoTheirBindings() throws ScriptException {
    Map<String, Object> variables = new HashMap<>(Map.of("a", 1));
    engine.setBindings(new SimpleBindings(Collections.unmodifiableMap(variables)), ENGINE_SCOPE);

    engine.eval("let b = a + 1\n@twice (n: int) -> int = n * 2;");

    assertThat(engine.eval("twice(n: b)")).isEqualTo(4L);
    assertThat(variables).containsOnlyKeys("a");
  }

  @Test
  void camundaSeesNoLeakBetweenEvalsThatBringTheirOwnBindings() throws ScriptException {
    Bindings first = engine.createBindings();
    engine.eval("let secret = 1\n@hidden () -> int = 2;", first);
    engine.eval("let own = 3");

    assertThat(first).isEmpty();
    assertThat(engine.get("secret")).isNull();
    for (String source : List.of("secret", "hidden()", "own")) {
      assertThat(failureOf(source, first)).as(source).isNotNull();
      assertThat(failureOf(source, engine.createBindings())).as(source).isNotNull();
    }
    assertThatExceptionOfType(ScriptException.class).isThrownBy(() -> engine.eval("hidden()"));
  }

  @Test
  void log4jBindsNullOnOneCallAndAnObjectOnTheNext() throws ScriptException {
    CompiledScript filter = compile("if order == None then 0.0 else order.total");

    assertThat(filter.eval(bindings("order", null))).isEqualTo(0.0);
    assertThat(filter.eval(bindings("order", new Order(2)))).isEqualTo(2.0);
    assertThat(failureOf("order.total", bindings("order", null)))
        .hasMessageContaining("`order` is null");
    assertThat(failureOf("order.total", bindings("other", null)))
        .hasMessageContaining("`order` is neither defined nor bound");
  }

  @Test
  void log4jCatchesOnlyScriptExceptionAndHearsNothingElse() {
    Bindings throwing =
        new Lazy(
            name -> {
              throw new IllegalStateException("no context");
            });
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream heard = new ByteArrayOutputStream();
    System.setOut(new PrintStream(heard));
    System.setErr(new PrintStream(heard));
    try {
      assertThat(failureOf("x", throwing)).hasCauseInstanceOf(IllegalStateException.class);
      for (String source :
          List.of(
              "1 +",
              "1 + true",
              "[1][x]",
              "x.nothing",
              "x()",
              "y -> y",
              "(0..).iter()",
              "loop { () }",
              "@f () -> int = 1 + f();\nf()",
              "(".repeat(100_000))) {
        assertThat(failureOf(source, bindings("x", 1)).getLineNumber()).isPositive();
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(heard.size()).isZero();
  }

  @Test
  void antBindsOddNamesAndArbitraryObjectsWhichAreNoError() throws ScriptException {
    engine.put("engine", engine);
    engine.put("OUT", System.out);
    engine.put("ant.project.name", Thread.currentThread());
    engine.put("if", new Account());
    engine.put(ScriptEngine.ARGV, new String[0]);

    assertThat(engine.eval("1 + 1")).isEqualTo(2L);
  }

  @Test
  void antsObjectsGrantNoMethodUntilAnOperatorExposesTheirType() throws Exception {
    Bindings bound = bindings("account", new Account());
    ScriptEngine exposing = new ScriptEngineManager().getEngineByName("ori");

    assertThat(failureOf("account.close()", bound)).hasMessageContaining("ori.expose");
    assertThat(failureOf("OUT.println(\"x\")", bindings("OUT", System.out))).isNotNull();
    assertThat(
            SystemProperty.with(
                "ori.expose",
                "com.example.Other, " + Account.class.getName(),
                () -> exposing.eval("account.close()", bound)))
        .isEqualTo("closed");
  }

  @Test
  void springMakesAnEngineForEachCallAndAllShareOneCache() throws ScriptException {
    OriScriptEngineFactory ours = (OriScriptEngineFactory) factory;
    List<Object> compiled = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      OriScriptEngine fresh = (OriScriptEngine) factory.getScriptEngine();
      fresh.eval("@one () -> int = 1;");
      compiled.add(Prepared.of(ours.engine(), "a", "one()", fresh.session().definitions()));
    }

    assertThat(compiled.get(0)).isEqualTo(compiled.get(1));
  }

  @Test
  void log4jFindsThatTheEngineIsMultithreaded() {
    assertThat(factory.getParameter("THREADING")).isEqualTo("MULTITHREADED");
  }

  @Test
  void camundaFindsItsOwnExceptionAsTheDirectCause() {
    Account account = new Account();
    ScriptException failure = failureOf("\naccount.balance", bindings("account", account));

    assertThat(failure.getCause()).isSameAs(account.locked);
    assertThat(failure.getLineNumber()).isEqualTo(2);
  }

  @Test
  void antReportsTheCauseAloneWhichHasThePositionToo() {
    assertThat(failureOf("\n1 / n", bindings("n", 0)).getCause())
        .isInstanceOf(RunException.class)
        .hasMessageContaining("<eval>:2:");
    assertThat(failureOf("\n1 +", bindings("n", 0)).getCause())
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("<eval>:2:");
    assertThat(failureOf("\nloop { () }", bindings("n", 0)).getCause())
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("<eval>:2:");
  }

  @Test
  void theJdkIsAlwaysGivenAFileName() {
    assertThat(failureOf("1 +\n  x", bindings("y", 1)))
        .hasMessageEndingWith("in <eval> at line number 2 at column number 3");
    assertThat(failureOf("x", bindings(ScriptEngine.FILENAME, "rule.ori")).getFileName())
        .isEqualTo("rule.ori");
  }

  @Test
  void theJdksGlobalScopeMayBeNull() throws ScriptException {
    ScriptContext context = new SimpleScriptContext();

    assertThat(context.getBindings(GLOBAL_SCOPE)).isNull();
    assertThat(engine.eval("x ?? 1", context)).isEqualTo(1L);
  }

  @Test
  void springRefreshesByEvaluatingAgainAndTriesTheResultFirst() throws ScriptException {
    Invocable invocable = (Invocable) engine;
    for (String greeting : List.of("Hello", "Hi", "Hello")) {
      Object result = engine.eval("@greet (name: str) -> str = `" + greeting + " {name}`;\n[1]");

      assertThat(invocable.getInterface(result, Greeter.class)).isNull();
      assertThat(invocable.getInterface(Greeter.class).greet("Ada")).isEqualTo(greeting + " Ada");
    }
  }

  @Test
  void openHabProbesForOptionalFunctions() throws ScriptException {
    engine.eval("@scriptLoaded (id) -> void = ();\nlet scriptUnloaded = 1");

    for (String name : List.of("scriptUnloaded", "other", "print", "no name")) {
      assertThat(
              catchThrowableOfType(
                  Exception.class, () -> ((Invocable) engine).invokeFunction(name, "id")))
          .isExactlyInstanceOf(NoSuchMethodException.class);
    }
  }

  @Test
  void jrunscriptEvaluatesALineAtATimeAndNeverFlushes() throws ScriptException {
    StringWriter screen = new StringWriter();
    engine.getContext().setWriter(new BufferedWriter(screen));

    engine.eval("type Point = { x: int, y: int }");
    engine.eval("@norm (p: Point) -> int = p.x * p.x + p.y * p.y");
    engine.eval("let p = Point { x: 3, y: 4 }");
    engine.eval("print(msg: `{norm(p: p)}`)");

    assertThat(screen).hasToString("25\n");
  }

  @Test
  void theFactoryWritesTextThatEvaluates() throws ScriptException {
    String awkward = "a \"b\" \\ {c} `d`\r\n\t\0\033 é😀";
    StringWriter screen = new StringWriter();
    engine.getContext().setWriter(screen);
    engine.put("text", "a-b");

    Object value =
        engine.eval(
            factory.getProgram(
                factory.getOutputStatement(awkward),
                "let old = \"-\" // a comment",
                "let with_ = \"+\";",
                factory.getMethodCallSyntax("text", "replace", "old", "with_")));

    assertThat(screen).hasToString(awkward + "\n");
    assertThat(value).isEqualTo("a+b");
  }
}
