package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.OPEN;
import static dev.oriscript.engine.host.Fixtures.any;
import static dev.oriscript.engine.host.Fixtures.call;
import static dev.oriscript.engine.host.Fixtures.countingDown;
import static dev.oriscript.engine.host.Fixtures.exposing;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.order;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.read;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.host.Fixtures.Account;
import dev.oriscript.engine.host.Fixtures.Box;
import dev.oriscript.engine.host.Fixtures.Cash;
import dev.oriscript.engine.host.Fixtures.Order;
import dev.oriscript.engine.host.Fixtures.Tier;
import dev.oriscript.engine.host.Fixtures.Token;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Unit;
import java.io.File;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import javax.script.SimpleScriptContext;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** What a script must never reach. */
class ExposureTest {
  private static final HostModel UNTRUSTED =
      HostModel.of(List.of(Order.class, Priced.class), List.of(), type -> false, true);

  interface Secretive {
    String getPassword();
  }

  interface Priced {
    long getPrice();
  }

  static class Product implements Priced {
    @Override
    public long getPrice() {
      return 5;
    }

    public long getMargin() {
      return 2;
    }
  }

  static class Connection extends HashMap<String, String> implements AutoCloseable {
    public String getPassword() {
      return "secret";
    }

    @Override
    public void close() {}
  }

  static class Worker extends Thread {
    public String getPassword() {
      return "secret";
    }
  }

  static class Refusal extends Exception {
    public int getCode() {
      return 4;
    }
  }

  record Holder(Object held) {}

  private static Object proxy(Class<?>... interfaces) {
    return Proxy.newProxyInstance(
        ExposureTest.class.getClassLoader(),
        interfaces,
        (self, method, arguments) ->
            switch (method.getName()) {
              case "equals" ->
                  System.identityHashCode(self) == System.identityHashCode(arguments[0]);
              default -> "secret";
            });
  }

  @Test
  void platformObjectsAndResourcesShowNothing() {
    List<Object> values =
        List.of(
            String.class,
            getClass().getClassLoader(),
            Thread.currentThread(),
            new Worker(),
            new File("x"),
            new File("x").toPath(),
            System.out,
            Runtime.getRuntime(),
            new SimpleScriptContext(),
            new Connection(),
            proxy(DataSource.class, Secretive.class),
            run());
    for (Object value : values) {
      assertThat(any(value)).isSameAs(value);
      assertThat(OPEN.fields(value)).isNull();
      assertThat(show(value)).startsWith("<");
      for (String name : List.of("class", "classLoader", "password", "name", "parent", "fuel")) {
        assertThat(panic(() -> read(OPEN, new Holder(value), "h.held." + name, true)))
            .startsWith("scripts cannot read `" + name + "`");
        assertThat(panic(() -> call(Dynamic.index(OPEN, "v[k]", true), value, name)))
            .startsWith("scripts cannot read");
      }
      assertThat(panic(() -> call(Dynamic.method(OPEN, "getClass", List.of(), List.of()), value)))
          .contains("ori.expose");
      assertThat(panic(() -> Json.write(run(), value, false))).contains("JSON can hold");
      assertThat(panic(() -> Dynamics.items(run(), value))).contains("has no elements");
    }
  }

  @Test
  void inheritedGettersOfThePlatformAreNoFields() {
    assertThat(OPEN.classOf(Refusal.class).propertyNames()).containsExactly("code");
    assertThat(OPEN.classOf(Tier.class).propertyNames()).containsExactly("rank");
    assertThat(OPEN.classOf(TimeUnit.class).propertyNames()).isEmpty();
    assertThat(panic(() -> read(order(), "order.class")))
        .startsWith("`Order` has no field `class`");
    assertThat(panic(() -> read(Tier.GOLD_PLUS, "tier.declaringClass")))
        .startsWith("`Tier` has no field");
  }

  @Test
  void theEnginesOwnValuesHaveNoJavaFields() {
    for (Object value :
        List.of(
            OriChar.of('a'),
            OriSize.of(1),
            OriRange.from(0, 1),
            countingDown(1, false),
            Unit.VALUE,
            "text")) {
      for (String name : List.of("codePoint", "bytes", "start", "step", "shape", "empty")) {
        assertThat(panic(() -> call(Dynamic.field(OPEN, name, "v", true), value)))
            .contains("has no field");
      }
    }
  }

  @Test
  void aProxyShowsOnlyItsInterfaces() {
    assertThat(OPEN.fields(proxy(Secretive.class, java.security.Principal.class)))
        .containsOnlyKeys("password");
    Priced lambda = () -> 9;
    assertThat(read(lambda, "p.price")).isEqualTo(9L);
  }

  @Test
  void aGrantedObjectIsOpaque() {
    HostModel model =
        HostModel.of(
            List.of(), List.of(), type -> type == Product.class || type == TreeMap.class, false);
    assertThat(panic(() -> read(model, new Product(), "p.price", false)))
        .contains("granted capability");
    assertThat(panic(() -> read(model, new TreeMap<>(Map.of("k", 1)), "m.k", false)))
        .contains("granted capability");
  }

  @Test
  void theUntrustedPresetClosesUnregisteredBeans() {
    assertThat(panic(() -> read(UNTRUSTED, new Account(), "a.active", false)))
        .contains("untrusted", Account.class.getName(), "ori.expose");
    assertThat(read(UNTRUSTED, new Cash(3), "c.cents", false)).isEqualTo(3L);
    assertThat(read(UNTRUSTED, new Product(), "p.price", false)).isEqualTo(5L);
    assertThat(panic(() -> read(UNTRUSTED, new Product(), "p.margin", false)))
        .contains("ori.expose");
    HostModel declared = UNTRUSTED.withDeclared(List.of(new Token<Box<List<Account>>>() {}.type()));
    assertThat(read(declared, new Account(), "a.active", false)).isEqualTo(true);
    HostModel listed =
        HostModel.of(List.of(), List.of(Account.class.getCanonicalName()), type -> false, true);
    assertThat(read(listed, new Account(), "a.active", false)).isEqualTo(true);
  }

  @Test
  void exposingGivesNoMethodOfObjectOrOfAnOpaqueSupertype() {
    assertThat(exposing(Refusal.class).classOf(Refusal.class).methods())
        .map(HostMethod::name)
        .containsExactly("getCode");
    assertThat(exposing(Account.class).classOf(Account.class).methods())
        .map(HostMethod::name)
        .doesNotContain("toString", "getClass", "wait");
    assertThat(exposing(Priced.class).classOf(Product.class).methods())
        .map(HostMethod::name)
        .containsExactly("getPrice");
    assertThat(exposing(Object.class).classOf(Product.class).methods()).isEmpty();
  }

  @Test
  void anOperatorCanExposeAClassOfTheJdk() {
    StringWriter writer = new StringWriter();
    call(
        Dynamic.method(exposing(StringWriter.class), "write", List.of(""), List.of()), writer, "a");
    assertThat(writer.toString()).matches("a+");
  }

  @Test
  void noOperationChangesTheHostsCollections() {
    List<Integer> list = new ArrayList<>(List.of(1));
    Map<String, Integer> map = new HashMap<>(Map.of("a", 1));
    assertThat(show(Dynamics.updated(run(), any(list), 0L, 2L))).isEqualTo("[2]");
    assertThat(show(Operators.add(run(), any(list), any(list)))).isEqualTo("[1, 1]");
    assertThat(show(Dynamics.withField(run(), any(map), "a", 2L)))
        .isEqualTo(show(json("{\"a\": 2}")));
    assertThat(
            panic(
                () ->
                    call(
                        Dynamic.method(exposing(ArrayList.class), "clear", List.of(), List.of()),
                        any(list))))
        .isEqualTo("a list has no method `clear`");
    assertThat(panic(() -> Dynamics.withField(run(), new Account(), "level", 9L)))
        .startsWith("`Account.level` is read-only");
    assertThat(list).containsExactly(1);
    assertThat(map).isEqualTo(Map.of("a", 1));
  }

  @Test
  void cachesLetAClassLoaderGo() throws Throwable {
    Routine site = Dynamic.field(OPEN, "content", "b.content", false);
    WeakReference<ClassLoader> loader = useAndDrop(site);
    for (int i = 0; i < 50 && loader.get() != null; i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
    assertThat(call(site, new Box<>(1))).isEqualTo(1L);
  }

  private static WeakReference<ClassLoader> useAndDrop(Routine site) throws Throwable {
    byte[] bytes;
    try (var in = Parcel.class.getResourceAsStream("Parcel.class")) {
      bytes = in.readAllBytes();
    }
    var loader =
        new ClassLoader(Parcel.class.getClassLoader()) {
          final Class<?> copy = defineClass(Parcel.class.getName(), bytes, 0, bytes.length);
        };
    Constructor<?> constructor = loader.copy.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    assertThat(call(site, constructor.newInstance("x"))).isEqualTo("x");
    assertThat(OPEN.withDeclared(List.of(loader.copy)).classOf(loader.copy).constructor())
        .isNotNull();
    return new WeakReference<>(loader);
  }
}
