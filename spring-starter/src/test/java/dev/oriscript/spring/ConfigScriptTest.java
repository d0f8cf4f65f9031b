package dev.oriscript.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.config.ConfigDataResourceNotFoundException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.unit.DataSize;

@ExtendWith(OutputCaptureExtension.class)
class ConfigScriptTest extends RuleFolder {
  record Shop(
      Duration timeout,
      DataSize maxUpload,
      BigDecimal rate,
      List<String> regions,
      List<Map<String, String>> banks,
      DayOfWeek closed) {}

  static class Nothing {}

  private ConfigurableEnvironment start(String... properties) {
    try (ConfigurableApplicationContext context =
        new SpringApplicationBuilder(Nothing.class)
            .web(WebApplicationType.NONE)
            .properties(
                "spring.main.banner-mode=off",
                "spring.config.import=ori:file:" + folder.resolve("app.ori"))
            .properties(properties)
            .run()) {
      return context.getEnvironment();
    }
  }

  private static String origin(ConfigurableEnvironment environment, String name) {
    String origin =
        environment.getPropertySources().stream()
            .filter(
                source ->
                    source instanceof OriginTrackedMapPropertySource
                        && source.containsProperty(name))
            .map(source -> OriginLookup.getOrigin(source, name).toString())
            .findFirst()
            .orElseThrow();
    return origin.replaceAll(".*app.ori] - ", "");
  }

  @Test
  void theValueBindsAsYamlWould() throws IOException {
    write("lib/regions.ori", "pub let $REGIONS = [\"eu\", \"us\"];");
    write(
        "app.ori",
        """
        use "./lib/regions" { $REGIONS };
        type Day = Sunday | Monday
        type Bank = { name: str }
        let rate: Decimal = 0.10;
        {
            "app.name": "shop",
            shop: { timeout: 1500ms, max_upload: 2kb, rate: rate, regions: $REGIONS, banks: [Bank { name: "a" }], closed: Sunday },
            unset: None,
            empty: [],
            gaps: [Some(1), None, Some(3)],
        }
        """);
    ConfigurableEnvironment environment = start();
    assertThat(Binder.get(environment).bind("shop", Shop.class).get())
        .isEqualTo(
            new Shop(
                Duration.ofMillis(1500),
                DataSize.ofBytes(2000),
                new BigDecimal("0.10"),
                List.of("eu", "us"),
                List.of(Map.of("name", "a")),
                DayOfWeek.SUNDAY));
    assertThat(environment.getProperty("app.name")).isEqualTo("shop");
    assertThat(environment.getProperty("shop.max-upload")).isEqualTo("2000");
    assertThat(environment.containsProperty("unset")).isFalse();
    assertThat(environment.getProperty("empty")).isEmpty();
    assertThat(environment.getProperty("gaps[1]")).isEqualTo("3");
  }

  @Test
  void profilesAndListedVariablesAreInputs() throws IOException {
    write(
        "app.ori",
        "{ on: profiles.join(separator: \"+\"), path: PATH ?? \"\", other: ORI_UNSET ?? \"none\" }");
    write(
        "application.properties",
        "spring.config.import=ori:file:"
            + folder.resolve("app.ori").toString().replace('\\', '/')
            + "\nspring.profiles.active=prod\nspring.profiles.group.prod=eu\nori.config.env=PATH,ORI_UNSET\nother=file");
    ConfigurableEnvironment environment =
        start("spring.config.import=", "spring.config.location=file:" + folder + "/");
    assertThat(environment.getProperty("on")).isEqualTo("prod+eu");
    assertThat(environment.getProperty("path")).isEqualTo(System.getenv("PATH"));
    assertThat(environment.getProperty("other")).isEqualTo("none");
    assertThat(start("ori.config.env=PATH,ORI_UNSET").getProperty("on")).isEqualTo("default");
  }

  @Test
  void theStartersOwnPropertiesMayReferToTheScript() throws IOException {
    write("app.ori", "{ live: false }");
    assertThat(start("ori.reload.enabled=${live}").getProperty("ori.reload.enabled"))
        .isEqualTo("false");
  }

  @Test
  void aProfilesFileAndTheCommandLineBeatTheScript() throws IOException {
    Path script = write("app.ori", "{ a: 1, b: 1, c: 1 }");
    write("application.properties", "spring.config.import=ori:" + script.toUri());
    write("application-prod.properties", "b=2");
    try (ConfigurableApplicationContext context =
        new SpringApplicationBuilder(Nothing.class)
            .web(WebApplicationType.NONE)
            .profiles("prod")
            .run("--spring.config.location=file:" + folder + "/", "--c=3")) {
      assertThat(context.getEnvironment().resolvePlaceholders("${a}${b}${c}")).isEqualTo("123");
    }
  }

  @Test
  void originsGiveTheLineThatRan() throws IOException {
    write("lib.ori", "pub @far () -> {str: int} = { x: 1 };");
    write(
        "app.ori",
        """
        use "./lib" { far };
        type Pool = { size: int, idle: int }
        @pool (size: int) -> Pool = Pool {
            size,
            idle: 1,
        }
        let base: {str: Any} = { a: 1, b: 2 };
        {
            ...base,
            b: 3,
            server: if profiles.contains("prod")
                then { port: 80 }
                else { port: 8080 },
            mode: match profiles.len() {
                1 -> "one",
                _ -> "many",
            },
            pool: pool(size: 4),
            list: [
                "x",
                "y",
            ],
            far: far(),
            mixed: { x: 0, ...far() },
        }
        """);
    ConfigurableEnvironment environment = start();
    assertThat(
            Stream.of(
                    "a",
                    "b",
                    "server.port",
                    "mode",
                    "pool.size",
                    "pool.idle",
                    "list[1]",
                    "far.x",
                    "mixed.x")
                .map(name -> origin(environment, name)))
        .containsExactly("7:29", "10:8", "13:22", "15:14", "4:5", "5:11", "21:9", "23:10", "24:12");
    assertThat(origin(start("spring.profiles.active=prod"), "server.port")).isEqualTo("12:22");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { a: 1 + "x" }                   | app.ori:1:
      { a: HOME ?? "" }                | ori.config.env
      { a: Env.get(name: "HOME") }     | `Env` is not granted
      { a: panic(msg: "set the key") } | set the key
      [1, 2]                           | must end with a map
      // nothing                       | gives no value
      { a: { b: 1 }, "a.b": 2 }        | `a.b` is set twice
      let r: Result<int, str> = Ok(1); { a: r } | cannot be a property
      loop { }                         | ori.limits.steps
      """)
  void aFaultyScriptStopsStartUpWithAnAnalysis(String script, String message, CapturedOutput output)
      throws IOException {
    write("app.ori", script);
    assertThatThrownBy(() -> start("ori.limits.steps=1000")).isInstanceOf(StartupException.class);
    assertThat(output.getAll()).contains("APPLICATION FAILED TO START", message);
  }

  @Test
  void aMissingScriptStopsStartUpUnlessOptional(CapturedOutput output) {
    assertThatThrownBy(() -> start()).isInstanceOf(ConfigDataResourceNotFoundException.class);
    assertThat(output.getAll()).contains("app.ori", "does not exist");
    assertThatThrownBy(() -> start("spring.config.import=ori:app.ori"))
        .hasMessageContaining("names no script");
    assertThat(start("spring.config.import=optional:ori:classpath:none.ori").containsProperty("a"))
        .isFalse();
  }
}
