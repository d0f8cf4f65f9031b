package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.capability.Blocking;
import dev.oriscript.capability.Cache;
import dev.oriscript.capability.Capability;
import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.Clock;
import dev.oriscript.capability.Env;
import dev.oriscript.capability.Http;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

@OnBothTiers
class CapabilitiesTest {
  record Item(String sku, int onHand) {}

  @Capability
  public interface Inventory {
    Item find(String itemSku);

    default long reserve(String sku) throws IOException {
      throw new CapabilityException(CapabilityException.Kind.DENIED, "not " + sku);
    }

    default Mono<String> pending() {
      return Mono.empty();
    }

    default CompletionStage<Long> total() {
      return CompletableFuture.completedFuture(12L);
    }

    @Blocking
    default String thread() {
      return Thread.currentThread().getName();
    }
  }

  public static final class Warehouse implements Inventory {
    @Override
    public Item find(String itemSku) {
      return switch (itemSku) {
        case "none" -> null;
        case "broken" -> throw new IllegalStateException("no database");
        default -> new Item(itemSku, 3);
      };
    }

    public String getPassword() {
      return "secret";
    }
  }

  private static final class MapCache implements Cache {
    final Map<List<String>, Object> entries = new ConcurrentHashMap<>();

    @Override
    public Optional<Object> get(String scope, String key) {
      return Optional.ofNullable(entries.get(List.of(scope, key)));
    }

    @Override
    public void set(String scope, String key, Object value, long bytes, Duration ttl) {
      entries.put(List.of(scope, key), value);
    }

    @Override
    public void invalidate(String scope, String key) {
      entries.remove(List.of(scope, key));
    }

    @Override
    public void clear(String scope) {
      entries.keySet().removeIf(key -> key.get(0).equals(scope));
    }
  }

  private static final java.time.Clock NOON =
      java.time.Clock.fixed(Instant.parse("2026-03-01T12:00:00Z"), ZoneId.of("Pacific/Auckland"));
  private static final Http ECHO =
      request ->
          Mono.just(
              new Http.Response(
                  200, Map.of(), request.method() + " " + request.url() + request.body()));

  private final StringWriter output = new StringWriter();
  private final Ori.Builder builder;

  CapabilitiesTest(Tier tier) {
    builder = Ori.builder().tier(tier).output(output);
  }

  private Script<Object> script(String source) {
    return builder.build().script(source).compile(Object.class);
  }

  private ScriptEngine engine() {
    return builder.build().scriptEngineFactory().getScriptEngine();
  }

  @Test
  void aScriptListsWhatItReachesAndStopsBeforeItStartsWithoutIt() {
    Script<Object> script =
        script(
            """
        @unreached () -> Option<str> uses Env = Env.get(name: "A");
        @fetch () -> bool uses Http = Http.get(url: "a").is_ok();
        print(msg: "started");
        fetch() && Clock.timestamp() > 0
        """);

    assertThat(script.capabilities()).containsExactly("Clock", "Http", "Print");
    assertThat(catchThrowableOfType(CompileException.class, script::run).diagnostics())
        .extracting(d -> d.code() + " " + d.position())
        .containsExactly("E1201 script.ori:4:1", "E1201 script.ori:4:12");
    assertThat(output).hasToString("");
    assertThat(script.withGrant(Http.class, ECHO).withGrant(Clock.class, Clock.system()).run())
        .isEqualTo(true);
    assertThatThrownBy(script::run).isInstanceOf(CompileException.class);
  }

  @Test
  void aMockNeedsNoGrantAndOnlyTheMethodsThatAreCalled() {
    String mock =
        """
        type Mock = {}
        impl Mock: Http { @get (self, url: str) -> Result<Response, Error> = Ok(Response { status: 200, headers: {}, body: url }); }
        with Http = Mock {} in
        """;

    assertThat(script(mock + "Http.get(url: \"a\").unwrap().body").run()).isEqualTo("a");
    assertThat(script(mock + "Http.get(url: \"a\").is_ok()").capabilities()).isEmpty();
    assertThatThrownBy(script(mock + "Http.delete(url: \"a\").is_ok()")::run)
        .hasMessageContaining("has no method `delete`");
  }

  @Test
  void aScriptsOwnTraitIsServedByTheGrantIfTheyAgree() {
    builder.grant(Http.class, ECHO);

    assertThat(
            script(
                    """
        trait Http { @post (url: str, body: str) -> Result<Response, Error> }
        @send () -> str uses Http = Http.post(url: "a", body: "b").unwrap().body;
        send()
        """)
                .run())
        .isEqualTo("POST ab");
    assertThatThrownBy(() -> script("trait Http { @get (url: str) -> str }\nHttp.get(url: \"a\")"))
        .hasMessageContaining("E1202");
  }

  @Test
  void theQuickCapabilitiesReachTheirGrants() {
    List<String> lines = new ArrayList<>();
    builder
        .grant(Clock.class, Clock.of(NOON))
        .grant(Random.class, () -> 5)
        .grant(Env.class, name -> Optional.of(name + "!"))
        .grant(Logger.class, (level, message) -> lines.add(level + " " + message));

    assertThat(
            script(
                    "Logger.warn(message: \"late\"); (Clock.today(), Random.int(min: 1, max: 4), Random.bytes(n: 2), Env.get(name: \"A\")).to_str()")
                .run())
        .isEqualTo("(2026-03-02, 2, [5, 0], Some(A!))");
    assertThat(lines).containsExactly("WARN late");
  }

  @Test
  void theHostsInterfaceHasStaticTypesAndBothSpellings() {
    builder.grant(Inventory.class, new Warehouse());

    assertThat(
            script(
                    "@f () -> int uses Inventory = Inventory.find(item_sku: \"a\").on_hand + Inventory.find(itemSku: \"b\").onHand; f()")
                .run())
        .isEqualTo(6L);
    assertThat(
            script(
                    "(Inventory.reserve(sku: \"a\").unwrap_err().kind(), Inventory.total().unwrap())")
                .run())
        .isEqualTo(List.of("denied", 12L));
    assertThatThrownBy(() -> script("Inventory.find(item_sku: 1).on_hnd"))
        .hasMessageContainingAll("expected `str`", "did you mean");
    assertThatThrownBy(() -> script("@f () -> int = Inventory.find(\"a\").on_hand; 1"))
        .hasMessageContaining("E0600");
  }

  @Test
  void aFaultOfTheHostHasAPosition() {
    builder.grant(Inventory.class, new Warehouse());

    assertThatThrownBy(script("1;\ncatch(expr: Inventory.find(\"broken\"))")::run)
        .hasMessageContaining("script.ori:2:13")
        .hasCauseInstanceOf(IllegalStateException.class);
    assertThatThrownBy(script("1;\nInventory.find(\"none\")")::run)
        .hasMessageContainingAll("`Inventory.find` returned null", "script.ori:2:1");
    assertThatThrownBy(script("1;\nInventory.pending()")::run)
        .hasMessageContainingAll("completed without a value", "script.ori:2:1");
  }

  @Test
  void aBlockingMethodLeavesTheSchedulerButNotTheCaller() {
    builder.grant(Inventory.class, new Warehouse());

    assertThat(script("Inventory.thread()").run()).isEqualTo(Thread.currentThread().getName());
    assertThat(script("Inventory.thread()").runAsync().block())
        .asString()
        .startsWith("boundedElastic");
  }

  @Test
  void callsAreCounted() {
    builder.grant(Inventory.class, new Warehouse()).maxCalls(3);

    assertThat(script("for _ in 0..3 yield Inventory.find(\"a\").sku").run())
        .isEqualTo(List.of("a", "a", "a"));
    assertThat(
            catchThrowableOfType(
                    LimitExceededException.class,
                    script("parallel(tasks: for _ in 0..4 yield Inventory.find(\"a\"))")::run)
                .limit())
        .isEqualTo(Limit.CALLS);
  }

  @Test
  void aBindingOfTheRightNameAndTypeIsAGrant() throws ScriptException {
    ScriptEngine engine = engine();
    CompiledScript early =
        ((Compilable) engine)
            .compile(
                "@f () -> int uses Inventory = Inventory.find(item_sku: \"a\").on_hand; f() + Inventory.total()?");

    assertThatThrownBy(early::eval).hasMessageContaining("`Inventory`");
    engine.put("Inventory", new Warehouse());
    engine.put("Clock", NOON);
    assertThat(early.eval()).isEqualTo(15L);
    assertThat(engine.eval("Clock.today().day")).isEqualTo(2L);
    assertThat(
            engine.eval(
                "trait Inventory { @total () -> Result<int, Error> }\nInventory.total().unwrap()"))
        .isEqualTo(12L);
  }

  @Test
  void noOtherBindingBecomesCallable() {
    ScriptEngine engine = engine();
    engine.put("stock", new Warehouse());
    engine.put("Text", "a".chars());
    engine.put("Clock", "noon");

    assertThatThrownBy(() -> engine.eval("stock.find(\"a\")")).isInstanceOf(ScriptException.class);
    assertThatThrownBy(() -> engine.eval("stock.password"))
        .hasMessageContaining("granted capability");
    assertThatThrownBy(() -> engine.eval("with Inventory = stock in Inventory.find(\"a\")"))
        .isInstanceOf(ScriptException.class);
    assertThatThrownBy(() -> engine.eval("trait Text { @count () -> int }\nText.count()"))
        .hasMessageContaining("E1201");
    assertThatThrownBy(() -> engine.eval("Clock.now()"))
        .hasMessageContainingAll("E1201", "does not implement");
  }

  @Test
  void concurrentMissesAreOneEvaluationAndNoErrIsKept() {
    builder.grant(Cache.class, new MapCache());
    Script<Object> script =
        script(
            """
        @load (n: int) -> Result<int, str> uses Cache, Async = cache(key: ("n", n), ttl: 1m, op: {
            print(msg: str(n));
            sleep(duration: 5ms);
            if n < 0 then Err("no") else Ok(n)
        });
        parallel(tasks: for _ in 0..20 yield load(n: 1)).all(r -> r == Ok(1)) && load(n: -1).is_err()
        """);

    assertThat(List.of(script.run(), script.run())).containsOnly(true);
    assertThat(output.toString().lines()).containsExactly("1", "-1", "-1");
  }

  @Test
  void cacheEvaluatesEachTimeWithoutAGrant() {
    script("for _ in 0..2 do cache(key: 1, op: print(msg: \"a\"), ttl: 1m)").run();

    assertThat(output.toString().lines()).hasSize(2);
  }

  @Test
  void keysBelongToOneScriptAndOneTypeUnlessTheyAreShared() {
    builder.grant(Cache.class, new MapCache());
    String writer =
        "Cache.set(key: \"k\", value: [1], ttl: 1m); (Cache.get<[int]>(key: \"k\"), Cache.get<str>(key: \"k\")).to_str()";
    String reader = "Cache.get<[int]>(key: \"k\")";

    assertThat(script(writer).run()).isEqualTo("(Some([1]), None)");
    assertThat(script(reader).run()).isNull();
    builder.sharedCache("prices");
    script(writer).run();
    assertThat(script(reader).run()).isEqualTo(List.of(1L));
    assertThatThrownBy(script("Cache.set(key: \"k\", value: () -> 1)")::run)
        .hasMessageContaining("plain data");
  }

  @Test
  void theBuilderRefusesWhatScriptsCouldNotUse() {
    @SuppressWarnings("UnusedMethod") // Only reflection reads them.
    interface Twice {
      void put(long value);

      void put(String value);
    }

    assertThatThrownBy(() -> builder.capability(Warehouse.class)).hasMessageContaining("interface");
    assertThatThrownBy(() -> builder.capability(Twice.class)).hasMessageContaining("overloads");
    assertThatThrownBy(() -> script("1").withGrant(Inventory.class, new Warehouse()))
        .hasMessageContaining("capability(...)");
  }
}
