package dev.oriscript.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.Explanation;
import dev.oriscript.RunException;
import dev.oriscript.spring.offers.Offers.EUShippingCost;
import dev.oriscript.spring.offers.Offers.Offer;
import dev.oriscript.spring.shop.Pricing;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class RulesTest extends RuleFolder {
  static final String SHIPPING =
      "@cost (grams: int) -> int = 1000 div grams;\n@days (grams: int) -> int = 6 div grams;";

  @Test
  void anInterfaceInTheApplicationsPackageIsABean() {
    runner("ori.locations=classpath:packed")
        .withInitializer(
            context ->
                AutoConfigurationPackages.register(
                    (BeanDefinitionRegistry) context.getBeanFactory(),
                    Pricing.class.getPackageName()))
        .run(
            context -> {
              assertThat(price(context, 100)).isEqualTo(120);
              Rules rules = context.getBean(Rules.class);
              assertThat(rules.names()).containsExactly("pricing");
              assertThat(rules.get("pricing", Pricing.class))
                  .isSameAs(context.getBean("pricing"))
                  .hasToString("the Ori rule pricing");
            });
  }

  @Test
  void rulesInAJarAreFoundInTheDefaultLocation() throws IOException {
    Path jar = folder.resolve("my rules.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("ori/"));
      zip.putNextEntry(new ZipEntry("ori/a b/größe+1.ori"));
      zip.write("n + 1".getBytes(StandardCharsets.UTF_8));
    }
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(OriAutoConfiguration.class))
          .withClassLoader(loader)
          .run(
              context ->
                  assertThat(context.getBean(Rules.class).run("a b/größe+1", Map.of("n", 1)))
                      .isEqualTo(2L));
    }
  }

  @Test
  void aFolderOfRulesSharesAnInterface() throws IOException {
    write("eu_shipping_cost.ori", SHIPPING);
    write("offers/large.ori", "total > 100");
    write("offers/small.ori", "total < 10");
    runner(OFFERS)
        .run(
            context -> {
              Rules rules = context.getBean(Rules.class);
              assertThat(context).doesNotHaveBean(Offer.class);
              assertThat(rules.names(Offer.class)).containsExactly("offers/large", "offers/small");
              assertThat(rules.get("offers/large", Offer.class).applies(101)).isTrue();
              assertThat(rules.get("offers/small", Offer.class).applies(101)).isFalse();
              assertThatThrownBy(() -> rules.get("offers/big", Offer.class))
                  .isInstanceOf(NoSuchElementException.class)
                  .hasMessageContaining("offers/large");
              assertThatThrownBy(() -> rules.run("offers/large", Map.of()))
                  .isInstanceOf(IllegalArgumentException.class)
                  .hasMessageContaining(Offer.class.getName());

              EUShippingCost shipping = context.getBean(EUShippingCost.class);
              assertThat(shipping.cost(4).block()).isEqualTo(250);
              assertThat(shipping.days(2).toCompletableFuture().get()).isEqualTo(3);
              assertThat(shipping.carrier()).isEqualTo("post");
            });
  }

  @Test
  void aRuleWithoutAnInterfaceRunsByName() throws IOException {
    write(
        "adult.ori",
        "use \"./lib\" { $AGE };\nperson.age >= $AGE && person.country == \"NL\" && (vip ?? true)");
    write("lib/mod.ori", "pub let $AGE = 18;");
    write("adult.test.ori", "not a rule (");
    write("_test/more.ori", "not a rule (");
    write("host.sig.ori", "not a rule (");
    write(".#adult.ori", "not a rule (");
    Map<String, Object> inputs = Map.of("person", Map.of("age", 20, "country", "BE"));
    runner()
        .run(
            context -> {
              Rules rules = context.getBean(Rules.class);
              assertThat(rules.names()).containsExactly("adult");
              assertThat(rules.run("adult", inputs)).isEqualTo(false);
              assertThat(rules.runAsync("adult", inputs).block()).isEqualTo(false);
              assertThat(rules.explain("adult", inputs).render()).contains("\"BE\"", "skipped");
              assertThatThrownBy(() -> rules.run("adult", Map.of()))
                  .isInstanceOf(RunException.class)
                  .hasMessageContaining("`person`");
            });
  }

  @Test
  void anExplanationHidesMaskedNamesInAnySpelling() throws IOException {
    write(
        "pricing.ori",
        "if order.cardNumber.starts_with(prefix: \"4\") && order.card_number != \"\" then order.total else 0");
    runner(SHOP, "ori.mask=card-num*")
        .run(
            context -> {
              Explanation<BigDecimal> why =
                  context
                      .getBean(Rules.class)
                      .explain("pricing", Pricing.class, rule -> rule.price(Pricing.Order.of(77)));
              assertThat(why.value()).isEqualByComparingTo("77");
              assertThat(why.toJson()).contains("***", "77").doesNotContain("4111");
            });
  }

  @Test
  void theApplicationsSourceComesFirstAndSharesModules() throws IOException {
    write("pricing.ori", "1");
    write("rates.ori", "pub let $RATE = 3;");
    runner(SHOP)
        .withBean(
            RuleSource.class,
            () -> () -> Map.of("pricing", "use \"./rates\" { $RATE };\norder.total * $RATE"))
        .run(context -> assertThat(price(context, 5)).isEqualTo(15));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileFromWindowsIsRead(String charset) throws IOException {
    Files.writeString(
        folder.resolve("greet.ORI"), "\uFEFF// Gruß\r\n\"é\"\r\n", Charset.forName(charset));
    runner()
        .run(
            context ->
                assertThat(context.getBean(Rules.class).run("greet", Map.of())).isEqualTo("é"));
  }

  @Test
  void startUpStopsWithTheDiagnosticsOfAllFaultyFiles(CapturedOutput output) throws IOException {
    write("pricing.ori", "order.totl");
    write("sum.ori", "1 + \"one\"");
    write("cut.ori", "@f (n: int");
    write("blank.ori", "// to do\n");
    write("late.ori", "Clock.now()");
    write("escape.ori", "use \"../secret\" { f };\nf()");
    write("a.ori", "use \"./shared\" { f };\nf()");
    write("b.ori", "use \"./shared\" { f };\nf()");
    write("shared.ori", "pub @f () -> int = true;");
    Files.writeString(folder.resolve("legacy.ori"), "\n\"é\"", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> application(SHOP, "spring.main.lazy-initialization=true").run())
        .hasRootCauseInstanceOf(StartupException.class);
    String analysis =
        output.getAll().substring(output.getAll().indexOf("APPLICATION FAILED TO START"));
    assertThat(analysis)
        .contains(
            "faulty: a, b, blank, cut, escape, late, legacy, pricing, sum",
            "pricing.ori:1:7",
            "order.totl",
            "sum.ori:1:",
            "cut.ori:1:",
            "`blank.ori` is empty",
            "late.ori:1:",
            "`Clock` is not granted",
            "ori.grants",
            "outside the folder",
            "legacy.ori:2:2",
            "UTF-8",
            folder.toString())
        .containsOnlyOnce("shared.ori:1:")
        .doesNotContain("\tat ");
  }

  @Test
  void anInterfaceWithoutItsFileStopsStartUp() {
    runner(SHOP)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContaining("no `pricing.ori`, which " + Pricing.class.getName()));
  }

  @Test
  void signatureFilesAreWrittenEvenBeforeTheRulesAre() throws IOException {
    ApplicationContextRunner runner = runner(OFFERS, "ori.signatures=" + folder);
    runner.run(context -> assertThat(context).hasFailed());
    assertThat(folder.resolve("eu_shipping_cost.sig.ori")).content().contains("@cost", "grams");
    assertThat(folder.resolve("offers/_all.sig.ori")).content().contains("@applies");

    Path file = write("eu_shipping_cost.ori", SHIPPING);
    runner.run(context -> assertThat(context.getBean(Rules.class).names()).hasSize(1));
    runner(OFFERS, "ori.signatures=" + file)
        .run(context -> assertThat(context).getFailure().hasMessageContaining("cannot be written"));
  }

  @Test
  void twoInterfacesCannotShareAName() {
    @OriRule("pricing.ori")
    interface Other {}
    @OriRule("../up")
    interface Outside {}
    assertThatThrownBy(() -> RuleInterfaces.of(List.of(Pricing.class, Other.class)))
        .hasMessageContaining("both stand for the rule `pricing`");
    assertThatThrownBy(() -> RuleInterfaces.of(List.of(Outside.class)))
        .hasMessageContaining("cannot be used");
  }
}
