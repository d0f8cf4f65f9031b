package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.CompileException;
import dev.oriscript.Limit;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole scripts reach nothing through a bound value but its data. */
@OnBothTiers
class ClosedTest {
  private static final String SECRET = "s3cret";

  public record Holder(Object held, List<Object> list, Map<String, Object> map) {}

  public interface Configured {
    String getPassword();
  }

  /** A bean whose getters lead to the platform. */
  public static final class Account {
    private final String pin = SECRET;
    boolean touched;

    public long getBalance() {
      return 5;
    }

    public Class<?> getKind() {
      return Account.class;
    }

    public Thread getWorker() {
      return new Thread(SECRET);
    }

    public File getStatement() {
      return new File(SECRET);
    }

    public ClassLoader getLoader() {
      return Account.class.getClassLoader();
    }

    public void setBalance(long balance) {
      touched = true;
    }

    public String reveal() {
      touched = true;
      return pin;
    }

    public static String getMaster() {
      return SECRET;
    }

    @Override
    public String toString() {
      return pin;
    }
  }

  private final Ori.Builder builder;

  ClosedTest(Tier tier) {
    builder = Ori.builder().tier(tier);
  }

  static Stream<Object> platformObjects() {
    Object dataSource =
        Proxy.newProxyInstance(
            ClosedTest.class.getClassLoader(),
            new Class<?>[] {DataSource.class, Configured.class},
            (self, method, arguments) -> SECRET);
    return Stream.of(
        Account.class,
        ClosedTest.class.getClassLoader(),
        new Thread(SECRET),
        new File(SECRET),
        Path.of(SECRET),
        new ProcessBuilder(SECRET),
        dataSource);
  }

  /** What a script's author gets to see: the value, or the error. */
  private static String seen(Ori ori, String source, Class<?> type, Object value) {
    try {
      Script<Object> script = ori.script(source).input("x", type).compile();
      return "value: " + script.run(Map.of("x", value));
    } catch (OriException e) {
      assertThat(e.diagnostic().code()).as(e.getMessage()).doesNotStartWith("E9");
      return "error: " + e.getMessage();
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("platformObjects")
  void aPlatformObjectHasNoMemberHoweverItIsReached(Object object) {
    Ori ori = builder.build();
    Holder holder = new Holder(object, List.of(object), Map.of("key", object));
    List<String> members =
        List.of(
            ".class",
            ".name",
            ".password",
            ".parent",
            ".classLoader",
            "[\"name\"]",
            "[0]",
            ".getClass()",
            ".getName()",
            ".getPassword()",
            ".toString()",
            ".getConnection()",
            ".exists()",
            ".interrupt()",
            ".newInstance()");
    for (String path : List.of("x.held", "x.list[0]", "x.map[\"key\"].unwrap()")) {
      for (String member : members) {
        assertThat(seen(ori, path + member, Holder.class, holder))
            .as(path + member)
            .startsWith("error")
            .doesNotContain(SECRET);
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("platformObjects")
  void norDoesItShowInTextOrJsonOrAConversion(Object object) {
    Ori ori = builder.build();
    for (String source :
        List.of(
            "`{x}`",
            "[x].debug()",
            "x as str",
            "use std.json { stringify }; stringify([x])",
            "for part in x yield `{part}`",
            "type Login = { password: str, name: str }; let login: Login = x; login",
            "match x { { password } -> `{password}`, _ -> \"\" }",
            "assert_eq(actual: x, expected: 1)",
            "catch(expr: x + 1)")) {
      assertThat(seen(ori, source, Object.class, object)).as(source).doesNotContain(SECRET);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Object.class, Account.class})
  void aBeanShowsItsGettersAndNoMore(Class<?> declared) {
    Ori ori = builder.build();
    Account account = new Account();
    assertThat(seen(ori, "x.balance", declared, account)).isEqualTo("value: 5");
    for (String source :
        List.of(
            "x.pin",
            "x.master",
            "x.class",
            "x.reveal()",
            "x.setBalance(1)",
            "x.toString()",
            "x.getClass()",
            "x.wait()",
            "x.kind.name",
            "x.kind.classLoader",
            "x.worker.name",
            "x.statement.path",
            "x.statement.delete()",
            "x.loader.parent",
            "let y = x; y.balance = 1; y.balance")) {
      assertThat(seen(ori, source, declared, account))
          .as(source)
          .startsWith("error")
          .doesNotContain(SECRET);
    }
    assertThat(seen(ori, "x.debug()", declared, account)).doesNotContain(SECRET);
    assertThat(account.touched).isFalse();
  }

  @Test
  void exposingAClassOpensItsOwnMethodsOnly() {
    Ori ori = builder.expose(Account.class).build();
    assertThat(seen(ori, "x.reveal()", Object.class, new Account())).isEqualTo("value: " + SECRET);
    for (String source :
        List.of(
            "x.getClass()", "x.getMaster()", "x.getKind().getName()", "x.getWorker().start()")) {
      assertThat(seen(ori, source, Object.class, new Account())).as(source).startsWith("error");
    }
  }

  @Test
  void thePresetClosesABeanThatIsNotRegistered() {
    builder.untrusted().unlimited(Limit.TIME);
    assertThat(seen(builder.build(), "x.balance", Object.class, new Account())).startsWith("error");
    assertThat(seen(builder.type(Account.class).build(), "x.balance", Object.class, new Account()))
        .isEqualTo("value: 5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.lang.System.getProperty(\"user.name\")",
        "Class.forName(\"java.lang.String\")",
        "use java.io { File }; 1",
        "use \"./other\" { f }; 1",
        "use std.fs { read }; read(\"a.txt\")",
        "Env.get(\"NAME\")",
        "Clock.now()",
        "#native(\"Lists.empty\") @f () -> [int]; f()",
        "use std.async { delay }; 1"
      })
  void noNameLeadsOut(String source) {
    assertThatThrownBy(() -> builder.build().script(source).compile().run())
        .isInstanceOfSatisfying(
            CompileException.class, e -> assertThat(e.diagnostic().code()).doesNotStartWith("E9"));
  }

  @ParameterizedTest
  @ValueSource(classes = {Object.class, Holder.class})
  void theHostsCollectionsNeverChange(Class<?> declared) {
    Ori ori = builder.expose(ArrayList.class).expose(HashMap.class).build();
    int[] array = {3, 1};
    Holder holder =
        new Holder(array, new ArrayList<>(List.of(3, 1)), new HashMap<>(Map.of("a", 1)));
    for (String source :
        List.of(
            "let l = x.list; l[0] = 9; l",
            "let l = x.list; for n in 0..40 do l = l.push(n); l",
            "let l = x.held; l[0] = 9; l",
            "let m = x.map; m[\"a\"] = 9; m[\"b\"] = 2; m",
            "x.list.sort().reverse().remove(0)",
            "x.map.remove(\"a\")")) {
      assertThat(seen(ori, source, declared, holder)).as(source).startsWith("value");
    }
    for (String source : List.of("x.list.clear()", "x.list.add(1)", "x.map.put(\"b\", 2)")) {
      assertThat(seen(ori, source, declared, holder)).as(source).startsWith("error");
    }
    assertThat(array).containsExactly(3, 1);
    assertThat(holder.list()).containsExactly(3, 1);
    assertThat(holder.map()).isEqualTo(Map.of("a", 1));
  }

  @Test
  void aBindingCanNeitherBeCalledNorChangeASetting() {
    ScriptEngine engine = builder.maxSteps(100).build().scriptEngineFactory().getScriptEngine();
    engine.put("engine", engine);
    engine.put("context", engine.getContext());
    engine.put(Limit.STEPS.property(), "none");
    for (String source : List.of("engine.eval(\"1\")", "engine.factory", "context.writer")) {
      assertThatThrownBy(() -> engine.eval(source)).isInstanceOf(ScriptException.class);
    }
    assertThatThrownBy(() -> engine.eval("for n in 0..1000 do ()"))
        .hasMessageContaining("steps limit");
  }
}
