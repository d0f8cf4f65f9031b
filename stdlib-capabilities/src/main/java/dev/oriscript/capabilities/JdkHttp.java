package dev.oriscript.capabilities;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.Http;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import reactor.core.publisher.Mono;

/**
 * HTTP on the JDK's client, to listed origins only. It is immutable and thread-safe, never blocks
 * its subscriber, and needs no closing.
 *
 * <p>Each redirect is checked against the list, and takes no header that could be a credential to
 * another origin. A body is decoded by its byte-order mark or its charset, or else as UTF-8.
 */
public final class JdkHttp implements Http {
  private final Set<Origin> origins;
  private final Duration timeout;
  private final int maxBodySize;
  private final int maxRedirects;
  private final Clients clients;

  private JdkHttp(
      Set<Origin> origins, Duration timeout, int maxBodySize, int maxRedirects, Clients clients) {
    this.origins = origins;
    this.timeout = timeout;
    this.maxBodySize = maxBodySize;
    this.maxRedirects = maxRedirects;
    this.clients = clients;
  }

  /**
   * Allows origins such as {@code https://api.example.com}. Scheme, host and port must all match;
   * there are no wildcards.
   *
   * @throws IllegalArgumentException if one is malformed or has a path
   */
  public static JdkHttp allowing(String... origins) {
    Set<Origin> allowed =
        Arrays.stream(origins).map(Origin::parse).collect(Collectors.toUnmodifiableSet());
    return new JdkHttp(allowed, Duration.ofSeconds(30), 8 << 20, 5, Clients.shared());
  }

  /**
   * Bounds a request from the name lookup to the last byte, redirects included. Default: 30
   * seconds.
   */
  public JdkHttp withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive, but is " + timeout);
    }
    return new JdkHttp(
        origins, Duration.ofNanos(Settings.nanos(timeout)), maxBodySize, maxRedirects, clients);
  }

  /** Bounds the body of a response, both as sent and unpacked. Default: 8 MiB. */
  public JdkHttp withMaxBodySize(long bytes) {
    return new JdkHttp(
        origins, timeout, Settings.arraySize("the size of a body", bytes), maxRedirects, clients);
  }

  /**
   * Bounds the redirects of a request. With 0, the script gets a redirect as its response. Default:
   * 5.
   */
  public JdkHttp withMaxRedirects(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of redirects cannot be " + count);
    }
    return new JdkHttp(origins, timeout, maxBodySize, count, clients);
  }

  /**
   * Sends through the host's client, with its TLS settings, proxy, version and threads.
   *
   * @throws IllegalArgumentException if it follows redirects itself, which would skip the list
   */
  public JdkHttp withClient(HttpClient client) {
    if (client.followRedirects() != HttpClient.Redirect.NEVER) {
      throw new IllegalArgumentException(
          "the client must not follow redirects; build it with Redirect.NEVER");
    }
    return new JdkHttp(origins, timeout, maxBodySize, maxRedirects, new Clients(() -> client));
  }

  @Override
  public Mono<Response> send(Request request) {
    return Mono.fromCallable(() -> CheckedRequest.of(request)).flatMap(this::sendInTime);
  }

  private Mono<Response> sendInTime(CheckedRequest request) {
    if (!origins.contains(request.origin())) {
      return Mono.error(
          new CapabilityException(Kind.DENIED, request.origin() + " is not an allowed origin"));
    }
    return follow(request, 0)
        .timeout(
            timeout,
            Mono.error(
                () ->
                    new CapabilityException(
                        Kind.TIMEOUT,
                        request.origin()
                            + " did not answer in full within "
                            + timeout.toMillis()
                            + " ms")));
  }

  private Mono<Response> follow(CheckedRequest request, int redirects) {
    return clients
        .readyFor(request.origin())
        .flatMap(client -> Exchange.send(client, request, maxBodySize))
        .flatMap(
            answer -> {
              try {
                Optional<String> location = answer.redirect();
                return location.isEmpty() || maxRedirects == 0
                    ? Mono.just(Responses.of(request.origin(), answer, maxBodySize))
                    : follow(
                        next(request, answer.status(), location.get(), redirects), redirects + 1);
              } catch (CapabilityException e) {
                return Mono.error(e);
              }
            });
  }

  private CheckedRequest next(CheckedRequest request, int status, String location, int redirects)
      throws CapabilityException {
    CheckedRequest next = request.redirected(status, location);
    if (!origins.contains(next.origin())) {
      throw new CapabilityException(
          Kind.DENIED,
          request.origin() + " redirects to " + next.origin() + ", which is not an allowed origin");
    }
    if (redirects == maxRedirects) {
      throw new CapabilityException(
          Kind.IO,
          request.origin() + " still redirects after the limit of " + maxRedirects + " redirects");
    }
    return next;
  }
}
