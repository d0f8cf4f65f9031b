package dev.oriscript.capabilities;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import java.net.InetAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Does what blocks before a request: making the shared client, and looking a name up. */
final class Clients {
  private static final int THREADS =
      Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));

  /** Requests to one origin share a lookup, so that a burst of them takes one thread. */
  private final ConcurrentMap<Origin, Mono<HttpClient>> preparing = new ConcurrentHashMap<>();

  private final Supplier<HttpClient> client;

  Clients(Supplier<HttpClient> client) {
    this.client = client;
  }

  /** All instances use one client, so that a grant for each run or tenant costs no thread. */
  static Clients shared() {
    return new Clients(() -> Shared.CLIENT);
  }

  /**
   * The client, once the JVM has the origin's address in its cache. The client looks names up on
   * its own few threads, where a slow one would hold up the requests to every other origin.
   */
  Mono<HttpClient> readyFor(Origin origin) {
    return preparing.computeIfAbsent(
        origin,
        key ->
            Mono.fromCallable(() -> prepare(key))
                .subscribeOn(Schedulers.boundedElastic())
                .doOnTerminate(() -> preparing.remove(key))
                .cache());
  }

  private HttpClient prepare(Origin origin) throws CapabilityException {
    HttpClient ready = client.get();
    ProxySelector proxies = ready.proxy().orElseGet(ProxySelector::getDefault);
    boolean proxied =
        proxies != null
            && proxies.select(URI.create(origin.toString())).stream()
                .anyMatch(proxy -> proxy.type() == java.net.Proxy.Type.HTTP);
    if (!proxied) {
      try {
        InetAddress.getAllByName(origin.host());
      } catch (UnknownHostException e) {
        throw new CapabilityException(Kind.IO, "cannot find the host of " + origin, e);
      }
    }
    return ready;
  }

  private static final class Shared {
    // Over HTTP/2, Java 17 fails the requests beyond a server's limit of streams.
    static final HttpClient CLIENT =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(threads()).build();

    private static ThreadPoolExecutor threads() {
      AtomicInteger count = new AtomicInteger();
      ThreadPoolExecutor pool =
          new ThreadPoolExecutor(
              THREADS,
              THREADS,
              30,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              task -> {
                Thread thread =
                    new Thread(null, task, "ori-http-" + count.incrementAndGet(), 0, false);
                thread.setDaemon(true);
                return thread;
              });
      pool.allowCoreThreadTimeOut(true);
      return pool;
    }
  }
}
