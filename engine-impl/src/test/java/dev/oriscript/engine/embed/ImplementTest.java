package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Name;
import dev.oriscript.Ori;
import dev.oriscript.Result;
import dev.oriscript.RunException;
import dev.oriscript.Tier;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnBothTiers
class ImplementTest {
  private record Order(BigDecimal total, int quantity) {}

  private record Quote(BigDecimal due, boolean free) {}

  private interface Pricing {
    Quote quoteFor(Order order);

    int points(int quantity, double factor);

    default String currency() {
      return "EUR";
    }
  }

  interface Scale {
    double apply(long unused, float factor, @Name("n") int count);
  }

  interface Total extends Function<Order, BigDecimal> {}

  interface Lookup {
    Optional<String> find(@Nullable String key, List<String> among) throws IOException;
  }

  interface Parser {
    Result<Long, String> parse(String text);
  }

  interface Listener {
    void onEvent(String event);
  }

  sealed interface Closed {
    record Only() implements Closed {}
  }

  private static final Order ORDER = new Order(new BigDecimal("20.00"), 3);
  private static final String PRICING =
      """
      let $fee = 2;
      @quote_for (order: Order) -> Quote = Quote { due: order.total + $fee, free: false }
      @points (quantity: int, factor: float) -> int = if factor > 1.0 then quantity * 2 else 6 / quantity;
      """;

  private final StringWriter output = new StringWriter();
  private final Ori ori;

  ImplementTest(Tier tier) {
    ori = Ori.builder().tier(tier).output(output).maxSteps(10_000).build();
  }

  @Test
  void functionsImplementTheMethodsOfAPrivateInterface() {
    Pricing pricing = ori.implement(Pricing.class, PRICING);

    assertThat(pricing.quoteFor(ORDER)).isEqualTo(new Quote(new BigDecimal("22.00"), false));
    assertThat(pricing.points(4, 1.5)).isEqualTo(8);
    assertThat(pricing.currency()).isEqualTo("EUR");
    assertThat(pricing.toString()).endsWith("Pricing by Pricing.ori");
  }

  @Test
  void aFunctionMayReplaceADefaultMethod() {
    Pricing pricing = ori.implement(Pricing.class, PRICING + "@currency () -> str = \"CHF\";");

    assertThat(pricing.currency()).isEqualTo("CHF");
  }

  @Test
  void anExpressionUsesAnyOfTheParametersInAnyOrder() {
    assertThat(ori.implement(Scale.class, "float(n) * factor").apply(9, 0.5f, 3)).isEqualTo(1.5);
    assertThat(ori.implement(Scale.class, "2.5").apply(9, 0.5f, 3)).isEqualTo(2.5);
  }

  @Test
  void inheritedGenericMethodsHaveTheSubinterfacesTypes() {
    Total total = ori.implement(Total.class, "@apply (o: Order) = o.total * o.quantity;");

    assertThat(total.andThen(BigDecimal::negate).apply(ORDER)).isEqualByComparingTo("-60");
    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> ori.implement(Total.class, "@apply (o: str) -> Decimal = 1;"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void theJdksInterfacesWork() {
    LongBinaryOperator sum =
        ori.implement(LongBinaryOperator.class, "@apply_as_long (a: int, b: int) -> int = a + b;");
    Comparator<String> byLength =
        ori.implement(Comparator.class, "@compare (a, b) -> int = a.len() - b.len();");

    assertThat(sum.applyAsLong(2, 3)).isEqualTo(5);
    assertThat(byLength.reversed().compare("a", "bcd")).isEqualTo(2);
  }

  @Test
  void optionsAndResultsConvertBothWays() throws IOException {
    Lookup lookup = ori.implement(Lookup.class, "among.find(x -> x == (key ?? \"a\"))");
    Parser parser = ori.implement(Parser.class, "if text == \"1\" then Ok(1) else Err(text)");

    assertThat(lookup.find(null, List.of("a"))).contains("a");
    assertThat(lookup.find("b", List.of("a"))).isEmpty();
    assertThat(parser.parse("x")).isEqualTo(new Result.Err<>("x"));
  }

  @Test
  void aVoidMethodDropsTheValue() {
    ori.implement(Listener.class, "print(msg: event); x -> x").onEvent("a");
    ori.implement(Listener.class, "@onEvent (e: str) -> void = print(msg: e);").onEvent("b");

    assertThat(output).hasToString("a\nb\n");
  }

  @Test
  void aMisspeltFunctionIsNotTakenForAnEmptyExpression() {
    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> ori.implement(Listener.class, "@on_evnt (e: str) -> void = ();"))
        .withMessageContainingAll("`on_event`", "`Listener.onEvent`");
  }

  @Test
  void allThatDoesNotFitIsReportedTogether() {
    CompileException rejected =
        catchThrowableOfType(
            CompileException.class,
            () -> ori.implement(Pricing.class, "\n@points (a: int, b: float) -> str = \"\";"));

    assertThat(rejected.diagnostics()).extracting(d -> d.position().line()).containsOnly(1, 2);
    assertThat(rejected).hasMessageContainingAll("`quote_for`", "`int`", "`str`");
  }

  @Test
  void anErrorInAnUnusedFunctionIsStillAnError() {
    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> ori.implement(Pricing.class, PRICING + "@other () -> int = true;"));
  }

  @Test
  void aCallFailsWithARunException() {
    Pricing pricing = ori.implement(Pricing.class, PRICING, "pricing.ori");

    assertThatExceptionOfType(RunException.class)
        .isThrownBy(() -> pricing.points(0, 0))
        .withMessageContainingAll("division by zero", "pricing.ori:3:");
    assertThatExceptionOfType(RunException.class)
        .isThrownBy(() -> pricing.quoteFor(null))
        .withMessageContaining("`order` is null");
    assertThatExceptionOfType(RunException.class)
        .isThrownBy(() -> pricing.points(Integer.MAX_VALUE, 2));
    assertThatExceptionOfType(LimitExceededException.class)
        .isThrownBy(() -> ori.implement(Listener.class, "loop { () }").onEvent(""));
  }

  @Test
  void oneImplementationServesManyThreadsWhileItChangesTier() {
    Pricing pricing = Ori.builder().build().implement(Pricing.class, PRICING);

    assertThat(IntStream.range(0, 100_000).parallel().allMatch(i -> pricing.points(i, 2) == 2 * i))
        .isTrue();
  }

  @Test
  void onlyAnOpenInterfaceCanBeImplemented() {
    assertThatIllegalArgumentException().isThrownBy(() -> ori.implement(Order.class, "1"));
    assertThatIllegalArgumentException().isThrownBy(() -> ori.implement(Closed.class, "1"));
  }

  @Test
  void interfacesOfAnotherLoaderWorkWithoutParameterNames(@TempDir Path folder) throws Exception {
    JavaSource.compile(
        folder,
        Map.of(
            "app/Open.java",
            "package app; public interface Open { long twice(long n); }",
            "app/Hidden.java",
            "package app; interface Hidden { Box twice(@dev.oriscript.Name(\"n\") long n); }"
                + " record Box(long value) {}"),
        "-cp",
        JavaSource.homeOf(Name.class));

    try (URLClassLoader loader = JavaSource.loaderOf(folder)) {
      Class<?> open = loader.loadClass("app.Open");
      Class<?> hidden = loader.loadClass("app.Hidden");

      assertThatIllegalArgumentException()
          .isThrownBy(() -> ori.implement(open, "n * 2"))
          .withMessageContainingAll("`n`", "-parameters", "@dev.oriscript.Name");
      assertThat(twice(open, "@twice (n: int) -> int = n * 2;")).isEqualTo(42L);
      assertThat(twice(open, "7")).isEqualTo(7L);
      assertThat(twice(hidden, "Box { value: n * 2 }")).hasToString("Box[value=42]");
      assertThat(twice(hidden, "Box { value: n + n + 1 }")).hasToString("Box[value=43]");
    }
  }

  private Object twice(Class<?> type, String source) throws ReflectiveOperationException {
    Method twice = type.getMethod("twice", long.class);
    twice.setAccessible(true);
    return twice.invoke(ori.implement(type, source), 21);
  }
}
