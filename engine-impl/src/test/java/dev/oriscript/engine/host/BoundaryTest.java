package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.OPEN;
import static dev.oriscript.engine.host.Fixtures.any;
import static dev.oriscript.engine.host.Fixtures.breach;
import static dev.oriscript.engine.host.Fixtures.countingDown;
import static dev.oriscript.engine.host.Fixtures.doubling;
import static dev.oriscript.engine.host.Fixtures.function;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.order;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.struct;
import static dev.oriscript.engine.host.Fixtures.untrustedRun;
import static dev.oriscript.engine.host.Fixtures.variant;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.Result;
import dev.oriscript.Variant;
import dev.oriscript.engine.host.Fixtures.Cash;
import dev.oriscript.engine.host.Fixtures.Customer;
import dev.oriscript.engine.host.Fixtures.Item;
import dev.oriscript.engine.host.Fixtures.Node;
import dev.oriscript.engine.host.Fixtures.Order;
import dev.oriscript.engine.host.Fixtures.Payment;
import dev.oriscript.engine.host.Fixtures.Tier;
import dev.oriscript.engine.host.Fixtures.Token;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import java.io.File;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class BoundaryTest {
  private static Object out(Type type, Object value) {
    return OPEN.outbound(type).convert(run(), value);
  }

  private static Object out(Object value) {
    return out(Object.class, value);
  }

  @Test
  void givesEachValueItsDefaultJavaType() {
    assertThat(out(OriChar.of('a'))).isEqualTo('a');
    assertThat(out(OriChar.of(0x1F600))).isEqualTo("😀");
    assertThat(out(OriList.of(OriByte.of(255)))).isEqualTo(new byte[] {-1});
    assertThat(out(Text.concat(run(), "a".repeat(200), "b"))).isEqualTo("a".repeat(200) + "b");
    assertThat(out(Unit.VALUE)).isNull();
    assertThat(out(Data.tuple(Data.some(1L), Data.NONE))).isEqualTo(Arrays.asList(1L, null));
    assertThat(out(Data.err("no"))).isEqualTo(new Result.Err<>("no"));
    assertThat(out(Data.of(struct("P", "x"), 1L))).isEqualTo(Map.of("x", 1L));
    assertThat(out(Data.of(variant("S", "Dot", 0, "r"), 1L)))
        .isEqualTo(new Variant("Dot", Map.of("r", 1L)));
    assertThat(out(OriRange.of(1, 3, 1, false))).isEqualTo(List.of(1L, 2L));
    assertThat(out(countingDown(2, false))).isEqualTo(List.of(2L, 1L));
    Order order = order();
    assertThat(out(order)).isSameAs(order);
  }

  @Test
  void collectionsLeaveUnmodifiable() {
    assertThatThrownBy(((List<?>) out(any(new ArrayList<>(List.of(1)))))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(((Set<?>) out(any(new HashSet<>(List.of(1)))))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(((Map<?, ?>) out(json("{\"a\": 1}")))::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void buildsTheDeclaredType() {
    assertThat(out(new Token<List<Short>>() {}.type(), OriList.of(1L)))
        .isEqualTo(List.of((short) 1));
    assertThat(out(new Token<SortedSet<Integer>>() {}.type(), OriList.of(2L, 1L)))
        .hasToString("[1, 2]");
    assertThat(out(new Token<Map<Integer, Tier>>() {}.type(), json("{\"1\": \"BASIC\"}")))
        .isEqualTo(Map.of(1, Tier.BASIC));
    assertThat(out(new Token<Optional<Integer>>() {}.type(), Data.some(1L)))
        .isEqualTo(Optional.of(1));
    assertThat(out(OptionalLong.class, Data.NONE)).isEqualTo(OptionalLong.empty());
    assertThat(out(new Token<Result<Void, String>>() {}.type(), Data.err(OriError.of("no"))))
        .isEqualTo(new Result.Err<>("no"));
    assertThat(out(float[].class, OriList.of(1L))).isEqualTo(new float[] {1});
    assertThat(out(BigInteger.class, new BigDecimal("1e3"))).isEqualTo(BigInteger.valueOf(1000));
    assertThat(out(Tier.class, Data.of(variant("T", "GoldPlus", 0)))).isEqualTo(Tier.GOLD_PLUS);
    assertThat(out(Payment.class, Data.of(variant("P", "Cash", 0, "0"), 5L)))
        .isEqualTo(new Cash(5));
    assertThat(out(Item.class, Data.of(struct("I", "unit_price", "sku", "quantity"), 1L, "a", 2L)))
        .isEqualTo(new Item("a", 2, BigDecimal.ONE));
    LocalDateTime noon = LocalDateTime.of(2026, 1, 2, 12, 0);
    assertThat(out(LocalDateTime.class, any(noon))).isEqualTo(noon);
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThat(panic(() -> out(byte.class, 128L)))
        .isEqualTo("the result must be an `int` from -128 to 127, but is the int 128");
    assertThat(panic(() -> out(float.class, 1e300))).contains("must be a `float` within");
    assertThat(panic(() -> out(long.class, Data.NONE)))
        .isEqualTo("the result must be an `int`, but is `None`");
    assertThat(panic(() -> out(BigInteger.class, new BigDecimal("1.5")))).contains("whole number");
    assertThat(panic(() -> out(Item.class, json("{\"sku\": \"a\"}"))))
        .startsWith("`quantity` of the result is missing");
    assertThat(panic(() -> out(OriList.of(function(List.of(), none -> 1L)))))
        .startsWith("`[0]` of the result must be a value that Java can hold, but is a function");
    assertThat(panic(() -> out(OriRange.from(0, 1)))).contains("must be finite");
    assertThat(panic(() -> out(countingDown(-1, true)))).contains("must be finite");
    assertThat(panic(() -> out(File.class, "/etc"))).startsWith("the result must be a `File`");
  }

  @Test
  void aRunawayResultMeetsALimit() {
    Outbound outbound = OPEN.outbound(Object.class);
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    assertThat(breach(() -> outbound.convert(untrustedRun(), doubling(60)))).isEqualTo("memory");
    assertThat(breach(() -> outbound.convert(untrustedRun(), any(cycle)))).isEqualTo("nesting");
    assertThat(breach(() -> outbound.convert(untrustedRun(), OriRange.of(0, 1L << 40, 1, false))))
        .isEqualTo("memory");
    assertThat(breach(() -> outbound.convert(untrustedRun(), countingDown(-1, false))))
        .isIn("steps", "memory");
    assertThat(
            breach(
                () ->
                    OPEN.outbound(BigInteger.class)
                        .convert(untrustedRun(), new BigDecimal("1e999999999"))))
        .isEqualTo("memory");
  }

  @Test
  void dataAtTheNestingLimitFitsASmallStack() throws Exception {
    String list = "[".repeat(255) + "]".repeat(255);
    String chain = "{\"value\":1,\"next\":".repeat(255) + "null" + "}".repeat(255);
    var task =
        new java.util.concurrent.FutureTask<>(
            () ->
                List.of(
                    Json.write(run(), any(out(json(list))), false),
                    Json.write(run(), any(out(json(chain))), false),
                    Json.write(run(), out(Node.class, json(chain)), false)));
    new Thread(null, task, "small", 256 * 1024).start();
    assertThat(task.get()).containsExactly(list, chain, chain);
  }

  @Test
  void handlesHaveExactTypes() throws Throwable {
    assertThat((long) OPEN.inbound(Integer.class, "n").handle().invokeExact((Integer) 5))
        .isEqualTo(5);
    assertThat((double) OPEN.inbound(float.class, "n").handle().invokeExact(0.5f)).isEqualTo(0.5);
    assertThat((int) OPEN.outbound(int.class).handle(Rep.LONG).invokeExact(run(), 5L)).isEqualTo(5);
    assertThat((Boolean) OPEN.outbound(Boolean.class).handle(Rep.BOOL).invokeExact(run(), true))
        .isTrue();
    assertThat((BigDecimal) OPEN.outbound(BigDecimal.class).handle(Rep.LONG).invokeExact(run(), 5L))
        .isEqualTo("5");
    assertThat(
            (String)
                OPEN.outbound(String.class).handle(Rep.REF).invokeExact(run(), (Object) Data.NONE))
        .isNull();
    assertThat(OPEN.outbound(void.class).handle(Rep.REF).invoke(run(), 1L)).isNull();
    assertThat(panic(() -> OPEN.inbound(Order.class, "order").handle().invoke((Order) null)))
        .startsWith("`order` is null");
  }

  @Test
  void anInputIsCheckedAgainstItsDeclaredType() {
    assertThat(OPEN.inbound(long.class, "n").convert(5)).isEqualTo(5L);
    assertThat(OPEN.inbound(BigDecimal.class, "n").convert(5)).isEqualTo(BigDecimal.valueOf(5));
    assertThat(panic(() -> OPEN.inbound(Order.class, "order").convert("x")))
        .isEqualTo("`order` must be an `Order`, but is the text \"x\"");
    OriList polluted =
        (OriList) OPEN.inbound(new Token<List<Long>>() {}.type(), "xs").convert(List.of("x"));
    assertThat(panic(() -> polluted.get(0))).startsWith("`xs[..]` must be an `int`");
  }

  @Test
  void aCollectionComesInAsAView() {
    List<Integer> list = new ArrayList<>(List.of(1));
    OriList view = (OriList) any(list);
    list.add(2);
    assertThat(view).containsExactly(1L, 2L);
  }

  @net.jqwik.api.Property(seed = "20260101", tries = 300)
  void javaValuesSurviveTheRoundTrip(@ForAll("values") Object value) {
    assertThat(out(any(value))).isEqualTo(value);
  }

  @net.jqwik.api.Property(seed = "20260102", tries = 200)
  void recordsSurviveJson(
      @ForAll String name,
      @ForAll int quantity,
      @ForAll BigDecimal price,
      @ForAll double total,
      @ForAll Tier tier) {
    Order order =
        new Order(
            quantity,
            total,
            new Customer(name, tier, null, Optional.of(quantity)),
            List.of(new Item(name, quantity & 0xFFFF, price)),
            Map.of(name, List.of(1L)));
    assertThat(out(Order.class, json(Json.write(run(), order, false)))).isEqualTo(order);
  }

  @Provide
  Arbitrary<Object> values() {
    return values(3);
  }

  private static Arbitrary<Object> values(int depth) {
    Arbitrary<Object> scalars =
        Arbitraries.oneOf(
            Arbitraries.longs(),
            Arbitraries.doubles(),
            Arbitraries.bigDecimals(),
            Arbitraries.strings().ofMaxLength(8),
            Arbitraries.chars(),
            Arbitraries.longs().map(Duration::ofNanos),
            Arbitraries.integers().map(Instant::ofEpochSecond),
            Arbitraries.of(true, Tier.GOLD_PLUS, DayOfWeek.MONDAY, new Cash(1), new UUID(1, 2)));
    if (depth == 0) {
      return scalars;
    }
    Arbitrary<Object> inner = values(depth - 1);
    return Arbitraries.oneOf(
        scalars,
        inner.injectNull(0.1).list().ofMaxSize(4),
        inner.set().ofMaxSize(4),
        Arbitraries.maps(scalars, inner).ofMaxSize(4),
        inner.map(Result.Ok::new),
        inner.map(field -> new Variant("V", Map.of("f", field))));
  }
}
