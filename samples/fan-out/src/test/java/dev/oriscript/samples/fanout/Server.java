package dev.oriscript.samples.fanout;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** Warehouses on the loopback address, each of which behaves as its path says. */
final class Server implements AutoCloseable {
  final Semaphore stalled = new Semaphore(0);
  final Semaphore hungUp = new Semaphore(0);
  final AtomicInteger flakyCalls = new AtomicInteger();

  private final CountDownLatch three = new CountDownLatch(3);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  Server() throws IOException {
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private void handle(HttpExchange exchange) {
    try (exchange) {
      switch (exchange.getRequestURI().getPath()) {
        case "/together" -> {
          three.countDown();
          three.await();
          reply(exchange, 200);
        }
        case "/flaky" -> reply(exchange, flakyCalls.incrementAndGet() < 3 ? 503 : 200);
        case "/away" -> {
          exchange.getResponseHeaders().add("Location", url("/").replace("http:", "https:"));
          reply(exchange, 302);
        }
        case "/stalled" -> neverEnd(exchange, 1, 10);
        case "/endless" -> neverEnd(exchange, 8192, 0);
        default -> reply(exchange, 404);
      }
    } catch (IOException e) {
      hungUp.release();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void reply(HttpExchange exchange, int status) throws IOException {
    byte[] body = "{\"count\": 2}".getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  /** Goes on writing, since only a write shows that the client has hung up. */
  private void neverEnd(HttpExchange exchange, int bytes, long pauseMillis)
      throws IOException, InterruptedException {
    stalled.release();
    exchange.sendResponseHeaders(200, 0);
    while (true) {
      exchange.getResponseBody().write(new byte[bytes]);
      exchange.getResponseBody().flush();
      Thread.sleep(pauseMillis);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
