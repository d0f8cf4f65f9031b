package dev.oriscript.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.oriscript.LimitExceededException;
import dev.oriscript.RunException;
import dev.oriscript.spring.offers.Offers.EUShippingCost;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

class ActuatorTest extends RuleFolder {
  @RestController
  record Shipping(EUShippingCost rule) {
    @GetMapping("/cost")
    Mono<Long> cost(@RequestParam long grams) {
      return rule.cost(grams);
    }
  }

  @Test
  void aWebFluxApplicationServesRulesAndShowsTheirState() throws Exception {
    write("eu_shipping_cost.ori", RulesTest.SHIPPING);
    write("dice.ori", "Random.int(min: 1, max: 6)");
    try (ConfigurableApplicationContext context =
        application(
                OFFERS,
                "server.port=0",
                "server.address=127.0.0.1",
                "server.shutdown=immediate",
                "ori.grants.random=true",
                "ori.reload.enabled=false",
                "management.endpoints.web.exposure.include=health,ori,metrics",
                "management.endpoint.health.show-details=always")
            .web(WebApplicationType.REACTIVE)
            .sources(Shipping.class)
            .run()) {
      assertThat(send(context, "GET", "/cost?grams=4")).isEqualTo("200 250");
      assertThat(send(context, "GET", "/actuator/health/ori"))
          .contains("\"status\":\"UP\"", "\"rules\":2");

      write(
          "eu_shipping_cost.ori",
          "@cost (grams: int) -> int = grms; // private\n@days (grams: int) -> int = 1;");
      write("offers/new.ori", "total");
      context.getBean(Rules.class).reload();
      assertThat(send(context, "GET", "/cost?grams=4")).isEqualTo("200 250");
      assertThat(send(context, "GET", "/actuator/health"))
          .startsWith("200")
          .contains("\"status\":\"STALE\"", "eu_shipping_cost.ori:1:29");
      assertThat(send(context, "GET", "/actuator/ori"))
          .contains(
              "{\"name\":\"dice\",\"state\":\"CURRENT\",\"version\":1",
              "\"capabilities\":[\"Random\"]",
              "\"STALE\"",
              "\"FAULTY\"",
              EUShippingCost.class.getName())
          .doesNotContain("private");
      assertThat(send(context, "POST", "/actuator/ori")).startsWith("405");
      assertThat(send(context, "GET", "/actuator/metrics/ori.rule.calls"))
          .contains("eu_shipping_cost");
    }
  }

  private static String send(ConfigurableApplicationContext context, String method, String path)
      throws Exception {
    URI uri =
        URI.create(
            "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(uri)
                    .method(method, HttpRequest.BodyPublishers.noBody())
                    .build(),
                HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  @Test
  void theEndpointIsOffUnlessExposedAndHealthCanBeTurnedOff() {
    runner()
        .run(
            context ->
                assertThat(context)
                    .doesNotHaveBean(RuleEndpoint.class)
                    .hasBean("oriHealthIndicator"));
    runner("management.health.ori.enabled=false")
        .run(context -> assertThat(context).doesNotHaveBean("oriHealthIndicator"));
    runner("management.health.defaults.enabled=false")
        .run(context -> assertThat(context).doesNotHaveBean("oriHealthIndicator"));
  }

  @Test
  void callsFailuresAndReloadsAreCounted() throws IOException {
    write("eu_shipping_cost.ori", RulesTest.SHIPPING);
    write("spin.ori", "(for i in 0..n yield i).len()");
    MeterRegistry meters = new SimpleMeterRegistry();
    runner(OFFERS, "ori.limits.steps=100")
        .run(
            context -> {
              context.getBean(MeterBinder.class).bindTo(meters);
              Rules rules = context.getBean(Rules.class);
              EUShippingCost shipping = context.getBean(EUShippingCost.class);
              Mono<Long> cold = shipping.cost(1);
              assertThat(meters.find("ori.rule.calls").timers()).isEmpty();
              cold.block();
              cold.block();
              assertThatThrownBy(() -> shipping.cost(0).block()).isInstanceOf(RunException.class);
              assertThatThrownBy(() -> rules.run("spin", Map.of("n", 1000)))
                  .isInstanceOf(LimitExceededException.class);
              assertThat(
                      meters
                          .get("ori.rule.calls")
                          .tags("method", "cost", "outcome", "success")
                          .timer()
                          .count())
                  .isEqualTo(2);
              assertThat(
                      meters
                          .get("ori.rule.calls")
                          .tags("method", "cost", "outcome", "failure")
                          .timer()
                          .count())
                  .isEqualTo(1);
              assertThat(
                      meters
                          .get("ori.rule.failures")
                          .tags("rule", "spin", "reason", "ori.limits.steps")
                          .counter()
                          .count())
                  .isEqualTo(1);

              assertThatThrownBy(() -> shipping.days(0).toCompletableFuture().get())
                  .hasCauseInstanceOf(RunException.class);
              await()
                  .atMost(Duration.ofMinutes(1))
                  .until(
                      () ->
                          meters
                                  .get("ori.rule.failures")
                                  .tag("rule", "eu_shipping_cost")
                                  .counter()
                                  .count()
                              == 2);

              write("spin.ori", "(");
              rules.reload();
              assertThat(
                      meters
                          .get("ori.rule.reloads")
                          .tags("rule", "spin", "outcome", "failure")
                          .counter()
                          .count())
                  .isEqualTo(1);
              assertThat(meters.get("ori.rule.faults").gauge().value()).isEqualTo(1);
            });
  }
}
