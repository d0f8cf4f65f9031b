package dev.oriscript.benchmarks.report;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.capability.Http;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import reactor.core.publisher.Flux;

/** Prints how long many waiting tasks take, and on how many threads, as a Markdown table. */
public final class Waiting {
  private static final int MOST_THREADS = 50;
  private static final String TASKS =
      """
      @nap (time: Duration) -> int uses Async = { sleep(duration: time); 1 }
      parallel(tasks: for _ in 0..count yield nap(time:)).filter(done -> done.is_ok()).len()
      """;
  private static final String REQUESTS =
      """
      @fetch (url: str) -> Result<Response, Error> uses Http = Http.get(url);
      parallel(tasks: for i in 0..count yield fetch(url: `{origin}/{i}`))
          .filter(answer -> answer.unwrap().status == 204)
          .len()
      """;

  private Waiting() {}

  public static void main(String[] arguments) throws IOException {
    System.out.print(table(10_000, Duration.ofSeconds(1), 200, Duration.ofMillis(200)));
  }

  static String table(int sleepers, Duration sleep, int requests, Duration delay)
      throws IOException {
    Ori ori = Ori.builder().build();
    Script<Long> tasks =
        ori.script(TASKS)
            .input("count", int.class)
            .input("time", Duration.class)
            .compile(Long.class);
    Script<Long> nap =
        ori.script("sleep(duration: time); 1").input("time", Duration.class).compile(Long.class);
    IntToLongFunction runs =
        count ->
            requireNonNull(
                Flux.range(0, count)
                    .flatMap(i -> nap.runAsync(Map.of("time", sleep)), count)
                    .count()
                    .block());
    String each = sleep.toMillis() + " ms";
    return "| Waiting | Time | Peak threads | Must reach |\n|---|--:|--:|---|\n"
        + row(
            "tasks that each sleep " + each,
            sleepers,
            3,
            true,
            count -> tasks.run(Map.of("count", count, "time", sleep)))
        + row("`runAsync` calls of " + each, sleepers, 3, true, runs)
        + requests(requests, delay);
  }

  private static String requests(int requests, Duration delay) throws IOException {
    ExecutorService replies = Executors.newSingleThreadExecutor();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), requests);
    server.createContext(
        "/",
        exchange ->
            CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, replies)
                .execute(() -> answer(exchange)));
    server.start();
    try {
      String origin = "http://127.0.0.1:" + server.getAddress().getPort();
      Script<Long> script =
          Ori.builder()
              .grant(Http.class, JdkHttp.allowing(origin))
              .build()
              .script(REQUESTS)
              .input("count", int.class)
              .input("origin", String.class)
              .compile(Long.class);
      return row(
          "HTTP requests of " + delay.toMillis() + " ms",
          requests,
          1.5,
          false,
          count -> script.run(Map.of("count", count, "origin", origin)));
    } finally {
      server.stop(0);
      replies.shutdown();
    }
  }

  private static void answer(HttpExchange exchange) {
    try (exchange) {
      exchange.sendResponseHeaders(204, -1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Times work that gives how many of its waits ended well. One wait beforehand loads classes. */
  private static String row(
      String what, int count, double mostSeconds, boolean fewThreads, IntToLongFunction work) {
    requireAll(what, 1, work);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    threads.resetPeakThreadCount();
    long start = System.nanoTime();
    requireAll(what, count, work);
    double seconds = (System.nanoTime() - start) / 1e9;
    int peak = threads.getPeakThreadCount();
    boolean met = seconds <= mostSeconds && (!fewThreads || peak < MOST_THREADS);
    return String.format(
        Locale.ROOT,
        "| %,d %s | %.2f s | %d | %.1f s%s: %s |\n",
        count,
        what,
        seconds,
        peak,
        mostSeconds,
        fewThreads ? ", on fewer than " + MOST_THREADS + " threads" : "",
        met ? "met" : "**missed**");
  }

  private static void requireAll(String what, int count, IntToLongFunction work) {
    long done = work.applyAsLong(count);
    if (done != count) {
      throw new IllegalStateException("only " + done + " of " + count + " " + what + " succeeded");
    }
  }
}
