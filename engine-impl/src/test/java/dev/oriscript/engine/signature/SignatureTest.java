package dev.oriscript.engine.signature;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.signature.Declaration.Kind;
import dev.oriscript.engine.signature.Shop.Order;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureTest {
  private static final Ori ORI = Shop.engine();
  private static final HostSignature RULE = read(rule("").signature());

  private static Script.Builder rule(String text) {
    return ORI.script(text)
        .fileName("x.ori")
        .input("order", Order.class, "The order to judge.")
        .input("limit", int.class);
  }

  private static HostSignature read(String... texts) {
    return HostSignature.read(Stream.of(texts).map(text -> Source.of("x.sig.ori", text)).toList());
  }

  /** Each line is a script, after the code that it gets or `ok`. */
  static Stream<String> rules() {
    return """
        ok order.lines.map(l -> l.unit_price * l.count + l.unitPrice + l.total).sum() > limit
        E2003 order.lines[0].unit_prize
        E2003 ordr.level
        ok order.customer.home_address.city ?? "none"
        ok order.customer.homeAddress.zip ?? order.coupon ?? order.customer.type
        E2003 order.customer.home_address.town ?? "none"
        ok match order.level { GOLD -> order.level.rank, BASIC -> 2 }
        E2014 match order.level { GOLD -> 1 }
        ok order.level > Level.BASIC && order.levels.contains(GOLD)
        ok match order.payment { Card(amount, number) -> amount + number.len(), Cash(a) -> a }
        E2014 match order.payment { Cash(a) -> a }
        ok order.payment.amount > 0 && order.payment.free
        E2003 order.payment.number
        ok match order.outcome { Done(line) -> line.count, WAITING -> 0 }
        E2014 match order.outcome { Done(line) -> line.count }
        ok order.page.items[0].count + order.notes.items[0].len() + order.nest.value.len()
        E2001 if true then order.page else order.notes
        E2003 order.id.mostSignificantBits
        E2003 order.connection.url
        E2003 order.rates.rate
        E2002 let id: UUID = order.id; id
        E2014 match order.rounding { UP -> 1 }
        ok order.customer.greet(name: "a").len() + order.customer.scale(2) + order.customer.get_home_address().city.len()
        ok order.customer.scale(2.5) + 1.0
        E2001 order.customer.greet(1)
        E2020 order.customer.load("k") + "!"
        E2003 order.lines[0].getTotal()
        ok Line { unit_price: 2.50, count: 1 }
        E2001 Line { unit_price: "a", count: 1 }
        E2001 Customer { vip: true }
        ok order.due.str.len() + order.day.year + order.extra.anything + (order.stock["a"] ?? 0)
        E2001 let a: int = order.at; let b: int = order.lead; let c: int = order.checked; let d: int = order.due; let e: int = order.stock; a
        ok Fx.rate_of(currency_code: "EUR") * Fx.rateOf(currencyCode: "SEK")
        E2003 Fx.rate("EUR")
        E2001 let a: int = Fx.look_up("a"); let b: int = Fx.history(); let c: int = Fx.slow(); let d: int = Fx.store(order.lines[0]); a
        E0600 @f () -> Decimal = Fx.rate_of("a"); f()
        ok @f () -> int uses Fx = Fx.slow().len() + Fx.history().count(); f()
        ok hedge(op: limit + 1, after: 1s) + hedge(op: 2)
        E2001 hedge(op: 1, after: 2)
        E0600 @f () -> int = hedge(op: 1); f()
        ok #cfg(feature: "beta") @f () -> int = 1; f()
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aRuleHasTheProblemsThatItHasInTheHost(String line) {
    assertSame(line, RULE, text -> rule(text).compile().warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ok order.lines[0]",
        "ok type L = { unit_price: int, count: int }; L { unit_price: 1, count: 2 }",
        "E2001 order.level",
        "E2001 @f () -> int = 1;"
      })
  void theResultIsChecked(String line) {
    assertSame(
        line,
        read(rule("").signature(Shop.Line.class)),
        text -> rule(text).compile(Shop.Line.class).warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ok order.lines[0].unit_price * quantity",
        "E2001 order.coupon",
        "E2003 order.lines[0].unit_price * count",
        "ok @price (o: Order, n: int) -> Decimal = n; @label_of (l: Line) -> str = `{l.count}`;",
        "E2001 @price (o: Order, n: str) -> Decimal = 1;",
        "E2001 @label_of (l: Line) -> int = 1; 2.5",
        "E2001 @prize (o: Order, n: int) -> Decimal = n;",
        "E2003 @price (o: Order, n: int) -> Decimal = o.nothing;"
      })
  void anInterfaceOfOneMethodTakesAnExpressionOrFunctions(String line) {
    assertImplements(line, Shop.Pricing.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ok @on_start () -> void = (); @firstLine (o: Order) -> Line = o.lines[0];",
        "E2003 @on_start () -> void = ();",
        "E2003 1 + 1",
        "E2001 @on_start () -> void = (); @first_line (o: Order) -> str = \"a\";"
      })
  void anInterfaceOfSeveralNeedsThemAll(String line) {
    assertImplements(line, Shop.Hooks.class);
  }

  private static void assertImplements(String line, Class<?> type) {
    assertSame(line, read(ORI.signature(type)), text -> ORI.plugin(type, text, "x.ori").warnings());
  }

  private static void assertSame(
      String line, HostSignature signature, Function<String, List<Diagnostic>> host) {
    String[] parts = line.split(" ", 2);
    List<Diagnostic> real;
    try {
      real = host.apply(parts[1]);
    } catch (CompileException e) {
      real = e.diagnostics();
    }
    assertThat(signature.problems()).isEmpty();
    List<Problem> found = signature.check(Source.of("x.ori", parts[1]), null);
    assertThat(rendered(Diagnostics.of(found))).isEqualTo(rendered(real));
    assertThat(found.stream().filter(Problem::isError).map(Problem::code).findFirst().orElse("ok"))
        .as("%s: %s", line, found)
        .isEqualTo(parts[0]);
  }

  private static List<String> rendered(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::render).toList();
  }

  @Test
  void declarationsHaveTheirDocsAndPlaces() {
    Declaration order = requireNonNull(RULE.find(Kind.INPUT, "order"));
    assertThat(List.of(order.text(), order.doc(), order.span().text()))
        .containsExactly("order: Order", "The order to judge.", "order");
    assertThat(member(Kind.TYPE, "Level", "BASIC").doc()).isEqualTo("* Everyone starts here.");
    assertThat(member(Kind.TYPE, "Line", "unit_price").doc()).isEqualTo("Before tax.");
    assertThat(member(Kind.TYPE, "Line", "total").text()).isEqualTo("total: Decimal");
    assertThat(member(Kind.TYPE, "Customer", "home_address").doc())
        .isEqualTo("Where the parcel goes.\n\nIt may be missing.");
    Declaration rate = member(Kind.CAPABILITY, "Fx", "rate_of");
    assertThat(List.of(rate.text(), rate.doc(), rate.members().get(0).doc()))
        .containsExactly("@rateOf (currencyCode: str) -> Decimal", "Today's rate.", "An ISO code.");
    assertThat(requireNonNull(RULE.find(Kind.PATTERN, "hedge")).doc()).isEqualTo("Tries twice.");
    HostClass level = requireNonNull(RULE.environment(null).host().named("Level"));
    assertThat(requireNonNull(RULE.find(level)).doc()).isEqualTo("How loyal a customer is.");
  }

  private static Declaration member(Kind kind, String owner, String name) {
    return requireNonNull(requireNonNull(RULE.find(kind, owner)).member(name));
  }

  /** Later releases must go on reading this file, so it is never written anew. */
  @Test
  void aStoredFileOfVersionOneIsRead() throws IOException {
    try (InputStream stored = requireNonNull(getClass().getResourceAsStream("version-1.sig.ori"))) {
      HostSignature signature = read(new String(stored.readAllBytes(), StandardCharsets.UTF_8));
      rules().forEach(line -> assertSame(line, signature, text -> rule(text).compile().warnings()));
    }
  }

  @Test
  void aNewerVersionIsRefusedWhateverItsSyntax() {
    assertThat(read("#!signature(version: 2)\n<<< new >>>").problems())
        .singleElement()
        .asString()
        .contains("E7002", "has version 2", "up to version 1");
    assertThat(read("").problems()).singleElement().asString().contains("which version");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      `#record type A = { b: Bee }` ~ `Bee` is not a type
      `#record type A = { b: int, b: str }` ~ declared twice
      `type A = { b: int }` ~ one kind of type
      `#enum type A = { b: int }` ~ lists names
      `#record type A = int` ~ no meaning
      `#record type A<T> = { a: T }` ~ no meaning
      `#record #name("a/b") type A = {}` ~ cannot be the name
      `#record type Date = {}` ~ built-in
      `#sealed type A = A | B` ~ a record or an enum
      `#bean type A = {}; #bean type A = { a: int }` ~ two different ways
      `impl B { @f (self) -> int }` ~ `B` is not a type
      `#script @s (a) -> int` ~ a name and a type
      `#script @s (a: int)` ~ needs a result type
      `#script @s (a: (int) -> int) -> int` ~ is not a type
      `#script @s () -> int; #interface trait A {}` ~ has both
      `#capability trait A { #asink @f (self) -> int }` ~ no meaning here
      `#capability trait A { #async @f (self) -> int }` ~ marked `#async`
      `#pattern("stage") @p (a: int) -> int` ~ are lists
      `#pattern("odd") @p (a: int) -> int` ~ takes "stage"
      `#pattern("function") @p (a: int) -> int uses Nope` ~ no capability
      `1 + 1` ~ no meaning
      `#record type A = { b: }` ~ expected
      """)
  void aFaultyFileHasProblemsOfItsOwn(String quoted, String words) {
    HostSignature signature = read(Format.HEADER + "\n" + quoted.substring(1, quoted.length() - 1));
    assertThat(signature.problems()).isNotEmpty();
    assertThat(signature.problems().get(0).toString()).contains("x.sig.ori:2:", words);
    assertThat(signature.declarations()).isEmpty();
  }

  @Test
  void whatNoClassCanBeIsAProblemToo() {
    String fields =
        IntStream.range(0, 300).mapToObj(i -> "f" + i + ": int").collect(Collectors.joining(", "));
    assertThat(read(Format.HEADER + "\n#record type A = { " + fields + " }").problems())
        .singleElement()
        .asString()
        .contains("no Java host");
  }

  @Test
  void filesOfOneHostAreReadTogether() {
    HostSignature both =
        read(
            rule("").signature(),
            ORI.script("").input("line", Shop.Line.class).signature(Boolean.class));
    assertThat(both.problems()).isEmpty();
    assertThat(both.check(Source.of("x.ori", "order.lines.contains(line)"), null)).isEmpty();
    Source module =
        Source.of("m.ori", "let $RATE = 2\npub @twice (l: Line) -> int = l.count * $RATE;");
    assertThat(both.check(module, null)).isNotEmpty();
    assertThat(both.shared().check(module, null)).isEmpty();
  }
}
