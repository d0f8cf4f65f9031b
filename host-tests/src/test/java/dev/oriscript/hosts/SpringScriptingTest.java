package dev.oriscript.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.target.dynamic.Refreshable;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.scripting.ScriptCompilationException;
import org.springframework.scripting.support.ResourceScriptSource;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StandardScriptFactory;
import org.springframework.scripting.support.StaticScriptSource;

/** Public, as is its interface, because Spring makes proxies of it. */
public class SpringScriptingTest {
  @TempDir Path folder;

  public interface Shipping {
    long costOf(long grams);
  }

  record Order(BigDecimal total) {}

  @Test
  void theEvaluatorFindsTheEngineByExtension() throws IOException {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator(getClass().getClassLoader());
    evaluator.setGlobalBindings(Map.of("rate", new BigDecimal("0.9")));

    Object due =
        evaluator.evaluate(
            source(write("order.total * rate")), Map.of("order", new Order(BigDecimal.TEN)));

    assertThat(due).isEqualTo(new BigDecimal("9.0"));
  }

  @Test
  void theEvaluatorLeavesItsArgumentsAloneAndKeepsNothing() {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator();
    evaluator.setLanguage("ori");
    Map<String, Object> arguments = new HashMap<>(Map.of("n", 20));

    assertThat(evaluator.evaluate(new StaticScriptSource("let m = n + 1; m * 2"), arguments))
        .isEqualTo(42L);
    assertThat(arguments).containsOnlyKeys("n");
    assertThatThrownBy(() -> evaluator.evaluate(new StaticScriptSource("1 +\n  m")))
        .isInstanceOf(ScriptCompilationException.class)
        .cause()
        .hasMessageContainingAll("`m`", ":2:3");
  }

  @Test
  void theFactoryImplementsAnInterfaceAndRedefinesIt() throws IOException {
    StandardScriptFactory factory = new StandardScriptFactory("ori", "inline", Shipping.class);
    StaticScriptSource source = new StaticScriptSource(perKilo(2));
    Shipping before = (Shipping) factory.getScriptedObject(source, Shipping.class);
    source.setScript(perKilo(3));
    Shipping after = (Shipping) factory.getScriptedObject(source, Shipping.class);

    assertThat(before.costOf(5_000)).isEqualTo(10);
    assertThat(after.costOf(5_000)).isEqualTo(15);
  }

  @Test
  void theFactoryRefusesAScriptThatDoesNotFit() {
    StandardScriptFactory factory = new StandardScriptFactory("ori", "inline", Shipping.class);

    assertThatThrownBy(
            () ->
                factory.getScriptedObject(
                    new StaticScriptSource("@other () -> int = 1;"), Shipping.class))
        .isInstanceOf(ScriptCompilationException.class);
    assertThatThrownBy(
            () ->
                factory.getScriptedObject(
                    new StaticScriptSource("@cost_of (grams: int) -> str = \"free\";"),
                    Shipping.class))
        .hasMessageContainingAll("cost_of", "str");
  }

  @Test
  void aScriptedBeanIsRefreshedFromItsFile() throws IOException {
    Path file = write(perKilo(2));
    String beans =
        """
        <beans xmlns="http://www.springframework.org/schema/beans"
               xmlns:lang="http://www.springframework.org/schema/lang">
          <lang:std id="shipping" script-source="%s" script-interfaces="%s" refresh-check-delay="0"/>
        </beans>
        """
            .formatted(file.toUri(), Shipping.class.getName());
    try (GenericXmlApplicationContext context = new GenericXmlApplicationContext()) {
      context.setValidating(false);
      context.load(new ByteArrayResource(beans.getBytes(StandardCharsets.UTF_8)));
      context.refresh();
      Shipping shipping = context.getBean("shipping", Shipping.class);
      assertThat(shipping.costOf(1_000)).isEqualTo(2);

      // Back to the first text too, which the engine has cached.
      for (int price : List.of(3, 2, 4)) {
        Instant later = Files.getLastModifiedTime(file).toInstant().plusSeconds(10);
        Files.setLastModifiedTime(write(perKilo(price)), FileTime.from(later));
        ((Refreshable) shipping).refresh();
        assertThat(shipping.costOf(1_000)).isEqualTo(price);
      }
    }
  }

  private static String perKilo(int price) {
    return "let $PER_KILO = %s;\n@cost_of (grams: int) -> int = grams div 1000 * $PER_KILO;"
        .formatted(price);
  }

  private Path write(String script) throws IOException {
    return Files.writeString(folder.resolve("rule.ori"), script);
  }

  private static ResourceScriptSource source(Path file) {
    return new ResourceScriptSource(new FileSystemResource(file));
  }
}
