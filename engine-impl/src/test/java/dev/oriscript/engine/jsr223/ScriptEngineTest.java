package dev.oriscript.engine.jsr223;

import static javax.script.ScriptContext.ENGINE_SCOPE;
import static javax.script.ScriptContext.GLOBAL_SCOPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.oriscript.CompileException;
import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;

@OnBothTiers
class ScriptEngineTest {
  record Order(double total) {}

  record Line(int quantity) {}

  interface Pricing {
    double price(Order order, Line line);
  }

  private final StringWriter output = new StringWriter();
  private final ScriptEngine engine;
  private final Invocable invocable;

  ScriptEngineTest(Tier tier) {
    Ori ori = Ori.builder().tier(tier).type(Order.class).output(output).maxSource(10_000).build();
    engine = ori.scriptEngineFactory().getScriptEngine();
    invocable = (Invocable) engine;
  }

  private CompiledScript compile(String source) throws ScriptException {
    return ((Compilable) engine).compile(source);
  }

  @Test
  void theEngineScopeHidesTheGlobalOneEvenWithNull() throws ScriptException {
    engine.setBindings(new SimpleBindings(Map.of("a", 1, "b", 2, "c", 3)), GLOBAL_SCOPE);
    engine.put("a", 10);
    engine.put("c", null);

    assertThat(engine.eval("[a, b, c ?? 0]")).isEqualTo(List.of(10L, 2L, 0L));
    assertThat(engine.eval("a", engine.createBindings())).isEqualTo(1L);
  }

  @Test
  void theContextKeepsTheContractOfAttributes() {
    ScriptContext context = engine.getContext();
    context.setAttribute("lost", 1, GLOBAL_SCOPE);
    context.setBindings(new SimpleBindings(), GLOBAL_SCOPE);
    context.setAttribute("a", 1, GLOBAL_SCOPE);
    context.setAttribute("a", 2, ENGINE_SCOPE);

    assertThat(context.getAttributesScope("lost")).isEqualTo(-1);
    assertThat(context.getAttribute("a")).isEqualTo(2);
    assertThat(context.removeAttribute("a", ENGINE_SCOPE)).isEqualTo(2);
    assertThat(context.getAttributesScope("a")).isEqualTo(GLOBAL_SCOPE);
    assertThatIllegalArgumentException().isThrownBy(() -> context.getAttribute(""));
    assertThatIllegalArgumentException().isThrownBy(() -> engine.getBindings(7));
  }

  @Test
  void printGoesToTheWriterOfTheContextInUse() throws ScriptException {
    ScriptContext other = new SimpleScriptContext();
    other.setWriter(new StringWriter());

    engine.eval("print(msg: \"own\")");
    engine.eval("print(msg: \"other\")", other);

    assertThat(output).hasToString("own\n");
    assertThat(other.getWriter()).hasToString("other\n");
  }

  @Test
  void missingNamesAreReportedTogetherBeforeTheScriptStarts() {
    engine.put("order", new Order(1));

    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> engine.eval("print(msg: \"started\")\nlet limit = 1\nordr.total > limt"))
        .withMessageContainingAll("did you mean `order`?", "did you mean `limit`?", "<eval>:3:1");
    assertThat(output).hasToString("");
  }

  @Test
  void aBindingWinsOverThePreludeUnlessTheNameIsCalled() throws ScriptException {
    engine.put("max", 5);

    assertThat(engine.eval("max(1, 2) < max")).isEqualTo(true);
  }

  @Test
  void aRegisteredTypeOptsIntoStaticChecks() {
    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> compile("let o: Order = order\no.totl"))
        .withMessageContaining("did you mean `total`?");
  }

  @Test
  void keptLetsAreSeenByGetAndHiddenByBindings() throws ScriptException {
    engine.eval("let (a, b) = (1, [2]); let f = (x: int) -> x");
    engine.eval("let a = a + 1");

    assertThat(engine.get("a")).isEqualTo(2L);
    assertThat(engine.get("b")).isEqualTo(List.of(2L));
    assertThat(engine.get("f")).isNull();
    engine.put("a", 7);
    assertThat(engine.eval("f(a)")).isEqualTo(7L);
    assertThat(engine.get("a")).isEqualTo(7);
  }

  @Test
  void anEvaluationThatFailsKeepsNothing() throws ScriptException {
    engine.eval("@f () -> int = 1;");

    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> engine.eval("@f () -> int = 2;\nlet a = 1\npanic(msg: \"no\")"));
    assertThat(engine.eval("f() + (a ?? 0)")).isEqualTo(1L);
  }

  @Test
  void aCompiledScriptDefinesOnTheOwnContextAndSeesRedefinitionsThere() throws ScriptException {
    compile("@rate () -> int = 1;").eval();
    CompiledScript rule = compile("rate()");
    engine.eval("@rate () -> int = 2;");

    assertThat(rule.eval()).isEqualTo(2L);
    assertThat(rule.eval(engine.createBindings())).isEqualTo(1L);
    assertThat(rule.getEngine()).isSameAs(engine);
  }

  @Test
  void aReaderIsReadButNotForEver() throws ScriptException {
    Reader endless =
        new Reader() {
          @Override
          public int read(char[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, ' ');
            return length;
          }

          @Override
          public void close() {}
        };
    StringReader closed = new StringReader("1");
    closed.close();

    assertThat(engine.eval(new StringReader("6 * 7"))).isEqualTo(42L);
    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> engine.eval(endless))
        .withMessageContaining("ori.limits.source");
    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> engine.eval(closed))
        .withCauseInstanceOf(IOException.class);
  }

  @Test
  void invokeFunctionConvertsArgumentsAndReadsBindingsAndKeptLets() throws Exception {
    engine.put("fee", 1);
    engine.eval("let $rate = 2\n@due (n: int, extra: int = 0) -> int = n * rate + fee + extra;");

    assertThat(invocable.invokeFunction("due", 10)).isEqualTo(21L);
    engine.put("fee", 5);
    assertThat(invocable.invokeFunction("due", (short) 10, 100L)).isEqualTo(125L);
    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> invocable.invokeFunction("due", "ten"))
        .withMessageContaining("`int`");
    assertThatExceptionOfType(NoSuchMethodException.class)
        .isThrownBy(() -> invocable.invokeFunction("due", 1, 2, 3))
        .withMessage("`due` takes 2 arguments, but was given 3");
  }

  @Test
  void invokeFunctionCallsAKeptLambda() throws Exception {
    engine.eval("let twice = (n: int) -> n * 2");

    assertThat(invocable.invokeFunction("twice", 4)).isEqualTo(8L);
  }

  @Test
  void invokeMethodCallsWhatAScriptCould() throws Exception {
    assertThat(invocable.invokeMethod("a-b", "split", "-")).isEqualTo(List.of("a", "b"));
    for (String name : List.of("getClass", "nothing", "len() + x")) {
      assertThatExceptionOfType(NoSuchMethodException.class)
          .isThrownBy(() -> invocable.invokeMethod("a", name));
      assertThatExceptionOfType(NoSuchMethodException.class)
          .isThrownBy(() -> invocable.invokeMethod(new Order(1), name));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> invocable.invokeMethod(null, "len"));
  }

  @Test
  void getInterfaceReadsBindingsAtEachCall() throws ScriptException {
    engine.put("fee", 1.0);
    engine.eval("@price (o: Order, line) -> float = o.total * line.quantity + fee;");
    Pricing pricing = invocable.getInterface(Pricing.class);

    assertThat(pricing.price(new Order(10), new Line(2))).isEqualTo(21.0);
    engine.put("fee", 2.0);
    assertThat(pricing.price(new Order(10), new Line(2))).isEqualTo(22.0);
  }

  @Test
  void getInterfaceIsNullWithoutAFunctionAndExplainsOneThatDoesNotFit() throws ScriptException {
    assertThat(invocable.getInterface(Pricing.class)).isNull();
    engine.eval("@price (a, b) -> str = \"\";");

    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> invocable.getInterface(Pricing.class));
    assertThatIllegalArgumentException().isThrownBy(() -> invocable.getInterface(Order.class));
  }
}
