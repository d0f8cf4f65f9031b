package dev.oriscript.capabilities.testing;

import static dev.oriscript.capabilities.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.Http;
import dev.oriscript.capability.Logger;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class FakesTest {
  @Test
  void httpAnswersInOrderAndRepeatsTheLast() {
    FakeHttp http = new FakeHttp().fail("GET", "/a", Kind.TIMEOUT).respond("get", "/a", 200, "ok");
    Http.Request request = new Http.Request("GET", "/a", Map.of(), "");
    Mono<Http.Response> sent = http.send(request);
    assertThat(http.requests()).isEmpty();
    assertFails(Kind.TIMEOUT, sent::block);
    assertThat(sent.repeat(1).map(Http.Response::body).collectList().block())
        .containsExactly("ok", "ok");
    assertThat(http.requests()).containsExactly(request, request, request);
    assertFails(
            Kind.NOT_FOUND, () -> http.send(new Http.Request("PUT", "/a", Map.of(), "")).block())
        .hasMessageContaining("no answer for PUT /a; it has [GET /a]");
  }

  @Test
  void filesLieInFolders() throws IOException {
    FakeFileSystem files =
        new FakeFileSystem().put("/a/b/c", "one").put("a/d", "two").fail("locked", Kind.DENIED);
    assertThat(files.read("a/./b/../b/c")).isEqualTo("one");
    assertThat(files.list("a")).containsExactly("b", "d");
    assertThat(files.list(".")).containsExactly("a");
    files.delete("a/b/c");
    assertThat(files.exists("a/b")).isFalse();
    assertFails(Kind.NOT_FOUND, () -> files.read("a/b/c"));
    assertFails(Kind.INVALID, () -> files.read("a"));
    assertFails(Kind.INVALID, () -> files.write("a/d/e", ""));
    assertFails(Kind.DENIED, () -> files.read("../a"));
    assertFails(Kind.DENIED, () -> files.write("/locked", ""));
  }

  @Test
  void theCacheFollowsItsClock() {
    FakeClock clock = new FakeClock(Instant.EPOCH);
    FakeCache cache = new FakeCache(clock);
    cache.set("s", "a", 1, 8, Duration.ofSeconds(1));
    cache.set("s", "b", 2, 8, Duration.ofSeconds(2));
    cache.set("t", "b", 3, 8, Duration.ofSeconds(2));
    clock.advance(Duration.ofSeconds(1));
    cache.clear("t");
    assertThat(cache.get("s", "a")).isEmpty();
    assertThat(cache.get("s", "b")).contains(2);
    assertThat(cache.size()).isEqualTo(1);
  }

  @Test
  void randomRepeatsItsBits() {
    FakeRandom random = new FakeRandom(1, 2);
    assertThat(LongStream.generate(random::nextLong).limit(3)).containsExactly(1L, 2L, 1L);
    assertThat(random.draws()).isEqualTo(3);
  }

  @Test
  void theLoggerRecords() {
    FakeLogger logger = new FakeLogger();
    logger.log(Logger.Level.WARN, "a\nb");
    assertThat(logger.entries()).containsExactly(new FakeLogger.Entry(Logger.Level.WARN, "a\nb"));
  }

  @Test
  void envHasWhatWasPut() {
    FakeEnv env = new FakeEnv().put("A", "1");
    assertThat(env.get("A")).contains("1");
    assertThat(env.get("PATH")).isEmpty();
  }
}
