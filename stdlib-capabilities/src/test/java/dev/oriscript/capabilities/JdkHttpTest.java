package dev.oriscript.capabilities;

import static dev.oriscript.capabilities.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.capabilities.LoopbackServer.Call;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.Http.Request;
import dev.oriscript.capability.Http.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.NonBlocking;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;

@Timeout(60)
class JdkHttpTest {
  private final List<LoopbackServer> servers = new ArrayList<>();

  @AfterEach
  void stop() throws IOException {
    for (LoopbackServer server : servers) {
      server.close();
    }
  }

  private LoopbackServer serve(LoopbackServer.Handler handler) throws IOException {
    LoopbackServer server = new LoopbackServer(handler);
    servers.add(server);
    return server;
  }

  private JdkHttp http() {
    return JdkHttp.allowing(servers.stream().map(LoopbackServer::origin).toArray(String[]::new));
  }

  private static Request get(String url) {
    return new Request("GET", url, Map.of(), "");
  }

  private Response fetch(LoopbackServer server) {
    return http().send(get(server.origin())).block();
  }

  @Test
  void sendsARequestAndGivesAnyStatusAsAResponse() throws Exception {
    var server = serve(call -> call.reply(404, "né", "X-Tag: a", "X-Tag: b"));
    Response response =
        http()
            .send(new Request("put", server.origin() + "/é?q=1#part", Map.of("X-Id", "7"), "ü"))
            .block();
    assertThat(response)
        .isEqualTo(new Response(404, Map.of("content-length", "3", "x-tag", "a, b"), "né"));
    Call call = server.calls.take();
    assertThat(List.of(call.method(), call.target(), call.body()))
        .containsExactly("PUT", "/%C3%A9?q=1", "Ã¼");
    assertThat(call.headers())
        .containsEntry("x-id", "7")
        .containsEntry("content-type", "text/plain; charset=utf-8")
        .doesNotContainKey("upgrade");
  }

  @Test
  void aResponseMayHaveNoBody() throws Exception {
    var server =
        serve(
            call ->
                call.send(
                    call.method().equals("HEAD")
                        ? "HTTP/1.1 200 X\r\nContent-Length: 99\r\n\r\n"
                        : "HTTP/1.1 204 X\r\n\r\n"));
    assertThat(fetch(server).status()).isEqualTo(204);
    assertThat(http().send(new Request("HEAD", server.origin(), Map.of(), "")).block().body())
        .isEmpty();
  }

  @Test
  void keepsItsConnectionsForTheNextRequest() throws Exception {
    var server = serve(call -> call.reply(200, "ok"));
    for (int i = 0; i < 50; i++) {
      assertThat(http().send(new Request("POST", server.origin(), Map.of(), "x")).block().body())
          .isEqualTo("ok");
    }
    assertThat(server.connections).hasSizeLessThan(25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "localhost",
        "localhost:80",
        "ftp://localhost",
        "http://localhost/v1",
        "http://localhost?q",
        "http://*.localhost",
        "http://me@localhost",
        "http://localhost:99999",
        "*"
      })
  void refusesToAllowWhatIsNoOrigin(String origin) {
    assertThatThrownBy(() -> JdkHttp.allowing(origin))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("is not an origin");
  }

  @Test
  void anOriginHasOneSpelling() {
    assertThat(Origin.parse("HTTPS://LocalHost:443/"))
        .isEqualTo(Origin.parse("https://localhost"))
        .hasToString("https://localhost");
    assertThat(Origin.parse("http://[::1]:443")).hasToString("http://[::1]:443");
  }

  @Test
  void schemeHostAndPortMustAllMatch() throws Exception {
    var listed = serve(call -> call.reply(200, ""));
    JdkHttp http = http();
    var other = serve(call -> call.reply(200, ""));
    for (String url :
        List.of(
            other.origin(),
            other.origin() + "/" + listed.origin(),
            other.origin() + "#@" + listed.origin(),
            listed.origin().replace("http:", "https:"),
            listed.origin().replace("127.0.0.1", "localhost"))) {
      assertFails(Kind.DENIED, () -> http.send(get(url)).block())
          .hasMessageEndingWith("is not an allowed origin");
    }
    for (String url :
        List.of(
            "/users",
            "",
            listed.origin() + "/a b",
            listed.origin() + "/\r\nX: y",
            listed.origin() + "@" + other.origin().substring(7),
            listed.origin().replace("http:", "ftp:"))) {
      assertFails(Kind.INVALID, () -> http.send(get(url)).block())
          .hasMessageContaining("is not a URL")
          .hasMessageNotContaining("\n");
    }
    assertThat(listed.connections).isEmpty();
    assertThat(other.connections).isEmpty();
  }

  @Test
  void refusesHeadersAndMethodsThatWouldChangeTheMessage() throws Exception {
    var server = serve(call -> call.reply(200, ""));
    for (Map<String, String> headers :
        List.of(
            Map.of("X", "secret\r\nY: z"),
            Map.of("X", "secret\n"),
            Map.of("X", "secret\0"),
            Map.of("X", "secreté"),
            Map.of("X\nY", "1"),
            Map.of("", "1"),
            Map.of("HOST", "a"),
            Map.of("Content-Length", "1"),
            Map.of("Transfer-Encoding", "chunked"),
            Map.of("Connection", "close"),
            Map.of("Proxy-Authorization", "secret"))) {
      assertFails(
              Kind.INVALID,
              () -> http().send(new Request("GET", server.origin(), headers, "")).block())
          .hasMessageNotContainingAny("secret", "\n");
    }
    for (String method : List.of("", "GET /", "connect", "TRACE")) {
      assertFails(
          Kind.INVALID,
          () -> http().send(new Request(method, server.origin(), Map.of(), "")).block());
    }
    assertThat(server.connections).isEmpty();
  }

  @Test
  void checksEachRedirect() throws Exception {
    var unlisted = serve(call -> call.reply(200, ""));
    var server =
        serve(
            call ->
                call.reply(
                    302,
                    "",
                    "Location: "
                        + (call.target().equals("/") ? "/next" : unlisted.origin() + "/?secret")));
    assertFails(
            Kind.DENIED, () -> JdkHttp.allowing(server.origin()).send(get(server.origin())).block())
        .hasMessage(
            server.origin()
                + " redirects to "
                + unlisted.origin()
                + ", which is not an allowed origin");
    assertThat(unlisted.connections).isEmpty();
    assertFails(
        Kind.INVALID, () -> fetch(serve(call -> call.reply(302, "", "Location: mailto:nobody"))));
  }

  @Test
  void credentialsStayWithTheirOrigin() throws Exception {
    var other = serve(call -> call.reply(200, "there"));
    var first =
        serve(
            call ->
                call.reply(
                    307,
                    "",
                    "Location: " + (call.target().equals("/") ? "/next" : other.origin())));
    Map<String, String> headers =
        Map.of("authorization", "a", "cookie", "b", "x-api-key", "c", "accept", "d");
    assertThat(http().send(new Request("GET", first.origin(), headers, "")).block().body())
        .isEqualTo("there");
    assertThat(first.calls)
        .hasSize(2)
        .allSatisfy(call -> assertThat(call.headers()).containsAllEntriesOf(headers));
    assertThat(other.calls.take().headers())
        .containsEntry("accept", "d")
        .doesNotContainKeys("authorization", "cookie", "x-api-key");
  }

  @ParameterizedTest
  @CsvSource({
    "301,POST,GET:",
    "302,POST,GET:",
    "302,PUT,PUT:x",
    "303,PUT,GET:",
    "307,POST,POST:x",
    "308,POST,POST:x"
  })
  void aRedirectKeepsOrDropsTheBodyByItsStatus(int status, String method, String expected)
      throws Exception {
    var server =
        serve(
            call ->
                call.reply(
                    call.target().equals("/") ? status : 200,
                    call.method() + ":" + call.body(),
                    "Location: /next"));
    assertThat(http().send(new Request(method, server.origin(), Map.of(), "x")).block().body())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "'',next,/next",
    "/a/b?x,c,/a/c",
    "/a/b?x,?y,/a/b?y",
    "/a/b,../c d,/c%20d",
    "/a,/Ã©,/%C3%A9"
  })
  void resolvesARelativeRedirect(String from, String location, String expected) throws Exception {
    AtomicInteger count = new AtomicInteger();
    var server =
        serve(
            call ->
                call.reply(
                    count.getAndIncrement() == 0 ? 302 : 200,
                    call.target(),
                    "Location: " + location));
    assertThat(http().send(get(server.origin() + from)).block().body()).isEqualTo(expected);
  }

  @Test
  void boundsRedirects() throws Exception {
    var server = serve(call -> call.reply(302, "", "Location: /"));
    assertFails(Kind.IO, () -> http().withMaxRedirects(3).send(get(server.origin())).block())
        .hasMessageContaining("limit of 3");
    assertThat(server.calls).hasSize(4);
    assertThat(http().withMaxRedirects(0).send(get(server.origin())).block().status())
        .isEqualTo(302);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "HTTP/1.1 200 X\r\nContent-",
        "HTTP/1.1 200 X\r\nContent-Length: 9\r\n\r\nhalf"
      })
  void theTimeoutCoversEveryStallAndClosesTheConnection(String sent) throws Exception {
    var server = serve(call -> call.send(sent));
    StepVerifier.withVirtualTime(
            () -> http().withTimeout(Duration.ofHours(1)).send(get(server.origin())))
        .then(() -> awaitCall(server))
        .thenAwait(Duration.ofHours(1))
        .verifyErrorSatisfies(
            thrown ->
                assertFails(
                    Kind.TIMEOUT,
                    () -> {
                      throw thrown;
                    }));
    assertThat(server.closedByClient.await(30, TimeUnit.SECONDS)).isTrue();
  }

  private static void awaitCall(LoopbackServer server) {
    try {
      server.calls.take();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 32 << 20})
  void cancellingClosesTheConnection(int sent) throws Exception {
    CountDownLatch stalled = new CountDownLatch(1);
    var server =
        serve(
            call -> {
              if (sent > 0) {
                // This is more than the sockets hold, so the client is within the body when it
                // returns.
                call.send("HTTP/1.1 200 X\r\nContent-Length: 99999999\r\n\r\n" + "x".repeat(sent));
              }
              stalled.countDown();
            });
    Disposable request =
        http().withMaxBodySize(Long.MAX_VALUE).send(get(server.origin())).subscribe();
    stalled.await();
    request.dispose();
    assertThat(server.closedByClient.await(20, TimeUnit.SECONDS)).isTrue();
    assertThat(server.calls).hasSize(1);
  }

  @Test
  void anEndlessBodyIsTooLarge() throws Exception {
    var server =
        serve(
            call -> {
              call.send("HTTP/1.1 200 X\r\nTransfer-Encoding: chunked\r\n\r\n");
              while (true) {
                call.send("1000\r\n" + "x".repeat(4096) + "\r\n");
              }
            });
    assertFails(Kind.TOO_LARGE, () -> fetch(server)).hasMessageContaining("8388608 bytes");
    assertThat(server.closedByClient.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void theLimitOfABodyIsExactAndHoldsUnpacked() throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write("x".repeat(1000).getBytes(StandardCharsets.UTF_8));
    }
    for (var server :
        List.of(
            serve(call -> call.reply(200, "x".repeat(1000))),
            serve(call -> call.reply(200, packed.toByteArray(), "Content-Encoding: gzip")))) {
      assertThat(http().withMaxBodySize(1000).send(get(server.origin())).block().body())
          .isEqualTo("x".repeat(1000));
      assertFails(
          Kind.TOO_LARGE, () -> http().withMaxBodySize(999).send(get(server.origin())).block());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,application/json",
    "ISO-8859-1,text/plain;charset=latin1",
    "windows-1252,text/html; Charset=\"windows-1252\"",
    "UTF-16,text/plain",
    "x-UTF-16LE-BOM,text/plain; charset=utf-8"
  })
  void decodesByMarkOrCharset(String charset, String type) throws Exception {
    assertThat(
            fetch(
                    serve(
                        call ->
                            call.reply(
                                200,
                                "café".getBytes(Charset.forName(charset)),
                                "Content-Type: " + type)))
                .body())
        .isEqualTo("café");
  }

  @Test
  void neverMisreadsABodySilently() throws Exception {
    byte[] latin = "café!".getBytes(StandardCharsets.ISO_8859_1);
    assertFails(Kind.INVALID, () -> fetch(serve(call -> call.reply(200, latin))))
        .hasMessageContaining("0xE9 is not valid UTF-8");
    assertFails(
            Kind.INVALID,
            () ->
                fetch(
                    serve(call -> call.reply(200, "a", "Content-Type: text/plain; charset=nope"))))
        .hasMessageContaining("`nope`");
    assertFails(
            Kind.INVALID, () -> fetch(serve(call -> call.reply(200, "a", "Content-Encoding: br"))))
        .hasMessageContaining("`br`");
    assertThat(fetch(serve(call -> call.reply(503, latin))).status()).isEqualTo(503);
  }

  @Test
  void encodesABodyByItsCharset() throws Exception {
    var server = serve(call -> call.reply(200, call.body()));
    Map<String, String> latin = Map.of("content-type", "text/plain; charset=iso-8859-1");
    assertThat(http().send(new Request("POST", server.origin(), latin, "é")).block().body())
        .isEqualTo("é");
    assertFails(
        Kind.INVALID, () -> http().send(new Request("POST", server.origin(), latin, "€")).block());
  }

  @Test
  void aRefusedOrBrokenConnectionIsAnIoFailure() throws Exception {
    // This socket holds its port, and does not listen.
    try (var holder = new Socket()) {
      holder.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String origin = "http://127.0.0.1:" + holder.getLocalPort();
      assertFails(Kind.IO, () -> JdkHttp.allowing(origin).send(get(origin)).block())
          .hasMessageContaining("cannot connect");
    }
    for (String sent :
        List.of(
            "",
            "nonsense\r\n\r\n",
            "HTTP/1.1 200 X\r\nContent-Length: 9\r\n\r\nhalf",
            "HTTP/1.1 200 X\r\nContent-Length: many\r\n\r\n")) {
      var server =
          serve(
              call -> {
                call.send(sent);
                call.socket().close();
              });
      assertFails(Kind.IO, () -> fetch(server)).hasMessageContaining("broke");
    }
  }

  @Test
  void twoHundredRequestsWaitAtOnceOnAFewThreads() throws Exception {
    CountDownLatch all = new CountDownLatch(200);
    var server =
        serve(
            call -> {
              all.countDown();
              all.await();
              call.reply(200, "ok");
            });
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    List<Response> responses =
        Flux.range(0, 200)
            .flatMap(
                i ->
                    http()
                        .send(get(server.origin()))
                        .doOnNext(response -> threads.add(Thread.currentThread())),
                200)
            .subscribeOn(Schedulers.parallel())
            .collectList()
            .block();
    assertThat(responses).hasSize(200).allMatch(response -> response.body().equals("ok"));
    assertThat(threads).hasSizeLessThan(20);
  }

  @Test
  void preparesOffTheSubscribersThread() {
    AtomicReference<Thread> maker = new AtomicReference<>();
    new Clients(
            () -> {
              maker.set(Thread.currentThread());
              return HttpClient.newHttpClient();
            })
        .readyFor(Origin.parse("http://127.0.0.1"))
        .block();
    assertThat(maker.get())
        .isNotNull()
        .isNotSameAs(Thread.currentThread())
        .isNotInstanceOf(NonBlocking.class);
  }

  @Test
  void takesAHostsClientUnlessItFollowsRedirects() throws Exception {
    var server = serve(call -> call.reply(200, "ok"));
    assertThat(
            http().withClient(HttpClient.newHttpClient()).send(get(server.origin())).block().body())
        .isEqualTo("ok");
    assertThatThrownBy(
            () ->
                http()
                    .withClient(
                        HttpClient.newBuilder()
                            .followRedirects(HttpClient.Redirect.NORMAL)
                            .build()))
        .hasMessageContaining("Redirect.NEVER");
  }
}
