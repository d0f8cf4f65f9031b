package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.OPEN;
import static dev.oriscript.engine.host.Fixtures.any;
import static dev.oriscript.engine.host.Fixtures.call;
import static dev.oriscript.engine.host.Fixtures.countingDown;
import static dev.oriscript.engine.host.Fixtures.exposing;
import static dev.oriscript.engine.host.Fixtures.function;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.order;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.read;
import static dev.oriscript.engine.host.Fixtures.registering;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.show;
import static dev.oriscript.engine.host.Fixtures.struct;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.oriscript.engine.host.Fixtures.Account;
import dev.oriscript.engine.host.Fixtures.Card;
import dev.oriscript.engine.host.Fixtures.Cash;
import dev.oriscript.engine.host.Fixtures.Order;
import dev.oriscript.engine.host.Fixtures.Tier;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Shape;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class DynamicTest {
  private static Object index(Object target, Object key) {
    return call(Dynamic.index(OPEN, "x[k]", false), any(target), key);
  }

  private static Object method(String name, List<String> names, Object... arguments) {
    return call(Dynamic.method(exposing(Account.class), name, names, List.of("trim")), arguments);
  }

  @Test
  void readsRecordsBeansMapsAndStructs() {
    assertThat(read(order(), "order.total")).isEqualTo(120.5);
    assertThat(read(order(), "order.customer.tier.rank")).isEqualTo(2L);
    assertThat(read(order(), "order.extra.count")).isEqualTo(5L);
    assertThat(read(new Account(), "a.owner_name")).isEqualTo("Ada");
    assertThat(read(Optional.of(order()), "order.id")).isEqualTo(7L);
    assertThat(read(Data.of(struct("P", "x"), Data.tuple(1L, 2L)), "p.x.1")).isEqualTo(2L);
    assertThat(read(OriError.of("bad"), "e.message")).isEqualTo("bad");
  }

  @Test
  void oneSiteServesManyClassesOnManyThreads() {
    record A(int v) {}
    record B(long v) {}
    record C(Integer v) {}
    record D(Object v) {}
    record E(short v) {}
    List<Object> targets =
        List.of(
            new A(0),
            any(Map.of("v", 1)),
            new B(2),
            new C(3),
            new D(4),
            new E((short) 5),
            Data.of(struct("F", "v"), 6L));
    Routine site = Dynamic.field(OPEN, "v", "x.v", false);
    java.util.stream.IntStream.range(0, 700)
        .parallel()
        .forEach(i -> assertThat(call(site, targets.get(i % 7))).isEqualTo((long) (i % 7)));
  }

  @Test
  void nullAndMissingStepsNameTheirPath() {
    assertThat(read(order(), "order.customer.email"))
        .isEqualTo(new Absent("order.customer.email", false));
    assertThat(panic(() -> read(order(), "order.customer.email.domain")))
        .startsWith("`order.customer.email` is null");
    assertThat(panic(() -> read(order(), "order.extra.cuont")))
        .isEqualTo("`order.extra.cuont` is missing | did you mean `count`?");
    assertThat(read(OPEN, order(), "order.extra.a.b", true))
        .isEqualTo(new Absent("order.extra.a", true));
    assertThat(Dynamics.isPresent(read(OPEN, Optional.empty(), "order.id", true))).isFalse();
  }

  @Test
  void aFallbackHidesNoTypo() {
    assertThat(panic(() -> read(OPEN, order(), "order.totl", true)))
        .isEqualTo("`Order` has no field `totl` | did you mean `total`?");
    assertThat(panic(() -> read(OPEN, new Cash(1), "c.zzz", true)))
        .endsWith("its fields are `cents`.");
    assertThat(panic(() -> read(order(), "order.items.size")))
        .isEqualTo("a list has no field `size` | call `.len()`.");
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A list without random access.
  void indexesListsTextMapsAndObjects() {
    assertThat(index(new int[] {4, 5}, 1L)).isEqualTo(5L);
    assertThat(index(new LinkedList<>(List.of(4, 5)), new BigDecimal("1.0"))).isEqualTo(5L);
    assertThat(index("a😀b", 1L)).isEqualTo("😀");
    assertThat(index(order(), "id")).isEqualTo(7L);
    assertThat(index(json("{\"GOLD_PLUS\": 1}"), Tier.GOLD_PLUS)).isEqualTo(1L);
    assertThat(index(Arrays.asList(1, null), 1L)).isEqualTo(new Absent("x[k]", false));
    assertThat(panic(() -> index(List.of(1), -1L)))
        .isEqualTo("index -1 out of bounds for length 1");
    assertThat(panic(() -> index(List.of(1), "a")))
        .isEqualTo("the index must be an `int`, but is the text \"a\"");
    assertThat(panic(() -> index(5, 1L))).isEqualTo("an `int` cannot be indexed by an `int`");
  }

  @Test
  void findsKeysByValue() {
    for (Object key :
        List.of(
            5, 5L, (short) 5, (byte) 5, 5.0, 5f, BigInteger.valueOf(5), new BigDecimal("5.00"))) {
      for (Object wanted : List.of(5L, 5.0, new BigDecimal("5.0"))) {
        assertThat(index(Map.of(key, "x"), wanted)).isEqualTo("x");
        assertThat(index(new TreeMap<>(Map.of(key, "x")), wanted)).isEqualTo("x");
        assertThat(((OriSet) any(Set.of(key))).contains(run(), wanted)).isTrue();
      }
      assertThat(((OriSet) any(Set.of(key))).contains(run(), (1L << 32) + 5)).isFalse();
    }
    assertThat(index(Map.of(Tier.BASIC, 1), "BASIC")).isEqualTo(1L);
    assertThat(index(Map.of("BASIC", 1), Tier.BASIC)).isEqualTo(1L);
    assertThat(index(Map.of('c', 1), OriChar.of('c'))).isEqualTo(1L);
    assertThat(index(Map.of(List.of(1), 1), OriList.of(1L))).isEqualTo(1L);
  }

  @Test
  void aForeignKeyIsAMiss() {
    OriMap sorted = (OriMap) any(new TreeMap<>(Map.of(1, 2)));
    assertThat(sorted.get(run(), "a")).isNull();
    assertThat(sorted.get(run(), Data.NONE)).isNull();
    assertThat(sorted.get(run(), OriList.empty())).isNull();
  }

  @Test
  void aMapIsListedOnceAndNotForALookUp() {
    int[] listings = {0};
    Map<String, Integer> map =
        new HashMap<>(Map.of("a", 1, "b", 2)) {
          @Override
          public Set<Map.Entry<String, Integer>> entrySet() {
            listings[0]++;
            return super.entrySet();
          }
        };
    assertThat(read(map, "m.a")).isEqualTo(1L);
    assertThat(listings[0]).isZero();
    assertThat(show(Dynamics.items(run(), any(map)))).isEqualTo("[(\"a\", 1), (\"b\", 2)]");
    assertThat(listings[0]).isEqualTo(1);
  }

  @Test
  void readsAJacksonTree() throws IOException {
    String text = "{\"a\":[1,2.5,null,true,\"x\"],\"big\":123456789012345678901234567890}";
    JsonNode tree = new ObjectMapper().readTree(text);
    assertThat(index(read(tree, "t.a"), 1L)).isEqualTo(new BigDecimal("2.5"));
    assertThat(read(OPEN, tree, "t.b", true)).isEqualTo(new Absent("t.b", true));
    assertThat(Json.write(run(), any(tree), false)).isEqualTo(text);
    assertThat(OPEN.outbound(JsonNode.class).convert(run(), any(tree))).isSameAs(tree);
  }

  @Test
  void callsTheOverloadThatFits() {
    Account account = new Account();
    assertThat(method("deposit", List.of("note", ""), account, "ab", 5L)).isEqualTo(7L);
    assertThat(method("kind", List.of(""), account, 2L)).isEqualTo("long");
    assertThat(method("kind", List.of(""), account, 2.0)).isEqualTo("double");
    assertThat(method("kind", List.of(""), account, new BigDecimal("2.5"))).isEqualTo("double");
    assertThat(method("kind", List.of(""), account, "2")).isEqualTo("text");
    assertThat(method("get_limit", List.of(), account)).isEqualTo(new Absent("getLimit()", false));
  }

  @Test
  void aCallThatCannotBeMadeSaysWhatToTry() {
    Account account = new Account();
    assertThat(panic(() -> method("deposit", List.of(""), account, 1L)))
        .endsWith("call it as `deposit(amount, note)`.");
    assertThat(panic(() -> method("deposit", List.of("", ""), account, "a", "b")))
        .startsWith("the argument `amount` of `deposit` must be an `int`");
    assertThat(panic(() -> method("depsit", List.of(), account)))
        .endsWith("did you mean `deposit`?");
    assertThat(panic(() -> method("getTotal", List.of(), order())))
        .endsWith("read it as a field: `.total`.");
    assertThat(panic(() -> method("ship", List.of(), order())))
        .contains(Order.class.getName(), "ori.expose");
    assertThat(panic(() -> method("trin", List.of(), "text")))
        .isEqualTo("a `str` has no method `trin` | did you mean `trim`?");
  }

  @Test
  void goesThroughWhateverHasElements() {
    assertThat(Dynamics.items(run(), "a😀")).containsExactly(OriChar.of('a'), OriChar.of(0x1F600));
    assertThat(Dynamics.items(run(), OriRange.of(5, 1, -2, true))).containsExactly(5L, 3L, 1L);
    assertThat(Dynamics.items(run(), countingDown(2, false))).containsExactly(2L, 1L);
    assertThat(Dynamics.items(run(), Data.some(1L))).containsExactly(1L);
    assertThat(Dynamics.items(run(), any(Set.of(1)))).containsExactly(1L);
    assertThat(panic(() -> Dynamics.items(run(), OriRange.from(0, 1)))).contains("endless");
    assertThat(panic(() -> Dynamics.items(run(), new Absent("xs", false))))
        .startsWith("`xs` is null");
    assertThat(Dynamics.length(run(), "é")).isEqualTo(2);
  }

  @Test
  void checksTheArgumentsOfAFunction() {
    Fn half = function(List.of(Conversions.FLOAT), arguments -> (Double) arguments[0] / 2);
    assertThat(Dynamics.call(run(), half, OriList.of(3L))).isEqualTo(1.5);
    assertThat(panic(() -> Dynamics.call(run(), half, OriList.of(true))))
        .isEqualTo("argument 1 must be a `float`, but is the bool true");
    assertThat(panic(() -> Dynamics.call(run(), half, OriList.empty())))
        .isEqualTo("the function takes 1 argument, but is given 0");
    assertThat(panic(() -> Dynamics.call(run(), 1L, OriList.empty())))
        .isEqualTo("an `int` is not a function");
  }

  @Test
  void aStructThatWasAssignedIntoIsCheckedOnItsWayBack() {
    Shape point = struct("Point", "x");
    Conversion back =
        Conversions.data("Point", List.of(point), () -> List.of(List.of(Conversions.INT)));
    Object good = Dynamics.withField(run(), Data.of(point, 1L), "x", 2L);
    Object bad = Dynamics.withField(run(), Data.of(point, 1L), "x", true);
    assertThat(Operators.equal(run(), good, Data.of(point, 2L))).isTrue();
    assertThat(((Data) back.convert(run(), good)).shape).isSameAs(point);
    assertThat(panic(() -> back.convert(run(), bad)))
        .startsWith("`x` of the value must be an `int`");
  }

  @Test
  void aRegisteredRecordIsBuiltAgain() {
    assertThat(Dynamics.withField(run(registering(Card.class)), new Card(1, "n"), "cents", 2L))
        .isEqualTo(new Card(2, "n"));
    assertThat(panic(() -> Dynamics.withField(run(), new Card(1, "n"), "cents", 2L)))
        .contains("read-only");
  }

  @Test
  void matchesVariantsByName() {
    assertThat(Dynamics.isVariant(Absent.NULL, "None", 0)).isTrue();
    assertThat(Dynamics.isVariant(Absent.NULL, "Some", 1)).isFalse();
    assertThat(Dynamics.isVariant(5L, "Some", 1)).isTrue();
    assertThat(Dynamics.variantField(run(), 5L, "Some", 0)).isEqualTo(5L);
    assertThat(Dynamics.variantField(run(), Data.some(5L), "Some", 0)).isEqualTo(5L);
    assertThat(Dynamics.isVariant(Tier.GOLD_PLUS, "GOLD_PLUS", 0)).isTrue();
    assertThat(Dynamics.isVariant(new Card(1, "n"), "Card", 2)).isTrue();
    assertThat(Dynamics.isVariant(new Card(1, "n"), "Card", 1)).isFalse();
    assertThat(Dynamics.variantField(run(), new Card(1, "n"), "Card", 1)).isEqualTo("n");
    assertThat(Dynamics.isVariant(OriChar.of('a'), "OriChar", 1)).isFalse();
    assertThat(Dynamics.isPresent(Data.err("e"))).isFalse();
    assertThat(Dynamics.present(Data.ok(1L))).isEqualTo(1L);
  }
}
