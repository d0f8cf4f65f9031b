package dev.oriscript.engine.host;

import static dev.oriscript.engine.host.Fixtures.OPEN;
import static dev.oriscript.engine.host.Fixtures.call;
import static dev.oriscript.engine.host.Fixtures.exposing;
import static dev.oriscript.engine.host.Fixtures.json;
import static dev.oriscript.engine.host.Fixtures.order;
import static dev.oriscript.engine.host.Fixtures.panic;
import static dev.oriscript.engine.host.Fixtures.read;
import static dev.oriscript.engine.host.Fixtures.registering;
import static dev.oriscript.engine.host.Fixtures.run;
import static dev.oriscript.engine.host.Fixtures.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.oriscript.Result;
import dev.oriscript.engine.host.Fixtures.Account;
import dev.oriscript.engine.host.Fixtures.Box;
import dev.oriscript.engine.host.Fixtures.Card;
import dev.oriscript.engine.host.Fixtures.Cash;
import dev.oriscript.engine.host.Fixtures.Customer;
import dev.oriscript.engine.host.Fixtures.Item;
import dev.oriscript.engine.host.Fixtures.Node;
import dev.oriscript.engine.host.Fixtures.Order;
import dev.oriscript.engine.host.Fixtures.Payment;
import dev.oriscript.engine.host.Fixtures.Tier;
import dev.oriscript.engine.host.Fixtures.Token;
import dev.oriscript.engine.host.HostType.Simple;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Unit;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class HostModelTest {
  private final HostModel model = registering(Order.class, Payment.class, Node.class);

  private String typeName(Type type) {
    return Descriptions.name(model.typeOf(type));
  }

  private static Property property(Class<?> owner, String name) {
    return OPEN.classOf(owner).property(name);
  }

  static class Forest extends ArrayList<Forest> {}

  @SuppressWarnings("ArrayRecordComponent")
  record Numbers(
      byte b,
      short s,
      Integer boxed,
      float f,
      char c,
      BigInteger big,
      byte[] bytes,
      int[] ints,
      StringBuilder text,
      OffsetDateTime at) {}

  record Sparse(List<String> strict, List<@Nullable String> loose, Map<String, Integer> counts) {}

  sealed interface Maybe<T> {}

  record Just<U>(U value) implements Maybe<U> {}

  enum Nothing implements Maybe<Object> {
    NOTHING
  }

  @Test
  void mapsEachRowOfTheTable() {
    assertThat(OPEN.classOf(Numbers.class).properties())
        .map(property -> Descriptions.name(property.type()))
        .containsExactly(
            "int", "int", "int", "float", "char", "Decimal", "[byte]", "[int]", "str", "DateTime");
    assertThat(typeName(new Token<Map<String, Set<? extends Item>>>() {}.type()))
        .isEqualTo("{str: Set<Item>}");
    assertThat(typeName(new Token<Deque<Optional<Duration>>>() {}.type()))
        .isEqualTo("[Option<Duration>]");
    assertThat(typeName(new Token<Result<Long, String>>() {}.type())).isEqualTo("Result<int, str>");
    assertThat(typeName(OptionalDouble.class)).isEqualTo("Option<float>");
    assertThat(typeName(void.class)).isEqualTo("void");
    assertThat(typeName(JsonNode.class)).isEqualTo("Any");
    assertThat(typeName(Number.class)).isEqualTo("Any");
    assertThat(typeName(Forest.class)).isEqualTo("[Any]");
  }

  @Test
  void readsEachRowAsAnOriValue() {
    OffsetDateTime at = OffsetDateTime.parse("2026-01-02T03:04+02:00");
    Numbers numbers =
        new Numbers(
            (byte) -1,
            (short) 2,
            3,
            0.5f,
            'x',
            BigInteger.TEN,
            new byte[] {-1},
            new int[] {4},
            new StringBuilder("t"),
            at);
    List<Object> values = new ArrayList<>();
    for (Property property : OPEN.classOf(Numbers.class).properties()) {
      values.add(call(property.reader("n"), numbers));
      assertThat(show(call(property.lenientReader("n"), numbers)))
          .isEqualTo(show(values.get(values.size() - 1)));
      assertThat(show(read(numbers, "n." + property.name())))
          .isEqualTo(show(values.get(values.size() - 1)));
    }
    assertThat(values.subList(0, 6))
        .containsExactly(-1L, 2L, 3L, 0.5, OriChar.of('x'), BigDecimal.TEN);
    assertThat((OriList) values.get(6)).containsExactly(OriByte.of(255));
    assertThat((OriList) values.get(7)).containsExactly(4L);
    assertThat(values.subList(8, 10)).containsExactly("t", at.toZonedDateTime());
  }

  @Test
  void namesWhatIsRegisteredOrReachable() {
    assertThat(model.names())
        .containsExactlyInAnyOrder(
            "Order", "Payment", "Node", "Customer", "Tier", "Item", "Card", "Cash");
    assertThat(model.named("Account")).isNull();
    assertThat(model.named("Node").property("next").type())
        .isEqualTo(new HostType.OptionOf(new HostType.Named(model.named("Node"))));
  }

  @Test
  void declaredTypesGiveOneModel() {
    Type type = new Token<List<Customer>>() {}.type();
    assertThat(OPEN.withDeclared(List.of(type)).names()).containsExactly("Customer", "Tier");
    assertThat(OPEN.withDeclared(List.of(type, long.class)))
        .isSameAs(OPEN.withDeclared(List.of(type)));
    assertThat(OPEN.withDeclared(List.of(String.class))).isSameAs(OPEN);
  }

  @Test
  void refusesTwoRegisteredClassesOfOneName() {
    assertThatThrownBy(() -> registering(java.util.Date.class, java.sql.Date.class))
        .hasMessageContaining("register only one");
  }

  @Test
  void findsGettersAndPublicFieldsInEitherSpelling() {
    HostClass account = OPEN.classOf(Account.class);
    assertThat(account.properties())
        .map(Property::name)
        .containsExactly("active", "broken", "level", "limit", "ownerName");
    assertThat(account.property("owner_name")).isSameAs(account.property("ownerName"));
    assertThat(account.property("OwnerName")).isNull();
    assertThat(call(account.property("level").reader("a.level"), new Account())).isEqualTo(3L);
    assertThat(Names.snake("baseURLPath")).isEqualTo("base_url_path");
  }

  @Test
  void aRecordsGettersAreReadableButAreNoComponents() {
    assertThat(model.named("Item").properties())
        .map(Property::name)
        .containsExactly("sku", "quantity", "unitPrice");
    assertThat(call(property(Item.class, "bulk").reader("i.bulk"), order().items().get(0)))
        .isEqualTo(false);
  }

  @Test
  @SuppressWarnings("NullOptional")
  void nullPanicsWithThePathUnlessThereIsAPlaceForIt() {
    Customer nameless = new Customer(null, Tier.BASIC, null, null);
    assertThat(panic(() -> call(property(Customer.class, "name").reader("c.name"), nameless)))
        .startsWith("`c.name` is null");
    assertThat(panic(() -> call(property(Account.class, "limit").reader("a.limit"), new Account())))
        .startsWith("`a.limit` is null");
    assertThat(call(property(Customer.class, "email").reader("c.email"), nameless))
        .isSameAs(Data.NONE);
    assertThat(call(property(Customer.class, "age").reader("c.age"), nameless)).isSameAs(Data.NONE);
    Routine lenient = property(Customer.class, "name").lenientReader("c.name");
    assertThat(call(lenient, nameless)).isEqualTo(new Absent("c.name", false));
    assertThat(call(lenient, Absent.NULL)).isSameAs(Absent.NULL);
  }

  @Test
  void aNullElementPanicsWithItsPlace() {
    List<String> gaps = Arrays.asList("a", null);
    Sparse sparse = new Sparse(gaps, gaps, Collections.singletonMap("k", null));
    OriList strict =
        (OriList) OPEN.inbound(new Token<List<String>>() {}.type(), "xs").convert(gaps);
    assertThat(panic(() -> strict.get(1))).startsWith("`xs[1]` is null");
    assertThat(show(call(property(Sparse.class, "loose").reader("s.loose"), sparse)))
        .isEqualTo("[Some(\"a\"), None]");
    OriMap counts =
        (OriMap)
            OPEN.inbound(new Token<Map<String, Integer>>() {}.type(), "m").convert(sparse.counts());
    assertThat(panic(() -> counts.get(run(), "k"))).startsWith("`m[\"k\"]` is null");
  }

  @Test
  void aGettersExceptionComesOutAsItIs() {
    assertThatThrownBy(
            () -> call(property(Account.class, "broken").reader("a.broken"), new Account()))
        .isInstanceOf(HostFailure.class)
        .cause()
        .hasMessage("broken");
  }

  @Test
  void resolvesGenericRecords() {
    Type type = new Token<Box<Integer>>() {}.type();
    HostClass box = ((HostType.Named) model.typeOf(type)).hostClass();
    assertThat(model.typeOf(type)).isEqualTo(new HostType.Named(box));
    assertThat(box.property("content").type()).isEqualTo(Simple.INT);
    assertThat(call(box.property("content").reader("b.content"), new Box<>(4))).isEqualTo(4L);
    HostClass maybe =
        ((HostType.Named) model.typeOf(new Token<Maybe<String>>() {}.type())).hostClass();
    assertThat(maybe.variants())
        .map(HostVariant::name)
        .containsExactlyInAnyOrder("Just", "NOTHING");
    assertThat(maybe.variants().stream().flatMap(each -> each.properties().stream()))
        .map(Property::type)
        .containsExactly(Simple.STR);
  }

  @Test
  void enumsAndSealedInterfacesHaveVariants() {
    HostVariant gold = model.named("Tier").variants().get(1);
    assertThat(call(gold.constructor())).isSameAs(Tier.GOLD_PLUS);
    assertThat(call(gold.test(), Tier.GOLD_PLUS)).isEqualTo(true);
    assertThat(call(gold.test(), Tier.BASIC)).isEqualTo(false);
    HostClass payment = model.named("Payment");
    HostVariant card =
        payment.variants().stream()
            .filter(each -> each.name().equals("Card"))
            .findAny()
            .orElseThrow();
    assertThat(call(card.constructor(), 5L, "x")).isEqualTo(new Card(5, "x"));
    assertThat(call(card.test(), new Cash(5))).isEqualTo(false);
    assertThat(call(payment.property("cents").reader("p.cents"), new Cash(5))).isEqualTo(5L);
  }

  @Test
  void buildsOnlyRecordsThatTheHostNamed() {
    Routine item = model.named("Item").constructor();
    assertThat(item.parameters()).containsExactly(Rep.REF, Rep.LONG, Rep.REF);
    assertThat(call(item, "a", 2L, BigDecimal.ONE)).isEqualTo(new Item("a", 2, BigDecimal.ONE));
    assertThat(panic(() -> call(item, "a", 1L << 40, BigDecimal.ONE)))
        .isEqualTo(
            "`Item.quantity` must be an `int` from -2147483648 to 2147483647, but is the int 1099511627776");
    assertThatThrownBy(() -> call(item, "a", -1L, BigDecimal.ONE))
        .cause()
        .hasMessage("negative quantity");
    assertThat(OPEN.classOf(Item.class).constructor()).isNull();
  }

  @Test
  void convertsDataToTheHostsTypes() {
    Conversion customer = model.named("Customer").conversion();
    assertThat(customer.convert(run(), json("{\"name\": \"Bo\", \"tier\": \"BASIC\"}")))
        .isEqualTo(new Customer("Bo", Tier.BASIC, null, Optional.empty()));
    assertThat(
            panic(() -> customer.convert(run(), json("{\"name\": \"Bo\", \"tier\": \"BASIK\"}"))))
        .isEqualTo(
            "`tier` of the value must be a `Tier`, but is the text \"BASIK\" | did you mean `BASIC`?");
    assertThat(panic(() -> customer.convert(run(), new Absent("c", false))))
        .startsWith("`c` is null");
    assertThat(
            model.named("Payment").conversion().convert(run(), json("{\"Cash\": {\"cents\": 3}}")))
        .isEqualTo(new Cash(3));
  }

  @Test
  void callsExposedMethods() {
    assertThat(OPEN.classOf(Account.class).methods("deposit")).isEmpty();
    HostClass account = exposing(Account.class).classOf(Account.class);
    HostMethod deposit = account.methods("deposit").get(0);
    assertThat(deposit.parameterNames()).containsExactly("amount", "note");
    assertThat(deposit.parameterTypes()).containsExactly(Simple.INT, Simple.STR);
    assertThat(call(deposit.routine(), new Account(), 5L, "ab")).isEqualTo(7L);
    assertThat(call(account.methods("reset").get(0).routine(), new Account()))
        .isEqualTo(Unit.VALUE);
  }

  @Test
  void aCheckedExceptionIsAnErr() {
    HostMethod load = exposing(Account.class).classOf(Account.class).methods("load").get(0);
    assertThat(load.resultType()).isEqualTo(new HostType.ResultOf(Simple.STR, Simple.ERROR));
    assertThat(show(call(load.routine(), new Account(), "x"))).isEqualTo("Ok(\"x\")");
    OriError error = (OriError) ((Data) call(load.routine(), new Account(), "")).first;
    assertThat(error.message()).isEqualTo("no such statement");
    assertThat(error.kind()).isEqualTo(OriError.Kind.NOT_FOUND);
  }
}
