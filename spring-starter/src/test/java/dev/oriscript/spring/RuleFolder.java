package dev.oriscript.spring;

import dev.oriscript.spring.shop.Pricing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** A test with a folder of rules. */
abstract class RuleFolder {
  static final String SHOP = "ori.packages=" + Pricing.class.getPackageName();
  static final String OFFERS = "ori.packages=dev.oriscript.spring.offers";

  @TempDir Path folder;

  ApplicationContextRunner runner(String... properties) {
    return new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(OriAutoConfiguration.class))
        .withPropertyValues("ori.locations=file:" + folder, "ori.reload.enabled=false")
        .withPropertyValues(properties);
  }

  /** A whole application, with all auto-configuration and its failure analysis. */
  SpringApplicationBuilder application(String... properties) {
    return new SpringApplicationBuilder(Application.class)
        .web(WebApplicationType.NONE)
        .properties("spring.main.banner-mode=off", "ori.locations=file:" + folder)
        .properties(properties);
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  static long price(BeanFactory beans, long total) {
    return beans.getBean(Pricing.class).price(Pricing.Order.of(total)).longValueExact();
  }

  @EnableAutoConfiguration
  static class Application {}
}
