package dev.oriscript.samples.fanout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.samples.fanout.Warehouses.Survey;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reactor.core.Disposable;

@Timeout(60)
class WarehousesTest {
  private static final Duration LONG = Duration.ofHours(1);

  @AutoClose private final Server server = new Server();
  private final Warehouses warehouses = Warehouses.load(Path.of("stock.ori"), server.url(""));

  WarehousesTest() throws IOException {}

  @Test
  void asksAllAtOnceAndTriesAgain() {
    // `/together` answers only once three requests are waiting.
    List<String> urls =
        Stream.of("/together", "/flaky", "/together", "/gone", "/together")
            .map(server::url)
            .toList();

    assertThat(warehouses.survey(urls, LONG).block())
        .isEqualTo(new Survey(8, List.of(server.url("/gone"))));
    assertThat(server.flakyCalls).hasValue(3);
  }

  @Test
  void givesUpOnAWarehouseThatStalls() {
    List<String> urls = List.of(server.url("/stalled"));

    assertThat(warehouses.survey(urls, Duration.ofMillis(100)).block())
        .isEqualTo(new Survey(0, urls));
  }

  @Test
  void theServerSeesACancelledSurvey() throws InterruptedException {
    Disposable survey =
        warehouses.survey(Collections.nCopies(4, server.url("/stalled")), LONG).subscribe();
    server.stalled.acquire(4);
    assertThat(server.hungUp.availablePermits()).isZero();

    survey.dispose();

    assertThat(server.hungUp.tryAcquire(4, 20, TimeUnit.SECONDS)).isTrue();
  }
}
