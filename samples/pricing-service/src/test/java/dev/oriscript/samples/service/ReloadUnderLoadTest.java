package dev.oriscript.samples.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

class ReloadUnderLoadTest {
  private static final int REWRITES = 50;
  private static final int CALLERS = 3;

  /** Each would give -1 if it ever served. Null deletes the file. */
  private static final List<String> FAULTY =
      Arrays.asList(
          version(-1).replace("order.lines", "order.lnes"),
          version(-1).replace("}", ""),
          "",
          null,
          version(-1).replace("shipping: -1", "shipping: Random.int(min: -1, max: -1)"));

  @TempDir Path rules;

  /** Its number is in a constant, a function and the expression, which no other version shares. */
  private static String version(int number) {
    return """
        let $FIRST = N;
        @second () -> int = N;
        Quote { subtotal: $FIRST, discount: second(), shipping: N, total: N + order.lines.len() - 2 }
        """
        .replace("N", String.valueOf(number));
  }

  @Test
  void everyAnswerComesFromOneWholeGoodVersion() throws Exception {
    save(version(0), true);
    ExecutorService pool = Executors.newFixedThreadPool(CALLERS);
    AtomicBoolean done = new AtomicBoolean();
    Set<Integer> answered = ConcurrentHashMap.newKeySet();
    Set<Integer> good = new HashSet<>(Set.of(0));
    try (ConfigurableApplicationContext service =
        SpringApplication.run(
            PricingService.class,
            "--server.port=0",
            "--ori.locations=file:" + rules,
            "--ori.reload.interval=10ms",
            "--ori.reload.quiet-period=20ms",
            "--ori.limits.time=none")) {
      Client client = new Client(service.getEnvironment().getProperty("local.server.port"));
      List<Future<?>> callers = new ArrayList<>();
      for (int i = 0; i < CALLERS; i++) {
        callers.add(pool.submit(() -> callUntil(done, client, answered)));
      }
      waitFor(callers, () -> answered.contains(0));
      for (int i = 1; i <= REWRITES; i++) {
        int number = i;
        if (i % 3 == 0) {
          save(FAULTY.get(i / 3 % FAULTY.size()), i % 2 == 0);
          waitFor(
              callers,
              () -> client.actuator("health/ori").get("status").asString().equals("STALE"));
          assertThat(client.quote().get("total").asInt()).isEqualTo(i - 1);
        } else {
          good.add(i);
          save(version(i), i % 2 == 0);
          waitFor(callers, () -> answered.contains(number));
        }
      }
      done.set(true);
      for (Future<?> caller : callers) {
        caller.get();
      }
      assertThat(answered).isEqualTo(good);
    } finally {
      pool.shutdownNow();
    }
  }

  private static int callUntil(AtomicBoolean done, Client client, Set<Integer> answered)
      throws Exception {
    int latest = 0;
    while (!done.get()) {
      JsonNode quote = client.quote();
      int number = quote.get("total").asInt();
      assertThat(quote.values()).hasSize(4).allMatch(part -> part.asInt() == number);
      assertThat(number).isGreaterThanOrEqualTo(latest);
      latest = number;
      answered.add(number);
    }
    return latest;
  }

  /** A caller that has ended early has failed, and its failure is the test's. */
  private static void waitFor(List<Future<?>> callers, Callable<Boolean> condition) {
    await()
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> {
              for (Future<?> caller : callers) {
                if (caller.isDone()) {
                  caller.get();
                }
              }
              return condition.call();
            });
  }

  private void save(String text, boolean byRename) throws IOException {
    Path file = rules.resolve("pricing.ori");
    if (text == null) {
      Files.delete(file);
    } else if (byRename) {
      Files.move(
          Files.writeString(rules.resolve("draft"), text), file, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.writeString(file, text);
    }
  }
}
