package dev.oriscript.engine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.CompileException;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Result;
import dev.oriscript.RunException;
import dev.oriscript.Tier;
import dev.oriscript.Variant;
import dev.oriscript.engine.embed.OnBothTiers;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page on Java values, row by row. An input means the same declared as it does as Any. */
@OnBothTiers
class JavaValuesTest {
  public enum Level {
    BASIC,
    GOLD
  }

  public sealed interface Payment {}

  public record Card(String last4) implements Payment {}

  public record Cash() implements Payment {}

  public record Line(BigDecimal unitPrice, int count) {}

  public static final class Customer {
    public final int age = 40;

    public String getFirstName() {
      return "Ann";
    }

    public boolean isActive() {
      return true;
    }

    public String forget() {
      return "forgotten";
    }
  }

  public record Scalars(
      short small, Byte tiny, float ratio, BigInteger big, char letter, CharSequence text) {}

  @SuppressWarnings("ArrayRecordComponent")
  public record Holders(
      byte[] bytes,
      int[] numbers,
      ArrayDeque<String> queue,
      Set<Integer> ids,
      Map<String, Integer> stock) {}

  public record Order(
      Level level,
      Payment payment,
      List<Line> lines,
      Optional<String> coupon,
      @Nullable String note,
      Customer customer,
      Scalars scalars,
      Holders holders,
      Duration delay,
      LocalDate placed,
      Map<String, Object> extra,
      File file) {}

  private final Ori ori;
  private final Order order =
      new Order(
          Level.GOLD,
          new Card("4242"),
          new ArrayList<>(List.of(line("1.50", 2), line("0.25", 4))),
          Optional.of("SAVE"),
          null,
          new Customer(),
          new Scalars((short) 2, (byte) -1, 0.5f, BigInteger.TEN, 'x', CharBuffer.wrap("ab")),
          new Holders(
              new byte[] {-1},
              new int[] {3, 4},
              new ArrayDeque<>(List.of("q")),
              Set.of(5),
              Map.of("pen", 3)),
          Duration.ofSeconds(90),
          LocalDate.of(2024, 2, 29),
          Map.of("limit", 100),
          new File("a"));

  JavaValuesTest(Tier tier) {
    ori = Ori.builder().tier(tier).type(Order.class).type(Line.class).build();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          order.scalars.small + order.scalars.tiny => 1
          order.scalars.ratio * 3 => 1.5
          order.scalars.big / 4 => 2.5
          order.scalars.letter == 'x' && order.scalars.letter.is_alphabetic() => true
          order.scalars.text + "c" => abc
          [...order.holders.numbers, order.holders.numbers.len()] => [3, 4, 2]
          for item in order.holders.queue yield item => [q]
          order.holders.ids.contains(5) => true
          (order.holders.stock["pen"] ?? 0) + (order.holders.stock["ink"] ?? 0) => 3
          for (name, count) in order.holders.stock yield `{name}{count}` => [pen3]
          order.lines.sort_by_key(line -> line.unitPrice)[0].count => 4
          order.lines[0] == Line { unit_price: 1.50, count: 2 } => true
          Line { ...order.lines[0], count: 9 }.count => 9
          match order.lines { [Line { count, .. }, ..] -> count, _ -> 0 } => 2
          order.coupon ?? "none" => SAVE
          order.coupon.is_some() && order.note.is_none() => true
          order.coupon.map(code -> code.len()) ?? 0 => 4
          order.note ?? "none" => none
          order.note == None && order.coupon == Some("SAVE") => true
          match order.note { Some(text) -> text, None -> "none" } => none
          match order.level { GOLD -> 1, BASIC -> 2 } => 1
          order.level == Level.GOLD && order.level > Level.BASIC => true
          match order.payment { Card(last4) -> last4, Cash -> "cash" } => 4242
          `{order.customer.first_name} {order.customer.age} {order.customer.active}` => Ann 40 true
          order.delay > 1m && order.delay.seconds() == 90 => true
          order.holders.bytes[0] as int => 255
          order.lines.map(line -> line.unit_price * line.count).sum() => 4.00
          order.placed.add_days(1).year => 2024
          (order.extra.limit ?? 0) > 99.5 => true
          order.extra.missing.deeper ?? "none" => none
          order.extra["limit"] ?? 0 => 100
          { let lines = order.lines; lines[0] = lines[1]; (lines[0].count, order.lines[0].count) } => [4, 2]
          """)
  void readsAnInput(String source, String expected) {
    for (Class<?> type : List.of(Order.class, Object.class)) {
      assertThat(run(source, type)).as(type.getSimpleName()).hasToString(expected);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          order.customer.frist_name ?? "" => firstName
          order.customer.forget() => expose
          order.customer.class => class
          order.file.name => File
          order.lines[0].count + "a" => +
          """)
  void refusesWhatAnInputDoesNotOffer(String source, String fragment) {
    assertThatThrownBy(() -> run(source, Order.class))
        .isInstanceOfSatisfying(CompileException.class, e -> assertSays(e, fragment));
    assertThatThrownBy(() -> run(source, Object.class))
        .isInstanceOfSatisfying(RunException.class, e -> assertSays(e, fragment));
  }

  @Test
  void aMatchMustCoverAnEnumOrASealedInterface() {
    assertThatThrownBy(() -> run("match order.level { GOLD -> 1 }", Order.class))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("BASIC");
    assertThatThrownBy(() -> run("match order.payment { Card(_) -> 1 }", Order.class))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("Cash");
  }

  @Test
  void hostObjectsComeBackAsThemselves() {
    assertThat(run("order.customer", Order.class)).isSameAs(order.customer());
    assertThat(run("let o: Order = order; o.file", Object.class)).isSameAs(order.file());
    assertThat(run("order.placed", Order.class)).isEqualTo(order.placed());
  }

  @Test
  void aScriptsValuesComeBackAsPlainJava() {
    assertThat(value("(1, 1.5, true, 'a', '😀', 2s)"))
        .isEqualTo(List.of(1L, 1.5, true, 'a', "😀", Duration.ofSeconds(2)));
    assertThat(value("\"a\".bytes()")).isEqualTo(new byte[] {97});
    assertThat(value("()")).isNull();
    assertThat(value("None")).isNull();
    assertThat(value("Some(1..3)")).isEqualTo(List.of(1L, 2L));
    assertThat(value("[1].iter().map(n -> n + 1)")).isEqualTo(List.of(2L));
    assertThat(value("[1].to_set()")).isEqualTo(Set.of(1L));
    assertThat(value("type P = { x: int }; P { x: 1 }")).isEqualTo(Map.of("x", 1L));
    assertThat(value("type S = A(n: int) | B; A(1)")).isEqualTo(new Variant("A", Map.of("n", 1L)));
    assertThat(value("Err(\"e\")")).isEqualTo(new Result.Err<>("e"));
    assertThatThrownBy(() -> ((List<?>) requireNonNull(value("[1]"))).clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aDeclaredResultTypeDecides() {
    assertThat(value("7", Integer.class)).isEqualTo(7);
    assertThat(value("0.10", BigDecimal.class)).isEqualTo(new BigDecimal("0.10"));
    assertThat(value("Some(1)", Optional.class)).isEqualTo(Optional.of(1L));
    assertThat(value("type L = Basic | Gold; Gold", Level.class)).isEqualTo(Level.GOLD);
    assertThat(value("Card { last4: \"1\" }", Payment.class)).isEqualTo(new Card("1"));
    assertThat(
            value(
                "type L = { unit_price: Decimal, count: int }; L { unit_price: 1.5, count: 1 }",
                Line.class))
        .isEqualTo(line("1.5", 1));
  }

  @Test
  void whatJavaCannotHoldIsAnError() {
    assertThatThrownBy(() -> value("3000000000", Integer.class)).isInstanceOf(OriException.class);
    assertThatThrownBy(() -> value("0..")).isInstanceOf(OriException.class);
    assertThatThrownBy(() -> value("repeat(value: 1)")).hasMessageContaining("finite");
    assertThatThrownBy(() -> value("(n: int) -> n")).hasMessageContaining("function");
  }

  private static void assertSays(OriException e, String fragment) {
    assertThat(Mark.ofRendered("error", e.diagnostic().render()).words()).contains(fragment);
  }

  private static Line line(String unitPrice, int count) {
    return new Line(new BigDecimal(unitPrice), count);
  }

  private @Nullable Object run(String source, Class<?> type) {
    return ori.script(source).input("order", type).compile().run(Map.of("order", order));
  }

  private @Nullable Object value(String source) {
    return ori.script(source).compile().run();
  }

  private Object value(String source, Class<?> result) {
    return ori.script(source).compile(result).run();
  }
}
