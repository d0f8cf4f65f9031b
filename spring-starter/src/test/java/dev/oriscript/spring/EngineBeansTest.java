package dev.oriscript.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpServer;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.OriConfigurer;
import dev.oriscript.capability.Capability;
import dev.oriscript.capability.Env;
import dev.oriscript.pattern.FunctionPattern;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternCall;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.script.ScriptEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class EngineBeansTest extends RuleFolder {
  @Capability
  interface Stock {
    long count(String sku);
  }

  record Parcel(long grams) {
    public long doubled() {
      return grams * 2;
    }
  }

  static final class Twice implements FunctionPattern {
    @Override
    public String name() {
      return "twice";
    }

    @Override
    public List<PatternArgument> arguments() {
      return List.of(PatternArgument.eager("n", "int"));
    }

    @Override
    public String resultType() {
      return "int";
    }

    @Override
    public Object evaluate(PatternCall call) {
      return call.get("n", Long.class) * 2;
    }
  }

  private static Object eval(BeanFactory beans, String source) {
    return beans.getBean(Ori.class).script(source).compile().run();
  }

  @Test
  void needsNoSettings() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(OriAutoConfiguration.class))
        .run(
            context -> {
              assertThat(eval(context, "1 + 2")).isEqualTo(3L);
              assertThat(context.getBean(ScriptEngine.class).eval("2 * 3")).isEqualTo(6L);
              assertThat(context.getBean(Rules.class).names()).isEmpty();
            });
  }

  @Test
  void yieldsToTheApplicationsBeans() throws IOException {
    write("spin.ori", "let n = 0; for i in 0..1000 do n += i; n");
    Ori own = Ori.builder().maxSteps(10).build();
    ScriptEngine engine = own.scriptEngineFactory().getScriptEngine();
    runner()
        .withBean(Ori.class, () -> own)
        .withBean(ScriptEngine.class, () -> engine)
        .run(
            context -> {
              assertThat(context.getBean(Ori.class)).isSameAs(own);
              assertThat(context.getBean(ScriptEngine.class)).isSameAs(engine);
              assertThatThrownBy(() -> context.getBean(Rules.class).run("spin", Map.of()))
                  .isInstanceOf(LimitExceededException.class);
            });
  }

  @Test
  void limitsComeFromThePresetAndAreLiftedByNone() {
    String loop = "let n = 0; for i in 0..20_000_000 do n += 1; n";
    runner("ori.preset=untrusted", "ori.limits.time=none")
        .run(context -> assertThat(breach(context, loop)).isEqualTo(Limit.STEPS));
    runner(
            "ori.preset=untrusted",
            "ori.limits.time=none",
            "ori.limits.steps=none",
            "ori.tier=bytecode")
        .run(context -> assertThat(eval(context, loop)).isEqualTo(20_000_000L));
    runner("ori.limits.memory=1kb", "ori.limits.depth=5")
        .run(
            context -> {
              assertThat(breach(context, "\"x\".repeat(count: 5000)")).isEqualTo(Limit.MEMORY);
              assertThat(
                      breach(
                          context,
                          "@f (n: int) -> int = if n == 0 then 0 else 1 + f(n: n - 1); f(n: 9)"))
                  .isEqualTo(Limit.DEPTH);
            });
  }

  private static Limit breach(BeanFactory beans, String source) {
    return catchThrowableOfType(LimitExceededException.class, () -> eval(beans, source)).limit();
  }

  @ParameterizedTest
  @EnumSource(Limit.class)
  void everyLimitIsAProperty(Limit limit) {
    runner(limit.property() + "=soon")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .rootCause()
                    .hasMessageContainingAll(limit.property(), "soon", "`none`"));
  }

  @ParameterizedTest
  @CsvSource({
    "ori.limits.tme=1s, ori.limits.tme",
    "ori.tier=fast, ori.tier",
    "ori.expose=no.Such, no.Such",
    "ori.reload.interval=0, ori.reload.interval",
    "ori.reload.quiet-period=-1s, ori.reload.quiet-period",
    "ori.grants.http.origins=example, ori.grants.http",
    "ori.grants.files.read=no-such-folder, no-such-folder",
    "ori.grants.files.write[0]=, name is empty",
    "ori.locations=file:no-such-folder, no such folder",
    "ori.locations=classpath:no-such-folder, no such folder",
    "ori.locations=classpath:ori/*.ori, must name a folder"
  })
  void aFaultySettingStopsStartUp(String property, String message) {
    runner(property)
        .run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Http", "FileSystem", "Clock", "Random", "Cache", "Logger", "Env"})
  void grantsNothingByDefault(String capability) throws IOException {
    write("pricing.ori", "@price (order: Order) -> Decimal uses " + capability + " = 1;");
    runner(SHOP)
        .withBean(java.time.Clock.class, java.time.Clock::systemUTC)
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .hasMessageContaining("`" + capability + "` is not granted"));
  }

  @Test
  void propertiesGrant() throws IOException {
    write("data/rate.txt", "7");
    runner(
            "ori.grants.clock=true",
            "ori.grants.random=true",
            "ori.grants.logger=true",
            "ori.grants.env=PATH",
            "ori.grants.cache-size=1MB",
            "ori.grants.files.read=" + folder.resolve("data"))
        .withBean(java.time.Clock.class, () -> java.time.Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
        .run(
            context -> {
              assertThat(eval(context, "Clock.now()")).isEqualTo(Instant.EPOCH);
              assertThat(eval(context, "Random.int(min: 4, max: 4)")).isEqualTo(4L);
              assertThat(eval(context, "Env.get(name: \"PATH\")")).isEqualTo(System.getenv("PATH"));
              assertThat(eval(context, "Env.get(name: \"HOME\")")).isNull();
              assertThat(eval(context, "FileSystem.read(path: \"rate.txt\").unwrap()"))
                  .isEqualTo("7");
              assertThat(
                      eval(
                          context, "FileSystem.write(path: \"rate.txt\", content: \"8\").is_err()"))
                  .isEqualTo(true);
              assertThat(eval(context, "@f () -> int uses Cache, Logger = 1; f()")).isEqualTo(1L);
            });
  }

  @Test
  void httpReachesAListedOrigin() throws IOException {
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
    String origin = "http://127.0.0.1:" + server.getAddress().getPort();
    try {
      runner("ori.grants.http.origins=" + origin)
          .run(
              context ->
                  assertThat(eval(context, "Http.get(url: \"" + origin + "/\").unwrap().status"))
                      .isEqualTo(204L));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void aBeanThatImplementsACapabilityIsAGrantAndBeatsAProperty() {
    runner("ori.grants.env=PATH")
        .withBean(Stock.class, () -> sku -> sku.length())
        .withBean(Env.class, () -> name -> Optional.of("bean"))
        .run(
            context -> {
              assertThat(eval(context, "Stock.count(sku: \"abc\")")).isEqualTo(3L);
              assertThat(eval(context, "Env.get(name: \"PATH\")")).isEqualTo("bean");
            });
  }

  @Test
  void aBeanThatIsNoDefaultCandidateIsNoGrant() {
    runner()
        .withBean(
            "env",
            Env.class,
            () -> name -> Optional.of("bean"),
            bean -> ((AbstractBeanDefinition) bean).setDefaultCandidate(false))
        .run(
            context ->
                assertThatThrownBy(() -> eval(context, "Env.get(name: \"A\")"))
                    .hasMessageContaining("not granted"));
  }

  @Test
  void ofTwoBeansOneMustBePrimary() {
    ApplicationContextRunner one = runner().withBean("one", Stock.class, () -> sku -> 1);
    one.withBean("two", Stock.class, () -> sku -> 2)
        .run(context -> assertThat(context).getFailure().hasMessageContaining("one,two"));
    one.withBean("two", Stock.class, () -> sku -> 2, bean -> bean.setPrimary(true))
        .run(context -> assertThat(eval(context, "Stock.count(sku: \"\")")).isEqualTo(2L));
  }

  @Test
  void typesAndMethodsAreOpenedByProperties() {
    runner(
            "ori.types=" + Parcel.class.getName(),
            "ori.expose=" + Parcel.class.getName(),
            "ori.features=beta")
        .run(
            context ->
                assertThat(
                        eval(
                            context,
                            "#cfg(feature: \"beta\")\n@f () -> int = Parcel { grams: 4 }.doubled();\nf()"))
                    .isEqualTo(8L));
  }

  @Test
  void aBeanAddsAPattern() {
    runner()
        .withBean(Twice.class)
        .run(context -> assertThat(eval(context, "twice(n: 4)")).isEqualTo(8L));
  }

  @Test
  void thePropertiesHaveMetadataForEditors() throws IOException {
    assertThat(Path.of("target/classes/META-INF/spring-configuration-metadata.json"))
        .content()
        .contains(
            "ori.limits.time",
            "ori.grants.http.origins",
            "How long all files must stay unchanged",
            "management.health.ori.enabled");
  }

  @Test
  void configurersHaveTheLastWord() {
    runner("ori.limits.steps=1")
        .withBean(OriConfigurer.class, () -> builder -> builder.unlimited(Limit.STEPS))
        .run(
            context ->
                assertThat(eval(context, "(for i in 0..100 yield i).len()")).isEqualTo(100L));
  }

  @Test
  void worksWithoutTheActuatorAndMicrometer() throws IOException {
    write("pricing.ori", "order.total");
    runner(SHOP, "management.endpoints.web.exposure.include=ori")
        .withClassLoader(
            new FilteredClassLoader(
                "io.micrometer",
                "org.springframework.boot.actuate",
                "org.springframework.boot.health"))
        .run(
            context -> {
              assertThat(context)
                  .doesNotHaveBean("oriHealthIndicator")
                  .doesNotHaveBean("oriEndpoint")
                  .doesNotHaveBean("oriMetrics");
              assertThat(price(context, 5)).isEqualTo(5);
            });
  }
}
